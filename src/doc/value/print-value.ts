import { ansi, type Theme } from "../markup/ansi.js";
import { type Doc, toPart } from "../node.js";
import { checkOptions } from "../options.js";
import { render } from "../print/print.js";
import { primitiveDoc, Remark, remark, type Shape, shapeOf, type ShapeSettings } from "./shapes.js";

/** An object prints itself with a method `[toDoc](show)`, where `show` gives the document of a value in it. */
export const toDoc: unique symbol = Symbol.for("jlformat.toDoc");

export interface SelfPrinting {
  [toDoc](show: (value: unknown) => Doc): Doc;
}

export interface ValueOptions {
  /** Objects nested deeper than this are left out. 100 by default. */
  readonly depth?: number;
  /** How many items of each array, object, map or set are shown. All by default. */
  readonly maxItems?: number;
  /** 2 by default. */
  readonly indent?: number;
}

export interface PrintValueOptions extends ValueOptions {
  /** 80 by default. */
  readonly width?: number;
  /** ANSI colours: `true` for the usual ones, or styles by tag that add to them or replace them. */
  readonly colors?: boolean | Theme;
}

const VALUE_OPTIONS = ["depth", "maxItems", "indent"];

const USUAL_COLOURS: Theme = {
  string: "green",
  symbol: "green",
  number: "yellow",
  constant: "yellow",
  date: "magenta",
  regexp: "red",
  function: "cyan",
  class: "bold",
  remark: "gray",
};

/** An object whose values are being turned into documents. */
interface Unfinished {
  readonly object: object;
  readonly shape: Shape;
  readonly docs: Doc[];
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

function printsItself(object: object): object is SelfPrinting {
  // A class's prototype has the method, but not the fields that it reads.
  return typeof (object as SelfPrinting)[toDoc] === "function" && !Object.hasOwn(object, "constructor");
}

class ValueWalker {
  /** Only an object inside itself is a cycle. One that is merely shared is printed each time. */
  private readonly ancestors = new Set<object>();

  constructor(private readonly settings: ShapeSettings & { readonly depth: number }) {}

  /** With a stack of its own, because a linked list is as deep as it is long. */
  readonly show = (root: unknown): Doc => {
    const stack: Unfinished[] = [];
    let doc = this.enter(root, stack);
    while (stack.length > 0) {
      const { object, shape, docs } = stack[stack.length - 1];
      if (doc !== null) docs.push(doc);
      if (docs.length < shape.values.length) {
        doc = this.enter(shape.values[docs.length], stack);
      } else {
        doc = shape.assemble(docs);
        this.ancestors.delete(object);
        stack.pop();
      }
    }
    return doc as Doc;
  };

  /** Returns a value's document, or null after putting it on the stack. */
  private enter(value: unknown, stack: Unfinished[]): Doc | null {
    const { ancestors, settings } = this;
    if (!isObject(value)) return primitiveDoc(value);
    if (value instanceof Remark) return remark(value.text);
    if (ancestors.has(value)) return remark("[Circular]");
    if (ancestors.size >= settings.depth) return remark("…");
    ancestors.add(value);
    if (!printsItself(value)) {
      stack.push({ object: value, shape: shapeOf(value, settings), docs: [] });
      return null;
    }
    const doc = toPart(value[toDoc](this.show));
    ancestors.delete(value);
    return doc;
  }
}

/** The document for any JavaScript value, annotated with what each piece is. */
export function valueToDoc(value: unknown, options: ValueOptions = {}): Doc {
  checkOptions("valueToDoc", options, VALUE_OPTIONS);
  const { depth = 100, maxItems = Infinity, indent = 2 } = options;
  for (const [name, count] of Object.entries({ depth, maxItems, indent })) {
    if (!(count >= 0 && (Number.isInteger(count) || (count === Infinity && name !== "indent"))))
      throw new RangeError(`${name} must be a whole number, 0 or more, not ${String(count)}`);
  }
  return new ValueWalker({ depth, maxItems, indent }).show(value);
}

/** Any JavaScript value as text, broken into lines only where it does not fit. */
export function printValue(value: unknown, options: PrintValueOptions = {}): string {
  checkOptions("printValue", options, ["width", "colors", ...VALUE_OPTIONS]);
  const { width, colors = false, ...rest } = options;
  const theme = colors === true ? USUAL_COLOURS : isObject(colors) ? { ...USUAL_COLOURS, ...colors } : colors;
  return render(valueToDoc(value, rest), { width, markup: theme === false ? undefined : ansi(theme) });
}
