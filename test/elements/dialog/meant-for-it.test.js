import { expect } from 'chai';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-switch.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-dialog.js';
import { mount, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import {
  centreOf,
  clickScrim,
  drag,
  hidingPlaces,
  isModal,
  isPageBlocked,
  record,
  scrimPoint,
  still,
} from '../support/overlays.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';

const dialogWith = (name, content = '') => `
  <md-dialog id="${name}" quick open="{{${name}Open}}" aria-label="${name}">
    <div slot="content">
      <form method="dialog"><input id="${name}Field" value="Some text"><button id="${name}Delete" value="delete">Delete</button></form>
      ${content}
    </div>
  </md-dialog>`;

const mountOne = (content) =>
  mountRendered(`<button id="opener">Open</button>${dialogWith('outer', content)}`, { outerOpen: true });

describe('an md-dialog and its scrim', () => {
  it('closes on a click, and not on a drag from the content or to it', async () => {
    const host = await mountOne();
    const field = centreOf(host.$.outerField);
    await drag(field, scrimPoint);
    await drag(scrimPoint, field);
    await rendered();
    expect(host.outerOpen).to.equal(true);
    await clickScrim();
    await until(() => !host.outerOpen);
  });

  it('closes on a click after one that the content kept to itself', async () => {
    const host = await mountOne();
    host.$.outerField.addEventListener('click', (event) => event.stopPropagation());
    await click(host.$.outerField);
    expect(host.outerOpen).to.equal(true);
    await clickScrim();
    await until(() => !host.outerOpen);
  });
});

describe('an md-dialog that is opened again', () => {
  it('forgets the last return value', async () => {
    const host = await mountOne();
    const { outer } = host.$;
    for (const dismiss of [() => press('Escape'), clickScrim, () => outer.close()]) {
      await click(host.$.outerDelete);
      await until(() => !host.outerOpen);
      expect(outer.returnValue).to.equal('delete');
      await outer.show();
      await dismiss();
      await until(() => !host.outerOpen);
      expect(outer.returnValue).to.equal('');
      await outer.show();
    }
  });

  it('keeps a return value that was set for this opening', async () => {
    const { outer } = (await mountOne()).$;
    await outer.close('cancel');
    outer.returnValue = 'cancel';
    await outer.show();
    await outer.close();
    expect(outer.returnValue).to.equal('cancel');
  });

  it('opens when asked during its closing, or from its events, with no binding', async () => {
    const dialog = mount('<md-dialog aria-label="Note"><p slot="content">Text</p></md-dialog>');
    dialog.getOpenAnimation = () => ({});
    await dialog.show();
    const heard = record(dialog, 'open', 'opened', 'close', 'closed');
    dialog.close();
    await until(() => heard.length);
    dialog.close();
    await dialog.show();
    expect([heard, dialog.open, isModal(dialog)]).to.eql([['close', 'closed', 'open', 'opened'], true, true]);
    dialog.quick = true;
    for (const type of ['close', 'closed']) {
      dialog.addEventListener(type, () => (dialog.open = true), { once: true });
      await dialog.close();
      await still();
      expect([dialog.open, isModal(dialog)], type).to.eql([true, true]);
    }
  });
});

describe('nested md-dialogs', () => {
  const mountBoth = () =>
    mountRendered(dialogWith('outer', dialogWith('inner')), { outerOpen: true, innerOpen: true });

  for (const [name, dismiss] of Object.entries({
    Escape: () => press('Escape'),
    'a click on the scrim': clickScrim,
    "the inner one's form": (host) => click(host.$.innerDelete),
  })) {
    it(`closes only the top one by ${name}`, async () => {
      const host = await mountBoth();
      await until(() => isModal(host.$.inner));
      const heard = record(host.$.outer, 'cancel', 'close', 'closed');
      await dismiss(host);
      await until(() => !host.innerOpen);
      await rendered();
      expect([heard, isModal(host.$.outer), host.$.outer.returnValue]).to.eql([[], true, '']);
      await press('Escape');
      await until(() => !host.outerOpen);
    });
  }

  it('closes the inner one with the outer', async () => {
    const host = await mountBoth();
    await until(() => isModal(host.$.inner));
    host.outerOpen = false;
    await until(() => !host.innerOpen && !isPageBlocked());
  });

  it('takes Tab round, past a closed dialog and into a shadow root', async () => {
    const host = await mountRendered(dialogWith('outer', `<div id="part"></div>${dialogWith('inner')}`), {
      outerOpen: true,
      innerOpen: false,
    });
    host.$.part.attachShadow({ mode: 'open' }).innerHTML = '<input id="deep">';
    expect(focused().id).to.equal('outerField');
    await press('Shift+Tab');
    expect(focused().id).to.equal('deep');
    await press('Tab');
    expect(focused().id).to.equal('outerField');
  });

  it('leaves Escape to a native dialog or popover inside', async () => {
    const host = await mountOne('<dialog id="native"><input></dialog><div id="hint" popover>Hint</div>');
    await click(host.$.outerField);
    host.$.native.showModal();
    await press('Escape');
    await until(() => !host.$.native.open);
    await click(host.$.outerField);
    host.$.hint.showPopover();
    await press('Escape');
    await until(() => !host.$.hint.matches(':popover-open'));
    await rendered();
    expect(isModal(host.$.outer)).to.equal(true);
  });

  it('does not close a native dialog around it by its form', async () => {
    const host = await mountRendered(`<dialog id="native">${dialogWith('inner')}</dialog>`, {
      innerOpen: false,
    });
    host.$.native.showModal();
    await host.$.inner.show();
    await click(host.$.innerDelete);
    await until(() => !host.innerOpen);
    expect(host.$.native.open).to.equal(true);
  });
});

describe('what an md-dialog ignores', () => {
  it('stays open for as many Escapes as it refuses', async () => {
    const host = await mountOne();
    const heard = record(host.$.outer, 'cancel');
    host.$.outer.addEventListener('cancel', (event) => event.preventDefault());
    await press('Escape', 'Escape', 'Escape');
    expect([heard.length, isModal(host.$.outer)]).to.eql([3, true]);
  });

  it('leaves Escape to content that prevents its default', async () => {
    const host = await mountOne();
    host.$.outerField.addEventListener('keydown', (event) => event.preventDefault());
    await press('Escape');
    await rendered();
    expect(host.outerOpen).to.equal(true);
  });

  it("does not pass a file chooser's cancel off as its own", async () => {
    const host = await mountOne('<input id="file" type="file">');
    const heard = record(host.$.outer, 'cancel');
    host.$.file.dispatchEvent(new Event('cancel', { bubbles: true }));
    await rendered();
    expect([heard, host.outerOpen]).to.eql([[], true]);
  });
});

describe('an md-dialog that cannot be seen', () => {
  for (const [name, around] of Object.entries(hidingPlaces)) {
    it(`frees the page when ${name} hides it`, async () => {
      const host = await mountRendered(around(dialogWith('outer')), { shown: true, outerOpen: true });
      const dialog = deepQuery(host, 'md-dialog');
      await until(() => isModal(dialog));
      const heard = record(dialog, 'closed');
      host.shown = false;
      await until(() => !dialog.open && !isPageBlocked());
      expect(heard).to.eql(['closed']);
      if (name !== 'a dom-if') expect(host.outerOpen).to.equal(false);
      host.shown = host.outerOpen = true;
      await until(() => isPageBlocked());
    });
  }

  it('waits to open until its place is shown', async () => {
    const markup = hidingPlaces['a hidden ancestor'](dialogWith('outer'));
    const host = await mountRendered(markup, { shown: false, outerOpen: true });
    expect([host.outerOpen, isPageBlocked()]).to.eql([true, false]);
    host.shown = true;
    await until(() => isModal(host.$.outer));
  });

  it('stays modal when moved, and gives the focus back when removed', async () => {
    const host = await mountOne();
    const { outer, opener } = host.$;
    await outer.close();
    opener.focus();
    await outer.show();
    opener.before(outer);
    await rendered();
    expect([outer.open, isModal(outer)]).to.eql([true, true]);
    outer.remove();
    await rendered();
    expect([outer.open, host.outerOpen, focused()]).to.eql([false, false, opener]);
  });

  it('is closed in the model too when its page is taken out and put back', async () => {
    const host = await mountOne();
    const { parentNode } = host;
    host.remove();
    await rendered();
    parentNode.append(host);
    await rendered();
    expect([host.outerOpen, host.$.outer.open, isPageBlocked()]).to.eql([false, false, false]);
  });
});
