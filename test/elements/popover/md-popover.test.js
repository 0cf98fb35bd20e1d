import { expect } from 'chai';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-switch.js';
import 'golymer/elements/md-button.js';
import { showConfirm } from 'golymer/elements/md-dialog.js';
import 'golymer/elements/md-outlined-select.js';
import 'golymer/elements/md-popover.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { clickScrim, hidingPlaces, isModal, nativeOf } from '../support/overlays.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';
import { box } from '../support/shell.js';

const markup = (content = '', handler = '') => `
  <p><md-button id="share" ${handler}>Share</md-button><input id="after" aria-label="After" style="margin-left: 300px"></p>
  <md-popover id="popover" for="share" open="{{open}}">
    <input id="link" aria-label="Link">${content}<form method="dialog"><button id="done">Done</button></form>
  </md-popover>`;

async function openPopover(content, around = (inner) => inner) {
  const host = await mountRendered(around(markup(content)), { open: false });
  await click(host.$.share);
  await until(() => nativeOf(host.$.popover).dataset.side);
  return { host, ...host.$, button: deepQuery(host.$.share, 'button') };
}

describe('md-popover', () => {
  it('opens under its anchor, takes the focus, and is named after it', async () => {
    const { host, popover, share, link, button } = await openPopover();
    const surface = nativeOf(popover);
    expect(box(surface).top).to.be.closeTo(box(share).bottom + 4, 1);
    expect([host.open, focused(), surface.ariaLabel]).to.eql([true, link, 'Share']);
    expect([button.ariaHasPopup, button.ariaExpanded]).to.eql(['dialog', 'true']);
    await expectAccessible(host);
  });

  for (const [name, close] of Object.entries({
    Escape: () => press('Escape'),
    'its anchor': ({ share }) => click(share),
    'its form': ({ done }) => click(done),
    'the model': ({ host }) => (host.open = false),
  })) {
    it(`closes by ${name}, with the focus on the anchor`, async () => {
      const parts = await openPopover();
      await close(parts);
      await rendered();
      const { host, button, link } = parts;
      expect([host.open, link.offsetWidth, focused(), button.ariaExpanded]).to.eql([
        false,
        0,
        button,
        'false',
      ]);
    });
  }

  it('closes for a click elsewhere, or a Tab past its end', async () => {
    const { host, after, button } = await openPopover();
    await click(after);
    expect([host.open, focused()]).to.eql([false, after]);
    host.open = true;
    await press('Shift+Tab');
    expect([host.open, focused()]).to.eql([true, button]);
    await press('Tab', 'Tab', 'Tab');
    expect([host.open, focused()]).to.eql([false, after]);
  });

  it('agrees with a handler that switches it too', async () => {
    const flip = function () {
      this.open = !this.open;
    };
    const host = await mountRendered(markup('', 'on-click="flip"'), { open: false, flip });
    for (const expected of [true, false]) {
      await click(host.$.share);
      expect(host.open).to.equal(expected);
    }
  });

  it('closes one level at a time, between a select and a dialog', async () => {
    const { host, select, dialog } = await openPopover(
      '<md-outlined-select id="select" quick><md-select-option>One</md-select-option></md-outlined-select>',
      (inner) => `<md-dialog id="dialog" quick open><div slot="content">${inner}</div></md-dialog>`,
    );
    await click(select);
    await until(() => select.open);
    await press('Escape');
    await rendered();
    expect([select.open, host.open]).to.eql([false, true]);
    await press('Escape');
    expect([host.open, isModal(dialog)]).to.eql([false, true]);
    host.open = true;
    await clickScrim();
    await rendered();
    expect([host.open, isModal(dialog)]).to.eql([false, true]);
  });

  it('stays under a dialog that it opens', async () => {
    const { host, link } = await openPopover();
    const answer = showConfirm({ text: 'Sure?' });
    const dialog = Object.assign(document.querySelector('md-dialog'), { quick: true });
    await until(() => dialog.open);
    await click(dialog.querySelector('[autofocus]'));
    await answer;
    expect([host.open, focused()]).to.eql([true, link]);
  });

  for (const [name, around] of Object.entries(hidingPlaces)) {
    it(`closes when ${name} hides it`, async () => {
      const host = await mountRendered(around(markup()), { shown: true, open: true });
      const popover = deepQuery(host, 'md-popover');
      host.shown = false;
      await until(() => !popover.open);
    });
  }

  it('takes its previous sibling for its anchor, and names an id that it cannot find', async () => {
    const errors = captureErrors();
    const host = await mountRendered('<button id="go">Go</button><md-popover id="popover">Text</md-popover>');
    const { go, popover } = host.$;
    await click(go);
    expect(focused()).to.equal(nativeOf(popover));
    popover.close();
    popover.for = 'og';
    popover.show();
    await rendered();
    expect([popover.open, go.ariaExpanded]).to.eql([false, null]);
    expect(errors[0].message).to.include('<md-popover>: for="og" names no element');
  });
});
