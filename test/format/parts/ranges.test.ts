import { describe, expect, test } from "vitest";
import { format, OptionError, ParseError, styles } from "../../../src/index.js";

const STYLES = Object.keys(styles);
const THREE = "a( 1 )\nb( 2 )\nc( 3 )\n";

describe.each(STYLES)("in the %s style", (style) => {
  test("only the chosen lines change", () => {
    expect(format(THREE, { style, lines: [[2, 2]] })).toBe("a( 1 )\nb(2)\nc( 3 )\n");
  });

  test("a line is indented as in the formatted file", () => {
    expect(format("if p\nb( 2 )\n  end\n", { style, lines: [[2, 2]] })).toBe("if p\n    b(2)\n  end\n");
  });

  test("other lines keep their own endings and the byte-order mark", () => {
    const output = format("\ufeffa( 1 ) \r\nb( 2 )\nc( 3 )\nd( 4 )\r\n\n", { style, lines: [[2, 2]] });
    expect(output).toBe("\ufeffa( 1 ) \r\nb(2)\nc( 3 )\nd( 4 )\r\n\n");
  });

  test("short ranges all over a tangled text leave the other lines and the program alone", () => {
    const text = `"""
    area( r )
"""
area(r) = scale( pi*r^2,
  unit = :m ) |>
  round
import A,
  B
function g(x::T) where
   T
  s = join( x,"""
     one
       two
     """ )
  #= a
     b =#
  x>0 ? s :
    x<0 ? 1 :
    2
end
`;
    const lines = text.split(/(?<=\n)/);
    for (let first = 1; first <= lines.length; first++) {
      for (let last = first; last <= Math.min(first + 2, lines.length); last++) {
        const narrow = style === "runic" ? {} : { margin: 24 };
        const output = format(text, { style, ...narrow, lines: [[first, last]] });
        expect(output.startsWith(lines.slice(0, first - 1).join(""))).toBe(true);
        expect(output.endsWith(lines.slice(last).join(""))).toBe(true);
        expect(output).toMatch(/\n( *)one\n\1 {2}two\n\1"""/);
        expect(() => format(output, { style })).not.toThrow();
      }
    }
  });
});

describe("choosing lines", () => {
  test("ranges may overlap and come in any order", () => {
    const lines = [
      [3, 3],
      [1, 1],
      [1, 1],
    ];
    expect(format(THREE, { lines })).toBe("a(1)\nb( 2 )\nc(3)\n");
  });

  test("adjacent ranges merge", () => {
    expect(
      format("f(a,\n  b)\ng( )\n", {
        lines: [
          [1, 1],
          [2, 2],
        ],
      }),
    ).toBe("f(a, b)\ng( )\n");
  });

  test("no range changes nothing", () => {
    expect(format(THREE, { lines: [] })).toBe(THREE);
  });

  test("the line after the final newline may be named, and none beyond it", () => {
    expect(format(THREE, { lines: [[3, 4]] })).toBe("a( 1 )\nb( 2 )\nc(3)\n");
    expect(format("", { lines: [[1, 1]] })).toBe("");
    expect(() => format(THREE, { lines: [[3, 5]] })).toThrow(OptionError);
  });

  test("a missing final newline stays missing", () => {
    expect(format("a( 1 )\nb( 2 )", { lines: [[2, 2]], whole_file: true })).toBe("a( 1 )\nb(2)");
  });

  test("formatted lines get the file's usual ending", () => {
    expect(format("a( 1 )\r\nb( 2 )\nc( 3 )\r\n", { lines: [[2, 2]] })).toBe("a( 1 )\r\nb(2)\r\nc( 3 )\r\n");
  });

  test("the whole text must parse", () => {
    expect(() => format("a( 1 )\nb(\n", { lines: [[1, 1]] })).toThrow(ParseError);
  });

  test("a comment that looks like a boundary is kept", () => {
    const comments = "# range boundary 0.\n# range boundary 1.\n";
    expect(format(`a( 1 )\n${comments}b( 2 )\nc( 3 )\n`, { lines: [[2, 4]] })).toBe(
      `a( 1 )\n${comments}b(2)\nc( 3 )\n`,
    );
  });
});

describe("a range that cuts through", () => {
  test("a rewrite gets the layout alone, and other ranges keep their rewrites", () => {
    const text = "area(r) = scale( radius_of_it,\n  2 )\nx\nimport A\n";
    expect(
      format(text, {
        style: "blue",
        margin: 24,
        lines: [
          [1, 1],
          [4, 4],
        ],
      }),
    ).toBe("area(r) = scale(\n    radius_of_it,\n  2 )\nx\nusing A: A\n");
  });

  test("a string leaves the string's lines", () => {
    const text = 'begin\n  s = """\n  a\n  b\n  """\n  f( 1 )\nend\n';
    expect(format(text, { style: "runic", lines: [[4, 6]] })).toBe(text.replace("  f( 1 )", "    f(1)"));
  });
});

test("docstrings are formatted only when they lie wholly in a range", () => {
  const text = '"one"\nf( )\n"two"\ng( )\n"""\n* a\n* b\n"""\nh( )\n';
  expect(
    format(text, {
      format_docstrings: true,
      lines: [
        [2, 3],
        [6, 6],
      ],
    }),
  ).toBe('"one"\nf()\n"""\ntwo\n"""\ng( )\n"""\n* a\n* b\n"""\nh( )\n');
});
