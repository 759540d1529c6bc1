import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { MAX_NOTEBOOK_LENGTH } from "../format/containers/jupyter/index.js";
import { LimitError, MAX_INPUT_LENGTH } from "../syntax/limits.js";
import { sleep, whenFree } from "./busy.js";
import { describeSystemError, errorCode, FileError } from "./errors.js";
import { languageOf } from "./language.js";

const CHUNK_BYTES = 64 * 1024;

/** A pipe that another program made non-blocking says EAGAIN instead of waiting. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (errorCode(error) === "EOF") return 0;
      if (errorCode(error) !== "EAGAIN") throw error;
      sleep(1);
    }
  }
}

function checkSize(path: string, bytes: number): void {
  if (languageOf(path) !== "notebook") {
    // Three bytes of UTF-8 are the most that one UTF-16 code unit takes, so anything longer is over the limit.
    if (bytes > 3 * MAX_INPUT_LENGTH) throw new LimitError("size");
  } else if (bytes > MAX_NOTEBOOK_LENGTH) {
    throw new LimitError("size", 1, MAX_NOTEBOOK_LENGTH);
  }
}

/** Reads to the end, but gives up early on an input that is too large or endless. */
function readToEnd(path: string, descriptor: number): Buffer {
  const { size } = fstatSync(descriptor);
  checkSize(path, size);
  let bytes = Buffer.allocUnsafe(size > 0 ? size + 1 : CHUNK_BYTES);
  for (let length = 0; ;) {
    if (length === bytes.length) bytes = Buffer.concat([bytes], 2 * length);
    const count = whenReady(() => readSync(descriptor, bytes, length, bytes.length - length, null));
    if (count === 0) return bytes.subarray(0, length);
    checkSize(path, (length += count));
  }
}

/** Reads the file at `path` or, if given, the open `descriptor`, which `path` then only names. */
export function readBytes(path: string, descriptor?: number): Buffer {
  try {
    if (descriptor !== undefined) return readToEnd(path, descriptor);
    const opened = whenFree(() => openSync(path, "r"));
    try {
      return readToEnd(path, opened);
    } finally {
      closeSync(opened);
    }
  } catch (error) {
    throw error instanceof LimitError
      ? error
      : new FileError(path, `cannot read: ${describeSystemError(error)}`);
  }
}
