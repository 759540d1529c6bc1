/**
 * Completion and hover in config files, from config-schema.json. The manifest offers the schema to TOML
 * extensions too, but the common ones follow only absolute URLs.
 */
import { readFileSync } from "node:fs";
import {
  CompletionItem,
  CompletionItemKind,
  Hover,
  languages,
  MarkdownString,
  type Disposable,
} from "vscode";

interface KeySchema {
  readonly type?: string;
  readonly description?: string;
  readonly enum?: readonly unknown[];
}

const CONFIG_FILES = [{ pattern: "**/.formatter.toml" }, { pattern: "**/.JuliaFormatter.toml" }];

/** `appendText` would escape the text too, but with spaces that never break. */
const documentation = ({ description = "" }: KeySchema): MarkdownString =>
  new MarkdownString(description.replace(/[\\`*_[\]<>&~]/g, "\\$&"));

function keyItem([name, schema]: [string, KeySchema]): CompletionItem {
  const item = new CompletionItem(name, CompletionItemKind.Property);
  return Object.assign(item, { documentation: documentation(schema) });
}

function valueItems(schema: KeySchema | undefined, isInQuotes: boolean): CompletionItem[] {
  const values = schema?.enum ?? (schema?.type === "boolean" ? [true, false] : []);
  return values
    .filter((value) => !isInQuotes || typeof value === "string")
    .map(
      (value) =>
        new CompletionItem(isInQuotes ? String(value) : JSON.stringify(value), CompletionItemKind.Value),
    );
}

export function registerConfigHelp(schemaPath: string): Disposable[] {
  const { properties } = JSON.parse(readFileSync(schemaPath, "utf8")) as {
    properties: Record<string, KeySchema>;
  };
  const keys = new Map(Object.entries(properties));
  return [
    languages.registerCompletionItemProvider(CONFIG_FILES, {
      provideCompletionItems(document, { line, character }) {
        const before = document.lineAt(line).text.slice(0, character);
        if (/^\s*\w*$/.test(before)) return [...keys].map(keyItem);
        const [, name = "", quote] = /^\s*(\w+)\s*=\s*("?)\w*$/.exec(before) ?? [];
        return valueItems(keys.get(name), quote === '"');
      },
    }),
    languages.registerHoverProvider(CONFIG_FILES, {
      provideHover(document, { line, character }) {
        const [assignment = "", name = ""] = /^\s*(\w+)\s*=/.exec(document.lineAt(line).text) ?? [];
        const schema = keys.get(name);
        return schema && character < assignment.length ? new Hover(documentation(schema)) : undefined;
      },
    }),
  ];
}
