/** Why a snackbar closed. `dismiss` covers its close button, Escape and the app's own code. */
export type SnackbarReason = 'action' | 'timeout' | 'dismiss';

/** Snackbars that are open, in the order they were opened, with what shows each. Only the first is on screen. */
const waiting = new Map<object, () => void>();

export function joinQueue(snackbar: object, show: () => void): void {
  if (waiting.has(snackbar)) return;
  waiting.set(snackbar, show);
  if (waiting.size === 1) show();
}

export function leaveQueue(snackbar: object): void {
  const [first] = waiting.keys();
  waiting.delete(snackbar);
  const [showNext] = waiting.values();
  if (first === snackbar) showNext?.();
}
