/** The calls in Julia code that install or run a formatter. */
import { Kind } from "../../../syntax/kind.js";
import type { SyntaxNode } from "../../../syntax/node.js";
import { parse } from "../../../syntax/tree.js";
import { type Finding, toolNamed, usableSettings } from "./clue.js";
import { readFlags } from "./flags.js";
import {
  type CallArguments,
  Constants,
  isCall,
  namesOf,
  nodesOf,
  type ScriptContext,
} from "./julia-values.js";
import { namedVersion } from "./versions.js";

const INSTALLERS = ["add", "pin", "develop", "PackageSpec"];

/** `JuliaFormatter@1.0.62`, as the Pkg prompt and pre-commit write it. */
export function readRequirement(word: string): Finding[] {
  const [name, version] = word.split(/[@#]/);
  const tool = toolNamed(name);
  return tool ? [{ tool, versions: namedVersion(version) }] : [];
}

function readPackage(keywords: CallArguments["keywords"], fallbackName?: unknown): Finding[] {
  const tool = toolNamed(keywords.get("name") ?? keywords.get("url") ?? fallbackName);
  return tool ? [{ tool, versions: namedVersion(keywords.get("version") ?? keywords.get("rev")) }] : [];
}

/** `add("A")`, `add(["A", "B"])`, `add(name="A", version="1")` and `add([(name="A", version="1")])`. */
function readInstallation({ positional, keywords }: CallArguments, constants: Constants): Finding[] {
  const packages = [constants.valueOf(positional[0])].flat();
  return packages.flatMap((given) =>
    given instanceof Map ? readPackage(given) : readPackage(keywords, given),
  );
}

/** A script that finds its files by itself names the folders in its calls of `walkdir`. */
function readFormatCall(
  call: SyntaxNode,
  walks: readonly SyntaxNode[],
  constants: Constants,
  code: string,
): Finding {
  const { positional, keywords } = constants.argumentsOf(call);
  const walked = walks.map((walk) => constants.valueOf(constants.argumentsOf(walk).positional[0]));
  const paths = [constants.valueOf(positional[0]) ?? (walks.length > 0 ? walked : undefined)].flat(3);
  // Such a script formats Markdown only if it looks for it.
  const skipsMarkdown = walks.length > 0 && !/md\b/.test(code);
  const given = [...keywords].filter(([name]) => !(skipsMarkdown && name === "format_markdown"));
  const run = {
    settings: usableSettings([["style", constants.valueOf(positional[1])], ...given]),
    paths: paths.every((path) => typeof path === "string") ? paths : undefined,
  };
  return { tool: "JuliaFormatter", run };
}

/** `words` are the script's `ARGS`, where they are known. */
export function readJulia(code: string, context: ScriptContext, words: readonly string[] = []): Finding[] {
  const { root } = parse(code);
  const constants = new Constants(root, context);
  const nodes = [...nodesOf(root)];
  const imported = nodes.flatMap((node) => (node.kind === Kind.ImportPath ? node.children[0].text : []));
  const walks = nodes.filter((node) => isCall(node) && node.children[0].text === "walkdir");

  function readCall(call: SyntaxNode): Finding[] {
    const names = namesOf(call.children[0]);
    const name = names.at(-1) as string;
    const owner = names.length > 1 ? toolNamed(names[0]) : imported.map(toolNamed).find(Boolean);
    if (INSTALLERS.includes(name)) return readInstallation(constants.argumentsOf(call), constants);
    if (!owner) return [];
    if (name === "main" && names.length > 1) {
      const given = constants.valueOf(constants.argumentsOf(call).positional[0]);
      const unknown = "$ARGS";
      return [readFlags(owner, Array.isArray(given) ? given.map((word) => String(word ?? unknown)) : words)];
    }
    if (name !== "format" && name !== "format_file") return [];
    if (owner === "Runic") return [readFlags(owner, [])];
    return [readFormatCall(call, walks, constants, code)];
  }

  return nodes.flatMap((node) => {
    if (isCall(node)) return readCall(node);
    if (node.kind !== Kind.StringMacro || node.children[0].text !== "pkg") return [];
    return String(constants.valueOf(node))
      .split(/[\s,;]+/)
      .flatMap(readRequirement);
  });
}
