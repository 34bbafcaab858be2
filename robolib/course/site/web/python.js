// The page's side of Python. Nothing is downloaded until the first call.
import { pythonFiles } from "./python-files.js";

const START_SECONDS = 180;
const STOPPED = "You stopped your code.";
const CANNOT_START =
  "Python could not start in this browser. Close other tabs and try again, or use a newer browser or the notebook.";
const CRASHED = "Python stopped unexpectedly. It will start afresh when you try again.";

/** Python ran past its time, or the reader stopped it. The next call starts it again. */
export class Stopped extends Error {}

/**
 * @typedef {object} Call
 * @property {{request: string, json: string}} message
 * @property {number} seconds
 * @property {(text: string) => void} onStatus
 * @property {(reply: unknown) => void} resolve
 * @property {(error: Error) => void} reject
 */

/** The calls that are not yet sent, oldest first. @type {Call[]} */
let waiting = [];
/** The call that Python is working on. @type {Call | null} */
let current = null;
/** Set once Python is ready. @type {Worker | null} */
let worker = null;
/** Set while Python downloads and starts. @type {AbortController | null} */
let loading = null;
let loadingStatus = "";
let timer = 0;
let generation = 0;

/** A number that changes whenever Python is ended, and with it every variable that it held. */
export function pythonGeneration() {
  return generation;
}

/**
 * Ask `robolib.page.entry.handle`. Calls run in the order in which they were made.
 * `seconds` counts from when this call starts to run. `onStatus` gets sentences such as "Loading Python: 4 of 19 MB".
 * Aborting `signal` stops this call and no other. The message of every error is a sentence for the reader.
 * @param {string} request
 * @param {object} args
 * @param {{seconds: number, onStatus?: (text: string) => void, signal?: AbortSignal}} options
 * @returns {Promise<any>}
 */
export function callPython(request, args, { seconds, onStatus = () => {}, signal }) {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw new Stopped(STOPPED);
    const call = { message: { request, json: JSON.stringify(args) }, seconds, onStatus, resolve, reject };
    signal?.addEventListener("abort", () => stop(call), { once: true });
    waiting.push(call);
    if (loading) onStatus(loadingStatus);
    else if (current) onStatus("Waiting for other code on this page to finish…");
    advance();
  });
}

/** Send the next call if Python is free, and load Python first if it is not there. */
function advance() {
  if (current || loading || !waiting.length) return;
  if (!worker) {
    load();
    return;
  }
  const call = /** @type {Call} */ (waiting.shift());
  current = call;
  const tooSlow = new Stopped(`Your code was stopped after ${call.seconds} seconds.`);
  timer = setTimeout(() => endPython(tooSlow), 1000 * call.seconds);
  worker.postMessage(call.message);
  call.onStatus("Running…");
}

/** @param {Call} call it may have finished long ago */
function stop(call) {
  if (call === current) {
    endPython(new Stopped(STOPPED));
    return;
  }
  waiting = waiting.filter((other) => other !== call);
  call.reject(new Stopped(STOPPED));
  if (loading && !waiting.length) {
    loading.abort();
    loading = null;
  }
}

/** @param {Error} reason what the running call fails with */
function endPython(reason) {
  clearTimeout(timer);
  if (worker) discard(worker);
  worker = null;
  generation += 1;
  current?.reject(reason);
  current = null;
  advance();
}

/** @param {MessageEvent} event */
function receive({ data }) {
  if (data.kind !== "reply") {
    endPython(new Error(data.message ?? CRASHED));
    return;
  }
  clearTimeout(timer);
  try {
    current?.resolve(JSON.parse(data.json));
  } catch {
    current?.reject(new Error("Python gave a result that the page cannot read."));
  }
  current = null;
  advance();
}

async function load() {
  loading = new AbortController();
  loadingStatus = "";
  const { signal } = loading;
  try {
    sayWhileLoading("Loading Python…");
    const files = await pythonFiles(showProgress, signal);
    signal.throwIfAborted();
    sayWhileLoading("Starting Python…");
    worker = await startWorker(files, signal);
    worker.onmessage = receive;
    worker.onerror = () => endPython(new Error(CRASHED));
  } catch (error) {
    if (signal.aborted) return;
    for (const call of waiting.splice(0)) call.reject(/** @type {Error} */ (error));
  }
  loading = null;
  advance();
}

/** @param {number} loadedBytes @param {number} totalBytes */
function showProgress(loadedBytes, totalBytes) {
  // Whole megabytes, since a screen reader speaks every change.
  sayWhileLoading(`Loading Python: ${Math.ceil(loadedBytes / 1e6)} of ${Math.ceil(totalBytes / 1e6)} MB`);
}

/** @param {string} text */
function sayWhileLoading(text) {
  if (text === loadingStatus) return;
  loadingStatus = text;
  for (const call of waiting) call.onStatus(text);
}

/** @param {Record<string, Blob>} files @param {AbortSignal} signal @returns {Promise<Worker>} */
function startWorker(files, signal) {
  return new Promise((resolve, reject) => {
    const version = new URL(import.meta.url).search;
    const starting = new Worker(new URL(`worker.js${version}`, import.meta.url), { type: "module" });
    const limit = setTimeout(fail, 1000 * START_SECONDS);
    /** @param {unknown} cause */
    function fail(cause) {
      clearTimeout(limit);
      discard(starting);
      reject(new Error(CANNOT_START, { cause }));
    }
    signal.addEventListener("abort", fail);
    starting.onerror = fail;
    starting.onmessage = ({ data }) => {
      clearTimeout(limit);
      if (data.kind === "ready") resolve(starting);
      else fail(data.message);
    };
    starting.postMessage({ files });
  });
}

/** @param {Worker} ended */
function discard(ended) {
  ended.onmessage = null;
  ended.onerror = null;
  ended.terminate();
}
