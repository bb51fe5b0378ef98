/** What the production build under test says that it serves. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "@/server/paths";

interface ActionManifest {
  node: Record<string, { filename: string; exportedName: string; workers: Record<string, unknown> }>;
}

function read(file: string): string {
  return readFileSync(join(packageRoot, file), "utf8");
}

function appPaths(): Record<string, string> {
  return JSON.parse(read(".next/app-path-routes-manifest.json"));
}

/** Patterns such as `/courses/[courseId]`, without Next's own pages for errors. */
export function builtPaths(kind: "page" | "route"): string[] {
  return Object.entries(appPaths()).flatMap(([file, path]) =>
    file.endsWith(`/${kind}`) && !path.startsWith("/_") ? path : [],
  );
}

export function fillPattern(pattern: string, part: string): string {
  return pattern.replace(/\[[^\]]+\]/g, () => part);
}

/** Each server action, with the id and a page by which a browser calls it. */
export function builtActions(): { name: string; id: string; page: string }[] {
  const { node }: ActionManifest = JSON.parse(read(".next/server/server-reference-manifest.json"));
  const paths = appPaths();
  return Object.entries(node).map(([id, { exportedName, workers }]) => ({
    name: exportedName,
    id,
    page: fillPattern(paths[Object.keys(workers)[0].slice("app".length)], "any"),
  }));
}

/** The paths that are answered before a request reaches Next. */
export function frontDoorPaths(): string[] {
  const source = read("server/http/front-door.ts");
  return Array.from(source.matchAll(/(?:path === |url\?\.startsWith\()"(\/[^"]*)"/g), ([, path]) => path);
}
