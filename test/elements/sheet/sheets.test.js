import { expect } from 'chai';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-switch.js';
import 'golymer/elements/md-bottom-sheet.js';
import 'golymer/elements/md-dialog.js';
import 'golymer/elements/md-side-sheet.js';
import { expectAccessible } from '../../support/accessibility.js';
import { until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import {
  centreOf,
  clickScrim,
  drag,
  hidingPlaces,
  isModal,
  isPageBlocked,
  nativeOf,
  scrimPoint,
  still,
} from '../support/overlays.js';
import { mountRendered, rendered } from '../support/rendering.js';
import { box, part } from '../support/shell.js';

/** With no time for its motion. */
const page = (tag, attributes, content = '') => `
  <div style="display: flex; height: 400px; --md-sys-motion-duration-medium4: 0s; --md-sys-motion-duration-short4: 0s">
    <main id="main" style="flex: 1"><input id="opener" aria-label="Opener"></main>
    <${tag} id="sheet" open="{{open}}" modal="[[modal]]" headline="Filters" ${attributes}>
      <input id="first" aria-label="First">${content}
      <form slot="actions" method="dialog"><button id="done">Done</button></form>
    </${tag}>
  </div>`;

async function openSheet(tag, modal, attributes = '', content = '') {
  const host = await mountRendered(page(tag, attributes, content), { open: false, modal });
  host.$.opener.focus();
  host.open = true;
  await still();
  return { host, ...host.$ };
}

for (const tag of ['md-side-sheet', 'md-bottom-sheet']) {
  describe(tag, () => {
    it('holds the focus when modal, and gives it back', async () => {
      const { host, sheet, first, done, opener } = await openSheet(tag, true);
      expect([isModal(sheet), focused()]).to.eql([true, first]);
      await expectAccessible(host);
      done.focus();
      await press('Tab');
      expect(sheet.shadowRoot.activeElement).to.equal(part(sheet, 'handle') ?? part(sheet, 'close'));
      await press('Shift+Tab');
      expect(focused()).to.equal(done);
      await press('Escape');
      expect([host.open, focused()]).to.eql([false, opener]);
    });

    it('closes by the scrim, its button and its form, but not by a drag from inside', async () => {
      const { host, sheet, first, done } = await openSheet(tag, true);
      await drag(centreOf(first), scrimPoint);
      expect(host.open).to.equal(true);
      for (const close of [clickScrim, () => click(part(sheet, 'close')), () => click(done)]) {
        host.open = true;
        await still();
        await close();
        expect([host.open, isPageBlocked()]).to.eql([false, false]);
      }
    });

    it('stays when cancel is refused', async () => {
      const { host, sheet } = await openSheet(tag, true);
      sheet.addEventListener('cancel', (event) => event.preventDefault());
      await press('Escape', 'Escape');
      expect([host.open, isModal(sheet)]).to.eql([true, true]);
    });

    it('leaves the page in use when standard, and takes Escape only from inside', async () => {
      const { host, first, opener } = await openSheet(tag, false);
      await expectAccessible(host);
      await press('Escape');
      expect([host.open, isPageBlocked(), focused()]).to.eql([true, false, opener]);
      await click(first);
      await press('Escape');
      expect([host.open, focused()]).to.eql([false, opener]);
      await until(() => !first.getClientRects().length);
    });

    it('changes kind while open, and keeps the focus', async () => {
      const { host, sheet, done } = await openSheet(tag, false);
      done.focus();
      for (const modal of [true, false, true]) {
        host.modal = modal;
        await still();
        expect([host.open, isModal(sheet), focused()]).to.eql([true, modal, done]);
      }
    });

    it('is left open by a dialog inside it', async () => {
      const dialog =
        '<md-dialog id="dialog" quick><form slot="content" method="dialog"><button>OK</button></form></md-dialog>';
      for (const modal of [false, true]) {
        const { host } = await openSheet(tag, modal, '', dialog);
        for (const key of ['Escape', 'Enter']) {
          await host.$.dialog.show();
          await press(key);
          await until(() => !host.$.dialog.open);
          expect(host.open).to.equal(true);
        }
        host.remove();
      }
    });

    it('frees the page when it is hidden', async () => {
      const markup = hidingPlaces['a dom-switch page'](page(tag, ''));
      const host = await mountRendered(markup, { shown: true, open: true, modal: true });
      expect(isPageBlocked()).to.equal(true);
      host.shown = false;
      await until(() => !host.open && !isPageBlocked());
    });

    it('can be scrolled by keyboard when its content has no control', async () => {
      const { host, sheet, first } = await openSheet(tag, true, '', '<p style="height: 2000px">Text</p>');
      first.remove();
      await until(() => part(sheet, 'content').getAttribute('tabindex') === '0');
      await expectAccessible(host);
    });

    it('takes its texts as text', async () => {
      const { sheet } = await openSheet(tag, false, `messages='{"close": "Zu"}'`);
      sheet.headline = '<i>x</i>';
      expect([part(sheet, 'headline').textContent.trim(), part(sheet, 'close').ariaLabel]).to.eql([
        '<i>x</i>',
        'Zu',
      ]);
    });
  });
}

describe('the place of md-side-sheet', () => {
  it('takes its width from the content beside it', async () => {
    const { host, main } = await openSheet('md-side-sheet', false);
    const narrow = main.offsetWidth;
    host.open = false;
    expect(main.offsetWidth - narrow).to.equal(360);
  });

  for (const [attributes, isLeft] of [
    ['', false],
    ['side="start"', true],
    ['dir="rtl"', true],
  ]) {
    it(`is on the ${isLeft ? 'left' : 'right'} with "${attributes}"`, async () => {
      const { sheet } = await openSheet('md-side-sheet', true, attributes);
      const { left, height } = box(nativeOf(sheet));
      expect([left, height]).to.eql([isLeft ? 0 : innerWidth - 360, innerHeight]);
    });
  }
});

describe('dragging md-bottom-sheet', () => {
  const tall = '<div style="height: 2000px"></div>';

  async function dragHandle(sheet, distance) {
    const [x, y] = centreOf(part(sheet, 'handle'));
    await drag([x, y], [x, y + Math.sign(distance) * 8], [x, y + distance]);
    await still();
  }

  it('expands, collapses and closes', async () => {
    const { host, sheet } = await openSheet('md-bottom-sheet', true, '', tall);
    const height = () => nativeOf(sheet).offsetHeight;
    const resting = height();
    await dragHandle(sheet, -150);
    expect(sheet.expanded).to.equal(true);
    await until(() => height() > innerHeight * 0.9);
    await still();
    const [x, y] = centreOf(part(sheet, 'handle'));
    await drag([x, y], [x, y + 70], [x, y + 71]);
    await still();
    expect([host.open, sheet.expanded]).to.eql([true, false]);
    await until(() => height() === resting);
    await still();
    await dragHandle(sheet, 150);
    expect(host.open).to.equal(false);
  });

  it('does the same by keyboard', async () => {
    const { host, sheet } = await openSheet('md-bottom-sheet', true, '', tall);
    const handle = part(sheet, 'handle');
    handle.focus();
    for (const [key, expanded] of [
      ['Enter', true],
      ['Space', false],
      ['ArrowUp', true],
      ['ArrowDown', false],
    ]) {
      await press(key);
      expect([host.open, handle.ariaExpanded], key).to.eql([true, `${expanded}`]);
    }
    await press('ArrowDown');
    expect(host.open).to.equal(false);
  });

  it('springs back from a drag that is refused', async () => {
    const { sheet } = await openSheet('md-bottom-sheet', true, '', tall);
    sheet.addEventListener('cancel', (event) => event.preventDefault());
    await dragHandle(sheet, 150);
    expect([sheet.expanded, box(nativeOf(sheet)).bottom]).to.eql([false, innerHeight]);
  });

  it('follows a finger on its content, unless that scrolls', async () => {
    const { host, sheet, first } = await openSheet('md-bottom-sheet', true, 'expanded', tall);
    const swipeDown = () => {
      for (const [type, clientY] of Object.entries({ touchstart: 100, touchmove: 590, touchend: 590 })) {
        const event = new Event(type, { bubbles: true, cancelable: true, composed: true });
        first.dispatchEvent(Object.assign(event, { touches: [{ clientX: 9, clientY }] }));
      }
    };
    part(sheet, 'content').scrollTop = 20;
    swipeDown();
    await rendered();
    expect(sheet.expanded).to.equal(true);
    part(sheet, 'content').scrollTop = 0;
    swipeDown();
    expect(host.open).to.equal(false);
  });
});
