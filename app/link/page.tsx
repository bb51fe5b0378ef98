import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DeadLink, Entrance, SignInInstead } from "@/components/account/entrance";
import { JoinAs } from "@/components/account/join-forms";
import { ResetForm } from "@/components/account/reset-form";
import { CampusSignIn } from "@/components/account/sign-in-form";
import { SignUpForm } from "@/components/account/sign-up-form";
import { isNameless } from "@/lib/roster/entry.ts";
import { loginOf } from "@/server/auth/accounts";
import { findLink } from "@/server/auth/links";
import type { PublicPageProps } from "@/server/auth/request";
import { resetSubject } from "@/server/auth/resets";
import { currentUser } from "@/server/auth/session";
import { offerOf } from "@/server/classroom/people/invitations";
import { runtime } from "@/server/runtime";
import { joinByLink, resetByLink, signUpByLink } from "./actions";

export const metadata: Metadata = { title: "Your link" };

export default async function LinkPage({ searchParams }: PublicPageProps): Promise<ReactNode> {
  const token = String((await searchParams).token);
  const link = await findLink(token);
  const subject = await resetSubject(link);
  if (subject) {
    return (
      <Entrance
        title="Choose a new password"
        description={`For ${subject.name}. Every other device will be signed out.`}
      >
        <ResetForm token={token} login={loginOf(subject)} reset={resetByLink} />
      </Entrance>
    );
  }
  const offer = await offerOf(link);
  if (!offer)
    return (
      <DeadLink>
        It has been used, has expired or was replaced. If you used it yourself, sign in. If not, ask your instructor for
        a new one.
      </DeadLink>
    );

  const { course, place, role } = offer;
  const title = `Join ${course.name}`;
  const description = place ? `This link is for ${place.name} only.` : `You are invited as an ${role}.`;
  const user = await currentUser();
  if (user) {
    return (
      <Entrance title={title} description={description}>
        <JoinAs name={user.name} token={token} join={joinByLink} />
      </Entrance>
    );
  }
  const { campusSignIn } = runtime().settings;
  const here = `/link?token=${token}`;
  const suggested = {
    name: place && !isNameless(place) ? place.name : undefined,
    login: place?.email ?? place?.username ?? undefined,
  };
  return (
    <Entrance title={title} description={description} footer={<SignInInstead next={here} />}>
      {campusSignIn && <CampusSignIn name={campusSignIn.name} next={here} />}
      <SignUpForm token={token} signUp={signUpByLink} submitLabel="Create account and join" suggested={suggested} />
    </Entrance>
  );
}
