// Python's files: downloaded once, checked, and kept in this browser.
// Each file's address changes with its content, so a kept file is never out of date.
// Only the manifest that lists them is asked for afresh.

const FOLDER = new URL("../python/", import.meta.url);
const FORMAT = 2;
const CACHE_NAME = `robolib-python:${FOLDER.pathname}`;
const STALLED_SECONDS = 60;
const REPUBLISHED = "The site has been updated. Reload this page; your work is kept.";
const FAILED = "Python could not be downloaded. Check your connection, and try again.";

/**
 * @typedef {{path: string, size: number, sha256: string}} Entry
 * @typedef {{format: number, files: Record<string, Entry>}} Manifest
 * @typedef {(loadedBytes: number, totalBytes: number) => void} OnProgress
 */

class Republished extends Error {}

/** For a browser that keeps nothing: starting Python again must not download it again. @type {Map<string, Blob>} */
const inMemory = new Map();
/** A page stays with the first runtime that it gets whole. @type {Record<string, Blob> | null} */
let complete = null;

/**
 * The files by name. It fails with a sentence for the reader.
 * @param {OnProgress} onProgress called only if something has to be downloaded
 * @param {AbortSignal} signal
 */
export async function pythonFiles(onProgress, signal) {
  const downloads = new AbortController();
  const giveUp = () => downloads.abort();
  signal.addEventListener("abort", giveUp);
  let stalled = setTimeout(giveUp, 1000 * STALLED_SECONDS);
  /** @type {OnProgress} */
  function progressed(loadedBytes, totalBytes) {
    if (downloads.signal.aborted) return;
    clearTimeout(stalled);
    stalled = setTimeout(giveUp, 1000 * STALLED_SECONDS);
    onProgress(loadedBytes, totalBytes);
  }
  try {
    complete ??= await gather(progressed, downloads.signal);
    return complete;
  } catch (error) {
    giveUp();
    throw new Error(error instanceof Republished ? REPUBLISHED : FAILED, { cause: error });
  } finally {
    clearTimeout(stalled);
  }
}

/** @param {OnProgress} onProgress @param {AbortSignal} signal */
async function gather(onProgress, signal) {
  const manifest = await fetchManifest(signal);
  const entries = Object.values(manifest.files);
  const cache = await openCache(entries);
  for (const entry of entries) {
    const kept = inMemory.get(entry.path) ?? (await readCache(cache, entry));
    if (kept) inMemory.set(entry.path, kept);
  }

  const missing = entries.filter((entry) => !inMemory.has(entry.path));
  const totalBytes = missing.reduce((sum, entry) => sum + entry.size, 0);
  let loadedBytes = 0;
  /** @param {number} count */
  function onBytes(count) {
    loadedBytes += count;
    onProgress(Math.min(loadedBytes, totalBytes), totalBytes);
  }
  /** @param {Entry} entry */
  async function obtain(entry) {
    // The browser's ordinary cache serves where there is no Cache API, but it may hold a bad copy.
    const blob =
      (await download(entry, cache ? "no-store" : "force-cache", onBytes, signal)) ??
      (await download(entry, "reload", onBytes, signal));
    if (!blob) throw new Error(`${entry.path} is missing or damaged`);
    inMemory.set(entry.path, blob);
    cache?.put(addressOf(entry), new Response(blob)).catch(() => {}); // The disk may be full.
  }
  if (missing.length) onBytes(0);
  await Promise.all(missing.map(obtain));

  /** @type {Record<string, Blob>} */
  const files = {};
  for (const [name, entry] of Object.entries(manifest.files)) {
    files[name] = /** @type {Blob} */ (inMemory.get(entry.path));
  }
  return files;
}

/** @param {AbortSignal} signal @returns {Promise<Manifest>} */
async function fetchManifest(signal) {
  const response = await fetch(new URL("manifest.json", FOLDER), { cache: "no-store", signal });
  if (!response.ok) throw new Error(`manifest.json: status ${response.status}`);
  const manifest = await response.json();
  if (manifest.format !== FORMAT) throw new Republished();
  return manifest;
}

/** @param {Entry} entry */
function addressOf(entry) {
  return new URL(entry.path, FOLDER).href;
}

/** This site's cache, cleared of older runtimes. Plain HTTP and some private windows have none. @param {Entry[]} wanted */
async function openCache(wanted) {
  try {
    const cache = await caches.open(CACHE_NAME);
    const addresses = wanted.map(addressOf);
    for (const request of await cache.keys()) {
      if (!addresses.includes(request.url)) await cache.delete(request);
    }
    return cache;
  } catch {
    return null;
  }
}

/** @param {Cache | null} cache @param {Entry} entry */
async function readCache(cache, entry) {
  try {
    const bytes = await (await cache?.match(addressOf(entry)))?.arrayBuffer();
    // A copy, which lasts even if another tab clears the cache.
    return bytes && (await isIntact(bytes, entry)) ? new Blob([bytes]) : null;
  } catch {
    return null;
  }
}

/**
 * Returns null if the host answers with anything but the file.
 * @param {Entry} entry
 * @param {RequestCache} cacheMode
 * @param {(count: number) => void} onBytes
 * @param {AbortSignal} signal
 */
async function download(entry, cacheMode, onBytes, signal) {
  const response = await fetch(addressOf(entry), { cache: cacheMode, signal });
  if (!response.ok || !response.body) return null;
  const reader = response.body.getReader();
  const chunks = [];
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    chunks.push(step.value);
    onBytes(step.value.length);
  }
  const blob = new Blob(chunks);
  return (await isIntact(await blob.arrayBuffer(), entry)) ? blob : null;
}

/** @param {ArrayBuffer} bytes @param {Entry} entry */
async function isIntact(bytes, entry) {
  if (bytes.byteLength !== entry.size) return false;
  if (!crypto.subtle) return true; // Plain HTTP has no digests.
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  return [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("") === entry.sha256;
}
