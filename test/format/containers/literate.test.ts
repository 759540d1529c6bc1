import { describe, expect, test } from "vitest";
import { format, formatMarkdown, styles } from "../../../src/index.js";

const LONG = `save(${Array.from("abcdef", (letter) => letter.repeat(16)).join(", ")})`;

function run(text, options = {}) {
  const output = format(text, options);
  if (!("lines" in options)) expect(format(output, options)).toBe(output);
  return output;
}

describe.each(Object.keys(styles))("in the %s style", (style) => {
  test.each(["#hide", "# hide", "#src", "#md", "#nb", "#jl", "#!md", "#!nb", "#!jl"])(
    "%s covers the same code",
    (marker) => {
      for (const line of [LONG, "setup(); nothing", "if ready; go() end", "import A, B"]) {
        const [before, marked, after] = run(`f( 1 )\n${line} ${marker}\ng( 2 )\n`, { style }).split("\n");
        expect([before, after]).toEqual(["f(1)", "g(2)"]);
        expect(marked.replace(/[ ;]/g, "")).toBe((line + marker).replace(/[ ;]/g, ""));
      }
    },
  );

  test("only the marked statement keeps its lines", () => {
    expect(run(`let\nf( 1 )\n  for x in xs; g(x) end #src\nif a; b end\nend\n`, { style })).toMatch(
      /^let\n {4}f\(1\)\n {4}for x in xs; g\(x\) end #src\n {4}if a;?\n/,
    );
  });

  test("no code joins a marked line", () => {
    expect(run("xs = [\n    1,\n    2, #src\n    3]\n", { style })).toMatch(/\n *2, +#src\n/);
  });

  test("a marker before code neither leaves nor enters the first column", () => {
    const text =
      "let\n    f(x)\n#md     plot(x)\n#src check(x)\n    #md inert\n    g(x)\nend\n  #nb inert\nh(x)\n";
    expect(run(text.replace("g(x)", "g( x )"), { style })).toBe(text);
    expect(run("xs = [1,\n#md 2,\n3]\n", { style })).toContain("\n#md 2,\n");
  });

  test("a marker in a string moves with the string", () => {
    expect(run('let\nf( """\n#md a\n""" )\nend #src\n', { style })).toContain("#md a\n");
  });

  test("a range keeps a marked line too", () => {
    const text = `f( 1 )\nif a; ${LONG} end #src\ng( 2 )\n`;
    expect(run(text, { style, lines: [[2, 3]] })).toBe(text.replace("g( 2 )", "g(2)"));
  });
});

test("a marked line is still spaced, and may be rewritten within itself", () => {
  expect(run("import A #src\n", { style: "yas" })).toBe("using A: A #src\n");
  expect(run(`x  =  ${LONG} #src\n`)).toBe(`x = ${LONG} #src\n`);
  expect(run("function f()\n    for i = 1:2 #src\n    end #src\n    1. #src\nend\n", { style: "blue" })).toBe(
    "function f()\n    for i in 1:2 #src\n    end #src\n    return 1.0 #src\nend\n",
  );
});

test("a statement around a marked line keeps its breaks", () => {
  const text = `plot(x,\n     ${LONG}, #md\n     y)\n`;
  expect(run(text)).toMatch(new RegExp(`\n +save\\(a.*f\\), #md\n`));
});

test("a string on a marked statement keeps its value", () => {
  expect(run('begin\nx = "a\n  b"; f(x); g(x) #src\nend\n')).toBe(
    'begin\nx = "a\n  b"; f(x); g(x) #src\nend\n',
  );
});

test("a last line gains a newline only in a whole file", () => {
  expect(run("f( 1 )\na; b #hide")).toBe("f(1)\na; b #hide");
  expect(run("f( 1 )\na; b #hide", { whole_file: true })).toBe("f(1)\na; b #hide\n");
});

test("other comments hold nothing back", () => {
  expect(run("a; b #source\nc; d # md\n")).toBe("a;\nb #source\nc;\nd # md\n");
});

test("the rest of a Documenter block is formatted around its hidden line", () => {
  const block = (code) => `\`\`\`@example\n${code}\nsave(p); nothing # hide\n\`\`\`\n`;
  expect(formatMarkdown(block("p = plot( x )"))).toBe(block("p = plot(x)"));
});

test("a marked docstring stays on its line", () => {
  const text = '"Text." #src\nf(x) = x #src\n';
  expect(run(text, { format_docstrings: true })).toBe(text);
});

test("sorted imports take their markers along", () => {
  expect(run("using B #src\nusing A\n", { sort_imports: "all" })).toBe("using A\nusing B #src\n");
  expect(run("using A:\n    d, #src\n    c,\n    b\n", { sort_imports: "all" })).toMatch(/\n +d, #src\n/);
});
