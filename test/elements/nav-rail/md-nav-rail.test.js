import { expect } from 'chai';
import 'golymer/elements/md-nav-rail.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, until } from '../../support/fixture.js';
import { press } from '../../support/user.js';
import { box, captureWarnings, destinations, isShown, part } from '../support/shell.js';

const mountRail = () => mount(`<md-nav-rail style="height: 500px">${destinations}</md-nav-rail>`);

describe('md-nav-rail', () => {
  it("has Material's measurements", async () => {
    const rail = mountRail();
    const [first, second] = rail.children;
    expect(box(first)).to.include({ width: 80, height: 56 });
    expect(box(second).top - box(first).bottom).to.equal(12);
    expect(box(part(first, 'indicator'))).to.include({ width: 56, height: 32 });
    await expectAccessible(rail);
  });

  it('shows labels beside icons and its headings while expanded, and keeps the focus', async () => {
    const rail = mountRail();
    const heading = rail.appendChild(Object.assign(document.createElement('h2'), { textContent: 'Labels' }));
    const [item] = rail.children;
    const isBeside = () => box(part(item, 'label')).left >= box(part(item, 'icon')).right;
    item.focus();
    expect([isBeside(), isShown(heading)]).to.eql([false, false]);
    rail.expanded = true;
    await until(() => box(rail).width === 220);
    expect([isBeside(), isShown(heading), box(item).height]).to.eql([true, true, 56]);
    expect(document.activeElement === item).to.be.true;
    await expectAccessible(rail);
    rail.expanded = false;
    await until(() => box(rail).width === 80);
  });

  it('aligns its destinations, and warns of an unknown alignment', () => {
    const warnings = captureWarnings();
    const rail = mountRail();
    rail.alignment = 'bottom';
    expect(box(rail).bottom - box(rail.lastElementChild).bottom).to.equal(12);
    rail.alignment = 'middle';
    expect(warnings.at(-1)).to.include('alignment="middle"').and.include('center');
  });

  it('moves the focus up and down', async () => {
    const rail = mountRail();
    rail.children[1].focus();
    await press('ArrowDown');
    expect(document.activeElement.textContent).to.equal('Help');
    await press('ArrowUp');
    expect(document.activeElement.textContent).to.equal('Mail');
  });
});
