import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-app-bar.js';
import 'golymer/elements/md-layout.js';
import { expectAccessible } from '../../support/accessibility.js';
import { afterTest, mount, mountTemplate, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import {
  box,
  captureWarnings,
  catchLinks,
  destinations,
  isShown,
  part,
  setWindowWidth,
} from '../support/shell.js';

const nextFrame = () => new Promise(requestAnimationFrame);

async function mountLayout(attributes = '') {
  const layout = mount(`<md-layout ${attributes}>
    <md-app-bar title="Mail"><button slot="icons">Find</button></md-app-bar>${destinations}
    <div style="height: 1500px"></div><h2 id="middle">Middle</h2><div style="height: 1500px"></div>
  </md-layout>`);
  afterTest(() => scrollTo(0, 0));
  await until(() => isShown(layout.querySelector('md-nav-item')) && part(layout, 'navigation'));
  return layout;
}

describe('md-layout', () => {
  const { innerWidth } = window;
  after(() => setWindowWidth(innerWidth));

  it('shows the same destinations as a bar, rail or drawer by window width, and keeps the focus', async () => {
    const layout = await mountLayout();
    const item = layout.querySelector('md-nav-item');
    item.focus();
    for (const [width, mode] of [
      [599, 'bar'],
      [600, 'rail'],
      [1200, 'drawer'],
      [1199, 'rail'],
    ]) {
      await setWindowWidth(width);
      await until(() => layout.getAttribute('mode') === mode);
      const containers = layout.shadowRoot.querySelectorAll('md-nav-bar, md-nav-rail, md-nav-drawer');
      expect([...containers].map((container) => container.localName)).to.eql([`md-nav-${mode}`]);
      expect([isShown(item), document.activeElement === item]).to.eql([true, true]);
    }
  });

  it('takes other breakpoints, and warns of an unknown form', async () => {
    const warnings = captureWarnings();
    const layout = await mountLayout('rail-from="5000" drawer-from="6000"');
    expect(layout.mode).to.equal('bar');
    layout.drawerFrom = 100;
    expect(layout.mode).to.equal('drawer');
    layout.navigation = 'tabs';
    expect(warnings.at(-1)).to.include('navigation="tabs"');
  });

  for (const mode of ['bar', 'rail', 'drawer']) {
    it(`keeps the app bar and the ${mode} in view while the document scrolls`, async () => {
      const followed = catchLinks();
      const layout = await mountLayout(`navigation="${mode}"`);
      await expectAccessible(layout);
      scrollTo(0, 800);
      await until(() => layout.querySelector('md-app-bar').scrolled);
      expect(box(layout.querySelector('md-app-bar')).top).to.equal(0);
      expect(box(part(layout, 'navigation')).bottom).to.be.closeTo(innerHeight, 1);
      await click(layout.querySelector('md-nav-item'));
      expect(followed).to.eql(['#home']);
    });
  }

  it('puts the rail on the right in a right-to-left page', async () => {
    const layout = await mountLayout('navigation="rail" dir="rtl"');
    expect(box(part(layout, 'navigation')).right).to.equal(box(layout).right);
  });

  it('scrolls a target clear of the bars from the start, and leaves no trace', async () => {
    const layout = await mountLayout('navigation="bar"');
    const heading = layout.querySelector('h2');
    heading.scrollIntoView();
    expect(box(heading).top).to.be.closeTo(64, 1);
    heading.scrollIntoView(false);
    expect(box(heading).bottom).to.be.closeTo(innerHeight - 80, 1);
    layout.remove();
    expect(getComputedStyle(document.documentElement).scrollPaddingTop).to.equal('auto');
  });

  it('does not scroll when the focus moves into a bar', async () => {
    const layout = await mountLayout('navigation="bar"');
    scrollTo(0, 800);
    await nextFrame();
    layout.querySelector('button').focus();
    await press('Tab', 'Tab', 'ArrowRight', 'Home', 'Shift+Tab');
    await nextFrame();
    await nextFrame();
    expect([focused().localName, scrollY]).to.eql(['button', 800]);
  });

  it('does not scroll while the user types in the app bar', async () => {
    const layout = await mountLayout();
    const input = layout.querySelector('md-app-bar').appendChild(document.createElement('input'));
    scrollTo(0, 800);
    await until(() => layout.querySelector('md-app-bar').scrolled);
    input.focus();
    await nextFrame();
    await type('coast');
    expect([input.value, scrollY]).to.eql(['coast', 800]);
    input.blur();
    await until(() => getComputedStyle(document.documentElement).scrollPaddingTop === '64px');
  });

  it('takes destinations from dom-repeat, and shows no navigation without any', async () => {
    const host = mountTemplate(
      `<md-layout id="layout" navigation="rail">
        <template is="dom-repeat" items="[[pages]]"><md-nav-item href="#[[item]]" label="[[item]]"></md-nav-item></template>
      </md-layout>`,
      { pages: [] },
    );
    const { layout } = host.$;
    expect(part(layout, 'navigation')?.localName).to.equal(undefined);
    host.pages.push('one', 'two');
    await until(() => part(layout, 'navigation'));
    expect([...layout.querySelectorAll('md-nav-item')].map((item) => box(item).width)).to.eql([80, 80]);
    host.pages = [];
    await until(() => !part(layout, 'navigation'));
  });

  it('is the main landmark unless the content brings its own', async () => {
    const layout = await mountLayout();
    expect(part(layout, 'content').getAttribute('role')).to.equal('main');
    layout.append(document.createElement('main'));
    await until(() => !part(layout, 'content').hasAttribute('role'));
  });
});
