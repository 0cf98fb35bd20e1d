import { expect } from 'chai';
import 'golymer/elements/md-segmented-button.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { formSuite } from '../support/form-suite.js';
import { mountRendered, rendered } from '../support/rendering.js';

const OPTIONS = ['a', 'b', 'c'].map((value) => `<option value="${value}">Item ${value}</option>`).join('');
const buttonsOf = (group) => [...group.shadowRoot.querySelectorAll('button')];
const chosenIn = (group) =>
  buttonsOf(group)
    .filter((button) => (button.ariaChecked ?? button.ariaPressed) === 'true')
    .map((button) => button.ariaLabel);

formSuite({
  tag: 'md-segmented-button',
  children: OPTIONS,
  initial: 'a',
  edited: 'b',
  edit: (group) => click(buttonsOf(group)[1]),
  submitsOnEnter: false,
});

describe('md-segmented-button', () => {
  async function mountGroup(attributes, children = OPTIONS) {
    const form = mount(`<form>
      <md-segmented-button name="x" label="View" ${attributes}>${children}</md-segmented-button>
      <input id="after" aria-label="After"></form>`);
    return rendered(form.firstElementChild);
  }

  for (const [attributes, children] of [
    ['', OPTIONS],
    ['', '<button value="a">Item a</button><button value="b">Item b</button>'],
    ['', '<span value="a">Item a</span><x-y value="b"><md-icon>star</md-icon>Item b</x-y>'],
    ['', '<option value="a" label="Item a"></option><option value="b" label="Item b" icon="star"></option>'],
    [`options='["a", { "value": "b", "label": "Item b" }]'`, ''],
  ]) {
    it(`takes its choices from ${attributes || children}`, async () => {
      const group = await mountGroup(attributes, children);
      group.form.addEventListener('submit', () => expect.fail('A choice submitted the form.'));
      const button = buttonsOf(group)[1];
      expect(button.querySelector('.label').offsetWidth).to.be.above(20);
      await click(button);
      expect([group.value, chosenIn(group)]).to.eql(['b', ['Item b']]);
      await expectAccessible(group);
    });
  }

  it('starts from, and resets to, the selected option', async () => {
    const group = await mountGroup('', '<option>One</option><option selected>Two</option>');
    expect(group.value).to.equal('Two');
    await click(buttonsOf(group)[0]);
    group.form.reset();
    expect(group.value).to.equal('Two');
  });

  it('is one tab stop whose arrow keys choose, skip the disabled and wrap', async () => {
    const group = await mountGroup('value="c"', `${OPTIONS}<option disabled>d</option>`);
    group.focus();
    const seen = [];
    for (const key of ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp', 'Home', 'End', 'Home']) {
      await press(key);
      seen.push(group.value);
    }
    expect(seen.join('')).to.equal('abacaca');
    await press('Tab');
    expect(focused().id).to.equal('after');
  });

  it('mirrors in right-to-left', async () => {
    const group = await mountGroup('dir="rtl" value="a"');
    const [first, second] = buttonsOf(group);
    expect(first.offsetLeft).to.be.above(second.offsetLeft);
    group.focus();
    await press('ArrowLeft');
    expect(group.value).to.equal('b');
  });

  for (const [choices, model, values] of [
    ['options="[[values]]">', null, [true, false]],
    ['options="[[values]]">', null, [1, 0]],
    ['><option>true</option><option>false</option>', false, [true, false]],
  ]) {
    it(`gives the model ${values[1]} itself from ${choices}, and counts it as a choice`, async () => {
      const host = await mountRendered(
        `<md-segmented-button id="group" label="Public" required value="{{model}}" ${choices}</md-segmented-button>`,
        { model, values },
      );
      for (const [index, value] of values.entries()) {
        await click(buttonsOf(host.$.group)[index]);
        expect([host.model, host.$.group.checkValidity()]).to.eql([value, true]);
      }
    });
  }

  it('toggles several values with multiple', async () => {
    const group = await mountGroup('value="a, c" multiple');
    expect(group.value).to.eql(['a', 'c']);
    group.focus();
    await press('Space', 'ArrowRight', 'Enter');
    expect(group.value).to.eql(['c', 'b']);
    expect(new FormData(group.form).getAll('x')).to.eql(['b', 'c']);
    await expectAccessible(group);
    group.form.reset();
    expect(group.value).to.eql(['a', 'c']);
    group.multiple = false;
    expect(group.value).to.equal('a');
  });

  describe('bound', () => {
    async function mountBound(attributes, members) {
      const host = await mountRendered(
        `<md-segmented-button id="group" value="{{model}}" ${attributes}>
          <dom-repeat items="[[sizes]]"><template><option value="[[item]]">Size [[item]]</option></template></dom-repeat>
        </md-segmented-button>`,
        { sizes: [1, 2, 3], ...members },
      );
      return { host, group: host.$.group };
    }

    it('holds its value while options arrive, move and go', async () => {
      const { host, group } = await mountBound('', { model: 2, sizes: [] });
      for (const sizes of [[1, 2], [2, 3, 1], [3]]) {
        host.sizes = sizes;
        await rendered();
        const shown = buttonsOf(group).map((button) => button.ariaLabel);
        expect(shown).to.eql(sizes.map((size) => `Size ${size}`));
        expect([host.model, chosenIn(group)]).to.eql([2, sizes.includes(2) ? ['Size 2'] : []]);
      }
      await click(buttonsOf(group)[0]);
      expect(host.model).to.equal(3);
    });

    it('keeps an array of numbers, and follows a push', async () => {
      const { host, group } = await mountBound('multiple', { model: [1] });
      await click(buttonsOf(group)[0]);
      await click(buttonsOf(group)[1]);
      expect(host.model).to.eql([2]);
      host.model.push(3);
      expect(chosenIn(group)).to.eql(['Size 2', 'Size 3']);
    });

    it('shows the model when an observer refuses', async () => {
      const { group } = await mountBound('', {
        model: 1,
        observerModel() {
          this.model = 1;
        },
      });
      await click(buttonsOf(group)[1]);
      expect([group.value, chosenIn(group)]).to.eql([1, ['Size 1']]);
    });
  });
});
