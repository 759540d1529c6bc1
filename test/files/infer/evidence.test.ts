import { describe, expect, test } from "vitest";
import { gatherClues } from "../../../src/files/infer/evidence/index.js";
import { allowedVersions } from "../../../src/files/infer/evidence/versions.js";
import { Project } from "../../../src/files/infer/project.js";
import { workspace, type Tree } from "../workspace.js";

/** Each clue as a line: its tool, its versions, and for a run its paths and settings. */
function read(tree: Tree) {
  const project = new Project(workspace(tree).root);
  const clues = gatherClues(project).map(({ tool, versions = [], run }) => {
    const settings = Object.entries(run?.settings ?? {}).map(([name, value]) => `${name}=${value}`);
    return [tool, ...versions, ...(run ? [`on ${run.paths ?? "all"}`] : []), ...settings].join(" ");
  });
  return { clues, warnings: project.warnings };
}

const WORKFLOW = ".github/workflows/format.yml";
const step = (yaml: string) => read({ [WORKFLOW]: `jobs:\n  a:\n    steps:\n      - ${yaml}\n` }).clues;

describe("actions and reusable workflows", () => {
  test.each([
    ["uses: julia-actions/julia-format@v4", "JuliaFormatter 1 on all"],
    ["{ uses: julia-actions/julia-format@v4, with: { version: 2.10 } }", "JuliaFormatter 2.10 on all"],
    ["{ uses: julia-actions/julia-format@v1, with: { args: -v src } }", "JuliaFormatter 1 on src"],
    ["uses: fredrikekre/runic-action@v1", "Runic on all"],
    [
      "{ uses: fredrikekre/runic-action@v1, with: { version: '1.7', docstrings: true, extensions: 'jl,md' } }",
      "Runic 1.7 on all format_docstrings=true format_markdown=true",
    ],
    ["{ uses: fredrikekre/runic-action@v1, with: { version: 4be21c09 } }", "Runic on all"],
    [
      "{ uses: TuringLang/actions/Format@main, with: { paths: 'src, test' } }",
      "JuliaFormatter 1 on src,test",
    ],
    ["{ uses: TuringLang/actions/Format@main, with: { formatter: runic } }", "Runic on all"],
    ["uses: SciML/.github/.github/workflows/format-check.yml@v1", "JuliaFormatter 1 on all style=sciml"],
    [
      "{ uses: SciML/.github/.github/workflows/runic.yml@v1, with: { runic-version: 1.5 } }",
      "Runic 1.5 on all",
    ],
    [
      "{ uses: us/ci/.github/workflows/style.yml@v1, with: { juliaformatter-version: 2 } }",
      "JuliaFormatter 2 on all",
    ],
  ])("%s", (yaml, clue) => expect(step(yaml)).toEqual([clue]));

  test("other actions say nothing", () => {
    expect(step("{ uses: julia-actions/setup-julia@v2, with: { version: 1 } }")).toEqual([]);
    expect(step("{ uses: reviewdog/action-suggester@v1, with: { tool_name: JuliaFormatter } }")).toEqual([]);
  });

  test("versions come from the environment, a matrix and inputs", () => {
    const workflow = `
on: { workflow_call: { inputs: { pin: { default: 2.3 } } } }
env: { PIN: 1.0.60 }
jobs:
  a:
    strategy: { matrix: { pin: [2.8.5] } }
    defaults: { run: { shell: "julia {0}" } }
    steps:
      - run: Pkg.add(name="JuliaFormatter", version=ENV["PIN"])
      - run: Pkg.add(name="JuliaFormatter", version="\${{ matrix.pin }}")
      - { uses: julia-actions/julia-format@v4, with: { version: "\${{ inputs.pin }}" } }`;
    expect(read({ [WORKFLOW]: workflow }).clues).toEqual([
      "JuliaFormatter 1.0.60",
      "JuliaFormatter 2.8.5",
      "JuliaFormatter 2.3 on all",
    ]);
  });

  test("GitLab's scripts are read", () => {
    const yaml = `style:\n  script:\n    - julia -e 'using JuliaFormatter; format("src")'\n`;
    expect(read({ ".gitlab-ci.yml": yaml }).clues).toEqual(["JuliaFormatter on src"]);
  });
});

describe("Julia", () => {
  test.each([
    ['Pkg.add("JuliaFormatter")', "JuliaFormatter"],
    ['Pkg.add(["Aqua", "Runic"])', "Runic"],
    ['Pkg.add(PackageSpec(name = "JuliaFormatter", version = "1.0.62"))', "JuliaFormatter 1.0.62"],
    ['Pkg.Apps.add(; name="JuliaFormatter", version=v"2.10.1")', "JuliaFormatter 2.10.1"],
    ['Pkg.add([(name="Runic", version="1.4")])', "Runic 1.4"],
    ['Pkg.add(url="https://example.invalid/Runic.jl", rev="v1.5.1")', "Runic 1.5.1"],
    ['pkg"add JuliaFormatter@2.1"', "JuliaFormatter 2.1"],
    [
      'using JuliaFormatter; format(".", BlueStyle(); margin=100, verbose=true)',
      "JuliaFormatter on . style=blue margin=100",
    ],
    ['JuliaFormatter.format(["a", "b"], style=JuliaFormatter.YASStyle())', "JuliaFormatter on a,b style=yas"],
    ['using JuliaFormatter\nfor d in ("a", "b")\n format(d)\nend', "JuliaFormatter on a,b"],
    ['using JuliaFormatter\nds = ["a"]\npush!(ds, "b")\nformat(ds)', "JuliaFormatter on all"],
    [
      'using JuliaFormatter\nfor (r, _, fs) in walkdir("a")\n format(r * fs[1]; format_markdown=true)\nend',
      "JuliaFormatter on a",
    ],
    ['using JuliaFormatter; format(joinpath(@__DIR__, "..", "src"))', "JuliaFormatter on src"],
    [
      "using JuliaFormatter; o = (indent=2, trailing_comma=nothing); format(x; o...)",
      "JuliaFormatter on all indent=2 trailing_comma=null",
    ],
    [
      "using JuliaFormatter; o = Dict(:margin => 80, :indent => n()); format(x; o...)",
      "JuliaFormatter on all margin=80",
    ],
    ["using JuliaFormatter; a = [b, b]; b = [a, a]; format(x; margin=a)", "JuliaFormatter on all"],
    ['using Runic; Runic.main(["--check", "--docstrings", "src"])', "Runic on src format_docstrings=true"],
  ])("%s", (code, clue) => expect(read({ "dev/format.jl": code }).clues).toEqual([clue]));

  test("text, comments, other functions named format and the package's own code say nothing", () => {
    const tree = {
      "a.jl": '# Pkg.add("Runic")\nprintln("using JuliaFormatter; format(\\".\\")")',
      "b.jl": 'using JuliaFormatter, Dates\nDates.format(now(), "yyyy")',
      "src/Generator.jl": "using JuliaFormatter\nformat(output, YASStyle())",
    };
    expect(read(tree).clues).toEqual([]);
  });
});

describe("shell", () => {
  test.each([
    ['julia -e "using JuliaFormatter; format(\\"src\\")"', "JuliaFormatter on src"],
    ["julia --project=@runic -e 'using Runic; exit(Runic.main(ARGS))' -- --check src", "Runic on src"],
    ["julia -m Runic --inplace \\\n  src test > log", "Runic on src,test"],
    ["git ls-files '*.jl' | xargs runic --check", "Runic on all"],
    ["git runic main", "Runic on all"],
    [
      "~/.julia/bin/jlfmt -t 2 -- --style=blue --margin 80 --no-trailing-zero --align_matrix -c src",
      "JuliaFormatter on src style=blue margin=80 trailing_zero=false align_matrix=true",
    ],
    ["julia <<'END'\nusing JuliaFormatter\nformat(\"src\")\nEND", "JuliaFormatter on src"],
    ["cd docs && jlfmt -i src", "JuliaFormatter on all"],
    [
      'PIN=2.3\r\njulia -e "Pkg.add(name=\\"JuliaFormatter\\", version=\\"$PIN\\")"\r\n',
      "JuliaFormatter 2.3",
    ],
  ])("%s", (code, clue) => expect(read({ "format.sh": code }).clues).toEqual([clue]));

  test("comments and messages say nothing", () => {
    expect(read({ "a.sh": "# runic -i .\necho run runic -i .\nwhich runic" }).clues).toEqual([]);
  });

  test("a Makefile's variables are filled in", () => {
    const recipes = "DIRS := src test\nhelp:\n\t@echo don't\nformat:\n\t@$(JULIA) -m Runic -i $(DIRS)\n";
    expect(read({ Makefile: recipes }).clues).toEqual(["Runic on src,test"]);
  });

  test("a task runner's commands are read", () => {
    expect(read({ "pixi.toml": '[tasks]\nstyle = { cmd = "runic -i core" }' }).clues).toEqual([
      "Runic on core",
    ]);
  });
});

describe("pre-commit", () => {
  const hook = (yaml: string) => read({ ".pre-commit-config.yaml": `repos:\n  - ${yaml}` }).clues;

  test("JuliaFormatter's revision is its version", () => {
    const yaml = "{ repo: https://example.invalid/JuliaFormatter.jl, rev: v2.3.0, hooks: [{ id: jlfmt }] }";
    expect(hook(yaml)).toEqual(["JuliaFormatter 2.3.0 on all"]);
  });

  test("Runic's version is a dependency, and not the revision", () => {
    const hooks = "[{ id: runic, args: [--docstrings], additional_dependencies: [Runic@1.7] }]";
    expect(hook(`{ repo: https://example.invalid/runic-pre-commit, rev: v2.2.0, hooks: ${hooks} }`)).toEqual([
      "Runic 1.7",
      "Runic on all format_docstrings=true",
    ]);
  });

  test("a local hook's command is read", () => {
    const hooks = '[{ entry: julia -e, args: ["using JuliaFormatter; format(ARGS; indent=2)"] }]';
    expect(hook(`{ repo: local, hooks: ${hooks} }`)).toEqual(["JuliaFormatter on all indent=2"]);
  });
});

describe("environments", () => {
  test.each([
    ["1.0.62", ["1"]],
    ["1.0.62, 2", ["2", "1"]],
    ["~2.12", ["2.12"]],
    ["=2.10.1", ["2.10.1"]],
    ["2 - 2.4", ["2.4"]],
    ["< 2.0", ["1"]],
    [">= 1.5", []],
  ])("[compat] %s", (entry, versions) => expect(allowedVersions(entry)).toEqual(versions));

  const manifest = '[[deps.JuliaFormatter]]\nversion = "2.1.6"';

  test("a manifest counts, even if git ignores it", () => {
    const tree = { ".gitignore": "Manifest.toml", "dev/Project.toml": '[compat]\nJuliaFormatter = "2"' };
    expect(read({ ...tree, "dev/Manifest.toml": manifest }).clues).toEqual([
      "JuliaFormatter 2.1.6",
      "JuliaFormatter 2",
    ]);
  });

  test("a formatter that came with another package does not", () => {
    expect(read({ "Project.toml": 'name = "A"', "Manifest.toml": manifest }).clues).toEqual([]);
  });
});

test("an unreadable file gets a warning, and the others still count", () => {
  const { clues, warnings } = read({
    ".github/workflows/a.yml": "jobs:\n  a: [1,\nb: }",
    ".github/workflows/b.yml": "a: &self [*self]",
    ".github/workflows/c.yml": Buffer.from([0x61, 0xff]),
    [WORKFLOW]: "\ufeffuses: fredrikekre/runic-action@v1\r\n",
  });
  expect(clues).toEqual(["Runic on all"]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining("not valid YAML"),
    expect.stringContaining("not valid YAML"),
    expect.stringContaining("not valid UTF-8"),
  ]);
});
