import { byId, element } from "./dom.js";
import { VIEW_TITLES, type View } from "./state.js";

const VIEWS = Object.keys(VIEW_TITLES) as View[];

/** One stop for the Tab key; the arrow keys move between the tabs. */
export class Tabs {
  private readonly buttons: readonly HTMLButtonElement[];

  constructor(onSelect: (view: View) => void) {
    this.buttons = VIEWS.map((view, index) => {
      const button = element("button", { id: `tab-${view}`, role: "tab" }, VIEW_TITLES[view]);
      button.setAttribute("aria-controls", "result");
      button.onclick = () => onSelect(view);
      button.onkeydown = (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        const next = this.buttons[(target + VIEWS.length) % VIEWS.length];
        next.focus();
        next.click();
      };
      return button;
    });
    byId("tabs").append(...this.buttons);
  }

  show(selected: View): void {
    VIEWS.forEach((view, index) => {
      this.buttons[index].ariaSelected = String(view === selected);
      this.buttons[index].tabIndex = view === selected ? 0 : -1;
    });
    byId("result").setAttribute("aria-labelledby", `tab-${selected}`);
  }
}
