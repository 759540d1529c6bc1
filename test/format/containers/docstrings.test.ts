import { describe, expect, test } from "vitest";
import { format } from "../../../src/index.js";

const documented = (body) => `"""\n${body}\n"""\nf\n`;
const fenced = (code, info = "julia") => documented(`\`\`\`${info}\n${code}\n\`\`\``);

function run(text, options = {}) {
  const output = format(text, { format_docstrings: true, ...options });
  expect(format(output, { format_docstrings: true, ...options })).toBe(output);
  return output;
}

describe("in the JuliaFormatter styles", () => {
  test("docstrings stay as they are unless asked for", () => {
    expect(format(documented("* a"))).toBe(documented("* a"));
  });

  test("the text is written out as Markdown, with the quotes on their own lines", () => {
    expect(run('"""Sums.\n* one"""\nf\n')).toBe(documented("Sums.\n\n  - one"));
  });

  test("a docstring moves with its code, and its empty lines stay empty", () => {
    expect(run('begin\n\t"""\n\t    f( x )\n\n\t* a\n\t"""\n\tf\nend\n')).toBe(
      'begin\n    """\n        f( x )\n\n      - a\n    """\n    f\nend\n',
    );
  });

  test("fields have docstrings too", () => {
    expect(run('struct P\n    "Mass"\n    m::Int\nend\n')).toBe(
      'struct P\n    """\n    Mass\n    """\n    m::Int\nend\n',
    );
  });

  test("single quotes can be kept", () => {
    expect(run('"Sums.  "\nf\n', { enforce_triplequoted_docstrings: false })).toBe('"Sums."\nf\n');
  });

  test.each([
    ["a plain string", 'x = "* a"\n'],
    ["a raw string", '@doc raw"* a" f\n'],
    ["the string of @doc", '@doc "* a" f\n'],
    ["a docstring where formatting is off", '#! format: off\n"* a"\nf\n#! format: on\n'],
    ["a line joined to a bullet", documented("a \\\n* b")],
    ["an interpolation that spans lines", documented("* $(g(\n    1,\n))")],
    ["an interpolation that a table would cut", documented("|a|\n|-|\n|$(p||q)|")],
  ])("%s is left alone", (_, text) => {
    expect(run(text)).toBe(text);
  });

  test("prose keeps its escapes and interpolations", () => {
    const prose = "``\\\\alpha`` costs \\$1\\t$(price( 1 ))";
    expect(run(documented(`* ${prose}`))).toBe(documented(`  - ${prose}`));
  });

  test("code gets each escape back as it was spelt", () => {
    const call = String.raw`\"a\", "\$b\\n", A \\ c, "\t"`;
    expect(run(fenced(`g( ${call} )`))).toBe(fenced(`g(${call})`));
  });

  test("three quotes need one escape", () => {
    expect(run(fenced(String.raw`g(\"\"\"a\"\"\")`))).toBe(fenced(String.raw`g(\"""a\""")`));
  });

  test.each([
    ["an interpolation", "g( $x )"],
    ["an escape between its tokens", "g( a +b\\n + c )"],
  ])("code with %s keeps it", (_, code) => {
    expect(run(fenced(code))).toContain(code.match(/\$x|b\\n/)[0]);
  });

  test("a doctest's output is not touched", () => {
    const output = String.raw`\"\"\"  a \\ b  `;
    expect(run(fenced(`julia> g( 1 )\n${output}`, "jldoctest"))).toBe(
      fenced(`julia> g(1)\n${output}`, "jldoctest"),
    );
  });
});

describe("in the Runic style", () => {
  const runic = (text) => run(text, { style: "runic" });

  test("signatures and fences change, and prose does not", () => {
    expect(runic(documented("    f( x )\n\n* a  \n```julia\nx=1\n```"))).toBe(
      documented("    f(x)\n\n* a  \n```julia\nx = 1\n```"),
    );
  });

  test("@doc and indented docstrings count", () => {
    expect(runic('begin\n    @doc """\n        f( x )\n    """ f\nend\n')).toBe(
      'begin\n    @doc """\n        f(x)\n    """ f\nend\n',
    );
  });

  test.each([
    ["single quotes", '"    f( x )"\nf\n'],
    ["code right before its closing quotes", '"""\na\n\n    x="b" """\nf\n'],
    ["an interpolation", documented("    f( x )\n\n$name")],
    ["code that is valid only without its escapes", fenced("A\\\\b")],
    ["formatting off", `# runic: off\n${documented("    f( x )")}# runic: on\n`],
  ])("a docstring with %s is left alone", (_, text) => {
    expect(runic(text)).toBe(text);
  });
});
