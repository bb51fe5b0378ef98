import { limitRate, type RateRule } from "../rate-limits";

const POINTS = 600;

function rule(name: string, points: number, message: string): RateRule {
  return { name: `live-${name}`, points, seconds: 10, message, inMemory: true };
}

/** Kept apart, so that a long history or a busy mouse never holds up a save. */
const RULES = {
  editing: rule("editing", POINTS, "Too many edits at once."),
  reading: rule("reading", POINTS, "Too many requests."),
  activity: rule("activity", POINTS, "Too much activity."),
  chat: rule("chat", 20, "Too many messages."),
};

/** Nothing costs more than half an allowance: the largest request fits into a fresh one, so it is only ever delayed. */
export function charge(allowance: keyof typeof RULES, account: string, work = 1): Promise<void> {
  return limitRate(RULES[allowance], account, Math.min(POINTS / 2, Math.max(1, Math.round(work))));
}
