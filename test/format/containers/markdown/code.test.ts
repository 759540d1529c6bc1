import { describe, expect, test } from "vitest";
import { formatMarkdown, OptionError } from "../../../../src/index.js";
import { stable } from "./stable.js";

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const indent = (text) => text.replace(/^(?=.)/gm, "    ");

describe.each(["default", "runic"])("in the %s style", (style) => {
  const run = (text) => stable(text, { style });

  test.each(["julia", "{julia}", "jldoctest", "jldoctest name; setup = :(x=1)"])(
    "%s is formatted",
    (info) => {
      expect(run(fence(info, "f( 1 )"))).toBe(fence(info, "f(1)"));
    },
  );

  test.each(["!!! note\n\n", "  - a\n\n"])("so is a fence inside %j", (opening) => {
    expect(run(opening + indent(fence("julia", "f( 1 )")))).toBe(opening + indent(fence("julia", "f(1)")));
  });

  test.each([
    ["another language", fence("python", "f( 1 )")],
    ["code that does not parse", fence("julia", "f( 1, ... ")],
    ["a fence inside a longer one", `\`\`\`\`md\n${fence("julia", "f( 1 )")}\`\`\`\`\n`],
    ["a session in package mode", fence("julia-repl", "pkg>  status")],
    ["code nested beyond the limit", fence("julia", `${"( ".repeat(300)}1${")".repeat(300)}`)],
  ])("%s stays", (_, text) => {
    expect(run(text)).toBe(text);
  });

  test("a session has only its inputs formatted", () => {
    const session = (call, body) =>
      fence(
        "jldoctest",
        `# first\njulia> ${call};\n\njulia> f(\nERROR\n\njulia> if a\n${body}\n       end\n [ 1,2 ]  \n\n x`,
      );
    expect(run(session("f( 1 )", "       b"))).toBe(session("f(1)", "           b"));
  });

  test("a blank line inside an input stays part of it", () => {
    const session = (call) =>
      fence("jldoctest", `julia> begin\n           a\n       \n           ${call}\n       end\n1`);
    expect(run(session("f( 1 )"))).toBe(session("f(1)"));
  });

  test("what follows # output is not code", () => {
    const script = (call) => fence("jldoctest", `${call}\n\n# output\n\n[1,2]`);
    expect(run(script("f( 1 )"))).toBe(script("f(1)"));
  });
});

describe("in the JuliaFormatter styles", () => {
  test.each(["@example plot", "@repl", "@eval"])("Documenter's %s is formatted with the options", (info) => {
    expect(stable(fence(info, "if a; b end"), { indent: 2 })).toBe(fence(info, "if a\n  b\nend"));
  });

  test("entries and the output marker get blank lines", () => {
    expect(stable(fence("julia", "julia> a\n1\njulia> b\n2\n"))).toBe(
      fence("julia", "julia> a\n1\n\njulia> b\n2"),
    );
    expect(stable(fence("jldoctest", "a\n# output\n1"))).toBe(fence("jldoctest", "a\n\n# output\n\n1"));
  });

  test("hidden code stays hidden", () => {
    const text = fence("@example", "save(p); nothing # hide");
    expect(stable(text)).toBe(text);
  });

  test("lines cannot be chosen", () => {
    expect(() => formatMarkdown("a\n", { lines: [[1, 1]] })).toThrow(OptionError);
  });
});

describe("in the Runic style", () => {
  const runic = (text, lines) => formatMarkdown(text, { style: "runic", lines });

  test("prose, line endings and a missing final newline stay", () => {
    expect(runic("*  a \n\r\n```julia\r\nx=1\r\n```\r\n\n    y=2")).toBe(
      "*  a \n\r\n```julia\r\nx = 1\r\n```\r\n\n    y = 2",
    );
  });

  test("a fence may open on an item's first line", () => {
    expect(runic("- ```julia\n  x=1\n  ```\n")).toBe("- ```julia\n  x = 1\n  ```\n");
  });

  test.each([
    ["the text of an admonition", "!!! note\n\n    well-known\n"],
    ["a nested list", "- a\n\n    - b\n"],
    ["a fence that never closes", "```julia\nx=1\n"],
    ["a Documenter block", fence("@example", "x=1")],
  ])("%s stays", (_, text) => {
    expect(runic(text)).toBe(text);
  });

  test("lines select whole blocks", () => {
    const [messy, neat] = [fence("julia", "x=1\ny=2"), fence("julia", "x = 1\ny = 2")];
    expect(runic(`${messy}\n${messy}`, [[7, 7]])).toBe(`${messy}\n${neat}`);
    expect(runic(`${messy}\n${messy}`, [[5, 5]])).toBe(`${messy}\n${messy}`);
    expect(() => runic(messy, [[1, 6]])).toThrow(OptionError);
  });
});
