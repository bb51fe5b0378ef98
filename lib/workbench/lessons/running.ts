import { APP_BUDGET } from "../../automata/budget.ts";
import { setName } from "../../automata/names.ts";
import { symbolsOf } from "../../automata/symbols.ts";
import { showWord } from "../../notation.ts";
import { closureSteps } from "../../steps/closure.ts";
import { at } from "../../steps/construction.ts";
import { runSteps } from "../../steps/run.ts";
import { type Inputs, must } from "../inputs.ts";
import type { Panel, Slide, Telling } from "../lesson.ts";
import { active, askStates, frameOf, list, namer, still } from "../panels.ts";
import { computationTree, MOST_TREE_NODES } from "../trees.ts";

export function tellRun(inputs: Inputs): Telling {
  const { job, notation } = inputs;
  const { preparation, source, symbols, steps, tree, path, accepted } = must(
    runSteps(inputs.machine(), job.word, APP_BUDGET, notation),
  );
  const picture = still("Machine", source, frameOf(source, inputs.machine()));
  const nameOf = namer(source);
  const nodes = tree.length <= MOST_TREE_NODES ? computationTree(tree, nameOf) : null;
  const sets = steps
    .slice(0, -1)
    .map(({ level, active }) => `${level === 0 ? "start" : symbols[level - 1]}: ${setName(active.map(nameOf))}`);
  const working = (slide: number): Panel => {
    if (!nodes) return list("Active states (the tree is too large to draw)", sets, [slide - 1], slide);
    const lit = slide === steps.length ? path : nodes.flatMap(({ from }, index) => (from === slide ? [index] : []));
    return { kind: "tree", title: "Computation tree", nodes, symbols, slide, lit };
  };
  const slides = steps.map(({ reason, focus, level, active: states }, index): Slide => {
    const isVerdict = index === steps.length - 1;
    const prompt =
      level === 0
        ? "Which states are active before any symbol is read?"
        : `Which states are active after reading ${symbols[level - 1]}?`;
    const arrows = isVerdict ? path.flatMap((branch) => tree[branch].arrow ?? []) : focus.arrows;
    return {
      reason,
      detail:
        isVerdict && accepted
          ? `An accepting path: ${path.map((branch) => nameOf(tree[branch].state)).join(" → ")}.`
          : undefined,
      question: isVerdict ? undefined : askStates(prompt, source.states, states),
      main: [picture(active({ ...focus, arrows }))],
      aside: [working(index + 1)],
      tape: { symbols, read: level },
    };
  });
  const foreign = [...new Set(symbolsOf(job.word))].filter((symbol) => !source.alphabet.includes(symbol));
  return {
    notes: [...preparation, ...(foreign.length > 0 ? [`Not in the alphabet: ${foreign.join(", ")}.`] : [])],
    opening: { main: [picture()], aside: [working(0)], tape: { symbols, read: 0 } },
    slides,
    finding: { summary: `${showWord(job.word, notation)} is ${accepted ? "accepted" : "rejected"}.` },
  };
}

export function tellClosure(inputs: Inputs): Telling {
  const { job, notation } = inputs;
  const machine = inputs.machine();
  const wanted = job.states ?? [machine.start ?? ""];
  const symbol = job.symbol !== null && machine.alphabet.includes(job.symbol) ? job.symbol : null;
  const { preparation, source, steps, result } = must(closureSteps(machine, wanted, symbol, APP_BUDGET, notation));
  const picked = source.states.map(({ id }) => id).filter((id) => wanted.includes(id));
  const picture = still("Machine", source, frameOf(source, machine));
  const nameOf = namer(source);
  const show = (ids: readonly string[]): string => setName(ids.map(nameOf));
  const inner = symbol === null ? show(picked) : `move(${show(picked)}, ${symbol})`;
  const whole = `${notation.epsilon}-closure(${inner})`;
  const slides = steps.map(({ kind, reason, focus, found }, index): Slide => {
    const prompts = [kind === "move" && `Which states are in ${inner}?`, `Which states are in ${whole}?`];
    const prompt = prompts.at(index);
    return {
      reason,
      detail: `Found so far: ${show(found)}`,
      question: prompt ? askStates(prompt, source.states, index === 0 ? found : result) : undefined,
      main: [picture(active(at(found, focus.arrows)))],
      aside: [],
    };
  });
  return {
    notes: preparation,
    opening: { main: [picture(active(at(picked)))], aside: [] },
    slides,
    finding: { summary: `${whole} = ${show(result)}` },
    choices: { states: source.states, alphabet: source.alphabet, picked },
  };
}
