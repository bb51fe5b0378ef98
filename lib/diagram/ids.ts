const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";

/** 72 random bits. Not `crypto.randomUUID`, which browsers withhold from plain-HTTP addresses on a campus network. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => DIGITS[byte & 63]).join("");
}
