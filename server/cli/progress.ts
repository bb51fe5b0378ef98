const WIDTH = 30;
const ERASE_LINE = "\r\u001b[K";

/** A bar on the last line of a terminal. It writes nothing to a file or a pipe. */
export function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY || total < 2) return;
  const filled = Math.round((WIDTH * done) / total);
  process.stderr.write(`${ERASE_LINE}${"█".repeat(filled)}${"░".repeat(WIDTH - filled)} ${done} of ${total}`);
}

export function hideProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(ERASE_LINE);
}
