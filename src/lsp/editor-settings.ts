import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { FormattingOptions } from "vscode-languageserver";
import type { CallerSettings } from "../files/config/resolver.js";
import { OPTION_TABLE } from "../styles/option-table.js";

const PROJECT_FILE_NAMES = ["Project.toml", "JuliaProject.toml"];

function isInJuliaProject(folder: string): boolean {
  if (PROJECT_FILE_NAMES.some((name) => existsSync(join(folder, name)))) return true;
  return dirname(folder) !== folder && isInJuliaProject(dirname(folder));
}

/**
 * What the editor's own settings say for a document in `folder`. It counts only where there is no config file,
 * and not in a Julia project, whose files must pass `--check`: stock Neovim says that a tab is 8 wide.
 */
export function fallbackFrom(options: FormattingOptions | undefined, folder: string): CallerSettings {
  const indent = options?.tabSize ?? 0;
  const isValid = Number.isInteger(indent) && indent > 0 && indent <= OPTION_TABLE.indent.max;
  return isValid && !isInJuliaProject(resolve(folder)) ? { indent } : {};
}
