import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DeadLink, Entrance } from "@/components/account/entrance";
import { SetupForm } from "@/components/account/sign-up-form";
import type { PublicPageProps } from "@/server/auth/request";
import { isSetupLink } from "@/server/auth/setup";
import { setUp } from "./actions";

export const metadata: Metadata = { title: "Set up" };

export default async function SetupPage({ searchParams }: PublicPageProps): Promise<ReactNode> {
  const token = String((await searchParams).token);
  if (!(await isSetupLink(token))) {
    return (
      <DeadLink>
        If the administrator has been created, sign in; <code>powerset admin</code> recovers a lost password. If not,
        start the server again for a new link.
      </DeadLink>
    );
  }
  return (
    <Entrance
      title="Welcome to Powerset"
      description="Create the administrator's account. It can teach, and let others teach."
    >
      <SetupForm token={token} setUp={setUp} />
    </Entrance>
  );
}
