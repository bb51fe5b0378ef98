import { PASSWORD } from "../support/seed";
import { action } from "./action-row";
import { ADMINISTRATOR, EVERYONE, MEMBER, NOBODY, SECRET, SIGNED_IN, TEACHERS } from "./cast";
import { noAdministrator } from "./pages";
import type { Row } from "./row";
import type { Scene } from "./scene";

const account = { name: "Sample Student 7", login: "newcomer", password: PASSWORD };
const setup = (s: Scene): object => ({ token: s.setup.token, account, withSampleCourse: false });
const bystander = (s: Scene): object => ({ userId: s.users.bystander.id });
const DEAD_LINK = { refusal: "This link has been used" };
const WRONG_CODE = { when: "a wrong code", refusal: "No course has that code" };
const WRONG_PASSWORD = { when: "a wrong password", refusal: "not your current password" };

export const ACCOUNT_ACTIONS: Row[] = [
  action("setUp", EVERYONE, setup, { arrange: noAdministrator }),
  action("setUp", NOBODY, setup, { when: "once set up", ...DEAD_LINK }),
  action("signUpByCode", EVERYONE, (s) => ({ token: s.open.joinCode, account })),
  action("signUpByCode", NOBODY, () => ({ token: "WRONG", account }), WRONG_CODE),
  action("joinByCode", SIGNED_IN, (s) => ({ token: s.open.joinCode })),
  action("joinByCode", NOBODY, () => ({ token: "WRONG" }), WRONG_CODE),
  action("signUpByLink", EVERYONE, (s) => ({ token: s.open.invitation.token, account })),
  action("signUpByLink", NOBODY, (s) => ({ token: s.reset.token, account }), { when: "a reset link", ...DEAD_LINK }),
  action("joinByLink", SIGNED_IN, (s) => ({ token: s.open.invitation.token })),
  action("joinByLink", NOBODY, (s) => ({ token: s.setup.token }), { when: "a setup link", ...DEAD_LINK }),
  action("resetByLink", EVERYONE, (s) => ({ ...account, token: s.reset.token }), { shows: SECRET.roster }),
  action("resetByLink", NOBODY, (s) => ({ ...account, token: s.invitation.token }), {
    when: "an invitation",
    ...DEAD_LINK,
  }),

  action("saveName", SIGNED_IN, () => ({ name: "Sample Name" })),
  action("savePassword", SIGNED_IN, () => ({ current: PASSWORD, next: "another passphrase" })),
  action("savePassword", NOBODY, () => ({ current: "wrong", next: "another passphrase" }), WRONG_PASSWORD),
  action("connectCampusSignIn", SIGNED_IN, () => ({ password: PASSWORD }), { writes: false }),
  action("connectCampusSignIn", NOBODY, () => ({ password: "wrong" }), WRONG_PASSWORD),
  action("disconnectCampusSignIn", SIGNED_IN, () => undefined, {
    arrange: (s) => s.database.$executeRaw`UPDATE "User" SET "campusIdentity" = id`,
  }),

  action("changeRights", ADMINISTRATOR, (s) => ({ ...bystander(s), isAdmin: true, canTeach: true })),
  action("resetAccountPassword", ADMINISTRATOR, bystander, { shows: "/link?token=" }),
  action("eraseAccount", ADMINISTRATOR, (s) => ({ ...bystander(s), typedName: s.users.bystander.name })),
  action("startCourse", TEACHERS, () => ({ name: "Sample course", timeZone: "UTC" })),

  action("createDiagram", SIGNED_IN, () => ({ title: "Sample" })),
  action("renameDiagram", MEMBER, (s) => ({ id: s.free.id, title: "Sample" })),
  action("deleteDiagram", MEMBER, (s) => ({ id: s.free.id })),
  action("deleteDiagram", NOBODY, (s) => ({ id: s.diagramId }), { when: "an assignment's canvas" }),
  action("shareDiagram", MEMBER, (s) => ({ id: s.free.id, canEdit: true, isOn: false })),
  action("shareDiagram", NOBODY, (s) => ({ id: s.diagramId, canEdit: true, isOn: true }), {
    when: "an assignment's canvas",
  }),
];
