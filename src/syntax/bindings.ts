/** Where a file gives its own meaning to one of Julia's names that a rewrite would put in or take out. */
import { isExpression, isMacroCall, Kind } from "./kind.js";
import { lastChild, type SyntaxNode } from "./node.js";
import {
  expressionsOf,
  firstToken,
  isOperatorCall,
  isPlainAssignment,
  isShortDefinition,
  lastToken,
  macroBaseName,
  withoutParens,
} from "./queries.js";
import { firstEndingAfter, outermost } from "./regions.js";

const WATCHED = ["Any", "nothing", "!", "|>"] as const;

export type WatchedName = (typeof WATCHED)[number];

class Search {
  /** The functions, modules and files in which each name is bound. */
  readonly scopes = new Map<string, SyntaxNode[]>();

  constructor(private readonly root: SyntaxNode) {}

  private add(name: string, scope: SyntaxNode): void {
    if (!(WATCHED as readonly string[]).includes(name)) return;
    const scopes = this.scopes.get(name) ?? [];
    if (scopes.at(-1) !== scope) scopes.push(scope);
    this.scopes.set(name, scopes);
  }

  /** The names in `x`, `x::T = 1`, `(a, b...)`, `T{A} <: S` and the like. */
  private pattern(node: SyntaxNode, scope: SyntaxNode): void {
    switch (node.kind) {
      case Kind.Identifier:
      case Kind.Operator:
        return this.add(node.text, scope);
      case Kind.Var:
        return this.add(lastChild(node).children[1].text, scope);
      case Kind.Assignment:
      case Kind.Declaration:
      case Kind.Splat:
      case Kind.Curly:
      case Kind.Comparison:
      case Kind.Where:
        return this.pattern(node.children[0], scope);
      case Kind.Parens:
      case Kind.ParenBlock:
      case Kind.Tuple:
      case Kind.BareTuple:
      case Kind.Braces:
      case Kind.Parameters:
      case Kind.Bindings:
      case Kind.Outer:
      case Kind.Scope:
        for (const part of node.children) this.pattern(part, scope);
        return;
      // `@nospecialize(x)`
      case Kind.MacroCall:
      case Kind.ParenMacroCall:
        for (const part of node.children.slice(1)) this.pattern(part, scope);
    }
  }

  /** A definition binds its name around it, and its parameters inside. */
  private signature(given: SyntaxNode, definition: SyntaxNode, outer: SyntaxNode): void {
    const node = withoutParens(given);
    if (node.kind === Kind.Where) this.pattern(node.children[2], definition);
    if (node.kind === Kind.Where || (node.kind === Kind.Declaration && given.kind !== Kind.Parens))
      return this.signature(node.children[0], definition, outer);
    if (node.kind === Kind.Call) {
      const callee = withoutParens(node.children[0]);
      // A method of `Base.:|>` holds everywhere.
      if (callee.kind === Kind.Dot) this.add(operatorIn(lastChild(callee)), this.root);
      else this.pattern(callee, callee.kind === Kind.Declaration ? definition : outer);
      for (const parameter of node.children.slice(1)) this.pattern(parameter, definition);
    } else if (isOperatorCall(node)) {
      for (const part of node.children) {
        if (isExpression(part.kind)) this.pattern(part, definition);
        else this.add(part.text, outer);
      }
    } else {
      this.pattern(node, node.children.length === 0 ? outer : definition);
    }
  }

  private imports(node: SyntaxNode, scope: SyntaxNode): void {
    for (const path of expressionsOf(node)) {
      const source = firstToken(node.children[2]?.kind === Kind.Colon ? node.children[1] : path).text;
      if (path.kind === Kind.As || (source !== "Base" && source !== "Core"))
        this.add(lastToken(path).text, scope);
    }
  }

  /** Notes what the node itself binds, and returns the scope of its children. */
  private enter(node: SyntaxNode, scope: SyntaxNode, module: SyntaxNode): SyntaxNode {
    const { kind, children } = node;
    switch (kind) {
      case Kind.Function:
        this.signature(children[1], node, scope);
        return node;
      case Kind.Macro:
        this.signature(children[1], node, node);
        return node;
      case Kind.Assignment:
        if (isShortDefinition(node)) {
          this.signature(children[0], node, scope);
          return node;
        }
        if (isPlainAssignment(node)) this.pattern(children[0], scope);
        return scope;
      case Kind.Lambda:
        this.pattern(children[0], node);
        return node;
      case Kind.Do:
        this.pattern(children[2], node);
        return scope;
      case Kind.Iteration:
      case Kind.Bindings:
        this.pattern(kind === Kind.Bindings ? node : children[0], scope);
        return scope;
      case Kind.Catch:
        this.pattern(children[1], scope);
        return scope;
      case Kind.Scope:
        this.pattern(node, children[0].text === "global" ? module : scope);
        return scope;
      case Kind.Struct:
      case Kind.Abstract:
      case Kind.Primitive: {
        const [header] = expressionsOf(node);
        const name = header.kind === Kind.Comparison ? header.children[0] : header;
        this.pattern(name, scope);
        if (name.kind === Kind.Curly) for (const part of name.children.slice(1)) this.pattern(part, node);
        return scope;
      }
      case Kind.Module:
        this.pattern(children[1], scope);
        // `Any` and `nothing` come from `Core`, but `!` from `Base`.
        if (children[0].text === "baremodule") this.add("!", node);
        return node;
      case Kind.Import:
        this.imports(node, scope);
        return scope;
      default:
        if (isMacroCall(kind) && macroBaseName(children[0]) === "enum") {
          for (const part of children) for (const member of membersOf(part)) this.pattern(member, scope);
        }
        return scope;
    }
  }

  visit(node: SyntaxNode, scope: SyntaxNode, module: SyntaxNode): void {
    const inner = this.enter(node, scope, module);
    for (const child of node.children) {
      if (child.children.length > 0) this.visit(child, inner, node.kind === Kind.Module ? node : module);
    }
  }
}

/** The `|>` of `:|>` and `:(|>)`. */
const operatorIn = (node: SyntaxNode): string =>
  withoutParens(node.kind === Kind.Quoted ? lastChild(node) : node).text;

const membersOf = (argument: SyntaxNode): readonly SyntaxNode[] =>
  argument.kind === Kind.Begin ? argument.children[1].children : [argument];

const searches = new WeakMap<SyntaxNode, Search>();

function scopesIn(root: SyntaxNode): ReadonlyMap<string, readonly SyntaxNode[]> {
  let search = searches.get(root);
  if (!search) {
    searches.set(root, (search = new Search(root)));
    search.visit(root, root, root);
    for (const [name, scopes] of search.scopes) search.scopes.set(name, outermost(scopes));
  }
  return search.scopes;
}

/**
 * Whether the name may not be Julia's own at an offset. It errs on the side of yes: a `let` or a loop
 * counts for all of the function or module around it. What other files bind is out of sight.
 */
export function isRebound(root: SyntaxNode, name: WatchedName, offset: number): boolean {
  const scopes = scopesIn(root).get(name) ?? [];
  return scopes[firstEndingAfter(scopes, offset)]?.start <= offset;
}

/** Whether a part of a file binds one of the names for more than a function, and so bears on the other parts. */
export function rebindsAnyName(root: SyntaxNode): boolean {
  return [...scopesIn(root).values()]
    .flat()
    .some(({ kind }) => kind === Kind.Toplevel || kind === Kind.Module);
}
