import {
  Braces,
  CircleDot,
  CircleOff,
  CirclePlus,
  ClipboardPaste,
  Copy,
  CopyPlus,
  CornerUpRight,
  Focus,
  Footprints,
  Keyboard,
  LogIn,
  type LucideIcon,
  Magnet,
  Maximize2,
  Minus,
  MoveRight,
  Parentheses,
  Pencil,
  Plus,
  Redo2,
  RotateCw,
  Scissors,
  Slash,
  SquareDashed,
  StickyNote,
  Table2,
  Trash2,
  Undo2,
  WandSparkles,
} from "lucide-react";
import { missingArrows, straighten } from "@/lib/diagram/gestures/arrows";
import { fragmentOf } from "@/lib/diagram/gestures/fragments";
import { allItems, type Item, idsOf, removeItems } from "@/lib/diagram/gestures/items";
import { completeWithDeadState, toggleAccepting } from "@/lib/diagram/gestures/states";
import type { Point } from "@/lib/diagram/types";
import { canPaste, copySelection, insert, pasteLatest } from "./clipboard";
import { bendBy, createNote, createState, editItem, goToNext, goToward, landArrow, nudge, tidy } from "./commands";
import type { Editor, PanelName } from "./editor";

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
  readonly group: "Draw" | "Select and arrange" | "View";
  readonly keys: readonly string[];
  /** It leaves the document alone, so a viewer may use it. */
  readonly isHarmless?: true;
  readonly applies?: (context: Context) => boolean;
  readonly isOn?: (context: Context) => boolean;
  readonly run: (context: Context) => void;
}

const DIRECTIONS = new Map<string, Point>([
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
]);

const arrowKeys = (modifier = ""): string[] => [...DIRECTIONS.keys()].map((key) => modifier + key);
const directionOf = ({ chord }: Context): Point => DIRECTIONS.get(chord?.split("+").at(-1) ?? "") ?? { x: 0, y: 0 };
const statesOf = ({ items }: Context): string[] => idsOf(items, "state");
const arrowsOf = ({ items }: Context): Extract<Item, { kind: "arrow" }>[] =>
  items.filter((item) => item.kind === "arrow");
const isOne =
  (kind: Item["kind"]) =>
  ({ items }: Context): boolean =>
    items.length === 1 && items[0].kind === kind;
const hasPlaces = ({ items }: Context): boolean => items.some(({ kind }) => kind !== "arrow");
const hasStates = ({ editor }: Context): boolean => editor.diagram.states.length > 0;
const isStart = (context: Context): boolean => context.editor.diagram.start === statesOf(context)[0];

function remove({ editor, items }: Context): void {
  editor.perform(removeItems(editor.diagram, items));
}

function panelAction(name: PanelName, label: string, icon: LucideIcon, key: string): EditorAction {
  return {
    label,
    icon,
    group: "View",
    keys: [key],
    isHarmless: true,
    isOn: ({ editor }) => editor.panel.get() === name,
    run: ({ editor }) => editor.togglePanel(name),
  };
}

/** The one table behind the toolbar, the keys, the menus and the sheet of keys. */
const TABLE = {
  addState: {
    label: "Add state",
    brief: "State",
    icon: CirclePlus,
    group: "Draw",
    keys: ["N"],
    run: ({ editor, at }) => createState(editor, at),
  },
  addArrow: {
    label: "Draw an arrow",
    brief: "Arrow",
    icon: MoveRight,
    group: "Draw",
    keys: ["A"],
    applies: isOne("state"),
    run: (context) => context.editor.prompt.set({ kind: "target", from: statesOf(context)[0] }),
  },
  addLoop: {
    label: "Draw a loop",
    brief: "Loop",
    icon: RotateCw,
    group: "Draw",
    keys: ["L"],
    applies: isOne("state"),
    run: (context) => {
      const state = context.editor.diagram.states.find(({ id }) => id === statesOf(context)[0]);
      if (state) landArrow(context.editor, { from: state.id }, state);
    },
  },
  edit: {
    label: ({ onlySelected }) =>
      ({ state: "Rename", arrow: "Edit label", note: "Edit note", none: "Rename, or edit the label" })[
        onlySelected?.kind ?? "none"
      ],
    icon: Pencil,
    group: "Draw",
    keys: ["Enter", "F2"],
    applies: ({ items }) => items.length === 1,
    run: ({ editor, items }) => editItem(editor, items[0]),
  },
  nameAsSet: {
    label: "Name as a set of states",
    icon: Braces,
    group: "Draw",
    keys: ["{"],
    applies: isOne("state"),
    run: ({ editor, items }) => editItem(editor, items[0], "{"),
  },
  start: {
    label: "Start state",
    brief: "Start",
    icon: LogIn,
    group: "Draw",
    keys: ["S"],
    applies: isOne("state"),
    isOn: isStart,
    run: (context) =>
      context.editor.perform([{ kind: "set-start", id: isStart(context) ? null : statesOf(context)[0] }]),
  },
  accepting: {
    label: "Accepting state",
    brief: "Accepting",
    icon: CircleDot,
    group: "Draw",
    keys: ["F"],
    applies: (context) => statesOf(context).length > 0,
    isOn: (context) => statesOf(context).every((id) => context.editor.diagram.accepting.includes(id)),
    run: (context) => context.editor.perform(toggleAccepting(context.editor.diagram, statesOf(context))),
  },
  redirect: {
    label: "Redirect the arrow",
    brief: "Redirect",
    icon: CornerUpRight,
    group: "Draw",
    keys: ["Shift+R"],
    applies: isOne("arrow"),
    run: (context) => {
      const [{ from, to }] = arrowsOf(context);
      context.editor.prompt.set({ kind: "target", from, replacing: to });
    },
  },
  addNote: {
    label: "Add note",
    brief: "Note",
    icon: StickyNote,
    group: "Draw",
    keys: ["Shift+N"],
    run: ({ editor, at }) => createNote(editor, at),
  },
  deadState: {
    label: ({ settings }) => `Send missing arrows to a ${settings.notation.deadState} state`,
    brief: ({ settings }) => `${settings.notation.deadState} state`,
    icon: CircleOff,
    group: "Draw",
    keys: ["Shift+X"],
    applies: ({ editor }) => missingArrows(editor.diagram, editor.alphabet).length > 0,
    run: ({ editor }) => {
      editor.perform(completeWithDeadState(editor.diagram, editor.alphabet, editor.settings.notation.deadState));
      editor.view?.fit({ onlyIfHidden: true });
    },
  },
  remove: {
    label: "Delete",
    icon: Trash2,
    group: "Draw",
    keys: ["Delete", "Backspace"],
    applies: ({ items }) => items.length > 0,
    run: remove,
  },
  undo: {
    label: "Undo",
    icon: Undo2,
    group: "Draw",
    keys: ["Mod+Z"],
    applies: ({ editor }) => editor.session.get().canUndo,
    run: ({ editor }) => editor.session.undo(),
  },
  redo: {
    label: "Redo",
    icon: Redo2,
    group: "Draw",
    keys: ["Mod+Shift+Z", "Mod+Y"],
    applies: ({ editor }) => editor.session.get().canRedo,
    run: ({ editor }) => editor.session.redo(),
  },

  go: {
    label: "Go to the neighbouring state",
    group: "Select and arrange",
    keys: arrowKeys(),
    isHarmless: true,
    run: (context) => goToward(context.editor, directionOf(context)),
  },
  step: {
    label: "Next or previous state, arrow or note",
    group: "Select and arrange",
    keys: [".", ","],
    isHarmless: true,
    run: ({ editor, chord }) => goToNext(editor, chord === "," ? -1 : 1),
  },
  extend: {
    label: "Select the neighbour too",
    group: "Select and arrange",
    keys: arrowKeys("Mod+"),
    isHarmless: true,
    run: (context) => goToward(context.editor, directionOf(context), true),
  },
  selectAll: {
    label: "Select all",
    icon: SquareDashed,
    group: "Select and arrange",
    keys: ["Mod+A"],
    isHarmless: true,
    applies: hasStates,
    run: ({ editor }) => {
      editor.selection.set(allItems(editor.diagram).filter(({ kind }) => kind !== "arrow"));
      editor.announce("Selected everything.");
    },
  },
  deselect: {
    label: "Cancel, or select nothing",
    group: "Select and arrange",
    keys: ["Escape"],
    isHarmless: true,
    applies: ({ items }) => items.length > 0,
    run: ({ editor }) => editor.selection.set([]),
  },
  nudge: {
    label: "Move, or bend an arrow",
    group: "Select and arrange",
    keys: arrowKeys("Shift+"),
    applies: ({ items }) => items.length > 0,
    run: (context) =>
      hasPlaces(context)
        ? nudge(context.editor, directionOf(context))
        : bendBy(context.editor, arrowsOf(context)[0], directionOf(context)),
  },
  straighten: {
    label: "Reset the bend",
    icon: Slash,
    group: "Select and arrange",
    keys: ["Shift+S"],
    applies: (context) => straighten(context.editor.diagram, arrowsOf(context)).length > 0,
    run: (context) => context.editor.perform(straighten(context.editor.diagram, arrowsOf(context))),
  },
  copy: {
    label: "Copy",
    icon: Copy,
    group: "Select and arrange",
    keys: ["Mod+C"],
    isHarmless: true,
    applies: hasPlaces,
    run: ({ editor }) => copySelection(editor),
  },
  cut: {
    label: "Cut",
    icon: Scissors,
    group: "Select and arrange",
    keys: ["Mod+X"],
    applies: hasPlaces,
    run: (context) => {
      copySelection(context.editor);
      remove(context);
    },
  },
  // The key is left to the browser, whose paste event brings the system's clipboard.
  paste: {
    label: "Paste",
    icon: ClipboardPaste,
    group: "Select and arrange",
    keys: ["Mod+V"],
    applies: ({ chord }) => !chord && canPaste(),
    run: ({ editor, at }) => pasteLatest(editor, at),
  },
  duplicate: {
    label: "Duplicate",
    icon: CopyPlus,
    group: "Select and arrange",
    keys: ["Mod+D"],
    applies: hasPlaces,
    run: ({ editor, items }) => insert(editor, fragmentOf(editor.diagram, items)),
  },
  tidy: {
    label: "Lay out automatically",
    brief: "Lay out",
    icon: WandSparkles,
    group: "Select and arrange",
    keys: ["Shift+L"],
    applies: hasStates,
    run: ({ editor }) => tidy(editor),
  },
  snapping: {
    label: "Snap into line",
    icon: Magnet,
    group: "Select and arrange",
    keys: ["Shift+G"],
    isOn: ({ editor }) => editor.isSnapping.get(),
    run: ({ editor }) => {
      editor.isSnapping.set(!editor.isSnapping.get());
      editor.announce(`Snapping is ${editor.isSnapping.get() ? "on" : "off"}.`);
    },
  },

  table: panelAction("table", "Table", Table2, "Shift+T"),
  tuple: panelAction("tuple", "5-tuple", Parentheses, "Shift+U"),
  words: panelAction("words", "Try words", Footprints, "Shift+W"),
  fit: {
    label: "Zoom to fit",
    icon: Focus,
    group: "View",
    keys: ["Shift+Z"],
    isHarmless: true,
    run: ({ editor }) => editor.view?.fit(),
  },
  fillWindow: {
    label: "Fill the window",
    icon: Maximize2,
    group: "View",
    keys: ["Shift+F"],
    isHarmless: true,
    isOn: ({ editor }) => editor.fillsWindow.get(),
    run: ({ editor }) => editor.fillsWindow.set(!editor.fillsWindow.get()),
  },
  zoomIn: {
    label: "Zoom in",
    icon: Plus,
    group: "View",
    keys: ["+", "="],
    isHarmless: true,
    run: ({ editor }) => editor.view?.zoomBy(1.25),
  },
  zoomOut: {
    label: "Zoom out",
    icon: Minus,
    group: "View",
    keys: ["-"],
    isHarmless: true,
    run: ({ editor }) => editor.view?.zoomBy(0.8),
  },
  help: {
    label: "Keys and gestures",
    icon: Keyboard,
    group: "View",
    keys: ["?"],
    isHarmless: true,
    run: ({ editor }) => editor.isHelpOpen.set(true),
  },
} satisfies Record<string, EditorAction>;

export type ActionId = keyof typeof TABLE;
export const ACTIONS: Record<ActionId, EditorAction> = TABLE;
