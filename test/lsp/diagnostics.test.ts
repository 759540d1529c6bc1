import { describe, expect, test } from "vitest";
import { eventually, range, startServer } from "./client.js";

describe("diagnostics", () => {
  test("point at the mistake, and go when it is fixed", async () => {
    const { open } = await startServer();
    const file = open("a.jl", 'α = 1\r\nf("😀α"))\r\n');
    expect(await file.diagnostics()).toEqual([
      { range: range(1, 8, 1, 9), severity: 1, source: "jlformat", message: expect.stringContaining(")") },
    ]);
    file.change({ range: range(1, 8, 1, 9), text: "" });
    expect(await file.diagnostics()).toEqual([]);
  });

  test("count a byte order mark as a column", async () => {
    const { open } = await startServer();
    expect(await open("a.jl", "\ufefff())\n").diagnostics()).toMatchObject([{ range: range(0, 4, 0, 5) }]);
  });

  test("are one for each mistake", async () => {
    const { open } = await startServer();
    const definition = (body: string) => `function f(x)\n    ${body}\n    return y\nend\n`;
    const code = ["y = g(x, ])", "y = x", "y = * ]", "y = x"].map(definition).join("");
    expect((await open("a.jl", code).diagnostics()).map(({ range }) => range.start.line)).toEqual([1, 9]);
  });

  test("go when the document is closed", async () => {
    const { open, published } = await startServer();
    const file = open("a.jl", "f(");
    expect(await file.diagnostics()).toHaveLength(1);
    await file.close();
    await eventually(() => expect(published.get(file.uri).diagnostics).toEqual([]));
  });

  test("come under a broken config too, without a pop-up", async () => {
    const { open, popUps } = await startServer({ ".formatter.toml": "indent =" });
    expect(await open("a.jl", "f(").diagnostics()).toHaveLength(1);
    expect(popUps).toEqual([]);
  });

  test("go when the config starts to ignore the file", async () => {
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    const { open, write, uriOf, connection, published, registrations } = await startServer(
      {},
      { capabilities },
    );
    const file = open("template.jl", "module {{NAME}}");
    expect(await file.diagnostics()).not.toEqual([]);
    expect(registrations[0].registerOptions.watchers).toContainEqual({ globPattern: "**/.formatter.toml" });

    write({ ".formatter.toml": 'exclude = ["template.jl"]' });
    const changes = [{ uri: uriOf(".formatter.toml"), type: 1 }];
    await connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
    await eventually(() => expect(published.get(file.uri).diagnostics).toEqual([]));
  });
});
