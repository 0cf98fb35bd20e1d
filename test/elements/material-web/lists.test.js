import { expect } from 'chai';
import { GolymerElement, define } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-list.js';
import 'golymer/elements/md-menu.js';
import { until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { mountRendered, rendered } from '../support/rendering.js';

const focusedText = (parent) =>
  [...parent.children].find((item) => item.shadowRoot?.activeElement)?.textContent;

describe('md-list', () => {
  it('is one tab stop, with arrow keys, for late, moved and removed items', async () => {
    const host = await mountRendered(
      `<input id="before">
      <md-list id="list"><dom-repeat items="[[names]]"><template>
        <md-list-item type="button">[[item]]</md-list-item>
      </template></dom-repeat></md-list>
      <input id="after">`,
      { names: [] },
    );
    for (const names of [
      ['a', 'b', 'c'],
      ['x', 'c', 'a'],
    ]) {
      host.names = names;
      await rendered();
      host.$.before.focus();
      await press('Tab', 'Home', 'ArrowDown');
      expect(focusedText(host.$.list)).to.equal(names[1]);
      await press('Tab');
      expect(focused().id).to.equal('after');
    }
    host.$.before.focus();
    await press('Tab', 'End', 'ArrowDown');
    expect(focusedText(host.$.list)).to.equal('x');
  });

  it('gives late items their tab stop before any key is pressed', async () => {
    const host = await mountRendered(
      `<md-list id="list"><dom-repeat items="[[names]]"><template>
        <md-list-item type="button">[[item]]</md-list-item>
      </template></dom-repeat></md-list>`,
      { names: [] },
    );
    host.names = ['a', 'b'];
    await rendered();
    expect(host.$.list.items.map((item) => item.getAttribute('tabindex'))).to.eql(['0', '-1']);
  });

  it('takes delegate rows, whose item is data', async () => {
    define(
      class extends GolymerElement {
        static template = '[[item.name]]';
        item = {};
      },
      'list-row',
    );
    const host = await mountRendered(
      '<md-list id="list"><dom-repeat items="[[rows]]" delegate="list-row"></dom-repeat></md-list>',
      { rows: [{ name: 'a' }] },
    );
    expect(host.$.list.items).to.eql([]);
  });
});

for (const quick of ['', 'quick']) {
  describe(`md-menu ${quick}`, () => {
    async function mountMenu(members) {
      const host = await mountRendered(
        `<button id="anchor" on-click="toggle">Menu</button>
        <p id="outside" style="margin-left: 300px">Outside</p>
        <md-menu id="menu" anchor="anchor" positioning="popover" open="{{open}}" ${quick}>
          <dom-repeat items="[[names]]"><template>
            <md-menu-item on-close-menu="pick(item)">[[item]]</md-menu-item>
          </template></dom-repeat>
        </md-menu>`,
        {
          open: false,
          names: ['a', 'b'],
          picked: '',
          toggle() {
            this.open = !this.open;
          },
          pick(name) {
            this.picked = name;
          },
          ...members,
        },
      );
      const { menu } = host.$;
      const isShown = () => menu.getBoundingClientRect().height > 0;
      const isStill = () => !menu.shadowRoot.querySelector('.animating');
      async function open() {
        await click(host.$.anchor);
        await until(() => focusedText(menu));
      }
      return { host, menu, open, isShown, isStill };
    }

    it('binds open, and walks late and moved items', async () => {
      const { host, menu, open, isShown } = await mountMenu({ names: [] });
      host.names = ['a', 'b'];
      await rendered();
      host.names = ['b', 'c', 'a'];
      await open();
      expect(focusedText(menu)).to.equal('b');
      await press('ArrowUp', 'ArrowUp', 'Space');
      expect([host.picked, host.open]).to.eql(['c', false]);
      await until(() => !isShown());
    });

    it('tells the model of Escape, a click outside and show()', async () => {
      const { host, menu, open, isShown } = await mountMenu();
      for (const dismiss of [() => press('Escape'), () => click(host.$.outside)]) {
        await open();
        await dismiss();
        expect(host.open).to.be.false;
        await until(() => !isShown());
      }
      menu.show();
      await until(() => host.open);
    });

    it('stays open when an observer refuses', async () => {
      const { host, menu, open, isShown, isStill } = await mountMenu({
        observerOpen(wasOpen) {
          if (wasOpen) this.open = true;
        },
      });
      await open();
      await press('Escape');
      await until(async () => (await rendered(), isStill() && isShown()));
      expect([host.open, menu.open, isShown()]).to.eql([true, true, true]);
    });
  });
}
