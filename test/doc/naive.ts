/** A slow renderer for all but the local builders. It stores and remembers nothing: each test reads ahead. */
import { cellsOf, type Model } from "./model.js";

interface Indentation {
  /** A step is a number of columns, a prefix, or a column to go to. */
  readonly steps: readonly (number | string | { column: number })[];
  readonly root?: Indentation;
}

interface Task {
  readonly model: Model;
  readonly indentation: Indentation;
  /** "fitted" is flat after a test of the first line; "flat" is inside the builder of that name. */
  readonly mode: "broken" | "fitted" | "flat";
}

function lineStart({ steps }: Indentation): string {
  let prefix = "";
  let column = 0;
  for (const step of steps) {
    if (typeof step === "string") column = (prefix = prefix.padEnd(column) + step).length;
    else column = typeof step === "number" ? column + step : step.column;
  }
  return prefix.padEnd(column);
}

function mustBreak(model: Model): boolean {
  if (["hardline", "literalline", "forceBreak"].includes(model.type)) return true;
  if (model.type === "isolated" || model.type === "alternatives") return false;
  if (model.type === "ifBreak") return mustBreak(model.flat);
  if (model.type === "group" && model.broken) return true;
  return "inner" in model ? mustBreak(model.inner) : "parts" in model && model.parts.some(mustBreak);
}

export function naiveRender(root: Model, width: number): string {
  const brokenNames = new Set<string | undefined>();
  let waiting: Task[] = [];
  let testsNextGroup = false;
  let finished = "";
  let row = "";
  let isRowNew = false;

  const isBroken = (name: string | undefined, { mode }: Task): boolean =>
    name === undefined ? mode === "broken" : brokenNames.has(name);

  /** Whether the first line of `tasks` fits. */
  function fits(tasks: readonly Task[], mayHoldBrokenGroup: boolean): boolean {
    const ahead = [...tasks];
    let column = cellsOf(row);
    let isLoose = false;
    let isTextWaiting = waiting.length > 0;
    for (let task = ahead.shift(); task !== undefined; task = ahead.shift()) {
      const { model, mode } = task;
      const next = (parts: Model[], changed = mode) =>
        ahead.unshift(...parts.map((part) => ({ ...task, model: part, mode: changed })));
      if (model.type === "hardline" || model.type === "literalline") break;
      if (model.type === "line" || model.type === "softline" || model.type === "looseLine") {
        if (mode === "broken") break;
        if (model.type !== "softline") [column, isLoose] = [column + 1, model.type === "looseLine"];
      } else if (model.type === "text") {
        if (model.value !== "") [column, isLoose] = [column + cellsOf(model.value), false];
      } else if (model.type === "flushTrailing") {
        if (isTextWaiting) return false;
      } else if (model.type === "group" && mustBreak(model)) {
        if (!mayHoldBrokenGroup) return false;
        next([model.inner], "broken");
      } else if (model.type === "trailing") isTextWaiting = true;
      else if (model.type === "ifBreak") next([isBroken(model.group, task) ? model.broken : model.flat]);
      else if (model.type === "alternatives") next([model.parts.at(mode === "broken" ? -1 : 0)!]);
      else if ("inner" in model) next([model.inner], model.type === "flat" ? "flat" : mode);
      else if ("parts" in model) next(model.parts);
    }
    return column - Number(isLoose) <= width;
  }

  const fitted = (task: Task, model: Model): Task => ({
    ...task,
    model,
    mode: task.mode === "flat" ? "flat" : "fitted",
  });
  const broken = (task: Task, model: Model): Task => ({ ...task, model, mode: "broken" });

  function chooseLayout(
    task: Task,
    flatOnes: Model[],
    last: Model,
    name: string | undefined,
    rest: Task[],
  ): Task {
    const isTested = task.mode === "broken" || (task.mode === "fitted" && testsNextGroup);
    if (isTested) testsNextGroup = false;
    brokenNames.delete(name);
    const layout = flatOnes.find((model) => !isTested || fits([fitted(task, model), ...rest], true));
    if (layout === undefined) brokenNames.add(name);
    return layout === undefined ? broken(task, last) : fitted(task, layout);
  }

  function stepFlow(task: Task, parts: Model[]): Task[] {
    const allFit = (count: number) =>
      fits(
        parts.slice(0, count).map((part) => fitted(task, part)),
        false,
      );
    const decisions = [allFit(1), allFit(1) && (parts.length < 3 || allFit(3))];
    const decided = parts.slice(0, 2).map((part, i) => (decisions[i] ? fitted : broken)(task, part));
    return parts.length > 2
      ? [...decided, { ...task, model: { type: "flow", parts: parts.slice(2) } }]
      : decided;
  }

  function write(text: string): Task[] {
    row += text;
    isRowNew &&= text === "";
    return [];
  }

  function endLine(task: Task): Task[] {
    if (task.mode === "fitted") testsNextGroup = true;
    if (waiting.length > 0) return [...waiting.splice(0), task];
    isRowNew = task.model.type !== "literalline";
    finished += `${isRowNew ? row.trimEnd() : row}\n`;
    row = lineStart(isRowNew ? task.indentation : (task.indentation.root ?? { steps: [] }));
    return [];
  }

  /** Does a task, and returns those that take its place. */
  function perform(task: Task, rest: Task[]): Task[] {
    const { model, indentation, mode } = task;
    const { steps } = indentation;
    const inside = (inner: Model, changed = indentation): Task[] => [
      { ...task, model: inner, indentation: changed },
    ];
    const stepped = (inner: Model, step: Indentation["steps"][number]): Task[] =>
      inside(inner, step === 0 ? indentation : { ...indentation, steps: [...steps, step] });
    switch (model.type) {
      case "text":
        return write(model.value);
      case "line":
      case "looseLine":
      case "softline":
        return mode === "broken" ? endLine(task) : write(model.type === "softline" ? "" : " ");
      case "hardline":
      case "literalline":
        return endLine(task);
      case "flushTrailing":
        return waiting.length > 0 ? inside({ type: "hardline" }) : [];
      case "forceBreak":
        return [];
      case "trim":
        row = row.trimEnd();
        return [];
      case "trailing":
        waiting = [...waiting, ...inside(model.inner)];
        return [];
      case "flow":
        return mode === "flat" ? inside({ ...model, type: "concat" }) : stepFlow(task, model.parts);
      case "concat":
        return model.parts.flatMap((part) => inside(part));
      case "group":
        return [chooseLayout(task, mustBreak(model) ? [] : [model.inner], model.inner, model.name, rest)];
      case "alternatives": {
        const flatOnes = model.parts.slice(0, Math.max(1, model.parts.length - 1));
        return [chooseLayout(task, flatOnes, model.parts.at(-1)!, model.name, rest)];
      }
      case "ifBreak":
        return inside(isBroken(model.group, task) ? model.broken : model.flat);
      case "flat":
        return [{ ...task, model: model.inner, mode: "flat" }];
      case "nest":
        return stepped(model.inner, model.by);
      case "nestIfBreak":
      case "nestIfFlat":
        return stepped(
          model.inner,
          isBroken(model.group, task) === (model.type === "nestIfBreak") ? model.by : 0,
        );
      case "align":
        return stepped(model.inner, { column: cellsOf(row) + model.by });
      case "prefix":
        return stepped(model.inner, model.value);
      case "dedent":
        return inside(model.inner, { ...indentation, steps: steps.slice(0, -1) });
      case "markRoot":
        return inside(model.inner, { steps, root: indentation });
      case "atRoot":
        return inside(model.inner, indentation.root ?? { steps: [] });
      case "isolated":
      case "annotate":
        return inside(model.inner);
    }
  }

  let tasks: Task[] = [{ model: root, indentation: { steps: [] }, mode: "broken" }];
  while (tasks.length > 0 || waiting.length > 0) {
    const [task, ...rest] = tasks.length > 0 ? tasks : waiting.splice(0);
    tasks = [...perform(task, rest), ...rest];
  }
  return finished + (isRowNew ? row.trimEnd() : row);
}
