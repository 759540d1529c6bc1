/** `jlfmt` is a Julia app, which hands what stands before `--` to Julia: `jlfmt --project=. -t 4 -- -i src`. */

/** These have a value, attached or in the next word. */
const WITH_VALUE = new RegExp(
  "^(-[CJLp]|--(banner|check-bounds|color|compile|compiled-modules|cpu-target|depwarn|gcthreads|handle-signals|" +
    "heap-size-hint|history-file|inline|load|math-mode|min-optlevel|pkgimages|procs|startup-file|sysimage|" +
    "sysimage-native-code|warn-overwrite|warn-scope))$",
);
/** These may have one, which is then attached. */
const WITH_OPTIONAL_VALUE = /^(-[Og]|--(code-coverage|debug-info|optimize|project|track-allocation))$/;

/** Drops Julia's own flags before `--`, but for `-t`, which is our `--threads`. */
export function withoutJuliaFlags(words: readonly string[]): readonly string[] {
  const dashes = words.indexOf("--");
  if (dashes < 0) return words;
  const kept: string[] = [];
  for (let at = 0; at < dashes; at++) {
    const [, flag = "", value] = /^(--[^=]+|-[^-])=?(.*)$/s.exec(words[at]) ?? [];
    if (flag === "-t") kept.push(value ? `--threads=${value}` : "--threads");
    else if (WITH_VALUE.test(flag)) at += value ? 0 : 1;
    else if (!WITH_OPTIONAL_VALUE.test(flag)) kept.push(words[at]);
  }
  return [...kept, ...words.slice(dashes)];
}
