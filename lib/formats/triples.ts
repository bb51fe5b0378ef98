import { type Declaration, declaredMembers, readDeclaration } from "./declarations.ts";
import { readFileLabel } from "./doubtful-labels.ts";
import { Draft } from "./draft.ts";
import { readAlternative } from "./labels.ts";
import { isLooseList, looseTripleOn, type Triple } from "./loose-triples.ts";
import { plainText } from "./markup.ts";
import { looseName, nameOf, setKey, splitMembers, splitOutsideBrackets } from "./name-lists.ts";
import { contentLines } from "./recognise.ts";
import { FormatError, type Reading } from "./types.ts";
import { quote } from "./wording.ts";

const DELTA =
  /(?:δ|Δ|delta|\bd|\bf)\s*\(([^,()]+),([^=→]{0,100}?)\)\s*(?:=|→|->)\s*(\{[^{}]*\}|[^\s,;]+(?:, ?[^\s,;(]+(?![^\s,;]))*)/gu;

/** Lists such as `(q0, aa, q2)` or `δ(q0, a) = {q1, q2}`, with `start:` and `final:` lines. */
export function readTriples(text: string): Reading {
  const draft = new Draft();
  const declarations: Declaration[] = [];
  const triples: Triple[] = [];
  const isLoose = isLooseList(contentLines(text));
  text.split("\n").forEach((written, index) => {
    const declaration = readDeclaration(written);
    const line = plainText(written);
    if (declaration) declarations.push(declaration);
    if (declaration || /^(?:#|\/\/|[{}[\].,;]*$|[\p{L} ]{1,20}[:=]\s*[{[]?$)/u.test(line)) return;
    // A comma or bracket as the symbol is quoted, so that it is not taken for punctuation.
    const found = triplesOn(line.replace(/(?<=\([^,()]{1,100}), *([,(){}[\]]) *(?=,[^,()]{1,100}\))/g, ', "$1"'));
    const loose = !found && isLoose ? looseTripleOn(written) : undefined;
    if (loose) triples.push(loose);
    else if (found) for (const triple of found) triples.push(triple);
    else if (triples.length > 0 || /\([^()]*,/.test(line.replace(/^M\s*=.*/, ""))) {
      throw new FormatError(
        `Line ${index + 1} is not a triple such as (q0, a, q1), nor a start: or final: line: ${quote(line)}.`,
      );
    } else if (looseTripleOn(written)?.[1].length === 1) {
      draft.warn("A line before the first triple is taken as a title, not as an arrow", line);
    }
  });
  return assembleTriples(triples, declarations, draft);
}

/** Null unless the whole line is understood. */
function triplesOn(line: string): Triple[] | null {
  const deltas = [...line.matchAll(DELTA)];
  if (deltas.length > 0) {
    if (!/^[-*•\s,;.]*$/.test(line.replace(DELTA, ""))) return null;
    return deltas.flatMap(([, from, label, targets]) =>
      splitMembers(targets).map((to): Triple => [from.trim(), label.trim(), to]),
    );
  }
  const list = line.replace(/^(?:[-*•] +|\d+[.)] +)?(?:[\p{L} ]{1,20}[:=]\s*)?[{[]?/u, "").replace(/[}\]]?[.;]?$/, "");
  const triples: Triple[] = [];
  for (const item of splitOutsideBrackets(list, /[,;\s]/).filter(Boolean)) {
    const parts = /^\(.*\)$/.test(item) ? splitOutsideBrackets(item.slice(1, -1), /,/) : [];
    if (parts.length !== 3 || parts[0] === "" || parts[2] === "") return null;
    triples.push([parts[0], parts[1], parts[2]]);
  }
  return triples;
}

export function assembleTriples(
  triples: readonly Triple[],
  declarations: readonly Declaration[],
  draft: Draft,
): Reading {
  const namesAreSets = triples.some(([from]) => from.startsWith("{"));
  const ids = new Map<string, string>();
  const keyOf = (spelling: string): string =>
    spelling.startsWith("{") ? setKey(spelling) : looseName(nameOf(spelling));
  const stateOf = (spelling: string): string => {
    const id = ids.get(keyOf(spelling)) ?? nameOf(spelling);
    if (id !== nameOf(spelling) && !namesAreSets)
      draft.warn("A name is taken for another spelling of an earlier one", spelling);
    ids.set(keyOf(spelling), id);
    draft.mentionState(id);
    return id;
  };

  for (const [from, label, to] of triples) {
    if (label === "") draft.warn("An arrow with no label is read as ε", `${from} → ${to}`);
    if (label === "e") draft.warn("“e” is read as a letter. Write ε for the empty word.");
    const reads = label === "" ? [""] : readFileLabel(label.replace(/^\{(.+)\}$/, "$1"), draft);
    const source = stateOf(from);
    for (const target of namesAreSets ? [to] : splitMembers(to)) draft.addArrows(source, reads, stateOf(target));
  }
  for (const { kind, value } of declarations) {
    for (const member of ids.has(keyOf(value)) && (namesAreSets || !/\s/.test(value))
      ? [value]
      : declaredMembers(value)) {
      if (kind === "alphabet") for (const symbol of readAlternative(member)) draft.alphabet.add(symbol);
      else if (kind === "states") stateOf(member);
      else {
        if (triples.length > 0 && !ids.has(keyOf(member))) draft.warn("A state is on no arrow", member);
        (kind === "start" ? draft.starts : draft.accepting).add(stateOf(member));
      }
    }
  }
  draft.warnOfMissingMarks("Add a line such as “start: q0”.", "Add a line such as “final: q1, q2”.");
  return draft.finish();
}
