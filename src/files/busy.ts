/** On Windows, a file that an editor, a virus scanner or a backup has open often cannot be read or replaced. */
import { errorCode } from "./errors.js";

/** About a second in all. A scanner lets go within that time, and an editor may never. */
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 400];

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Tries again while the file is busy. Windows says EBUSY to opening it, but `otherCodes` to other actions. */
export function whenFree<Value>(action: () => Value, otherCodes: readonly string[] = []): Value {
  for (let attempt = 0; ; attempt++) {
    try {
      return action();
    } catch (error) {
      const isBusy =
        process.platform === "win32" && ["EBUSY", ...otherCodes].includes(errorCode(error) ?? "");
      if (!isBusy) throw error;
      if (attempt === RETRY_DELAYS_MS.length)
        throw new Error("another program has it open", { cause: error });
      sleep(RETRY_DELAYS_MS[attempt]);
    }
  }
}
