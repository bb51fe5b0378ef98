import {
  Focus,
  Footprints,
  Keyboard,
  type LucideIcon,
  Maximize2,
  Minus,
  Parentheses,
  Plus,
  Table2,
} from "lucide-react";
import type { PanelName } from "../editor";
import type { EditorAction } from "./action";

function panelAction(name: PanelName, label: string, icon: LucideIcon, key: string): EditorAction {
  return {
    label,
    icon,
    keys: [key],
    isHarmless: true,
    isOn: ({ editor }) => editor.panel.get() === name,
    run: ({ editor }) => editor.togglePanel(name),
  };
}

export const VIEW = {
  table: panelAction("table", "Table", Table2, "Shift+T"),
  tuple: panelAction("tuple", "5-tuple", Parentheses, "Shift+U"),
  words: panelAction("words", "Try words", Footprints, "Shift+W"),
  fit: {
    label: "Zoom to fit",
    icon: Focus,
    keys: ["Shift+Z"],
    isHarmless: true,
    run: ({ editor }) => editor.view?.fit(),
  },
  fillWindow: {
    label: "Fill the window",
    icon: Maximize2,
    keys: ["Shift+F"],
    isHarmless: true,
    isOn: ({ editor }) => editor.fillsWindow.get(),
    run: ({ editor }) => editor.fillsWindow.set(!editor.fillsWindow.get()),
  },
  zoomIn: {
    label: "Zoom in",
    icon: Plus,
    keys: ["+", "="],
    isHarmless: true,
    run: ({ editor }) => editor.view?.zoomBy(1.25),
  },
  zoomOut: {
    label: "Zoom out",
    icon: Minus,
    keys: ["-"],
    isHarmless: true,
    run: ({ editor }) => editor.view?.zoomBy(0.8),
  },
  help: {
    label: "Keys and gestures",
    icon: Keyboard,
    keys: ["?"],
    isHarmless: true,
    run: ({ editor }) => editor.isHelpOpen.set(true),
  },
} satisfies Record<string, EditorAction>;
