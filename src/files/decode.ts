import { isUtf8 } from "node:buffer";
import { positionAt } from "../syntax/position.js";
import { FileError } from "./errors.js";

type WideEncoding = "UTF-16LE" | "UTF-16BE" | "UTF-32";

/** Recognises a byte-order mark or, without one, the zero byte that pads each ASCII character. */
function wideEncodingOf(bytes: Buffer): WideEncoding | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0 && d > 0) return "UTF-32";
  if (a > 0 && c === 0 && d === 0 && (b === 0 || b === 0xfe)) return "UTF-32";
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0)) return "UTF-16LE";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0)) return "UTF-16BE";
  // Text may start outside ASCII (`α = 1`), but UTF-8 text never pads its line breaks.
  const newline = bytes.indexOf(0x0a);
  if (newline < 0 || bytes.length % 2 !== 0) return undefined;
  if (newline % 2 === 0) return bytes[newline + 1] === 0 ? "UTF-16LE" : undefined;
  return bytes[newline - 1] === 0 ? "UTF-16BE" : undefined;
}

function notUtf8(bytes: Buffer, path: string): FileError {
  // Decoding puts U+FFFD for each bad sequence, so the first one that the bytes do not spell out is the fault.
  const lossy = bytes.toString("utf8");
  let index = lossy.indexOf("\uFFFD");
  let offset = Buffer.byteLength(lossy.slice(0, index));
  while (bytes.toString("hex", offset, offset + 3) === "efbfbd") {
    const next = lossy.indexOf("\uFFFD", index + 1);
    offset += Buffer.byteLength(lossy.slice(index, next));
    index = next;
  }
  const byte = `0x${bytes[offset].toString(16).toUpperCase()}`;
  const reason = `the byte ${byte} is not valid UTF-8; the file may be in Latin-1 or Windows-1252. Save it as UTF-8`;
  return new FileError(path, reason, positionAt(lossy, index));
}

/** Julia reads only UTF-8, so anything else is a `FileError`. A byte-order mark stays in the text. */
export function decodeSource(bytes: Buffer, path: string): string {
  const wide = wideEncodingOf(bytes);
  if (wide) throw new FileError(path, `the file is encoded as ${wide}. Save it as UTF-8`, { line: 1 });
  if (!isUtf8(bytes)) throw notUtf8(bytes, path);
  return bytes.toString("utf8");
}

/** A config is never written back, so the UTF-16 that Windows PowerShell writes is fine too. */
export function decodeConfig(bytes: Buffer, path: string): string {
  const wide = wideEncodingOf(bytes);
  const isUtf16 = (wide === "UTF-16LE" || wide === "UTF-16BE") && bytes.length % 2 === 0;
  const text = isUtf16
    ? (wide === "UTF-16BE" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le")
    : decodeSource(bytes, path);
  return text.replace(/^\uFEFF+/, "");
}
