// The page's side of Python. Nothing is downloaded until the first call.

/** Python ran past its time, or the reader stopped it. The next call starts it again. */
export class Stopped extends Error {}

/** @type {Promise<Worker> | null} */
let running = null;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();

let generation = 0;

/** A number that changes whenever Python is ended, and with it every variable that it held. */
export function pythonGeneration() {
  return generation;
}

/** @returns {Promise<Worker>} */
function startWorker() {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.onerror = () => reject(new Error("Python could not start."));
    worker.onmessage = ({ data }) => (data.kind === "ready" ? resolve(worker) : reject(new Error(data.message)));
  });
}

/**
 * Ask `robolib.page.entry.handle`. Calls run in the order in which they were made.
 * `seconds` counts from when Python is ready. `onStatus` gets sentences such as "Loading Python: 40%".
 * Aborting `signal` stops the call.
 * @param {string} request
 * @param {object} args
 * @param {{seconds: number, onStatus?: (text: string) => void, signal?: AbortSignal}} options
 * @returns {Promise<any>}
 */
export function callPython(request, args, { seconds, onStatus = () => {}, signal }) {
  async function run() {
    if (!running) onStatus("Loading Python…");
    running ??= startWorker();
    const worker = await running.catch((error) => {
      running = null;
      throw error;
    });
    onStatus("Running…");
    return new Promise((resolve, reject) => {
      /** @param {string} message */
      function stop(message) {
        worker.terminate();
        running = null;
        generation += 1;
        reject(new Stopped(message));
      }
      const timer = setTimeout(() => stop(`Your code was stopped after ${seconds} seconds.`), 1000 * seconds);
      signal?.addEventListener("abort", () => stop("You stopped your code."));
      worker.onmessage = ({ data }) => {
        clearTimeout(timer);
        if (data.kind === "reply") resolve(JSON.parse(data.json));
        else reject(new Error(data.message));
      };
      worker.postMessage({ request, json: JSON.stringify(args) });
    });
  }
  const result = queue.then(run);
  queue = result.catch(() => {});
  return result;
}
