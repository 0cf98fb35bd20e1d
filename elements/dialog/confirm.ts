import type { MdDialog } from '@material/web/dialog/dialog.js';
import { html, stamp } from '../../core/index.js';
import '../material-web/md-text-button.js';
import { checkOptions } from '../shared/options.js';
import { pageContainer } from '../shared/screen.js';
import { internalsOf } from './internals.js';

export interface ConfirmOptions {
  /** The question. */
  headline?: string;
  /** What follows from the answer. Line breaks are kept. */
  text?: string;
  /** The label of the button that agrees, "OK" by default. */
  confirmLabel?: string;
  /** The label of the button that refuses, "Cancel" by default. */
  cancelLabel?: string;
  /** Closes the dialog, with the answer `false`. */
  signal?: AbortSignal;
}

const optionTypes = {
  headline: 'string',
  text: 'string',
  confirmLabel: 'string',
  cancelLabel: 'string',
  signal: 'object',
};

const template = html`
  <md-dialog type="alert" aria-label="[[headline ? null : text]]">
    <span slot="[[headline ? 'headline' : 'unused']]">[[headline]]</span>
    <div slot="[[text ? 'content' : 'unused']]">[[text]]</div>
    <div slot="actions">
      <md-text-button type="button" autofocus on-click="answer('')"
        >[[cancelLabel || 'Cancel']]</md-text-button
      >
      <md-text-button type="button" on-click="answer('confirm')">[[confirmLabel || 'OK']]</md-text-button>
    </div>
  </md-dialog>
`;

/**
 * Asks a question in a dialog. The promise gives `true` for the confirming button alone, and settles when the dialog
 * has closed and given the focus back.
 */
export function showConfirm(options: ConfirmOptions): Promise<boolean> {
  const fail = (problem: string): never => {
    throw new TypeError(
      `showConfirm(): ${problem} Write showConfirm({ headline: 'Delete it?', confirmLabel: 'Delete' }).`,
    );
  };
  if (typeof options !== 'object' || !options) fail(`"${String(options)}" is no object of options.`);
  checkOptions(options, optionTypes, fail);
  const { headline, text, confirmLabel, cancelLabel, signal } = options;
  if (!headline && !text) fail('there is neither a headline nor a text.');
  if (signal?.aborted) return Promise.resolve(false);

  const answer = (value: string): void => void dialog.close(value);
  const { fragment, dispose } = stamp(template, { headline, text, confirmLabel, cancelLabel, answer });
  const dialog = fragment.querySelector('md-dialog')!;
  dialog.style.overflowWrap = 'anywhere';
  dialog.querySelector('div')!.style.whiteSpace = 'pre-line';
  pageContainer().append(dialog);
  return new Promise((resolve) => {
    const finish = (): void => {
      signal?.removeEventListener('abort', abort);
      dispose();
      dialog.remove();
      resolve(dialog.returnValue === 'confirm');
    };
    // One that has yet to open fires no `closed`.
    const abort = (): void => void dialog.close('').then(finish);
    signal?.addEventListener('abort', abort);
    dialog.addEventListener('closed', finish);
    if (headline && text) dialog.addEventListener('open', () => describe(dialog, text));
    void dialog.show();
  });
}

/** An alert's text is read out with its name, although the focus is on a button. */
function describe(dialog: MdDialog, text: string): void {
  internalsOf(dialog).dialog.setAttribute('aria-description', text);
}
