export { formatMarkdown, formatNotebook } from "./format/documents.js";
export { ParseError, VerifyError } from "./format/errors.js";
export { format } from "./format/format.js";
export { styles } from "./styles/built-in.js";
export type { Layout } from "./styles/layout.js";
export { OptionError } from "./styles/option-error.js";
export type { LineRange, Options } from "./styles/settings.js";
export type { Style, StyleName } from "./styles/style.js";
export { LimitError } from "./syntax/limits.js";
