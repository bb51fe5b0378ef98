import { isFresh } from "./stamps.js";

export const BUNDLE_STAMP = "dist/inputs.json";

/** Makes dist/ current. When it already is, this loads nothing more. */
export async function ensureBundles() {
  if (isFresh(BUNDLE_STAMP)) return;
  const { exclusively } = await import("./steps.js");
  await exclusively("bundles", async () => {
    if (isFresh(BUNDLE_STAMP)) return;
    await (await import("./dependencies.js")).ensureDependencies();
    await (await import("./esbuild.js")).bundle(BUNDLE_STAMP);
  });
}
