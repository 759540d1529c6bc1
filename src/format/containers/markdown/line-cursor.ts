const TAB_STOP = 4;

/** What is left of a line after the markers of its containers, with tabs counted to their stops. */
export class LineCursor {
  private column = 0;
  /** The columns of white space at the start of `rest`. */
  indent = 0;
  /** `rest` without that white space. */
  text = "";

  constructor(public rest: string) {
    this.measure();
  }

  get isBlank(): boolean {
    return this.text === "";
  }

  /** Takes up to this many columns of indentation. What is left of a tab becomes spaces. */
  skipIndent(columns: number): void {
    const target = this.column + Math.min(columns, this.indent);
    let at = 0;
    while (this.column < target) this.column = columnAfter(this.column, this.rest[at++]);
    this.rest = " ".repeat(this.column - target) + this.rest.slice(at);
    this.column = target;
    this.measure();
  }

  /** Takes the indentation and a marker of this length. */
  skipMarker(length: number): void {
    this.column += this.indent + length;
    this.rest = this.text.slice(length);
    this.measure();
  }

  private measure(): void {
    const { rest } = this;
    let column = this.column;
    let at = 0;
    while (rest[at] === " " || rest[at] === "\t") column = columnAfter(column, rest[at++]);
    this.indent = column - this.column;
    this.text = rest.slice(at);
  }
}

const columnAfter = (column: number, space: string): number =>
  space === "\t" ? column + TAB_STOP - (column % TAB_STOP) : column + 1;
