import { FILE_KEYS, type FileKeySpec, OVERRIDE_KEYS } from "../../src/files/config/keys.js";
import { distinctVersions } from "../../src/styles/compat/distinct.js";
import { OPTION_TABLE, type OptionSpec } from "../../src/styles/option-table.js";

type Schema = Record<string, unknown>;

function valueSchema(spec: OptionSpec | FileKeySpec): Schema {
  switch (spec.type) {
    case "boolean":
    case "string":
      return { type: spec.type };
    case "boolean-or-nothing":
      return { enum: [true, false, "nothing"] };
    case "integer":
      return {
        type: "integer",
        minimum: spec.min,
        ...(spec.max < Number.MAX_SAFE_INTEGER && { maximum: spec.max }),
      };
    case "version":
      return { type: "string", examples: [...distinctVersions("default"), ...distinctVersions("runic")] };
    case "choice":
      return { enum: spec.choices };
    case "strings":
      return { type: "array", items: { type: "string" } };
    case "tables":
      return { type: "array", items: { $ref: "#/definitions/override" } };
  }
}

function properties(specs: Record<string, OptionSpec | FileKeySpec>): Schema {
  return Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => [
      name,
      { description: spec.description, ...valueSchema(spec), default: spec.default ?? undefined },
    ]),
  );
}

/** The JSON schema of `.formatter.toml`. */
export function configSchema(): string {
  const overridable = Object.fromEntries(
    Object.entries(FILE_KEYS).filter(([, spec]) => "overridable" in spec),
  );
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "jlformat configuration",
    type: "object",
    properties: properties({ ...FILE_KEYS, ...OPTION_TABLE }),
    additionalProperties: false,
    definitions: {
      override: {
        type: "object",
        properties: properties({ ...OVERRIDE_KEYS, ...overridable, ...OPTION_TABLE }),
        required: Object.keys(OVERRIDE_KEYS),
        additionalProperties: false,
      },
    },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
