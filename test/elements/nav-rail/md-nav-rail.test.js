import { expect } from 'chai';
import 'golymer/elements/md-nav-rail.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount } from '../../support/fixture.js';
import { press } from '../../support/user.js';
import { box, captureWarnings, destinations, part } from '../support/shell.js';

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
