import { expect } from 'chai';
import { GolymerElement, computed, reactive, stamp, toRaw, watch } from 'golymer';
import { mount, mountTemplate } from '../../support/fixture.js';
import { defineFields, defineTag, expectCollected, itCollects, shown } from '../support/helpers.js';

class Session {
  name = 'Ada';
}

const store = reactive({ n: 1, text: '', list: [1], map: new Map(), session: new Session() });
const double = computed(() => store.n * 2);

/** Connects and removes some elements, and returns weak references to them. */
function useAndDrop(tag, afterRemoval = () => {}) {
  const parent = mount('<div></div>');
  return Array.from({ length: 5 }, () => {
    const element = parent.appendChild(document.createElement(tag));
    element.remove();
    afterRemoval(element);
    return new WeakRef(element);
  });
}

describe('a long-lived store', () => {
  const templates = [
    '[[store.n]]',
    '[[store.list.join()]] [[store.map.get(1)]] [[store.map.size]]',
    '[[store.session.name]]',
    '[[double.value]]',
    '<p class:on="[[store.n === 1]]" style:order="[[store.n]]" title="[[store.n]]"></p>',
    '<style>p { order: [[store.n]] }</style>',
    '<form><input value="{{store.text}}"><input type="radio" group="{{store.text}}" value="a"></form>',
    '<select value="{{store.text}}"><option></option></select>',
    '<p data-text="{{store.text}}"></p>',
    '<never-defined some-value="[[store.list]]" other="{{store.text}}"></never-defined>',
  ];
  for (const template of templates) {
    itCollects(`lets go of a removed element showing ${template}`, async () => {
      await expectCollected(useAndDrop(defineFields({ store, double }, template)));
    });
  }

  itCollects('lets go of the elements nested in a removed one', async () => {
    const child = defineFields({ data: null }, '[[data.n]]');
    const references = [];
    const parent = defineFields({ store }, `<${child} id="child" data="[[store]]"></${child}>`);
    useAndDrop(parent, (element) => references.push(new WeakRef(element.$.child)));
    await expectCollected(references);
  });

  itCollects('lets go of an element that is changed after its removal', async () => {
    const tag = defineTag(
      class extends GolymerElement {
        static template = '[[total]]';
        extra = 0;
        get total() {
          return store.n + this.extra;
        }
        observerExtra() {
          this._seen = store.n;
        }
      },
    );
    const change = (element) =>
      setTimeout(() => {
        element.extra++;
        element.requestUpdate();
      });
    await expectCollected(useAndDrop(tag, change));
  });

  itCollects('lets go of an element that holds its own computed value', async () => {
    const tag = defineTag(
      class extends GolymerElement {
        static template = '[[_total.value]]';
        extra = 1;
        _total = computed(() => store.n + this.extra);
      },
    );
    await expectCollected(useAndDrop(tag));
  });

  itCollects('lets go of an element whose computed value only a method read', async () => {
    const tag = defineTag(
      class extends GolymerElement {
        extra = 1;
        _total = computed(() => store.n + this.extra);
      },
    );
    await expectCollected(useAndDrop(tag, (element) => element._total.value));
  });

  itCollects('lets go of a stopped watcher and a disposed stamp', async () => {
    const references = (() => {
      const held = {};
      watch(
        () => store.n,
        () => held,
      )();
      const { fragment, dispose } = stamp('<p>[[store.n]]</p>', { store });
      dispose();
      return [new WeakRef(held), new WeakRef(fragment.firstElementChild)];
    })();
    await expectCollected(references);
  });

  itCollects('lets go of an object that was once a key of its Map or Set', async () => {
    const host = mountTemplate('[[chosen.has(item)]]', { chosen: new Set(), item: null });
    const references = Array.from({ length: 5 }, () => {
      host.item = {};
      host.chosen.add(host.item);
      host.chosen.delete(host.item);
      return new WeakRef(toRaw(host.item));
    });
    host.item = null;
    await expectCollected(references);
  });

  itCollects('keeps updating an element that only the page holds', async () => {
    const tag = defineFields({ store, double }, '[[store.n]] [[double.value]]');
    const parent = mount(`<div><${tag}></${tag}></div>`);
    await expectCollected([new WeakRef({})]);
    store.n = 21;
    expect(shown(parent.firstChild)).to.equal('21 42');
  });
});
