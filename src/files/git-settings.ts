import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { gitFields } from "./git.js";
import { expandHome } from "./paths.js";

export interface GitSettings {
  /** The user's own ignore rules, from `core.excludesFile`. */
  readonly excludesFile: string | undefined;
  readonly ignoresCase: boolean;
}

/** Only git knows all the files that its config comes from. Without git, its defaults hold. */
function configuredIn(root: string): Map<string, string> {
  try {
    const entries = gitFields(root, ["config", "-z", "--get-regexp", "^core\\.(excludesfile|ignorecase)$"]);
    // A key without a value is true.
    return new Map(entries.map((entry) => `${entry}\ntrue`.split("\n", 2) as [string, string]));
  } catch {
    return new Map();
  }
}

export function gitSettingsOf(root: string): GitSettings {
  const configured = configuredIn(root);
  const excludesFile =
    configured.get("core.excludesfile") ??
    join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git", "ignore");
  return {
    excludesFile: excludesFile === "" ? undefined : resolve(root, expandHome(excludesFile)),
    ignoresCase: !/^(false|no|off|0*)$/i.test(configured.get("core.ignorecase") ?? ""),
  };
}
