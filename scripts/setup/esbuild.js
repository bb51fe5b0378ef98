import { createHash } from "node:crypto";
import { readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { readText, root, stampOf, writeText } from "./stamps.js";

/** What the file commands use. Inlined, these load several times faster than from node_modules. */
const INLINED = ["commander", "zod", "fast-xml-parser", "papaparse", "@dagrejs/dagre", "fflate"];

const ENTRIES = { cli: "server/cli/main.ts", worker: "server/grading/worker.ts" };

const SETTINGS = ["package.json", "package-lock.json", "prisma/schema.prisma", "scripts/setup/esbuild.js"];

export async function bundle(stampFile) {
  const { dependencies } = JSON.parse(readText("package.json"));
  const options = {
    absWorkingDir: root,
    // Flat, because server/paths.ts expects to be one folder below the root.
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
    // Inlined CommonJS packages require Node's own modules.
    banner: {
      js: 'import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);',
    },
    metafile: true,
    write: false,
    logLevel: "error",
  };
  // Built apart: chunks shared with the worker would only give the command line more files to load.
  const results = await Promise.all(
    Object.entries(ENTRIES).map(([name, entry]) => build({ ...options, entryPoints: { [name]: entry } })),
  );

  const outputs = [...results.flatMap((result) => result.outputFiles), await quickScript(options)];
  for (const { path, contents } of outputs) {
    writeFileSync(`${path}.new`, contents);
    renameSync(`${path}.new`, path);
  }
  const kept = new Set(outputs.map(({ path }) => basename(path)));
  for (const name of readdirSync(join(root, "dist"))) {
    if (/\.(js|cache)$/.test(name) && !kept.has(name)) rmSync(join(root, "dist", name));
  }

  const sources = results.flatMap((result) => Object.keys(result.metafile.inputs));
  const watched = new Set([
    ...sources.filter((file) => !file.includes("node_modules/")),
    ...Object.keys(ENTRIES).map((name) => `dist/${name}.js`),
    "dist/quick.js",
    ...SETTINGS,
    "node_modules/.package-lock.json",
  ]);
  writeText(stampFile, JSON.stringify(stampOf([...watched])));
}

/** The command line as one plain script for bin/quick-start.js, without what only `convert` and the server need. */
async function quickScript(options) {
  const isLeftOut = ({ kind, importer, path }) =>
    kind === "dynamic-import" &&
    (importer.endsWith("server-commands.ts") || /\/(convert|layout|svg|tikz)\b/.test(path));
  const leaveOut = (resolver) =>
    resolver.onResolve({ filter: /./ }, (request) => (isLeftOut(request) ? { external: true } : undefined));
  const { outputFiles } = await build({
    ...options,
    entryPoints: { quick: ENTRIES.cli },
    splitting: false,
    minifyIdentifiers: true,
    format: "cjs",
    banner: { js: '(function(require){"use strict";' },
    footer: { js: "})" },
    plugins: [{ name: "leave-out", setup: leaveOut }],
  });
  const [{ path, text }] = outputFiles;
  return { path, contents: `${text}//${createHash("sha256").update(text).digest("hex")}` };
}
