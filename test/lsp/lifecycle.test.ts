import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { commandLine } from "../cli/project.js";
import { startServer } from "./client.js";

describe("the process", () => {
  test.each([[[]], [["--stdio"]], [["--stdio", `--clientProcessId=${process.pid}`]]])(
    "starts with %j, and exits with 0 after a shutdown",
    async (args) => {
      const { initialized, connection, exited } = await startServer({}, { args });
      expect(initialized).toMatchObject({
        serverInfo: { name: "jlformat" },
        capabilities: {
          textDocumentSync: { change: 2 },
          documentFormattingProvider: true,
          documentRangeFormattingProvider: { rangesSupport: true },
        },
      });
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      expect(await exited).toBe(0);
    },
  );

  test("ends when the editor goes away", async () => {
    const { child, exited } = await startServer();
    child.stdin.end();
    expect(await exited).toBe(1);
  });

  test("explains itself, and refuses other transports", () => {
    const run = (word: string) => spawnSync(...commandLine(["lsp", word]), { encoding: "utf8" });
    expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("jlformat lsp") });
    expect(run("--node-ipc")).toMatchObject({ status: 2, stderr: expect.stringContaining('"--node-ipc"') });
  });

  test("is no part of what the command loads", () => {
    const hasServer = (name: string) => readFileSync(`dist/${name}.cjs`, "utf8").includes("textDocument/");
    expect(["jlformat", "cli", "lsp"].map(hasServer)).toEqual([false, false, true]);
  });
});

describe("messages out of turn", () => {
  test("before initialize, a request gets -32002 and a notification is dropped", async () => {
    const { open, connection, initialize } = await startServer({}, { initializes: false });
    const early = open("a.jl", "f( 1 )\n");
    await expect(early.edits()).rejects.toMatchObject({ code: -32002 });
    await expect(connection.sendRequest("shutdown")).rejects.toMatchObject({ code: -32002 });
    await initialize();
    expect(await early.edits()).toEqual([]);
    expect(await open("b.jl", "f( 1 )\n").format()).toBe("f(1)\n");
  });

  test("exit needs no initialize, and its status tells that there was no shutdown", async () => {
    const { connection, exited } = await startServer({}, { initializes: false });
    await connection.sendNotification("exit");
    expect(await exited).toBe(1);
  });

  test("a second initialize gets -32600, and changes nothing", async () => {
    const { open, initialize } = await startServer();
    await expect(initialize()).rejects.toMatchObject({ code: -32600 });
    expect(await open("a.jl", "f( 1 )\n").format()).toBe("f(1)\n");
  });

  test("after shutdown, every request gets -32600", async () => {
    const { open, connection, initialize, child, exited } = await startServer();
    const file = open("a.jl", "f( 1 )\n");
    await connection.sendRequest("shutdown");
    for (const request of [file.edits, initialize, () => connection.sendRequest("shutdown")])
      await expect(request()).rejects.toMatchObject({ code: -32600 });
    child.stdin.end();
    expect(await exited).toBe(0);
  });
});

describe("the server goes on working after", () => {
  const expectAlive = async ({ open }) => expect(await open("ok.jl", "f( 1 )\n").format()).toBe("f(1)\n");

  test("requests with wrong parameters", async () => {
    const server = await startServer();
    const textDocument = { uri: server.open("a.jl", "f( 1 )\n").uri };
    const wrong = [{}, { textDocument: null }, { textDocument, range: 1, ranges: [{}], options: "none" }];
    for (const method of ["formatting", "rangeFormatting", "rangesFormatting", "hover"]) {
      for (const params of wrong) {
        await Promise.allSettled([server.connection.sendRequest(`textDocument/${method}`, params)]);
      }
    }
    expect(await server.track(server.uriOf("never-opened.jl"), "").edits()).toEqual([]);
    await expectAlive(server);
  });

  test("notifications with wrong parameters", async () => {
    const server = await startServer();
    const textDocument = { uri: server.open("a.jl", "x").uri, version: 2 };
    const wrong = [{}, { textDocument, contentChanges: [{ range: {} }] }, { notebookDocument: {} }];
    for (const method of ["didChange", "didOpen", "didClose"]) {
      for (const params of wrong) {
        await server.connection.sendNotification(`textDocument/${method}`, params);
        await server.connection.sendNotification(`notebookDocument/${method}`, params);
      }
    }
    await server.connection.sendNotification("textDocument/didOpen", { textDocument: { uri: "untitled:1" } });
    expect(await server.open("b.jl", "f(").diagnostics()).toHaveLength(1);
    await expectAlive(server);
  });

  test("messages that are not JSON-RPC", async () => {
    const server = await startServer();
    for (const body of ["{not json", "null", "[]", '{"id":1}']) {
      server.child.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
    }
    await expectAlive(server);
  });

  test("code beyond the limits, which is reported once", async () => {
    const server = await startServer();
    const file = server.open("deep.jl", `${"(".repeat(50_000)}1${")".repeat(50_000)}`);
    expect([await file.edits(), await file.edits()]).toEqual([[], []]);
    expect(server.popUps).toEqual([expect.stringContaining("nested deeper")]);
    expect(await file.diagnostics()).toMatchObject([{ severity: 2 }]);
    await expectAlive(server);
  });
});
