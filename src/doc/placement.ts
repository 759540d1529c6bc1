/** Descriptions of where lines start and how much room is kept. Build them once and share them. */
import { textWidth } from "./width.js";

export enum Origin {
  /** The indentation in force. */
  Indent,
  /** The column reached so far. */
  Column,
  /** The same, but lines keep to that column when a `hug` moves it. */
  MovingColumn,
  /** The indentation in force where the nearest group starts. */
  GroupIndent,
  /** The column in which the nearest group starts. */
  GroupColumn,
}

const ORIGINS = {
  indent: Origin.Indent,
  column: Origin.Column,
  "moving-column": Origin.MovingColumn,
  "group-indent": Origin.GroupIndent,
  "group-column": Origin.GroupColumn,
} as const;

/** An indentation, `by` columns right of `from`. The default is the indentation in force. */
export interface Indentation {
  readonly from?: keyof typeof ORIGINS;
  readonly by?: number;
}

/** A new indentation and reserve. The reserve is room that a `localGroup` keeps for what follows it. */
export interface Change extends Indentation {
  readonly addReserve?: number;
  readonly setReserve?: number;
}

/** A reserve that leaves room for anything, and that nothing inside can change. */
export const UNLIMITED_ROOM = -(2 ** 29);

/** A `Change` in the one shape that the renderer reads. */
export class Adjustment {
  readonly origin: Origin;
  readonly by: number;
  readonly keepsReserve: boolean;
  readonly reserve: number;

  constructor({ from = "indent", by = 0, addReserve = 0, setReserve }: Change) {
    this.origin = ORIGINS[from];
    this.by = by;
    this.keepsReserve = setReserve === undefined;
    this.reserve = (setReserve ?? 0) + addReserve;
  }
}

export const NO_ADJUSTMENT = new Adjustment({});

export interface ScopeOptions {
  /** Applies when the nearest group is flat. */
  readonly flat?: Change;
  /** Applies when it is broken. */
  readonly broken?: Change;
  /** Replaces `broken` when the contents start a line. */
  readonly atLineStart?: Change;
}

/** How indentation and reserve change for a part of a document, depending on the nearest group. */
export class Scope {
  readonly flat: Adjustment;
  readonly broken: Adjustment;
  readonly atLineStart: Adjustment;

  constructor({ flat, broken, atLineStart }: ScopeOptions) {
    this.flat = flat ? new Adjustment(flat) : NO_ADJUSTMENT;
    this.broken = broken === flat ? this.flat : broken ? new Adjustment(broken) : NO_ADJUSTMENT;
    this.atLineStart = atLineStart ? new Adjustment(atLineStart) : this.broken;
  }

  static always(change: Change): Scope {
    return new Scope({ flat: change, broken: change });
  }
}

export interface BreakOptions extends Indentation {
  /** What stands here when the break is not taken. A space by default. */
  readonly flat?: string;
  /** What ends the line when it is taken, such as a trailing comma. */
  readonly before?: string;
  /** The columns that a hug counts for the end of that line. By default, those of `before`. */
  readonly endWidth?: number;
  /** Lays the new line out as if it started here, wherever it is printed. */
  readonly countFrom?: Indentation;
  /** Columns past the margin that groups on the new line may use when a hug joins them. */
  readonly joinSlack?: number;
}

export interface HugOptions extends Indentation {
  /** Whether the contents take the new line's indentation as theirs, and lose it again when hugged. */
  readonly indents?: boolean;
  /** Whether groups that fit once the contents are hugged are joined again. */
  readonly rejoins?: boolean;
  /** How far their later lines move left when they are hugged: by default, what `indents` gave them. */
  readonly dedent?: number;
  /** Whether, after that, those lines move back under the first, wherever it now starts. */
  readonly keepsShape?: boolean;
}

/** What a line break or a hug prints, and where its new line starts. */
export class Break {
  readonly target: Adjustment;
  readonly flat: string;
  readonly flatWidth: number;
  readonly before: string;
  readonly endWidth: number;
  readonly countFrom: Adjustment | null;
  readonly joinSlack: number;
  readonly indents: boolean;
  readonly rejoins: boolean;
  readonly dedent: number;
  readonly keepsShape: boolean;

  constructor(options: BreakOptions & HugOptions = {}) {
    this.target = new Adjustment(options);
    this.flat = options.flat ?? " ";
    this.flatWidth = textWidth(this.flat);
    this.before = options.before ?? "";
    this.endWidth = options.endWidth ?? textWidth(this.before);
    this.countFrom = options.countFrom ? new Adjustment(options.countFrom) : null;
    this.joinSlack = options.joinSlack ?? 0;
    this.indents = options.indents ?? false;
    this.rejoins = options.rejoins ?? false;
    this.dedent = options.dedent ?? (this.indents ? this.target.by : 0);
    this.keepsShape = options.keepsShape ?? false;
  }
}
