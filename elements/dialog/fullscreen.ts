import type { MdDialog } from '@material/web/dialog/dialog.js';
import { html, stamp } from '../../core/index.js';
import { closeIcon, closeMessages, type CloseMessages } from '../shared/close-button.js';
import { checkMessages } from '../shared/messages.js';
import { isWithin, tabStopsIn } from '../shared/tab-stops.js';
import { internalsOf } from './internals.js';

const closeButton = html`<md-icon-button class="close" type="button" on-click="cancel"
  >${closeIcon}</md-icon-button
>`;

const messages = new WeakMap<MdDialog, Partial<CloseMessages>>();

function nameCloseButton(dialog: MdDialog): void {
  const name = dialog.messages?.close || closeMessages.close;
  dialog.shadowRoot?.querySelector('.close')?.setAttribute('aria-label', name);
}

/** The tag is defined already, so its list of observed attributes is final: `fullscreen` lives in its attribute. */
export const fullscreenProperties: PropertyDescriptorMap = {
  fullscreen: {
    configurable: true,
    get(this: MdDialog): boolean {
      return this.hasAttribute('fullscreen');
    },
    set(this: MdDialog, value: unknown): void {
      this.toggleAttribute('fullscreen', !!value);
    },
  },
  messages: {
    configurable: true,
    get(this: MdDialog): Partial<CloseMessages> {
      return messages.get(this) ?? {};
    },
    set(this: MdDialog, value: Partial<CloseMessages>): void {
      checkMessages(this, value, closeMessages);
      messages.set(this, value);
      nameCloseButton(this);
    },
  },
};

/** Adds the close button, which shows whenever the dialog has the attribute. */
export function addCloseButton(dialog: MdDialog, cancel: () => void): void {
  internalsOf(dialog).headline.prepend(stamp(closeButton, { cancel }).fragment);
  nameCloseButton(dialog);
}

/** The close button comes first, but is not what the user opened the dialog for. */
export function firstStopOfContent(dialog: HTMLDialogElement): HTMLElement | undefined {
  const close = dialog.querySelector('.close')!;
  return tabStopsIn(dialog).find((stop) => !isWithin(stop, close)) ?? (close as HTMLElement);
}
