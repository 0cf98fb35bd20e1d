// Compiled against the installed package. Each expected error shows that a type is not `any`.
import { GolymerElement, computed, createElement, css, define, html, reactive, watch } from 'golymer';
import 'golymer/elements/md-card.js';
import type { MdInput } from 'golymer/elements/md-input.js';
import { showSnackbar } from 'golymer/elements/md-snackbar.js';
import { Router } from 'golymer/spa';

export class NameForm extends GolymerElement<{ box: MdInput }> {
  static override template = html`<md-input id="box" value="{{name}}"></md-input>`;
  static override styles = css`
    :host {
      display: block;
    }
  `;

  name = '';

  observerName(_oldValue: string | undefined, name: string): void {
    this.$.box.setCustomValidity(name ? '' : 'Give a name');
    // @ts-expect-error There is no such id.
    this.$.other.focus();
  }
}

const form = createElement(define(NameForm));
form.name = 'Ada';
// @ts-expect-error A name is text.
form.name = 1;

const card = document.createElement('md-card');
card.variant = 'outlined';
// @ts-expect-error There is no such variant.
card.variant = 'dotted';

const cart = reactive({ prices: [1, 2] });
const count = computed(() => cart.prices.length);
watch(
  () => count.value,
  (now) => showSnackbar(`${now.toFixed()} in the cart`),
);
// @ts-expect-error A computed value is read only.
count.value = 3;

new Router({ mode: 'hash' }).handle('/people/{id}', ({ params, query }) => {
  form.name = query.get('name') ?? params.id ?? '';
});
// @ts-expect-error There is no such mode.
new Router({ mode: 'memory' });
