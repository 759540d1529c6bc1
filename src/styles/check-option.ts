import { parseVersion, showVersion } from "./compat/version.js";
import { OptionError } from "./option-error.js";
import { OPTION_TABLE, type OptionName, type OptionSpec, type OptionValues } from "./option-table.js";

/** What an option accepts, in words: "true or false". */
export function describeAllowed(spec: OptionSpec): string {
  switch (spec.type) {
    case "boolean":
      return "true or false";
    case "boolean-or-nothing":
      return 'true, false or "nothing"';
    case "integer":
      return spec.max === Number.MAX_SAFE_INTEGER
        ? `a whole number, ${spec.min} or more`
        : `a whole number from ${spec.min} to ${spec.max}`;
    case "choice":
      return `one of ${spec.choices.map((choice) => `"${choice}"`).join(", ")}`;
    case "strings":
      return "a list of strings";
    case "version":
      return 'a tool and its version, such as "JuliaFormatter 1", "JuliaFormatter 2.10.1" or "Runic 1.9"';
  }
}

function isAllowed(spec: OptionSpec, value: unknown): boolean {
  switch (spec.type) {
    case "boolean":
      return typeof value === "boolean";
    case "boolean-or-nothing":
      return typeof value === "boolean" || value === null;
    case "integer":
      if (value === null) return spec.default === null;
      return typeof value === "number" && Number.isInteger(value) && value >= spec.min && value <= spec.max;
    case "choice":
      return typeof value === "string" && spec.choices.includes(value);
    case "strings":
      return Array.isArray(value) && value.every((item) => typeof item === "string");
    case "version":
      return value === null || (typeof value === "string" && parseVersion(value) !== undefined);
  }
}

export function showValue(value: unknown): string {
  return typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** Returns the value as the formatter uses it, or throws an `OptionError` that says what is allowed. */
export function checkOption<Name extends OptionName>(name: Name, given: unknown): OptionValues[Name] {
  const spec: OptionSpec = OPTION_TABLE[name];
  const value = given === "nothing" ? null : given;
  if (!isAllowed(spec, value)) {
    throw new OptionError(name, `${name} must be ${describeAllowed(spec)}, not ${showValue(given)}`);
  }
  const version = spec.type === "version" && typeof value === "string" && parseVersion(value);
  return (version ? showVersion(version) : value) as OptionValues[Name];
}
