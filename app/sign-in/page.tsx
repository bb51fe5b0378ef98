import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Entrance, TextLink } from "@/components/account/entrance";
import { CampusSignIn, DemoSignIn, SignInForm } from "@/components/account/sign-in-form";
import { Notice } from "@/components/ui/status";
import { demoUsers } from "@/server/auth/demo";
import { nextPath } from "@/server/auth/next-path";
import type { PublicPageProps } from "@/server/auth/request";
import { currentUser } from "@/server/auth/session";
import { hasAdministrator } from "@/server/auth/setup";
import { runtime } from "@/server/runtime";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: PublicPageProps): Promise<ReactNode> {
  const query = await searchParams;
  const next = nextPath(query.next);
  if (await currentUser()) redirect(query.error ? "/account?campus=failed" : next);
  const { campusSignIn, demo } = runtime().settings;
  const people = (await demoUsers()).map(({ username, name, canTeach }) => ({ login: username ?? "", name, canTeach }));
  return (
    <Entrance
      title="Sign in"
      description={demo && "This is the demo. Nothing you do here is kept."}
      footer={
        <>
          <p>
            New here? <TextLink href="/join">Join a course with its code</TextLink>
          </p>
          <p>Forgot your password? Ask your instructor for a reset link.</p>
        </>
      }
    >
      {!demo && !(await hasAdministrator()) && (
        <Notice tone="accent" title="This server is not set up yet">
          Open the link that it printed when it started, to create the administrator.
        </Notice>
      )}
      {query.error && <Notice tone="danger">Signing in did not go through. Try again.</Notice>}
      {people.length > 0 && <DemoSignIn people={people} next={next} />}
      {campusSignIn && <CampusSignIn name={campusSignIn.name} next={next} />}
      <SignInForm next={next} />
    </Entrance>
  );
}
