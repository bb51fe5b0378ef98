import { ClipboardPaste, Copy, CopyPlus, Magnet, Scissors, Slash, SquareDashed, WandSparkles } from "lucide-react";
import { straighten } from "@/lib/diagram/gestures/arrows";
import { fragmentOf } from "@/lib/diagram/gestures/fragments";
import { allItems } from "@/lib/diagram/gestures/items";
import type { Point } from "@/lib/diagram/types";
import { canPaste, copySelection, insert, pasteLatest } from "../clipboard";
import { bendBy, goToNext, goToward, nudge, tidy } from "../commands";
import { arrowsOf, type Context, type EditorAction, hasPlaces, hasStates, remove } from "./action";

const DIRECTIONS = new Map<string, Point>([
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
]);

const arrowKeys = (modifier = ""): string[] => [...DIRECTIONS.keys()].map((key) => modifier + key);
const directionOf = ({ chord }: Context): Point => DIRECTIONS.get(chord?.split("+").at(-1) ?? "") ?? { x: 0, y: 0 };

export const ARRANGE = {
  go: {
    label: "Go to the neighbouring state",
    keys: arrowKeys(),
    isHarmless: true,
    run: (context) => goToward(context.editor, directionOf(context)),
  },
  step: {
    label: "Next or previous state, arrow or note",
    keys: [".", ","],
    isHarmless: true,
    run: ({ editor, chord }) => goToNext(editor, chord === "," ? -1 : 1),
  },
  extend: {
    label: "Select the neighbour too",
    keys: arrowKeys("Mod+"),
    isHarmless: true,
    run: (context) => goToward(context.editor, directionOf(context), true),
  },
  selectAll: {
    label: "Select all",
    icon: SquareDashed,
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
    keys: ["Escape"],
    isHarmless: true,
    applies: ({ items }) => items.length > 0,
    run: ({ editor }) => editor.selection.set([]),
  },
  nudge: {
    label: "Move, or bend an arrow",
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
    keys: ["Shift+S"],
    applies: (context) => straighten(context.editor.diagram, arrowsOf(context)).length > 0,
    run: (context) => context.editor.perform(straighten(context.editor.diagram, arrowsOf(context))),
  },
  copy: {
    label: "Copy",
    icon: Copy,
    keys: ["Mod+C"],
    isHarmless: true,
    applies: hasPlaces,
    run: ({ editor }) => copySelection(editor),
  },
  cut: {
    label: "Cut",
    icon: Scissors,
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
    keys: ["Mod+V"],
    applies: ({ chord }) => !chord && canPaste(),
    run: ({ editor, at }) => pasteLatest(editor, at),
  },
  duplicate: {
    label: "Duplicate",
    icon: CopyPlus,
    keys: ["Mod+D"],
    applies: hasPlaces,
    run: ({ editor, items }) => insert(editor, fragmentOf(editor.diagram, items)),
  },
  tidy: {
    label: "Lay out automatically",
    brief: "Lay out",
    icon: WandSparkles,
    keys: ["Shift+L"],
    applies: hasStates,
    run: ({ editor }) => tidy(editor),
  },
  snapping: {
    label: "Snap into line",
    icon: Magnet,
    keys: ["Shift+G"],
    isOn: ({ editor }) => editor.isSnapping.get(),
    run: ({ editor }) => {
      editor.isSnapping.set(!editor.isSnapping.get());
      editor.announce(`Snapping is ${editor.isSnapping.get() ? "on" : "off"}.`);
    },
  },
} satisfies Record<string, EditorAction>;
