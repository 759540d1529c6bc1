/** Where a node stands, which decides what may happen to it. */
import { Kind } from "../../syntax/kind.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { isShortDefinition, isSignature, macroBaseName, macroPath } from "../../syntax/queries.js";

/** Who reads the code. Of `Quote` and `Macro`, only the innermost is set. */
export enum Scope {
  Open = 0,
  Quote = 1,
  Macro = 2,
  /** Somewhere inside a macro call that is not one of `PASS_THROUGH_MACROS`. */
  UnknownMacro = 4,
  /** Somewhere inside a quote, or a macro call that is in neither `PASS_THROUGH_MACROS` nor `TEST_MACROS`. */
  Inspected = 8,
}

/** What the parent does with a node. */
export enum Role {
  Value,
  /** In a list, where `a = b` is a keyword or a binding. */
  Item,
  /** It declares a method, so that it only looks like a call. */
  Signature,
  /** The whole of a macro's argument, where its form is the likeliest to be looked at. */
  Argument,
  /** The whole of a `:(…)` or of an argument of `@static`, whose form is known to matter. */
  Literal,
  /** Right of `^`. */
  Exponent,
  /** A statement whose value nothing reads. */
  Discarded,
  /** Directly in a struct. */
  Field,
  /** A string in a struct with something after it: the docstring of a field. */
  FieldDocstring,
  /** The `Block` of a function or macro. */
  FunctionBody,
  DoBody,
  StructBody,
  /** The `Block` of a loop or module, whose last value is not its result. */
  DiscardedBody,
}

/** Julia's own macros that leave a function's body as it is. */
const PASS_THROUGH_MACROS =
  /^(?:(?:Base\.)?(?:inline|noinline|generated|eval|doc|propagate_inbounds|assume_effects)|Core\.doc)$/;

/** Macros that run the code of a test. */
const TEST_MACROS =
  /^(?:(?:Test\.)?(?:testset|inferred|test(?:_(?:throws|logs|warn|nowarn|broken|skip|deprecated))?)|testitem|safetestset)$/;

function macroScope(call: SyntaxNode, outer: Scope): Scope {
  const path = macroPath(call);
  const scope = Scope.Macro | (outer & (Scope.UnknownMacro | Scope.Inspected));
  if (PASS_THROUGH_MACROS.test(path)) return scope;
  return scope | Scope.UnknownMacro | (TEST_MACROS.test(path) ? Scope.Open : Scope.Inspected);
}

export function scopeInside(node: SyntaxNode, outer: Scope): Scope {
  switch (node.kind) {
    case Kind.Quote:
    case Kind.Quoted:
      return Scope.Quote | Scope.Inspected | (outer & Scope.UnknownMacro);
    case Kind.MacroCall:
    case Kind.ParenMacroCall:
      return macroScope(node, outer);
    case Kind.Do:
      return node.children[0].kind === Kind.ParenMacroCall ? macroScope(node.children[0], outer) : outer;
    default:
      return outer;
  }
}

export function roleOfChild(parent: SyntaxNode, index: number, parentRole: Role): Role {
  switch (parent.kind) {
    case Kind.Call:
    case Kind.DotCall:
    case Kind.Curly:
    case Kind.Ref:
    case Kind.Vect:
    case Kind.Braces:
    case Kind.Parameters:
    case Kind.Bindings:
      return Role.Item;
    // `"text" f(x, y = 1), g(x)` documents two methods.
    case Kind.Tuple:
    case Kind.BareTuple:
      if (parentRole === Role.Signature && isSignature(parent.children[index])) return Role.Signature;
      return parent.kind === Kind.Tuple ? Role.Item : Role.Value;
    case Kind.MacroCall:
    case Kind.ParenMacroCall:
      return macroBaseName(parent.children[0]) === "static" ? Role.Literal : Role.Argument;
    case Kind.Quoted:
      return Role.Literal;
    case Kind.Infix:
      return index === 2 && parent.children[1].kind === Kind.PowerOp ? Role.Exponent : Role.Value;
    case Kind.Assignment:
      return index === 0 && isShortDefinition(parent) ? Role.Signature : Role.Value;
    case Kind.Where:
    case Kind.Declaration:
      return index === 0 && parentRole === Role.Signature ? Role.Signature : Role.Value;
    // `"text" f(x, y = 1)` documents a method and calls nothing.
    case Kind.Doc:
      return Role.Signature;
    case Kind.Function:
    case Kind.Macro:
      return index === 1 ? Role.Signature : Role.FunctionBody;
    case Kind.Do:
      return index === 3 ? Role.DoBody : Role.Value;
    case Kind.Struct:
      return Role.StructBody;
    case Kind.For:
    case Kind.While:
    case Kind.Module:
      return Role.DiscardedBody;
    default:
      return Role.Value;
  }
}
