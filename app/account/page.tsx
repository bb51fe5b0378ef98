import type { Metadata } from "next";
import { ConnectCampusForm, DisconnectCampusButton, NameForm, PasswordForm } from "@/components/account/account-forms";
import { Card, Page, PageHeader } from "@/components/ui/layout";
import { Badge, Notice } from "@/components/ui/status";
import { accountOf, loginOf } from "@/server/auth/accounts";
import { page } from "@/server/entry/page";
import { runtime } from "@/server/runtime";
import { connectCampusSignIn, disconnectCampusSignIn, saveName, savePassword } from "./actions";

export const metadata: Metadata = { title: "Account" };

export default page(async (_, user, { query }) => {
  const account = await accountOf(user);
  const login = account.passwordHash && loginOf(account);
  const { campusSignIn } = runtime().settings;
  return (
    <Page width="narrow">
      <PageHeader title="Account" description={login && `You sign in as ${login}.`} />
      {query.password && (
        <Notice tone="success">Your password is changed, and your other devices are signed out.</Notice>
      )}
      {query.campus && (
        <Notice tone="danger">
          {query.campus === "taken"
            ? "That campus sign-in already has another account here, so it was not connected."
            : "Campus sign-in did not go through. Try again."}
        </Notice>
      )}
      <Card title="Name" description="A course with a roster lists you as the roster does.">
        <NameForm name={account.name} rename={saveName} />
      </Card>
      {login && (
        <Card title="Password" description="Changing it signs out your other devices.">
          <PasswordForm login={login} change={savePassword} />
        </Card>
      )}
      {campusSignIn && (
        <Card
          title={campusSignIn.name}
          description={
            account.campusIdentity ? account.verifiedEmail : "Connect it, and it will open this account too."
          }
          actions={account.campusIdentity && <Badge tone="success">Connected</Badge>}
        >
          {login &&
            (account.campusIdentity ? (
              <DisconnectCampusButton disconnect={disconnectCampusSignIn} />
            ) : (
              <ConnectCampusForm begin={connectCampusSignIn} />
            ))}
        </Card>
      )}
    </Page>
  );
});
