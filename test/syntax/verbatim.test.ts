import { expect, test } from "vitest";
import { Kind, parse, type SyntaxNode } from "../../src/syntax/index.js";

/** The text, with `«` and `»` around each `Verbatim` node. */
function marked(text: string) {
  const { root, diagnostics } = parse(text);
  expect(diagnostics).toEqual([]);
  const frozen = (node: SyntaxNode): SyntaxNode[] =>
    node.kind === Kind.Verbatim ? [node] : node.children.flatMap(frozen);
  return frozen(root).reduceRight(
    (all, { start, end }) => `${all.slice(0, start)}«${all.slice(start, end)}»${all.slice(end)}`,
    text,
  );
}

test.each([
  "«h = p +%(q)»",
  "«h = p+ᵅq»",
  "«h = p+ᵅ(q)»",
  "h = «(@m p\n q)» + r",
  "«f((@m p for p in q))»",
  "«function (P){Q}(r) end»",
  "«h = typegroup»\nstruct P end",
  '«h = "p"\'»\n',
  "if p\n «h = [break\n]»\nend",
  "«h = [:]»",
  "«true(p)»",
  "«h = {p;; q}»",
  "«function @P.m(q) end»",
  "«h = p[q ? r : :]»",
  "«f(return :)»",
  "«let : end»",
  "«f(@m p -)»",
  "«[-\n for p in q]»",
  '«p in"$q"»',
  "«0x1p3.5»",
  "«p +\n<:Q where R»",
  "«p::\nbegin»",
  "«import .. +»",
  '«@doc "text"\nf(p) -q»',
  "«primitive type P\n-8 end»",
])("the spelling of %j is frozen", (text) => {
  expect(marked(text.replace(/[«»]/g, ""))).toBe(text);
});

test.each([
  "h = p +% (q)",
  "+%(p, q) = Base.:+%(p, q)",
  "h = p +ᵅ q",
  "(@m p q\n)",
  "(@m p; q)",
  "f(@m p\n + q)",
  "p[:] + p[ : ] + p[:, q]",
  "f(p || break\n)",
  "if p\n break\nelse\n q\nend",
  "p ? break : q",
  "p = true\n(q, r)",
  '@m"p"',
  "P{<:Q{R} where R}",
  "function f()\n typegroup\nend",
  "@eval typegroup\n    struct P end\nend",
])("that of %j is not", (text) => {
  expect(marked(text)).toBe(text);
});
