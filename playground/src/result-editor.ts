import { standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { juliaLanguage } from "@plutojl/lang-julia";
import { dataLanguage, highlighting } from "./highlighting.js";
import type { Content, Highlight } from "./job.js";
import { VIEW_TITLES, type View } from "./state.js";

const EXTENSIONS: Readonly<Record<View, Extension>> = {
  output: [lineNumbers(), juliaLanguage],
  diff: [],
  tree: dataLanguage,
  doc: dataLanguage,
  config: dataLanguage,
};

function decorations(highlights: readonly Highlight[]): Extension {
  const ranges = highlights.map(({ kind, start, end }) =>
    end === undefined
      ? Decoration.line({ class: `line-${kind}` }).range(start)
      : Decoration.mark({ class: `text-${kind}` }).range(start, end),
  );
  return EditorView.decorations.of(Decoration.set(ranges, true));
}

/** Shows whichever tab is chosen. It is read-only, but has a cursor, for selecting and scrolling by keyboard. */
export class ResultEditor {
  private readonly editor: EditorView;
  private readonly perView = new Compartment();
  /** As it was given, since the editor drops the CR of a CRLF. */
  text = "";
  view: View | undefined;

  constructor(private readonly parent: HTMLElement) {
    this.editor = new EditorView({
      parent,
      extensions: [
        EditorState.readOnly.of(true),
        keymap.of(standardKeymap),
        highlightSpecialChars(),
        highlighting,
        this.perView.of([]),
      ],
    });
  }

  show(view: View, { text, highlights = [] }: Content): void {
    const { editor } = this;
    const attributes = EditorView.contentAttributes.of({
      "aria-label": VIEW_TITLES[view],
      inputmode: "none",
    });
    const { scrollTop, scrollLeft } = view === this.view ? editor.scrollDOM : { scrollTop: 0, scrollLeft: 0 };
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: text },
      effects: this.perView.reconfigure([EXTENSIONS[view], attributes, decorations(highlights)]),
    });
    editor.scrollDOM.scrollTo(scrollLeft, scrollTop);
    this.text = text;
    this.view = this.parent.dataset.view = view;
  }

  /** The style sheet draws the ruler from this. */
  setMargin(margin: number | null): void {
    this.parent.classList.toggle("has-margin", margin !== null);
    this.parent.style.setProperty("--margin", String(Math.min(margin ?? 0, 100_000)));
  }
}
