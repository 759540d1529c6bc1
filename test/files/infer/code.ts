import { format, type Options } from "../../../src/index.js";

/** Unformatted code in which the styles, the major versions and the commoner options all show. */
function rawCode(seed: number) {
  const name = (length: number) => "quantity_".padEnd(8 + ((seed * 7 + length) % 17), "x");
  return `import Dates${seed}

struct Store${seed}{K,V}
items::Dict{K,V}
label
end

function fill${seed}!(store::Store${seed}{K,V}, count; scale=2) where {K,V}
for i in 1:count
store.items[i+1] = scale*i+${seed}
end
total = combine(${name(1)}, ${name(5)}, ${name(9)}, ${name(3)}, limit=count)
other = combine(${name(2)}, ${name(4)}, ${name(6)}, ${name(8)}, ${name(11)}, ${name(13)}, ${name(0)})
check(total, other, strict=true)
end
`;
}

/** A package whose files were formatted with the options, or never. */
export function sources(options: Options | "raw", folder = "src", count = 8) {
  const text = (seed: number) => (options === "raw" ? rawCode(seed) : format(rawCode(seed), options));
  return Object.fromEntries(
    Array.from({ length: count }, (_, seed) => [`${folder}/part${seed}.jl`, text(seed)]),
  );
}

export const workflow = (...steps: string[]) => ({
  ".github/workflows/format.yml": `jobs:\n  format:\n    steps:\n${steps.map((step) => `      - ${step}\n`).join("")}`,
});

export const JULIA_FORMAT = "uses: julia-actions/julia-format@v4";
export const RUNIC = "uses: fredrikekre/runic-action@v1";
export const VERSION_1 = "JuliaFormatter 1.0";
