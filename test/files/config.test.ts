import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkRequiredVersion } from "../../src/files/config/required-version.js";
import { ConfigResolver, type ConfigOptions } from "../../src/files/config/resolver.js";
import { VERSION } from "../../src/files/version.js";
import { workspace, type Tree } from "./workspace.js";

function resolve(tree: Tree, name = "a.jl", options: ConfigOptions = {}) {
  return new ConfigResolver(options).forFile(workspace(tree).path(name));
}

const withConfig = (text: string | Buffer, name?: string, options?: ConfigOptions) =>
  resolve({ ".formatter.toml": text }, name, options);

function errorOf(tree: Tree) {
  try {
    resolve(tree);
  } catch (error) {
    return error;
  }
  throw new Error("the config was accepted");
}

describe("discovery", () => {
  test("the nearest folder wins, whole", () => {
    const tree = { ".formatter.toml": "margin = 60\nindent = 2", "lib/.JuliaFormatter.toml": "indent = 3" };
    expect(resolve(tree, "src/deep/a.jl").options).toEqual({ indent: 2, margin: 60 });
    expect(resolve(tree, "lib/a.jl").options).toEqual({ indent: 3 });
  });

  test("an empty config also hides those above it", () => {
    expect(
      resolve({ ".formatter.toml": "indent = 2", "lib/.formatter.toml": "" }, "lib/a.jl").options,
    ).toEqual({});
  });

  test("within one folder the names have an order", () => {
    const last = { "JuliaFormat.toml": "[options]\nindent = 3" };
    const second = { ...last, ".JuliaFormatter.toml": "indent = 2" };
    expect(resolve({ ...second, ".formatter.toml": "indent = 1" }).options.indent).toBe(1);
    expect(resolve(second).options.indent).toBe(2);
    expect(resolve(last).options.indent).toBe(3);
  });

  test("the search starts from a link's target", () => {
    const { path } = workspace({ "lib/.formatter.toml": "indent = 2", "lib/a.jl": "" });
    symlinkSync(path("lib/a.jl"), path("link.jl"));
    expect(new ConfigResolver().forFile(path("link.jl")).options).toEqual({ indent: 2 });
  });

  test("a config that is a dangling link is an error, not the default style", () => {
    const { path } = workspace();
    symlinkSync(path("gone.toml"), path(".formatter.toml"));
    expect(() => new ConfigResolver().forFile(path("a.jl"))).toThrow(/cannot read the config/);
  });

  test("a folder with a config's name, and a name that leads through a file, are passed over", () => {
    const tree = { ".formatter.toml": "indent = 2", "lib/.formatter.toml/x": "" };
    expect(resolve(tree, "lib/a.jl").options).toEqual({ indent: 2 });
    expect(resolve(tree, "lib/.formatter.toml/x/y/a.jl").options).toEqual({ indent: 2 });
  });

  test("a config that is a loop of links is an error", () => {
    const { path } = workspace();
    symlinkSync(".formatter.toml", path(".formatter.toml"));
    expect(() => new ConfigResolver().forFile(path("a.jl"))).toThrow(/links form a loop/);
  });

  test.each([
    ["JuliaFormatter.toml", ".JuliaFormatter.toml"],
    [".juliaformatter.toml", ".JuliaFormatter.toml"],
    [".JuliaFormater.toml", ".JuliaFormatter.toml"],
    [".JuliaFormatter", ".JuliaFormatter.toml"],
    ["formatter.toml", ".formatter.toml"],
    [".formatter.toml.txt", ".formatter.toml"],
    ["jlformat.toml", ".formatter.toml"],
    [".JuliaFormat.toml", "JuliaFormat.toml"],
  ])("%s is warned of", (name, intended) => {
    expect(resolve({ [name]: "indent = 2" }, "src/a.jl")).toMatchObject({
      file: null,
      warnings: [
        { path: expect.stringContaining(name), message: `not read as a config; rename it to ${intended}` },
      ],
    });
  });

  test("a near miss concerns only the files that it would govern", () => {
    const { path } = workspace({
      "formatter.toml": "",
      "lib/.formatter.toml": "",
      "lib/JuliaFormatter.toml": "",
      "lib/src/JuliaFormatter.jl": "",
      "lib/src/format.toml": "",
    });
    const resolver = new ConfigResolver();
    expect(["a.jl", "lib/src/a.jl"].map((name) => resolver.forFile(path(name)).warnings.length)).toEqual([
      1, 0,
    ]);
  });

  test("a resolver reads a config once, and a new resolver sees an edit", () => {
    const { path, write } = workspace({ ".formatter.toml": "indent = 2" });
    const resolver = new ConfigResolver();
    expect(resolver.forFolder(path()).options).toEqual({ indent: 2 });
    write({ ".formatter.toml": "indent = 8" });
    expect(resolver.forFolder(path()).options).toEqual({ indent: 2 });
    expect(new ConfigResolver().forFolder(path()).options).toEqual({ indent: 8 });
  });

  test("the fallback counts only without a config", () => {
    const { path } = workspace({ "lib/.formatter.toml": "margin = 80" });
    const resolver = new ConfigResolver();
    expect(resolver.forFile(path("a.jl"), { indent: 2 }).options).toEqual({ indent: 2 });
    expect(resolver.forFile(path("a.jl"), { indent: 8 }).options).toEqual({ indent: 8 });
    expect(resolver.forFile(path("lib/a.jl"), { indent: 2 }).options).toEqual({ margin: 80 });
  });
});

describe("as people save it", () => {
  const clean = 'style = "blue"\n# naïve\nmargin = 80\n';
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  test.each([
    ["a byte-order mark", `\uFEFF${clean}`],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["UTF-16LE", utf16(`\uFEFF${clean}`)],
    ["UTF-16BE", utf16(`\uFEFF${clean}`).swap16()],
    ["UTF-16 without a mark", utf16(clean)],
    ["a capital in the style", clean.replace("blue", "Blue")],
  ])("%s", (_, content) => {
    expect(withConfig(content)).toMatchObject({ options: { style: "blue", margin: 80 }, warnings: [] });
  });

  test("Latin-1 is refused with its line", () => {
    const error = errorOf({ ".formatter.toml": Buffer.from(clean, "latin1") });
    expect(error).toMatchObject({
      name: "ConfigError",
      line: 2,
      column: 5,
      reason: expect.stringContaining("0xEF is not valid UTF-8"),
    });
  });
});

describe("mistakes", () => {
  test.each([
    ["indent = 2\nmargin = true", 2, "margin must be a whole number"],
    ['\n\nstyle = "pink"', 3, "style must be one of"],
    ["indent = 2\nstyle = blue", 2, "straight quotes"],
    ["trailing_comma = True", 1, "write true or false, in lower case"],
    ["trailing_comma = FALSE # no", 1, "write true or false, in lower case"],
    ["indent\u00a0= 2", 1, "a space here is a special one"],
    ["indent = 2\rmargin = 80\r", 1, "bare CR"],
    ["trailing_comma = yes", 1, "write true or false"],
    ['exclude = ["gen\\data"]', 1, "write / between folders"],
    ["indent = 2\nindent = 3", 2, "not valid TOML"],
    ['ignore = "docs"', 1, "ignore must be a list of strings"],
    ['\nignore = ["[z-a]"]', 2, "not a valid glob"],
    ['[[override]]\npaths = ["a"]\n[[override]]\npaths = ["b"]\n"indent" = -1', 5, "indent must be"],
    ["indent = 2\n[[override]]\nindent = 3", 2, "needs paths"],
    ['[override]\npaths = ["a"]', 1, "[[override]]"],
    ["\nforce_long_function_def = true", 2, "needs short_to_long_function_def"],
    [
      'future = 1\nmargin = "auto"\nrequired_version = "999"',
      3,
      `requires jlformat 999, but this is jlformat ${VERSION}`,
    ],
    ['required_version = "latest"', 1, "must be like"],
  ])("%j", (text, line, reason) => {
    const error = errorOf({ ".formatter.toml": text });
    expect(error).toMatchObject({ name: "ConfigError", line, reason: expect.stringContaining(reason) });
  });

  test("an unknown key is a warning with the nearest name", () => {
    expect(withConfig("indent = 2\nalign_pair_arrows = true")).toMatchObject({
      options: { indent: 2 },
      warnings: [{ line: 2, message: 'unknown key "align_pair_arrows"; did you mean "align_pair_arrow"?' }],
    });
  });

  test("JuliaFormatter's file keys are accepted", () => {
    const text = 'overwrite = false\nverbose = true\nformat_markdown = true\nalways_for_in = "nothing"';
    const { options, warnings } = withConfig(text);
    expect(options).toEqual({ always_for_in: null });
    expect(warnings).toEqual([]);
  });

  test("under the Runic style, other options are dropped with a warning", () => {
    const text = 'style = "runic"\nmargin = 80\nalways_use_return = false';
    const { options, warnings } = withConfig(text, "a.jl", { indent: 2 });
    expect(options).toEqual({ style: "runic", always_use_return: false });
    expect(warnings).toMatchObject([
      { line: 2, message: "margin has no effect in the Runic style without break_long_lines" },
      { path: undefined, message: "indent has no effect in the Runic style" },
    ]);
  });
});

describe("precedence", () => {
  const text = 'style = "blue"\nindent = 2\n[[override]]\npaths = ["test/"]\nindent = 3\nmargin = 70\n';

  test("the caller beats the file, whose options survive a change of style", () => {
    expect(withConfig(text, "a.jl", { style: "yas" }).options).toEqual({ style: "yas", indent: 2 });
    expect(withConfig(text, "test/a.jl", { indent: 8 }).options).toEqual({
      style: "blue",
      indent: 8,
      margin: 70,
    });
  });

  test("prioritize_config_file turns that round", () => {
    const options = { prioritize_config_file: true, indent: 8, margin: 50 };
    expect(withConfig(text, "a.jl", options).options).toEqual({ style: "blue", indent: 2, margin: 50 });
  });

  test("later overrides win", () => {
    const more = `${text}[[override]]\npaths = ["*_long.jl"]\nmargin = 200`;
    expect(withConfig(more, "test/a_long.jl").options).toEqual({ style: "blue", indent: 3, margin: 200 });
  });

  test("an override may pick the Runic style without warnings about the file's other options", () => {
    const config = withConfig('margin = 80\n[[override]]\npaths = ["new/"]\nstyle = "runic"', "new/a.jl");
    expect(config.options).toEqual({ style: "runic" });
    expect(config.warnings).toEqual([]);
  });
});

describe("ignoring", () => {
  test.each([
    ['ignore = ["vendor"]', "lib/vendor/deep/a.jl", true],
    ['ignore = ["vendor/"]', "vendor/a.jl", true],
    ['ignore = ["./vendor"]', "vendor/a.jl", true],
    ['ignore = ["./vendor"]', "lib/vendor/a.jl", false],
    ['ignore = ["vendor"]', "vendors/a.jl", false],
    ['ignore = ["a.jl"]', "data.jl", true],
    ['ignore = ["test/*.jl"]', "test/deep/a.jl", true],
    ['ignore = ["**/gen.jl"]', "gen.jl", true],
    ['ignore = ["v[0-9]?.jl"]', "v1a.jl", true],
    ['ignore = ["v[!0-9].jl"]', "v1.jl", false],
    ["ignore = ['a\\*(1).jl']", "a*(1).jl", true],
    ['ignore = ["*"]', "a.jl", true],
    ['ignore = [""]', "a.jl", false],
    ['ignore = ["project", "project/*"]', "a.jl", false],
    ['exclude = ["a.jl"]', "data.jl", false],
    ['exclude = ["gen/"]', "src/gen/a.jl", true],
    ['exclude = ["/gen"]', "src/gen/a.jl", false],
    ['exclude = ["./gen"]', "gen/a.jl", true],
    ['exclude = ["gen/*", "!gen/keep.jl"]', "gen/keep.jl", false],
  ])("%s on %s", (text, name, isIgnored) => {
    expect(withConfig(text, name).skip).toBe(isIgnored ? "ignored" : null);
  });

  test("an ignored folder stays ignored when it has its own config, unless it is its own repository", () => {
    const tree = { ".formatter.toml": 'exclude = ["vendor/", "b.jl"]', "vendor/A/.formatter.toml": "" };
    expect(resolve(tree, "vendor/A/src/a.jl").skip).toBe("ignored");
    expect(resolve({ ...tree, "vendor/A/.git/HEAD": "" }, "vendor/A/src/a.jl").skip).toBe(null);
    expect(resolve({ ...tree, "lib/.formatter.toml": "" }, "lib/b.jl").skip).toBe(null);
  });

  test.each(['margin = "wide"', "always_for_in = True", 'required_version = "9"', "ignore = [\n1,\n2]"])(
    "an outer config with %j still protects a folder that has its own",
    (mistake) => {
      const tree = { ".formatter.toml": `${mistake}\nexclude = ["gen/**"]`, "gen/.formatter.toml": "" };
      expect(resolve(tree, "gen/a.jl").skip).toBe("ignored");
      expect(resolve({ ...tree, "lib/.formatter.toml": "" }, "lib/a.jl").skip).toBe(null);
    },
  );

  test("the caller's ignore replaces the file's, but not its exclude", () => {
    const text = 'ignore = ["a.jl"]\nexclude = ["b.jl"]';
    const skips = ["a.jl", "b.jl", "c.jl"].map((name) => withConfig(text, name, { ignore: ["c.jl"] }).skip);
    expect(skips).toEqual([null, "ignored", "ignored"]);
  });
});

describe("Markdown", () => {
  test.each([
    ["", "markdown-off"],
    ["format_markdown = true", null],
    ['style = "runic"', null],
    ['style = "runic"\nformat_markdown = false', "markdown-off"],
  ])("%j", (text, skip) => {
    expect(withConfig(text, "README.md")).toMatchObject({ language: "markdown", skip });
  });
});

describe("JuliaFormat.toml", () => {
  const text = `config-version = 1
include = ["src/**", "test/**"]
exclude = ["src/gen/"]
[options]
margin = 100
[[override]]
paths = ["test/**"]
style = "blue"
[override.options]
indent = 2
`;

  test("has its own layout, defaults to the minimal style and is found in any letter case", () => {
    const tree = { "juliaformat.TOML": text };
    expect(resolve(tree, "src/a.jl")).toMatchObject({
      options: { style: "minimal", margin: 100 },
      skip: null,
    });
    expect(resolve(tree, "test/a.jl").options).toEqual({ style: "blue", margin: 100, indent: 2 });
    expect(resolve(tree, "src/gen/a.jl").skip).toBe("ignored");
    expect(resolve(tree, "docs/make.jl").skip).toBe("ignored");
  });

  test("mistakes have their lines", () => {
    expect(errorOf({ "JuliaFormat.toml": text.replace("= 2", '= "2"') })).toMatchObject({ line: 10 });
    expect(errorOf({ "JuliaFormat.toml": "\nconfig-version = 2" })).toMatchObject({ line: 2 });
    expect(resolve({ "JuliaFormat.toml": "margin = 80" }).warnings[0].message).toMatch(/under \[options\]/);
  });
});

test.each([
  ["1.2.3", true],
  ["1.2", true],
  ["1", true],
  ["1.2.x", true],
  ["1.2.4", false],
  ["1.20", false],
  [">= 1.2, < 2", true],
  [">1.2", false],
  ["<=1.2", true],
  ["^1.1", true],
  ["^1.3", false],
  ["^0.9", false],
  ["~1.2.1", true],
  ["~1.1", false],
])("version 1.2.3 against %j", (requirement, isMet) => {
  const check = () => checkRequiredVersion(requirement, "1.2.3");
  if (isMet) expect(check).not.toThrow();
  else expect(check).toThrow(/requires jlformat/);
});
