import { Kind } from "../kind.js";
import { Flag } from "../node.js";
import { Code, codePointAt } from "./characters.js";
import type { Scanner } from "./scanner.js";
import { scanSuffix } from "./suffixes.js";
import {
  UNARY_UNICODE_OPERATORS,
  unicodeOperatorKind,
  UPDATING_UNICODE_OPERATORS,
} from "./unicode-operators.js";

interface Operator {
  readonly spelling: string;
  readonly kind: Kind;
  readonly flags: number;
}

const ASCII_OPERATORS: readonly (readonly [Kind, string])[] = [
  [Kind.Equals, "="],
  [Kind.AssignOp, "+= -= *= /= //= \\= ^= %= <<= >>= >>>= |= &= := $= +%= -%= *%="],
  [Kind.Tilde, "~"],
  [Kind.PairOp, "=>"],
  [Kind.Question, "?"],
  [Kind.ArrowOp, "--> <-- <-->"],
  [Kind.OrOp, "||"],
  [Kind.AndOp, "&&"],
  [Kind.ComparisonOp, "< > <= >= == === != !=="],
  [Kind.SubtypeOp, "<: >:"],
  [Kind.LeftPipe, "<|"],
  [Kind.RightPipe, "|>"],
  [Kind.Colon, ":"],
  [Kind.RangeOp, ".."],
  [Kind.Ellipsis, "..."],
  [Kind.PlusOp, "+ - ++ | +% -%"],
  [Kind.Dollar, "$"],
  [Kind.TimesOp, "* / % \\ *%"],
  [Kind.Ampersand, "&"],
  [Kind.RationalOp, "//"],
  [Kind.ShiftOp, "<< >> >>>"],
  [Kind.PowerOp, "^"],
  [Kind.DoubleColon, "::"],
  [Kind.LambdaArrow, "->"],
  [Kind.Period, "."],
  [Kind.Prime, "'"],
  [Kind.PrefixOp, "!"],
  [Kind.Invalid, "** -- <---"],
];

const UNARY = ["+", "-", "+%", "-%", "!", "~", "<:", ">:"];

/** There is no `.->`: that is `.-` and `>`. */
const MINUS: Operator = { spelling: "-", kind: Kind.PlusOp, flags: Flag.Unary };

/** A dot changes what these are: `a .= b` defines nothing, `a .<: b` is a call. */
const DOTTED_KIND: Partial<Record<Kind, Kind>> = {
  [Kind.Equals]: Kind.AssignOp,
  [Kind.SubtypeOp]: Kind.ComparisonOp,
  [Kind.Ampersand]: Kind.TimesOp,
};

const INVALID_HINT: Readonly<Record<string, string>> = {
  "**": "Julia has no `**`: write `^` for a power",
  "--": "Julia has no `--`: write `- -` or `-= 1`",
  "<---": "Julia has no `<---`: write `<-- -`",
};

/** The operators that start with each ASCII character, longest first. */
const BY_FIRST_CODE = Array.from({ length: 128 }, (): Operator[] => []);
for (const [kind, spellings] of ASCII_OPERATORS) {
  for (const spelling of spellings.split(" ")) {
    const flags = UNARY.includes(spelling) ? Flag.Unary : Flag.None;
    BY_FIRST_CODE[spelling.charCodeAt(0)].push({ spelling, kind, flags });
  }
}
for (const operators of BY_FIRST_CODE) operators.sort((a, b) => b.spelling.length - a.spelling.length);

function unicodeOperatorAt(text: string, offset: number): Operator | null {
  const codePoint = codePointAt(text, offset);
  const kind = unicodeOperatorKind(codePoint);
  if (kind === undefined) return null;
  const spelling = String.fromCodePoint(codePoint);
  if (text[offset + 1] === "=" && UPDATING_UNICODE_OPERATORS.includes(spelling)) {
    return { spelling: `${spelling}=`, kind: Kind.AssignOp, flags: Flag.NonAscii };
  }
  const unary = UNARY_UNICODE_OPERATORS.includes(spelling) ? Flag.Unary : Flag.None;
  return { spelling, kind, flags: Flag.NonAscii | unary };
}

function operatorAt(scanner: Scanner, offset: number): Operator | null {
  const first = scanner.codeAt(offset);
  if (first > Code.LastAscii) return unicodeOperatorAt(scanner.text, offset);
  const candidates = BY_FIRST_CODE[first];
  for (let i = 0; i < candidates.length; i++) {
    const { spelling } = candidates[i];
    let matched = 1;
    while (matched < spelling.length && scanner.codeAt(offset + matched) === spelling.charCodeAt(matched))
      matched++;
    if (matched === spelling.length) return candidates[i];
  }
  return null;
}

/** The operator at an offset, if a dot before it would broadcast it. `a.:b` and `a.$b` are field accesses. */
export function dottableOperatorAt(scanner: Scanner, offset: number): Operator | null {
  switch (scanner.codeAt(offset)) {
    case Code.Period:
    case Code.Colon:
    case Code.Dollar:
    case Code.Question:
    case Code.Apostrophe:
      return null;
    default: {
      const operator = operatorAt(scanner, offset);
      return operator?.kind === Kind.LambdaArrow ? MINUS : operator;
    }
  }
}

function takesSuffix(kind: Kind): boolean {
  switch (kind) {
    case Kind.Equals:
    case Kind.AssignOp:
    case Kind.Tilde:
    case Kind.Question:
    case Kind.OrOp:
    case Kind.AndOp:
    case Kind.SubtypeOp:
    case Kind.Colon:
    case Kind.RangeOp:
    case Kind.Ellipsis:
    case Kind.Dollar:
    case Kind.DoubleColon:
    case Kind.LambdaArrow:
    case Kind.Period:
    case Kind.PrefixOp:
      return false;
    default:
      return true;
  }
}

/** Returns false if no operator starts here. */
export function scanOperator(scanner: Scanner): boolean {
  const start = scanner.offset;
  const dotted = scanner.codeAt(start) === Code.Period ? dottableOperatorAt(scanner, start + 1) : null;
  const operator = dotted ?? operatorAt(scanner, start);
  if (operator === null) return false;
  const { kind } = operator;
  let { flags } = operator;
  let end = start + operator.spelling.length + (dotted ? 1 : 0);
  if (kind === Kind.Invalid) {
    scanner.reject(INVALID_HINT[operator.spelling], end);
    return true;
  }
  if (kind === Kind.RangeOp && operator.spelling === ".." && dottableOperatorAt(scanner, end)) {
    scanner.reject("put a space between `..` and the operator after it", end + 1);
    return true;
  }
  if (scanner.codeAt(end) > Code.LastAscii && takesSuffix(kind)) {
    const suffix = scanSuffix(scanner, end);
    if (suffix.end > end) flags = Flag.NonAscii | Flag.Suffixed;
    if (suffix.isAmbiguous) flags |= Flag.Fragile;
    end = suffix.end;
  }
  if (dotted) {
    if (kind === Kind.SubtypeOp) flags = Flag.None;
    scanner.emitUpTo(DOTTED_KIND[kind] ?? kind, end, flags | Flag.Dotted);
  } else if (flags & Flag.Suffixed) {
    scanner.emitUpTo(kind, end, flags);
  } else {
    scanner.emit(kind, operator.spelling, flags);
  }
  return true;
}
