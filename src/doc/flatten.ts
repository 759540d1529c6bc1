/** Opens arrays within arrays. A large document is mostly the results, so they have no room to spare. */

type Nested<T> = readonly (T | Nested<T>)[];

/** Recursion is the faster way, but arrays can be as deep as any document. */
const MAX_RECURSION = 64;
const TOO_DEEP = -1;

function count<T>(list: Nested<T>, depth: number): number {
  let total = list.length;
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (item === "") total--;
    if (!Array.isArray(item)) continue;
    const inner = depth < MAX_RECURSION ? count(item, depth + 1) : TOO_DEEP;
    if (inner === TOO_DEEP) return TOO_DEEP;
    total += inner - 1;
  }
  return total;
}

/** Returns where it stopped in `target`. */
function copy<T>(list: Nested<T>, target: T[], at: number): number {
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (Array.isArray(item)) at = copy(item, target, at);
    else if (item !== "") target[at++] = item as T;
  }
  return at;
}

function flattenedWithStack<T>(root: Nested<T>): T[] {
  const items: T[] = [];
  for (const left: (T | Nested<T>)[] = [root]; left.length > 0;) {
    const item = left.pop();
    if (Array.isArray(item)) for (let i = item.length - 1; i >= 0; i--) left.push(item[i]);
    else if (item !== "") items.push(item as T);
  }
  return items.slice();
}

/** A copy without arrays and empty strings. */
export function flattened<T>(list: Nested<T>): readonly T[] {
  const total = count(list, 0);
  if (total === TOO_DEEP) return flattenedWithStack(list);
  const items = new Array<T>(total);
  copy(list, items, 0);
  return items;
}
