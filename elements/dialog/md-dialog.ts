import { MdDialog } from '@material/web/dialog/dialog.js';
import { registerControl } from '../../core/index.js';
import { RESYNC, resync } from '../shared/forms/resync.js';
import { afterFirstRender, afterRender } from '../shared/material-hooks.js';

export { MdDialog };

/** What the model of each bound dialog last said. */
const wanted = new WeakMap<MdDialog, boolean>();
/** A dialog that is opened while it closes ends up closed, so the opening has to wait. */
const closings = new WeakMap<MdDialog, { done: Promise<void>; reopen: boolean }>();

function isOpen(dialog: MdDialog): boolean {
  return closings.get(dialog)?.reopen || dialog.open;
}

function tellModel(dialog: MdDialog): void {
  if (wanted.get(dialog) === !isOpen(dialog)) resync(dialog);
}

const { close } = MdDialog.prototype;
MdDialog.prototype.close = async function (this: MdDialog, returnValue?: string): Promise<void> {
  const done = close.call(this, returnValue);
  // Closing sets `open`, which calls this again: the last call to start is the one to wait for.
  closings.set(this, { done, reopen: closings.get(this)?.reopen ?? false });
  await done;
  const closing = closings.get(this);
  if (closing?.done !== done) return;
  closings.delete(this);
  const wasPrevented = this.isConnected && this.shadowRoot?.querySelector('dialog')?.open;
  if (closing.reopen || wasPrevented) this.open = true;
  tellModel(this);
};

// The `open` and `close` events come before the state changes, so they are of no use here.
registerControl<MdDialog>('md-dialog', 'open', {
  events: ['opened', 'closed', RESYNC],
  read(dialog) {
    wanted.set(dialog, isOpen(dialog));
    return isOpen(dialog);
  },
  write(dialog, value) {
    wanted.set(dialog, !!value);
    const closing = closings.get(dialog);
    if (closing) closing.reopen = !!value;
    else dialog.open = !!value;
  },
});

afterRender(MdDialog, tellModel);

// Left in the page, the scrim is under app bars and cannot leave a card. It joins the dialog in the top layer.
afterFirstRender(MdDialog, (dialog) => {
  const scrim = dialog.shadowRoot?.querySelector<HTMLElement>('.scrim');
  if (!scrim?.togglePopover) return;
  scrim.popover = 'manual';
  Object.assign(scrim.style, { width: 'auto', height: 'auto', border: 'none' });
  dialog.addEventListener('open', ({ target }) => {
    if (target !== dialog || !dialog.isConnected) return;
    // After a cancelled opening it is still there, perhaps under a newer dialog.
    scrim.togglePopover(false);
    scrim.togglePopover(true);
  });
  dialog.addEventListener('closed', ({ target }) => {
    if (target === dialog && dialog.isConnected) scrim.togglePopover(false);
  });
});
