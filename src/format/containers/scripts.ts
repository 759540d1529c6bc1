import type { ScriptContainer } from "./container.js";
import { literate } from "./literate/index.js";
import { pluto } from "./pluto.js";

const SCRIPT_CONTAINERS: readonly ScriptContainer[] = [pluto, literate];

export const scriptContainerOf = (text: string): ScriptContainer | undefined =>
  SCRIPT_CONTAINERS.find((container) => container.recognizes(text));
