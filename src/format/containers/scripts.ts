import type { ScriptContainer } from "./container.js";
import { pluto } from "./pluto.js";

const SCRIPT_CONTAINERS: readonly ScriptContainer[] = [pluto];

export const scriptContainerOf = (text: string): ScriptContainer | undefined =>
  SCRIPT_CONTAINERS.find((container) => container.recognizes(text));
