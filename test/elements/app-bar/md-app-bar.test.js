import { expect } from 'chai';
import 'golymer/elements/md-app-bar.js';
import { expectAccessible } from '../../support/accessibility.js';
import { afterTest, mount, mountTemplate, until } from '../../support/fixture.js';
import { box, captureWarnings, part } from '../support/shell.js';

const buttons =
  '<button slot="nav-icon">Menu</button><button slot="icons">Find</button><button slot="icons">More</button>';
const content = '<div style="height: 3000px"></div>';
const mountBar = (attributes) =>
  mount(`<md-app-bar ${attributes} style="width: 440px">${buttons}</md-app-bar>`);
const centre = (element) => box(element).left + box(element).width / 2;

describe('md-app-bar', () => {
  for (const [variant, height] of Object.entries({ small: 64, centered: 64, medium: 112, large: 152 })) {
    it(`is ${height}px high when ${variant}`, async () => {
      const bar = mountBar(`title="Inbox" variant="${variant}"`);
      expect(box(bar).height).to.equal(height);
      await expectAccessible(bar);
    });
  }

  it('shows its title as text, and not as a tooltip', () => {
    const bar = mountBar('title="Inbox"');
    bar.title = '<b>Sent</b>';
    expect(part(bar, 'title').textContent.trim()).to.equal('<b>Sent</b>');
    // The tooltip is the nearest title attribute, and this one covers the bar.
    expect(part(bar, 'container').getAttribute('title')).to.equal('');
    expect(box(part(bar, 'container')).toJSON()).to.eql(box(bar).toJSON());
  });

  it('centres the title on the bar, in each spelling', () => {
    for (const variant of ['centered', 'centred', 'center-aligned']) {
      const bar = mountBar(`title="Inbox" variant="${variant}"`);
      expect(centre(part(bar, 'title'))).to.be.closeTo(centre(bar), 1);
    }
  });

  it('cuts a long title short of the buttons', () => {
    for (const variant of ['small', 'centered']) {
      const bar = mountBar(`title="${'Long '.repeat(40)}" variant="${variant}"`);
      expect(box(part(bar, 'title')).right).to.be.at.most(box(bar.children[1]).left);
      expect(box(bar.children[2]).right).to.be.at.most(box(bar).right);
    }
  });

  it('mirrors right-to-left', () => {
    const bar = mountBar('title="Inbox" dir="rtl"');
    expect(box(bar).right - box(bar.children[0]).right).to.equal(8);
  });

  it('warns of an unknown variant', () => {
    const warnings = captureWarnings();
    mountBar('variant="huge"');
    expect(warnings.at(-1)).to.include('<md-app-bar>').and.include('"huge"').and.include('large');
  });

  it('sticks and changes colour as the document scrolls', async () => {
    const bar = mount(`<md-app-bar title="Inbox"></md-app-bar>${content}`);
    afterTest(() => scrollTo(0, 0));
    expect(getComputedStyle(bar).backgroundColor).to.equal('rgb(254, 247, 255)');
    scrollTo(0, 500);
    await until(() => getComputedStyle(bar).backgroundColor === 'rgb(243, 237, 247)');
    expect([bar.scrolled, box(bar).top]).to.eql([true, 0]);
    scrollTo(0, 0);
    await until(() => !bar.scrolled);
  });

  it('follows a scroller that it is slotted into later', async () => {
    const host = mountTemplate(
      '<div id="scroller" style="height: 200px; overflow: auto"><slot name="page"></slot></div>',
    );
    host.innerHTML = `<div><md-app-bar title="Inbox"></md-app-bar>${content}</div>`;
    host.firstChild.slot = 'page';
    host.$.scroller.scrollTop = 100;
    await until(() => host.querySelector('md-app-bar').scrolled);
    host.$.scroller.scrollTop = 0;
    await until(() => !host.querySelector('md-app-bar').scrolled);
  });

  it('follows the element that scroll-target names', async () => {
    const bar = mount(
      `<md-app-bar scroll-target="pane"></md-app-bar><div id="pane" style="height: 100px; overflow: auto">${content}</div>`,
    );
    bar.nextElementSibling.scrollTop = 50;
    await until(() => bar.scrolled);
  });

  it('collapses when large, without moving the content', async () => {
    const scroller = mount(
      `<div style="height: 300px; overflow: auto"><md-app-bar title="Inbox" variant="large">${buttons}</md-app-bar>${content}</div>`,
    );
    const bar = scroller.firstChild;
    const { scrollHeight } = scroller;
    expect(getComputedStyle(part(bar, 'title')).opacity).to.equal('0');
    scroller.scrollTop = 400;
    await until(() => getComputedStyle(part(bar, 'title')).opacity === '1');
    expect(box(bar).bottom - box(scroller).top).to.equal(64);
    expect(box(part(bar, 'row')).top).to.equal(box(scroller).top);
    expect(scroller).to.include({ scrollHeight, scrollTop: 400 });
  });
});
