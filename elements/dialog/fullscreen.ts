import type { MdDialog } from '@material/web/dialog/dialog.js';
import { css, html, stamp } from '../../core/index.js';
import { closeIcon, closeIconStyles, closeMessages, type CloseMessages } from '../shared/close-button.js';
import { addStyles } from '../shared/material-hooks.js';
import { checkMessages } from '../shared/messages.js';
import { isWithin, tabStopsIn } from '../shared/tab-stops.js';
import { color, font } from '../shared/tokens.js';
import { internalsOf } from './internals.js';

const styles = css`
  ${closeIconStyles}
  /* Long labels and large text would push the first action out of the dialog. */
  slot[name='actions']::slotted(*) {
    flex-wrap: wrap;
  }
  :host(:not([fullscreen])) .close {
    display: none;
  }
  :host([fullscreen]) dialog {
    width: 100%;
    height: 100%;
    min-width: 0;
    max-width: none;
    max-height: none;
    margin: 0;
    border-radius: 0;
  }
  :host([fullscreen]) .container {
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
  }
  :host([fullscreen]) .container::before {
    background: var(--md-dialog-container-color, ${color('surface')});
  }
  :host([fullscreen]) .headline {
    flex-direction: row;
    min-height: 56px;
    font: ${font('title-large')};
  }
  :host([fullscreen]) .icon {
    display: none;
  }
  :host([fullscreen]) h2 {
    flex: 1;
    align-self: center;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  :host([fullscreen]) dialog slot[name='headline']::slotted(*) {
    justify-content: space-between;
    padding-block: 8px;
    padding-inline: 0 16px;
  }
  :host([fullscreen]) slot[name='actions']::slotted(*) {
    padding: 8px 24px;
  }
  .close {
    --md-icon-button-icon-color: ${color('on-surface')};
    flex: none;
    margin: 8px;
  }
`;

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

/** Adds the styles and the close button, which show whenever the dialog has the attribute. */
export function addFullscreenParts(dialog: MdDialog, cancel: () => void): void {
  addStyles(dialog, styles);
  internalsOf(dialog).headline.prepend(stamp(closeButton, { cancel }).fragment);
  nameCloseButton(dialog);
}

/** The close button comes first, but is not what the user opened the dialog for. */
export function firstStopOfContent(dialog: HTMLDialogElement): HTMLElement | undefined {
  const close = dialog.querySelector('.close')!;
  return tabStopsIn(dialog).find((stop) => !isWithin(stop, close)) ?? (close as HTMLElement);
}
