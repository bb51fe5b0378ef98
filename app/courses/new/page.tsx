import type { Metadata } from "next";
import { NewCourseForm } from "@/components/classroom/people/course-forms";
import { Card, Page, PageHeader } from "@/components/ui/layout";
import { Notice } from "@/components/ui/status";
import { page } from "@/server/entry/page";
import { startCourse } from "./actions";

export const metadata: Metadata = { title: "New course" };

export default page(async (_, user) => (
  <Page width="narrow">
    <PageHeader title="New course" back={{ href: "/", label: "Home" }} />
    {user.canTeach ? (
      <Card>
        <NewCourseForm create={startCourse} />
      </Card>
    ) : (
      <Notice>An administrator has to let you teach before you can create a course.</Notice>
    )}
  </Page>
));
