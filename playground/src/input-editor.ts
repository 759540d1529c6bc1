import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { julia } from "@plutojl/lang-julia";
import { highlighting } from "./highlighting.js";
import type { Problem } from "./job.js";

export class InputEditor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, code: string, onChange: (code: string) => void) {
    this.view = new EditorView({
      parent,
      doc: code,
      extensions: [
        lintGutter(),
        lineNumbers(),
        highlightSpecialChars(),
        EditorView.lineWrapping,
        history(),
        // Tab is left to move the focus, or the keyboard could not get out again.
        keymap.of([...defaultKeymap, ...historyKeymap]),
        julia({ enableKeywordCompletion: false }),
        indentUnit.of("    "),
        bracketMatching(),
        highlighting,
        placeholder("Type or paste Julia here."),
        EditorView.contentAttributes.of({ "aria-label": "Julia input" }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange(this.code)),
      ],
    });
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** Undo brings the old code back. */
  replace(code: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: code };
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  markProblems(problems: readonly Problem[]): void {
    const diagnostics = problems.flatMap(({ message, place }) =>
      place ? [{ from: place.start, to: place.end, severity: "error" as const, message }] : [],
    );
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  describePlace(offset: number): string {
    const line = this.view.state.doc.lineAt(offset);
    return `line ${line.number}, column ${[...line.text.slice(0, offset - line.from)].length + 1}`;
  }

  focus(offset = 0): void {
    const anchor = Math.min(offset, this.view.state.doc.length);
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
    this.view.focus();
  }
}
