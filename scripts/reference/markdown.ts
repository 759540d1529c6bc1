export function codeBlock(code: string): string {
  const fence = code.includes("```") ? "````" : "```";
  return `${fence}julia\n${code.replaceAll("\r", "␍").trimEnd()}\n${fence}`;
}

/** ", with `margin = 20`", or nothing. */
export function withOptions(options: object = {}): string {
  const settings = Object.entries(options).map(([key, value]) => `\`${key} = ${JSON.stringify(value)}\``);
  return settings.length > 0 ? `, with ${settings.join(" and ")}` : "";
}
