import { expect, test } from "vitest";
import { markdown, MESSY, project, TIDY } from "./project.js";

const OLD = "a =1\nb =2\nc =3\nd =4\ne =5\n";
const EDITED = OLD.replace("b =2", "b =20");
const FORMATTED = OLD.replace("b =2", "b = 20");

test("formats edited lines, staged or not, and new files whole", () => {
  const { commit, write, git, run, read } = project({
    "a.jl": OLD,
    "b.jl": OLD,
    "same.jl": OLD,
    "cut.jl": OLD,
  });
  commit();
  write({ "a.jl": EDITED, "staged.jl": MESSY });
  git("add", "-A");
  write({ "b.jl": `${EDITED}f =6\n`, "new.jl": MESSY, "cut.jl": OLD.replace("c =3\n", "") });
  expect(run("--changed a.jl").stdout).toBe(FORMATTED);
  expect(run("--changed same.jl").stdout).toBe(OLD);
  expect(run("--changed -i")).toMatchObject({ status: 0, stderr: "" });
  expect(["a.jl", "b.jl", "same.jl", "staged.jl", "new.jl"].map(read)).toEqual([
    FORMATTED,
    `${FORMATTED}f = 6\n`,
    OLD,
    TIDY,
    TIDY,
  ]);
  expect(read("cut.jl")).toBe(OLD.replace("c =3\n", ""));
  expect(run("--changed -c").status).toBe(0);
});

test("takes a revision, from any folder, and follows a rename", () => {
  const { commit, write, git, run, read } = project({ "src/a.jl": OLD });
  commit();
  git("mv", "src/a.jl", "src/b.jl");
  write({ "src/b.jl": EDITED });
  commit();
  expect(run("--changed -c", { cwd: "src" }).status).toBe(0);
  expect(run("--changed=HEAD~1 -i", { cwd: "src" }).status).toBe(0);
  expect(read("src/b.jl")).toBe(FORMATTED);
});

test("copes with odd names and with the user's git settings", () => {
  const names = ["two words.jl", "naïve α.jl", 'a"b\\c.jl'];
  const all = (text: string) => Object.fromEntries(names.map((name) => [name, text]));
  const { commit, write, git, run, read } = project(all(OLD));
  commit();
  for (const setting of ["diff.noprefix true", "color.ui always", "diff.external false", "diff.context 9"]) {
    git("config", ...setting.split(" "));
  }
  write(all(EDITED));
  expect(run("--changed -i", { env: { GIT_DIFF_OPTS: "-u3" } }).status).toBe(0);
  expect(names.map(read)).toEqual(names.map(() => FORMATTED));
});

test("before the first commit everything is new", () => {
  const { git, unformatted } = project({ "a.jl": MESSY });
  git("init", "-q");
  git("add", "-A");
  expect(unformatted("--changed")).toEqual(["a.jl"]);
});

test("with format_prose = false, only the edited blocks of Markdown are formatted", () => {
  const { commit, write, run, read } = project({ "a.md": markdown(MESSY) + markdown("b =2\n") });
  commit();
  write({ "a.md": markdown(MESSY) + markdown("b =20\n") });
  expect(run("--changed -i --format-markdown --format-prose=false")).toMatchObject({ status: 0, stderr: "" });
  expect(read("a.md")).toBe(markdown(MESSY) + markdown("b = 20\n"));
});

test("edited Markdown is skipped with a warning", () => {
  const { commit, write, run } = project({ "a.md": markdown(OLD) });
  commit();
  write({ "a.md": markdown(EDITED) });
  const result = run("--changed -c --format-markdown");
  expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(/^a.md: warning: skipped/) });
});

test("without a repository or a revision, nothing is written", () => {
  const { commit, write, run, read } = project({ "a.jl": OLD });
  expect(run("--changed -i")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not in a git repository"),
  });
  commit();
  write({ "a.jl": EDITED });
  for (const revision of ["nowhere", "--output=x"]) {
    const stderr = expect.stringContaining(`git knows no commit "${revision}"`);
    expect(run(`--changed=${revision} -i`)).toMatchObject({ status: 2, stderr });
  }
  expect(run("--changed -i", { env: { PATH: "/nowhere" } }).stderr).toContain("git is needed");
  expect(read("a.jl")).toBe(EDITED);
});

test("a tracked file counts although .gitignore matches it, and its untracked neighbours do not", () => {
  const { commit, write, unformatted } = project({ "a.gen.jl": OLD, "build/deep/b.jl": OLD });
  commit();
  write({ ".gitignore": "*.gen.jl\nbuild/\n", "a.gen.jl": EDITED, "build/deep/b.jl": EDITED });
  write({ "c.gen.jl": MESSY, "build/d.jl": MESSY, "build/deep/e.jl": MESSY });
  expect(unformatted("--changed")).toEqual(["a.gen.jl", "build/deep/b.jl"]);
});

test("a file of which git shows no diff has its lines too, also after a rename", () => {
  const long = `${OLD}${"# padding\n".repeat(20)}`;
  const { commit, write, git, run, read } = project({
    ".gitattributes": "*.jl -diff\n",
    "[a].jl": OLD,
    "b.jl": long,
  });
  commit();
  git("mv", "b.jl", "c.jl");
  write({ "[a].jl": EDITED, "c.jl": long.replace(OLD, EDITED), "new.jl": MESSY });
  git("add", "-A");
  expect(run("--changed -i")).toMatchObject({ status: 0, stderr: "" });
  expect(["[a].jl", "c.jl", "new.jl"].map(read)).toEqual([FORMATTED, long.replace(OLD, FORMATTED), TIDY]);
});

test("with core.ignorecase, a file is known by its name in another letter case", () => {
  const { commit, git, shell, run } = project({ "model.jl": OLD });
  commit();
  git("config", "core.ignorecase", "true");
  // On a disk that ignores case, one file would answer to both names.
  shell("cp model.jl Model.jl");
  expect(run("--changed -c Model.jl").status).toBe(0);
});
