// `printValue` on maps, sets, a cycle and a class that prints itself. Try: node examples/print-value.mjs 40
import { annotate, printValue, toDoc } from "jlformat/doc";

class Length {
  constructor(kilometres) {
    this.kilometres = kilometres;
  }

  [toDoc](show) {
    return [show(this.kilometres), annotate("unit", " km")];
  }
}

const planet = {
  name: "Jupiter",
  moons: new Map([
    ["Io", { radius: new Length(1822), tags: new Set(["volcanic", "inner"]) }],
    ["Europa", { radius: new Length(1561), tags: new Set(["icy"]) }],
  ]),
  squares: Array.from({ length: 24 }, (_, n) => n * n),
};
planet.moons.get("Io").orbits = planet;

const colors = Boolean(process.stdout.isTTY) && { unit: "italic" };
console.log(printValue(planet, { width: Number(process.argv[2] ?? 80), colors }));
