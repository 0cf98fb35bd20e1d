import { expect } from 'chai';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-switch.js';
import 'golymer/elements/md-dialog.js';
import 'golymer/elements/md-outlined-select.js';
import 'golymer/elements/md-sub-menu.js';
import { until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { centreOf, clickScrim, drag, hidingPlaces, isModal, scrimPoint, still } from '../support/overlays.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';

const menuWith = (attributes) => `
  <div style="position: relative">
    <button id="edit">Edit</button>
    <md-menu id="menu" anchor="edit" open="{{open}}" ${attributes}>
      <md-menu-item id="cut">Cut</md-menu-item>
      <md-sub-menu>
        <md-menu-item id="share" slot="item">Share</md-menu-item>
        <md-menu id="submenu" slot="menu"><md-menu-item id="email">Email</md-menu-item></md-menu>
      </md-sub-menu>
    </md-menu>
  </div>`;

const inDialog = (content) =>
  `<md-dialog id="dialog" quick open aria-label="Form"><div slot="content">${content}</div></md-dialog>`;

const isOnTop = (item) => item.getRootNode().elementFromPoint(...centreOf(item)) === item;

describe('a submenu', () => {
  for (const attributes of ['positioning="popover" has-overflow', 'positioning="fixed"', '']) {
    it(`shows beside its parent with "${attributes}"`, async () => {
      const host = await mountRendered(menuWith(`quick ${attributes}`), { open: true });
      const { cut, share, email } = host.$;
      await click(share);
      await until(() => focused() === email.shadowRoot.querySelector('li'));
      expect([cut, share, email].map(isOnTop)).to.eql([true, true, true]);
      await click(email);
      await until(() => !host.open);
    });
  }

  it('takes one Escape, its parent the next, and their dialog the third', async () => {
    const host = await mountRendered(inDialog(menuWith('quick positioning="popover"')), { open: false });
    const { menu, submenu, dialog } = host.$;
    host.open = true;
    await rendered();
    await press('ArrowDown', 'ArrowRight');
    await until(() => submenu.open);
    for (const expected of [
      [false, true, true],
      [false, false, true],
      [false, false, false],
    ]) {
      await press('Escape');
      await rendered();
      expect([submenu.open, menu.open, dialog.open]).to.eql(expected);
    }
  });
});

describe('a menu in a dialog', () => {
  it('takes Escape while it is still opening, and leaves the focus on its anchor', async () => {
    const host = await mountRendered(inDialog(menuWith('positioning="popover"')), { open: false });
    host.open = true;
    await rendered();
    await press('Escape');
    await still();
    expect([host.open, isModal(host.$.dialog), focused()]).to.eql([false, true, host.$.edit]);
  });

  it('opens under its anchor', async () => {
    const host = await mountRendered(inDialog(menuWith('quick positioning="popover"')), { open: false });
    host.open = true;
    await rendered();
    const [menu, anchor] = [host.$.menu, host.$.edit].map((element) => element.getBoundingClientRect());
    expect(menu.left).to.be.closeTo(anchor.left, 1);
    expect(menu.top).to.be.closeTo(anchor.bottom, 1);
  });

  it('stays for a drag from an item to the scrim', async () => {
    const host = await mountRendered(inDialog(menuWith('quick positioning="popover"')), { open: false });
    host.open = true;
    await rendered();
    await drag(centreOf(host.$.cut), scrimPoint);
    await rendered();
    expect([host.open, isModal(host.$.dialog)]).to.eql([true, true]);
  });

  it('takes a click on the scrim, as the list of a select does', async () => {
    const select = `<md-outlined-select id="select" quick><md-select-option>One</md-select-option></md-outlined-select>`;
    const host = await mountRendered(inDialog(menuWith('quick') + select), { open: false });
    for (const popup of [host.$.menu, host.$.select]) {
      popup.open = true;
      await rendered();
      await clickScrim();
      await until(() => !popup.open);
      await rendered();
      expect(isModal(host.$.dialog)).to.equal(true);
    }
  });
});

describe('a menu that cannot be seen', () => {
  for (const [name, around] of Object.entries(hidingPlaces)) {
    it(`closes when ${name} hides it`, async () => {
      const markup = around(menuWith('quick positioning="popover" default-focus="none"'));
      const host = await mountRendered(markup, { shown: true, open: true });
      const menu = deepQuery(host, 'md-menu');
      host.shown = false;
      await until(() => !menu.open);
    });
  }

  it('leaves the focus where the user has put it since the menu was removed', async () => {
    const host = await mountRendered(
      `<input id="first"><input id="next">${menuWith('quick stay-open-on-focusout')}`,
      { open: false },
    );
    const { first, next, menu, cut } = host.$;
    first.focus();
    host.open = true;
    await until(() => cut.shadowRoot.activeElement);
    menu.remove();
    next.focus();
    await until(() => !menu.open);
    await rendered();
    expect(focused().id).to.equal('next');
  });

  it('goes with its anchor', async () => {
    const host = await mountRendered(menuWith('quick positioning="popover"'), { open: true });
    host.$.edit.remove();
    await until(() => !host.open && !host.$.menu.getClientRects().length);
  });
});
