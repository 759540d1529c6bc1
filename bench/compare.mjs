import benny from "benny";

/** Runs the cases as one benny suite, and resolves to each one's median time in milliseconds. */
export async function compare(title, cases, options = { minSamples: 15, maxTime: 3 }) {
  const added = Object.entries(cases).map(([name, run]) => benny.add(name, () => void run(), options));
  const { results } = await benny.suite(title, ...added);
  return Object.fromEntries(results.map(({ name, details }) => [name, 1000 * details.median]));
}

export function report(what, figure) {
  console.log(`  ${what.padEnd(46)} ${figure}`);
}

export const times = (ratio) => `${ratio.toFixed(2)}x`;
