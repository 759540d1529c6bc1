export interface LayoutOptions {
  /** The line width to stay within, in terminal cells. 80 by default. */
  readonly width?: number;
  /** Indent with tabs as far as they go, and then with spaces. */
  readonly useTabs?: boolean;
  /** The columns that a tab of indentation stands for. 4 by default. */
  readonly tabWidth?: number;
  /** "lf" by default. */
  readonly lineEnding?: "lf" | "crlf";
}

export function settingsOf(options: LayoutOptions): Required<LayoutOptions> {
  const { width = 80, useTabs = false, tabWidth = 4, lineEnding = "lf" } = options;
  if (typeof width !== "number" || !(width >= 0))
    throw new RangeError(`width must be 0 or more, not ${width}`);
  if (!Number.isInteger(tabWidth) || tabWidth < 1)
    throw new RangeError(`tabWidth must be 1 or more, not ${tabWidth}`);
  if (lineEnding !== "lf" && lineEnding !== "crlf") {
    throw new RangeError(`lineEnding must be "lf" or "crlf", not ${String(lineEnding)}`);
  }
  return { width, useTabs, tabWidth, lineEnding };
}

export function indentation(columns: number, { useTabs, tabWidth }: Required<LayoutOptions>): string {
  return useTabs
    ? "\t".repeat(Math.floor(columns / tabWidth)) + " ".repeat(columns % tabWidth)
    : " ".repeat(columns);
}

export function withLineEnding(text: string, { lineEnding }: LayoutOptions): string {
  return lineEnding === "crlf" ? text.replace(/\r?\n/g, "\r\n") : text;
}
