export const JULIA_FORMAT_NAME = "JuliaFormat.toml";

/** In order of precedence within one folder. */
export const CONFIG_FILE_NAMES: readonly string[] = [
  ".formatter.toml",
  ".JuliaFormatter.toml",
  JULIA_FORMAT_NAME,
];

export function isJuliaFormatName(name: string): boolean {
  return name.toLowerCase() === JULIA_FORMAT_NAME.toLowerCase();
}

/** A lost or added dot, another letter case, a slip of the keys, or the `.txt` that Notepad adds. */
const NEAR_MISS = /^[._]?(julia[-_. ]?|jl)?format(t?er)?(?:\.jl)?\.(?:to?ml|tom)(?:\.txt|\.toml)?$/i;
const WITHOUT_EXTENSION = /^\.(julia)format(ter)?$/i;

/** The config name that was most likely meant by a name that is not one. */
export function intendedName(name: string): string | undefined {
  const [match, tool, ending] = NEAR_MISS.exec(name) ?? WITHOUT_EXTENSION.exec(name) ?? [];
  // A plain `format.toml` may well be about something else.
  if (match === undefined || /^format\./i.test(name)) return undefined;
  if (!/julia/i.test(tool ?? "")) return CONFIG_FILE_NAMES[0];
  return ending ? CONFIG_FILE_NAMES[1] : JULIA_FORMAT_NAME;
}
