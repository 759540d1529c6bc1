/** Gives the function from a JSON value to its document, for either library's builders. */
export function jsonPrinter({ group, indent, join, line, softline }) {
  const separator = [",", line];
  const list = (open, items, close) =>
    group([open, indent([softline, join(separator, items)]), softline, close]);
  const print = (value) => {
    if (Array.isArray(value)) return list("[", value.map(print), "]");
    if (typeof value !== "object") return typeof value === "string" ? `"${value}"` : String(value);
    return list(
      "{",
      Object.keys(value).map((key) => [`"${key}": `, print(value[key])]),
      "}",
    );
  };
  return print;
}
