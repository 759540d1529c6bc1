import { describe, expect, test } from "vitest";
import { verify } from "../../../src/format/verify/index.js";
import { format, VerifyError } from "../../../src/index.js";
import { resolveSettings } from "../../../src/styles/settings.js";
import { parse } from "../../../src/syntax/index.js";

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

describe("in a macro call or a quote", () => {
  test.each([
    ["an option's name", '@add_arg_table! settings begin\n    "--verbose"\n    action = :store_true\nend\n'],
    ["a step's name", '@steps(plan) do\n    begin\n        "warm up"\n        run()\n    end\nend\n'],
    ["a quoted string", 'quote\n    "text"\n    x\nend\n'],
    ["another name of a field", '@option struct A\n    "alpha"\n    α::Int\nend\n'],
  ])("%s may be data, and is left alone", (_, text) => {
    expect(run(text)).toBe(text);
  });

  test.each([
    ["a function", "@m begin\n    %\n    @inline f(x) = x\nend\n"],
    ["a type", "@eval begin\n    %\n    struct $T end\nend\n"],
    ["a field", "@kwdef struct A\n    %\n    m::Int = 1\nend\n"],
  ])("the docstring of %s is formatted", (_, text) => {
    expect(run(text.replace("%", '"The one."'))).toBe(text.replace("%", '"""\n    The one.\n    """'));
  });

  test("the verifier refuses a change to what may be data", () => {
    const settings = resolveSettings({ format_docstrings: true });
    const tree = (text, below) => parse(`@m begin\n"${text}"\n${below}\nend`);
    expect(() => verify(tree("-v", "a = 1"), tree("-v\n", "a = 1"), settings)).toThrow(VerifyError);
    expect(() => verify(tree("-v", "a() = 1"), tree("-v\n", "a() = 1"), settings)).not.toThrow();
  });
});

describe("a doctest keeps what it shows", () => {
  test.each([
    ["a short circuit", "julia> 1 > 2 && f()\nfalse"],
    ["a short circuit in a script", "1 > 2 && f()\n\n# output\n\nfalse"],
    ["a line number", "julia> quote a; b end\nquote\n    #= none:1 =#\n    a\n    #= none:1 =#\n    b\nend"],
    ["a line number in a script", "if a; error() end\n\n# output\n\n @ REPL[1]:1"],
  ])("with %s", (_, code) => {
    expect(run(fenced(code, "jldoctest"), { short_circuit_to_if: true })).toBe(fenced(code, "jldoctest"));
  });

  test.each([undefined, "JuliaFormatter 1"])("and gains no `;` with compat = %s", (compat) => {
    expect(run(fenced("julia> f( 1 ); g( 2 )\n3", "jldoctest"), { compat })).toBe(
      fenced("julia> f(1);\n       g(2)\n3", "jldoctest"),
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
