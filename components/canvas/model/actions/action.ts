import type { LucideIcon } from "lucide-react";
import { type Item, idsOf, removeItems } from "@/lib/diagram/gestures/items";
import type { Point } from "@/lib/diagram/types";
import type { Editor } from "../editor";

/** What an action works on: the editor, its selection, and the place of a right-click. */
export interface Context {
  readonly editor: Editor;
  readonly items: readonly Item[];
  readonly at?: Point;
  /** The key that was pressed, if one was. */
  readonly chord?: string;
}

export interface EditorAction {
  readonly label: string | ((editor: Editor) => string);
  /** For a button with little room. */
  readonly brief?: EditorAction["label"];
  readonly icon?: LucideIcon;
  readonly keys: readonly string[];
  /** It leaves the document alone, so a viewer may use it. */
  readonly isHarmless?: true;
  readonly applies?: (context: Context) => boolean;
  readonly isOn?: (context: Context) => boolean;
  readonly run: (context: Context) => void;
}

export const statesOf = ({ items }: Context): string[] => idsOf(items, "state");
export const arrowsOf = ({ items }: Context): Extract<Item, { kind: "arrow" }>[] =>
  items.filter((item) => item.kind === "arrow");
export const isOne =
  (kind: Item["kind"]) =>
  ({ items }: Context): boolean =>
    items.length === 1 && items[0].kind === kind;
export const hasPlaces = ({ items }: Context): boolean => items.some(({ kind }) => kind !== "arrow");
export const hasStates = ({ editor }: Context): boolean => editor.diagram.states.length > 0;

export function remove({ editor, items }: Context): void {
  editor.perform(removeItems(editor.diagram, items));
}
