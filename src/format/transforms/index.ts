/** Applies the rewrites that the settings ask for, bottom-up. `verify/` says what each may change. */
import type { Settings } from "../../styles/settings.js";
import { isRebound } from "../../syntax/bindings.js";
import { isStringForm, Kind } from "../../syntax/kind.js";
import { MAX_NESTING } from "../../syntax/limits.js";
import { branch, type SyntaxNode } from "../../syntax/node.js";
import { isShortDefinition } from "../../syntax/queries.js";
import { Alternatives } from "./alternatives.js";
import { addReturn, returnNothing, returnsBeforeCommas } from "./explicit-return.js";
import { completeFloat } from "./floats.js";
import { normaliseIteration } from "./for-in.js";
import { importsToUsing, importToUsing } from "./import-to-using.js";
import { separateKeywords } from "./keyword-semicolon.js";
import { shorten, soleValueOf } from "./long-to-short.js";
import { moveAtSign } from "./macro-names.js";
import { pipesToCalls } from "./pipes.js";
import { parenthesiseRangeOperands } from "./range-operands.js";
import { shortCircuitsToIf } from "./short-circuit-to-if.js";
import { canLengthen, lengthen, lengthensAt } from "./short-to-long.js";
import { joinSign } from "./signed-numbers.js";
import { inMacro, isInspected, isOpen, isPlainUse, Site, siteOf } from "./site.js";
import { canBecomeIf, ternaryToIf } from "./ternary-to-if.js";
import { annotateFields } from "./untyped-fields.js";
import { surroundTypeParameters } from "./where-braces.js";

export interface Transformed {
  readonly root: SyntaxNode;
  readonly alternatives: Alternatives;
}

class Transformer {
  readonly alternatives = new Alternatives();
  /** Found on first need, since few files have a bare `return`. */
  private keptReturns: ReadonlySet<SyntaxNode> | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly root: SyntaxNode,
  ) {}

  visit(node: SyntaxNode, site: number, depth: number): SyntaxNode {
    const { children } = node;
    let changed: SyntaxNode[] | null = null;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      let result: SyntaxNode;
      if (child.kind === Kind.Float) result = completeFloat(child, this.settings.trailing_zero);
      // These are copied from the source, a string's interpolations included.
      else if (child.children.length === 0 || isStringForm(child.kind) || child.kind === Kind.Verbatim)
        continue;
      else result = this.visit(child, siteOf(node, i, site), depth + 1);
      if (result !== child) (changed ??= children.slice())[i] = result;
    }
    const rebuilt = changed === null ? node : branch(node.kind, changed);
    // Many rewrites add a level, and the output must stay within the limit too.
    const room = MAX_NESTING - depth - node.height;
    return room > 0 ? this.rewrite(rebuilt, site, room) : rebuilt;
  }

  private rewrite(node: SyntaxNode, site: number, room: number): SyntaxNode {
    const { settings, root } = this;
    const { quirks } = settings;
    switch (node.kind) {
      case Kind.Call:
      case Kind.DotCall:
        return settings.separate_kwargs_with_semicolon ? this.rewriteCall(node, site) : node;
      case Kind.Infix:
        return settings.pipe_to_function_call && isPlainUse(site, settings, quirks.rewritesPipesInMacros)
          ? pipesToCalls(node, room, root, quirks)
          : node;
      case Kind.Prefix:
        return quirks.tightensUnaryOperators && isOpen(site, settings) && !(site & Site.Exponent)
          ? joinSign(node)
          : node;
      case Kind.Range:
        return parenthesiseRangeOperands(node, settings);
      case Kind.MacroName:
        return site & Site.AfterSigil ? node : moveAtSign(node, quirks);
      case Kind.Iteration:
        return normaliseIteration(node, settings);
      case Kind.Where: {
        const isInType = site & (quirks.nestedWhereGetsBraces ? Site.TypeItem : Site.InType);
        return settings.surround_whereop_typeparameters && !isInType ? surroundTypeParameters(node) : node;
      }
      case Kind.Struct:
        return settings.annotate_untyped_fields_with_any && isOpen(site, settings)
          ? annotateFields(node, root, quirks)
          : node;
      case Kind.Return:
        return settings.layout.bareReturn === "nothing" && node.children.length === 1
          ? this.rewriteBareReturn(node, site)
          : node;
      case Kind.Ternary:
        return this.rewriteTernary(node, site);
      case Kind.Assignment:
        return lengthensAt(site, settings) ? this.rewriteAssignment(node, site) : node;
      case Kind.Function:
        return this.rewriteFunction(this.withReturn(node, site), site);
      case Kind.Macro:
        return this.withReturn(node, site);
      case Kind.Do:
        return this.withReturn(node, node.children[0].kind === Kind.ParenMacroCall ? inMacro(site) : site);
      case Kind.Import:
        return settings.import_to_using && isOpen(site, settings) && !this.isSparedArgument(site)
          ? importToUsing(node)
          : node;
      case Kind.Toplevel:
      case Kind.Block:
        return isOpen(site, settings) ? this.rewriteStatements(node, site) : node;
      default:
        return node;
    }
  }

  /** The versions that rewrite calls in macros stop at those that are a macro's whole argument. */
  private isSparedArgument(site: number): boolean {
    return this.settings.quirks.separatesKeywordsInMacros && (site & Site.Argument) !== 0;
  }

  private rewriteCall(node: SyntaxNode, site: number): SyntaxNode {
    const { settings } = this;
    if (!isPlainUse(site, settings, settings.quirks.separatesKeywordsInMacros) || this.isSparedArgument(site))
      return node;
    if (node.kind === Kind.DotCall && settings.quirks.broadcastCallsGetNoSemicolon) return node;
    if (site & Site.ShortBody && settings.quirks.shortDefinitionsGetNoSemicolon) return node;
    return separateKeywords(node, settings);
  }

  private withReturn(node: SyntaxNode, site: number): SyntaxNode {
    return this.settings.always_use_return && isOpen(site, this.settings)
      ? addReturn(node, this.settings.quirks)
      : node;
  }

  private rewriteBareReturn(node: SyntaxNode, site: number): SyntaxNode {
    if (isInspected(site, this.settings) || isRebound(this.root, "nothing", node.start)) return node;
    this.keptReturns ??= returnsBeforeCommas(this.root);
    return this.keptReturns.has(node.children[0]) ? node : returnNothing(node);
  }

  private rewriteStatements(node: SyntaxNode, site: number): SyntaxNode {
    const { settings } = this;
    const statements = settings.import_to_using ? importsToUsing(node) : node;
    if (!settings.short_circuit_to_if || site & (Site.InShortCircuit | Site.Fields)) return statements;
    // A file's last statement is the value of `include`.
    const isLastRead =
      node.kind === Kind.Block
        ? !(site & Site.LoopBody && settings.quirks.loopsEndInIf)
        : settings.whole_file;
    return shortCircuitsToIf(statements, isLastRead, this.root);
  }

  private rewriteTernary(node: SyntaxNode, site: number): SyntaxNode {
    const isLadder = this.settings.layout.ternaryLadder === "if" && node.children[4].kind === Kind.Ternary;
    if (!(isLadder || this.settings.conditional_to_if) || site & Site.LadderTail) return node;
    if (isInspected(site, this.settings) || site & Site.Coefficient) return node;
    if (!canBecomeIf(node, (site & Site.InIndex) !== 0)) return node;
    if (!isLadder) this.alternatives.offer(node, () => ternaryToIf(node));
    else if (this.settings.quirks.laddersBecomeIfLast)
      this.alternatives.require(node, () => ternaryToIf(node));
    else return ternaryToIf(node);
    return node;
  }

  private rewriteAssignment(node: SyntaxNode, site: number): SyntaxNode {
    const { settings } = this;
    if (!isOpen(site, settings) || !isShortDefinition(node) || !canLengthen(node, settings)) return node;
    const long = (): SyntaxNode => this.withReturn(lengthen(node), site);
    if (settings.force_long_function_def) return long();
    this.alternatives.offer(node, long);
    return node;
  }

  private rewriteFunction(node: SyntaxNode, site: number): SyntaxNode {
    const { settings } = this;
    if (!settings.long_to_short_function_def || settings.force_long_function_def) return node;
    if (settings.quirks.documentedFunctionsStayLong && site & (Site.Signature | Site.MacroBlock)) return node;
    const value =
      site & (Site.Statement | Site.BareArgument) && isOpen(site, settings) ? soleValueOf(node) : undefined;
    if (value) this.alternatives.offer(node, () => shorten(node, value));
    return node;
  }
}

export function applyTransforms(root: SyntaxNode, settings: Settings): Transformed {
  const transformer = new Transformer(settings, root);
  return { root: transformer.visit(root, Site.None, 0), alternatives: transformer.alternatives };
}
