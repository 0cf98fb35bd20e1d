import './record.js';
import { property, query, state } from '@lit/reactive-element/decorators.js';
import { GolymerElement, define, html } from 'golymer';

class DecoratedElement extends GolymerElement {
  static template = html`<p>[[itemCount]] [[label]] [[secret]] [[rows.length]] [[plain]]</p>`;
  @property({ type: Number }) itemCount = 1;
  @property({ attribute: 'caption' }) label = 'a';
  @state() secret = 's';
  @state() rows: number[] = [];
  @query('p') declare paragraph: HTMLElement;
  plain = 0;

  observerItemCount(_oldValue: number | undefined, newValue: number) {
    this.plain = newValue * 2;
  }
}

const early = Object.assign(document.createElement('decorated-element'), { itemCount: 9 });
document.body.append(early);
define(DecoratedElement, 'decorated-element');
Object.assign(window, { early });
