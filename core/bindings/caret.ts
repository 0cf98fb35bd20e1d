import { focusedElement } from '../support/dom.js';

/**
 * A new text sends the caret to the end, which scrambles typing when an observer reformats each edit.
 * Call this before the text of a control is replaced, and its result after.
 */
export function keepCaret(control: Element): () => void {
  // Not `:focus`, which WebKit drops while the window is in the background.
  const hasFocus = (control.getRootNode() as ShadowRoot).activeElement === control;
  const box = hasFocus ? (focusedElement() as HTMLInputElement) : undefined;
  const { value: typed = '', selectionEnd: caret } = box ?? {};
  const restore = (): void => {
    if (caret == null || caret === typed.length || box!.value === typed) return;
    const [before, after] = [typed.toLowerCase(), box!.value.toLowerCase()];
    const changedBehind = after.startsWith(before.slice(0, caret)) && !after.endsWith(before.slice(caret));
    const position = changedBehind ? caret : Math.max(0, caret + box!.value.length - typed.length);
    box!.setSelectionRange(position, position);
  };
  // A custom control passes the text on to its box as it renders.
  return box === control
    ? restore
    : () => void (control as { updateComplete?: Promise<unknown> }).updateComplete?.then(restore);
}
