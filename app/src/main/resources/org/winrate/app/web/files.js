// Keeps the bytes of each chosen file as they were when it was chosen, for as long as the page is open. A question holds
// only the file's name and id, since a browser's history does not keep a file.

export const MAX_UPLOAD = 16 * 2 ** 20;

const bytesById = new Map();

export const randomId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** Starts to read a file, and returns its id and its name. */
export function holdFile(handle) {
  const id = randomId();
  bytesById.set(id, read(handle));
  return { id, name: handle.name };
}

/** This is false for a file that was chosen before the page was reloaded. */
export const isHeld = (file) => bytesById.has(file.id);

/** Resolves to the file's bytes, or to null if it could not be read. */
export const bytesOf = (file) => bytesById.get(file.id);

async function read(handle) {
  try {
    // A file that is too large is never sent, so only its size matters.
    return handle.size > MAX_UPLOAD ? handle : new Blob([await handle.arrayBuffer()]);
  } catch {
    return null;
  }
}
