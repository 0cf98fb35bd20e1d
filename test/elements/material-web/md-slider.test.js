import { expect } from 'chai';
import 'golymer/elements/md-slider.js';
import { until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';

describe('md-slider', () => {
  async function mountSlider(members) {
    const host = await mountRendered(
      '<form id="form"><md-slider id="slider" value="{{level}}" max="[[max]]"></md-slider></form>',
      { max: 100, ...members },
    );
    const input = deepQuery(host, 'input.end');
    const state = async () => (await rendered(), [host.level, host.$.slider.value, input.valueAsNumber]);
    return { host, input, state };
  }

  it('binds a number both ways', async () => {
    const { host, state } = await mountSlider({ level: 10 });
    await click(host.$.slider);
    expect(host.level).to.be.closeTo(50, 1);
    host.level = 20;
    await press('ArrowRight');
    expect(await state()).to.eql([21, 21, 21]);
  });

  it('clamps what it shows, and shows more when its limit rises', async () => {
    const { host, state } = await mountSlider({ level: 150 });
    expect(await state()).to.eql([150, 100, 100]);
    host.max = 200;
    expect(await state()).to.eql([150, 150, 150]);
    host.level = -5;
    expect(await state()).to.eql([-5, 0, 0]);
  });

  it('shows the model when an observer clamps', async () => {
    const { input, state } = await mountSlider({
      level: 30,
      observerLevel(_, level) {
        this.level = Math.min(level, 30);
      },
    });
    input.focus();
    await press('End');
    expect(await state()).to.eql([30, 30, 30]);
    input.value = 80;
    input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    expect(await state()).to.eql([30, 30, 30]);
  });

  it('agrees with the model after a reset', async () => {
    const { host, state } = await mountSlider({ level: 10 });
    host.$.form.reset();
    await until(() => host.level !== 10);
    expect(await state()).to.eql([50, 50, 50]);
  });

  it('binds both ends of a range', async () => {
    const host = await mountRendered(
      '<md-slider id="slider" range value-start="{{from}}" value-end="{{to}}"></md-slider>',
      { from: 20, to: 22 },
    );
    deepQuery(host, 'input.start').focus();
    await press('ArrowRight', 'ArrowRight', 'ArrowRight', 'Tab', 'ArrowRight');
    expect([host.from, host.to]).to.eql([22, 23]);
    host.to = 500;
    expect(host.$.slider.valueEnd).to.equal(100);
  });
});
