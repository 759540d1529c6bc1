import { describe, expect, test } from "vitest";
import { range, startServer } from "./client.js";

const CONFIGS = { ".formatter.toml": "indent = 2", "sub/.formatter.toml": "indent = 3" };
const MARKDOWN = "# Title\n\n```julia\nf( 1 )\n```\n";

describe("untitled buffers", () => {
  test.each(["untitled:Untitled-1", "file://"])("%s uses the workspace's config", async (uri) => {
    const { open } = await startServer(CONFIGS);
    expect(await open(uri, "if a\nb\nend").format()).toBe("if a\n  b\nend\n");
  });

  test.each([{}, { workspace: { workspaceFolders: true } }])(
    "follow the workspace's folders, with %j",
    async (capabilities) => {
      const { open, uriOf, connection, initialized } = await startServer(CONFIGS, { capabilities });
      expect(initialized.capabilities.workspace.workspaceFolders).toEqual({
        supported: true,
        changeNotifications: true,
      });
      const buffer = open("untitled:Untitled-1", "if a\nb\nend");
      async function indentAfter(added: string[], removed: string[]) {
        const folders = (names: string[]) => names.map((name) => ({ uri: uriOf(name), name }));
        const event = { added: folders(added), removed: folders(removed) };
        await connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
        return /( *)b/.exec(await buffer.format())[1].length;
      }
      expect(await indentAfter(["sub"], [])).toBe(2);
      expect(await indentAfter([], ["./"])).toBe(3);
      expect(await indentAfter([], ["sub"])).toBe(4);
    },
  );

  test("one that has a path uses the config there", async () => {
    const { open, uriOf } = await startServer(CONFIGS);
    const uri = uriOf("sub/new.jl").replace("file://", "untitled:");
    expect(await open(uri, "if a\nb\nend").format()).toBe("if a\n   b\nend\n");
  });
});

describe("a document of another format", () => {
  test.each([
    ["codecov.yml", "plaintext", "comment: false\n", "a .yml file is not Julia"],
    ["codecov.yml", "yaml", "comment: false\n", "a .yml file is not Julia"],
    ["data.csv", "julia", "a,b\n1,2)\n", "a .csv file is not Julia"],
    ["n.ipynb", "", '{"cells":[1,2]}', "a notebook's JSON"],
    ["unsaved", "", "#!/bin/sh\nls -l\n", "a script for sh"],
  ])("%s, opened as %j, is skipped with one warning", async (name, id, text, reason) => {
    const { open, log, popUps } = await startServer();
    const file = open(name, text, id);
    expect([await file.edits(), await file.edits(), await file.diagnostics()]).toEqual([[], [], []]);
    expect([log, popUps]).toEqual([[expect.stringContaining(reason)], []]);
  });

  test("is not assumed for a name that says nothing", async () => {
    const { open } = await startServer();
    expect(await open("script", "f( 1 )\n", "").format()).toBe("f(1)\n");
  });
});

describe("notebook cells", () => {
  const cellUri = (file: string, id: string) => `${file.replace("file://", "vscode-notebook-cell:")}#${id}`;

  test("use the notebook's config, and gain no final newline", async () => {
    const { open, uriOf } = await startServer(CONFIGS);
    expect(await open(cellUri(uriOf("sub/n.ipynb"), "a"), "if a\nb\nend").format()).toBe("if a\n   b\nend");
    expect(await open(cellUri(uriOf("sub/n.qmd"), "a"), "f( 1 );").format()).toBe("f(1);");
  });

  test("keep the value that they show, and follow an exclusion of the notebook", async () => {
    const { open, uriOf } = await startServer({
      ".formatter.toml": 'short_circuit_to_if = true\nexclude = ["old.ipynb"]',
    });
    expect(await open(cellUri(uriOf("n.ipynb"), "a"), "x > 2 &&  f()").format()).toBe("x > 2 && f()");
    expect(await open(cellUri(uriOf("old.ipynb"), "a"), "f( 1 )").edits()).toEqual([]);
  });

  test.each([";ls -l", "# List.\n;ls -l", "?sum", "] add Example", "%%time\nf( 1 )"])(
    "%j is not Julia",
    async (text) => {
      const { open, uriOf } = await startServer();
      const cell = open(cellUri(uriOf("n.ipynb"), "a"), text);
      expect([await cell.edits(), await cell.diagnostics()]).toEqual([[], []]);
    },
  );

  test("work through notebook synchronisation", async () => {
    const { connection, track, uriOf } = await startServer(CONFIGS);
    const [uri, text] = ["cell:1", "if a\nb\nend"];
    const notebook = { uri: uriOf("sub/n.ipynb"), notebookType: "jupyter-notebook", version: 1 };
    await connection.sendNotification("notebookDocument/didOpen", {
      notebookDocument: { ...notebook, cells: [{ kind: 2, document: uri }] },
      cellTextDocuments: [{ uri, languageId: "julia", version: 1, text }],
    });
    const cell = track(uri, text);
    expect(await cell.format()).toBe("if a\n   b\nend");

    await connection.sendNotification("notebookDocument/didChange", {
      notebookDocument: { uri: notebook.uri, version: 2 },
      change: { cells: { textContent: [{ document: { uri, version: 2 }, changes: [{ text: "f(a,b)" }] }] } },
    });
    expect(await cell.edits()).toEqual([{ range: range(0, 4, 0, 4), newText: " " }]);
  });
});

describe("Markdown", () => {
  test.each([
    ["a.md", "markdown"],
    ["a.jmd", "juliamarkdown"],
    ["a.qmd", ""],
    ["untitled:Untitled-1", "markdown"],
  ])("%s is formatted where the config asks for it", async (name, languageId) => {
    const { open } = await startServer({ ".formatter.toml": "format_markdown = true" });
    const file = open(name, MARKDOWN, languageId);
    expect(await file.format()).toBe(MARKDOWN.replace("f( 1 )", "f(1)"));
    expect(await file.diagnostics()).toEqual([]);
  });

  test("takes ranges in the Runic style only, and has no pop-up in the others", async () => {
    const { open, popUps } = await startServer({
      ".formatter.toml": "format_markdown = true",
      "runic/.formatter.toml": 'style = "runic"',
    });
    const selection = ["rangeFormatting", { range: range(2, 0, 5, 0) }] as const;
    expect(await open("a.md", MARKDOWN, "markdown").format(...selection)).toBe(MARKDOWN);
    expect(await open("runic/a.md", MARKDOWN, "markdown").format(...selection)).toContain("f(1)");
    expect(popUps).toEqual([]);
  });

  test("is otherwise left alone, and the log says why", async () => {
    const { open, log, popUps } = await startServer();
    expect(await open("a.md", MARKDOWN, "markdown").edits()).toEqual([]);
    expect(log).toEqual([expect.stringContaining("format_markdown = true")]);
    expect(popUps).toEqual([]);
  });
});
