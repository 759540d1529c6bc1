import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, join } from "node:path";
import { describeSystemError, errorCode, FileError } from "./errors.js";

function isWritable(path: string, { mode }: Stats): boolean {
  try {
    accessSync(path, constants.W_OK);
  } catch {
    return false;
  }
  // Root may write anything, but a file with no write bit is marked as not to be edited.
  return (mode & 0o222) !== 0;
}

/** Only root can give a file away, and some file systems have neither owners nor modes. */
function whereAllowed(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"].includes(errorCode(error) ?? "")) throw error;
  }
}

function writeLike(original: Stats, path: string, text: string | Buffer): void {
  const descriptor = openSync(path, "wx", original.mode);
  try {
    // Unlike a single `writeSync`, this does not take a short write on a nearly full disk for success.
    writeFileSync(descriptor, text);
    whereAllowed(() => fchownSync(descriptor, -1, original.gid));
    whereAllowed(() => fchownSync(descriptor, original.uid, -1));
    whereAllowed(() => fchmodSync(descriptor, original.mode));
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Replaces an existing file's content, or throws a `FileError` and leaves it as it was. Links are followed, and
 * the mode and owner are kept. With `expected`, a file that no longer holds that text is not replaced.
 */
export function replaceFile(path: string, text: string | Buffer, expected?: string): void {
  let temporary: string | undefined;
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    const target = realpathSync.native(path);
    if (!isWritable(target, stats)) throw new Error("the file is read-only");
    temporary = join(dirname(target), `.jlformat-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    writeLike(stats, temporary, text);
    if (expected !== undefined && !readFileSync(target).equals(Buffer.from(expected))) {
      throw new Error("the file changed while it was being formatted");
    }
    renameSync(temporary, target);
  } catch (error) {
    if (temporary && errorCode(error) !== "EROFS") rmSync(temporary, { force: true });
    const inFolder = temporary && errorCode(error) === "EACCES" ? " in its folder" : "";
    throw new FileError(path, `cannot write: ${describeSystemError(error)}${inFolder}; it was left as it is`);
  }
}

/** Writes to a file that may be new, or to a device or a pipe. */
export function writeOutputFile(path: string, text: string | Buffer): void {
  try {
    if (path.startsWith("/dev/fd/") || !statSync(path, { throwIfNoEntry: false })?.isFile()) {
      return writeFileSync(path, text);
    }
  } catch (error) {
    throw new FileError(path, `cannot write: ${describeSystemError(error)}`);
  }
  replaceFile(path, text);
}
