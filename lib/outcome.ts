/** What a server action gives back. The error is a sentence for the person who asked. */
export type Outcome<Value> = { ok: true; value: Value } | { ok: false; error: string };

export type Action<Input, Output = unknown> = (input: Input) => Promise<Outcome<Output>>;
