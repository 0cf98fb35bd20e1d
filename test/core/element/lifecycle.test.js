import { expect } from 'chai';
import { GolymerElement, reactive } from 'golymer';
import { mount, mountClass, mountTemplate, nextTask } from '../../support/fixture.js';
import { defineTag, find, shown } from '../support/helpers.js';

describe('the lifecycle', () => {
  it('runs the four native callbacks when overridden', () => {
    const log = [];
    const tag = defineTag(
      class extends GolymerElement {
        static template = '<style>p { order: 3 }</style><p>[[n]]</p>';
        static properties = { n: { reflect: false } };
        n = 1;
        connectedCallback() {
          super.connectedCallback();
          log.push('connected');
        }
        disconnectedCallback() {
          super.disconnectedCallback();
          log.push('disconnected');
        }
        adoptedCallback() {
          super.adoptedCallback();
          log.push('adopted');
        }
        attributeChangedCallback(name, old, text) {
          super.attributeChangedCallback(name, old, text);
          log.push(`${name}=${this.n}`);
        }
      },
    );
    const element = mount(`<${tag} n="2"></${tag}>`);
    const frame = mount('<iframe></iframe>');
    frame.contentDocument.body.append(element);
    expect(log).to.eql(['n=2', 'connected', 'disconnected', 'adopted', 'connected']);
    element.n = 3;
    expect([
      find(element, 'p').textContent,
      frame.contentWindow.getComputedStyle(find(element, 'p')).order,
    ]).to.eql(['3', '3']);
  });

  it('observes extra attributes that a class asks for', () => {
    const seen = [];
    const element = mountClass(
      class extends GolymerElement {
        static get observedAttributes() {
          return [...super.observedAttributes, 'extra'];
        }
        n = 1;
        attributeChangedCallback(name, old, text) {
          super.attributeChangedCallback(name, old, text);
          if (name === 'extra') seen.push(text);
        }
      },
    );
    element.setAttribute('extra', 'a');
    element.setAttribute('n', '2');
    expect([seen, element.n]).to.eql([['a'], 2]);
  });

  for (const [name, pause] of [
    ['moved', () => {}],
    ['reattached later', nextTask],
  ]) {
    it(`keeps nodes and state when ${name}, and shows what changed meanwhile`, async () => {
      const store = reactive({ n: 1 });
      let observed = 0;
      const element = mountTemplate('<input>[[store.n]] [[own]]', {
        store,
        own: 1,
        fixed: 1,
        observerFixed: () => observed++,
      });
      const input = find(element, 'input');
      input.value = 'typed';
      element.remove();
      await pause();
      store.n = element.own = 2;
      mount(element);
      expect(find(element, 'input')).to.equal(input);
      expect([shown(element), input.value, observed]).to.eql(['2 2', 'typed', 1]);
      await nextTask();
      store.n = 3;
      expect(shown(element)).to.equal('3 2');
    });
  }

  it('still updates at once when a field of a detached element is set', async () => {
    const seen = [];
    const element = mountTemplate('[[n]]', { n: 1, observerN: (_old, n) => seen.push(n) });
    element.remove();
    await nextTask();
    element.n = 2;
    expect([shown(element), element.getAttribute('n'), seen]).to.eql(['2', '2', [1, 2]]);
  });

  it('stamps a clone afresh', () => {
    const element = mountTemplate('[[n]]', { n: 1 });
    element.n = 2;
    expect(shown(mount(element.cloneNode(true)))).to.equal('2');
  });
});
