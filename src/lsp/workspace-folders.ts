import type { InitializeParams, WorkspaceFoldersChangeEvent } from "vscode-languageserver";
import { pathOf } from "./subject.js";

/** The folders that are open in the editor. */
export class WorkspaceFolders {
  private uris: readonly string[] = [];

  initialize({ workspaceFolders, rootUri }: InitializeParams): void {
    this.uris = workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : [rootUri ?? ""];
  }

  change({ added, removed }: WorkspaceFoldersChangeEvent): void {
    // Clients differ in how they escape a URI, and in whether they end it in a slash.
    const gone = removed.map(({ uri }) => folderOf(uri));
    this.uris = [...this.uris.filter((uri) => !gone.includes(folderOf(uri))), ...added.map(({ uri }) => uri)];
  }

  /** Where the search for the config of an untitled buffer starts. */
  get first(): string {
    return this.uris.map(folderOf).find((folder) => folder !== undefined) ?? ".";
  }
}

function folderOf(uri: string): string | undefined {
  return pathOf(uri.replace(/\/$/, ""));
}
