/** The macros whose use of their arguments is known. Any other may give a meaning to the smallest detail. */
import type { SyntaxNode } from "../../syntax/node.js";

/** These take a function with a `return`. Others may not, as `@kernel` does not. */
const PASS_THROUGH =
  /^(?:(?:Base\.)?@(?:inline|noinline|generated|eval|doc|propagate_inbounds|assume_effects)|Core\.@doc)$/;

const TESTING =
  /^(?:(?:Test\.)?@(?:testset|inferred|test(?:_(?:throws|logs|warn|nowarn|broken|skip|deprecated))?)|@testitem|@safetestset)$/;

export const allowsReturns = (source: string, { start, end }: SyntaxNode): boolean =>
  PASS_THROUGH.test(source.slice(start, end));

/** Whether `f(x;)` and `f(x)` are all the same to the macro. */
export const onlyRunsCode = (source: string, name: SyntaxNode): boolean =>
  allowsReturns(source, name) || TESTING.test(source.slice(name.start, name.end));
