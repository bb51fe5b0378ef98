import { wordsOf } from "./names.ts";

/** The headings that each column goes by, best first, in the languages that the LMSs commonly export. */
const HEADINGS = {
  first:
    "first name, first, given name, given names, forename, forenames, fname, vorname, prénom, voornaam, first names",
  last: "last name, last, surname, family name, lname, nachname, nom de famille, apellido, apellidos, apellido(s), cognome, sobrenome, achternaam",
  name: "student, student name, student's name, full name, sortable name, name, display name, last name first name, last first, first name last name, first name surname, students, names, nom, nombre, nome, naam",
  email:
    "email address, email, mail, student email, campus email, email id, emails, e-mail-adresse, adresse de courriel, adresse e-mail, courriel, dirección de correo, correo, correo electrónico, indirizzo email, endereço de email, e-mailadres",
  username:
    "sis login id, username, login id, login, login name, net id, user, anmeldename, benutzername, nom d'utilisateur, nombre de usuario, gebruikersnaam",
  studentId:
    "sis user id, student id, id number, student number, student no, student id number, sis id, sid, org defined id, matriculation number, roll number, roll no, id-nummer, matrikelnummer, numéro d'identification, número de id, user id",
  lmsId: "canvas user id, lms id",
  id: "id",
  section: "section, sections, section name, class section, lab section",
  group: "group, group name, team, team name, gruppe, groupe, grupo",
  groups: "groups, gruppen, groupes, grupos, gruppi, groepen",
  role: "role, roles, course role",
};

export type Column = keyof typeof HEADINGS;

export type Columns = Map<Column, number>;

const keyOf = (heading: string): string => wordsOf(heading).join("");

const KEYS = (Object.keys(HEADINGS) as Column[]).map((column) => ({
  column,
  keys: HEADINGS[column].split(", ").map(keyOf),
}));

function rename(columns: Columns, from: Column, to: Column): void {
  const index = columns.get(from);
  if (index === undefined || columns.has(to)) return;
  columns.set(to, index);
  columns.delete(from);
}

/** Where each known column stands, if this row is a header. */
export function findColumns(row: readonly string[]): Columns {
  const cells = row.map(keyOf);
  const columns: Columns = new Map();
  for (const { column, keys } of KEYS) {
    const index = keys.map((key) => cells.indexOf(key)).find((found) => found >= 0);
    if (index !== undefined) columns.set(column, index);
  }
  // A bare "ID" is Canvas's own when Canvas's other columns are there; elsewhere it is the student's number.
  const isCanvas =
    cells.some((cell) => cell.startsWith("sis")) || (cells.includes("student") && cells.includes("section"));
  if (isCanvas) rename(columns, "id", "lmsId");
  else rename(columns, "id", "studentId");
  // Beside only one half of a name, "Name" is the other half, as in "Name, Surname" and "Nom, Prénom".
  if (
    columns.has("first") !== columns.has("last") &&
    /^(name|nom|nombre|nome|naam)$/.test(cells[columns.get("name") ?? -1])
  ) {
    rename(columns, "name", columns.has("first") ? "last" : "first");
  }
  return columns;
}

/** Whether these columns are enough to tell who a row is about. */
export function identifiesPeople(columns: Columns): boolean {
  return (["name", "last", "first", "email", "username", "studentId"] as const).some((column) => columns.has(column));
}
