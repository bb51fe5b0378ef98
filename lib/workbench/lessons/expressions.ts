import { APP_BUDGET } from "../../automata/budget.ts";
import { pairKey } from "../../diagram/keys.ts";
import { layOut } from "../../diagram/layout.ts";
import type { Diagram, Transition } from "../../diagram/types.ts";
import type { Notation } from "../../notation.ts";
import { childrenOf } from "../../regex/regex.ts";
import { drawingAfter, wholeDrawing } from "../../steps/construction.ts";
import { type EliminationSteps, eliminationSteps, type ShownBypass } from "../../steps/elimination.ts";
import { thompsonSteps } from "../../steps/thompson.ts";
import { type Inputs, must } from "../inputs.ts";
import type { Panel, Slide, Telling } from "../lesson.ts";
import { active, added, frameOf, growing, isSmall, list, namer } from "../panels.ts";
import { layOutThompson } from "../thompson-layout.ts";
import { MOST_TREE_NODES, parseTree } from "../trees.ts";
import { askChange } from "./building.ts";

export function tellThompson(inputs: Inputs): Telling {
  const regex = inputs.regex();
  const made = must(thompsonSteps(regex, APP_BUDGET, inputs.notation));
  const machine = layOutThompson(regex, made.result);
  const picture = growing("NFA", made, frameOf(machine));
  const nodes = regex.nodes.length <= MOST_TREE_NODES ? parseTree(regex, inputs.notation) : null;
  // Each piece that is not yet part of a larger one has a start of its own.
  let entries: string[] = [];
  const waiting = made.steps.map(({ node, entry }) => {
    entries = [...entries.slice(0, entries.length - childrenOf(regex.nodes[node]).length), entry];
    return entries;
  });
  const tree = (slide: number): Panel[] =>
    nodes ? [{ kind: "tree", title: "Parse tree", nodes, symbols: null, slide, lit: [slide - 1] }] : [];
  return {
    notes: nodes ? [] : ["The parse tree is too large to draw."],
    opening: { main: [picture(0)], aside: tree(0) },
    slides: made.steps.map((step, index) => ({
      reason: step.reason,
      detail: step.proof,
      question: askChange(made, index, inputs.notation),
      main: [{ ...picture(index + 1, active(step.focus)), starts: waiting[index] }],
      aside: tree(index + 1),
    })),
    finding: { machine },
  };
}

/** Room for labels that grow. */
const SPREAD = 1.3;

/** The places depend only on the first step, so that choosing another order moves nothing. */
function eliminationFrame(story: Pick<EliminationSteps, "before" | "steps">): Diagram | null {
  const whole = wholeDrawing(story);
  const longest = new Map<string, Transition>();
  for (const arrow of whole.transitions.toSorted((a, b) => a.read.length - b.read.length))
    longest.set(pairKey(arrow), arrow);
  const transitions = [...longest.values()];
  if (!isSmall({ ...whole, transitions })) return null;
  const first = layOut(drawingAfter(story, 1));
  return {
    ...first,
    states: first.states.map((state) => ({ ...state, x: state.x * SPREAD })),
    transitions,
    bends: [],
  };
}

function showBypass({ direct, into, loop, onward, label }: ShownBypass, { union }: Notation): string {
  const wrap = (text: string): string => ([...text].length > 1 ? `(${text})` : text);
  const round = [wrap(into), ...(loop === null ? [] : [`${wrap(loop)}*`]), wrap(onward)].join(" · ");
  return `${direct === null ? "" : `${wrap(direct)} ${union} `}${round} = ${label}`;
}

export function tellElimination(inputs: Inputs): Telling {
  const { notation, job } = inputs;
  const made = must(eliminationSteps(inputs.machine(), APP_BUDGET, notation, job.states ?? []));
  // A picture would put a label that is the sign of the empty word in quotes, as if it were a symbol.
  const bare = (arrows: readonly Transition[] = []): Transition[] =>
    arrows.map((arrow) => (arrow.read === notation.epsilon ? { ...arrow, read: "" } : arrow));
  const steps = made.steps.map((step, index) => ({
    ...step,
    change: {
      ...step.change,
      addArrows: bare(step.change.addArrows),
      removeArrows: index === 0 ? step.change.removeArrows : bare(step.change.removeArrows),
    },
  }));
  const story = { before: made.before, steps };
  const frame = eliminationFrame(story);
  const picture = growing("Machine", story, frame);
  const nameOf = namer(wholeDrawing(made));
  const order = steps.flatMap(({ removed }) => removed ?? []);

  const slides = steps.flatMap((step, index): Slide[] => {
    const gone = order.slice(0, index);
    const first = step.bypasses.at(0);
    const ways = step.bypasses.map((way) => `${nameOf(way.from)} → ${nameOf(way.to)}:  ${showBypass(way, notation)}`);
    const after: Slide = {
      reason: step.reason,
      question: first && {
        kind: "expression",
        prompt: `Without ${nameOf(step.removed ?? "")}, what does the arrow from ${nameOf(first.from)} to ${nameOf(first.to)} read?`,
        answer: first.label,
      },
      main: [picture(index + 1, added(step))],
      aside: [list("New labels", ways)],
      removal: frame ? { gone, left: made.source.states.filter(({ id }) => !gone.includes(id)) } : undefined,
      isMilestone: true,
    };
    if (step.removed === null) return [after];
    const reason = `${nameOf(step.removed)} goes next, so each way through it needs an arrow that goes round it.`;
    return [{ reason, main: [picture(index, active(step.focus))], aside: [list("New labels", [])] }, after];
  });
  return {
    notes: made.preparation,
    opening: { main: [picture(0)], aside: [list("New labels", [])] },
    slides,
    finding: { summary: made.expression, source: { type: "expression", text: made.expression } },
  };
}
