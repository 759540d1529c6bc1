/** YAS's lists: items start one past the opener, and as many as fit share a line. */
import { choose, filled, frozen, localGroup, quietGroup, within } from "../../../doc/local.js";
import { canBreak, type Doc, isHardLine, mustBreak, widthOf } from "../../../doc/node.js";
import { Kind } from "../../../syntax/kind.js";
import { breakingOf, flattened } from "../joints.js";
import type { Lowering } from "../lowering.js";
import { AT_GROUP_BASE, RESERVE_ONE, UNDER_FIRST_ITEM } from "../scopes.js";
import { loopRoleOf } from "./balanced.js";
import type { ListContents } from "./contents.js";

/**
 * With `yas_style_nesting`, a loop's tuple that passes the margin by little is not laid out at all. Of the
 * collection only the first line counts, so `for x in (a,⏎ b)` is not aligned.
 */
function orAsWritten(
  { settings }: Lowering,
  { parts }: ListContents,
  role: "variables" | "collection",
  aligned: Doc,
): Doc {
  const firstBreak = role === "collection" ? parts.findIndex(isHardLine) : -1;
  const width = widthOf(firstBreak < 0 ? parts : parts.slice(0, firstBreak));
  return choose(aligned, ({ column, reserve, margin }) => {
    const overrun = column + width + (role === "variables" ? reserve : 0) - margin;
    return overrun > settings.sciml_margin_overrun ? aligned : frozen(parts.map(flattened));
  });
}

export function alignedList(cx: Lowering, list: ListContents): Doc {
  const { parts, headLength, items, itemIndices, isForced } = list;
  // A generator lines itself up, from the indentation outside the list. Only a broken group knows that.
  const isAroundGenerator = items[0]?.kind === Kind.Generator;
  if (isAroundGenerator) parts[itemIndices[0]] = within(AT_GROUP_BASE, parts[itemIndices[0]]);
  const head = parts.slice(0, headLength);
  const aligned = (isForced ? localGroup : quietGroup)(
    [
      headLength > 1 && canBreak(parts[0]) ? within(RESERVE_ONE, head) : head,
      within(UNDER_FIRST_ITEM, filled(parts.slice(headLength))),
    ],
    breakingOf(isForced, isAroundGenerator && mustBreak(parts)),
  );
  const role = loopRoleOf(cx, list);
  return role === null ? aligned : orAsWritten(cx, list, role, aligned);
}
