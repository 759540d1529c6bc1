import type { Layout } from "./layout.js";
import type { OptionInputs } from "./option-table.js";

export const STYLE_NAMES = ["default", "yas", "blue", "sciml", "minimal", "runic"] as const;

export type StyleName = (typeof STYLE_NAMES)[number];

export const STYLE_TITLES: Readonly<Record<StyleName, string>> = {
  default: "Default",
  yas: "YAS",
  blue: "Blue",
  sciml: "SciML",
  minimal: "Minimal",
  runic: "Runic",
};

/** A style is the option values and layout decisions in which it differs from the style it extends. */
export interface Style {
  /** The default style when left out. */
  readonly extends?: StyleName | Style;
  readonly options?: OptionInputs;
  readonly layout?: Partial<Layout>;
}
