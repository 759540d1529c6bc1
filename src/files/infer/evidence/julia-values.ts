/** Reads the constants in a script from its syntax tree. Nothing is run, so most expressions have no value. */
import { posix } from "node:path";
import { Kind } from "../../../syntax/kind.js";
import { lastChild, type SyntaxNode } from "../../../syntax/node.js";
import { expressionsOf, isPlainAssignment, macroPath } from "../../../syntax/queries.js";
import type { Variables } from "./clue.js";

export interface ScriptContext {
  readonly variables: Variables;
  /** What `@__DIR__` is, from the top of the project. */
  readonly folder?: string;
}

export interface CallArguments {
  readonly positional: readonly SyntaxNode[];
  readonly keywords: ReadonlyMap<string, unknown>;
}

/** Ends `a = b; b = a`, and definitions that double at each step. */
const MAX_STEPS = 10_000;
const MAX_DEPTH = 50;

export function* nodesOf(root: SyntaxNode): Generator<SyntaxNode> {
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop() as SyntaxNode;
    yield node;
    for (const child of node.children.toReversed()) stack.push(child);
  }
}

/** `Pkg.Apps.add` as its three names. */
export function namesOf(node: SyntaxNode): string[] {
  return node.kind === Kind.Dot ? expressionsOf(node).flatMap(namesOf) : [node.text];
}

export const isCall = (node: SyntaxNode): boolean => node.kind === Kind.Call || node.kind === Kind.DotCall;

export class Constants {
  /** Null for a name that is given several values. */
  private readonly definitions = new Map<string, SyntaxNode | null>();
  private steps = 0;
  private depth = 0;

  constructor(
    root: SyntaxNode,
    private readonly context: ScriptContext,
  ) {
    const keywordArguments = new Set<SyntaxNode>();
    for (const node of nodesOf(root)) {
      if (isCall(node) || node.kind === Kind.Parameters || node.kind === Kind.Tuple)
        for (const child of node.children) keywordArguments.add(child);
      // A loop's variable stands for all of its values, which suits `for d in dirs; format(d); end`.
      if (node.kind === Kind.Iteration || (isPlainAssignment(node) && !keywordArguments.has(node))) {
        const name = node.children[0].text;
        this.definitions.set(name, this.definitions.has(name) ? null : lastChild(node));
      } else if (isCall(node) && node.children[0].text.endsWith("!")) {
        this.definitions.set(expressionsOf(node).at(1)?.text ?? "", null);
      }
    }
  }

  /** Text, a number, a boolean, null, a list or a map of keywords. Undefined if it is not a constant. */
  valueOf(node: SyntaxNode | undefined): unknown {
    if (!node || ++this.steps > MAX_STEPS || this.depth > MAX_DEPTH) return undefined;
    this.depth++;
    const value = this.read(node);
    this.depth--;
    return value;
  }

  argumentsOf(call: SyntaxNode): CallArguments {
    return this.split(expressionsOf(call).slice(1));
  }

  private split(items: readonly SyntaxNode[]): CallArguments {
    const positional: SyntaxNode[] = [];
    const keywords = new Map<string, unknown>();
    const add = (item: SyntaxNode, isPastSemicolon: boolean): void => {
      const [first] = item.children;
      const spread = item.kind === Kind.Splat ? this.valueOf(first) : undefined;
      if (item.kind === Kind.Parameters) for (const inner of expressionsOf(item)) add(inner, true);
      else if (isPlainAssignment(item)) keywords.set(first.text, this.valueOf(lastChild(item)));
      else if (item.children[1]?.kind === Kind.PairOp && first.kind === Kind.Quoted)
        keywords.set(lastChild(first).text, this.valueOf(lastChild(item)));
      else if (spread instanceof Map) for (const [name, value] of spread) keywords.set(name, value);
      else if (isPastSemicolon) keywords.set(item.text, this.valueOf(item));
      else positional.push(item);
    };
    for (const item of items) add(item, false);
    return { positional, keywords };
  }

  private read(node: SyntaxNode): unknown {
    switch (node.kind) {
      case Kind.Bool:
        return node.text === "true";
      case Kind.Integer:
        return Number(node.text.replaceAll("_", ""));
      case Kind.Identifier:
        return node.text === "nothing" ? null : this.valueOf(this.definitions.get(node.text) ?? undefined);
      case Kind.String:
        return this.joined(node.children.slice(1, -1))?.join("");
      case Kind.StringText:
        return node.text;
      case Kind.StringMacro:
      case Kind.Interpolation:
      case Kind.Parens:
        return this.valueOf(expressionsOf(node).at(-1));
      case Kind.Vect:
      case Kind.Tuple: {
        const { positional, keywords } = this.split(expressionsOf(node));
        return keywords.size > 0 ? keywords : positional.map((item) => this.valueOf(item));
      }
      case Kind.Ref:
        return this.environmentVariable(expressionsOf(node));
      case Kind.MacroCall:
      case Kind.ParenMacroCall:
        return macroPath(node).endsWith("__DIR__") ? this.context.folder : undefined;
      case Kind.Call:
        return this.resultOf(node);
      default:
        return undefined;
    }
  }

  private resultOf(call: SyntaxNode): unknown {
    const name = namesOf(call.children[0]).at(-1) as string;
    const { positional, keywords } = this.argumentsOf(call);
    if (name.endsWith("Style")) return name.slice(0, -"Style".length).toLowerCase();
    if (name === "Dict") return keywords;
    if (name === "get") return this.environmentVariable(positional) ?? this.valueOf(positional[2]);
    const texts = this.joined(positional);
    if (!texts) return undefined;
    if (name === "dirname") return posix.join(...texts, "..");
    return /^(joinpath|abspath|normpath|pwd|VersionNumber)$/.test(name) ? posix.join(...texts) : undefined;
  }

  private environmentVariable([table, key]: readonly SyntaxNode[]): string | undefined {
    return table?.text === "ENV" ? this.context.variables.get(String(this.valueOf(key))) : undefined;
  }

  private joined(nodes: readonly SyntaxNode[]): string[] | undefined {
    const values = nodes.map((node) => this.valueOf(node));
    return values.every((value) => typeof value === "string") ? values : undefined;
  }
}
