import { ContextConsumer, ContextProvider, createContext } from '@lit/context';
import { Task } from '@lit/task';
import { expect } from 'chai';
import { GolymerElement, css } from 'golymer';
import { mount, mountClass, nextTask, until } from '../../support/fixture.js';
import { defineTag, find, recordValues, shown } from '../support/helpers.js';

function mountRefined(options, initial) {
  return mountClass(
    class extends GolymerElement {
      static template = '[[myField]]';
      static properties = { myField: options };
      myField = initial;
    },
  );
}

describe('static properties', () => {
  for (const [type, text, value] of [
    [Number, '0x10', 16],
    [Boolean, 'false', false],
    [String, '1', '1'],
    [Array, '[1]', [1]],
    [Object, '{}', {}],
  ]) {
    it(`type: ${type.name} types a field whose default says nothing`, () => {
      const element = mountRefined({ type }, null);
      element.setAttribute('my-field', text);
      expect(element.myField).to.eql(value);
    });
  }

  it('attribute renames the attribute and its event', () => {
    const element = mountRefined({ attribute: 'other' }, 1);
    const events = recordValues(element, 'other-changed');
    element.setAttribute('other', '2');
    element.myField++;
    expect([element.getAttributeNames(), element.getAttribute('other'), events]).to.eql([
      ['other'],
      '3',
      [2, 3],
    ]);
  });

  for (const options of [{ attribute: false }, { state: true }]) {
    it(`${JSON.stringify(options)} leaves a reactive field with no attribute`, () => {
      const element = mountRefined(options, 1);
      element.myField = 2;
      expect([shown(element), element.getAttributeNames(), element.constructor.observedAttributes]).to.eql([
        '2',
        [],
        [],
      ]);
    });
  }

  it('reflect: false reads the attribute and never writes it', () => {
    const element = mountRefined({ reflect: false }, 1);
    expect(element.hasAttribute('my-field')).to.equal(false);
    element.setAttribute('my-field', '2');
    element.myField++;
    expect([shown(element), element.getAttribute('my-field')]).to.eql(['3', '2']);
  });

  it('converter works as an object and as a function', () => {
    const converter = { fromAttribute: (text) => text.split(' '), toAttribute: (list) => list.join(' ') };
    const element = mountRefined({ converter, reflect: true }, ['a']);
    element.setAttribute('my-field', 'b c');
    expect(element.myField).to.eql(['b', 'c']);
    element.myField = ['d', 'e'];
    expect(element.getAttribute('my-field')).to.equal('d e');

    const dated = mountRefined({ converter: (text) => new Date(text) }, new Date(0));
    dated.setAttribute('my-field', '2020-01-01');
    expect(dated.myField.getUTCFullYear()).to.equal(2020);
  });

  it('hasChanged decides what counts as a change', () => {
    const element = mountRefined(
      { hasChanged: (value, old) => old === undefined || Math.abs(value - old) > 5 },
      1,
    );
    const events = recordValues(element, 'my-field-changed');
    element.myField = 2;
    expect(shown(element)).to.equal('1');
    element.myField = 20;
    expect([shown(element), events]).to.eql(['20', [20]]);
  });

  it('declares a field that has no initial value, and is inherited', () => {
    class Base extends GolymerElement {
      static properties = { itemCount: { type: Number } };
    }
    const element = mountClass(
      class extends Base {
        static template = '[[itemCount + 1]]';
      },
    );
    element.setAttribute('item-count', '2');
    expect(shown(element)).to.equal('3');
  });

  it('works on a hand-written accessor, as in Lit', () => {
    const element = mountClass(
      class extends GolymerElement {
        static template = '[[level]]';
        static properties = { level: { type: Number } };
        #level = 1;
        get level() {
          return this.#level;
        }
        set level(level) {
          this.#level = Math.min(level, 10);
        }
      },
    );
    element.setAttribute('level', '50');
    expect([element.level, shown(element)]).to.eql([10, '10']);
  });
});

describe('the rest of ReactiveElement', () => {
  it('applies static styles beside the template’s own', () => {
    const element = mountClass(
      class extends GolymerElement {
        static styles = [
          css`
            p {
              order: 1;
            }
          `,
        ];
        static template = '<style>p { z-index: 2 }</style><p></p>';
      },
    );
    const { order, zIndex } = getComputedStyle(find(element, 'p'));
    expect([order, zIndex]).to.eql(['1', '2']);
  });

  it('honours shadowRootOptions and createRenderRoot', () => {
    class Focusing extends GolymerElement {
      static shadowRootOptions = { mode: 'open', delegatesFocus: true };
      static template = '<input>';
    }
    class Light extends GolymerElement {
      static template = '<p>[[n]]</p>';
      n = 1;
      createRenderRoot() {
        return this;
      }
    }
    expect(mountClass(Focusing).shadowRoot.delegatesFocus).to.equal(true);
    expect(mountClass(Light).innerHTML).to.equal('<p>1</p>');
  });

  it('calls updated() once with the old values, before updateComplete resolves', async () => {
    const calls = [];
    const element = mountClass(
      class extends GolymerElement {
        a = 1;
        _b = 1;
        firstUpdated() {
          calls.push('first');
        }
        updated(changed) {
          calls.push(Object.fromEntries(changed));
        }
      },
    );
    await element.updateComplete;
    element.a = 2;
    element.a = 3;
    element._b = 2;
    expect(await element.updateComplete).to.equal(true);
    expect(calls).to.eql(['first', { a: undefined, _b: undefined }, { a: 1, _b: 1 }]);
  });

  it('shows what willUpdate() derives', async () => {
    const element = mountClass(
      class extends GolymerElement {
        static template = '[[_double]]';
        n = 1;
        _double = 0;
        willUpdate(changed) {
          if (changed.has('n')) this._double = this.n * 2;
        }
      },
    );
    element.n = 4;
    await element.updateComplete;
    expect(shown(element)).to.equal('8');
  });

  it('runs a controller’s hooks, and shows its state when it asks', async () => {
    const log = [];
    class Clock {
      #ticks = 0;
      constructor(host) {
        (this.host = host).addController(this);
      }
      get ticks() {
        return this.#ticks;
      }
      tick() {
        this.#ticks++;
        this.host.requestUpdate();
      }
      hostConnected = () => log.push('connected');
      hostUpdate = () => log.push('update');
      hostUpdated = () => log.push('updated');
      hostDisconnected = () => log.push('disconnected');
    }
    const element = mountClass(
      class extends GolymerElement {
        static template = '[[clock.ticks]]';
        clock = new Clock(this);
      },
    );
    await element.updateComplete;
    element.clock.tick();
    await element.updateComplete;
    element.remove();
    expect(shown(element)).to.equal('1');
    expect(log).to.eql(['connected', 'update', 'updated', 'update', 'updated', 'disconnected']);
  });

  it('runs a @lit/task when its arguments change, and never for the throw-away instance', async () => {
    const runs = [];
    const element = mountClass(
      class extends GolymerElement {
        static template = '[[task.status]] [[task.value]]';
        n = 1;
        task = new Task(this, {
          args: () => [this.n],
          task: async ([n]) => {
            runs.push(n);
            await nextTask();
            return n * 10;
          },
        });
      },
    );
    await until(() => shown(element) === '2 10');
    element.n = 2;
    await element.updateComplete;
    expect(shown(element)).to.equal('1 10');
    await until(() => shown(element) === '2 20');
    expect(runs).to.eql([1, 2]);
  });

  it('provides and consumes a @lit/context, through shadow roots', async () => {
    const theme = createContext('theme');
    const consumer = defineTag(
      class extends GolymerElement {
        static template = '[[theme.value]] [[copy]]';
        copy = '';
        theme = new ContextConsumer(this, {
          context: theme,
          subscribe: true,
          callback: (name) => (this.copy = name),
        });
      },
    );
    const provider = defineTag(
      class extends GolymerElement {
        static template = `<${consumer}></${consumer}>`;
        provider = new ContextProvider(this, { context: theme, initialValue: 'light' });
      },
    );
    const host = mount(document.createElement(provider));
    const child = find(host, consumer);
    expect(shown(child)).to.equal('light light');
    host.provider.setValue('dark');
    await child.updateComplete;
    expect(shown(child)).to.equal('dark dark');
  });
});
