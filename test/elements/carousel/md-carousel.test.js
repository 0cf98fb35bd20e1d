import { expect } from 'chai';
import 'golymer/elements/md-carousel.js';
import { expectAccessible } from '../../support/accessibility.js';
import { captureErrors, mount, mountTemplate, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';
import { rendered } from '../support/rendering.js';
import { box, isShown, part } from '../support/shell.js';

const slides = (count, content = (number) => `Slide ${number}`) =>
  Array.from({ length: count }, (_, number) => `<div style="height: 80px">${content(number)}</div>`).join('');

async function mountCarousel(attributes = '', children = slides(5)) {
  const carousel = mount(
    `<md-carousel label="Walks" style="width: 400px" ${attributes}>${children}</md-carousel>`,
  );
  const changes = [];
  carousel.addEventListener('change', () => changes.push(carousel.index));
  return { carousel: await rendered(carousel), changes };
}

const isAt = (carousel, slide, edge = 'left') => Math.abs(box(slide)[edge] - box(carousel)[edge]) < 2;
const counter = (carousel) => part(carousel, 'counter').textContent;

describe('md-carousel', () => {
  it('starts at its index, with a glimpse of the next slide, and is accessible', async () => {
    const { carousel, changes } = await mountCarousel('index="2"');
    await until(() => isAt(carousel, carousel.children[2]));
    expect(Math.round(box(carousel).right - box(carousel.children[3]).left)).to.equal(56);
    expect([part(carousel, 'current').ariaLabel, counter(carousel), changes]).to.eql([
      '3 of 5',
      '3 of 5',
      [],
    ]);
    await expectAccessible(carousel);
  });

  it('moves by its buttons and stops at the ends', async () => {
    const { carousel, changes } = await mountCarousel('', slides(3));
    for (const name of ['previous', 'next', 'next', 'next']) await click(part(carousel, name));
    await until(() => isAt(carousel, carousel.children[2], 'right'));
    expect([changes, part(carousel, 'next').softDisabled]).to.eql([[1, 2], true]);
  });

  for (const [dir, on, back, edge] of [
    ['ltr', 'ArrowRight', 'ArrowLeft', 'left'],
    ['rtl', 'ArrowLeft', 'ArrowRight', 'right'],
  ]) {
    it(`moves by keys, ${dir}`, async () => {
      const { carousel, changes } = await mountCarousel(`dir="${dir}"`);
      part(carousel, 'track').focus();
      await press('End', back, 'Home', on);
      await until(() => isAt(carousel, carousel.children[1], edge));
      expect(changes).to.eql([4, 3, 0, 1]);
    });

    it(`follows the user's scrolling, ${dir}`, async () => {
      const { carousel } = await mountCarousel(`dir="${dir}"`);
      part(carousel, 'track').scrollTo({ left: (dir === 'rtl' ? -2 : 2) * 344, behavior: 'instant' });
      await until(() => carousel.index === 2);
    });
  }

  it('scrolls for code without a change event, and does not stop at the slides on its way', async () => {
    const { carousel, changes } = await mountCarousel();
    const indexes = [];
    carousel.addEventListener('index-changed', ({ detail }) => indexes.push(detail.value));
    carousel.index = 3;
    await until(() => isAt(carousel, carousel.children[3]));
    expect([indexes, changes]).to.eql([[3], []]);
  });

  it('reaches every index where several slides are in view', async () => {
    const { carousel } = await mountCarousel('variant="multi-browse"');
    carousel.style.setProperty('--md-carousel-item-width', '100px');
    for (const index of [1, 2, 3, 4]) {
      await click(part(carousel, 'next'));
      expect(carousel.index).to.equal(index);
    }
    await until(() => isAt(carousel, carousel.children[4], 'right'));
    expect(carousel.index).to.equal(4);
  });

  it('brings in the slide that Tab reaches, and leaves it its own keys', async () => {
    const { carousel } = await mountCarousel(
      '',
      slides(4, (number) => `<input aria-label="Note ${number}">`),
    );
    part(carousel, 'track').focus();
    await press('Tab', 'Tab', 'Tab');
    expect(focused().ariaLabel).to.equal('Note 2');
    await until(() => isAt(carousel, carousel.children[2]));
    await type('ab');
    await press('ArrowLeft');
    expect([focused().ariaLabel, carousel.index]).to.eql(['Note 2', 2]);
  });

  it('keeps a bound index for slides that come late, move or are hidden at first', async () => {
    const host = mountTemplate(
      `<md-carousel id="carousel" style="width: 400px" index="{{at}}" hidden="[[isHidden]]">
        <template is="dom-repeat" items="[[names]]"><p>[[item]]</p></template>
      </md-carousel>`,
      { at: 2, names: [], isHidden: true },
    );
    const { carousel } = host.$;
    const first = () =>
      [...carousel.querySelectorAll('p')].find((slide) => isAt(carousel, slide))?.textContent;
    host.names = ['a', 'b', 'c', 'd'];
    await rendered(host);
    host.isHidden = false;
    await until(() => first() === 'c');
    host.names.reverse();
    await until(() => first() === 'b');
    await click(part(carousel, 'previous'));
    expect(host.at).to.equal(1);
    host.names = ['a'];
    await until(() => !isShown(part(carousel, 'controls')));
  });

  it('stays on its slide when its width changes', async () => {
    const { carousel, changes } = await mountCarousel('index="3"');
    carousel.style.width = '200px';
    await until(() => isAt(carousel, carousel.children[3]));
    expect(changes).to.eql([]);
  });

  it('takes other texts, and reports an index that is none', async () => {
    const errors = captureErrors();
    const { carousel } = await mountCarousel(`messages='{"position": "{number} von {count}"}'`);
    carousel.index = -1;
    expect(counter(carousel)).to.equal('1 von 5');
    expect(errors.map(String).join()).to.include('<md-carousel>: index="-1"');
  });
});
