import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { playgroundContext } from "../../playground/build.mjs";
import { formatFile } from "../../src/files/index.js";
import { format } from "../../src/index.js";
import { OPTION_NAMES } from "../../src/styles/option-table.js";
import { workspace } from "../files/workspace.js";
import { launchChromium } from "./tools.js";

let browser;
let origin: string;

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), "jlformat-playground-"));
  const site = await playgroundContext(folder);
  origin = `http://127.0.0.1:${(await site.serve({ host: "127.0.0.1", port: 0 })).port}`;
  browser = await launchChromium();
  return async () => {
    await browser.close();
    await site.dispose();
    rmSync(folder, { recursive: true });
  };
});

/** Every test also checks that the page logs no error, and asks for nothing but its own files. */
async function open(fragment = "", options = {}) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const context = await browser.newContext({
    viewport: { width: 1400, height: 900 },
    permissions,
    ...options,
  });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => request.url().startsWith(`${origin}/`) || faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(`${origin}/${fragment}`);

  const settled = () => page.waitForSelector('#result[aria-busy="false"]');
  const textOf = async (id: string) => (await page.locator(`${id} .cm-line`).allTextContents()).join("\n");
  const result = () => settled().then(() => textOf("#result"));
  await settled();
  return {
    page,
    result,
    input: () => textOf("#input"),
    async enter(code: string) {
      await page.getByRole("textbox", { name: "Julia input" }).press("ControlOrMeta+a");
      await page.keyboard.insertText(code);
      await expect.poll(() => textOf("#input")).toBe(code);
    },
    async tab(name: string) {
      await page.getByRole("tab", { name, exact: true }).click();
      return result();
    },
    async copy(id: string) {
      await settled();
      await page.click(id);
      await page.waitForSelector(`${id}:text-is("Copied")`);
      return page.evaluate(() => navigator.clipboard.readText());
    },
  };
}

describe("formatting", () => {
  test("happens in a worker, and gives the library's output in every style", async () => {
    const { page, input, result } = await open();
    const code = await input();
    expect(page.workers()).toHaveLength(1);
    for (const name of ["YAS", "Blue", "SciML", "Minimal", "Runic", "Default"]) {
      await page.getByRole("radio", { name }).check();
      expect(await result()).toBe(format(code, { style: name.toLowerCase(), whole_file: true }));
      expect(await page.getByRole("slider").isDisabled()).toBe(name === "Runic");
    }
  });

  test("follows the margin, and so does the ruler", async () => {
    const { page, enter, result } = await open();
    await enter("blend(crimson,emerald,sapphire)");
    expect(await result()).toBe("blend(crimson, emerald, sapphire)\n");
    const ruler = () =>
      page.locator("#result .cm-content").evaluate((it) => getComputedStyle(it).backgroundImage);
    await page.getByRole("slider").fill("33");
    const rulerAt = parseFloat(/([\d.]+)px/.exec(await ruler())[1]);
    const textEnd = await page
      .locator("#result .cm-line")
      .first()
      .evaluate((line) => {
        const text = document.createRange();
        text.selectNodeContents(line);
        return text.getBoundingClientRect().right - line.getBoundingClientRect().left;
      });
    expect(Math.abs(rulerAt - textEnd)).toBeLessThan(1);
    await page.getByRole("slider").fill("32");
    expect(await result()).toBe("blend(\n    crimson,\n    emerald,\n    sapphire,\n)\n");
  });

  test("shows a diff, the tree and the Doc", async () => {
    const { page, enter, tab } = await open();
    await enter("x = 1\nf( a,b)\n");
    expect(await tab("Diff")).toBe("  x = 1\n- f( a,b)\n+ f(a, b)");
    expect(await page.locator(".text-removed, .text-added").allTextContents()).toEqual([" ", " "]);
    expect(await tab("Tree")).toContain('  Call\n    Identifier "f"');
    expect(await tab("Doc")).toContain("softline");
  });

  test("shows a syntax error in place, and leads to it", async () => {
    const { page, enter, result } = await open();
    await enter('x = 1\nf("😀"))');
    await result();
    expect(await page.locator(".cm-lintRange-error").allTextContents()).toEqual([")"]);
    expect(await page.locator("#copy-result").isDisabled()).toBe(true);
    await page.getByRole("button", { name: "line 2, column 7" }).click();
    await page.keyboard.press("Delete");
    expect(await result()).toBe('x = 1\nf("😀")\n');
    expect(await page.locator("#problem:visible, .cm-lintRange-error").count()).toBe(0);
  });

  test("says when the code is beyond a limit", async () => {
    const { page, enter, result } = await open();
    await enter(`${"(".repeat(300)}1${")".repeat(300)}`);
    await result();
    expect(await page.textContent("#problem")).toContain("nested deeper");
  });

  test("keeps markup as text everywhere", async () => {
    const markup = "<b id=stray>bold</b>";
    const { page, enter, tab } = await open(`#style=${encodeURIComponent(markup)}`);
    expect(await page.textContent("#notice")).toContain(markup);
    expect(await page.locator("#stray").count()).toBe(0);
    await enter(`f( "${markup}" )`);
    for (const name of ["Output", "Diff", "Tree", "Doc"]) {
      expect(await tab(name)).toContain(markup);
      expect(await page.locator("#stray").count()).toBe(0);
    }
  });
});

describe("options", () => {
  test("are all in the form, and can be searched", async () => {
    const { page } = await open();
    await page.click("#options-toggle");
    const shown = () => page.locator(".option:visible label").allTextContents();
    expect(await shown()).toEqual(OPTION_NAMES);
    await page.getByRole("searchbox").fill("trailing");
    expect(await shown()).toEqual(["trailing_comma", "trailing_zero"]);
  });

  test("offer the versions of the style's own tool", async () => {
    const { page, enter, result, tab } = await open();
    await enter("y = a*x");
    await page.click("#options-toggle");
    await page.selectOption("#option-compat", "JuliaFormatter 1.0");
    expect(await result()).toBe("y = a * x\n");
    await page.getByRole("radio", { name: "Runic" }).check();
    expect(await page.inputValue("#option-compat")).toBe("");
    await page.selectOption("#option-compat", "Runic 1.10");
    await page.check("#option-break_long_lines");
    expect(await page.getByRole("slider").isDisabled()).toBe(false);
    await tab(".formatter.toml");
    expect(await result()).toBe('style = "runic"\ncompat = "Runic 1.10"\nbreak_long_lines = true\n');
  });

  test("give a config under which the file comes out the same", async () => {
    const { page, input, result, tab, copy } = await open();
    await page.getByRole("radio", { name: "Blue" }).check();
    await page.click("#options-toggle");
    await page.fill("#option-indent", "2");
    await page.selectOption("#option-trailing_comma", "nothing");
    await page.uncheck("#option-always_use_return");
    await page.fill("#option-variable_call_indent", "Dict, Set");
    const output = await result();
    await tab(".formatter.toml");
    const config = await copy("#copy-result");
    expect(config).toMatch(
      /^style = "blue"\nindent = 2\ntrailing_comma = "nothing"\nalways_use_return = false\n/,
    );
    const { path } = workspace({ "a.jl": await input(), ".formatter.toml": config });
    expect(await formatFile(path("a.jl"))).toMatchObject({ text: output, warnings: [] });

    await page.click("#options-reset");
    expect(await result()).toBe('style = "blue"\n');
  });

  test("refuse a wrong value, and explain a wrong combination", async () => {
    const { page, result } = await open("#view=config");
    await page.click("#options-toggle");
    await page.fill("#option-indent", "-1");
    await page.check("#option-force_long_function_def");
    expect(await result()).not.toContain("indent");
    expect(await page.inputValue("#option-indent")).toBe("4");
    expect(await page.textContent("#problem")).toContain("needs short_to_long_function_def");
  });
});

describe("links", () => {
  test("bring back the code, the style, the options and the tab", async () => {
    const first = await open("#style=yas&margin=20&for_in_replacement=∈");
    const code = 'for α in "😀 & #%+"\nf( α )\nend';
    await first.enter(code);
    const diff = await first.tab("Diff");
    const link = await first.copy("#copy-link");
    await expect.poll(() => first.page.url()).toBe(link);

    const second = await open(new URL(link).hash);
    expect([await second.input(), await second.result()]).toEqual([code, diff]);
    expect(diff).toContain("for α ∈");
  });

  test("open in a page that is open already, unless they are cut short", async () => {
    const { page, enter, copy, input } = await open();
    await enter("shared(1)");
    const link = await copy("#copy-link");
    await enter("mine(2)");
    await expect.poll(async () => [link, `${origin}/`].includes(page.url())).toBe(false);
    await page.goto(link.slice(0, -4));
    await expect.poll(() => page.textContent("#notice")).toContain("cut short");
    expect(await input()).toBe("mine(2)");
    await page.goto(link);
    await expect.poll(input).toBe("shared(1)");
  });
});

describe("the page", () => {
  test("works by keyboard alone, and traps no Tab", async () => {
    const { page, result } = await open();
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("Tab", "ArrowRight", "Tab", "ArrowLeft", "Tab", "Tab", "Enter", "Tab", "Tab");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("options-filter");
    await press("Escape", "Tab", "Tab", "Tab", "Enter");
    await page.keyboard.type("f( 1 )");
    expect(await result()).toBe("f(1)\n");
    await press("Tab", "ArrowLeft");
    expect(await result()).toBe('style = "yas"\nmargin = 91\n');
  });

  test("fits a narrow screen, with the result in sight", async () => {
    const { page } = await open("", { viewport: { width: 340, height: 640 } });
    for (const other of ["#input", "#options"]) {
      const [above, result] = await Promise.all(
        [other, "#result"].map((id) => page.locator(id).boundingBox()),
      );
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
      expect(result.y).toBeGreaterThan(above.y + above.height);
      expect(Math.min(above.height, result.height)).toBeGreaterThan(150);
      await page.click("#options-toggle");
    }
  });

  test("follows the light or dark scheme", async () => {
    const { page } = await open();
    const red = async (colorScheme: string) => {
      await page.emulateMedia({ colorScheme });
      return page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)));
    };
    expect(await red("light")).toBeGreaterThan(200);
    expect(await red("dark")).toBeLessThan(60);
  });
});
