import { expect } from 'chai';
import { GolymerElement, define, reactive, watch } from 'golymer';
import { LitElement } from 'lit';
import { mount, mountClass, mountTemplate, uniqueTag } from '../../support/fixture.js';
import {
  captureWarnings,
  defineTag,
  expectCollected,
  itCollects,
  shown,
  thrownBy,
} from '../support/helpers.js';

function mountWatching(getter, options) {
  const calls = [];
  const element = mountClass(
    class extends GolymerElement {
      static template = '[[n]]';
      stop = watch(
        () => getter(this),
        (value, old) => calls.push([value, old, shown(this)]),
        { owner: this, ...options },
      );
      n = 1;
      user = { tags: [] };
    },
  );
  return { element, calls, home: element.parentNode };
}

describe('a watch with an owner', () => {
  it('follows the fields from the first connection, after the template', () => {
    const { element, calls } = mountWatching((element) => element.n, { immediate: true });
    element.n++;
    expect(calls).to.eql([
      [1, undefined, '1'],
      [2, 1, '2'],
    ]);
  });

  it('sleeps out of the document, even when a field is set, and catches up once', () => {
    const store = reactive({ n: 0 });
    const { element, calls, home } = mountWatching((element) => element.n + store.n);
    element.remove();
    store.n++;
    element.n++;
    expect(calls).to.eql([]);
    home.append(element);
    element.remove();
    home.append(element);
    expect(calls).to.eql([[3, 1, '2']]);
  });

  it('if deep, calls back on return only if something inside has changed', () => {
    const { element, calls, home } = mountWatching((element) => element.user, { deep: true });
    element.remove();
    home.append(element);
    expect(calls).to.have.length(0);
    element.remove();
    element.user.tags.push('a');
    home.append(element);
    expect(calls).to.have.length(1);
    element.user.tags.push('b');
    expect(calls).to.have.length(2);
  });

  it('stays stopped', () => {
    const { element, calls, home } = mountWatching((element) => element.n);
    element.stop();
    element.remove();
    home.append(element);
    element.n++;
    expect(calls).to.eql([]);
  });

  it('starts at once for an owner that is connected, a Lit element too', () => {
    const tag = uniqueTag();
    customElements.define(tag, class extends LitElement {});
    const store = reactive({ n: 0 });
    for (const owner of [mountWatching(() => 0).element, mount(`<${tag}></${tag}>`)]) {
      let count = 0;
      watch(
        () => store.n,
        () => count++,
        { owner },
      );
      store.n++;
      owner.remove();
      store.n++;
      expect(count).to.equal(1);
    }
  });

  it('refuses an owner that cannot tell of its connection', () => {
    const error = thrownBy(() => watch(Date.now, Date.now, { owner: document.body }));
    expect(error.message).to.match(/owner.*golymer or Lit element/);
  });

  itCollects('keeps nothing alive', async () => {
    const store = reactive({ n: 0 });
    const references = [0].map(() => {
      const { element } = mountWatching(() => store.n);
      element.remove();
      return new WeakRef(element);
    });
    await expectCollected(references);
    expect(store.n).to.equal(0);
  });
});

describe('a watch in a constructor, with no owner', () => {
  it('runs for real instances only, and gets no warning for a store', () => {
    const warnings = captureWarnings();
    const store = reactive({ n: 0 });
    const calls = [];
    mountClass(
      class extends GolymerElement {
        store = store;
        stop = watch(
          () => this.store.n,
          (n) => calls.push(n),
          { immediate: true },
        );
      },
    );
    store.n++;
    expect([calls, warnings]).to.eql([[0, 1], []]);
  });

  it('gets one warning that names owner when it reads a field', () => {
    const warnings = captureWarnings();
    const store = reactive({ n: 0 });
    const Class = class extends GolymerElement {
      n = 1;
      stop = watch(() => this.n + store.n, Date.now);
    };
    const { localName } = mountClass(Class);
    mount(new Class());
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include(localName).and.include('this.n').and.include('owner');
  });

  it('is not confused with one that starts on connection, while a sibling is still new', () => {
    const warnings = captureWarnings();
    const tag = defineTag(
      class extends GolymerElement {
        n = 1;
        connectedCallback() {
          super.connectedCallback();
          watch(() => this.n, Date.now);
        }
      },
    );
    mountTemplate(`<${tag}></${tag}><${tag}></${tag}>`);
    expect(warnings).to.eql([]);
  });

  it('runs when it belongs to a store that the first constructor makes', () => {
    const saved = [];
    let settings;
    function createSettings() {
      const made = reactive({ theme: 'light' });
      watch(
        () => made.theme,
        (theme) => saved.push(theme),
      );
      return made;
    }
    define(
      class extends GolymerElement {
        settings = (settings ??= createSettings());
      },
      uniqueTag(),
    );
    settings.theme = 'dark';
    expect(saved).to.eql(['dark']);
  });
});
