import type { MdDialog } from '@material/web/dialog/dialog.js';
import type { DialogAnimation } from '@material/web/dialog/internal/animations.js';

/** The private members of Material Web's dialog that this folder uses or replaces. */
export interface DialogInternals {
  readonly dialog: HTMLDialogElement;
  readonly scrim: HTMLElement;
  readonly scroller: HTMLElement;
  readonly headline: HTMLElement;
  readonly isConnectedPromise: Promise<void>;
  readonly cancelAnimations?: AbortController;
  isOpening: boolean;
  animateDialog(animation: DialogAnimation): Promise<void>;
  handleSubmit(event: Event): void;
  handleDialogClick(): void;
  handleCancel(): void;
  handleKeydown(): void;
  handleFocusTrapFocus(event: FocusEvent): void;
}

export function internalsOf(dialog: MdDialog): DialogInternals {
  return dialog as unknown as DialogInternals;
}
