import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import 'golymer/elements/md-card.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { box, captureWarnings, catchLinks, part, withMedia } from '../support/shell.js';

const mountCard = (
  attributes = '',
  children = '<h2 slot="headline">Walk</h2><p>Along the coast.</p><button slot="actions">Save</button>',
) => mount(`<md-card ${attributes} style="width: 300px">${children}</md-card>`);
const styleOf = (card, selector) => getComputedStyle(card.shadowRoot.querySelector(selector));

describe('md-card', () => {
  for (const [attributes, background, level, border] of [
    ['', 'rgb(247, 242, 250)', '1', '0px'],
    ['variant="filled"', 'rgb(230, 224, 233)', '0', '0px'],
    ['variant="outlined"', 'rgb(254, 247, 255)', '0', '1px'],
  ]) {
    it(`has Material's baseline look for <md-card ${attributes}>`, async () => {
      const card = mountCard(attributes);
      expect(getComputedStyle(card)).to.include({ backgroundColor: background, borderTopLeftRadius: '12px' });
      expect(styleOf(card, 'md-elevation').getPropertyValue('--md-elevation-level').trim()).to.equal(level);
      expect(styleOf(card, '.outline').borderTopWidth).to.equal(border);
      await expectAccessible(card);
    });
  }

  it('warns of an unknown variant', () => {
    const warnings = captureWarnings();
    mountCard('variant="flat"');
    expect(warnings.at(-1)).to.include('<md-card>').and.include('"flat"').and.include('filled');
  });

  it('pads its content, and runs media to its edges', () => {
    const plain = mountCard('', '<p>Text</p>');
    expect(box(plain).height).to.equal(box(plain.firstChild).height + 32);
    const card = mountCard('', '<div slot="media" style="height: 50px"></div>');
    const { left, top, width } = box(card);
    expect(box(card.firstChild)).to.include({ left, top, width });
  });

  it('leaves the controls in a plain card alone', async () => {
    const followed = catchLinks();
    const card = mountCard('', '<input aria-label="Name"> <a href="#more">More</a>');
    await click(card.firstChild);
    await type('a b');
    await click(card.lastChild);
    expect([card.firstChild.value, followed]).to.eql(['a b', ['#more']]);
  });

  it('is a link up to its edge, with its actions apart', async () => {
    const followed = catchLinks();
    const card = mountCard('href="#walk"');
    await click(card.querySelector('button'));
    expect(followed).to.eql([]);
    await sendMouse({
      type: 'click',
      position: [Math.round(box(card).left + 20), Math.round(box(card).bottom - 24)],
    });
    card.focus();
    await press('Enter', 'Tab');
    expect(followed).to.eql(['#walk', '#walk']);
    expect(focused().localName).to.equal('button');
    await expectAccessible(card);
  });

  it('is a button when clickable, until it is disabled', async () => {
    const card = mountCard('clickable', 'Walk');
    let clicks = 0;
    card.addEventListener('click', () => clicks++);
    await click(card);
    card.focus();
    await press('Enter', 'Space');
    expect(clicks).to.equal(3);
    await expectAccessible(card);
    card.disabled = true;
    await press('Enter');
    await click(card);
    expect(clicks).to.equal(3);
    expect(part(card, 'body').hasAttribute('tabindex')).to.equal(false);
  });

  it('has an edge in forced colours', async function () {
    const card = mountCard('variant="filled"');
    await withMedia(this, { forcedColors: 'active' }, () =>
      until(() => styleOf(card, '.outline').borderTopWidth === '1px'),
    );
  });
});
