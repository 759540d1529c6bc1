import { OPTION_TABLE } from "../../src/styles/option-table.js";
import { STYLE_NAMES, STYLE_TITLES, type StyleName } from "../../src/styles/style.js";
import { byId, element } from "./dom.js";
import { numberControl, type Control } from "./option-controls.js";
import { marginOf, type OptionValue, type State } from "./state.js";

/** The style picker and the margin. */
export class Toolbar {
  private readonly radios: readonly HTMLInputElement[];
  private readonly slider = byId<HTMLInputElement>("margin-slider");
  private readonly number: Control;

  constructor(onStyle: (style: StyleName) => void, onMargin: (margin: OptionValue) => void) {
    this.radios = STYLE_NAMES.map((value) => {
      const radio = element("input", { type: "radio", name: "style", value, onchange: () => onStyle(value) });
      byId("styles").append(element("label", {}, radio, element("span", {}, STYLE_TITLES[value])));
      return radio;
    });
    this.slider.oninput = () => onMargin(this.slider.valueAsNumber);
    this.number = numberControl(OPTION_TABLE.margin, onMargin, byId<HTMLInputElement>("margin-number"));
  }

  show(state: State): void {
    for (const radio of this.radios) radio.checked = radio.value === state.style;
    const margin = marginOf(state);
    this.slider.disabled = this.number.field.disabled = margin === null;
    if (margin !== null) this.slider.valueAsNumber = margin;
    this.number.show(margin, state.style);
    byId("margin").title = margin === null ? "The Runic style has a margin only with break_long_lines." : "";
  }
}
