/** Where blocks of raw HTML start and end, by CommonMark's rules. */

const BLOCK_TAGS =
  "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|" +
  "dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|" +
  "link|main|menu|menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|" +
  "tfoot|th|thead|title|tr|track|ul";

export const BLANK_LINE = /^[ \t]*$/;

const STARTS_AND_ENDS: readonly (readonly [RegExp, RegExp])[] = [
  [/^<(?:script|pre|style|textarea)(?:[\s>]|$)/i, /<\/(?:script|pre|style|textarea)>/i],
  [/^<!--/, /-->/],
  [/^<\?/, /\?>/],
  [/^<![a-z]/i, />/],
  [/^<!\[CDATA\[/, /\]\]>/],
  [new RegExp(`^</?(?:${BLOCK_TAGS})(?:\\s|/?>|$)`, "i"), BLANK_LINE],
];

const LONE_TAG =
  /^<(?:\/[a-z][a-z\d-]*\s*|[a-z][a-z\d-]*(?:\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*\s*\/?)>\s*$/i;

/** The pattern of the line that ends the HTML block which this line starts, if it starts one. */
export function htmlBlockEnd(text: string, inParagraph: boolean): RegExp | undefined {
  if (text[0] !== "<") return undefined;
  const end = STARTS_AND_ENDS.find(([start]) => start.test(text))?.[1];
  return end ?? (!inParagraph && LONE_TAG.test(text) ? BLANK_LINE : undefined);
}
