/** What a broken config still says. One wrong value must not cost it the patterns that protect files. */
import { ConfigError } from "../errors.js";
import { type ConfigFile, readConfigFile, readConfigText } from "./read.js";

const MAX_DROPPED_LINES = 20;

/** Reads `text` with the lines at fault emptied. Throws the first `ConfigError` if that does not help. */
export function salvageConfig(
  path: string,
  text: string = readConfigText(path),
): { file: ConfigFile; text: string; errors: ConfigError[] } {
  const lines = text.split("\n");
  const errors: ConfigError[] = [];
  for (;;) {
    const rest = lines.join("\n");
    try {
      return { file: readConfigFile(path, rest), text: rest, errors };
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      errors.push(error);
      const at = (error.line ?? 0) - 1;
      if (!lines[at] || errors.length > MAX_DROPPED_LINES) throw errors[0];
      lines[at] = "";
    }
  }
}
