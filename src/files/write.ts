import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { whenFree } from "./busy.js";
import { describeSystemError, errorCode, FileError } from "./errors.js";
import { realPath } from "./paths.js";

/** An open descriptor, or a device of Windows such as `\\.\nul`. */
const DEVICE_PATH = /^(\/dev\/fd\/|\\\\\.\\(?![A-Za-z]:))/;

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

/** The new file gets the mode and owner of `original`, if there is one. */
function writeLike(original: Stats | undefined, path: string, text: string | Buffer): void {
  const descriptor = openSync(path, "wx", original?.mode);
  try {
    // Unlike a single `writeSync`, this does not take a short write on a nearly full disk for success.
    writeFileSync(descriptor, text);
    if (original) {
      whereAllowed(() => fchownSync(descriptor, -1, original.gid));
      whereAllowed(() => fchownSync(descriptor, original.uid, -1));
      whereAllowed(() => fchmodSync(descriptor, original.mode));
    }
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Writes beside the target and renames, so that it is never half written. `isDue` has the last word. */
function writeWhole(
  target: string,
  text: string | Buffer,
  original?: Stats,
  isDue = (): boolean => true,
): void {
  const temporary = join(
    dirname(target),
    `.jlformat-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  try {
    writeLike(original, temporary, text);
    whenFree(() => isDue() && renameSync(temporary, target), ["EPERM", "EACCES"]);
  } catch (error) {
    throw errorCode(error) === "EACCES" ? new Error("permission denied in its folder") : error;
  } finally {
    if (existsSync(temporary)) whenFree(() => rmSync(temporary, { force: true }));
  }
}

/**
 * Replaces an existing file's content, or throws a `FileError` and leaves it as it was. Links are followed, and
 * the mode and owner are kept. With `expected`, a file that no longer holds that text is not replaced.
 */
export function replaceFile(path: string, text: string | Buffer, expected?: string): void {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    const target = whenFree(() => realpathSync.native(path));
    if (!isWritable(target, stats)) throw new Error("the file is read-only");
    writeWhole(target, text, stats, () => {
      if (expected === undefined) return true;
      const current = readFileSync(target);
      if (current.equals(Buffer.from(expected))) return true;
      // Another run, such as an editor's on saving, got there first.
      if (current.equals(Buffer.from(text))) return false;
      throw new Error("the file changed while it was being formatted");
    });
  } catch (error) {
    throw new FileError(path, `cannot write: ${describeSystemError(error)}; it was left as it is`);
  }
}

/** Where a file is made for a path that leads nowhere yet, perhaps by way of links. */
function endOfLinks(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? endOfLinks(resolve(realPath(dirname(path)), readlinkSync(path))) : path;
}

/** Writes to a file that may be new, or to a device or a pipe. */
export function writeOutputFile(path: string, text: string | Buffer): void {
  try {
    if (DEVICE_PATH.test(path)) return writeFileSync(path, text);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return writeWhole(endOfLinks(path), text);
    if (!stats.isFile()) return writeFileSync(path, text);
  } catch (error) {
    throw new FileError(path, `cannot write: ${describeSystemError(error)}`);
  }
  replaceFile(path, text);
}
