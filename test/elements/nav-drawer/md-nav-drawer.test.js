import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-nav-drawer.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, mountTemplate, nextTask, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { box, catchLinks, destinations, isShown, part, withMedia } from '../support/shell.js';

const isModal = (drawer) => drawer.shadowRoot.querySelector('dialog').matches(':modal');
const focusedLabel = () => focused().getRootNode().host?.textContent;

async function openDrawer(children = destinations) {
  const host = mountTemplate(
    `<button id="opener" on-click="open">Menu</button>
    <md-nav-drawer id="drawer" visible="{{menuOpen}}" headline="Mail">${children}</md-nav-drawer>`,
    {
      menuOpen: false,
      open() {
        this.menuOpen = true;
      },
    },
  );
  const { opener, drawer } = host.$;
  opener.focus();
  await press('Enter');
  await until(() => isModal(drawer) && box(part(drawer, 'sheet')).left === 0);
  return { host, opener, drawer };
}

describe('md-nav-drawer', () => {
  it('starts closed, taking no room', () => {
    const drawer = mount(`<md-nav-drawer>${destinations}</md-nav-drawer>`);
    expect(isShown(drawer.children[0])).to.equal(false);
    expect(box(drawer.parentElement).height).to.equal(0);
  });

  it('opens on the active destination and holds the focus', async () => {
    const { drawer, opener } = await openDrawer();
    const labels = [focusedLabel()];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'ArrowUp']) {
      await press(key);
      labels.push(focusedLabel());
    }
    expect(labels).to.eql(['Mail', 'Help', 'Home', 'Help', 'Mail']);
    opener.focus();
    expect(focused().id).not.to.equal('opener');
    expect(box(part(drawer, 'sheet')).width).to.equal(360);
    await expectAccessible(drawer);
  });

  it('holds the focus with nothing in it to focus', async () => {
    const { drawer } = await openDrawer('<p>Nothing here</p>');
    await press('Tab', 'Shift+Tab');
    expect(drawer.shadowRoot.contains(focused())).to.equal(true);
  });

  for (const [cause, close] of Object.entries({
    Escape: () => press('Escape'),
    'a click on the scrim': () => sendMouse({ type: 'click', position: [420, 100] }),
    'a chosen destination': ({ drawer }) => click(drawer.children[0]),
    'the model': ({ host }) => (host.menuOpen = false),
  })) {
    it(`closes for ${cause}, tells the model and returns the focus`, async () => {
      const followed = catchLinks();
      const context = await openDrawer();
      await close(context);
      await until(() => !isShown(context.drawer.children[0]));
      expect(context.host.menuOpen).to.equal(false);
      expect(focused().id).to.equal('opener');
      expect(followed).to.eql(cause === 'a chosen destination' ? ['#home'] : []);
    });
  }

  it('stays open for a click on its own surface or a disabled item', async () => {
    const { drawer } = await openDrawer();
    await click(part(drawer, 'headline'));
    await click(drawer.children[2]);
    expect(drawer.visible).to.equal(true);
  });

  it('stays open after a drag from its surface to the scrim', async () => {
    const { drawer } = await openDrawer();
    await sendMouse({ type: 'move', position: [100, 30] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [420, 100] });
    await sendMouse({ type: 'up' });
    expect(drawer.visible).to.equal(true);
  });

  it('frees the page, and tells the model, when it is hidden while open', async () => {
    const { host, drawer } = await openDrawer();
    host.style.display = 'none';
    await until(() => !host.menuOpen && !isModal(drawer));
  });

  it('stays open when it is closed and opened at once, or moved', async () => {
    const drawer = mount(`<md-nav-drawer visible>${destinations}</md-nav-drawer>`);
    await until(() => focusedLabel() === 'Mail');
    const closes = [];
    drawer.shadowRoot.querySelector('dialog').addEventListener('close', (event) => closes.push(event));
    drawer.close();
    drawer.show();
    mount('<div></div>').append(drawer);
    await until(() => closes.length);
    await nextTask();
    expect([drawer.visible, isModal(drawer)]).to.eql([true, true]);
  });

  it('comes from the right in a right-to-left page', async () => {
    const drawer = mount(`<md-nav-drawer dir="rtl" visible>${destinations}</md-nav-drawer>`);
    await until(() => box(part(drawer, 'sheet')).right === box(part(drawer, 'scrim')).right);
    expect(box(part(drawer, 'sheet')).width).to.equal(360);
  });

  it('sits beside the content when standard, and leaves the focus alone', async () => {
    const page = mount(`<div style="display: flex">
      <md-nav-drawer variant="standard" visible>${destinations}</md-nav-drawer><button>Next</button></div>`);
    const [drawer, button] = page.children;
    const offset = () => Math.round(box(button).left - box(page).left);
    expect(offset()).to.equal(360);
    await expectAccessible(page);
    drawer.lastElementChild.focus();
    await press('Escape', 'Tab');
    expect([drawer.visible, focused().textContent]).to.eql([true, 'Next']);
    drawer.visible = false;
    await until(() => offset() === 0 && !isShown(drawer.children[0]));
  });

  it('changes its kind while open', async () => {
    const { drawer } = await openDrawer();
    const closed = new Promise((resolve) =>
      drawer.shadowRoot.querySelector('dialog').addEventListener('close', resolve),
    );
    drawer.variant = 'standard';
    await closed;
    expect([drawer.visible, isModal(drawer), isShown(drawer.children[0])]).to.eql([true, false, true]);
    drawer.variant = 'modal';
    expect(isModal(drawer)).to.equal(true);
  });

  it('does not slide for reduced motion', async function () {
    await withMedia(this, { reducedMotion: 'reduce' }, () => {
      const drawer = mount(`<md-nav-drawer visible>${destinations}</md-nav-drawer>`);
      expect(box(part(drawer, 'sheet')).left).to.equal(0);
    });
  });
});
