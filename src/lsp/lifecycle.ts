import { ErrorCodes, Message, type MessageStrategy, type MessageWriter } from "vscode-languageserver";

const REFUSALS = {
  starting: { code: ErrorCodes.ServerNotInitialized, message: "the first request must be initialize" },
  running: { code: ErrorCodes.InvalidRequest, message: "the server is initialized already" },
  stopped: { code: ErrorCodes.InvalidRequest, message: "the server has been shut down" },
} as const;

/** Holds clients to the protocol's order, which the protocol library does not: `initialize`, work, `shutdown`. */
export class Lifecycle implements MessageStrategy {
  phase: keyof typeof REFUSALS = "starting";

  constructor(private readonly writer: MessageWriter) {}

  /** A request that is out of turn gets an error, and a notification is dropped. */
  readonly handleMessage: MessageStrategy["handleMessage"] = (message, next) => {
    if (Message.isRequest(message) && !this.allows(message.method)) {
      const refusal = { jsonrpc: "2.0", id: message.id, error: REFUSALS[this.phase] };
      return this.writer.write(refusal);
    }
    if (Message.isNotification(message) && this.phase !== "running" && message.method !== "exit") return;
    return next(message);
  };

  private allows(method: string): boolean {
    return this.phase === (method === "initialize" ? "starting" : "running");
  }
}
