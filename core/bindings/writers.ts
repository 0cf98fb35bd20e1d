import { setMarkup } from '../plan/markup.js';
import type { Part } from '../plan/types.js';
import { toText } from '../support/text.js';

/** Shows the value of a simple kind of binding. To add a kind, name it in syntax/attributes.ts and write it here. */
export function write(node: HTMLElement & Text, { kind, name }: Part, value: unknown): void {
  switch (kind) {
    case 'text':
      node.data = value as string;
      break;
    case 'class':
      // Asking first spares most elements a token list of their own.
      if (value || node.className) node.classList.toggle(name!, value as boolean);
      break;
    case 'style':
      // The browser ignores an invalid value, which would leave the last valid one showing.
      node.style.removeProperty(name!);
      if (value !== false) node.style.setProperty(name!, toText(value));
      break;
    case 'html':
      setMarkup(node, toText(value));
  }
}
