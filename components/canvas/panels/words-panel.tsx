import { clsx } from "clsx";
import { Check, ChevronLeft, ChevronRight, EqualNot, Pause, Play, Trash2, X } from "lucide-react";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { CONTROL_CLASS } from "@/components/ui/field";
import { IconButton } from "@/components/ui/icon-button";
import { accepts } from "@/lib/automata/run";
import { symbolsOf } from "@/lib/automata/symbols";
import { type Moment, partingStep, readTestWords } from "@/lib/diagram/gestures/word-trial";
import { showWord } from "@/lib/notation";
import { useEditor } from "../model/context";
import { VERBATIM } from "../prompts/in-place";
import { showSet } from "./tuple-panel";
import { useTestWords } from "./use-test-words";
import type { Trial } from "./use-trial";

const LONGEST_WORD = 500;

export function WordsPanel({ trial }: { trial: Trial }): ReactNode {
  const editor = useEditor();
  const [words, setWords] = useTestWords(editor.settings.given);
  const [text, setText] = useState("");
  const { epsilon } = editor.settings.notation;

  // A word from outside, such as a counterexample, is worth running again too.
  useEffect(() => {
    if (trial.word !== null && !words.includes(trial.word)) setWords([trial.word, ...words]);
  });

  function remove(word: string): void {
    if (word === trial.word) trial.show(null, 0);
    setWords(words.filter((other) => other !== word));
  }

  function tryTyped(): void {
    const typed = readTestWords(text, editor.alphabet);
    setWords([...typed, ...words]);
    trial.show(typed[0], 0, true);
    setText("");
  }

  return (
    <div className="flex flex-col gap-3 p-3">
      <div className="flex gap-2">
        <input
          {...VERBATIM}
          aria-label="Word to try"
          placeholder={`A word, or several. Empty is ${epsilon}`}
          maxLength={LONGEST_WORD}
          enterKeyHint="go"
          value={text}
          onChange={(event) => setText(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
            event.preventDefault();
            tryTyped();
          }}
          className={`${CONTROL_CLASS} h-9 min-w-0 flex-1`}
        />
        <Button onClick={tryTyped}>Try</Button>
      </div>
      {trial.word !== null && <Stepper trial={trial} word={trial.word} />}
      {words.length > 0 ? (
        <WordList trial={trial} words={words} onRemove={remove} />
      ) : (
        <p className="text-[13px] text-muted">The words that you try are listed here, and run again after each edit.</p>
      )}
    </div>
  );
}

function Verdict({ isAccepted }: { isAccepted: boolean }): ReactNode {
  const Icon = isAccepted ? Check : X;
  return (
    <span
      className={clsx(
        "inline-flex items-center gap-1 whitespace-nowrap text-[13px]",
        isAccepted ? "text-success" : "text-muted",
      )}
    >
      <Icon aria-hidden className="size-3.5" />
      {isAccepted ? "accepts" : "rejects"}
    </span>
  );
}

function whereIs({ states, isMidArrow }: Moment): string {
  const drawn = states.length === 1 ? states[0].name : showSet(states);
  if (states.length === 0) return isMidArrow ? "partway along an arrow" : "∅ (stuck)";
  return isMidArrow ? `${drawn}, and partway along an arrow` : drawn;
}

function Stepper({ trial, word }: { trial: Trial; word: string }): ReactNode {
  const { alphabet, settings } = useEditor();
  const { step, isPlaying, own, given, show } = trial;
  const symbols = symbolsOf(word);
  const parting = own && given ? partingStep(own.moments, given.moments) : null;
  const prefix = (length: number): string => showWord(symbols.slice(0, length).join(""), settings.notation);
  const foreign = symbols.find((symbol) => !alphabet.includes(symbol));
  const rows = [
    ...(settings.given ? [["Given", given] as const] : []),
    [settings.given ? "Yours" : "Now in", own] as const,
  ];

  return (
    <section aria-label="Run of the word" className="flex flex-col gap-2 rounded-xl border p-2">
      <div className="flex items-start gap-1">
        <div className="flex max-h-24 min-w-0 flex-1 flex-wrap gap-0.5 overflow-y-auto p-0.5">
          {["start", ...symbols].map((symbol, at) => (
            <button
              key={at}
              type="button"
              tabIndex={at === step ? 0 : -1}
              aria-label={at === 0 ? "At the start" : `After symbol ${at}, ${symbol}`}
              aria-current={at === step ? "step" : undefined}
              onClick={() => show(word, at)}
              className={clsx(
                "-outline-offset-2 h-8 min-w-7 rounded-md border",
                at === 0 ? "px-1.5 text-xs" : "font-diagram text-lg",
                at === step
                  ? "border-accent bg-accent text-on-accent"
                  : at < step && "border-transparent bg-accent-soft",
                at === parting && "border-b-4 border-b-warning",
              )}
            >
              {symbol}
            </button>
          ))}
        </div>
        <div className="flex">
          <IconButton icon={ChevronLeft} label="Step back" onClick={() => show(word, step - 1)} />
          <IconButton
            icon={isPlaying ? Pause : Play}
            label={isPlaying ? "Pause" : "Play"}
            onClick={() => show(word, step === symbols.length ? 0 : step, !isPlaying)}
          />
          <IconButton icon={ChevronRight} label="Step forward" onClick={() => show(word, step + 1)} />
        </div>
      </div>
      <div aria-live="polite" aria-atomic className="relative px-1">
        <p className="sr-only">After {prefix(step)}:</p>
        {rows.map(([title, runner]) => (
          <p key={title} className="flex min-h-7 items-center gap-2">
            <span className="w-12 shrink-0 text-[13px] text-muted">{title} </span>
            <span className="wrap-anywhere flex-1 font-diagram text-[17px]">
              {runner ? whereIs(runner.moments[step]) : "no start state"}{" "}
            </span>
            {runner && step === symbols.length && <Verdict isAccepted={runner.moments[step].accepts} />}
          </p>
        ))}
      </div>
      {foreign !== undefined && <p className="px-1 text-[13px] text-muted">“{foreign}” is not in the alphabet.</p>}
      {parting !== null && own && (
        <button
          type="button"
          className="wrap-anywhere flex gap-2 rounded-lg bg-warning-soft p-2 text-left text-[13px]"
          onClick={() => show(word, parting)}
        >
          <EqualNot aria-hidden className="mt-0.5 size-4 shrink-0 text-warning" />
          <span>
            They part {parting === 0 ? "at the start" : "after"} {parting > 0 && <b>{prefix(parting)}</b>}: there{" "}
            {own.moments[parting].accepts
              ? "yours accepts and the given machine does not."
              : "the given machine accepts and yours does not."}
          </span>
        </button>
      )}
    </section>
  );
}

interface WordListProps {
  trial: Trial;
  words: readonly string[];
  onRemove: (word: string) => void;
}

function WordList({ trial, words, onRemove }: WordListProps): ReactNode {
  const { given, notation } = useEditor().settings;
  const [givenMachine, ownMachine] = [trial.given?.machine, trial.own?.machine];
  const results = useMemo(
    () =>
      words.map((word) =>
        [...(given ? [givenMachine] : []), ownMachine].map((machine) => machine && accepts(machine, word)),
      ),
    [words, given, givenMachine, ownMachine],
  );
  return (
    <table aria-label="Test words" className="w-full table-fixed text-left">
      <thead className="text-muted text-xs">
        <tr className="*:pb-1 *:font-medium">
          <th scope="col" className="pl-2">
            Word
          </th>
          {(given ? ["Given", "Yours"] : ["Result"]).map((heading) => (
            <th key={heading} scope="col" className="w-20">
              {heading}
            </th>
          ))}
          <td className="w-8" />
        </tr>
      </thead>
      <tbody>
        {words.map((word, row) => {
          const differs = results[row].includes(true) && results[row].includes(false);
          return (
            <tr key={word} className={clsx("border-t", differs && "bg-warning-soft")}>
              <th scope="row" className="font-normal">
                <button
                  type="button"
                  title="Step through it"
                  aria-current={word === trial.word || undefined}
                  className="-outline-offset-2 flex h-9 w-full items-center gap-2 px-2 font-diagram text-[17px] hover:underline aria-[current]:text-accent aria-[current]:underline"
                  onClick={() => trial.show(word, 0, true)}
                >
                  <span className="truncate">{showWord(word, notation)}</span>
                  {differs && (
                    <EqualNot role="img" aria-label="the machines differ" className="size-4 shrink-0 text-warning" />
                  )}
                </button>
              </th>
              {results[row].map((result, column) => (
                <td key={column}>{result === undefined ? "–" : <Verdict isAccepted={result} />}</td>
              ))}
              <td>
                <button
                  type="button"
                  aria-label={`Remove ${showWord(word, notation)}`}
                  className="-outline-offset-2 flex h-9 w-8 items-center justify-center text-muted hover:text-danger"
                  onClick={({ currentTarget }) => {
                    currentTarget.closest<HTMLElement>("[tabindex]")?.focus();
                    onRemove(word);
                  }}
                >
                  <Trash2 aria-hidden className="size-3.5" />
                </button>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
