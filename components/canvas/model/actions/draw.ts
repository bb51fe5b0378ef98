import {
  Braces,
  CircleDot,
  CircleOff,
  CirclePlus,
  CornerUpRight,
  LogIn,
  MoveRight,
  Pencil,
  Redo2,
  RotateCw,
  StickyNote,
  Trash2,
  Undo2,
} from "lucide-react";
import { missingArrows } from "@/lib/diagram/gestures/arrows";
import { completeWithDeadState, toggleAccepting } from "@/lib/diagram/gestures/states";
import { createNote, createState, editItem, landArrow } from "../commands";
import { arrowsOf, type Context, type EditorAction, isOne, remove, statesOf } from "./action";

const isStart = (context: Context): boolean => context.editor.diagram.start === statesOf(context)[0];

export const DRAW = {
  addState: {
    label: "Add state",
    brief: "State",
    icon: CirclePlus,
    keys: ["N"],
    run: ({ editor, at }) => createState(editor, at),
  },
  addArrow: {
    label: "Draw an arrow",
    brief: "Arrow",
    icon: MoveRight,
    keys: ["A"],
    applies: isOne("state"),
    run: (context) => context.editor.prompt.set({ kind: "target", from: statesOf(context)[0] }),
  },
  addLoop: {
    label: "Draw a loop",
    brief: "Loop",
    icon: RotateCw,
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
    keys: ["Enter", "F2"],
    applies: ({ items }) => items.length === 1,
    run: ({ editor, items }) => editItem(editor, items[0]),
  },
  nameAsSet: {
    label: "Name as a set of states",
    icon: Braces,
    keys: ["{"],
    applies: isOne("state"),
    run: ({ editor, items }) => editItem(editor, items[0], "{"),
  },
  start: {
    label: "Start state",
    brief: "Start",
    icon: LogIn,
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
    keys: ["F"],
    applies: (context) => statesOf(context).length > 0,
    isOn: (context) => statesOf(context).every((id) => context.editor.diagram.accepting.includes(id)),
    run: (context) => context.editor.perform(toggleAccepting(context.editor.diagram, statesOf(context))),
  },
  redirect: {
    label: "Redirect the arrow",
    brief: "Redirect",
    icon: CornerUpRight,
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
    keys: ["Shift+N"],
    run: ({ editor, at }) => createNote(editor, at),
  },
  deadState: {
    label: ({ settings }) => `Send missing arrows to a ${settings.notation.deadState} state`,
    brief: ({ settings }) => `${settings.notation.deadState} state`,
    icon: CircleOff,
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
    keys: ["Delete", "Backspace"],
    applies: ({ items }) => items.length > 0,
    run: remove,
  },
  undo: {
    label: "Undo",
    icon: Undo2,
    keys: ["Mod+Z"],
    applies: ({ editor }) => editor.session.get().canUndo,
    run: ({ editor }) => editor.session.undo(),
  },
  redo: {
    label: "Redo",
    icon: Redo2,
    keys: ["Mod+Shift+Z", "Mod+Y"],
    applies: ({ editor }) => editor.session.get().canRedo,
    run: ({ editor }) => editor.session.redo(),
  },
} satisfies Record<string, EditorAction>;
