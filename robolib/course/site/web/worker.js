// The Web Worker that holds Python. Its first message brings Python's files, and each later one a request.
// The page ends it to stop a request, and after any failure.

const NO_INPUT = `
import builtins

def input(prompt=""):
    raise RuntimeError("input() does not work in the page. Write the value in your code instead.")

builtins.input = input
del builtins, input
`;
const AFRESH = "It will start afresh when you try again.";

/** The file's own type is set here, whatever the host said. @param {Blob} file */
function importFile(file) {
  return import(URL.createObjectURL(new Blob([file], { type: "text/javascript" })));
}

/**
 * Pyodide takes its two large files only through `fetch`, and waits for ever if one cannot be compiled.
 * @param {Record<string, Blob>} files
 */
function supplyToPyodide(files) {
  globalThis.fetch = async (address) => {
    const file = files[String(address).split("/").pop() ?? ""];
    if (!file) throw new TypeError("Python in the page cannot download anything.");
    return new Response(file, { headers: { "Content-Type": "application/wasm" } });
  };
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (source, imports) => {
    const instance = instantiate(source, imports);
    instance.catch(reportFailedStart);
    return instance;
  };
}

/** @param {Record<string, Blob>} files @returns {Promise<(request: string, json: string) => string>} */
async function start(files) {
  supplyToPyodide(files);
  const { loadPyodide } = await importFile(files["pyodide.mjs"]);
  const pyodide = await loadPyodide({
    indexURL: new URL("../python/", import.meta.url).href,
    createPyodideModule: (await importFile(files["pyodide.asm.mjs"])).default,
    lockFileContents: await files["pyodide-lock.json"].text(),
    stdin: () => null,
  });
  const extractDir = pyodide.runPython("__import__('site').getsitepackages()[0]");
  for (const name of ["numpy.zip", "robolib.zip"]) {
    pyodide.unpackArchive(await files[name].arrayBuffer(), "zip", { extractDir });
  }
  pyodide.runPython(NO_INPUT);
  return pyodide.pyimport("robolib.page.entry").handle;
}

/** @param {unknown} error */
function reportFailedStart(error) {
  postMessage({ kind: "failed", message: String(error) });
}

/** A sentence for an error that Python could not catch, or did not. @param {any} error */
function explain(error) {
  const text = String(error?.message ?? error).trim();
  const lastLine = text.slice(text.lastIndexOf("\n") + 1).slice(0, 300);
  if (error?.type === "SystemExit" || error?.name === "Exit" || error?.name === "ExitStatus") {
    return `Your code ended Python. ${AFRESH}`;
  }
  if (/call stack|recursion|stack overflow/i.test(lastLine)) {
    return `Python stopped because functions called each other too deeply. ${AFRESH}`;
  }
  if (/MemoryError|out of memory|allocation failed/i.test(lastLine)) return `Python ran out of memory. ${AFRESH}`;
  return `Python stopped unexpectedly (${lastLine}). ${AFRESH}`;
}

onmessage = async ({ data: { files } }) => {
  try {
    const handle = await start(files);
    onmessage = ({ data }) => {
      try {
        postMessage({ kind: "reply", json: handle(data.request, data.json) });
      } catch (error) {
        postMessage({ kind: "failed", message: explain(error) });
      }
    };
    postMessage({ kind: "ready" });
  } catch (error) {
    reportFailedStart(error);
  }
};
