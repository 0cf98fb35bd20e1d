import { expect } from 'chai';
import 'golymer/elements/md-nav-item.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, mountTemplate, until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { box, captureWarnings, catchLinks, isShown, part, withMedia } from '../support/shell.js';

describe('md-nav-item', () => {
  it('is a real link, for mouse, keyboard and click()', async () => {
    const followed = catchLinks();
    const item = mount('<md-nav-item href="#mail" icon="mail">Mail</md-nav-item>');
    await click(item);
    item.focus();
    expect(focused().localName).to.equal('a');
    await press('Enter');
    item.click();
    expect(followed).to.eql(['#mail', '#mail', '#mail']);
    await expectAccessible(item);
  });

  it('is a button without href', async () => {
    const item = mount('<md-nav-item label="Mail"></md-nav-item>');
    let clicks = 0;
    item.addEventListener('click', () => clicks++);
    item.focus();
    await press('Enter', 'Space');
    expect(clicks).to.equal(2);
    expect(part(item, 'link').getAttribute('role')).to.equal('button');
    await expectAccessible(item);
  });

  it('does nothing while disabled', async () => {
    const followed = catchLinks();
    const item = mount('<md-nav-item href="#mail" disabled>Mail</md-nav-item>');
    let clicks = 0;
    item.addEventListener('click', () => clicks++);
    await click(item);
    item.click();
    expect([clicks, followed, focused().localName]).to.eql([0, [], 'body']);
    await expectAccessible(item);
  });

  it('never links to a script', () => {
    const item = mount('<md-nav-item href="#mail">Mail</md-nav-item>');
    captureWarnings();
    item.href = 'javascript:void 0';
    expect(part(item, 'link').href).not.to.include('javascript');
  });

  it('is current for active or aria-current', () => {
    const item = mount('<md-nav-item href="#mail" active>Mail</md-nav-item>');
    const current = () => part(item, 'link').getAttribute('aria-current');
    expect(current()).to.equal('page');
    item.active = false;
    expect(current()).to.equal(null);
    item.setAttribute('aria-current', 'location');
    expect(current()).to.equal('location');
    item.setAttribute('aria-current', 'false');
    expect(current()).to.equal(null);
  });

  it('shows a bound badge as a count, a dot or nothing', () => {
    const host = mountTemplate('<md-nav-item id="item" href="#mail" badge="[[unread]]">Mail</md-nav-item>', {
      unread: null,
    });
    const count = host.$.item.shadowRoot.querySelector('.count');
    for (const [value, text] of [
      [3, '3'],
      [0, null],
      [1000, '999+'],
      ['', null],
      [true, ''],
      [false, null],
      ['Beta', 'Beta'],
      [null, null],
    ]) {
      host.unread = value;
      expect(isShown(count) ? count.textContent : null, String(value)).to.equal(text);
    }
  });

  it('gives a screen reader words for the badge', () => {
    const item = mount('<md-nav-item href="#mail" badge>Mail</md-nav-item>');
    const spoken = item.shadowRoot.querySelector('.spoken');
    expect(spoken.textContent).to.equal('New');
    item.badgeLabel = '3 unread';
    expect(spoken.textContent).to.equal('3 unread');
  });

  it('is a 56px row that mirrors right-to-left and cuts a long label short', () => {
    const item = mount(
      `<md-nav-item dir="rtl" href="#mail" icon="mail" style="width: 200px">${'long '.repeat(20)}</md-nav-item>`,
    );
    expect(box(item).height).to.equal(56);
    expect(box(item).right - box(part(item, 'icon')).right).to.equal(16);
    expect(box(part(item, 'label')).left).to.be.at.least(box(item).left);
  });

  it('outlines the indicator in forced colours, and holds still for reduced motion', async function () {
    const item = mount('<md-nav-item href="#mail" active>Mail</md-nav-item>');
    const style = getComputedStyle(part(item, 'indicator'), '::before');
    await withMedia(this, { forcedColors: 'active', reducedMotion: 'reduce' }, async () => {
      await until(() => style.borderTopWidth === '2px');
      expect(style.transitionDuration).to.equal('0s');
    });
  });
});
