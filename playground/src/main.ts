// The entry of main.js.
import { VERSION } from "../../src/files/version.js";
import { byId, showNotice } from "./dom.js";
import { fromFragment } from "./link.js";
import { Page } from "./page.js";
import { INITIAL_STATE, type State } from "./state.js";

async function stateInAddress(): Promise<State | undefined> {
  try {
    return await fromFragment(location.hash);
  } catch (error) {
    showNotice(`This link could not be opened: ${(error as Error).message}.`);
    return undefined;
  }
}

async function start(): Promise<void> {
  byId("version").textContent = VERSION;
  const page = new Page((await stateInAddress()) ?? INITIAL_STATE);
  addEventListener("hashchange", async () => {
    const state = await stateInAddress();
    if (state) page.load(state);
  });
}

void start();
