import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Entrance, SignInInstead } from "@/components/account/entrance";
import { JoinAs, JoinCodeForm } from "@/components/account/join-forms";
import { CampusSignIn } from "@/components/account/sign-in-form";
import { SignUpForm } from "@/components/account/sign-up-form";
import { readJoinCode } from "@/lib/roster/join-code.ts";
import { askerAddress, type PublicPageProps } from "@/server/auth/request";
import { currentUser } from "@/server/auth/session";
import { courseByCode, findPlace } from "@/server/classroom/people/joining";
import { isRefusal } from "@/server/refusal";
import { runtime } from "@/server/runtime";
import { joinByCode, signUpByCode } from "../actions";

export const metadata: Metadata = { title: "Join a course" };

export default async function JoinCoursePage({ params }: PublicPageProps<{ code: string }>): Promise<ReactNode> {
  const code = readJoinCode((await params).code.replaceAll("%20", ""));
  const user = await currentUser();
  const course = await courseByCode(code, user ? { user } : { address: await askerAddress() }).catch(
    (error: unknown) => {
      if (isRefusal(error)) return error.message;
      throw error;
    },
  );
  if (typeof course === "string") {
    return (
      <Entrance title="Join a course">
        <JoinCodeForm code={code} error={course} />
      </Entrance>
    );
  }
  if (user) {
    const place = await findPlace(user, course);
    if (place && !place.droppedAt) redirect(`/courses/${course.id}`);
    return (
      <Entrance title={`Join ${course.name}`}>
        <JoinAs name={user.name} token={code} join={joinByCode} />
      </Entrance>
    );
  }
  const { campusSignIn } = runtime().settings;
  const here = `/join/${code}`;
  return (
    <Entrance
      title={`Join ${course.name}`}
      description="Create your account. If you were sent a personal link, open that instead."
      footer={<SignInInstead next={here} />}
    >
      {campusSignIn && <CampusSignIn name={campusSignIn.name} next={here} />}
      <SignUpForm token={code} signUp={signUpByCode} submitLabel="Create account and join" />
    </Entrance>
  );
}
