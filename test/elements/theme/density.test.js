import { expect } from 'chai';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-date-picker.js';
import 'golymer/elements/md-filled-button.js';
import 'golymer/elements/md-filled-icon-button.js';
import 'golymer/elements/md-filled-select.js';
import 'golymer/elements/md-filled-text-field.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-list-item.js';
import 'golymer/elements/md-menu-item.js';
import 'golymer/elements/md-outlined-button.js';
import 'golymer/elements/md-outlined-select.js';
import 'golymer/elements/md-outlined-text-field.js';
import 'golymer/elements/md-segmented-button.js';
import 'golymer/elements/md-select-option.js';
import 'golymer/elements/md-theme.js';
import { captureErrors, mount } from '../../support/fixture.js';
import { rendered } from '../support/rendering.js';

const heightOf = (element) => Math.round(element.getBoundingClientRect().height);

describe("md-theme's density", () => {
  const controls = [
    ['md-input', 'label="Name"', 56],
    ['md-input', 'aria-label="Name"', 56],
    ['md-input', 'label="Name" variant="outlined"', 56],
    ['md-date-picker', 'label="Day"', 56],
    ['md-filled-text-field', 'label="Name"', 56],
    ['md-outlined-text-field', 'label="Name"', 56],
    ['md-filled-select', 'label="Size"', 56],
    ['md-outlined-select', 'label="Size"', 56],
    ['md-button', '', 40, 'Save'],
    ['md-button', 'variant="outlined"', 40, 'Save'],
    ['md-filled-button', '', 40, 'Save'],
    ['md-outlined-button', '', 40, 'Save'],
    ['md-icon-button', '', 40],
    ['md-filled-icon-button', '', 40],
    ['md-segmented-button', '', 40, '<option>Day</option><option>Week</option>'],
    ['md-list-item', '', 56, 'Inbox'],
    ['md-list-item', '', 72, '<div slot="headline">Inbox</div><div slot="supporting-text">3 new</div>'],
    ['md-menu-item', '', 56, 'Copy'],
    ['md-select-option', '', 56, 'Large'],
  ];
  for (const [tag, attributes, usual, content = ''] of controls) {
    it(`takes 4px a step off the ${usual}px of <${tag} ${attributes}>`, async () => {
      const theme = await rendered(mount(`<md-theme><${tag} ${attributes}>${content}</${tag}></md-theme>`));
      const heights = [0, -1, -2, -3].map((density) => {
        theme.density = density;
        return heightOf(theme.firstChild);
      });
      expect(heights).to.eql([usual, usual - 4, usual - 8, usual - 12]);
    });
  }

  it('passes to inner themes, which can set another', async () => {
    const button = '<md-filled-button>Save</md-filled-button>';
    const outer = await rendered(
      mount(`<md-theme density="-2">
        <md-theme scheme="dark">${button}</md-theme>
        <md-theme density="0">${button}</md-theme>
        <md-theme density="-1">${button}</md-theme>
      </md-theme>`),
    );
    const heights = () => [...outer.querySelectorAll('md-filled-button')].map(heightOf);
    expect(heights()).to.eql([32, 40, 36]);
    outer.removeAttribute('density');
    expect(heights()).to.eql([40, 40, 36]);
  });

  it("reaches the document when global, and leaves the page's own sizes alone at 0", async () => {
    const page = await rendered(
      mount(`<div><md-theme global density="-1"></md-theme><md-filled-button>Save</md-filled-button>
        <div style="--md-filled-button-container-height: 50px">
          <md-theme density="0"><md-filled-button>Save</md-filled-button></md-theme>
        </div></div>`),
    );
    expect([...page.querySelectorAll('md-filled-button')].map(heightOf)).to.eql([36, 50]);
  });

  for (const value of ['1', '-4', '-1.5', 'compact']) {
    it(`reports "${value}" and keeps the last step`, () => {
      const errors = captureErrors();
      const theme = mount('<md-theme density="-2"></md-theme>');
      theme.setAttribute('density', value);
      expect(errors.map(String).join())
        .to.include(`<md-theme>: density="${value}"`)
        .and.include('0, -1, -2, -3');
      expect(getComputedStyle(theme).getPropertyValue('--md-density').trim()).to.equal('-2');
    });
  }
});
