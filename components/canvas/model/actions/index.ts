import type { EditorAction } from "./action";
import { ARRANGE } from "./arrange";
import { DRAW } from "./draw";
import { VIEW } from "./view";

export type { Context, EditorAction } from "./action";

export type ActionId = keyof typeof DRAW | keyof typeof ARRANGE | keyof typeof VIEW;

/** The one table behind the toolbar, the keys, the menus and the sheet of keys. */
export const ACTIONS: Record<ActionId, EditorAction> = { ...DRAW, ...ARRANGE, ...VIEW };

export const ACTION_GROUPS: readonly (readonly [title: string, actions: readonly EditorAction[]])[] = [
  ["Draw", Object.values(DRAW)],
  ["View", Object.values(VIEW)],
  ["Select and arrange", Object.values(ARRANGE)],
];
