/** Where in a program a node stands, as far as rewrites care. */
import type { Settings } from "../../styles/settings.js";
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { isShortDefinition, macroBaseName } from "../../syntax/queries.js";

export enum Site {
  None = 0,

  // These hold at any depth. Of the first two, only the innermost is set.
  InMacro = 1 << 0,
  InQuote = 1 << 1,
  /** Inside `T{…}`, or right of `where`. */
  InType = 1 << 2,
  InLet = 1 << 3,
  /** In `x[ … ]`, where `end` is a value. */
  InIndex = 1 << 4,
  /** In an `&&` or `||` that is a statement. */
  InShortCircuit = 1 << 5,
  Inherited = (1 << 6) - 1,

  /** In a definition or a macro call, with nothing but blocks in between. */
  Local = 1 << 6,
  /** In a `function`, with nothing in between but blocks other than `for`. */
  FunctionBody = 1 << 7,
  /** A macro's argument, or in a `begin` that is one. */
  MacroBlock = 1 << 8,

  // These hold for a child, and pass through only the few nodes that `siteOf` names.
  Statement = 1 << 9,
  /** No statement, but a `function` means the same here as a short definition: after `global`, or in parentheses. */
  Definable = 1 << 10,
  /** The whole of a macro's argument or of a `:(…)`, where its form is the likeliest to be looked at. */
  Argument = 1 << 11,
  /** Such an argument of `:` or `@static`, whose form is known to matter. */
  Literal = 1 << 12,
  /** The last argument of `@m a b`, which may be a definition in either form. */
  BareArgument = 1 << 13,
  /** The body of a `for` or `while`. */
  LoopBody = 1 << 14,
  /** The right side of a short definition. */
  ShortBody = 1 << 15,
  /** Right of `^`, where a literal integer has a meaning of its own. */
  Exponent = 1 << 16,
  /** The first factor of `(a)x`, which cannot be a block. */
  Coefficient = 1 << 17,
  /** Directly in `T{…}`. */
  TypeItem = 1 << 18,
  /** What an assignment assigns to, a definition defines or a docstring describes. */
  Signature = 1 << 19,
  /** The last part of a ternary. */
  LadderTail = 1 << 20,
  /** The body of a struct. */
  Fields = 1 << 21,
  /** Directly after `:` or `$`, which take only one name: `:@A.b` is not `:A.@b`. */
  AfterSigil = 1 << 22,
}

/** Whether no macro and no quote can see the code, so that only its meaning matters. */
const isUnobserved = (site: number): boolean => (site & (Site.InMacro | Site.InQuote)) === 0;

/** Whether rewrites may change the code: never in a quote, and in a macro call only if the user says so. */
export function isOpen(site: number, settings: Settings): boolean {
  return (site & Site.InQuote) === 0 && ((site & Site.InMacro) === 0 || settings.transform_syntax_in_macros);
}

/** A call that is made, not defined, and that no macro sees, unless the version rewrites it there on request. */
export function isPlainUse(site: number, settings: Settings, reachesMacros: boolean): boolean {
  return (site & Site.Signature) === 0 && (reachesMacros ? isOpen(site, settings) : isUnobserved(site));
}

/** Whether a rewrite that works within macros and quotes must spare the node, as it is all that one of them gets. */
export function isInspected(site: number, settings: Settings): boolean {
  return (site & (settings.transform_syntax_in_macros ? Site.Literal : Site.Argument)) !== 0;
}

export const inMacro = (site: number): number =>
  (site & Site.Inherited & ~Site.InQuote) | Site.InMacro | Site.Local;

function macroArgument({ kind, children }: SyntaxNode, index: number, site: number): number {
  // `@static` evaluates the condition of each `elseif`, but only the first of a ternary.
  const literal = macroBaseName(children[0]) === "static" ? Site.Literal : Site.None;
  const bare = kind === Kind.MacroCall && index === children.length - 1 ? Site.BareArgument : Site.None;
  return inMacro(site) | Site.Argument | Site.MacroBlock | literal | bare;
}

const inQuote = (site: number): number => (site & ~Site.InMacro) | Site.InQuote;

/** The site of a node's child. */
export function siteOf(parent: SyntaxNode, index: number, site: number): number {
  const inherited = site & Site.Inherited;
  const throughBlock = (inherited & ~Site.InIndex) | (site & (Site.Local | Site.FunctionBody));
  switch (parent.kind) {
    case Kind.Toplevel:
    case Kind.Statements:
    case Kind.Block:
      return throughBlock | (site & Site.MacroBlock) | Site.Statement;
    case Kind.Doc:
      return throughBlock | Site.Statement | Site.Signature;
    case Kind.Begin:
      return throughBlock | (site & Site.MacroBlock);
    case Kind.For:
      return (throughBlock & ~Site.FunctionBody) | Site.LoopBody;
    case Kind.While:
      return throughBlock | Site.LoopBody;
    case Kind.If:
    case Kind.ElseIf:
    case Kind.Else:
    case Kind.Try:
    case Kind.Catch:
    case Kind.Finally:
      return throughBlock;
    case Kind.Do:
      return index > 0 && parent.children[0].kind === Kind.ParenMacroCall
        ? inMacro(site)
        : site & (Site.Inherited | Site.Local | Site.FunctionBody);
    case Kind.Quote:
      return inQuote(throughBlock);
    case Kind.Quoted:
      return inQuote(inherited) | Site.AfterSigil | Site.Argument | Site.Literal;
    case Kind.Interpolation:
      return inherited | Site.AfterSigil;
    case Kind.Struct:
      return inherited | Site.Fields;
    case Kind.MacroCall:
    case Kind.ParenMacroCall:
      return index > 0 ? macroArgument(parent, index, site) : inherited | (site & Site.AfterSigil);
    case Kind.Let:
      return inherited | Site.InLet | (site & Site.FunctionBody);
    case Kind.Function:
    case Kind.Macro:
      return inherited | Site.Local | (index === 1 ? Site.Signature : Site.FunctionBody);
    case Kind.Assignment:
      if (index === 0) return inherited | Site.Signature;
      return isShortDefinition(parent) ? inherited | Site.Local | Site.ShortBody : inherited;
    case Kind.Where:
      return inherited | (index === 0 ? site & Site.Signature : Site.InType);
    case Kind.Declaration:
      return index === 0 ? inherited | (site & Site.Signature) : inherited;
    case Kind.Parens:
      return (
        inherited |
        (site & (Site.Signature | Site.Argument | Site.Literal | Site.Coefficient | Site.Exponent)) |
        Site.Definable
      );
    case Kind.ParenBlock:
    case Kind.Scope:
    case Kind.Return:
      return inherited | Site.Definable;
    // `"text" f(x, y = 1), g(x)` documents two methods.
    case Kind.Tuple:
    case Kind.BareTuple:
      return inherited | (site & Site.Signature);
    case Kind.Infix:
      return index === 2 && parent.children[1].kind === Kind.PowerOp ? inherited | Site.Exponent : inherited;
    case Kind.Juxtaposition:
      return index < parent.children.length - 1 ? inherited | Site.Coefficient : inherited;
    case Kind.Curly:
      return inherited | Site.InType | Site.TypeItem;
    case Kind.Ref:
    case Kind.Comprehension:
    case Kind.Hcat:
    case Kind.Vcat:
    case Kind.Ncat:
      return index > 0 && parent.children[0].kind !== Kind.LeftBracket ? inherited | Site.InIndex : inherited;
    case Kind.And:
    case Kind.Or:
      return site & Site.Statement ? inherited | Site.InShortCircuit : inherited;
    case Kind.Ternary:
      return index === 4 ? inherited | Site.LadderTail : inherited;
    default:
      return inherited;
  }
}
