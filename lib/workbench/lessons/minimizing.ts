import { APP_BUDGET, type Budget, type Outcome } from "../../automata/budget.ts";
import { setName } from "../../automata/names.ts";
import { checkDfa } from "../../diagram/check.ts";
import type { Automaton } from "../../diagram/types.ts";
import { type Notation, showWord } from "../../notation.ts";
import type { Step } from "../../steps/construction.ts";
import { hopcroftSteps, type MarkStep, type Minimization, tableFillingSteps } from "../../steps/minimization.ts";
import { countOf } from "../../text/count.ts";
import { type Inputs, must } from "../inputs.ts";
import type { Panel, Slide, Telling } from "../lesson.ts";
import { active, askStates, blocks, frameOf, list, namer, still, withShortNames } from "../panels.ts";

const LARGEST_TRIANGLE = 24;

type Working = Pick<Slide, "aside" | "question">;

/** Where an NFA is determinized first, its sets may be too long to head a table or to stand in a sentence. */
function onShortNames<Kind extends Step>(
  inputs: Inputs,
  method: (automaton: Automaton, budget: Budget, notation: Notation) => Outcome<Minimization<Kind>>,
): Minimization<Kind> {
  const made = must(method(inputs.machine(), APP_BUDGET, inputs.notation));
  const short = withShortNames(made.source);
  if (short === made.source || checkDfa(inputs.machine()).ok) return made;
  const preparation = [...made.preparation, "Its sets get short names."];
  return { ...must(method(short, APP_BUDGET, inputs.notation)), preparation };
}

/** What both methods share. `working(n)` is for the slide after `n` steps. */
function tellMinimization(
  inputs: Inputs,
  made: Minimization<Step & { kind: "mark" | "split" }>,
  working: (count: number) => Working,
): Telling {
  const { source, steps, classes } = made;
  const given = still("DFA", source, frameOf(source, inputs.machine()));
  const result = withShortNames(made.result);
  const frame = frameOf(result);
  const minimal = still("Minimal DFA", result, frame);
  const nameOf = namer(source);
  const sets = classes.map((members) => setName(members.map(nameOf)));
  const named = result === made.result ? sets : sets.map((set, index) => `${result.states[index].name} = ${set}`);
  const slides = steps.map((step, index): Slide => {
    const merged = step.kind === "merge" ? [minimal(active({ states: [step.into], arrows: [] }))] : [];
    const slide = { reason: step.reason, main: [given(active(step.focus))], ...working(index + 1) };
    if (step.kind !== "merge") return slide;
    const question = askStates(
      `Which states merge into one with ${nameOf(step.focus.states[0])}? Include it.`,
      source.states,
      step.focus.states,
    );
    return { ...slide, question, main: [...slide.main, ...merged] };
  });
  slides.push({
    reason: `Each class is one state of the minimal DFA, which has ${countOf(classes.length, "state")}.`,
    main: [given(), minimal()],
    aside: [...working(steps.length).aside.filter(({ title }) => title !== "Blocks"), blocks("Classes", named)],
  });
  return {
    notes: made.preparation,
    opening: { main: [given()], aside: working(0).aside },
    slides,
    finding: { machine: frame ?? result },
  };
}

export function tellTableFilling(inputs: Inputs): Telling {
  const made = onShortNames(inputs, tableFillingSteps);
  const { states } = made.source;
  const places = new Map(states.map(({ id }, index) => [id, index]));
  const cellOf = (pair: MarkStep["pair"]): [number, number] => {
    const both = pair.map((id) => places.get(id) ?? 0);
    return [Math.max(...both), Math.min(...both)];
  };
  const steps = made.steps.filter((step) => step.kind === "mark");
  const marks = steps.map(({ pair, round, word }) => {
    const [row, column] = cellOf(pair);
    return { row, column, round, word: showWord(word, inputs.notation) };
  });
  const names = states.map(({ name }) => name);
  const lines =
    names.length > LARGEST_TRIANGLE
      ? marks.map(({ row, column, round, word }) => `Round ${round}: ${names[column]} and ${names[row]}, by ${word}`)
      : null;
  const title = "Distinguishing words";

  return tellMinimization(inputs, made, (count) => {
    const via = steps[count - 1]?.via;
    const table: Panel = lines
      ? list(title, lines, [count - 1], count)
      : {
          kind: "triangle",
          title,
          names,
          marks,
          count,
          isSettled: count > marks.length,
          via: via ? cellOf(via) : null,
        };
    const mark = marks[count - 1];
    if (!mark || lines) return { aside: [table] };
    const together = marks.filter(({ row, round }) => row === mark.row && round === mark.round);
    const prompt = `Round ${mark.round}: which cells in the row of ${names[mark.row]} get a new mark?`;
    const answer = together.map(({ column }) => states[column].id);
    return {
      aside: [table],
      question: together[0] === mark ? askStates(prompt, states.slice(0, mark.row), answer) : undefined,
    };
  });
}

export function tellHopcroft(inputs: Inputs): Telling {
  const made = onShortNames(inputs, hopcroftSteps);
  const { states } = made.source;
  const nameOf = namer(made.source);
  const show = (ids: readonly string[]): string => setName(ids.map(nameOf));
  const splits = made.steps.filter((step) => step.kind === "split");
  const settled = blocks("Blocks", (splits.at(-1)?.blocks ?? [states.map(({ id }) => id)]).map(show));

  return tellMinimization(inputs, made, (count) => {
    if (count === 0) return { aside: [blocks("Blocks", [show(states.map(({ id }) => id))])] };
    if (count > splits.length) return { aside: [settled] };
    const { symbol, splitter, parts, blocks: after } = splits[count - 1];
    const members = new Set(parts.flat());
    const lit = after.flatMap(([member], index) => (members.has(member) ? [index] : []));
    const prompt =
      symbol === null
        ? "The first split is by acceptance. Which states accept?"
        : `Which states of this block lead into ${show(splitter)} on ${symbol}?`;
    return {
      aside: [blocks("Blocks", after.map(show), lit)],
      question: askStates(
        prompt,
        states.filter(({ id }) => members.has(id)),
        parts[0],
      ),
    };
  });
}
