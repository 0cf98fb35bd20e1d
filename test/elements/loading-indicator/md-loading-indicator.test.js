import { expect } from 'chai';
import 'golymer/elements/md-loading-indicator.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount } from '../../support/fixture.js';
import { box, captureWarnings, isShown, part, withMedia } from '../support/shell.js';

const mountIndicator = (attributes = '') =>
  mount(`<md-loading-indicator ${attributes}></md-loading-indicator>`);

describe('md-loading-indicator', () => {
  it('is a progress bar with no value, named by messages or aria-label', async () => {
    const indicator = mountIndicator();
    const bar = part(indicator, 'container');
    expect([bar.role, bar.ariaValueNow, bar.ariaLabel]).to.eql(['progressbar', null, 'Loading']);
    await expectAccessible(indicator);
    indicator.messages = { loading: 'Lädt' };
    expect(bar.ariaLabel).to.equal('Lädt');
    indicator.ariaLabel = 'Saving';
    expect(bar.ariaLabel).to.equal('Saving');
  });

  it('changes smoothly through seven shapes', () => {
    const shape = part(mountIndicator(), 'indicator');
    const morph = shape.getAnimations().find(({ animationName }) => animationName === 'morph');
    const shapeAt = (time) => {
      morph.currentTime = time;
      return getComputedStyle(shape).clipPath;
    };
    const steps = Array.from({ length: 7 }, (_, step) => step * 650);
    expect(new Set([...steps, 60, 120].map(shapeAt)).size).to.equal(9);
  });

  it('keeps its 48px while inactive, and does not animate unseen', () => {
    const indicator = mountIndicator('active="false"');
    const shape = part(indicator, 'indicator');
    expect([box(indicator).width, isShown(shape), shape.getAnimations().length]).to.eql([48, false, 0]);
  });

  it('has a circle when contained, and warns of another variant', () => {
    const warnings = captureWarnings();
    const indicator = mountIndicator('variant="contained"');
    expect(getComputedStyle(part(indicator, 'container')).backgroundColor).to.equal('rgb(234, 221, 255)');
    indicator.variant = 'boxed';
    expect(warnings.join()).to.include('variant="boxed"');
  });

  it('stands still for reduced motion', async function () {
    await withMedia(this, { reducedMotion: 'reduce' }, () => {
      const shape = part(mountIndicator(), 'indicator');
      expect([isShown(shape), shape.getAnimations().length]).to.eql([true, 0]);
    });
  });
});
