/** Refuses options that would otherwise be ignored, such as another library's names for them. */
export function checkOptions(taker: string, options: unknown, names: readonly string[]): void {
  if (typeof options !== "object" || options === null)
    throw new TypeError(`${taker} takes an object of options (${names.join(", ")}), not ${String(options)}`);
  for (const name in options) {
    if (!names.includes(name))
      throw new TypeError(`${taker} has no option ${name}, only ${names.join(", ")}`);
  }
}
