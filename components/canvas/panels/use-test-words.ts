import { useState } from "react";
import { transitionKey } from "@/lib/diagram/keys";
import type { Automaton } from "@/lib/diagram/types";

const MOST_WORDS = 100;

function read(key: string): string[] {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? "[]");
    return Array.isArray(stored) ? stored.filter((word) => typeof word === "string") : [];
  } catch {
    return [];
  }
}

/** A list of words that this browser keeps for this page and given machine. They are no part of the answer. */
export function useTestWords(given: Automaton | undefined): [readonly string[], (words: readonly string[]) => void] {
  const [key] = useState(
    () => `test-words:${location.pathname}:${given?.transitions.slice(0, 30).map(transitionKey) ?? ""}`,
  );
  const [words, setWords] = useState(() => read(key));

  function store(wanted: readonly string[]): void {
    const kept = [...new Set(wanted)].slice(0, MOST_WORDS);
    setWords(kept);
    try {
      localStorage.setItem(key, JSON.stringify(kept));
    } catch {
      // Storage may be full or forbidden; the list then lasts as long as the panel is open.
    }
  }

  return [words, store];
}
