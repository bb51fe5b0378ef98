import { expect, test } from "vitest";
import { database } from "../../runtime";
import { allGraded, openClass, useGradedRuntime } from "../../testing/classroom";
import { loadWorkspace } from "../access";
import { setSolutionsReleased } from "../assignments/lifecycle";
import { readWorkStatus } from "./status";
import { readWorkPage } from "./work-page";

useGradedRuntime();

test("while a group has more time, no canvas of its members shows a grade or the solution", async () => {
  const { id, group, students, open, hand, asStaff } = await openClass({
    groupWork: true,
    feedbackLevel: "none",
    dueAt: "2020-01-01T12:00",
  });
  const latecomer = students[2];
  const { workspace: fromBeforeTheGroup } = await open(latecomer);
  await database().enrollment.update({ where: { id: latecomer.placeId }, data: { groupId: group.id } });
  const extension = await database().extension.create({
    data: { assignmentId: id, groupId: group.id, dueAt: new Date("2099-01-01") },
  });
  await setSolutionsReleased(await asStaff(), true);
  await hand(latecomer, "one-wrong-cell");
  await allGraded();

  const { status, solution } = await readWorkPage(await open(latecomer));
  expect([status.attempts[0].feedback, solution]).toEqual([null, null]);
  const { attempts } = await readWorkStatus(await loadWorkspace(latecomer, fromBeforeTheGroup.id));
  expect(attempts).toMatchObject([{ feedback: null, points: null }]);

  await database().extension.delete({ where: { id: extension.id } });
  const after = await readWorkPage(await open(latecomer));
  expect(after).toMatchObject({
    solution: { modelAnswer: {} },
    status: { attempts: [{ feedback: { level: "repair" } }] },
  });
});
