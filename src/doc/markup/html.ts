import type { Markup } from "./markup.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

const escape = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character]);

const ownName = (tag: unknown): string | undefined => (typeof tag === "string" ? tag : undefined);

/** Escaped HTML for a `<pre>`, with a `<span>` for each tag that has a class. By default a string is its own. */
export function html(classOf: (tag: unknown) => string | undefined = ownName): Markup {
  if (typeof classOf !== "function") throw new TypeError("html takes a function from a tag to its class");
  return {
    escape,
    styleOf(tag) {
      const name = classOf(tag);
      return name ? { open: `<span class="${escape(name)}">`, close: "</span>" } : undefined;
    },
  };
}
