/** Where in a program a node stands, as far as rewrites care. */
import type { Settings } from "../../styles/settings.js";
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { isShortDefinition } from "../../syntax/queries.js";

export enum Site {
  None = 0,

  // These hold at any depth. Of the first two, only the innermost is set.
  InMacro = 1,
  InQuote = 2,
  /** Inside `T{…}`, or right of `where`. */
  InType = 4,
  InLet = 8,
  /** In `x[ … ]`, where `end` is a value. */
  InIndex = 16,
  /** In an `&&` or `||` that is a statement. */
  InShortCircuit = 32,
  Inherited = 63,

  /** In a definition or a macro call, with nothing but blocks in between. */
  Local = 64,

  // These hold for a child, and pass through only the few nodes that `siteOf` names.
  Statement = 128,
  /** The call that a definition defines or a docstring describes. */
  Signature = 256,
  /** The last part of a ternary. */
  LadderTail = 512,
  /** The body of a struct. */
  Fields = 1024,
  /** Directly after `:` or `$`, which take only one name: `:@A.b` is not `:A.@b`. */
  AfterSigil = 2048,
}

/** Whether no macro and no quote can see the code, so that only its meaning matters. */
const isUnobserved = (site: number): boolean => (site & (Site.InMacro | Site.InQuote)) === 0;

/** Whether rewrites may change the code: never in a quote, and in a macro call only if the user says so. */
export function isOpen(site: number, settings: Settings): boolean {
  return (site & Site.InQuote) === 0 && ((site & Site.InMacro) === 0 || settings.transform_syntax_in_macros);
}

/** A call that is made, not defined, and that no macro sees. */
export const isPlainUse = (site: number): boolean => isUnobserved(site) && (site & Site.Signature) === 0;

export const inMacro = (site: number): number =>
  (site & Site.Inherited & ~Site.InQuote) | Site.InMacro | Site.Local;

const inQuote = (site: number): number => (site & ~Site.InMacro) | Site.InQuote;

/** The site of a node's child. */
export function siteOf(parent: SyntaxNode, index: number, site: number): number {
  const inherited = site & Site.Inherited;
  const throughBlock = (inherited & ~Site.InIndex) | (site & Site.Local);
  switch (parent.kind) {
    case Kind.Toplevel:
    case Kind.Statements:
    case Kind.Block:
      return throughBlock | Site.Statement;
    case Kind.Doc:
      return throughBlock | Site.Statement | Site.Signature;
    case Kind.Begin:
    case Kind.If:
    case Kind.ElseIf:
    case Kind.Else:
    case Kind.For:
    case Kind.While:
    case Kind.Try:
    case Kind.Catch:
    case Kind.Finally:
      return throughBlock;
    case Kind.Do:
      return index > 0 && parent.children[0].kind === Kind.ParenMacroCall
        ? inMacro(site)
        : site & (Site.Inherited | Site.Local);
    case Kind.Quote:
      return inQuote(throughBlock);
    case Kind.Quoted:
      return inQuote(inherited) | Site.AfterSigil;
    case Kind.Interpolation:
      return inherited | Site.AfterSigil;
    case Kind.Struct:
      return inherited | Site.Fields;
    case Kind.MacroCall:
    case Kind.ParenMacroCall:
      return index > 0 ? inMacro(site) : inherited | (site & Site.AfterSigil);
    case Kind.Let:
      return inherited | Site.InLet;
    case Kind.Function:
    case Kind.Macro:
      return inherited | Site.Local | (index === 1 ? Site.Signature : 0);
    case Kind.Assignment:
      return isShortDefinition(parent) ? inherited | (index === 0 ? Site.Signature : Site.Local) : inherited;
    case Kind.Where:
      return inherited | (index === 0 ? site & Site.Signature : Site.InType);
    case Kind.Declaration:
      return index === 0 ? inherited | (site & Site.Signature) : inherited;
    case Kind.Parens:
      return inherited | (site & Site.Signature);
    case Kind.Curly:
      return inherited | Site.InType;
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
