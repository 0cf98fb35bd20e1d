import { checkOptions } from '../shared/options.js';
import { pageContainer } from '../shared/screen.js';
import type { SnackbarReason } from './queue.js';

export interface SnackbarOptions {
  /** The label of the action button. */
  action?: string;
  /** Called when the action is chosen. */
  onAction?: () => unknown;
  /** Milliseconds on screen, 5000 by default. 0 is for ever. */
  timeout?: number;
  /** Adds a close button. */
  closeable?: boolean;
  /** The close button's name, for screen readers. */
  closeLabel?: string;
  /** Closes the snackbar, or takes it out of the queue. */
  signal?: AbortSignal;
}

const optionTypes: Record<string, string | undefined> = {
  action: 'string',
  onAction: 'function',
  timeout: 'number',
  closeable: 'boolean',
  closeLabel: 'string',
  signal: 'object',
};

/** Other libraries' names for two of the options. */
const synonyms: Record<string, string | undefined> = { duration: 'timeout', actionLabel: 'action' };

function withUsualNames(options: object): SnackbarOptions & { message: string } {
  const entries = Object.entries(options).map(([name, value]) => [synonyms[name] ?? name, value]);
  return Object.fromEntries(entries);
}

function check(message: unknown, options: object): void {
  const fail = (problem: string): never => {
    throw new TypeError(
      `showSnackbar(): ${problem} Write showSnackbar('Deleted', { action: 'Undo', onAction }).`,
    );
  };
  if (typeof message !== 'string') fail(`the message "${String(message)}" is not text.`);
  checkOptions(options, optionTypes, fail);
}

/** Queues a snackbar. The promise tells why it closed. */
export function showSnackbar(message: string | Error, options?: SnackbarOptions): Promise<SnackbarReason>;
export function showSnackbar(options: SnackbarOptions & { message: string }): Promise<SnackbarReason>;
export function showSnackbar(
  first: string | Error | (SnackbarOptions & { message: string }),
  second: SnackbarOptions = {},
): Promise<SnackbarReason> {
  const isOptions = typeof first === 'object' && first && !(first instanceof Error);
  const { message, ...options } = withUsualNames(
    isOptions ? first : { ...second, message: first instanceof Error ? first.message : first },
  );
  check(message, options);
  const { onAction, signal, ...fields } = options;
  if (signal?.aborted) return Promise.resolve('dismiss');

  const snackbar = document.createElement('md-snackbar');
  const given = Object.entries(fields).filter(([, value]) => value != null);
  Object.assign(snackbar, Object.fromEntries(given), { message, open: true });
  if (onAction) snackbar.addEventListener('action', () => onAction());
  const close = (): void => snackbar.close();
  signal?.addEventListener('abort', close);
  return new Promise((resolve) => {
    snackbar.addEventListener('closed', (event) => {
      signal?.removeEventListener('abort', close);
      snackbar.remove();
      resolve((event as CustomEvent<{ reason: SnackbarReason }>).detail.reason);
    });
    pageContainer().append(snackbar);
  });
}
