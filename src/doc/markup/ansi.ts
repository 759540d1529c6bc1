import type { Markup, Style } from "./markup.js";

/** For each tag, words such as "bold red on-#202020". */
export type Theme = Readonly<Record<string, string | undefined>> | ((tag: unknown) => string | undefined);

/** The SGR code for each thing that can be set: the two colours, and every effect. */
type Codes = Readonly<Record<string, string>>;

interface AnsiStyle extends Style {
  readonly codes: Codes;
}

const COLOURS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const EFFECTS = new Map(
  Object.entries({ bold: "1", dim: "2", italic: "3", underline: "4", inverse: "7", strikethrough: "9" }),
);

function colourCode(name: string, base: number): string | undefined {
  if (/^#[\da-f]{6}$/i.test(name))
    return [base + 8, 2, ...[1, 3, 5].map((at) => parseInt(name.slice(at, at + 2), 16))].join(";");
  if (name === "gray" || name === "grey") return String(base + 60);
  const index = COLOURS.indexOf(name.replace(/^bright-/, ""));
  return index < 0 ? undefined : String(base + index + (name.startsWith("bright-") ? 60 : 0));
}

function codeOf(word: string): [setting: string, code: string | undefined] {
  if (EFFECTS.has(word)) return [word, EFFECTS.get(word)];
  return word.startsWith("on-")
    ? ["background", colourCode(word.slice(3), 40)]
    : ["colour", colourCode(word, 30)];
}

const wordsOf = (description: string): string[] => description.match(/\S+/g) ?? [];

function codesOf(description: string): Codes {
  if (typeof description !== "string")
    throw new TypeError(`a style is a string such as "bold red", not ${String(description)}`);
  const codes: Record<string, string> = {};
  for (const word of wordsOf(description)) {
    const [setting, code] = codeOf(word);
    if (code === undefined) {
      const known = [...EFFECTS.keys(), ...COLOURS, "gray", "bright-red", "#ff8000", "on-red"].join(", ");
      throw new RangeError(`there is no style ${word}, only such as ${known}`);
    }
    codes[setting] = code;
  }
  return codes;
}

function ownStyle(tag: unknown): string | undefined {
  return typeof tag === "string" && wordsOf(tag).every((word) => codeOf(word)[1]) ? tag : undefined;
}

function lookUpIn(theme: Theme): (tag: unknown) => string | undefined {
  if (typeof theme === "function") return theme;
  if (typeof theme !== "object" || theme === null)
    throw new TypeError(`ansi takes a theme such as { keyword: "bold red" }, not ${String(theme)}`);
  const styles = new Map<unknown, string | undefined>(Object.entries(theme));
  // A mistake shows now, and not only when its tag is first used.
  for (const description of styles.values()) codesOf(description ?? "");
  return (tag) => styles.get(tag);
}

function styleWith(codes: Codes): AnsiStyle {
  return { codes, open: `\x1b[${Object.values(codes).join(";")}m`, close: "\x1b[0m", includesOuter: true };
}

/** Colours for a terminal. Without a theme, a tag such as "bold red" is its own style. */
export function ansi(theme: Theme = ownStyle): Markup {
  const descriptionOf = lookUpIn(theme);
  const styles = new Map<string, AnsiStyle>();
  const markup: Markup<AnsiStyle> = {
    styleOf(tag, outer) {
      const description = descriptionOf(tag);
      if (!description) return undefined;
      let style = styles.get(description);
      if (style === undefined) styles.set(description, (style = styleWith(codesOf(description))));
      return outer === undefined ? style : styleWith({ ...outer.codes, ...style.codes });
    },
  };
  return markup;
}
