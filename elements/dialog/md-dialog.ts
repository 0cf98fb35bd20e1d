import { MdDialog } from '@material/web/dialog/dialog.js';
import { registerControl } from '../../core/index.js';
import type { CloseMessages } from '../shared/close-button.js';
import { RESYNC, resync } from '../shared/forms/resync.js';
import { afterRender, afterSet } from '../shared/material-hooks.js';
import { passFocusOn } from '../shared/tab-stops.js';
import { fullscreenProperties } from './fullscreen.js';
import { internalsOf } from './internals.js';
import { Presenter, answered } from './presenter.js';

export { MdDialog };
export { showConfirm, type ConfirmOptions } from './confirm.js';

declare module '@material/web/dialog/dialog.js' {
  interface MdDialog {
    /**
     * Fills the window, with a close button before the headline.
     * @attr fullscreen
     */
    fullscreen: boolean;
    /** A replacement for the English name of that button: `{ close }`. */
    messages: Partial<CloseMessages>;
  }
}

const presenters = new WeakMap<MdDialog, Presenter>();

function presenterOf(dialog: MdDialog): Presenter {
  if (!presenters.has(dialog)) presenters.set(dialog, new Presenter(dialog));
  return presenters.get(dialog)!;
}

const { prototype } = MdDialog;
Object.defineProperties(prototype, fullscreenProperties);

prototype.show = async function (this: MdDialog): Promise<void> {
  const presenter = presenterOf(this);
  if (!presenter.isWriting) await presenter.show();
};

prototype.close = async function (this: MdDialog, returnValue?: string): Promise<void> {
  const presenter = presenterOf(this);
  if (!presenter.isWriting) await presenter.close(returnValue);
};

// While `show()` or `close()` is under way, `open` still has its old value, and writing that must count too.
afterSet(MdDialog, 'open', (dialog) => {
  const presenter = presenters.get(dialog);
  if (presenter && presenter.isWanted !== !!dialog.open) void (dialog.open ? dialog.show() : dialog.close());
});

afterSet(MdDialog, 'returnValue', (dialog) => answered.delete(dialog));

// The presenter's `Modal` decides which clicks and keys are meant for the dialog.
const handlers = internalsOf(prototype);
handlers.handleDialogClick = handlers.handleCancel = handlers.handleKeydown = () => {};
handlers.handleFocusTrapFocus = function (event) {
  passFocusOn(this.dialog, event);
};

/** What the model of each bound dialog last said. */
const wanted = new WeakMap<MdDialog, boolean>();

function isOpen(dialog: MdDialog): boolean {
  return presenters.get(dialog)?.isOpen ?? dialog.open;
}

// The `open` and `close` events come before the state changes, so they are of no use here.
registerControl<MdDialog>('md-dialog', 'open', {
  events: ['opened', 'closed', RESYNC],
  read(dialog) {
    wanted.set(dialog, isOpen(dialog));
    return isOpen(dialog);
  },
  write(dialog, value) {
    wanted.set(dialog, !!value);
    dialog.open = !!value;
  },
});

afterRender(MdDialog, (dialog) => {
  // It was upgraded with `open`, before this module had run.
  if (dialog.open && !presenters.has(dialog)) void dialog.show();
  if (wanted.get(dialog) === !isOpen(dialog)) resync(dialog);
});
