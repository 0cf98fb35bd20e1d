import { expect } from 'chai';
import { GolymerElement, batch, define } from 'golymer';
import { captureErrors, mountTemplate, nextTask, uniqueTag } from '../../support/fixture.js';
import { click, type } from '../../support/user.js';
import { defineFields, defineTag, find, findAll, recordValues } from '../support/helpers.js';

function mountParent(childTag, members, attribute = 'the-value="{{x}}"') {
  const host = mountTemplate(`<${childTag} ${attribute}></${childTag}>`, members);
  return { host, child: find(host, childTag) };
}

describe('two-way binding with a golymer child', () => {
  it('goes both ways at once, with one event for each change', () => {
    const { host, child } = mountParent(defineFields({ theValue: 0 }), { x: 1 });
    const events = [recordValues(host, 'x-changed'), recordValues(child, 'the-value-changed')];
    child.theValue = 2;
    expect(host.x).to.equal(2);
    host.x = 3;
    expect(child.theValue).to.equal(3);
    expect(events).to.eql([
      [2, 3],
      [2, 3],
    ]);
  });

  for (const start of ['host', '', 0, false, null]) {
    it(`starts with the host’s ${JSON.stringify(start)}`, () => {
      const { host, child } = mountParent(defineFields({ theValue: 'child' }), { x: start });
      expect([host.x, child.theValue]).to.eql([start, start]);
    });
  }

  it('starts with the child’s value when the host’s is undefined', () => {
    const { host, child } = mountParent(defineFields({ theValue: 'child' }), { x: undefined });
    expect([host.x, child.theValue]).to.eql(['child', 'child']);
  });

  it('hears of a value that the child clamps as it connects, and later', () => {
    const tag = defineTag(
      class extends GolymerElement {
        theValue = 0;
        observerTheValue() {
          this.theValue = Math.min(this.theValue, 10);
        }
      },
    );
    const { host, child } = mountParent(tag, { x: 50 });
    expect([host.x, child.theValue]).to.eql([10, 10]);
    host.x = 60;
    expect([host.x, child.theValue]).to.eql([10, 10]);
  });

  it('puts the child back when the host refuses its change', () => {
    const { host, child } = mountParent(defineFields({ theValue: 0 }), {
      x: 1,
      observerX() {
        this.x = 1;
      },
    });
    child.theValue = 2;
    expect([host.x, child.theValue]).to.eql([1, 1]);
  });

  it('passes objects by identity, and null and undefined as they are', () => {
    const { host, child } = mountParent(defineFields({ theValue: null }), { x: { n: 1 } });
    expect(child.theValue).to.equal(host.x);
    for (const value of [[1], new Date(), null, undefined]) {
      child.theValue = value;
      expect(host.x).to.equal(child.theValue);
      expect(host.x).to.eql(value);
    }
  });

  it('carries typing up three levels and down to a sibling', async () => {
    const leaf = defineFields({ text: '' }, '<input value="{{text}}">');
    const middle = defineFields({ text: '' }, `<${leaf} text="{{text}}"></${leaf}>`);
    const host = mountTemplate(`<${middle} text="{{form.name}}"></${middle}>`.repeat(2), {
      form: { name: '' },
    });
    const [first, second] = findAll(host, middle).map((element) => find(find(element, leaf), 'input'));
    await click(first);
    await type('hi');
    expect([host.form.name, second.value]).to.eql(['hi', 'hi']);
  });

  it('agrees after both sides change in one batch', () => {
    const errors = captureErrors();
    const { host, child } = mountParent(defineFields({ theValue: 0 }), { x: 1 });
    batch(() => {
      host.x = 2;
      child.theValue = 3;
    });
    expect([host.x, errors]).to.eql([child.theValue, []]);
  });

  it('does not come back through a one-way binding', () => {
    const { host, child } = mountParent(defineFields({ theValue: 0 }), { x: 1 }, 'the-value="[[x]]"');
    child.theValue = 2;
    expect(host.x).to.equal(1);
  });

  it('ignores a change event that bubbles from a descendant', () => {
    const { host, child } = mountParent(defineFields({ theValue: 0 }), { x: 1 });
    const event = new CustomEvent('the-value-changed', { bubbles: true, detail: { value: 9 } });
    child.appendChild(document.createElement('p')).dispatchEvent(event);
    expect(host.x).to.equal(1);
  });

  it('works with a forced property and with a renamed attribute', () => {
    const tag = defineTag(
      class extends GolymerElement {
        static properties = { other: { attribute: 'renamed' } };
        theValue = 0;
        other = 0;
      },
    );
    const { host, child } = mountParent(tag, { x: 1, y: 1 }, '.the-value="{{x}}" renamed="{{y}}"');
    Object.assign(child, { theValue: 2, other: 3 });
    expect([host.x, host.y]).to.eql([2, 3]);
  });

  for (const [start, expected] of [
    ['host', 'host'],
    [undefined, 'child'],
  ]) {
    it(`settles on "${expected}" when the child is defined later and the host holds ${start}`, async () => {
      const tag = uniqueTag();
      const { host, child } = mountParent(tag, { x: start });
      define(
        class extends GolymerElement {
          theValue = 'child';
        },
        tag,
      );
      await nextTask();
      expect([host.x, child.theValue]).to.eql([expected, expected]);
      child.theValue = 'next';
      expect(host.x).to.equal('next');
    });
  }
});

describe('two-way binding with any other element', () => {
  const conversions = [
    ['a', 'b', 'b'],
    [1, '2.5', 2.5],
    [true, 'false', false],
  ];
  for (const [start, text, expected] of conversions) {
    it(`sees the attribute become ${text} within a microtask`, async () => {
      const { host, child } = mountParent('div', { x: start }, 'data-x="{{x}}"');
      await nextTask();
      expect(host.x).to.eql(start);
      child.setAttribute('data-x', text);
      await Promise.resolve();
      expect(host.x).to.eql(expected);
    });
  }

  it('follows a boolean attribute being added and removed', async () => {
    const { host, child } = mountParent('div', { x: false }, 'hidden="{{x}}"');
    for (const hidden of [true, false]) {
      child.hidden = hidden;
      await Promise.resolve();
      expect(host.x).to.equal(hidden);
    }
  });

  it('does not read its own write back as text', async () => {
    const { host } = mountParent('div', { x: null }, 'data-x="{{x}}"');
    host.x = 5;
    await nextTask();
    expect(host.x).to.equal(5);
  });

  it('reads the property after the event named by ::, in its letter case', () => {
    const { host, child } = mountParent('div', { x: 'a' }, '.text-content="{{x::textEdited}}"');
    child.textContent = 'b';
    child.dispatchEvent(new Event('textEdited'));
    expect(host.x).to.equal('b');
  });
});
