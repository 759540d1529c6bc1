// Prettier's documents as jlformat's, builder by builder: `render(fromPrettier(doc))` prints what Prettier does.
import * as d from "jlformat/doc";
import { util } from "prettier";

const unpropagatedHardline = d.isolated(d.hardline);
const unpropagatedLiteralline = d.isolated(d.literalline);

/** Prettier measures emoji in its own way, and does not count a newline in a string as a line break. */
const fromString = (text) => (/[^ -~]/.test(text) ? d.raw(text, util.getStringWidth(text)) : text);

function fromLine({ literal, hard, soft }) {
  if (literal) return unpropagatedLiteralline;
  if (hard) return unpropagatedHardline;
  return soft ? d.softline : d.looseLine;
}

export function fromAlign(by, contents) {
  if (!by) return contents;
  if (typeof by === "string") return d.prefix(by, contents);
  if (by.type === "root") return d.markRoot(contents);
  if (by === -Infinity) return d.atRoot(contents);
  return by < 0 ? d.dedent(contents) : d.nest(by, contents);
}

/** In Prettier, a forced break counts in either branch. */
export function fromIfBreak(broken, flat, options) {
  const choice = d.ifBreak(broken, flat, options);
  return d.mustBreak(broken) ? [choice, d.forceBreak] : choice;
}

/** `tabWidth` is the width of Prettier's `indent`. A `cursor` becomes an annotation with the tag "cursor". */
export function fromPrettier(root, { tabWidth = 2 } = {}) {
  // The layouts of a conditional group share their parts, and must go on sharing them.
  const groups = new Map();

  function fromGroup(doc) {
    const options = { broken: Boolean(doc.break), name: doc.id };
    return doc.expandedStates
      ? d.alternatives(doc.expandedStates.map(from), options)
      : d.group(from(doc.contents), options);
  }

  function from(doc) {
    if (typeof doc === "string") return fromString(doc);
    if (Array.isArray(doc)) return doc.map(from);
    switch (doc.type) {
      case "group":
        if (!groups.has(doc)) groups.set(doc, fromGroup(doc));
        return groups.get(doc);
      case "line":
        return fromLine(doc);
      case "indent":
        return d.nest(tabWidth, from(doc.contents));
      case "align":
        return fromAlign(doc.n, from(doc.contents));
      case "fill":
        return d.flow(doc.parts.map(from));
      case "if-break":
        return fromIfBreak(from(doc.breakContents ?? ""), from(doc.flatContents ?? ""), {
          group: doc.groupId,
        });
      case "indent-if-break":
        return (doc.negate ? d.nestIfFlat : d.nestIfBreak)(tabWidth, from(doc.contents), {
          group: doc.groupId,
        });
      case "line-suffix":
        return d.trailing(from(doc.contents));
      case "line-suffix-boundary":
        return d.flushTrailing;
      case "break-parent":
        return d.forceBreak;
      case "trim":
        return d.trim;
      case "cursor":
        return d.annotate("cursor", "");
      case "label":
        return from(doc.contents);
      default:
        throw new TypeError(`Prettier has no document of the type ${doc.type}`);
    }
  }

  return from(root);
}
