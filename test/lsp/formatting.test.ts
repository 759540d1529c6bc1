import { describe, expect, test } from "vitest";
import { range, startServer } from "./client.js";

describe("document formatting", () => {
  test("gives the smallest edits, and none for formatted code", async () => {
    const { open } = await startServer();
    expect(await open("a.jl", "x = 1\nf( a,b)\n").edits()).toEqual([
      { range: range(1, 2, 1, 3), newText: "" },
      { range: range(1, 5, 1, 5), newText: " " },
    ]);
    expect(await open("b.jl", "f(a, b)\n").edits()).toEqual([]);
  });

  test("counts columns in UTF-16, and keeps CRLF", async () => {
    const { open } = await startServer();
    const file = open("a.jl", 'α = 1\r\nf("😀α",b)\r\nif α\r\nb\r\nend');
    expect((await file.edits())[0]).toEqual({ range: range(1, 8, 1, 8), newText: " " });
    expect(await file.format()).toBe('α = 1\r\nf("😀α", b)\r\nif α\r\n    b\r\nend\r\n');
  });

  test("follows incremental and full changes, not the file on disk", async () => {
    const { open } = await startServer({ "a.jl": "saved\n" });
    const file = open("a.jl", 'f("😀",a)\r\ng(b)\r\n');
    file.change({ range: range(0, 7, 0, 8), text: "α,β" }, { range: range(1, 4, 1, 4), text: "\r\nh( 1 )" });
    expect(await file.format()).toBe('f("😀", α, β)\r\ng(b)\r\nh(1)\r\n');
    file.change({ text: "k( 2 )\n" });
    expect(await file.format()).toBe("k(2)\n");
  });

  test("gives no edits and no pop-up for broken code", async () => {
    const { open, popUps } = await startServer();
    expect(await open("a.jl", "g( 1 )\nfunction f(\n").edits()).toEqual([]);
    expect(popUps).toEqual([]);
  });

  test("leaves other languages alone", async () => {
    const { open } = await startServer();
    expect(await open("a.py", "f( 1 )\n", "python").edits()).toEqual([]);
    expect(await open("script", "f( 1 )\n", "").format()).toBe("f(1)\n");
  });
});

describe("range formatting", () => {
  const CODE = "a( 1 )\nb( 2 )\nc( 3 )\nd( 4 )\n";

  test.each([
    ["part of a line", range(1, 2, 1, 3), "a( 1 )\nb(2)\nc( 3 )\nd( 4 )\n"],
    ["a cursor", range(1, 0, 1, 0), "a( 1 )\nb(2)\nc( 3 )\nd( 4 )\n"],
    ["whole lines", range(1, 0, 3, 0), "a( 1 )\nb(2)\nc(3)\nd( 4 )\n"],
    ["a backward selection", range(2, 1, 1, 1), "a( 1 )\nb(2)\nc(3)\nd( 4 )\n"],
    ["a range past the end", range(3, 0, 99, 0), "a( 1 )\nb( 2 )\nc( 3 )\nd(4)\n"],
    ["the empty last line", range(4, 0, 4, 0), CODE],
  ])("takes %s", async (_, selection, expected) => {
    const { open } = await startServer();
    expect(await open("a.jl", CODE).format("rangeFormatting", { range: selection })).toBe(expected);
  });

  test("takes several ranges, in any order, or none", async () => {
    const { open } = await startServer();
    const file = open("a.jl", CODE.replaceAll("\n", "\r\n"));
    const ranges = [range(3, 0, 3, 6), range(0, 0, 1, 0), range(0, 1, 0, 2)];
    expect(await file.format("rangesFormatting", { ranges })).toBe("a(1)\r\nb( 2 )\r\nc( 3 )\r\nd(4)\r\n");
    expect(await file.format("rangesFormatting", { ranges: [] })).toBe(CODE.replaceAll("\n", "\r\n"));
  });

  test("finds the line after a lone CR", async () => {
    const { open } = await startServer();
    const file = open("a.jl", "#= a\rb =#\nf( 1 )\ng( 2 )\n");
    expect(await file.format("rangeFormatting", { range: range(2, 0, 2, 6) })).toBe(
      "#= a\rb =#\nf(1)\ng( 2 )\n",
    );
  });
});
