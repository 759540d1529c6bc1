// One of Prettier's documents as the builder calls that made it, to be made again on either library.
// That times building without Prettier's parser and rules, which take far longer than both libraries.
import prettier from "prettier/doc";
import * as d from "../dist/doc.js";
import { fromAlign, fromIfBreak, fromPrettier } from "../examples/from-prettier.mjs";

const isHardline = (doc) =>
  doc.length === 2 && doc[0].hard && !doc[0].literal && doc[1].type === "break-parent";

/** For each library, a document that it has ready, and the call that makes one of `type` from its contents. */
const LIBRARIES = {
  prettier: {
    constant: (doc) => doc,
    call(doc, b = prettier.builders) {
      const { id, groupId, n, negate } = doc;
      const options = id || doc.break ? { id, shouldBreak: doc.break } : undefined;
      const condition = groupId && { groupId, negate };
      return {
        group: doc.expandedStates ? (x) => b.conditionalGroup(x, options) : (x) => b.group(x, options),
        indent: b.indent,
        align: (x) => b.align(n, x),
        fill: b.fill,
        "if-break": ([broken, flat]) => b.ifBreak(broken, flat, condition),
        "indent-if-break": (x) => b.indentIfBreak(x, condition),
        "line-suffix": b.lineSuffix,
      }[doc.type];
    },
  },
  jlformat: {
    constant: (doc) => (isHardline(doc) ? d.hardline : fromPrettier(doc)),
    call(doc) {
      const { id, groupId, n, negate } = doc;
      const options = id || doc.break ? { name: id, broken: Boolean(doc.break) } : undefined;
      const condition = groupId && { group: groupId };
      return {
        group: doc.expandedStates ? (x) => d.alternatives(x, options) : (x) => d.group(x, options),
        indent: (x) => d.nest(2, x),
        align: (x) => fromAlign(n, x),
        fill: d.flow,
        "if-break": ([broken, flat]) => fromIfBreak(broken, flat, condition),
        "indent-if-break": (x) => (negate ? d.nestIfFlat : d.nestIfBreak)(2, x, condition),
        "line-suffix": d.trailing,
      }[doc.type];
    },
  },
};

const [CONSTANT, ARRAY, CALL, KEEP, REUSE] = [0, 1, 2, 3, 4];

function contentsOf(doc) {
  if (doc.type === "if-break") return [doc.breakContents ?? "", doc.flatContents ?? ""];
  return doc.expandedStates ?? doc.parts ?? doc.contents;
}

const calls = new Map();

/** Like calls share one function, as they would be one place in a formatter's code. */
function callFor(doc, library) {
  const { call } = LIBRARIES[library];
  if (doc.id || doc.groupId) return call(doc);
  const key = [library, doc.type, typeof doc.n, doc.n, !doc.break, !doc.expandedStates, doc.negate].join();
  if (!calls.has(key)) calls.set(key, call(doc));
  return calls.get(key);
}

/** A program for a stack machine: an operation and its operand in turn. */
export function record(root, library) {
  const { constant } = LIBRARIES[library];
  const program = [];
  const groups = new Map();
  function visit(doc) {
    if (groups.has(doc)) return program.push(REUSE, groups.get(doc));
    if (doc.type === "label") return visit(doc.contents);
    if (Array.isArray(doc) && !isHardline(doc)) {
      doc.forEach(visit);
      return program.push(ARRAY, doc.length);
    }
    if (contentsOf(doc) === undefined) return program.push(CONSTANT, constant(doc));
    visit(contentsOf(doc));
    program.push(CALL, callFor(doc, library));
    if (doc.type === "group") program.push(KEEP, groups.set(doc, groups.size).size - 1);
  }
  visit(root);
  return program;
}

export function replay(program) {
  const stack = [];
  const groups = [];
  let top = 0;
  for (let at = 0; at < program.length; at += 2) {
    const operation = program[at];
    const operand = program[at + 1];
    if (operation === CONSTANT) {
      stack[top++] = operand;
    } else if (operation === ARRAY) {
      const array = new Array(operand);
      top -= operand;
      for (let i = 0; i < operand; i++) array[i] = stack[top + i];
      stack[top++] = array;
    } else if (operation === CALL) {
      stack[top - 1] = operand(stack[top - 1]);
    } else if (operation === KEEP) {
      groups[operand] = stack[top - 1];
    } else {
      stack[top++] = groups[operand];
    }
  }
  return stack[0];
}
