/** Enough for two threads in any build, and quick to format. */
export const ENOUGH_FOR_THREADS = Object.fromEntries(
  Array.from({ length: 22 }, (_, index) => [`padding/${index}.jl`, `#${"-".repeat(1022)}\n`.repeat(1024)]),
);
