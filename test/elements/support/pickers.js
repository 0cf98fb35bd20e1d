import { expect } from 'chai';
import { mount, until } from '../../support/fixture.js';
import { press, type } from '../../support/user.js';

export const part = (field, name) => field.shadowRoot.querySelector(`[part~="${name}"]`);
export const find = (field, selector) => field.shadowRoot.querySelector(selector);
export const findAll = (field, selector) => [...field.shadowRoot.querySelectorAll(selector)];
export const textOf = (field) => part(field, 'input').value;
export const isOpen = (field) => part(field, 'popup').matches(':popover-open');

/** The error under the box. */
export const errorOf = (field) => (part(field, 'field').error ? part(field, 'field').errorText : '');

/** Waits for Material Web's elements in the field, which render on their own schedule. */
export async function rendered(field) {
  await field.updateComplete;
  await Promise.all(findAll(field, '*').map((node) => node.updateComplete));
  return field;
}

/** Mounts a field in a form, before a button, and logs `change` and `submit`. */
export async function mountField(markup) {
  const form = mount(`<form>${markup}<button>Send</button></form>`);
  const log = [];
  form.addEventListener('change', ({ target }) => log.push(`change ${target.value}`));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    log.push('submit');
  });
  return { form, log, field: await rendered(form.querySelector('[label]')) };
}

/** Types over the text. */
export async function retype(field, text) {
  field.focus();
  field.select();
  await (text ? type(text) : press('Backspace'));
}

/** Types over the text, and leaves the box. */
export async function enter(field, text) {
  await retype(field, text);
  await press('Tab');
}

/** Waits until the pop-up is within the screen, then checks that nothing covers or clips it. */
export async function expectInFullView(field) {
  const popup = part(field, 'popup');
  const { left, top, right, bottom } = await until(() => {
    const box = popup.getBoundingClientRect();
    const fits = box.left >= 0 && box.top >= 0 && box.right <= innerWidth && box.bottom <= innerHeight;
    return popup.dataset.side && box.height > 40 && fits && box;
  });
  for (const x of [left + 10, right - 10]) {
    for (const y of [top + 10, bottom - 10]) {
      expect(popup.contains(field.shadowRoot.elementFromPoint(x, y)), `${x}, ${y}`).to.be.true;
    }
  }
}
