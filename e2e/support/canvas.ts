import { expect, type Locator, type Page } from "@playwright/test";
import type { Point, Transition } from "@/lib/diagram/types";
import { joinLabel } from "@/lib/formats/labels";

/** A machine in the JSON form, as in examples/worked/. */
export interface MachineForm {
  readonly states: readonly { readonly id: string; readonly name?: string }[];
  readonly start: string | null;
  readonly accepting: readonly string[];
  readonly transitions: readonly Transition[];
}

const escaped = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Drives one editor by real clicks and keys. States are known by their names. */
export class CanvasDriver {
  readonly surface: Locator;
  readonly states: Locator;
  readonly arrows: Locator;

  /** Give `scope` when the page has more than one editor. */
  constructor(
    readonly page: Page,
    readonly scope: Page | Locator = page,
  ) {
    this.surface = scope.locator(".diagram-canvas[data-ready]");
    this.states = this.surface.getByRole("img", { name: /^State / });
    this.arrows = this.surface.getByRole("img", { name: /^Arrow from / });
  }

  /** Its accessible name is like "State q0, start, accepting (has a defect)". */
  state(name: string): Locator {
    return this.surface.getByRole("img", {
      name: new RegExp(`^State ${escaped(name)}(, start)?(, accepting)?( \\(.*\\))?$`),
    });
  }

  /** Its accessible name is like "Arrow from q0 to q1 on a, b". */
  arrow(from: string, to: string): Locator {
    return this.surface.getByRole("img", { name: new RegExp(`^Arrow from ${escaped(from)} to ${escaped(to)} on `) });
  }

  /** A point of the page, given as shares of the canvas's width and height. */
  async spot(across: number, down: number): Promise<Point> {
    await this.surface.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await boxOf(this.surface);
    return { x: x + across * width, y: y + down * height };
  }

  async centreOf(name: string): Promise<Point> {
    return middleOf(this.state(name));
  }

  /** Just inside the left of the rim, where no label can lie. */
  async rimOf(name: string): Promise<Point> {
    // This also waits for the view to come to rest.
    await this.state(name).scrollIntoViewIfNeeded();
    const { x, y, height } = await boxOf(this.state(name));
    return { x: x + 1, y: y + height / 2 };
  }

  async labelOf(from: string, to: string): Promise<Point> {
    return middleOf(this.arrow(from, to).locator("[data-label]"));
  }

  /** Double-clicks at shares of the canvas's size, and names the new state. The first state becomes the start. */
  async addState(name: string, across: number, down: number): Promise<void> {
    const { x, y } = await this.spot(across, down);
    await this.page.mouse.dblclick(x, y);
    await this.page.keyboard.press("Enter");
    await this.answer("State name", name);
    await expect(this.state(name)).toBeVisible();
  }

  async select(name: string): Promise<void> {
    await this.state(name).click();
  }

  async rename(name: string, newName: string): Promise<void> {
    await this.state(name).dblclick();
    await this.answer("State name", newName);
  }

  async toggleAccepting(name: string): Promise<void> {
    await this.select(name);
    await this.page.keyboard.press("f");
  }

  async toggleStart(name: string): Promise<void> {
    await this.select(name);
    await this.page.keyboard.press("s");
  }

  async deleteState(name: string): Promise<void> {
    await this.select(name);
    await this.page.keyboard.press("Delete");
  }

  /** Holds the mouse down along the points, and does not let go. */
  async pull(from: Point, ...through: Point[]): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    for (const { x, y } of through) await this.page.mouse.move(x, y, { steps: 2 });
  }

  async drag(from: Point, ...through: Point[]): Promise<void> {
    await this.pull(from, ...through);
    await this.page.mouse.up();
  }

  /** Drags from rim to state and types the label, which joins whatever that arrow already reads. */
  async addArrow(from: string, to: string, label: string): Promise<void> {
    await this.surface.press("Escape");
    await this.drag(await this.rimOf(from), await this.centreOf(to));
    await this.answer("Arrow label", label);
    await expect(this.arrow(from, to)).toBeAttached();
  }

  /** Replaces an arrow's whole label; "" deletes the arrow. */
  async relabel(from: string, to: string, label: string): Promise<void> {
    const { x, y } = await this.labelOf(from, to);
    await this.page.mouse.dblclick(x, y);
    await this.answer("Arrow label", label);
  }

  /** Draws a whole machine on an empty canvas. Its states must have different names. */
  async draw(machine: MachineForm): Promise<void> {
    const names = new Map(machine.states.map(({ id, name }) => [id, name ?? id]));
    const nameOf = (id: string): string => names.get(id) ?? id;
    // The start goes first, and the states go round an oval, so that no arrow runs through one.
    const ids = [...names.keys()].sort((a, b) => Number(b === machine.start) - Number(a === machine.start));
    for (const [index, id] of ids.entries()) {
      const angle = (2 * Math.PI * index) / ids.length;
      await this.addState(nameOf(id), 0.5 - 0.33 * Math.cos(angle), 0.47 - 0.24 * Math.sin(angle));
      if (machine.accepting.includes(id)) await this.page.keyboard.press("f");
      if (index === 0 && machine.start === null) await this.page.keyboard.press("s");
    }
    for (const from of ids) {
      for (const to of ids) {
        const reads = machine.transitions
          .filter((arrow) => arrow.from === from && arrow.to === to)
          .map(({ read }) => read);
        if (reads.length > 0) await this.addArrow(nameOf(from), nameOf(to), joinLabel(reads));
      }
    }
  }

  /** Types into the field that has opened on the canvas, and presses Enter. */
  async answer(field: "State name" | "Arrow label" | "Note", text: string): Promise<void> {
    const input = this.scope.getByRole("textbox", { name: field, exact: true });
    await expect(input).toBeFocused();
    if (text === "") await this.page.keyboard.press("Delete");
    else await this.page.keyboard.insertText(text);
    await this.page.keyboard.press("Enter");
    await expect(input).toBeHidden();
  }

  /** What the canvas shows, as the sorted accessible names of its states and arrows. */
  async contents(): Promise<string[]> {
    const names = await this.states
      .or(this.arrows)
      .evaluateAll((all) => all.map((item) => item.getAttribute("aria-label") ?? ""));
    return names.sort();
  }
}

async function boxOf(locator: Locator): Promise<Point & { width: number; height: number }> {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on the page.`);
  return box;
}

async function middleOf(locator: Locator): Promise<Point> {
  const { x, y, width, height } = await boxOf(locator);
  return { x: x + width / 2, y: y + height / 2 };
}
