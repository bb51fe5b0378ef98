import { expect, type Locator, type Page } from "@playwright/test";
import type { Automaton } from "@/lib/diagram/types.ts";
import { CanvasDriver } from "./canvas";

/** Puts a machine on the one canvas in `scope` through its Import dialog, which is quicker than drawing it. */
export async function importMachine(scope: Page | Locator, machine: Automaton): Promise<void> {
  const page = "page" in scope ? scope.page() : scope;
  const { alphabet, states, start, accepting, transitions } = machine;
  const json = JSON.stringify({ format: "powerset/1", alphabet, states, start, accepting, transitions });
  await scope.getByRole("button", { name: "Import", exact: true }).click();
  const dialog = page.getByRole("dialog", { name: "Import a machine" });
  await dialog
    .locator("input[type=file]")
    .setInputFiles({ name: "machine.json", mimeType: "application/json", buffer: Buffer.from(json) });
  await expect(dialog).toBeHidden();
  await expect(new CanvasDriver(page, scope).states).toHaveCount(states.length);
}
