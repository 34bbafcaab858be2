// The Web Worker that holds Python. It answers one request at a time; the page ends it to stop one.
const runtime = new URL("../python/", import.meta.url);
const SITE_PACKAGES = "/lib/python3.14/site-packages";

/** @param {string} name */
async function download(name) {
  const response = await fetch(new URL(name, runtime));
  if (!response.ok) throw new Error(`${name} could not be loaded (${response.status})`);
  return response.arrayBuffer();
}

async function start() {
  const archives = Promise.all([download("numpy.zip"), download("robolib.zip")]);
  const { loadPyodide } = await import(new URL("pyodide.mjs", runtime).href);
  const pyodide = await loadPyodide({ indexURL: runtime.href });
  for (const archive of await archives) pyodide.unpackArchive(archive, "zip", { extractDir: SITE_PACKAGES });
  return pyodide.pyimport("robolib.page.entry").handle;
}

const started = start();
started.then(
  () => postMessage({ kind: "ready" }),
  (error) => postMessage({ kind: "failed", message: String(error.message ?? error) }),
);

onmessage = async ({ data }) => {
  const handle = await started;
  try {
    postMessage({ kind: "reply", json: handle(data.request, data.json) });
  } catch (error) {
    postMessage({ kind: "failed", message: String(error) });
  }
};
