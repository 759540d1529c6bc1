// Warm, single-threaded `format`, with verification, against lezer-julia's parse of the same files.
import { parser } from "@plutojl/lezer-julia";
import { format, styles } from "../dist/index.js";
import { compare, report, times } from "./compare.mjs";

const formatAll = (texts, style) => texts.map((text) => format(text, { style }));

export async function throughput(sources) {
  const formatted = formatAll(sources, "default");
  const ms = await compare("Throughput", {
    lezer: () => sources.map((text) => parser.parse(text)),
    formatted: () => formatAll(formatted, "default"),
    ...Object.fromEntries(Object.keys(styles).map((style) => [style, () => formatAll(sources, style)])),
  });
  const speed = (texts, name) => Buffer.byteLength(texts.join("")) / 1000 / ms[name];
  const baseline = speed(sources, "lezer");
  const describe = (mbs) => `${mbs.toFixed(1)} MB/s, ${times(mbs / baseline)} lezer`;
  report("lezer-julia, parsing only", `${baseline.toFixed(1)} MB/s`);
  report("formatted input", describe(speed(formatted, "formatted")));
  report("unformatted input", describe(speed(sources, "default")));
  for (const style of Object.keys(styles).filter((name) => name !== "default")) {
    report(`the ${style} style`, `${times(ms[style] / ms.default)} the default style's time`);
  }
}
