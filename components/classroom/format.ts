export function outOf(points: number | null, possible: number): string {
  return `${points ?? "–"} / ${possible}`;
}
