import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readText, root, writeText } from "./stamps.js";

const LINKS = join(root, ".next", "node_modules");

/**
 * Turbopack loads unbundled packages under made-up names, through links in .next/node_modules. Links do not survive
 * `npm pack`, so the build is rewritten to use the packages' own names.
 */
export function unlinkExternals() {
  if (!existsSync(LINKS)) return;
  const { dependencies } = JSON.parse(readText("package.json"));
  const aliases = readdirSync(LINKS).flatMap((name) =>
    name.startsWith("@") ? readdirSync(join(LINKS, name)).map((inner) => `${name}/${inner}`) : [name],
  );
  const renames = aliases.map((alias) => {
    const name = alias.replace(/-[0-9a-f]{16}$/, "");
    if (!Object.hasOwn(dependencies, name)) throw new Error(`The site loads ${name}: add it to the dependencies.`);
    return [alias, name];
  });

  for (const entry of readdirSync(join(root, ".next", "server"), { recursive: true })) {
    if (!entry.endsWith(".js")) continue;
    const file = join(".next", "server", entry);
    const before = readText(file);
    const after = renames.reduce((text, [alias, name]) => text.replaceAll(alias, name), before);
    if (after !== before) writeText(file, after);
  }
  rmSync(LINKS, { recursive: true });
}
