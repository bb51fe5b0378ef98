import "@fontsource-variable/inter";
import "@fontsource/stix-two-text/400.css";
import "@fontsource/stix-two-text/400-italic.css";
import "./globals.css";
import type { Metadata } from "next";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { UnsentEdits } from "@/components/live/unsent-edits";
import { SiteHeader } from "@/components/shell/site-header";
import { Providers } from "@/components/ui/providers";
import { currentUser } from "@/server/auth/session";

export const metadata: Metadata = {
  title: { default: "Powerset", template: "%s · Powerset" },
  description: "A classroom for finite automata",
};

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const theme = (await cookies()).get("theme")?.value;
  // With the database down, the page reports that itself; the frame around it must still appear.
  const user = await currentUser().catch(() => null);
  return (
    <html lang="en" data-theme={theme}>
      <body className="flex min-h-dvh flex-col bg-page font-sans text-ink antialiased">
        <Providers>
          <SiteHeader user={user && { name: user.name, isAdmin: user.isAdmin }} />
          {user && <UnsentEdits userId={user.id} />}
          <main id="main" className="flex flex-1 flex-col">
            {children}
          </main>
        </Providers>
      </body>
    </html>
  );
}
