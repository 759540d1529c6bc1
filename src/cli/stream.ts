import { fstatSync, writeSync } from "node:fs";
import { describeSystemError, errorCode, FileError } from "../files/errors.js";
import { whenReady } from "../files/read.js";

const STYLES = { bold: "1", dim: "2", red: "31", green: "32", yellow: "33", cyan: "36" } as const;

export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** Standard output or error. Node's own streams take milliseconds to set up, so only a terminal gets one. */
export class OutputStream {
  private readonly terminal: NodeJS.WriteStream | undefined;
  private readonly hasColour: boolean;
  private isClosed = false;

  constructor(private readonly name: "stdout" | "stderr") {
    const isTerminal = fstatSync(this.descriptor).isCharacterDevice() && process[name].isTTY;
    this.terminal = isTerminal ? process[name] : undefined;
    const { NO_COLOR, FORCE_COLOR } = process.env;
    this.hasColour = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : this.canRedraw);
  }

  private get descriptor(): number {
    return this.name === "stdout" ? 1 : 2;
  }

  get isTerminal(): boolean {
    return this.terminal !== undefined;
  }

  get canRedraw(): boolean {
    return this.isTerminal && process.env.TERM !== "dumb";
  }

  readonly paint: Paint = (style, text) => (this.hasColour ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);

  /** A reader that has seen enough (`| head`) is no error. Any other failure of standard output is. */
  write(content: string | Buffer): void {
    if (this.terminal) return void this.terminal.write(content);
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    try {
      for (let offset = 0; offset < bytes.length && !this.isClosed;) {
        const count = whenReady(() => writeSync(this.descriptor, bytes, offset));
        this.isClosed = count === 0;
        offset += count;
      }
    } catch (error) {
      this.isClosed = true;
      if (this.name === "stderr" || errorCode(error) === "EPIPE" || errorCode(error) === "ECONNRESET") return;
      throw new FileError("stdout", `cannot write: ${describeSystemError(error)}`);
    }
  }
}
