import { SectionHeader } from "@/components/shell/section-header";
import { NotationProvider } from "@/components/ui/notation";
import { readNotation } from "@/lib/notation.ts";
import { loadCourse } from "@/server/classroom/access";
import { page } from "@/server/entry/page";

export default page<{ courseId: string }>(async ({ courseId }, user, { children }) => {
  const { course, isStaff, isInstructor } = await loadCourse(user, courseId);
  const tabs = [
    { path: "", label: "Assignments", isShown: true },
    { path: "/gradebook", label: "Gradebook", isShown: isStaff },
    { path: "/people", label: "People", isShown: isStaff },
    { path: "/groups", label: "Groups", isShown: true },
    { path: "/settings", label: "Settings", isShown: isInstructor },
  ];
  return (
    <NotationProvider notation={readNotation(course.notation)}>
      <SectionHeader
        title={course.name}
        label="Course"
        tabs={tabs
          .filter(({ isShown }) => isShown)
          .map(({ path, label }) => ({ href: `/courses/${course.id}${path}`, label }))}
      />
      {children}
    </NotationProvider>
  );
});
