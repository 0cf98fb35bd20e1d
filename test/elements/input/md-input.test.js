import { expect } from 'chai';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-input.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { formSuite } from '../support/form-suite.js';
import { deepElements, deepQuery, mountRendered, rendered } from '../support/rendering.js';

formSuite({
  tag: 'md-input',
  initial: 'one',
  edited: 'two',
  edit: (input) => click(input).then(() => type('two')),
});

describe('md-input', () => {
  const mountInput = (attributes, children = '') =>
    rendered(mount(`<md-input label="Name" ${attributes}>${children}</md-input>`));
  const nativeOf = (input) => deepQuery(input, 'input, textarea');
  const noteOf = async (input) => (
    await rendered(),
    deepQuery(input, '.supporting-text')?.firstElementChild.textContent
  );

  it('keeps its text and focus when the variant changes', async () => {
    const input = await mountInput('supporting-text="Help"');
    await click(input);
    await type('a');
    input.variant = 'outlined';
    await rendered();
    await type('b');
    expect(input.value).to.equal('ab');
    expect(deepQuery(input, '[part=field]').localName).to.equal('md-outlined-field');
    await expectAccessible(input);
  });

  it('keeps its label readable while focused under the pointer', async () => {
    const input = await mountInput('');
    await click(input);
    await type('a');
    await expectAccessible(input);
  });

  it('shows an error once the user leaves, until it is put right', async () => {
    const input = await mountInput('type="email" supporting-text="Help"');
    await click(input);
    await type('me');
    expect(await noteOf(input)).to.equal('Help');
    input.blur();
    expect(await noteOf(input)).to.equal(nativeOf(input).validationMessage);
    expect(nativeOf(input).ariaInvalid).to.equal('true');
    input.errorText = 'Add an @';
    expect(await noteOf(input)).to.equal('Add an @');
    input.value = 'me@example.com';
    expect(await noteOf(input)).to.equal('Help');
  });

  for (const [attributes, flag] of [
    ['pattern="[a-z]+"', 'patternMismatch'],
    ['minlength="3"', 'tooShort'],
    ['type="number" max="5"', 'rangeOverflow'],
    ['type="number" min="20"', 'rangeUnderflow'],
    ['type="number" step="5"', 'stepMismatch'],
    ['type="url"', 'typeMismatch'],
  ]) {
    it(`reports ${flag}`, async () => {
      const input = await mountInput(attributes);
      await click(input);
      await type('12');
      expect([input.validity[flag], input.matches(':invalid')]).to.eql([true, true]);
    });
  }

  it('validates before it is connected', () => {
    const input = Object.assign(document.createElement('md-input'), { required: true });
    expect(input.checkValidity()).to.be.false;
    input.value = 'x';
    expect(input.checkValidity()).to.be.true;
  });

  it('counts up to maxlength', async () => {
    const input = await mountInput('maxlength="3"');
    await click(input);
    await type('abcd');
    expect(deepQuery(input, '.counter').textContent).to.equal('3 / 3');
  });

  it('focuses the text, not a leading button, for a click on the frame', async () => {
    const input = await mountInput(
      'supporting-text="Help"',
      '<md-icon-button slot="leading-icon"></md-icon-button>',
    );
    await click(deepQuery(input, '.supporting-text'));
    expect(focused() === nativeOf(input)).to.be.true;
    await click(input.firstElementChild);
    expect(focused() === nativeOf(input)).to.be.false;
  });

  it('shows null as empty, and markup as text', async () => {
    const input = await mountInput('prefix-text="<b>"');
    input.value = null;
    expect(nativeOf(input).value).to.equal('');
    expect(deepQuery(input, '.prefix').textContent).to.equal('<b>');
  });

  describe('bound', () => {
    async function mountBound(attributes, members) {
      const host = await mountRendered(
        `<form id="form" on-submit.prevent="note('submit')">
          <md-input id="input" value="{{model}}" on-change="note('change')" ${attributes}></md-input>
          <md-button type="button" on-click="note('cancel')">Cancel</md-button>
          <md-button on-click="note('click')">Send</md-button>
        </form>`,
        {
          log: [],
          note(entry) {
            this.log.push(entry);
          },
          ...members,
        },
      );
      await click(host.$.input);
      return { host, native: nativeOf(host.$.input) };
    }

    it('gives a number or null, and leaves half-typed text alone', async () => {
      const { host, native } = await mountBound('type="number"', { model: null });
      expect(host.model).to.equal(null);
      await type('-1.00');
      expect([host.model, native.value, host.$.input.valueAsNumber]).to.eql([-1, '-1.00', -1]);
      await press(...Array(5).fill('Backspace'));
      expect(host.model).to.equal(null);
    });

    it('clears text that is no number on reset', async () => {
      const { host } = await mountBound('type="number"', { model: null });
      await type('-');
      expect(host.$.input.validity.badInput).to.be.true;
      host.$.form.reset();
      expect(host.$.input.validity.valid).to.be.true;
    });

    it('keeps the caret, and shows the model when an observer refuses', async () => {
      const { host, native } = await mountBound('', {
        model: '',
        observerModel(previous, text) {
          if (/\d/.test(text)) this.model = previous;
        },
      });
      await type('ad');
      await press('ArrowLeft');
      await type('bc1');
      expect([host.model, native.value]).to.eql(['abcd', 'abcd']);
    });

    it('tells the model of a write to the element, and leaves a null model alone', async () => {
      const { host } = await mountBound('', { model: 'a' });
      host.$.input.value = 'b';
      expect(host.model).to.equal('b');
      host.model = null;
      expect([host.model, host.$.input.value]).to.eql([null, '']);
    });

    it('on Enter fires change, clicks the submit button and submits, once each', async () => {
      const { host } = await mountBound('', { model: '' });
      await type('a');
      await press('Enter');
      host.$.input.blur();
      await rendered();
      expect(host.log).to.eql(['change', 'click', 'submit']);
    });

    it('does not submit when keydown is cancelled', async () => {
      const { host } = await mountBound('', { model: '' });
      host.addEventListener('keydown', (event) => event.preventDefault());
      await press('Enter');
      expect(host.log).to.eql([]);
    });

    it('leaves Enter to a textarea', async () => {
      const { host } = await mountBound('type="textarea"', { model: '' });
      await press('a', 'Enter', 'b');
      expect([host.model, host.log]).to.eql(['a\nb', []]);
    });
  });

  describe('with a password', () => {
    const SECRET = 'hunter2';
    async function expectHidden(input) {
      await rendered();
      expect(nativeOf(input).value).to.equal(SECRET);
      const attributes = deepElements(input).flatMap((element) => [...element.attributes]);
      expect(attributes.map(({ value }) => value).join()).not.to.include(SECRET);
    }

    const ways = {
      'type property': (input) => (input.type = 'password'),
      'type attribute': (input) => input.setAttribute('type', 'PASSWORD'),
      'value property': (input) => (input.value = SECRET),
      'value attribute': (input) => input.setAttribute('value', SECRET),
      connect: mount,
    };
    for (const typeWay of ['type property', 'type attribute']) {
      for (const valueWay of ['value property', 'value attribute']) {
        it(`hides a ${valueWay} with a ${typeWay}, in any order`, async () => {
          for (const order of ['012', '021', '102', '120', '201', '210']) {
            const input = document.createElement('md-input');
            for (const step of order) ways[[typeWay, valueWay, 'connect'][step]](input);
            await expectHidden(input);
          }
        });
      }
    }

    for (const attributes of [`type="password" value="${SECRET}"`, `value="${SECRET}" type="password"`]) {
      it(`hides ${attributes}, and still resets to it`, async () => {
        const form = mount(`<form><md-input ${attributes}></md-input></form>`);
        await expectHidden(form.firstElementChild);
        form.firstElementChild.value = '';
        form.reset();
        await expectHidden(form.firstElementChild);
      });
    }

    it('hides what is typed and bound, also while it is revealed', async () => {
      const host = await mountRendered(
        '<md-input id="input" value="{{text}}" type="[[type]]" maxlength="20"></md-input>',
        { text: '', type: 'password' },
      );
      await click(host.$.input);
      await type(SECRET);
      await until(() => host.text === SECRET);
      for (host.type of ['password', 'text', 'hidden', 'password']) await expectHidden(host.$.input);
    });
  });
});
