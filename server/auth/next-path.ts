const SITE = "http://site.invalid";

/** Where to go after signing in: the path asked for if a browser would read it as one on this site, else home. */
export function nextPath(asked: string | string[] | undefined): string {
  if (typeof asked !== "string" || !asked.startsWith("/") || !URL.canParse(asked, SITE)) return "/";
  const { origin, pathname, search, hash } = new URL(asked, SITE);
  return origin === SITE && !pathname.startsWith("//") && pathname !== "/sign-in" ? pathname + search + hash : "/";
}
