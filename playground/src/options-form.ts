import { OPTION_NAMES, OPTION_TABLE, type OptionName } from "../../src/styles/option-table.js";
import { byId, element } from "./dom.js";
import { controlFor, type Control } from "./option-controls.js";
import { activeOptions, applies, styleSettings, type OptionValue, type State } from "./state.js";

interface Row {
  readonly name: OptionName;
  readonly control: Control;
  readonly box: HTMLElement;
}

type Listener = (name: OptionName, value: OptionValue) => void;

function rowFor(name: OptionName, onChange: Listener): Row {
  const spec = OPTION_TABLE[name];
  const control = controlFor(spec, (value) => onChange(name, value));
  const id = (control.field.id = `option-${name}`);
  control.field.setAttribute("aria-describedby", `${id}-help`);
  const box = element(
    "div",
    { className: "option" },
    element("label", { htmlFor: id }, name),
    control.field,
    element("p", { id: `${id}-help` }, spec.description),
  );
  return { name, control, box };
}

/** The side panel, with a row for every option in the table. */
export class OptionsForm {
  private readonly rows: readonly Row[];
  private readonly remark = element("p", { className: "remark" });
  private readonly filter = byId<HTMLInputElement>("options-filter");

  constructor(onChange: Listener, onReset: () => void, currentState: () => State) {
    this.rows = OPTION_NAMES.map((name) => rowFor(name, onChange));
    byId("options-list").append(...this.rows.map(({ box }) => box), this.remark);
    this.filter.oninput = () => this.show(currentState());
    byId("options-reset").onclick = onReset;

    const [panel, toggle] = [byId("options"), byId("options-toggle")];
    const setOpen = (isOpen: boolean): void => {
      panel.hidden = !isOpen;
      toggle.ariaExpanded = String(isOpen);
    };
    toggle.onclick = () => setOpen(toggle.ariaExpanded !== "true");
    panel.onkeydown = ({ key }) => {
      if (key !== "Escape") return;
      setOpen(false);
      toggle.focus();
    };
  }

  show(state: State): void {
    const [base, active] = [styleSettings(state), activeOptions(state)];
    const values = { ...base, ...active };
    const words = this.filter.value.toLowerCase().split(/\s+/);
    for (const { name, control, box } of this.rows) {
      const text = `${name} ${OPTION_TABLE[name].description}`.toLowerCase();
      control.show(values[name], state.style);
      box.classList.toggle("changed", name in active);
      box.hidden = !applies(name, state) || !words.every((word) => text.includes(word));
    }
    const count = Object.keys(active).length;
    Object.assign(byId("options-count"), { textContent: String(count), hidden: count === 0 });

    const isEmpty = this.rows.every(({ box }) => box.hidden);
    const isRunic = state.style === "runic";
    this.remark.textContent = isEmpty ? "No option matches." : "The Runic style takes no other options.";
    this.remark.hidden = !isEmpty && !isRunic;
  }
}
