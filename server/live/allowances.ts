import { limitRate, type RateRule } from "../rate-limits";

function rule(name: string, points: number, seconds: number, message: string): RateRule {
  return { name: `live-${name}`, points, seconds, message, inMemory: true };
}

/** Kept apart, so that a long history or a busy mouse never holds up a save. */
const RULES = {
  editing: rule("editing", 600, 10, "Too many edits at once."),
  kilobytes: rule("kilobytes", 24_000, 120, "Too many large edits."),
  reading: rule("reading", 600, 10, "Too many requests."),
  activity: rule("activity", 600, 10, "Too much activity."),
  chat: rule("chat", 20, 10, "Too many messages."),
};

/** Nothing costs more than half an allowance: the largest request fits into a fresh one, so it is only ever delayed. */
export function charge(allowance: keyof typeof RULES, account: string, work = 1): Promise<void> {
  const rule = RULES[allowance];
  return limitRate(rule, account, Math.min(rule.points / 2, Math.max(1, Math.round(work))));
}
