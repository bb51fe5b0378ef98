"use client";

import { BookOpenCheck, ChevronDown, Copy, Download, EyeOff, Trash2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Confirm, Dialog, DialogActions } from "@/components/ui/dialog";
import { SelectField } from "@/components/ui/field";
import { Form } from "@/components/ui/form";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { type Action, useAction } from "@/components/ui/use-action";

type Target = { assignmentId: string };

interface AssignmentMenuProps extends Target {
  courseId: string;
  isPublished: boolean;
  isReleased: boolean;
  /** Where it can be copied to. */
  courses: readonly { id: string; name: string }[];
  actions: {
    copy: Action<Target & { courseId: string }, string>;
    release: Action<Target & { released: boolean }>;
    unpublish: Action<Target>;
    remove: Action<Target>;
  };
}

export function AssignmentMenu({
  assignmentId,
  courseId,
  isPublished,
  isReleased,
  courses,
  actions,
}: AssignmentMenuProps): ReactNode {
  const router = useRouter();
  const [asking, setAsking] = useState<keyof typeof actions | null>(null);
  const dialog = (name: keyof typeof actions) => ({ open: asking === name, onOpenChange: () => setAsking(null) });
  const copy = useAction(actions.copy, {
    success: "Copied as a draft",
    keepPage: true,
    onSuccess: (id) => router.push(`/assignments/${id}/edit`),
  });
  const release = useAction(actions.release);
  const unpublish = useAction(actions.unpublish);
  const remove = useAction(actions.remove, { keepPage: true, onSuccess: () => router.push(`/courses/${courseId}`) });
  return (
    <>
      <Menu
        trigger={
          <Button>
            More <ChevronDown aria-hidden />
          </Button>
        }
      >
        {isReleased ? (
          <MenuItem icon={EyeOff} onSelect={() => release.run({ assignmentId, released: false })}>
            Withdraw solutions
          </MenuItem>
        ) : (
          <MenuItem icon={BookOpenCheck} disabled={!isPublished} onSelect={() => setAsking("release")}>
            Release solutions
          </MenuItem>
        )}
        <MenuItem icon={Copy} onSelect={() => setAsking("copy")}>
          Copy
        </MenuItem>
        <MenuItem icon={Download} onSelect={() => location.assign(`/api/assignments/${assignmentId}/export`)}>
          Export as a file
        </MenuItem>
        <MenuSeparator />
        {isPublished && (
          <MenuItem icon={EyeOff} onSelect={() => setAsking("unpublish")}>
            Unpublish
          </MenuItem>
        )}
        <MenuItem icon={Trash2} danger onSelect={() => setAsking("remove")}>
          Delete
        </MenuItem>
      </Menu>
      <Confirm
        {...dialog("release")}
        title="Release the solutions?"
        description="This closes the assignment and shows model answers and full feedback. Students with an extension go on working, and see them when it ends."
        confirmLabel="Release"
        onConfirm={() => release.run({ assignmentId, released: true })}
      />
      <Confirm
        {...dialog("unpublish")}
        title="Unpublish this assignment?"
        description="Students lose sight of it at once. Their drawings and grades are kept."
        confirmLabel="Unpublish"
        onConfirm={() => unpublish.run({ assignmentId })}
      />
      <Confirm
        {...dialog("remove")}
        danger
        title="Delete this assignment?"
        description="This cannot be undone. One that holds students' work cannot be deleted."
        confirmLabel="Delete"
        onConfirm={() => remove.run({ assignmentId })}
      />
      <Dialog
        {...dialog("copy")}
        title="Copy this assignment"
        description="The copy is a draft with the same problems and rules, and no dates."
      >
        <Form onSubmit={(field) => copy.run({ assignmentId, courseId: field("course") })}>
          <SelectField label="To the course" name="course" defaultValue={courseId}>
            {courses.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </SelectField>
          <DialogActions>
            <Button type="submit" variant="primary" busy={copy.busy}>
              Copy
            </Button>
          </DialogActions>
        </Form>
      </Dialog>
    </>
  );
}
