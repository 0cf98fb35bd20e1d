import type { SnackbarOptions } from 'golymer/elements/md-snackbar.js';
import { whenUsed } from './data/first-use.ts';

const importSnackbar = (): Promise<typeof import('golymer/elements/md-snackbar.js')> =>
  import('golymer/elements/md-snackbar.js');
whenUsed(importSnackbar);

let current: AbortController | undefined;

async function show(message: string, options: SnackbarOptions): Promise<void> {
  const snackbar = await importSnackbar().catch(() => null);
  if (snackbar) snackbar.showSnackbar(message, options);
  // The network went before the snackbar came, and the message must not be lost with it.
  else if (!options.action) alert(message);
  else if (confirm(`${message}\n\n${options.action}?`)) options.onAction?.();
}

/** Shows a snackbar in place of the last one, which would otherwise hold it up. */
export function notify(message: string, options?: SnackbarOptions): void {
  current?.abort();
  current = new AbortController();
  show(message, { ...options, signal: current.signal });
}

/** Shows a snackbar that newer ones wait for, so that the chance to undo is never cut short. */
export function offerUndo(message: string, undo: () => void): void {
  current?.abort();
  show(message, { action: 'Undo', onAction: undo, timeout: 8000, closeable: true });
}
