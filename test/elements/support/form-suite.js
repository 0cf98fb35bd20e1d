import { expect } from 'chai';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, mountTemplate, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';

/**
 * The tests that every form control passes.
 *
 * @param {object} control
 * @param {string} control.tag
 * @param {string} control.initial A valid `value` attribute.
 * @param {string} control.edited The value after `edit`.
 * @param {(element: HTMLElement) => Promise<void>} control.edit Enters `edited` in an empty control, as a user.
 * @param {string} [control.attributes]
 * @param {string} [control.children]
 * @param {boolean} [control.submitsOnEnter]
 * @param {(text: string) => unknown} [control.toValue] The `value` that a text stands for, if not the text itself.
 */
export function formSuite({
  tag,
  initial,
  edited,
  edit,
  attributes = '',
  children = '',
  submitsOnEnter = true,
  toValue = (text) => text,
}) {
  const markup = (extra = '') => `<${tag} id="control" name="x" ${attributes} ${extra}>${children}</${tag}>`;
  const named = (extra = '') => markup(`aria-label="Choice" ${extra}`);

  async function mountForm(content) {
    const form = mount(`<form>${content}</form>`);
    const control = form.querySelector(tag);
    const submits = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      submits.push(new FormData(form).get('x'));
    });
    await control.updateComplete;
    // Material Web's elements in the shadow root render on their own schedule.
    await Promise.all(Array.from(control.shadowRoot.querySelectorAll('*'), (node) => node.updateComplete));
    return { form, control, submits, data: () => new FormData(form).get('x') };
  }

  const hasFocus = (control) => control.getRootNode().activeElement === control;

  /** The text of a node with that of all its shadow roots. */
  const deepText = (node) =>
    node instanceof Text
      ? node.data
      : [...node.childNodes, ...(node.shadowRoot?.childNodes ?? [])].map(deepText).join('');

  describe(`${tag} as a form control`, () => {
    it('belongs to its form, and submits its value', async () => {
      const { form, control, data } = await mountForm(named(`value="${initial}"`));
      expect(control.form === form).to.be.true;
      expect(form.elements.x === control).to.be.true;
      expect(data()).to.equal(initial);
      await expectAccessible(form);
    });

    it('submits a value or a name set by code, at once', async () => {
      const { form, control, data } = await mountForm(named());
      control.value = toValue(edited);
      expect(data()).to.equal(edited);
      control.name = 'y';
      expect([...new FormData(form)]).to.eql([['y', edited]]);
    });

    it('submits an edit, and fires change for the user only', async () => {
      const { form, control, data } = await mountForm(`${named()}<input aria-label="Next">`);
      const changes = [];
      form.addEventListener('change', (event) => changes.push(event.target.value));
      await edit(control);
      form.lastElementChild.focus();
      await until(() => changes.length);
      expect(data()).to.equal(edited);
      control.value = toValue(initial);
      expect(changes).to.eql([toValue(edited)]);
    });

    it('resets to its value attribute', async () => {
      const { form, control, data } = await mountForm(named(`value="${initial}"`));
      control.value = toValue(edited);
      form.reset();
      expect([control.value, data()]).to.eql([toValue(initial), initial]);
    });

    it('blocks the form while required and empty, shows why and takes the focus', async () => {
      const { form, control, submits } = await mountForm(named('required'));
      expect(control.validity.valueMissing).to.be.true;
      expect(control.matches(':invalid')).to.be.true;
      const message = control.validationMessage;
      expect(message).not.to.equal('');
      form.requestSubmit();
      expect(submits).to.eql([]);
      expect(hasFocus(control)).to.be.true;
      await until(() => deepText(control).includes(message));

      control.value = toValue(edited);
      await until(() => !deepText(control).includes(message));
      form.requestSubmit();
      expect(submits).to.eql([edited]);
    });

    it('shows nothing and leaves the focus alone for checkValidity', async () => {
      const { form, control } = await mountForm(named('required'));
      expect([control.checkValidity(), form.checkValidity()]).to.eql([false, false]);
      await expectAccessible(form);
      expect(hasFocus(control)).to.be.false;
      expect(deepText(control)).not.to.include(control.validationMessage);
    });

    it('takes a custom error, and hides it on reset', async () => {
      const { form, control } = await mountForm(named(`value="${initial}"`));
      control.setCustomValidity('Already taken');
      expect([control.validity.customError, control.reportValidity()]).to.eql([true, false]);
      await until(() => deepText(control).includes('Already taken'));
      form.reset();
      await until(() => !deepText(control).includes('Already taken'));
      control.setCustomValidity('');
      expect(form.checkValidity()).to.be.true;
    });

    it('shows a bound custom-error at once, and is blocked until that is empty', async () => {
      const host = mountTemplate(
        `<form id="form">${named(`value="${initial}" custom-error="[[error]]"`)}</form>`,
        { error: '' },
      );
      const { control, form } = host.$;
      host.error = 'Already taken';
      await until(() => deepText(control).includes('Already taken'));
      expect([form.checkValidity(), hasFocus(control)]).to.eql([false, false]);
      host.error = null;
      await until(() => !deepText(control).includes('Already taken'));
      expect(form.checkValidity()).to.be.true;
    });

    it('takes back its value on a return to the page, unless autocomplete is off', async () => {
      const { form, control, data } = await mountForm(named(`value="${initial}"`));
      for (const holder of [control, form]) {
        holder.setAttribute('autocomplete', 'off');
        control.formStateRestoreCallback(edited, 'restore');
        expect(data()).to.equal(initial);
        holder.removeAttribute('autocomplete');
      }
      control.formStateRestoreCallback(edited, 'restore');
      expect(data()).to.equal(edited);
    });

    it('is enabled once it is moved out of a disabled fieldset', async () => {
      const { form, control, data } = await mountForm(
        `<fieldset disabled>${named(`value="${initial}"`)}</fieldset>`,
      );
      for (const move of [form.insertBefore, form.moveBefore].filter(Boolean)) {
        form.querySelector('fieldset').append(control);
        expect(data()).to.equal(null);
        move.call(form, control, null);
        await control.updateComplete;
        await until(() => (control.focus(), hasFocus(control)));
        expect(data()).to.equal(initial);
      }
    });

    for (const disabler of [tag, 'fieldset']) {
      it(`is out of the form and the tab order while its ${disabler} is disabled`, async () => {
        const { form, control, data } = await mountForm(
          `<input id="before"><fieldset>${named(`value="${initial}"`)}</fieldset><input id="after">`,
        );
        const tabFromBefore = () => (form.elements.before.focus(), press('Tab'));
        control.setCustomValidity('Wrong');
        form.querySelector(disabler).disabled = true;
        expect([data(), form.checkValidity(), control.willValidate]).to.eql([null, true, false]);
        await tabFromBefore();
        expect(focused().id).to.equal('after');

        form.querySelector(disabler).disabled = false;
        expect([data(), form.checkValidity(), control.disabled]).to.eql([initial, false, false]);
        await tabFromBefore();
        expect(hasFocus(control)).to.be.true;
      });
    }

    it('is named and focused by a label', async () => {
      const { form, control } = await mountForm(`${markup()}<label for="control">Outer name</label>`);
      expect(control.labels).to.have.length(1);
      await until(() => control.shadowRoot.querySelector('[aria-label="Outer name"]'));
      await click(form.querySelector('label'));
      expect(hasFocus(control)).to.be.true;
    });

    it('binds its value both ways, and agrees with the model after a reset', async () => {
      const host = mountTemplate(`<form id="form">${named('value="{{model}}"')}</form>`, {
        model: toValue(''),
      });
      const { control, form } = host.$;
      await expectAccessible(control);
      await edit(control);
      control.blur();
      await until(() => String(host.model) === edited);
      expect(host.model).to.eql(toValue(edited));
      host.model = toValue(initial);
      expect(control.value).to.eql(toValue(initial));
      form.reset();
      await until(() => String(host.model) === '');
      expect([host.model, control.value]).to.eql([toValue(''), toValue('')]);
    });

    if (!submitsOnEnter) return;

    for (const button of ['', '<button>Send</button>']) {
      it(`submits once on Enter, ${button ? 'with' : 'without'} a submit button`, async () => {
        const { control, submits } = await mountForm(named(`value="${initial}"`) + button);
        control.focus();
        await press('Enter', 'Shift');
        expect(submits).to.eql([initial]);
      });
    }

    it('does not submit on Enter while the submit button is disabled', async () => {
      const { control, submits } = await mountForm(
        `${named(`value="${initial}"`)}<button disabled>Send</button>`,
      );
      control.focus();
      await press('Enter', 'Shift');
      expect(submits).to.eql([]);
    });
  });
}
