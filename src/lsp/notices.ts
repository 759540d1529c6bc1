import { type Connection, MessageType, ShowMessageNotification } from "vscode-languageserver";
import { describePlace, type Problem } from "../files/errors.js";

function describe(problem: Problem): string {
  const place = describePlace(problem.path, problem);
  return place ? `${place}: ${problem.message}` : problem.message;
}

/** Tells the user why a document was not formatted. With format-on-save, each pop-up must come only once. */
export class Notices {
  /** For each file at fault, the message that was last shown. */
  private readonly shown = new Map<string | undefined, string>();
  private readonly loggedWarnings = new Set<string>();

  constructor(private readonly connection: Connection) {}

  /** The log gets it every time, for a user who has dismissed the pop-up. */
  failure(problem: Problem): void {
    this.connection.console.error([describe(problem), problem.stack ?? []].flat().join("\n"));
    if (this.shown.get(problem.path) === problem.message) return;
    this.shown.set(problem.path, problem.message);
    const message = `jlformat did not format: ${describe(problem)}`;
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
  }

  /** The file is in order, so its next failure is news. */
  resolved(path: string): void {
    this.shown.delete(path);
  }

  warning(problem: Problem): void {
    const text = describe(problem);
    if (!this.loggedWarnings.has(text)) this.connection.console.warn(text);
    this.loggedWarnings.add(text);
  }
}
