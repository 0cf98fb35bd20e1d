// Dialogs and popovers: their state, their events, the focus and the Escape key.
import { focusedElement } from '../../core/support/dom.js';
import { fillIn, hearEverywhere, shownInside } from './patch.js';

/** The open popovers and modal dialogs, the topmost last. */
const layers = new Set<Element>();
const openers = new WeakMap<Element, HTMLElement | null>();

const isInTopLayer = (element: Element): boolean => layers.has(element) && element.isConnected;
export const isOpenPopover = (element: Element): boolean =>
  isInTopLayer(element) && element.hasAttribute('popover');
export const isModal = (element: Element): boolean =>
  isInTopLayer(element) && element.localName === 'dialog' && element.hasAttribute('open');

function togglePopover(element: HTMLElement, isOpen: boolean): boolean {
  if (isOpen === isOpenPopover(element) || !element.isConnected) return isOpenPopover(element);
  const [oldState, newState] = isOpen ? ['closed', 'open'] : ['open', 'closed'];
  if (!element.dispatchEvent(new ToggleEvent('beforetoggle', { oldState, newState, cancelable: isOpen })))
    return false;
  layers.delete(element);
  if (isOpen) layers.add(element);
  setTimeout(() => element.dispatchEvent(new ToggleEvent('toggle', { oldState, newState })));
  return isOpen;
}

function showDialog(dialog: HTMLDialogElement): void {
  if (dialog.open) return;
  const opener = focusedElement();
  openers.set(dialog, opener);
  dialog.open = true;
  const inside = shownInside(dialog).filter((element) => element instanceof HTMLElement);
  for (const element of [...inside.filter((each) => each.hasAttribute('autofocus')), ...inside]) {
    if (element.checkVisibility()) HTMLElement.prototype.focus.call(element);
    if (focusedElement() !== opener) return;
  }
}

function closeDialog(dialog: HTMLDialogElement, value?: string): void {
  if (!dialog.open) return;
  dialog.open = false;
  layers.delete(dialog);
  if (value !== undefined) dialog.returnValue = value;
  openers.get(dialog)?.focus();
  setTimeout(() => dialog.dispatchEvent(new Event('close')));
}

const isLight = (element: Element): boolean =>
  isOpenPopover(element) && element.getAttribute('popover') !== 'manual';

function closeTopmost(): void {
  const topmost = [...layers].findLast((element) => isModal(element) || isLight(element));
  if (topmost instanceof HTMLDialogElement) topmost.requestClose();
  else (topmost as HTMLElement | undefined)?.hidePopover();
}

/** What a browser does after an event that no listener has cancelled. */
function byDefault(event: Event, action: () => void): void {
  queueMicrotask(() => event.defaultPrevented || action());
}

export function addTopLayer(): void {
  fillIn(HTMLElement.prototype, {
    get popover(): string | null {
      const text = (this as HTMLElement).getAttribute('popover');
      return text === '' ? 'auto' : text;
    },
    set popover(text: string | null) {
      if (text === null) (this as HTMLElement).removeAttribute('popover');
      else (this as HTMLElement).setAttribute('popover', text);
    },
    showPopover() {
      togglePopover(this, true);
    },
    hidePopover() {
      togglePopover(this, false);
    },
    togglePopover(options?: boolean | { force?: boolean }) {
      return togglePopover(
        this,
        (typeof options === 'object' ? options.force : options) ?? !isOpenPopover(this),
      );
    },
  });

  fillIn(HTMLDialogElement.prototype, {
    returnValue: '',
    show() {
      showDialog(this);
    },
    showModal() {
      layers.delete(this);
      layers.add(this);
      showDialog(this);
    },
    close(value?: string) {
      closeDialog(this, value);
    },
    requestClose(value?: string) {
      if (this.open && this.dispatchEvent(new Event('cancel', { cancelable: true })))
        closeDialog(this, value);
    },
  });

  window.addEventListener(
    'keydown',
    (event) => event.key === 'Escape' && byDefault(event, closeTopmost),
    true,
  );
  window.addEventListener(
    'pointerdown',
    (event) => {
      for (const element of layers) {
        if (isLight(element) && !event.composedPath().includes(element))
          togglePopover(element as HTMLElement, false);
      }
    },
    true,
  );
  hearEverywhere('submit', (event) => {
    const form = event.target as HTMLFormElement;
    const dialog = form.getAttribute?.('method') === 'dialog' && form.closest('dialog');
    if (dialog)
      byDefault(event, () =>
        closeDialog(dialog, ((event as SubmitEvent).submitter as HTMLButtonElement | null)?.value),
      );
  });
}
