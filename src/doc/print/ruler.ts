import { DocFlag, DocKind, type DocNode, type Part, isLeaf, isLocal } from "../node.js";
import { type Extent, extent, Fact, followedBy } from "./extent.js";

/** A node that is being measured by the parts of it that would be printed. */
interface Reading {
  readonly node: DocNode;
  readonly isFlat: boolean;
  readonly arePartsFlat: boolean;
  readonly end: number;
  index: number;
  extent: Extent;
}

function flatExtent({ width, flags }: DocNode): Extent {
  const loose = flags & DocFlag.EndsLoosely ? Fact.EndsLoosely : Fact.None;
  return extent(width, loose | (flags & DocFlag.Flushes ? Fact.Flushes : Fact.None));
}

function brokenExtent({ head, flags }: DocNode): Extent {
  const ends = flags & DocFlag.CanBreak ? Fact.EndsLine : Fact.None;
  return extent(head, ends | (flags & DocFlag.FlushesInHead ? Fact.Flushes : Fact.None));
}

/** The extent of a part, if what was stored when it was built tells it. */
function storedExtent(part: Part, isFlat: boolean): Extent | undefined {
  if (typeof part === "string") return extent(part.length, Fact.None);
  const { kind, flags } = part;
  if (!isFlat && (flags & DocFlag.IrregularHead) === 0) return brokenExtent(part);
  if (isFlat && (flags & (DocFlag.MustBreak | DocFlag.Irregular)) === 0) return flatExtent(part);
  if (isLeaf(kind)) return brokenExtent(part);
  if (kind === DocKind.Trailing) return Fact.Trails;
  if (!isLocal(kind) && (flags & DocFlag.Measured) === 0) return undefined;
  if (!isFlat) return brokenExtent(part);
  return flags & DocFlag.MustBreak ? followedBy(Fact.Forced, brokenExtent(part)) : flatExtent(part);
}

function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [value]);
  else list.push(value);
}

/**
 * Measures parts, flat or broken. Most have their extent stored. Each of the others is read once, and again
 * only after a named group that it depends on has changed, so nesting never multiplies the work.
 */
export class Ruler {
  /** Goes up when an extent that was given to `watch` changes. */
  version = 0;
  private readonly brokenNames = new Set<unknown>();
  private readonly flatExtents = new Map<DocNode, Extent>();
  private readonly brokenExtents = new Map<DocNode, Extent>();
  /** For a name, the `ifBreak`s that have been measured by it. */
  private readonly followers = new Map<unknown, DocNode[]>();
  /** For a node, those whose extents depend on it. Null stands for `version`. */
  private readonly dependents = new Map<Part, (DocNode | null)[]>();

  isBroken(name: unknown): boolean {
    return this.brokenNames.has(name);
  }

  noteBroken(name: unknown): void {
    if (this.brokenNames.has(name)) return;
    this.brokenNames.add(name);
    this.forget(name);
  }

  noteFlat(name: unknown): void {
    if (!this.brokenNames.has(name)) return;
    this.brokenNames.delete(name);
    this.forget(name);
  }

  private forget(name: unknown): void {
    const changed: (DocNode | null)[] = this.followers.get(name) ?? [];
    this.followers.delete(name);
    for (let node = changed.pop(); node !== undefined; node = changed.pop()) {
      if (node === null) {
        this.version++;
        continue;
      }
      this.flatExtents.delete(node);
      this.brokenExtents.delete(node);
      for (const dependent of this.dependents.get(node) ?? []) changed.push(dependent);
      this.dependents.delete(node);
    }
  }

  watch(part: Part): void {
    addTo(this.dependents, part, null);
  }

  measure(part: Part, state: "flat" | "broken"): Extent {
    const isFlat = state === "flat";
    return storedExtent(part, isFlat) ?? this.recall(part, isFlat) ?? this.read(part as DocNode, isFlat);
  }

  private recall(part: Part, isFlat: boolean): Extent | undefined {
    return (isFlat ? this.flatExtents : this.brokenExtents).get(part as DocNode);
  }

  private read(root: DocNode, isFlat: boolean): Extent {
    const readings = [this.open(root, isFlat)];
    for (;;) {
      const reading = readings[readings.length - 1];
      if (reading.index === reading.end || reading.extent & Fact.EndsLine) {
        (reading.isFlat ? this.flatExtents : this.brokenExtents).set(reading.node, reading.extent);
        readings.pop();
        if (readings.length === 0) return reading.extent;
        this.advance(readings[readings.length - 1], reading.extent);
      } else {
        const part = reading.node.parts[reading.index];
        const known = storedExtent(part, reading.arePartsFlat) ?? this.recall(part, reading.arePartsFlat);
        if (known === undefined) readings.push(this.open(part as DocNode, reading.arePartsFlat));
        else this.advance(reading, known);
      }
    }
  }

  private advance(reading: Reading, partExtent: Extent): void {
    if (partExtent & Fact.Varies) addTo(this.dependents, reading.node.parts[reading.index], reading.node);
    reading.extent = followedBy(reading.extent, partExtent);
    reading.index++;
  }

  private open(node: DocNode, isFlat: boolean): Reading {
    const { kind, parts, detail } = node;
    const isForced = kind === DocKind.Group && (node.flags & DocFlag.MustBreak) !== 0;
    const followsName = kind === DocKind.IfBreak && detail !== null;
    if (followsName) addTo(this.followers, detail, node);
    let only = -1;
    if (kind === DocKind.Alternatives) only = isFlat ? 0 : parts.length - 1;
    if (kind === DocKind.IfBreak) only = (followsName ? this.isBroken(detail) : !isFlat) ? 0 : 1;
    return {
      node,
      isFlat,
      arePartsFlat: kind === DocKind.Flat || (isFlat && !isForced),
      end: only < 0 ? parts.length : only + 1,
      index: Math.max(only, 0),
      extent: isForced ? Fact.Forced : followsName ? Fact.Varies : Fact.None,
    };
  }
}
