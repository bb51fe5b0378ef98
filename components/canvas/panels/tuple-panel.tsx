import { type ReactNode, useMemo } from "react";
import { memberName } from "@/lib/automata/names";
import { tableColumns, targetsIn } from "@/lib/diagram/gestures/table";
import type { State } from "@/lib/diagram/types";
import { joinLabel } from "@/lib/formats/labels";
import { useEditor, useValue } from "../model/context";
import { AlphabetEditor } from "./alphabet-editor";

const MOST_RULES = 300;

export function showSet(states: readonly State[]): string {
  return states.length === 0 ? "∅" : `{${states.map(({ name }) => memberName(name)).join(", ")}}`;
}

export function TuplePanel(): ReactNode {
  const editor = useEditor();
  const { diagram, readOnly } = useValue(editor.session);
  const { alphabet } = editor;
  const { kind, notation, fixedAlphabet } = editor.settings;
  const rules = useMemo(() => {
    const [targets, columns] = [targetsIn(diagram), tableColumns(diagram, alphabet, false)];
    return diagram.states
      .flatMap((from) => columns.map((read) => ({ from, read, to: targets(from.id, read) })))
      .filter(({ to }) => to.length > 0);
  }, [diagram, alphabet]);

  const parts = [
    ["Q", showSet(diagram.states)],
    ["Σ", alphabet.length === 0 ? "∅" : `{${joinLabel(alphabet)}}`],
    ["s", diagram.states.find(({ id }) => id === diagram.start)?.name ?? "(no start state yet)"],
    ["F", showSet(diagram.states.filter(({ id }) => diagram.accepting.includes(id)))],
  ];
  return (
    <div className="flex flex-col gap-3 p-3">
      <div className="wrap-anywhere space-y-3 font-diagram text-[17px]">
        <p>
          <i>M</i> = (<i>Q</i>, Σ, <i>δ</i>, <i>s</i>, <i>F</i>)
        </p>
        <div>
          {parts.map(([letter, value]) => (
            <p key={letter} className="-indent-8 pl-8">
              {letter === "Σ" ? letter : <i>{letter}</i>} = {value}
            </p>
          ))}
        </div>
        <ul aria-label="Transition function">
          {rules.slice(0, MOST_RULES).map(({ from, read, to }) => (
            <li key={JSON.stringify([from.id, read])} className="-indent-8 pl-8">
              <i>δ</i>({memberName(from.name)}, {joinLabel([read], notation.epsilon)}) ={" "}
              {kind === "dfa" && to.length === 1 ? to[0].name : showSet(to)}
            </li>
          ))}
        </ul>
      </div>
      <p className="text-muted text-xs">
        {rules.length > MOST_RULES
          ? `The table has the other ${rules.length - MOST_RULES} values of δ.`
          : `Where no value is listed, δ is ${kind === "dfa" ? "undefined, and the word is rejected" : "∅"}.`}
      </p>
      {!fixedAlphabet && !readOnly && <AlphabetEditor />}
    </div>
  );
}
