/** No 0, 1, I, L or O, which are misread from the back of a lecture hall. */
export const CODE_SYMBOLS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";
export const CODE_LENGTH = 8;

/** Takes a code in any case and spacing, or the whole join link. */
export function readJoinCode(typed: string): string {
  return typed
    .replace(/^.*\/join\/|[?#].*$/gs, "")
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "");
}

export function showJoinCode(code: string): string {
  return `${code.slice(0, CODE_LENGTH / 2)}-${code.slice(CODE_LENGTH / 2)}`;
}
