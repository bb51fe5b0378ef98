import { setName, statesOf } from "@/lib/automata/names";
import { run } from "@/lib/automata/run";
import { symbolsOf } from "@/lib/automata/symbols";
import { type CommonOptions, loadRunnable } from "./inputs";
import { EXIT, printJson, printLine, printWarnings, raiseExitStatus, refuse, showWord } from "./output";

export async function runWords(file: string, words: readonly string[], options: CommonOptions): Promise<void> {
  const loaded = await loadRunnable(file, options);
  if (!loaded.ok) {
    const records = words.map((word) => ({ word, file, error: loaded.error }));
    for (const record of options.json ? records : records.slice(0, 1)) refuse(record, options.json);
    return;
  }
  const { nfa, warnings } = loaded.value;
  const states = statesOf(nfa);
  if (!options.json) printWarnings(file, warnings);

  for (const word of words) {
    const meant = /^[εϵλΛ]$/.test(word) && !nfa.alphabet.includes(word) ? "" : word;
    const symbols = symbolsOf(meant);
    const { accepted, sets } = run(nfa, meant);
    if (!accepted) raiseExitStatus(EXIT.negative);
    if (options.json) {
      const [initial, ...trace] = sets.map((set) => set.map((state) => states[state].id));
      printJson({ word, accepted, initial, trace, warnings });
      continue;
    }
    printLine(`${showWord(meant)} is ${accepted ? "accepted" : "rejected"}`, accepted ? "green" : "red");
    sets.forEach((set, index) => {
      const symbol = symbols[index - 1];
      const remark = index > 0 && !nfa.alphabet.includes(symbol) ? "  (not in the alphabet)" : "";
      printLine(`  ${(symbol ?? "start").padStart(5)}  ${setName(set.map((state) => states[state].name))}${remark}`);
    });
  }
}
