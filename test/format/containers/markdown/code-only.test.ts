import { describe, expect, test } from "vitest";
import { format, formatMarkdown, styles } from "../../../../src/index.js";
import { stable } from "./stable.js";

describe.each(Object.keys(styles))("format_prose = false in the %s style", (style) => {
  const options = { style, format_prose: false };

  test("keeps every byte of a file but its code", () => {
    const text = (code) => `\nTitle  \r\n===\n* a\t\n  \`\`\`julia\r\n  ${code}\r\n  \`\`\`\n\n\n|a|\n|-|`;
    expect(stable(text("f( 1 )"), options)).toBe(text("f(1)"));
  });

  test("keeps every byte of a docstring but its code", () => {
    const text = (code) =>
      `begin\n    """Sums.  \n\n\n    * a\n    \`\`\`julia\n    ${code}\n    \`\`\`"""\n    f\nend\n"* b"\ng\n`;
    expect(format(text("f( 1 )"), { ...options, format_docstrings: true })).toBe(text("f(1)"));
  });

  test("lets lines choose blocks", () => {
    const text = (code) => `\`\`\`julia\nf( 1 )\n\`\`\`\n\`\`\`julia\n${code}\n\`\`\`\n`;
    expect(formatMarkdown(text("g( 2 )"), { ...options, lines: [[5, 5]] })).toBe(text("g(2)"));
  });
});

describe("format_prose = false takes the code that JuliaFormatter does", () => {
  const options = { format_prose: false };

  test.each([
    ["a quote", "> ```julia\n> @\n>\n> x\n> ```\n"],
    ["an item in a quote", "> 1. ```@example\n>    @\n>    ```\n"],
    ["tildes", "~~~julia\n@\n~~~\n"],
    ["an admonition", "!!! note\n\t```jldoctest\n\tjulia> @\n\t1\n\t```\n"],
  ])("in %s", (_, text) => {
    const holding = (code) => text.replace(/@$/m, code);
    expect(stable(holding("f( 1 )"), options)).toBe(holding("f(1)"));
  });

  test.each([
    ["an indented block", "    f( 1 )\n\n    ```julia\n    f( 1 )\n    ```\n"],
    ["a comment", "<!--\n```julia\nf( 1 )\n```\n-->\n"],
  ])("and not in %s", (_, text) => {
    expect(stable(text, options)).toBe(text);
  });

  test("beside an interpolation", () => {
    const text = (code) => `"""\n$(SIGNATURES)\n\`\`\`julia\n${code}\n\`\`\`\n"""\nf\n`;
    expect(format(text('f( "\\$a" )'), { ...options, format_docstrings: true })).toBe(text('f("\\$a")'));
  });
});
