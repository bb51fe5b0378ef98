import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";
import { packageRoot } from "@/server/paths";

// The headless shell comes first: it opens a window for a fraction of the work.
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** Looks on PATH and in the sbin folders, which Debian leaves off an ordinary user's. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/usr/local/sbin"];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** CHROMIUM_PATH, else an installed Chromium or Chrome, else Playwright's own, which is downloaded if need be. */
export function chromiumOptions(): LaunchOptions {
  const installed = [...NAMES.map(findProgram), MAC_CHROME].find((path) => path && existsSync(path));
  return {
    executablePath: process.env.CHROMIUM_PATH || installed || playwrightChromium(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-pings"],
  };
}

function playwrightChromium(): string {
  if (!existsSync(chromium.executablePath())) {
    const cli = join(packageRoot, "node_modules", "@playwright", "test", "cli.js");
    try {
      execFileSync(process.execPath, [cli, "install", "--no-shell", "chromium"], { stdio: "inherit" });
    } catch {
      throw new Error("No Chromium was found or could be downloaded. Install one, or set CHROMIUM_PATH.");
    }
  }
  return chromium.executablePath();
}
