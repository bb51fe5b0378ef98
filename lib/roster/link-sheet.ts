import { writeCsv } from "../text/csv.ts";
import type { PersonalLink } from "./views.ts";

/** A row for each student, for a mail merge. */
export function writeLinkSheet(links: readonly PersonalLink[], origin: string): string {
  return writeCsv([
    ["Name", "Email", "Username", "Student ID", "Section", "Link"],
    ...links.map(({ name, email, username, studentId, section, path }) => {
      const address = email ?? (username?.includes("@") ? username : null);
      return [name, address, username, studentId, section, origin + path];
    }),
  ]);
}
