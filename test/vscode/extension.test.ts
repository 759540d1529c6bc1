import { readFileSync } from "node:fs";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { format } from "../../src/index.js";
import { launchChromium } from "../e2e/tools.js";
import { buildVsix } from "../e2e/vsix.js";
import { workspace } from "../files/workspace.js";
import { installCodeServer, startCodeServer } from "./code-server.js";

/** The settings that the manual gives. */
const DOCUMENTED = JSON.parse(
  `{${/```json\n("\[julia\]".*?)```/s.exec(readFileSync("docs/editors.md", "utf8"))[1]}}`,
);
const QUIET = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.enableExperiments": false,
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.autoClosingBrackets": "never",
  "editor.wordWrap": "on",
  "breadcrumbs.enabled": false,
  "git.enabled": false,
};

const messy = readFileSync("examples/messy.jl", "utf8");

let vsix: string;

beforeAll(() => {
  installCodeServer();
  vsix = buildVsix();
});

async function openEditor(tree) {
  const files = workspace(tree);
  const origin = await startCodeServer(files.env, vsix, { ...QUIET, ...DOCUMENTED });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1360, height: 480 }, serviceWorkers: "block" });
  page.setDefaultTimeout(120_000);
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(`${origin}/?folder=${encodeURIComponent(files.root)}`);
  async function open(name: string) {
    await page.getByRole("treeitem", { name, exact: true }).dblclick();
    await page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }
  return { ...files, page, open };
}

test("in VS Code, the extension marks errors, formats on saving, and completes a config", async () => {
  const { page, open, read } = await openEditor({
    ".formatter.toml": 'style = "blue"\n',
    "model.jl": messy,
    "broken.jl": "x = f(1))\n",
  });
  const { keyboard } = page;
  const squiggles = () => page.locator(".squiggly-error").count();

  await open("broken.jl");
  await expect.poll(squiggles).toBe(1);
  await keyboard.press("End");
  await keyboard.press("Backspace");
  await expect.poll(squiggles).toBe(0);

  await open("model.jl");
  await keyboard.press("Control+s");
  await expect.poll(() => read("model.jl")).toBe(format(messy, { style: "blue" }));

  await open(".formatter.toml");
  await keyboard.press("Control+End");
  await keyboard.type("margi");
  await keyboard.press("Control+Space");
  await expect.poll(() => page.locator(".suggest-widget .label-name").allTextContents()).toContain("margin");
});

// With PICTURE=docs/editor.png, this also takes the README's picture.
test("Format Document indents a project as the command does, not as VS Code guesses", async () => {
  const { page, open, read } = await openEditor({
    "before.jl": messy,
    "after.jl": messy,
    "Project.toml": "",
  });
  const { keyboard } = page;
  await open("before.jl");
  await open("after.jl");
  // Only a server that has started can format.
  await keyboard.type(")");
  await page.locator(".squiggly-error").first().waitFor();
  await keyboard.press("Control+z");
  for (const command of [
    "View: Move Editor into Right Group",
    "View: Toggle Primary Side Bar Visibility",
    "Format Document",
  ]) {
    await keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(`>${command}`);
    await page.locator(".quick-input-list").getByText(command, { exact: true }).first().click();
  }
  await page.locator(".tab.dirty").waitFor();
  await keyboard.press("Control+s");
  await expect.poll(() => read("after.jl")).toBe(format(messy));
  expect(read("before.jl")).toBe(messy);
  await page.locator(".tab.dirty").waitFor({ state: "detached" });
  if (process.env.PICTURE) await page.screenshot({ path: process.env.PICTURE });
});
