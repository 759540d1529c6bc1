import { concat, hardline, join, line } from "./algebra.js";
import { group } from "./group.js";
import { containerNode, type Doc, DocFlag, DocKind, type Place, toPart, widthOf } from "./node.js";

/** For each item that starts a line, the item that starts the next, with the least sum of squared slack. */
function leastRaggedBreaks(
  widths: readonly number[],
  gap: number,
  firstRoom: number,
  room: number,
): Int32Array {
  const count = widths.length;
  const cost = new Float64Array(count + 1);
  const next = new Int32Array(count);
  for (let first = count - 1; first >= 0; first--) {
    const available = first === 0 ? firstRoom : room;
    cost[first] = Infinity;
    for (let last = first, used = -gap; last < count; last++) {
      used += gap + widths[last];
      // An item that is too wide for any line still gets one. The count bounds a run of empty items.
      if (last > first && (used > available || last - first > available)) break;
      const total = Math.max(0, available - used) ** 2 + cost[last + 1];
      if (total <= cost[first]) [cost[first], next[first]] = [total, last + 1];
    }
  }
  return next;
}

/** Like `fill`, but with lines as even as can be. `punctuation` follows every item but the last. */
export function balancedFill(docs: readonly Doc[], punctuation: Doc = ""): Doc {
  const mark = toPart(punctuation);
  const items = docs.map((doc, i) => concat(group(doc), i < docs.length - 1 ? mark : ""));
  const preview = join(line, items);
  const pick = ({ column, indent, reserve, margin }: Place): Doc => {
    if (column + widthOf(preview) + reserve <= margin) return join(" ", items);
    const widths = items.map((item, i) => widthOf(item) + (i === items.length - 1 ? reserve : 0));
    const next = leastRaggedBreaks(widths, 1, margin - column, margin - Math.max(0, indent));
    const lines: Doc[] = [];
    for (let first = 0; first < items.length; first = next[first])
      lines.push(join(" ", items.slice(first, next[first])));
    return join(hardline, lines);
  };
  const choice = containerNode(DocKind.Choice, preview, pick, 0);
  choice.flags |= DocFlag.LooksAhead;
  return choice;
}
