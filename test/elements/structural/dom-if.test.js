import { expect } from 'chai';
import { GolymerElement, batch, reactive } from 'golymer';
import { captureErrors, mount, mountTemplate, nextTask } from '../../support/fixture.js';
import { click, type } from '../../support/user.js';
import {
  defineTag,
  expectCollected,
  expectMentions,
  find,
  findAll,
  itCollects,
  shown,
} from '../support/structure.js';

const either =
  '<dom-if if="[[x]]"><template><b>yes</b></template><template else><i>no</i></template></dom-if>';

describe('dom-if', () => {
  it('stamps one branch by truthiness, at once, before itself, and has no box', () => {
    const host = mountTemplate(`(${either})`, { x: undefined });
    for (const x of [undefined, true, false, 'false', '', [], 0, {}, null, 1, NaN]) {
      host.x = x;
      expect(shown(host), String(x)).to.equal(x ? '(yes)' : '(no)');
    }
    expect(find(host, 'i').nextSibling).to.equal(find(host, 'dom-if'));
    expect(find(host, 'dom-if').getClientRects()).to.have.length(0);
  });

  it('keeps its nodes while the condition stays true, and starts afresh after false', () => {
    const host = mountTemplate(either, { x: 1 });
    const node = find(host, 'b');
    host.x = 2;
    host.requestUpdate();
    expect(find(host, 'b')).to.equal(node);
    host.x = 0;
    host.x = 1;
    expect([node.isConnected, findAll(host, 'b').length]).to.eql([false, 1]);
  });

  it('does not stamp for a change that a batch undid', () => {
    const host = mountTemplate(either, { x: true });
    const node = find(host, 'b');
    batch(() => {
      host.x = false;
      host.x = true;
    });
    expect(find(host, 'b')).to.equal(node);
  });

  it('works with only an else, and in a table', () => {
    const host = mountTemplate(
      `<dom-if if="[[x]]"><template else>none</template></dom-if>
      <table><tbody><template is="dom-if" if="[[x]]"><tr><td>row</td></tr></template></tbody></table>`,
      { x: false },
    );
    expect(shown(host)).to.equal('none');
    host.x = true;
    expect([shown(host), find(host, 'table').rows.length]).to.eql(['row', 1]);
  });

  it('binds its contents to the host, which can remove them from their own handler', async () => {
    const errors = captureErrors();
    const host = mountTemplate(
      '<template is="dom-if" if="[[draft]]"><input value="{{draft.text}}" on-keydown.x="close" on-blur="close"></template>',
      {
        draft: { text: '' },
        close() {
          this.draft = null;
        },
      },
    );
    const { draft } = host;
    await click(find(host, 'input'));
    await type('ax');
    expect([draft.text, find(host, 'input'), errors]).to.eql(['a', null, []]);
  });

  it('has its contents there for the host’s observer', () => {
    const seen = [];
    const host = mountTemplate(either, {
      x: true,
      observerX() {
        seen.push(shown(this));
      },
    });
    host.x = false;
    expect(seen).to.eql(['yes', 'no']);
  });

  it('keeps its nodes when the host moves, and catches up after time away', async () => {
    const store = reactive({ on: true });
    const host = mountTemplate(either.replace('[[x]]', '[[store.on]]'), { store });
    const node = find(host, 'b');
    expect(find(mount(host), 'b')).to.equal(node);
    host.remove();
    await nextTask();
    store.on = false;
    expect(shown(mount(host))).to.equal('no');
  });

  it('works in a plain page', () => {
    const paragraph = mount(
      '<p><dom-if if><template>yes</template><template else>no</template></dom-if></p>',
    );
    expect(paragraph.textContent).to.equal('yes');
    paragraph.lastChild.removeAttribute('if');
    expect(paragraph.textContent).to.equal('no');
    paragraph.lastChild.if = true;
    expect(paragraph.textContent).to.equal('yes');
  });

  it('reports a missing template, and has define check both branches', async () => {
    const errors = captureErrors();
    mountTemplate('<dom-if if="[[x]]"><b>forgot</b></dom-if>', { x: true });
    await nextTask();
    expectMentions(errors[0], 'dom-if', 'template');
    expect(() => mountTemplate(either.replace('no', '[[missing]]'), { x: true })).to.throw('missing');
  });

  itCollects('lets go of a branch that has left', async () => {
    const host = mountTemplate(either.replace('yes', '[[store.n]]'), { x: true, store: reactive({ n: 1 }) });
    const reference = new WeakRef(find(host, 'b'));
    host.x = false;
    await expectCollected([reference]);
  });
});

describe('a dom-if branch on its way out', () => {
  const store = reactive({ user: null });
  class UserName extends GolymerElement {
    static template = '[[name]]';
    get name() {
      return store.user.name;
    }
  }
  const tag = defineTag(UserName);
  const contents = {
    'a binding': '[[nameOf(store.user)]]',
    'a nested condition':
      '<template is="dom-if" if="[[nameOf(store.user)]]">[[nameOf(store.user)]]</template>',
    'a list': '<template is="dom-repeat" items="[[nameOf(store.user)]]">[[nameOf(store.user)]]</template>',
    'a switch':
      '<dom-switch expr="[[nameOf(store.user)]]"><template default>[[nameOf(store.user)]]</template></dom-switch>',
    'an element that reads the same store': `<${tag}></${tag}>`,
  };
  for (const [name, content] of Object.entries(contents)) {
    it(`never evaluates ${name} again`, async () => {
      const errors = captureErrors();
      store.user = { name: 'Ada' };
      const host = mountTemplate(`<template is="dom-if" if="[[store.user]]"><p>${content}</p></template>`, {
        store,
        nameOf: (user) => user.name,
      });
      const renameAndLeave = () => {
        store.user.name = 'Bo';
        store.user = null;
      };
      const changes = [
        () => (store.user = null),
        renameAndLeave,
        () => batch(renameAndLeave),
        async () => {
          host.remove();
          await nextTask();
          store.user = null;
          mount(host);
        },
      ];
      for (const change of changes) {
        store.user = { name: 'Ada' };
        await change();
        await nextTask();
        expect([find(host, 'p'), errors.map(String)], String(change)).to.eql([null, []]);
      }
    });
  }
});
