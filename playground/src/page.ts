import { byId, copyOnClick, element, showNotice } from "./dom.js";
import { Formatter } from "./formatter.js";
import { InputEditor } from "./input-editor.js";
import type { Job, Outcome, Problem } from "./job.js";
import { toFragment } from "./link.js";
import { OptionsForm } from "./options-form.js";
import { ResultEditor } from "./result-editor.js";
import { activeOptions, configText, INITIAL_STATE, marginOf, withOption, type State } from "./state.js";
import { Tabs } from "./tabs.js";
import { Toolbar } from "./toolbar.js";

/** Browsers limit how often a page may change its address. */
const ADDRESS_DELAY_MS = 300;

/** Holds the state, and keeps the parts of the page in step with it. */
export class Page {
  private readonly input: InputEditor;
  private readonly result = new ResultEditor(byId("result"));
  private readonly formatter = new Formatter((outcome, job) => this.showOutcome(outcome, job));
  private readonly tabs = new Tabs((view) => this.change({ view }));
  private readonly toolbar = new Toolbar(
    (style) => this.change({ style }),
    (margin) => this.change({ options: withOption(this.state, "margin", margin) }),
  );
  private readonly form = new OptionsForm(
    (name, value) => this.change({ options: withOption(this.state, name, value) }),
    () => this.change({ options: {} }),
    () => this.state,
  );
  private state: State;
  private addressTimer: number | undefined;

  constructor(state: State) {
    this.input = new InputEditor(byId("input"), state.code, (code) => this.change({ code }));
    // The editor's text counts, since it has LF for CRLF, and errors are placed by their offsets.
    this.state = { ...state, code: this.input.code };
    byId("load-example").onclick = () => this.input.replace(INITIAL_STATE.code);
    byId("clear-input").onclick = () => {
      this.input.replace("");
      this.input.focus();
    };
    copyOnClick(byId("copy-result"), () => this.result.text);
    copyOnClick(byId("copy-link"), async () => new URL(await toFragment(this.state), location.href).href);
    this.show();
  }

  load(state: State): void {
    this.input.replace(state.code);
    this.change({ ...state, code: this.input.code });
  }

  private change(part: Partial<State>): void {
    const state = (this.state = { ...this.state, ...part });
    showNotice();
    this.show();
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(async () => {
      const fragment = await toFragment(state);
      if (state === this.state) history.replaceState(null, "", fragment);
    }, ADDRESS_DELAY_MS);
  }

  private show(): void {
    const { state } = this;
    const { code, style, view } = state;
    this.toolbar.show(state);
    this.form.show(state);
    this.tabs.show(view);
    this.result.setMargin(marginOf(state));
    byId("result").ariaBusy = "true";
    this.formatter.request({ code, view, options: { style, ...activeOptions(state), whole_file: true } });
  }

  private showOutcome({ content, problems, summary }: Outcome, { view }: Job): void {
    const shown = view === "config" ? { text: configText(this.state) } : content;
    // While the code is half written, its last result stays in sight, faded.
    if (shown || view !== this.result.view) this.result.show(view, shown ?? { text: "" });
    byId("result").classList.toggle("stale", !shown);
    byId("result").ariaBusy = "false";
    byId<HTMLButtonElement>("copy-result").disabled = !shown;
    Object.assign(byId("status"), { textContent: summary, className: problems.length > 0 ? "bad" : "good" });
    this.input.markProblems(problems);
    this.showProblem(problems.at(0));
  }

  private showProblem(problem: Problem | undefined): void {
    const box = byId("problem");
    box.hidden = !problem;
    if (!problem) return box.replaceChildren();
    const { title, message, place } = problem;
    box.replaceChildren(element("strong", {}, title), element("span", {}, message));
    if (!place) return;
    const onclick = (): void => this.input.focus(place.start);
    box.append(element("button", { onclick }, this.input.describePlace(place.start)));
  }
}
