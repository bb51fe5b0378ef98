import { Search, SearchX } from "lucide-react";
import type { Metadata } from "next";
import Form from "next/form";
import { AccountTable } from "@/components/account/account-table";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { Page, PageHeader } from "@/components/ui/layout";
import { EmptyState } from "@/components/ui/status";
import { findAccounts } from "@/server/auth/administration";
import { page } from "@/server/entry/page";
import { changeRights, eraseAccount, resetAccountPassword } from "./actions";

export const metadata: Metadata = { title: "Administration" };

export default page(async (_, user, { query }) => {
  const { total, accounts } = await findAccounts(user, query.search ?? "");
  return (
    <Page>
      <PageHeader
        title="Administration"
        description="Every account on this server. A colleague gets one from an invitation to any course; then let them teach here."
      />
      <Form action="/admin" prefetch={false} className="flex max-w-md gap-2">
        <TextField
          label="Find people"
          hideLabel
          type="search"
          name="search"
          placeholder="Name, email, username or student ID"
          defaultValue={query.search}
          className="flex-1"
        />
        <Button type="submit" icon={Search}>
          Search
        </Button>
      </Form>
      {total === 0 ? (
        <EmptyState icon={SearchX} title="No account matches">
          Someone on a roster has no account until they join.
        </EmptyState>
      ) : (
        <AccountTable accounts={accounts} actions={{ changeRights, resetAccountPassword, eraseAccount }} />
      )}
      {total > accounts.length && (
        <p className="text-muted text-sm">
          Showing {accounts.length} of {total}. Search to find the others.
        </p>
      )}
    </Page>
  );
});
