import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Entrance } from "@/components/account/entrance";
import { JoinCodeForm } from "@/components/account/join-forms";

export const metadata: Metadata = { title: "Join a course" };

export default function JoinPage(): ReactNode {
  return (
    <Entrance title="Join a course" description="Enter the code that your instructor gave you.">
      <JoinCodeForm />
    </Entrance>
  );
}
