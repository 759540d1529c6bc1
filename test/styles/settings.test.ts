import { describe, expect, test } from "vitest";
import { format, OptionError, type Style, styles } from "../../src/index.js";

describe("a bad option is an OptionError that says what is allowed", () => {
  test.each([
    [{ margin: "wide" }, "margin", 'margin must be a whole number, 0 or more, not "wide"'],
    [{ indent: 2.5 }, "indent", "indent must be a whole number from 0 to 64, not 2.5"],
    [
      { trailing_comma: "yes" },
      "trailing_comma",
      'trailing_comma must be true, false or "nothing", not "yes"',
    ],
    [{ for_in_replacement: "of" }, "for_in_replacement", 'must be one of "in", "=", "∈", not "of"'],
    [{ variable_call_indent: "Dict" }, "variable_call_indent", "must be a list of strings"],
    [{ sciml_margin_overrun: -1 }, "sciml_margin_overrun", "0 or more"],
    [{ margins: 80 }, "margins", 'unknown option "margins"; did you mean "margin"?'],
    [{ style: "green" }, "style", 'style must be one of "default", "yas"'],
    [{ verify: 1 }, "verify", "must be true or false"],
    [{ lines: [[3, 2]] }, "lines", "1 <= first <= last"],
    [{ force_long_function_def: true }, "force_long_function_def", "needs short_to_long_function_def"],
    [{ style: "runic", margin: 80 }, "margin", "has no effect in the Runic style"],
    [{ style: { layout: { list: "aligned" } } }, "list", 'did you mean "lists"?'],
    [{ style: { layout: { lists: "ragged" } } }, "lists", 'must be one of "indented", "aligned", "balanced"'],
    [{ style: { margin: 80 } }, "margin", "unknown part of a style"],
  ])("%j", (options, option, message) => {
    const run = () => format("x", options as never);
    expect(run).toThrow(OptionError);
    expect(run).toThrow(expect.objectContaining({ option, message: expect.stringContaining(message) }));
  });

  test("a style that extends itself", () => {
    const style: { extends?: Style } = {};
    style.extends = style;
    expect(() => format("x", { style })).toThrow("style extends itself");
  });
});

test('"nothing" is null, and undefined is unset', () => {
  expect(format("f(a,)", { trailing_comma: "nothing" })).toBe("f(a,)");
  expect(format("f(a,)", { trailing_comma: undefined })).toBe("f(a)");
});

test("options beat the style, and a style beats the one it extends", () => {
  const house: Style = { extends: styles.blue, options: { indent: 2, whitespace_in_kwargs: true } };
  expect(format("if a; f(k=1) end", { style: house })).toBe("if a\n  f(; k = 1)\nend");
  expect(format("if a; f(k=1) end", { style: house, indent: 3 })).toBe("if a\n   f(; k = 1)\nend");
});
