const waiting: (() => Promise<unknown>)[] = [];

/**
 * Fetches a module at the first sign of the user: after the first paint, which does not need it, and in good time
 * before the network may be gone.
 */
export function whenUsed(load: () => Promise<unknown>): void {
  waiting.push(load);
}

/** Fetches now all that waits for the user. */
export function loadWaiting(): Promise<unknown> {
  return Promise.all(waiting.splice(0).map((load) => load().catch(console.error)));
}

for (const type of ['pointermove', 'pointerdown', 'keydown']) addEventListener(type, loadWaiting, true);
