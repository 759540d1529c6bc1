/** Enough for two threads of machine code, and quick to format. */
export const ENOUGH_FOR_THREADS = Object.fromEntries(
  Array.from({ length: 8 }, (_, index) => [`padding/${index}.jl`, `#${"-".repeat(1022)}\n`.repeat(1024)]),
);
