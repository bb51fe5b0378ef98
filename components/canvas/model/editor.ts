import { toast } from "sonner";
import { applyBatch } from "@/lib/diagram/apply";
import type { Edit } from "@/lib/diagram/edits";
import type { Picture } from "@/lib/diagram/geometry";
import { alphabetEdits } from "@/lib/diagram/gestures/alphabet";
import { describeItem } from "@/lib/diagram/gestures/describe";
import { allItems, type Item, itemKey, type Pair } from "@/lib/diagram/gestures/items";
import type { MachineKind } from "@/lib/diagram/gestures/table";
import { createCell } from "@/lib/diagram/observable";
import type { DiagramSession } from "@/lib/diagram/session";
import type { Automaton, Diagram, Note, PlacedState, Point } from "@/lib/diagram/types";
import type { Notation } from "@/lib/notation";

export interface Settings {
  readonly kind: MachineKind;
  readonly fixedAlphabet?: readonly string[];
  readonly given?: Automaton;
  readonly notation: Notation;
}

/** A question that is open on the canvas. Nothing changes until it is answered. */
export type Prompt =
  | { readonly kind: "name"; readonly id: string; readonly typed?: string }
  | { readonly kind: "note"; readonly note: Note; readonly isNew: boolean }
  | LabelPrompt
  | TargetPrompt;

export interface LabelPrompt {
  readonly kind: "label";
  readonly pair: Pair;
  /** What the arrow read when the prompt opened. */
  readonly seen: readonly string[];
  /** The user has just drawn this arrow, so what they type joins what it reads. */
  readonly isDrawn: boolean;
  /** The target, when the arrow ended on empty space. */
  readonly newTarget?: PlacedState;
  readonly typed?: string;
}

export interface TargetPrompt {
  readonly kind: "target";
  readonly from: string;
  /** The present target of the arrow that is being pointed elsewhere. */
  readonly replacing?: string;
}

/** A gesture in progress: drawn as if it were done, but not stored. */
export interface Preview {
  readonly edits: readonly Edit[];
  /** The arrow that the gesture is about to make, and its target. */
  readonly aimed?: readonly Item[];
  readonly guides?: readonly (readonly [Point, Point])[];
  readonly marquee?: readonly [Point, Point];
}

export const NO_PREVIEW: Preview = { edits: [] };

/** What the mounted canvas can do for the rest of the editor. */
export interface CanvasView {
  readonly focus: () => void;
  readonly fit: (options?: { readonly onlyIfHidden: true }) => void;
  readonly zoomBy: (factor: number) => void;
  /** Moves the view only if it must. */
  readonly reveal: (point: Point) => void;
  readonly centre: () => Point;
  /** The stored diagram as it is drawn. */
  readonly picture: () => Picture;
}

export type PanelName = "table" | "tuple" | "words";

/** Everything about one open editor that is not in its document, and the one door through which it edits. */
export class Editor {
  readonly selection = createCell<readonly Item[]>([]);
  readonly prompt = createCell<Prompt | null>(null);
  readonly preview = createCell(NO_PREVIEW);
  readonly panel = createCell<PanelName | null>(null);
  readonly isHelpOpen = createCell(false);
  readonly fillsWindow = createCell(false);
  readonly isSnapping = createCell(true);
  /** The latest few sentences for screen readers. */
  readonly announcements = createCell<readonly { readonly id: number; readonly text: string }[]>([]);
  view: CanvasView | null = null;
  /** On a touch screen a focused input raises the keyboard, so prompts that have buttons leave it down. */
  usesTouch = false;
  /** True for a panel that the user opened, and false for one that opened by itself. */
  panelTakesFocus = false;
  private readonly impliedSymbols = new Set<string>();

  constructor(
    readonly session: DiagramSession,
    public settings: Settings,
  ) {}

  get diagram(): Diagram {
    return this.session.get().diagram;
  }

  get isReadOnly(): boolean {
    return this.session.get().readOnly;
  }

  get alphabet(): readonly string[] {
    return this.settings.fixedAlphabet ?? this.diagram.alphabet;
  }

  /** The selection, less whatever has been deleted since. */
  get selected(): readonly Item[] {
    return this.selection.get().filter((item) => this.has(item));
  }

  get onlySelected(): Item | undefined {
    const { selected } = this;
    return selected.length === 1 ? selected[0] : undefined;
  }

  has(item: Item): boolean {
    return keysOf(this.diagram).has(itemKey(item));
  }

  /** One gesture, and one undo step. A refusal is shown, and gives false. */
  perform(edits: readonly Edit[]): boolean {
    if (edits.length === 0) return true;
    const { diagram } = this;
    const upkeep = this.settings.fixedAlphabet
      ? []
      : alphabetEdits(diagram, applyBatch(diagram, edits), this.impliedSymbols);
    const refusal = this.session.perform([...edits, ...upkeep]);
    if (refusal !== null) {
      toast.error(refusal);
      return false;
    }
    for (const edit of upkeep) if (edit.kind === "add-symbol") this.impliedSymbols.add(edit.symbol);
    for (const edit of edits) if (edit.kind === "add-symbol") this.impliedSymbols.delete(edit.symbol);
    return true;
  }

  /** Selects an item without a pointer: it is brought into view and read out. */
  visit(item: Item): void {
    this.selection.set([item]);
    this.reveal(item);
    this.announce(describeItem(this.diagram, item, this.settings.notation));
  }

  reveal(item: Item): void {
    const { states, notes } = this.diagram;
    const id = item.kind === "arrow" ? item.from : item.id;
    const place = (item.kind === "note" ? notes : states).find((other) => other.id === id);
    if (place) this.view?.reveal(place);
  }

  togglePanel(name: PanelName): void {
    const isOpening = this.panel.get() !== name;
    this.panelTakesFocus = isOpening && !this.usesTouch;
    this.panel.set(isOpening ? name : null);
    if (!isOpening) this.view?.focus();
  }

  closePrompt(): void {
    this.prompt.set(null);
    this.preview.set(NO_PREVIEW);
  }

  announce(text: string): void {
    const earlier = this.announcements.get();
    if (text) this.announcements.set([...earlier.slice(-2), { id: (earlier.at(-1)?.id ?? 0) + 1, text }]);
  }
}

const itemKeys = new WeakMap<Diagram, ReadonlySet<string>>();

function keysOf(diagram: Diagram): ReadonlySet<string> {
  const keys = itemKeys.get(diagram) ?? new Set(allItems(diagram).map(itemKey));
  itemKeys.set(diagram, keys);
  return keys;
}
