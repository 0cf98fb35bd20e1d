import { expect } from 'chai';
import 'golymer/elements/md-nav-bar.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, until } from '../../support/fixture.js';
import { press } from '../../support/user.js';
import { box, destinations, isShown, part } from '../support/shell.js';

const mountBar = (attributes = '', children = destinations) =>
  mount(`<md-nav-bar ${attributes} style="width: 400px">${children}</md-nav-bar>`);

async function visit(...keys) {
  const labels = [];
  for (const key of keys) {
    await press(key);
    labels.push(document.activeElement.textContent);
  }
  return labels;
}

describe('md-nav-bar', () => {
  it("has Material's measurements, with the badge on the icon", () => {
    const bar = mountBar();
    const item = bar.children[1];
    expect(box(bar).height).to.equal(80);
    expect(box(item)).to.include({ width: 100, height: 80 });
    expect(box(part(item, 'indicator'))).to.include({ width: 64, height: 32, top: box(bar).top + 12 });
    expect(box(part(item, 'label')).top).to.equal(box(bar).top + 48);
    expect(isShown(item.shadowRoot.querySelector('md-badge'))).to.equal(true);
  });

  it('is a landmark named by label or aria-label', async () => {
    const bar = mountBar('aria-label="Sections"');
    expect(part(bar, 'container').getAttribute('aria-label')).to.equal('Sections');
    await expectAccessible(bar);
    bar.label = 'Main';
    expect(part(bar, 'container').getAttribute('aria-label')).to.equal('Main');
  });

  it('moves the focus by Tab, arrows, Home and End, past a disabled item', async () => {
    mountBar().children[0].focus();
    expect(await visit('Tab', 'Tab', 'ArrowRight', 'ArrowLeft', 'ArrowLeft', 'Home', 'End')).to.eql([
      'Mail',
      'Help',
      'Home',
      'Help',
      'Mail',
      'Home',
      'Help',
    ]);
  });

  it('swaps the arrows right-to-left', async () => {
    mountBar('dir="rtl"').children[0].focus();
    expect(await visit('ArrowLeft', 'ArrowRight')).to.eql(['Mail', 'Home']);
  });

  it('scrolls destinations that do not fit', async () => {
    const bar = mountBar('', destinations.repeat(2));
    expect(box(bar.children[0]).width).to.equal(64);
    bar.lastElementChild.focus();
    await until(() => box(bar.lastElementChild).right < box(bar).right + 1);
  });
});
