export type Reply<Value> = { ok: true; value: Value } | { ok: false; error: string; isFinal: boolean; status?: number };

const TIMEOUT_MS = 20_000;

/** Never throws. A failure that is not final, such as a lost connection, is worth trying again. */
export async function requestJson<Value>(path: string, body?: object): Promise<Reply<Value>> {
  const post = body && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  try {
    const response = await fetch(path, { ...post, signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) return { ok: true, value: await response.json() };
    const refusal: { error?: string } = await response.json().catch(() => ({}));
    return {
      ok: false,
      error: refusal.error ?? `The server answered with status ${response.status}.`,
      isFinal: response.status < 500,
      status: response.status,
    };
  } catch {
    return { ok: false, error: "The server cannot be reached.", isFinal: false };
  }
}
