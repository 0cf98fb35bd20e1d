import { stamp, type TemplateSource } from '../../../core/index.js';
import { Popup } from '../../shared/popup.js';
import { append } from '../view/row.js';

const controls = 'input:enabled, button';

/** A small dialog beside a button of the table. What is done in it takes effect at once. */
export class Panel {
  #open: { button: HTMLElement; popup: Popup; surface: HTMLElement; dispose(): void } | undefined;

  constructor(private readonly root: ShadowRoot) {}

  /** Makes a button open and close the panel. `content` gives what to stamp in it. */
  attach(button: HTMLElement, content: () => [TemplateSource, object]): void {
    button.setAttribute('aria-haspopup', 'dialog');
    button.setAttribute('aria-expanded', 'false');
    button.addEventListener('click', () => {
      const wasOpen = this.#open?.button === button;
      this.close(wasOpen);
      if (!wasOpen) this.#show(button, ...content());
    });
  }

  /** For when the buttons have been rebuilt. */
  closeIfOrphaned(): void {
    if (this.#open && !this.#open.button.isConnected) this.close(false);
  }

  close(returnsFocus = true): void {
    if (!this.#open) return;
    const { button, popup, surface, dispose } = this.#open;
    this.#open = undefined;
    if (returnsFocus) button.focus({ preventScroll: true });
    button.setAttribute('aria-expanded', 'false');
    popup.hide();
    dispose();
    surface.remove();
  }

  #show(button: HTMLElement, template: TemplateSource, model: object): void {
    const surface = append(this.root, 'div', {
      class: 'panel',
      part: 'panel',
      role: 'dialog',
      popover: 'manual',
      tabindex: '-1',
      'aria-label': button.getAttribute('aria-label')!,
    });
    const { fragment, dispose } = stamp(template, model);
    const focusAt = (index: number): void =>
      [...surface.querySelectorAll<HTMLElement>(controls)].at(index)?.focus();
    // Tab goes round. Keys alone could not tell when it leaves a date field, which has stops of its own.
    append(surface, 'span', { tabindex: '0' }).addEventListener('focus', () => focusAt(-1));
    surface.append(fragment);
    append(surface, 'span', { tabindex: '0' }).addEventListener('focus', () => focusAt(0));

    const popup = new Popup(surface, {
      placement: 'bottom-end',
      gap: 4,
      sparesDialog: true,
      onDismiss: (reason) => this.close(reason !== 'outside'),
    });
    this.#open = { button, popup, surface, dispose };
    button.setAttribute('aria-expanded', 'true');
    popup.show(button);
    surface.querySelector<HTMLElement>(controls)?.focus({ preventScroll: true });
  }
}
