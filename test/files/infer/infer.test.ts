import { existsSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { formatPaths, inferConfig, resolveConfig } from "../../../src/files/index.js";
import { workspace, type Tree } from "../workspace.js";
import { JULIA_FORMAT, RUNIC, sources, VERSION_1, workflow } from "./code.js";

const USUAL = "JuliaFormatter 2.12";
const BLUE = { ".JuliaFormatter.toml": 'style = "blue"\n' };

/** Infers and writes the configs, and holds the forecast and a second run against them. */
async function switched(tree: Tree) {
  const space = workspace(tree);
  const inferred = await inferConfig(space.root);
  const drafts = ({ path, text, nested }: typeof inferred) => [{ path, text }, ...nested];
  for (const { path, text } of drafts(inferred)) writeFileSync(path, text);
  const results = (await formatPaths(space.root)).filter(({ status }) => status !== "skipped");
  expect(results).toHaveLength(inferred.files);
  expect(results.filter(({ status }) => status === "changed").map(({ path }) => path)).toEqual(
    inferred.changed.map(({ file }) => space.path(file)),
  );
  expect(drafts(await inferConfig(space.root))).toEqual(drafts(inferred));
  return { ...inferred, space, configOf: (file: string) => resolveConfig(space.path(file)) };
}

describe("from the code alone", () => {
  test.each([
    { style: "default", compat: USUAL },
    { style: "blue", compat: USUAL },
    { style: "yas", compat: USUAL },
    { style: "sciml", compat: USUAL },
    { style: "runic", compat: "Runic 1.10" },
    { style: "default", compat: USUAL, margin: 80, indent: 2 },
    { style: "default", compat: USUAL, use_tabs: true },
    { style: "default", compat: USUAL, always_for_in: true, whitespace_typedefs: true },
    { style: "blue", compat: USUAL, import_to_using: false, margin: 120 },
  ] as const)("%j", async (options) => {
    const inferred = await switched(sources(options, "src", 17));
    expect(inferred.options).toEqual(options);
    expect(inferred.changed).toEqual([]);
  });

  test("one stray line earns no option, and its file is not excluded", async () => {
    const { options, changed } = await switched({ ...sources({}), "src/odd.jl": "x = 2.\n" });
    expect(options).toEqual({ style: "default", compat: USUAL });
    expect(changed).toEqual([{ file: "src/odd.jl", lines: 1 }]);
  });

  test("long lines get neither the minimal style nor a huge margin", async () => {
    const { options } = await switched(sources({ style: "minimal" }));
    expect(options.style).not.toBe("minimal");
    expect(options.margin ?? 92).toBeLessThanOrEqual(120);
  });
});

describe("with evidence", () => {
  test("a config with one wrong value gives its other keys", async () => {
    const { text, warnings } = await switched({
      ...sources({ style: "yas" }),
      ...sources("raw", "gen"),
      ".JuliaFormatter.toml": 'style = "yas"\nmargin = "wide"\nignore = ["gen"]',
    });
    expect(text).toMatch(/style = "yas" +# from [^]*ignore = \["gen"\]/);
    expect(warnings).toMatchObject([{ line: 2 }]);
  });

  test("a script that formats generated code gives no options", async () => {
    const { options } = await switched({
      ...sources({}),
      "docs/make.jl": 'using JuliaFormatter\nformat("docs/src/generated"; margin = 60, indent = 2)\n',
    });
    expect(options).toEqual({ style: "default", compat: USUAL });
  });

  test("Markdown is not formatted on the word of a config that Runic has replaced", async () => {
    const { changed, text } = await switched({
      ...sources({ style: "runic" }),
      ...workflow(RUNIC),
      ".JuliaFormatter.toml": 'style = "blue"\nformat_markdown = true',
      "README.md": "```julia\nf(1,2)\n```\n",
    });
    expect(text).not.toContain("format_markdown");
    expect(changed).toEqual([]);
  });
  test("the config's keys and the action's version are carried over, each with its reason", async () => {
    const { text, changed } = await switched({
      ...sources({ style: "blue", compat: VERSION_1, margin: 100, trailing_comma: null }),
      ...sources("raw", "gen"),
      ...workflow(JULIA_FORMAT),
      ".JuliaFormatter.toml":
        'style = "blue"\nmargin = 100\ntrailing_comma = "nothing"\nignore = ["gen"]\nverbose = true',
    });
    expect(text).toBe(`# Written by jlformat init.
style = "blue"                # from .JuliaFormatter.toml
compat = "JuliaFormatter 1.0" # version 1 is named in .github/workflows/format.yml
margin = 100                  # from .JuliaFormatter.toml
trailing_comma = "nothing"    # from .JuliaFormatter.toml
ignore = ["gen"]              # from .JuliaFormatter.toml
`);
    expect(changed).toEqual([]);
  });

  test("the code overrules a pin", async () => {
    const { options, text } = await switched({ ...sources({}), ...workflow(JULIA_FORMAT) });
    expect(options.compat).toBe(USUAL);
    expect(text).toContain("fits the code better than the 1 of .github/workflows/format.yml");
  });

  test("one stray line does not", async () => {
    expect((await switched({ "a.jl": "y = a+b\n", ...workflow(JULIA_FORMAT) })).options.compat).toBe(
      VERSION_1,
    );
  });

  test.each([
    ["0.22", VERSION_1],
    ["1.0.45", "JuliaFormatter 1.0.45"],
    ["2", USUAL],
    ["9", "JuliaFormatter 2.14"],
  ])("where the code cannot tell, the pin %s holds", async (version, compat) => {
    const step = `{ ${JULIA_FORMAT}, with: { version: ${version} } }`;
    expect((await switched({ "a.jl": "x = 1\n", ...workflow(step) })).options.compat).toBe(compat);
  });

  test.each([
    ["the workflow", workflow(RUNIC)],
    ["nothing", {}],
  ])("a config that is left over gives way to Runic, of which %s tells", async (_, evidence) => {
    const { options, changed } = await switched({ ...sources({ style: "runic" }), ...BLUE, ...evidence });
    expect(options).toEqual({ style: "runic", compat: "Runic 1.10" });
    expect(changed).toEqual([]);
  });

  test("a workflow that is left over gives way to the config", async () => {
    const { options } = await switched({ ...sources({ style: "blue" }), ...BLUE, ...workflow(RUNIC) });
    expect(options.style).toBe("blue");
  });

  test("code that was never formatted does not cost a project its config or its pin", async () => {
    const { options } = await switched({ ...sources("raw"), ...BLUE, ...workflow(JULIA_FORMAT) });
    expect(options).toEqual({ style: "blue", compat: VERSION_1 });
  });

  test("a script's style and options count", async () => {
    const script = 'using JuliaFormatter\nformat(".", YASStyle(); margin=70)\n';
    const { options } = await switched({ ...sources({ style: "yas", margin: 70 }), "format.jl": script });
    expect(options).toEqual({ style: "yas", compat: USUAL, margin: 70 });
  });

  test("JuliaFormat.toml is translated, with its default style, selection and overrides", async () => {
    const config =
      'include = ["src", "test/**"]\nexclude = ["gen/"]\n[[override]]\npaths = ["test/**"]\noptions.indent = 2';
    const { configOf } = await switched({ "JuliaFormat.toml": config, "src/a.jl": "x = 1\n" });
    const files = ["src/deep/a.jl", "test/a.jl", "src/gen/a.jl", "docs/a.jl", "a.jl"];
    const configs = await Promise.all(files.map(configOf));
    expect(configs.map(({ skip }) => skip)).toEqual([null, null, "ignored", "ignored", "ignored"]);
    expect(configs[1].options).toEqual({ style: "minimal", compat: USUAL, indent: 2 });
  });

  test("a package inside a repository takes the config above it", async () => {
    const { path } = workspace({ ...BLUE, "lib/A/src/a.jl": "x = 1\n" });
    expect((await inferConfig(path("lib/A"))).options.style).toBe("blue");
  });
});

describe("what the project's check leaves out", () => {
  const code = { ...sources({}), ...sources({}, "docs", 1), ...sources("raw", "[old] demos", 2) };
  const formats = (paths: string) => workflow(`run: julia -e 'using JuliaFormatter; format(${paths})'`);

  test("is excluded if it would change", async () => {
    const { text, changed } = await switched({ ...code, ...formats('"src/"'), "src/odd.jl": "x =1\n" });
    expect(text).toContain(
      'exclude = ["/\\\\[old] demos/"]  # not formatted by .github/workflows/format.yml',
    );
    expect(changed).toEqual([{ file: "src/odd.jl", lines: 1 }]);
  });

  test("is for CI to say, and not for a script that takes any path", async () => {
    const helper = { "format.jl": "using JuliaFormatter\nformat(ARGS)\n" };
    expect((await switched({ ...code, ...formats('"src"'), ...helper })).changed).toEqual([]);
  });

  test("is found from a hook's patterns", async () => {
    const hooks = "repos:\n  - repo: local\n    hooks: [{ entry: jlfmt -i, exclude: '(?x) demos/ | ^gen/' }]";
    expect((await switched({ ...code, ".pre-commit-config.yaml": hooks })).changed).toEqual([]);
  });

  test("is not judged by a run on one generated file", async () => {
    expect((await switched({ ...code, ...formats('"src/part0.jl"') })).text).not.toContain("exclude");
  });
});

describe("nested configs", () => {
  const nested = {
    "lib/.JuliaFormatter.toml": 'style = "yas"\nmargin = 70\nignore = ["skip.jl"]',
    "lib/skip.jl": "x =1",
  };

  test("stay in force where they fit as they are", async () => {
    const { configOf, space, changed } = await switched({
      ...sources({}),
      ...sources({ style: "yas", margin: 70 }, "lib"),
      ...nested,
    });
    expect((await configOf("lib/part0.jl")).file).toBe(space.path("lib/.JuliaFormatter.toml"));
    expect(changed).toEqual([]);
  });

  test("get the project's version, and keep their keys", async () => {
    const { configOf, changed } = await switched({
      ...sources({ compat: VERSION_1 }),
      ...sources({ style: "yas", margin: 70, compat: VERSION_1 }, "lib"),
      ...nested,
      ...workflow(JULIA_FORMAT),
    });
    expect((await configOf("lib/part0.jl")).options).toEqual({ style: "yas", margin: 70, compat: VERSION_1 });
    expect(changed).toEqual([]);
  });

  test("get the pin where no code is outside them", async () => {
    const { configOf } = await switched({
      ...sources({ style: "yas", margin: 70, compat: VERSION_1 }, "lib"),
      ...nested,
      ...workflow(JULIA_FORMAT),
    });
    expect((await configOf("lib/part0.jl")).options.compat).toBe(VERSION_1);
  });

  test.each([
    ["a workflow", workflow(RUNIC)],
    ["only the code", {}],
  ])("give way where Runic has taken over, as %s tells", async (_, evidence) => {
    const code = { ...sources({ style: "runic" }), ...sources({ style: "runic" }, "lib") };
    expect((await switched({ ...code, ...nested, ...evidence })).changed).toEqual([]);
  });

  test("are left alone if they are the user's own .formatter.toml", async () => {
    const tree = { ...sources({}, "lib"), "lib/.formatter.toml": "margin = 92", ...workflow(JULIA_FORMAT) };
    expect((await switched(tree)).nested).toEqual([]);
  });
});

describe("an earlier .formatter.toml", () => {
  test("of the user's is evidence, and keeps its keys", async () => {
    const own = 'sort_imports = "names"\nexclude = ["gen/"]\n[[override]]\npaths = ["test/"]\nmargin = 50';
    const { configOf } = await switched({ ...sources({}), ".formatter.toml": own });
    expect((await configOf("test/a.jl")).options).toEqual({
      style: "default",
      compat: USUAL,
      sort_imports: "names",
      margin: 50,
    });
    expect((await configOf("gen/a.jl")).skip).toBe("ignored");
  });

  test("of ours keeps only what the user added", async () => {
    const { text } = await switched(sources({ style: "blue" }));
    const { options } = await switched({
      ...sources({ style: "yas" }),
      ".formatter.toml": `${text}sort_imports = "names"\n`,
    });
    expect(options).toEqual({ style: "yas", compat: USUAL, sort_imports: "names" });
  });
});

describe("bad input", () => {
  test("a file or a config that does not parse is told of, and the rest is used", async () => {
    const tree = {
      ...sources({ style: "blue" }),
      "src/broken.jl": "f(",
      ".JuliaFormatter.toml": "style = blue",
    };
    const { options, failed, warnings, space } = await switched(tree);
    expect(options.style).toBe("blue");
    expect(failed).toEqual(["src/broken.jl"]);
    expect(warnings.map(({ path }) => path)).toEqual([
      space.path(".JuliaFormatter.toml"),
      space.path("src/broken.jl"),
    ]);
  });

  test("with no Julia files, the evidence is all there is", async () => {
    const { options, warnings } = await switched(BLUE);
    expect(options.style).toBe("blue");
    expect(warnings[0].message).toContain("no Julia files");
    await expect(inferConfig(workspace().root)).rejects.toThrow("found no Julia files");
  });

  test("the folder must be one", async () => {
    const { path } = workspace({ "a.jl": "" });
    await expect(inferConfig(path("a.jl"))).rejects.toThrow("it is not a folder");
    await expect(inferConfig(path("absent"))).rejects.toThrow("no such file or folder");
  });
});

test("inferConfig writes nothing, and tells of its progress", async () => {
  const { root } = workspace(sources({}));
  const messages: string[] = [];
  const { path } = await inferConfig(root, { onProgress: (message) => messages.push(message) });
  expect(existsSync(path)).toBe(false);
  expect(messages).toEqual(expect.arrayContaining(["trying config 1", "checking 7 of 8 files"]));
});
