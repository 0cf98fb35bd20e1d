import { showSnackbar, type SnackbarOptions } from 'golymer/elements/md-snackbar.js';

let current: AbortController | undefined;

/** Shows a snackbar in place of the last one, which would otherwise hold it up. */
export function notify(message: string, options?: SnackbarOptions): void {
  current?.abort();
  current = new AbortController();
  showSnackbar(message, { ...options, signal: current.signal });
}

/** Shows a snackbar that newer ones wait for, so that the chance to undo is never cut short. */
export function offerUndo(message: string, undo: () => void): void {
  current?.abort();
  showSnackbar(message, { action: 'Undo', onAction: undo, timeout: 8000, closeable: true });
}
