/** What is written around annotated text. It is closed before each line break, and opened again after it. */
export interface Style {
  readonly open: string;
  readonly close: string;
  /** Whether it stands for the styles around it as well, so that they are closed while it is open. */
  readonly includesOuter?: boolean;
}

/** Turns annotations into text, such as colours or HTML. */
export interface Markup<S extends Style = Style> {
  /** The style for a tag inside the style `outer`, or undefined to ignore the tag. */
  styleOf(tag: unknown, outer: S | undefined): S | undefined;
  /** Applied to all of the document's own text. */
  escape?(text: string): string;
}
