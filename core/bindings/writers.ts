import { setMarkup } from '../plan/markup.js';
import { toText } from '../support/text.js';

/** How each simple kind of binding shows a value. To add a kind, name it in syntax/attributes.ts and write it here. */
export const writers: Record<string, (node: HTMLElement & Text, value: unknown, name: string) => void> = {
  text(node, text) {
    node.data = text as string;
  },
  class(element, isOn, name) {
    // Asking first spares most elements a token list of their own.
    if (isOn || element.className) element.classList.toggle(name, isOn as boolean);
  },
  style({ style }, value, name) {
    // The browser ignores an invalid value, which would leave the last valid one showing.
    style.removeProperty(name);
    if (value !== false) style.setProperty(name, toText(value));
  },
  html: (element, markup) => setMarkup(element, toText(markup)),
};
