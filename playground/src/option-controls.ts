/** A form control for each type in the option table. */
import { describeAllowed } from "../../src/styles/check-option.js";
import { distinctVersions } from "../../src/styles/compat/distinct.js";
import type { OptionSpec } from "../../src/styles/option-table.js";
import type { StyleName } from "../../src/styles/style.js";
import { element } from "./dom.js";
import type { OptionValue } from "./state.js";

export interface Control {
  readonly field: HTMLInputElement | HTMLSelectElement;
  show(value: OptionValue, style: StyleName): void;
}

type Listener = (value: OptionValue) => void;

function checkbox(onChange: Listener): Control {
  const field = element("input", { type: "checkbox", onchange: () => onChange(field.checked) });
  return { field, show: (value) => (field.checked = value === true) };
}

function select(values: readonly OptionValue[], onChange: Listener): Control {
  const choices = values.map((value) => element("option", {}, String(value ?? "nothing")));
  const field = element("select", { onchange: () => onChange(values[field.selectedIndex]) }, ...choices);
  return { field, show: (value) => (field.selectedIndex = values.indexOf(value)) };
}

/** Offers the versions that differ in the style, and any other that a link has named. */
function versionControl(onChange: Listener): Control {
  const field = element("select", { onchange: () => onChange(field.value || null) });
  return {
    field,
    show(value, style) {
      const chosen = String(value ?? "");
      const versions = [...new Set(["", ...distinctVersions(style), chosen])];
      field.replaceChildren(...versions.map((name) => element("option", { value: name }, name || "unset")));
      field.value = chosen;
    },
  };
}

/** What is being typed is left alone. On leaving, the field goes back to the last value that was valid. */
function typedControl(field: HTMLInputElement, read: () => OptionValue, onChange: Listener): Control {
  let text = "";
  field.oninput = () => field.validity.valid && onChange(read());
  field.onblur = () => (field.value = text);
  return {
    field,
    show(value) {
      text = Array.isArray(value) ? value.join(", ") : String(value ?? "");
      if (document.activeElement !== field) field.value = text;
    },
  };
}

export function numberControl(
  spec: OptionSpec & { type: "integer" },
  onChange: Listener,
  field = element("input", { type: "number" }),
): Control {
  const required = spec.default !== null;
  const placeholder = required ? "" : "unset";
  Object.assign(field, { min: spec.min, max: spec.max, required, placeholder, title: describeAllowed(spec) });
  return typedControl(field, () => (field.value === "" ? null : field.valueAsNumber), onChange);
}

export function controlFor(spec: OptionSpec, onChange: Listener): Control {
  switch (spec.type) {
    case "boolean":
      return checkbox(onChange);
    case "boolean-or-nothing":
      return select([true, false, null], onChange);
    case "choice":
      return select(spec.choices as readonly OptionValue[], onChange);
    case "version":
      return versionControl(onChange);
    case "integer":
      return numberControl(spec, onChange);
    case "strings": {
      const field = element("input", { type: "text", placeholder: "Dict, Foo", spellcheck: false });
      return typedControl(field, () => field.value.split(/[\s,]+/).filter(Boolean), onChange);
    }
  }
}
