import { OptionError } from "../../styles/option-error.js";

const BOUND = /^(>=|<=|>|<|==?|\^|~)?v?(\d+(?:\.\d+){0,2})(?:\.[x*])*$/;

/** Compares only the parts that the bound gives, so that 1.2.7 equals "1.2". */
function compare(version: readonly number[], bound: readonly number[]): number {
  const differing = bound.findIndex((part, index) => part !== version[index]);
  return differing < 0 ? 0 : version[differing] - bound[differing];
}

function meetsBound(
  version: readonly number[],
  operator: string | undefined,
  bound: readonly number[],
): boolean {
  const order = compare(version, bound);
  const keeps = (parts: number): boolean => order >= 0 && compare(version, bound.slice(0, parts)) === 0;
  switch (operator) {
    case ">=":
      return order >= 0;
    case ">":
      return order > 0;
    case "<=":
      return order <= 0;
    case "<":
      return order < 0;
    case "~":
      return keeps(2);
    case "^":
      return keeps(bound.findIndex((part) => part > 0) + 1 || bound.length);
    default:
      return order === 0;
  }
}

/** Throws an `OptionError` unless `version` meets every bound of the requirement. */
export function checkRequiredVersion(requirement: string, version: string): void {
  const parts = (dotted: string): number[] => dotted.split(".", 3).map((part) => parseInt(part, 10));
  const bounds = requirement
    .trim()
    .replace(/([<>=^~])\s+/g, "$1")
    .split(/[\s,]+/)
    .map((bound) => BOUND.exec(bound));
  if (!bounds.every((bound) => bound !== null)) {
    const message = `required_version must be like "1.2.3", "1.2" or ">=1.2, <2", not ${JSON.stringify(requirement)}`;
    throw new OptionError("required_version", message);
  }
  if (!bounds.every(([, operator, bound]) => meetsBound(parts(version), operator, parts(bound)))) {
    const message = `this project requires jlformat ${requirement}, but this is jlformat ${version}`;
    throw new OptionError("required_version", message);
  }
}
