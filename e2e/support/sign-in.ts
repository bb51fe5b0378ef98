import type { Page } from "@playwright/test";
import { PASSWORD } from "./seed";

/** Signs in through the form, and waits to be let in. */
export async function signIn(page: Page, origin: string, login: string | null): Promise<void> {
  await page.goto(`${origin}/sign-in?next=/account`);
  await page.getByLabel("Email or username").fill(login ?? "");
  await page.getByLabel("Password", { exact: true }).fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();
  await page.waitForURL(`${origin}/account`);
}
