// Run by Node at build time: Pyodide runs bytecode.py on the archives in the folder "result".
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const ARCHIVES = ["python_stdlib.zip", "numpy.zip"];
const pyodide = await loadPyodide();
for (const name of ARCHIVES) pyodide.FS.writeFile(name, readFileSync(`result/${name}`));
pyodide.runPython(readFileSync("bytecode.py", "utf8"));
for (const name of ARCHIVES) writeFileSync(`result/${name}`, pyodide.FS.readFile(name));
