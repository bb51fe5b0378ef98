import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import type { Viewer } from "../classroom/access";
import { isRefusal } from "../refusal";
import { parseParams } from "./input";
import { requireUser } from "./viewer";

type Query = Record<string, string | undefined>;

interface PageProps<Params> {
  params: Promise<Params>;
  searchParams?: Promise<Record<string, string | string[] | undefined>>;
  children?: ReactNode;
}

/**
 * A page or layout for people who are signed in. Strangers go to sign in and then come back; anyone else who is
 * refused sees "not found". A layout's check does not protect its pages, so each page loads through access itself.
 */
export function page<Params>(
  render: (params: Params, user: Viewer, rest: { query: Query; children: ReactNode }) => Promise<ReactNode>,
): (props: PageProps<Params>) => Promise<ReactNode> {
  return async ({ params, searchParams, children }) => {
    const entries = Object.entries((await searchParams) ?? {});
    const query = Object.fromEntries(entries.map(([name, value]) => [name, [value].flat()[0]]));
    try {
      return await render(parseParams(await params), await requireUser(), { query, children });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (error.kind !== "signed-out") notFound();
      redirect(`/sign-in?next=${encodeURIComponent((await headers()).get("x-powerset-path") ?? "/")}`);
    }
  };
}
