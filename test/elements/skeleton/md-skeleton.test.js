import { expect } from 'chai';
import 'golymer/elements/md-skeleton.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount } from '../../support/fixture.js';
import { box, part, withMedia } from '../support/shell.js';

const shapes = (skeleton) => [...skeleton.shadowRoot.querySelectorAll('[part=shape]')];

describe('md-skeleton', () => {
  it('is as tall as the lines that it stands for, with a shorter last one', async () => {
    const skeleton = mount(
      '<md-skeleton lines="3" style="width: 200px; font: 20px / 30px serif"></md-skeleton>',
    );
    expect(box(skeleton).height).to.equal(90);
    expect(shapes(skeleton).map((shape) => Math.round(box(shape).width))).to.deep.equal([200, 200, 120]);
    await expectAccessible(skeleton);
    for (const [lines, count] of [
      [0, 1],
      [-2, 1],
      [null, 1],
      [2.5, 2],
      [Infinity, 100],
    ]) {
      skeleton.lines = lines;
      await skeleton.updateComplete;
      expect(shapes(skeleton)).to.have.length(count);
    }
  });

  it('is a circle or a rectangle of the size that CSS gives', () => {
    for (const [attributes, width, height] of [
      ['variant="circle" lines="3"', 40, 40],
      ['variant="circle" style="width: 64px"', 64, 64],
      ['variant="rectangle" style="width: 90px; height: 50px"', 90, 50],
    ]) {
      expect(box(part(mount(`<md-skeleton ${attributes}></md-skeleton>`), 'shape'))).to.include({
        width,
        height,
      });
    }
  });

  it('pulses, unless the user prefers reduced motion', async function () {
    const shape = part(mount('<md-skeleton></md-skeleton>'), 'shape');
    expect(shape.getAnimations()).to.have.length(1);
    await withMedia(this, { reducedMotion: 'reduce' }, () => expect(shape.getAnimations()).to.have.length(0));
  });
});
