// The entry of dist/cli.cjs.
import { basename, extname } from "node:path";
import { toProblem } from "../files/errors.js";
import { VERSION } from "../files/version.js";
import { readArguments } from "./arguments.js";
import { interpret } from "./command.js";
import { Execution } from "./execute.js";
import { generalHelp, optionsHelp } from "./help.js";
import { describeProblem } from "./problems.js";
import { EXIT } from "./reporter.js";
import { OutputStream } from "./stream.js";
import { UsageError } from "./usage-error.js";

/** Runs the command and returns its exit status. `program` is the path that it was started by. */
export async function main(program: string, words: readonly string[]): Promise<number> {
  const [stdout, stderr] = [new OutputStream("stdout"), new OutputStream("stderr")];
  try {
    const args = readArguments(words);
    const topics = args.flags.get("help");
    if (topics) {
      stdout.write([...topics, ...args.paths].includes("options") ? optionsHelp() : generalHelp());
    } else if (args.flags.has("version")) {
      stdout.write(`jlformat ${VERSION}\n`);
    } else {
      const command = interpret(args, basename(program, extname(program)));
      return await new Execution(command, stdout, stderr).run(args.warnings);
    }
    return EXIT.success;
  } catch (error) {
    const isUsage = error instanceof UsageError;
    const problem = isUsage ? { name: error.name, message: error.message } : toProblem(error);
    stderr.write(describeProblem(problem, stderr.paint) + (isUsage ? "See jlformat --help.\n" : ""));
    return EXIT.error;
  }
}
