/** The build puts the worker's bundle beside every bundle that holds this module. */
export function workerFile(): URL {
  return new URL("./worker.cjs", import.meta.url);
}
