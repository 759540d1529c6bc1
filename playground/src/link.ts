/** The state as a URL's fragment, which browsers send to no server: `#style=blue&margin=60&code=…`. */
import { checkOption } from "../../src/styles/check-option.js";
import { OPTION_NAMES } from "../../src/styles/option-table.js";
import { baseStyleOf, checkStyleName } from "../../src/styles/settings.js";
import { MAX_INPUT_LENGTH } from "../../src/syntax/limits.js";
import { INITIAL_STATE, VIEW_TITLES, type State, type View } from "./state.js";

async function pack(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Deflate has a checksum, so a link that was cut short fails, and does not show part of the code. */
async function unpack(packed: string): Promise<string> {
  try {
    const binary = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    const text = await new Response(stream).text();
    if (text.length <= MAX_INPUT_LENGTH) return text;
  } catch {
    throw new Error("its code is damaged or cut short");
  }
  throw new Error("its code is too long");
}

export async function toFragment({ code, style, options, view }: State): Promise<string> {
  const fields = new URLSearchParams();
  if (style !== baseStyleOf(options)) fields.set("style", style);
  for (const [name, value] of Object.entries(options)) fields.set(name, JSON.stringify(value));
  if (view !== INITIAL_STATE.view) fields.set("view", view);
  fields.set("code", await pack(code));
  return `#${fields}`;
}

function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Rejects with an error that says what is wrong with the link. */
export async function fromFragment(fragment: string): Promise<State> {
  const fields = new URLSearchParams(fragment.slice(1));
  const [code, view] = [fields.get("code"), fields.get("view") ?? ""];
  const options = OPTION_NAMES.filter((name) => fields.has(name)).map((name) => [
    name,
    checkOption(name, parseValue(fields.get(name) ?? "")),
  ]);
  const chosen: State["options"] = Object.fromEntries(options);
  return {
    code: code === null ? INITIAL_STATE.code : await unpack(code),
    style: checkStyleName(fields.get("style") ?? baseStyleOf(chosen)),
    options: chosen,
    view: Object.hasOwn(VIEW_TITLES, view) ? (view as View) : INITIAL_STATE.view,
  };
}
