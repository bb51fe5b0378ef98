import type { Picture } from "./picture.ts";

const MOST_LISTED = 60;

function list(items: readonly string[], separator: string): string {
  const rest = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more`] : [];
  return [...items.slice(0, MOST_LISTED), ...rest].join(separator);
}

/** A picture in words, for those who cannot see it. */
export function describePicture(picture: Picture): string {
  const states = [...picture.states.values()];
  if (states.length === 0) return "No states.";
  const nameOf = (id: string): string => picture.states.get(id)?.name ?? id;
  const names = states.map((state) => state.name);
  const start = states.find((state) => state.startAngle !== null);
  const accepting = states.filter((state) => state.accepting).map((state) => state.name);
  const arrows = Array.from(picture.arrows.values(), (a) => `${nameOf(a.from)} to ${nameOf(a.to)} on ${a.caption}`);
  const notes = picture.notes.map(({ text }) => text.lines.flatMap((line) => line.spans.map((span) => span.text)));
  return [
    `${states.length} ${states.length === 1 ? "state" : "states"}: ${list(names, ", ")}.`,
    start ? `Start: ${start.name}.` : "No start state.",
    accepting.length > 0 ? `Accepting: ${list(accepting, ", ")}.` : "No accepting state.",
    arrows.length > 0 ? `Arrows: ${list(arrows, "; ")}.` : "No arrows.",
    ...notes.map((lines) => `Note: ${lines.join(" ")}`),
  ].join(" ");
}
