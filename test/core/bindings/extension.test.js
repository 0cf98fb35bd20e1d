import { expect } from 'chai';
import { GolymerElement, Stamper, controlRule, define, follow, reactive, registerControl } from 'golymer';
import { captureErrors, mount, mountTemplate, nextTask, uniqueTag } from '../../support/fixture.js';
import { click, type } from '../../support/user.js';
import { defineTag, find, texts } from '../support/helpers.js';

describe('registerControl', () => {
  function mountDial(members, { binding = '{{n}}', ...options } = {}) {
    const tag = uniqueTag();
    const writes = [];
    customElements.define(tag, class extends HTMLElement {});
    registerControl(tag, 'level', {
      events: ['turn'],
      read: (dial) => dial.position,
      write: (dial, value) => writes.push((dial.position = value)),
      ...options,
    });
    const host = mountTemplate(`<${tag} level="${binding}"><i></i></${tag}>`, members);
    const dial = find(host, tag);
    const turn = (position, target = dial) => {
      dial.position = position;
      target.dispatchEvent(new Event('turn', { bubbles: true }));
    };
    return { host, dial, writes, turn };
  }

  it('writes the model, reads after its events, and does not echo', () => {
    const { host, writes, turn } = mountDial({ n: 1 });
    turn(2);
    expect(host.n).to.equal(2);
    host.n = 3;
    expect(writes).to.eql([1, 3]);
  });

  it('converts text to the type held, and takes undefined as nothing to tell', () => {
    const { host, turn } = mountDial({ n: 1 });
    turn('5');
    turn(undefined);
    expect(host.n).to.equal(5);
  });

  it('gives read the value the path holds', () => {
    const { host, turn } = mountDial({ n: 1 }, { read: (dial, model) => model + dial.position });
    turn(10);
    expect(host.n).to.equal(11);
  });

  it('ignores events from descendants', () => {
    const { host, dial, turn } = mountDial({ n: 1 });
    turn(2, dial.firstChild);
    expect(host.n).to.equal(1);
  });

  it('waits for its own IME composition, but not for that of a descendant', () => {
    const { host, dial, writes } = mountDial({ n: 1 });
    const compose = (target, type) => target.dispatchEvent(new CompositionEvent(type, { bubbles: true }));
    compose(dial.firstChild, 'compositionstart');
    host.n = 2;
    expect(writes).to.eql([1, 2]);
    compose(dial, 'compositionstart');
    host.n = 3;
    expect(writes).to.eql([1, 2]);
    compose(dial, 'compositionend');
    expect(writes).to.eql([1, 2, 3]);
  });

  it('writes again after a refusal', () => {
    const { dial, turn } = mountDial({
      n: 1,
      observerN() {
        this.n = 1;
      },
    });
    turn(2);
    expect(dial.position).to.equal(1);
  });

  it('only writes for a one-way binding', () => {
    const { host, writes, turn } = mountDial({ n: 1 }, { binding: '[[n]]' });
    turn(2);
    expect([host.n, writes]).to.eql([1, [1]]);
  });

  it('writes again when descendants arrive, if it follows children', async () => {
    const { dial, writes } = mountDial({ n: 1 }, { followsChildren: true });
    await nextTask();
    writes.length = 0;
    dial.firstChild.append(document.createElement('b'));
    await nextTask();
    expect(writes).to.eql([1]);
  });

  it('reports a rule that throws', () => {
    const errors = captureErrors();
    const { host, turn } = mountDial({ n: 1 }, { read: () => JSON.parse('{') });
    turn(2);
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.include(host.localName);
  });

  it('lends the native rules to a look-alike', () => {
    const tag = uniqueTag();
    customElements.define(
      tag,
      class extends HTMLElement {
        type = 'checkbox';
        value = 'a';
        checked = false;
      },
    );
    registerControl(tag, 'group', controlRule('input', 'group'));
    const host = mountTemplate(`<${tag} group="{{tags}}"></${tag}>`, { tags: ['a', 'b'] });
    const box = find(host, tag);
    expect(box.checked).to.equal(true);
    box.checked = false;
    box.dispatchEvent(new Event('change'));
    expect(host.tags).to.eql(['b']);
    expect(controlRule('input', 'nothing')).to.equal(undefined);
  });
});

describe('Stamper', () => {
  class RowOwner extends GolymerElement {
    static templateVariables() {
      return ['row', 'at'];
    }
  }
  define(RowOwner);

  function mountOwner(content, members, onWrite) {
    const host = mountTemplate(`<ul></ul><row-owner><template>${content}</template></row-owner>`, members);
    const owner = find(host, 'row-owner');
    const stamper = new Stamper(owner, owner.querySelector('template'), ['row', 'at'], onWrite);
    const add = (...values) => {
      const view = stamper.stamp(...values);
      view.place(find(host, 'ul'), null);
      return view;
    };
    return { host, owner, add };
  }

  it('resolves names to its variables, then to the host', () => {
    const { host, add } = mountOwner('<li>[[at]] [[row.name]] [[unit]]</li>', { unit: 'kg', at: 'hidden' });
    const view = add({ name: 'a' }, 0);
    expect(texts(host, 'li')).to.eql(['0 a kg']);
    view.set('at', 1);
    view.get('row').name = 'b';
    host.unit = 'g';
    expect(texts(host, 'li')).to.eql(['1 b g']);
  });

  it('lets define check the names in the template', () => {
    expect(() => mountOwner('[[rows]]')).to.throw(/"rows".*"row"/s);
  });

  it('places, moves and removes a view of several nodes', () => {
    const { host, add } = mountOwner('<li>[[row]]</li><li>[[row]]!</li>');
    const [a, b] = [add('a'), add('b')];
    b.place(find(host, 'ul'), a.first);
    expect(texts(host, 'li')).to.eql(['b', 'b!', 'a', 'a!']);
    expect([...b.nodes()]).to.have.ordered.members([b.first, b.last]);
    b.remove();
    a.dispose();
    a.set('row', 'stopped');
    expect(texts(host, 'li')).to.eql(['a', 'a!']);
  });

  it('hands a two-way write of a variable to its callback', async () => {
    const writes = [];
    const { host, add } = mountOwner('<input value="{{row}}">', {}, (view, name, value) => {
      writes.push([view, name, value]);
      view.set(name, value);
    });
    const view = add('');
    await click(find(host, 'input'));
    await type('x');
    expect(writes).to.eql([[view, 'row', 'x']]);
  });

  it('stamps many copies, in order, that follow the host', () => {
    const { host, owner } = mountOwner('[[at]][[row]][[unit]],', { unit: 'kg' });
    const stamper = new Stamper(owner, owner.querySelector('template'), ['row', 'at']);
    const lists = Array.from({ length: 150 }, (_, at) => [`r${at}`, at]);
    for (const view of stamper.stampAll(lists)) view.place(find(host, 'ul'), null);
    host.unit = 'g';
    expect(find(host, 'ul').textContent).to.equal(lists.map(([row, at]) => `${at}${row}g,`).join(''));
    expect([...stamper.stampAll([])]).to.eql([]);
  });

  it('keeps its other views alive, whichever of them are removed', () => {
    const { host, add } = mountOwner('<li>[[row]][[unit]]</li>', { unit: 0 });
    const views = [...'abcd'].map((row) => add(row));
    const page = host.parentNode;
    const seen = [2, 0, 3, 1].map((index) => {
      views[index].remove();
      host.remove();
      page.append(host);
      host.unit++;
      return texts(host, 'li').join();
    });
    add('e');
    host.remove();
    page.append(host);
    host.unit++;
    expect([...seen, texts(host, 'li').join()]).to.eql(['a1,b1,d1', 'b2,d2', 'b3', '', 'e5']);
  });

  it('stamps a string', () => {
    const owner = mount(new RowOwner());
    new Stamper(owner, '<b>[[row]]</b>', ['row']).stamp('a').place(owner, null);
    expect(owner.textContent).to.equal('a');
  });
});

describe('follow', () => {
  function mountFollower(options) {
    const store = reactive({ n: 0, other: 0 });
    const renders = [];
    const tag = defineTag(class extends GolymerElement {});
    const owner = mount(document.createElement(tag));
    const renderNow = follow(
      owner,
      () => store.n,
      (n) => renders.push(n + store.other),
      options,
    );
    return { store, renders, owner, renderNow };
  }

  it('renders now and after each change of what read read', () => {
    const { store, renders } = mountFollower();
    store.n++;
    store.other = 100;
    expect(renders).to.eql([0, 1]);
  });

  it('renders once per microtask when deferred, or sooner when asked', async () => {
    const { store, renders, owner, renderNow } = mountFollower({ deferred: true });
    store.n++;
    store.n++;
    expect(renders).to.eql([0]);
    await owner.updateComplete;
    expect(renders).to.eql([0, 2]);
    store.n++;
    renderNow();
    expect(renders).to.eql([0, 2, 3]);
    await nextTask();
    expect(renders).to.eql([0, 2, 3]);
  });

  it('rests while its owner is out of the page, and catches up', async () => {
    const { store, renders, owner } = mountFollower();
    owner.remove();
    await nextTask();
    store.n++;
    store.n++;
    expect(renders).to.eql([0]);
    mount(owner);
    expect(renders).to.eql([0, 2]);
  });
});
