import type { Example } from "@/components/workbench/gallery";
import aThenCThenB from "@/examples/worked/a-then-c-then-b.json";
import collapseFour from "@/examples/worked/collapse-four.json";
import collapseSeven from "@/examples/worked/collapse-seven.json";
import endsInYy from "@/examples/worked/ends-in-yy.json";
import withUnreachable from "@/examples/worked/ends-in-yy.right-with-unreachable.json";
import epsilonChain from "@/examples/worked/epsilon-chain.json";
import fingers from "@/examples/worked/fingers.json";
import finitePartial from "@/examples/worked/finite-partial.json";
import wronglyMerged from "@/examples/worked/finite-partial.wrongly-merged.json";
import lambdaClosure from "@/examples/worked/lambda-closure.json";
import tableMethod from "@/examples/worked/table-method.json";
import twoBranches from "@/examples/worked/two-branches.json";
import wordLabels from "@/examples/worked/word-labels.json";
import { layOut } from "@/lib/diagram/layout.ts";
import type { Automaton } from "@/lib/diagram/types.ts";
import { type Job, jobOf, machineSource, type Source } from "@/lib/workbench/job.ts";

function drawn(automaton: Automaton): Source {
  return machineSource(layOut(automaton));
}

/** Two states, which each `counted` swaps. */
function parity(counted: string, other: string, [even, odd]: [string, string], accepting: string): Source {
  return drawn({
    alphabet: ["a", "b"],
    states: [even, odd].map((id) => ({ id, name: id })),
    start: even,
    accepting: [accepting],
    transitions: [
      { from: even, read: counted, to: odd },
      { from: odd, read: counted, to: even },
      ...[even, odd].map((id) => ({ from: id, read: other, to: id })),
    ],
  });
}

const EVEN_A = parity("a", "b", ["p", "q"], "p");
const ODD_B = parity("b", "a", ["r", "t"], "t");

const SECTIONS: Record<string, [Job, string][]> = {
  "From an NFA to a DFA": [
    [
      jobOf("run", drawn(fingers), { word: "01011" }),
      "Keep a finger on every state that the NFA could be in. The tree shows each guess on 01011, and where it ends.",
    ],
    [
      jobOf("closure", drawn(lambdaClosure), { symbol: "a", states: ["0", "1"] }),
      "The two small steps behind every cell of a subset table. Pick states and a symbol, and see what lights up.",
    ],
    [
      jobOf("subset", drawn(tableMethod)),
      "One DFA state for each set that the NFA can reach. Of the 64 subsets here, only four ever turn up.",
    ],
    [
      jobOf("epsilon-removal", drawn(epsilonChain)),
      "Free moves add no power. Each state borrows the arrows of the states that it could slide to.",
    ],
  ],
  "The smallest DFA": [
    [
      jobOf("table-filling", drawn(collapseSeven)),
      "Look for a word that tells each pair of states apart. Where there is none they merge, and seven become four.",
    ],
    [
      jobOf("hopcroft", drawn(collapseSeven)),
      "The same answer from the other side: assume that all states are alike, and split only when forced to.",
    ],
    [
      jobOf("brzozowski", drawn(collapseFour)),
      "No pairs and no blocks. Reversing and determinizing twice gives the minimal DFA all by itself.",
    ],
    [
      jobOf("compare", drawn(finitePartial), { second: drawn(wronglyMerged) }),
      "Merge two states that only look alike, and the language changes. The shortest witness is played on both.",
    ],
  ],
  "Expressions and grammars": [
    [
      jobOf("thompson", { type: "expression", text: "(a|b)*ab" }),
      "Every operator has a small pattern of ε-arrows. Follow the parse tree upwards and the pieces snap together.",
    ],
    [
      jobOf("elimination", drawn(twoBranches)),
      "Remove states and write what they did on the arrows. Choose the order: the expression changes, the language does not.",
    ],
    [
      jobOf("grammar-to-machine", { type: "grammar", text: "S → aS | bA\nA → aS | bB\nB → bB | ε" }),
      "A right-linear derivation has one nonterminal at a time, and that is all the memory that a machine has.",
    ],
    [
      jobOf("machine-to-grammar", drawn(aThenCThenB)),
      "The way back: a rule for each arrow, and an ε-rule for each accepting state.",
    ],
  ],
  "New languages from old": [
    [
      jobOf("union", EVEN_A, { second: ODD_B }),
      "An even number of a, or an odd number of b. One new start state guesses which to check.",
    ],
    [
      jobOf("product", EVEN_A, { second: ODD_B }),
      "Both conditions at once, with no guessing: a pair of states remembers where each machine is.",
    ],
    [
      jobOf("concatenation", EVEN_A, { second: ODD_B }),
      "Wherever the first machine could stop, an ε-arrow lets the second take over.",
    ],
    [
      jobOf("complement", drawn(endsInYy)),
      "Swapping an NFA's accepting states is the classic mistake. See the word on which it fails, and then the cure.",
    ],
    [
      jobOf("star", drawn(finitePartial)),
      "Loop back from each accepting state. The empty word needs a new start state, and the first step says why.",
    ],
    [
      jobOf("reversal", drawn(fingers)),
      "Turn every arrow round, and let the start and the accepting states trade places.",
    ],
  ],
  "Tidying and classifying": [
    [
      jobOf("word-labels", drawn(wordLabels)),
      "Some books let an arrow read a whole word. Interim states spell it out, one symbol at a time.",
    ],
    [jobOf("completion", drawn(finitePartial)), "A missing arrow means rejection. One more state says so out loud."],
    [
      jobOf("trimming", drawn(withUnreachable)),
      "A state that no word reaches, or that leads to no acceptance, changes nothing. Find it.",
    ],
    [
      jobOf("grammar-type", { type: "grammar", text: "S → aSb | ε" }),
      "Which rung of the Chomsky hierarchy is it on, and which rule keeps it there? Then list its first words.",
    ],
  ],
};

export const EXAMPLES: readonly Example[] = Object.entries(SECTIONS).flatMap(([section, entries]) =>
  entries.map(([job, text]) => ({ section, job, text })),
);
