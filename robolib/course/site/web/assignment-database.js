// What is too large for store.js: photos, the cells of a loaded notebook, and drawings. It is kept in IndexedDB.
import { SITE } from "./store.js";

// The browser refuses to open a database of a higher format, so a later site's data is never overwritten.
const FORMAT = 1;
const TABLE = "assignments";

/** @returns {Promise<IDBDatabase>} */
function open() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(SITE, FORMAT);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE, { keyPath: "key" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(table: IDBObjectStore) => T} job
 * @returns {Promise<T>} once the whole job has been done
 */
async function transact(mode, job) {
  const database = await open();
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(TABLE, mode, { durability: "strict" });
    const result = job(transaction.objectStore(TABLE));
    transaction.oncomplete = () => resolve(result);
    transaction.onabort = () => reject(transaction.error);
    database.close(); // It waits for the transaction.
  });
}

/** Every record whose key begins with `start`. @param {string} start @returns {Promise<Map<string, any>>} */
export async function readRecords(start) {
  const request = await transact("readonly", (table) => table.getAll(IDBKeyRange.bound(start, `${start}\uffff`)));
  return new Map(request.result.map(({ key, value }) => [key, value]));
}

/** Write all or none. A value of `null` removes its record. @param {Map<string, unknown>} records */
export function writeRecords(records) {
  return transact("readwrite", (table) => {
    for (const [key, value] of records) {
      if (value === null) table.delete(key);
      else table.put({ key, value });
    }
  });
}
