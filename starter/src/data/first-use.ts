/**
 * Fetches a module at the first sign of the user: after the first paint, which does not need it, and in good time
 * before the network may be gone.
 */
export function whenUsed(load: () => Promise<unknown>): void {
  const listening = new AbortController();
  const start = (): void => {
    listening.abort();
    load().catch(console.error);
  };
  for (const type of ['pointermove', 'pointerdown', 'keydown']) {
    addEventListener(type, start, { capture: true, signal: listening.signal });
  }
}
