import { expect, test } from "vitest";
import { optionsOf } from "../../../src/files/infer/candidate.js";
import { versionsFor } from "../../../src/files/infer/pins.js";
import { piecesOf } from "../../../src/files/infer/search/pieces.js";
import { Search } from "../../../src/files/infer/search/search.js";
import { Trials } from "../../../src/files/infer/search/trials.js";
import { format } from "../../../src/index.js";
import { sources } from "./code.js";

test.each(["default", "blue", "runic"] as const)(
  "the pieces of a file in the %s style are in that style",
  (style) => {
    const body = Object.values(sources("raw")).join("\n");
    const text = format(`"Docs."\nmodule A\n${body}\n@testset "a" begin\n${body}\nend\nend\n`, { style });
    const pieces = piecesOf(text);
    expect(pieces.length).toBeGreaterThan(8);
    expect(pieces.map((piece) => format(piece, { style }))).toEqual(pieces);
  },
);

test("a file with a marker is one piece", () => {
  const text = `#! format: off\n${Object.values(sources("raw")).join("\n")}`;
  expect(piecesOf(text)).toEqual([text]);
});

test("code from outside the sample can show an option, unless the project states its own", () => {
  const search = new Search(new Trials(() => {}), Object.values(sources({})), (style) =>
    versionsFor(style, []),
  );
  const winner = search.against(undefined);
  const aligned = ["a     = 1\nbb    = 2\nccc   = 3\nddddd = 4\n"];
  expect(optionsOf(search.reconsider(winner, aligned, true))).toEqual({
    ...optionsOf(winner),
    align_assignment: true,
  });
  expect(search.reconsider(winner, aligned, false)).toBe(winner);
});
