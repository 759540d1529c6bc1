/** Splits shell text into commands and words, as far as is needed to recognise a formatter's command. */

const HERE_DOCUMENT = /<<-?\s*(?<quote>["']?)(?<mark>\w+)\k<quote>[^\n]*\n(?<input>.*?)\n\s*\k<mark>$/;
const COMMENT = /#[^\n]*/;
const REDIRECTION = /\d?[<>]+&?[ \t]*[^\s;&|()]*/;
const WORD = /(?<word>(?:'[^']*'|"(?:\\.|[^"\\])*"|\\[^\n]|\$\([^()]*\)|[^\s'"\\;&|()<>])+)/;
const CONTINUATION = /\\\n/;
const SEPARATOR = /(?<end>[\n;&|()])/;

const TOKEN = new RegExp(
  [HERE_DOCUMENT, COMMENT, REDIRECTION, WORD, CONTINUATION, SEPARATOR].map(({ source }) => source).join("|"),
  "gms",
);

export interface ShellCommand {
  readonly words: string[];
  /** Its here-document. */
  input?: string;
}

function unquoted(word: string): string {
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/gs,
    (_, single?: string, double?: string, escaped?: string) =>
      single ?? escaped ?? (double as string).replace(/\\(?:\n|(["\\$`]))/g, "$1"),
  );
}

export function shellCommands(text: string): ShellCommand[] {
  const commands: ShellCommand[] = [{ words: [] }];
  for (const { groups = {} } of text.matchAll(TOKEN)) {
    const current = commands[commands.length - 1];
    if (groups.word) current.words.push(unquoted(groups.word));
    else if (groups.input) current.input = groups.input;
    else if (groups.end) commands.push({ words: [] });
  }
  return commands.filter(({ words }) => words.length > 0);
}
