import './record.js';
import { property, state } from '@lit/reactive-element/decorators.js';
import { GolymerElement, define } from 'golymer';
import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';

function counter(Base: typeof ReactiveElement) {
  return class extends Base {
    @state() accessor #count = 0;
    @property({ reflect: true, useDefault: true }) accessor size = 'm';
    #changes = '';

    get count() {
      return this.#count;
    }
    get changes() {
      return this.#changes;
    }
    add() {
      this.#count++;
    }
    updated(changed: PropertyValues) {
      this.#changes = [...changed.keys()].join();
    }
  };
}

customElements.define(
  'lit-counter',
  class extends counter(ReactiveElement) {
    update(changed: PropertyValues) {
      super.update(changed);
      this.renderRoot.textContent = `${this.count}`;
    }
  },
);
define(
  class extends (counter(GolymerElement) as unknown as typeof GolymerElement) {
    static template = '[[count]]';
  },
  'golymer-counter',
);
