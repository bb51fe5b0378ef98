import type { Draft } from "../draft.ts";
import { unquote } from "../labels.ts";
import { isSetName, looseName, meansNothing, nameOf, setKey, splitMembers } from "../name-lists.ts";
import { FormatError } from "../types.ts";
import { quote } from "../wording.ts";
import { readRowName } from "./marks.ts";

/** `A = {1, 2}`, as the subset construction names its rows. A cell may use either half. */
const NAMED_SET = /^([\p{L}\p{N}_']+) *[=:] *(\{[^{}]*\}|∅)$/u;

/** The rows of a table by name, and what the text of a cell refers to. */
export class Rows {
  /** Names that cells use but that head no row. */
  readonly unknown = new Set<string>();
  /** Cells that name one row, but could also be read as a list of several. */
  readonly ambiguous = new Set<string>();
  /** Whether any cell has named a row. */
  isReferredTo = false;
  private readonly draft: Draft;
  private readonly names = new Set<string>();
  /** Null where several rows share a key. */
  private readonly byLooseName = new Map<string, string | null>();
  private readonly bySet = new Map<string, string | null>();

  constructor(draft: Draft) {
    this.draft = draft;
  }

  add(spelling: string): string {
    const name = nameOf(spelling);
    if (this.names.has(name)) throw new FormatError(`The table has two rows for the state ${quote(name)}.`);
    this.names.add(name);
    this.draft.mentionState(name);
    this.byLooseName.set(looseName(name), this.byLooseName.has(looseName(name)) ? null : name);
    if (unquote(spelling) === null && isSetName(name))
      this.bySet.set(setKey(name), this.bySet.has(setKey(name)) ? null : name);
    const [, letter, set] = unquote(spelling) === null ? (NAMED_SET.exec(name) ?? []) : [];
    if (set) {
      this.byLooseName.set(looseName(letter), this.byLooseName.has(looseName(letter)) ? null : name);
      this.bySet.set(setKey(set), this.bySet.has(setKey(set)) ? null : name);
    }
    return name;
  }

  /** The states that a cell leads to: the row of that name if there is one, else each member of the list. */
  resolve(cell: string): string[] {
    if (/^[-–—−]*$/.test(cell)) return [];
    const row = this.find(cell);
    this.isReferredTo ||= row !== undefined;
    if (row === undefined) return splitMembers(nameOf(cell)).flatMap((member) => this.resolveMember(member));
    const members = splitMembers(cell);
    if (members.length > 1 && members.every((member) => this.names.has(member))) this.ambiguous.add(cell);
    return [row];
  }

  private find(spelling: string): string | undefined {
    const name = nameOf(spelling);
    if (this.names.has(name)) return name;
    const named = this.byLooseName.get(looseName(name));
    if (named && NAMED_SET.test(named)) return named;
    const bySet = this.bySet.size > 0 ? this.bySet.get(setKey(name)) : undefined;
    if (bySet === null) throw new FormatError(`The table has two rows for the set ${quote(name)}.`);
    return bySet ?? (meansNothing(name) ? undefined : this.byLooseName.get(looseName(name))) ?? undefined;
  }

  private resolveMember(member: string): string[] {
    const row = this.find(member) ?? this.find(readRowName(member).name);
    const found = row === undefined ? member.split(/\s+/).map((part) => this.find(part)) : [row];
    if (found.every((part) => part !== undefined)) {
      this.isReferredTo = true;
      return found;
    }
    this.unknown.add(nameOf(member));
    this.draft.mentionState(nameOf(member));
    return [nameOf(member)];
  }
}
