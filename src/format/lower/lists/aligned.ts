/** YAS's lists: items start one past the opener, and as many as fit share a line. */
import { choose, filled, frozen, localGroup, quietGroup, within } from "../../../doc/local.js";
import { canBreak, type Doc, mustBreak, widthOf } from "../../../doc/node.js";
import { Kind } from "../../../syntax/kind.js";
import { breakingOf, flattened } from "../joints.js";
import type { Lowering } from "../lowering.js";
import { AT_GROUP_BASE, RESERVE_ONE, UNDER_FIRST_ITEM } from "../scopes.js";
import { loopRoleOf, setsOffLoop, wouldBalance } from "./balanced.js";
import type { ListContents } from "./contents.js";

/**
 * With `yas_style_nesting`, a loop's tuple is not laid out at all if it passes the margin by little, nor is a
 * collection that balancing would leave as it is. So `for x in (a,⏎ b, c)` is not aligned.
 */
function orAsWritten(cx: Lowering, list: ListContents, role: "variables" | "collection", aligned: Doc): Doc {
  return choose(aligned, (place) => {
    const overrun =
      place.column + widthOf(aligned) + (role === "variables" ? place.reserve : 0) - place.margin;
    const isLaidOut =
      overrun > cx.settings.sciml_margin_overrun && (role === "variables" || wouldBalance(cx, list, place));
    if (isLaidOut) return aligned;
    const asWritten = frozen(list.parts.map(flattened));
    return setsOffLoop(cx, list, place) ? localGroup(asWritten, "kept") : asWritten;
  });
}

export function alignedList(cx: Lowering, list: ListContents): Doc {
  const { parts, headLength, items, itemIndices } = list;
  const isForced = list.isForced && !cx.quirks.commentsOpenNoList;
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
