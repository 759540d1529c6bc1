/** Julia environments: a `Project.toml`, and the manifests beside it. */
import { type Peer, PEERS } from "../../../styles/compat/version.js";
import { isTable } from "../../config/keys.js";
import type { Table } from "../../config/toml.js";
import type { Finding } from "./clue.js";
import { allowedVersions, namedVersion } from "./versions.js";

const entryOf = (table: unknown, name: string): unknown => (isTable(table) ? table[name] : undefined);

/** A formatter that is only in the manifest came with another package, and says nothing about this one. */
export function toolsOfProject(project: Table): Peer[] {
  return (Object.keys(PEERS) as Peer[]).filter((tool) =>
    ["deps", "extras", "compat"].some((section) => entryOf(project[section], tool) !== undefined),
  );
}

export function readProject(project: Table): Finding[] {
  return toolsOfProject(project).map((tool) => {
    const entry = entryOf(project.compat, tool);
    const revision = entryOf(entryOf(project.sources, tool), "rev");
    return { tool, versions: typeof entry === "string" ? allowedVersions(entry) : namedVersion(revision) };
  });
}

export function readManifest(manifest: Table, tools: readonly Peer[]): Finding[] {
  return tools.flatMap((tool) => {
    // Before Julia 1.7, the packages stood at the top level.
    const entries = entryOf(manifest.deps ?? manifest, tool);
    return Array.isArray(entries) ? { tool, versions: namedVersion(entryOf(entries[0], "version")) } : [];
  });
}
