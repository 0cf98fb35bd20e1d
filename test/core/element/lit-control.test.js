// Each case runs on plain Lit too, which shows that the expected result is Lit's.
import { ContextConsumer, createContext, provide } from '@lit/context';
import { property } from '@lit/reactive-element/decorators.js';
import { Task, TaskStatus } from '@lit/task';
import { mixinElementInternals } from '@material/web/labs/behaviors/element-internals.js';
import { getFormValue, mixinFormAssociated } from '@material/web/labs/behaviors/form-associated.js';
import { expect } from 'chai';
import { GolymerElement, define } from 'golymer';
import { LitElement } from 'lit';
import { captureErrors, mount, uniqueTag, until } from '../../support/fixture.js';
import { shown } from '../support/helpers.js';
import { openPage } from '../support/open-page.js';

/** Both bases show the getter `text`. */
const libraries = {
  Lit: [
    class extends LitElement {
      render() {
        return this.text;
      }
    },
    (Class, tag) => customElements.define(tag, Class),
  ],
  golymer: [
    class extends GolymerElement {
      static template = '[[text]]<slot></slot>';
      get text() {
        return '';
      }
    },
    define,
  ],
};

for (const [library, [Base, register]] of Object.entries(libraries)) {
  async function create(Class, parent = mount('<form></form>')) {
    register(Class, uniqueTag());
    const element = parent.appendChild(new Class());
    await element.updateComplete;
    return element;
  }

  describe(`Lit’s features, in ${library}`, () => {
    it('two properties share one options object', async () => {
      const options = Object.freeze({ reflect: true });
      const element = await create(
        class extends Base {
          static properties = { a: options, b: options };
          constructor() {
            super();
            [this.a, this.b] = ['1', '2'];
          }
        },
      );
      element.setAttribute('b', '3');
      expect([element.getAttribute('a'), element.a, element.b]).to.eql(['1', '1', '3']);
    });

    it('useDefault reflects no default, and returns to it', async () => {
      const element = await create(
        class extends Base {
          static properties = { size: { reflect: true, useDefault: true } };
          constructor() {
            super();
            this.size = 'm';
          }
        },
      );
      const states = [];
      for (const step of [
        () => {},
        () => (element.size = 'l'),
        () => element.removeAttribute('size'),
        () => (element.size = 'm'),
      ]) {
        step();
        await element.updateComplete;
        states.push(`${element.size} ${element.getAttribute('size')}`);
      }
      expect(states).to.eql(['m null', 'l l', 'm null', 'm m']);
    });

    it('a mixin that overrides requestUpdate hears of every change', async () => {
      const element = await create(
        class extends mixinFormAssociated(mixinElementInternals(Base)) {
          static properties = { value: {} };
          constructor() {
            super();
            this.value = 'a';
          }
          [getFormValue]() {
            return this.value ?? null;
          }
        },
      );
      element.name = 'n';
      expect(new FormData(element.form).get('n')).to.equal('a');
      element.value = 'b';
      expect(new FormData(element.form).get('n')).to.equal('b');
      element.setAttribute('value', 'c');
      expect(new FormData(element.form).get('n')).to.equal('c');
    });

    it('the first willUpdate and hostUpdate come before the render', async () => {
      const errors = captureErrors();
      const log = [];
      const element = await create(
        class extends Base {
          constructor() {
            super();
            this.addController({ hostUpdate: () => log.push('host'), hostUpdated: () => log.push('hosted') });
          }
          get text() {
            log.push('render');
            return this.words.join('');
          }
          willUpdate() {
            log.push('will');
            this.words = ['a', 'b'];
          }
          firstUpdated() {
            log.push(`first ${shown(this)}`);
          }
        },
      );
      expect([log, shown(element), errors]).to.eql([
        ['will', 'host', 'render', 'hosted', 'first ab'],
        'ab',
        [],
      ]);
    });

    for (const [name, decorators] of Object.entries({
      alone: (provider) => [provider],
      'above @property': (provider) => [property(), provider],
      'below @property': (provider) => [provider, property()],
    })) {
      it(`experimental @provide works ${name}`, async () => {
        const context = createContext(name);
        class Provider extends Base {
          constructor() {
            super();
            this.theme = 'light';
          }
        }
        // As TypeScript applies them to a field.
        let descriptor;
        for (const decorate of decorators(provide({ context })))
          descriptor = decorate(Provider.prototype, 'theme', descriptor) ?? descriptor;
        if (descriptor) Object.defineProperty(Provider.prototype, 'theme', descriptor);
        const provider = await create(Provider);
        const consumer = await create(
          class extends Base {
            theme = new ContextConsumer(this, { context, subscribe: true });
            get text() {
              return this.theme.value;
            }
          },
          provider,
        );
        expect(shown(consumer)).to.equal('light');
        provider.theme = 'dark';
        await consumer.updateComplete;
        expect(shown(consumer)).to.equal('dark');
      });
    }

    it('a task is never seen half done, and runs once for the same arguments', async () => {
      const errors = captureErrors();
      const options = {};
      let runs = 0;
      const element = await create(
        class extends Base {
          task = new Task(this, { args: () => [options], task: async () => [++runs] });
          get text() {
            return this.task.status === TaskStatus.COMPLETE ? this.task.value.join() : '';
          }
        },
      );
      await until(() => shown(element) === '1');
      element.requestUpdate();
      await element.updateComplete;
      expect([runs, errors]).to.eql([1, []]);
    });
  });
}

describe('a decorated #private accessor', () => {
  for (const tag of ['lit-counter', 'golymer-counter']) {
    it(`updates <${tag}>, as does a standard useDefault`, async () => {
      const { document, problems } = await openPage('private-accessor', ['define']);
      const element = document.body.appendChild(document.createElement(tag));
      await element.updateComplete;
      element.add();
      await element.updateComplete;
      expect([shown(element), element.changes, element.getAttributeNames(), [...problems]]).to.eql([
        '1',
        '#count',
        [],
        [],
      ]);
    });
  }
});

describe('the first update', () => {
  const mountNew = (Class) => mount(new (define(Class, uniqueTag()))());

  it('gives willUpdate the children by id, and runs observers on a stamped template', () => {
    const log = [];
    mountNew(
      class extends GolymerElement {
        static template = '<p id="p">[[n]]</p>';
        n = 1;
        willUpdate() {
          log.push(this.$.p.localName);
          this.n = 2;
        }
        observerN() {
          log.push(this.$.p.textContent);
        }
      },
    );
    expect(log).to.eql(['p', '2']);
  });

  it('is followed by another for what an observer changes', async () => {
    const element = mountNew(
      class extends GolymerElement {
        static template = '[[_double]]';
        n = 50;
        _double = 0;
        observerN() {
          this.n = Math.min(this.n, 10);
        }
        willUpdate() {
          this._double = this.n * 2;
        }
      },
    );
    await element.updateComplete;
    expect(shown(element)).to.equal('20');
  });

  it('stamps the template although shouldUpdate refuses', () => {
    const element = mountNew(
      class extends GolymerElement {
        static template = 'shown';
        shouldUpdate() {
          return false;
        }
      },
    );
    expect(shown(element)).to.equal('shown');
  });
});
