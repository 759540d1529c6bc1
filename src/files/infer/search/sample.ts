/** Draws pieces from all over a project, and the same ones on every run. */
import { createHash } from "node:crypto";
import { withoutByteOrderMark } from "../../../format/input.js";
import { decodeSource } from "../../decode.js";
import { readBytes } from "../../read.js";
import type { Project } from "../project.js";
import { piecesOf } from "./pieces.js";

export const KB = 1024;

/** One that is longer costs as much to try as dozens of others. */
const MAX_PIECE_LENGTH = 12 * KB;
/** How many times the sample's length is read to draw it from. */
const CHOICE = 5;

const shuffleKey = (text: string): number =>
  createHash("sha256").update(text).digest().readUInt32BE() / 2 ** 32;

function shuffled(texts: readonly string[]): string[] {
  const keyed = texts.map((text) => ({ text, key: shuffleKey(text) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ text }) => text);
}

/** The first pieces, up to the one that reaches the length. */
export function take(pieces: readonly string[], length: number): string[] {
  let taken = 0;
  return pieces.filter((piece) => (taken += piece.length) - piece.length < length);
}

/** What is wrong with a file is told when all are checked. */
function readPieces(project: Project, file: string): string[] {
  const path = project.pathOf(file);
  try {
    return piecesOf(withoutByteOrderMark(decodeSource(readBytes(path), path)));
  } catch {
    return [];
  }
}

/** The files take turns, so that any start of the sample is a fair one, and one generated file cannot fill it. */
function interleave(byFile: readonly (readonly string[])[]): string[] {
  const turns = byFile.flatMap((pieces) => shuffled(pieces).map((piece, turn) => ({ piece, turn })));
  const all = [...new Set(turns.sort((a, b) => a.turn - b.turn).map(({ piece }) => piece))];
  const short = all.filter(({ length }) => length <= MAX_PIECE_LENGTH);
  return 2 * short.length > all.length ? short : all;
}

export function drawSample(project: Project, files: readonly string[], length: number): string[] {
  const byFile: string[][] = [];
  let read = 0;
  for (const file of shuffled(files)) {
    if (read > CHOICE * length) break;
    byFile.push(readPieces(project, file));
    for (const piece of byFile[byFile.length - 1]) read += piece.length;
  }
  return take(interleave(byFile), length);
}
