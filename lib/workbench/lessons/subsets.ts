import { APP_BUDGET } from "../../automata/budget.ts";
import { setName } from "../../automata/names.ts";
import type { Automaton, Diagram } from "../../diagram/types.ts";
import type { Notation } from "../../notation.ts";
import { brzozowskiSteps } from "../../steps/brzozowski.ts";
import { at } from "../../steps/construction.ts";
import { type SubsetStep, type SubsetSteps, subsetSteps } from "../../steps/subset.ts";
import { countOf } from "../../text/count.ts";
import { type Inputs, must } from "../inputs.ts";
import type { Slide, SubsetPanel, Telling } from "../lesson.ts";
import { active, added, askStates, frameOf, growing, namer, type Still, still, withShortNames } from "../panels.ts";

function rowsOf({ source, steps, table }: SubsetSteps, drawn: Automaton): SubsetPanel["rows"] {
  const nameOf = namer(source);
  const show = (ids: readonly string[]): string => setName(ids.map(nameOf));
  const sets = table.map(({ members }) => show(members));
  const hasEpsilon = source.transitions.some(({ read }) => read === "");
  return table.map(({ accepting, cells }, row) => ({
    set: sets[row],
    alias: drawn.states[row].name === sets[row] ? null : drawn.states[row].name,
    accepting,
    cells: cells.map((target, column) => ({
      move: hasEpsilon ? show(steps[1 + 2 * (row * cells.length + column)].set) : null,
      closure: drawn.states[target].name,
    })),
  }));
}

function tellSubsets(
  made: SubsetSteps,
  nfa: Still,
  { epsilon }: Notation,
): Omit<Telling, "finding"> & { dfa: Automaton | Diagram } {
  const { source, steps } = made;
  const frame = frameOf(withShortNames(made.result));
  const dfa = growing("DFA", made, frame);
  const rows = rowsOf(made, frame ?? made.result);
  const table = (found: number, halves: number): SubsetPanel => ({
    kind: "subset",
    title: "Subset table",
    alphabet: source.alphabet,
    rows,
    found,
    halves,
  });
  const promptOf = ({ kind, row, symbol }: SubsetStep, index: number): string | null => {
    if (kind === "start") return "Which states make the DFA's start state?";
    if (kind === "move") return `Which states does ${rows[row].set} move to on ${symbol}?`;
    const { move } = rows[row].cells[(index / 2 - 1) % source.alphabet.length];
    return move === null || move === "∅" ? null : `Which states are in the ${epsilon}-closure of ${move}?`;
  };
  const slides = steps.map((step, index): Slide => {
    const prompt = promptOf(step, index);
    return {
      reason: step.reason,
      question: prompt ? askStates(prompt, source.states, step.set) : undefined,
      main: [
        nfa(active(step.focus)),
        dfa(index + 1, added(step), active(at(step.kind === "move" ? [made.table[step.row].id] : []))),
      ],
      aside: [table(step.found, index)],
    };
  });
  return {
    notes: made.preparation,
    opening: { main: [nfa(), dfa(0)], aside: [table(0, 0)] },
    slides,
    dfa: frame ?? made.result,
  };
}

/** The last slide again, with nothing lit. */
function finished(slides: readonly Slide[], reason: string): Slide {
  const { main, aside } = slides[slides.length - 1];
  return {
    reason,
    main: main.map((panel) => (panel.kind === "picture" ? { ...panel, marks: [] } : panel)),
    aside: aside.map((panel) => (panel.kind === "subset" ? { ...panel, halves: panel.halves + 1 } : panel)),
    isMilestone: true,
  };
}

export function tellSubset(inputs: Inputs): Telling {
  const made = must(subsetSteps(inputs.machine(), APP_BUDGET, inputs.notation));
  const { dfa, ...telling } = tellSubsets(
    made,
    still("NFA", made.source, frameOf(made.source, inputs.machine())),
    inputs.notation,
  );
  const closing = finished(
    telling.slides,
    `The worklist is empty, so the DFA is complete, with ${countOf(made.table.length, "state")}.`,
  );
  return { ...telling, slides: [...telling.slides, closing], finding: { machine: dfa } };
}

export function tellBrzozowski(inputs: Inputs): Telling {
  const { preparation, source, steps } = must(brzozowskiSteps(inputs.machine(), APP_BUDGET, inputs.notation));
  const slides: Slide[] = [];
  const frame = frameOf(source, inputs.machine());
  let machine: Automaton = frame ?? source;
  for (const pass of [0, 1]) {
    const [reversal, { construction, reason }] = steps.slice(2 * pass);
    if (!construction) continue;
    // The reversed machine stands where the one before it stood.
    const places = new Map(machine.states.map(({ id, x, y }) => [id, { x, y }]));
    const states = reversal.automaton.states.map((state) => ({ ...state, ...places.get(state.id) }));
    const bends = machine.bends?.map(({ from, to, amount }) => ({
      from: to,
      to: from,
      amount: from === to ? amount : -amount,
    }));
    const plain = still(pass === 0 ? "Reversed" : "Reversed again", { ...reversal.automaton, states, bends });
    const reversed: Still = (...marks) => ({ ...plain(...marks), starts: reversal.starts });
    const inner = tellSubsets(construction, reversed, inputs.notation);
    const question = askStates(
      "The arrows are turned round next. Which states become start states?",
      machine.states,
      reversal.starts,
    );

    slides.push(
      { ...inner.opening, reason: reversal.reason, question },
      ...inner.slides,
      finished(inner.slides, reason),
    );
    machine = inner.dfa;
  }
  return {
    notes: preparation,
    opening: { main: [still("Machine", source, frame)()], aside: [] },
    slides,
    finding: { machine },
  };
}
