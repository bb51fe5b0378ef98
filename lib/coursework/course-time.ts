import { DateTime } from "luxon";

const WALL_CLOCK = "yyyy-MM-dd'T'HH:mm";

/** A moment as the course's wall clock shows it, in the form of a `datetime-local` input; "" for none. */
export function toCourseTime(time: Date | null, zone: string): string {
  return time ? DateTime.fromJSDate(time, { zone }).toFormat(WALL_CLOCK) : "";
}

/**
 * Reads a wall-clock time of the course. Where clocks go back and it happens twice, students get the benefit: an
 * opening takes the first and a deadline the second. A deadline lasts to the end of its minute.
 */
export function fromCourseTime(text: string, zone: string, use: "opening" | "deadline"): Date | { error: string } {
  const time = DateTime.fromFormat(text, WALL_CLOCK, { zone });
  if (!time.isValid || time.year < 1970) return { error: `“${text}” is not a date and time.` };
  if (time.toFormat(WALL_CLOCK) !== text) {
    return { error: `${text.replace("T", " ")} does not exist in ${zone}: the clocks go forward then.` };
  }
  const moments = time.getPossibleOffsets().map((possible) => possible.toMillis());
  return new Date(use === "opening" ? Math.min(...moments) : Math.max(...moments) + 59_999);
}
