// Pyodide in Node, for test_parity.py. Each line of input is a case, and each line of output its result.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

const folder = process.argv[2];
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")).href);
const pyodide = await loadPyodide({ indexURL: folder, stdout: console.error });
const extractDir = pyodide.runPython("__import__('site').getsitepackages()[0]");
for (const name of ["numpy.zip", "robolib.zip"]) {
  pyodide.unpackArchive(new Uint8Array(readFileSync(join(folder, name))), "zip", { extractDir });
}
pyodide.runPython(readFileSync(new URL("parity_case.py", import.meta.url), "utf8"));
const outcome = pyodide.globals.get("outcome");
for await (const line of createInterface({ input: process.stdin })) {
  try {
    console.log(outcome(line));
  } catch (error) {
    console.log(JSON.stringify({ failure: String(error) }));
  }
}
