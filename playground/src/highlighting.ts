/** Colours come from the classes in styles/editor.css, so that they follow the light or dark scheme. */
import { StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tagHighlighter, tags } from "@lezer/highlight";

export const highlighting = syntaxHighlighting(
  tagHighlighter([
    { tag: tags.keyword, class: "code-keyword" },
    { tag: tags.comment, class: "code-comment" },
    { tag: [tags.string, tags.character], class: "code-string" },
    { tag: [tags.number, tags.bool, tags.atom, tags.escape], class: "code-constant" },
    { tag: tags.typeName, class: "code-type" },
    { tag: [tags.macroName, tags.function(tags.definition(tags.variableName))], class: "code-name" },
  ]),
);

/** Enough for the tree, the Doc and TOML alike: names, strings and constants. */
export const dataLanguage = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^"(?:[^"\\]|\\.)*"/)) return "string";
    if (stream.match(/^(?:\d+|true|false)\b/)) return "number";
    if (stream.match(/^\w+(?=[(<]| =)/)) return "macroName";
    if (stream.match(/^[A-Z]\w*$/)) return "typeName";
    if (!stream.match(/^\w+/)) stream.next();
    return null;
  },
});
