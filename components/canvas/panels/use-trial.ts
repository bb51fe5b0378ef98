import { useEffect, useMemo, useState } from "react";
import type { Nfa } from "@/lib/automata/machine";
import { symbolsOf } from "@/lib/automata/symbols";
import { type Moment, markAt, momentsOf, runnable } from "@/lib/diagram/gestures/word-trial";
import type { Automaton, Mark } from "@/lib/diagram/types";

const STEP_MILLISECONDS = 750;
const NO_MARKS: readonly Mark[] = [];

/** One machine's part in a trial. */
export interface Runner {
  readonly machine: Nfa;
  readonly moments: readonly Moment[];
}

export interface Trial {
  /** Null until a word is tried; "" is the empty word. */
  readonly word: string | null;
  /** How many symbols have been read. */
  readonly step: number;
  readonly isPlaying: boolean;
  readonly own: Runner | null;
  readonly given: Runner | null;
  readonly ownMarks: readonly Mark[];
  readonly givenMarks: readonly Mark[];
  readonly show: (word: string | null, step: number, isPlaying?: boolean) => void;
}

function useRunner(
  automaton: Automaton | undefined,
  word: string | null,
  step: number,
): [Runner | null, readonly Mark[]] {
  const machine = useMemo(() => (automaton ? runnable(automaton) : null), [automaton]);
  const runner = useMemo(() => machine && { machine, moments: momentsOf(machine, word ?? "") }, [machine, word]);
  const marks = useMemo(
    () => (automaton && runner && word !== null ? [markAt(automaton, word, runner.moments, step)] : NO_MARKS),
    [automaton, runner, word, step],
  );
  return [runner, marks];
}

/** A word being stepped through on the drawing and on the given machine, which follows each edit. */
export function useTrial(own: Automaton, given: Automaton | undefined, isOpen: boolean): Trial {
  const [{ word, step, isPlaying }, setState] = useState({ word: null as string | null, step: 0, isPlaying: false });
  const [ownRunner, ownMarks] = useRunner(isOpen ? own : undefined, word, step);
  const [givenRunner, givenMarks] = useRunner(isOpen ? given : undefined, word, step);

  useEffect(() => {
    if (!isPlaying || word === null) return;
    const next = { word, step: step + 1, isPlaying: step + 1 < symbolsOf(word).length };
    const timer = setTimeout(() => setState(next), STEP_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [word, step, isPlaying]);

  function show(nextWord: string | null, wanted: number, plays = false): void {
    const { length } = symbolsOf(nextWord ?? "");
    setState({ word: nextWord, step: Math.max(0, Math.min(wanted, length)), isPlaying: plays && wanted < length });
  }

  return { word, step, isPlaying, own: ownRunner, given: givenRunner, ownMarks, givenMarks, show };
}
