import { setMarkup } from '../plan/markup.js';
import { toText } from '../support/text.js';
import { Binding } from './binding.js';

export class TextBinding extends Binding<Text> {
  write(text: string): void {
    this.node.data = text;
  }
}

export class ClassBinding extends Binding {
  write(isOn: boolean): void {
    // Asking first spares most nodes a token list of their own.
    if (isOn || this.node.className) this.node.classList.toggle(this.part.name!, isOn);
  }
}

export class StyleBinding extends Binding<HTMLElement> {
  write(value: unknown): void {
    const { style } = this.node;
    // The browser ignores an invalid value, which would leave the last valid one showing.
    style.removeProperty(this.part.name!);
    if (value !== false) style.setProperty(this.part.name!, toText(value));
  }
}

export class HtmlBinding extends Binding {
  write(markup: unknown): void {
    setMarkup(this.node, toText(markup));
  }
}
