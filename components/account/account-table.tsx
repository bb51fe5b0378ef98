"use client";

import { Download, Ellipsis, Eraser, KeyRound, ShieldCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Checkbox, TextField } from "@/components/ui/field";
import { IconButton } from "@/components/ui/icon-button";
import { Table } from "@/components/ui/layout";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { Badge } from "@/components/ui/status";
import type { Action } from "@/components/ui/use-action";
import type { AccountRow } from "@/lib/roster/views.ts";
import { FormDialog } from "./form-dialog";
import { LinkDialog } from "./link-dialog";

interface AccountActions {
  changeRights: Action<{ userId: string; isAdmin: boolean; canTeach: boolean }>;
  resetAccountPassword: Action<{ userId: string }, string>;
  eraseAccount: Action<{ userId: string; typedName: string }>;
}

interface Task {
  kind: "rights" | "reset" | "erase";
  account: AccountRow;
}

function TaskDialog({
  kind,
  account,
  actions,
  onClose,
}: Task & { actions: AccountActions; onClose: () => void }): ReactNode {
  const { id: userId, name } = account;
  switch (kind) {
    case "rights":
      return (
        <FormDialog
          title={`Rights of ${name}`}
          description="Anyone can type any name and address, so make sure that this account is theirs."
          submitLabel="Save"
          success="Rights saved"
          submit={(field) =>
            actions.changeRights({ userId, canTeach: field("teach") !== "", isAdmin: field("administer") !== "" })
          }
          onClose={onClose}
        >
          <Checkbox name="teach" label="Can create courses" defaultChecked={account.canTeach} />
          <Checkbox
            name="administer"
            label="Administrator"
            hint="Can also reset, export and erase any account."
            defaultChecked={account.isAdmin}
          />
        </FormDialog>
      );
    case "reset":
      return (
        <LinkDialog
          title={`Reset the password of ${name}`}
          description={`The link lasts two days. Using it signs the account out everywhere${account.usesCampus ? " and disconnects its campus sign-in" : ""}.`}
          create={() => actions.resetAccountPassword({ userId })}
          onClose={onClose}
        />
      );
    case "erase":
      return (
        <FormDialog
          title={`Erase ${name}?`}
          description="Their details, own diagrams, submissions, grades and messages are deleted for good. What they made with a group stays with the group, without their name. You become the instructor of any course that they taught alone."
          submitLabel="Erase"
          danger
          success="Account erased"
          submit={(field) => actions.eraseAccount({ userId, typedName: field("name") })}
          onClose={onClose}
        >
          <TextField label="Type their name to confirm" name="name" autoComplete="off" required />
        </FormDialog>
      );
  }
}

export function AccountTable({ accounts, actions }: { accounts: AccountRow[]; actions: AccountActions }): ReactNode {
  const [task, setTask] = useState<Task | null>(null);
  return (
    <>
      <Table label="Accounts">
        <thead>
          <tr>
            <th>Name</th>
            <th className="max-sm:hidden">Courses</th>
            <th>Rights</th>
            <th>
              <span className="sr-only">Actions</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {accounts.map((account) => (
            <tr key={account.id}>
              <th scope="row" className="wrap-anywhere">
                {account.name}
                <div className="font-normal text-[13px] text-muted">{account.login}</div>
              </th>
              <td className="wrap-anywhere text-muted max-sm:hidden">{account.courses.join(", ")}</td>
              <td>
                {account.isAdmin ? (
                  <Badge tone="accent">Administrator</Badge>
                ) : (
                  account.canTeach && <Badge>Teaches</Badge>
                )}
              </td>
              <td className="w-0">
                <Menu trigger={<IconButton icon={Ellipsis} label={`Actions for ${account.name}`} />}>
                  <MenuItem
                    icon={ShieldCheck}
                    disabled={account.isYou}
                    onSelect={() => setTask({ kind: "rights", account })}
                  >
                    Change rights…
                  </MenuItem>
                  <MenuItem
                    icon={KeyRound}
                    disabled={account.isYou}
                    onSelect={() => setTask({ kind: "reset", account })}
                  >
                    Reset password…
                  </MenuItem>
                  <MenuItem
                    icon={Download}
                    onSelect={() => window.location.assign(`/api/accounts/${account.id}/export`)}
                  >
                    Export data
                  </MenuItem>
                  <MenuSeparator />
                  <MenuItem
                    icon={Eraser}
                    danger
                    disabled={account.isYou}
                    onSelect={() => setTask({ kind: "erase", account })}
                  >
                    Erase…
                  </MenuItem>
                </Menu>
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
      {task && <TaskDialog {...task} actions={actions} onClose={() => setTask(null)} />}
    </>
  );
}
