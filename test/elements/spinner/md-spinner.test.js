import { expect } from 'chai';
import 'golymer/elements/md-spinner.js';
import { expectAccessible } from '../../support/accessibility.js';
import { mount, until } from '../../support/fixture.js';
import { deepElements, deepQuery, rendered } from '../support/rendering.js';
import { withMedia } from '../support/shell.js';

describe('md-spinner', () => {
  const isMoving = (spinner) => deepElements(spinner).some((element) => element.getAnimations().length);

  it('turns by default, as a named progress bar', async () => {
    const spinner = await rendered(mount('<md-spinner></md-spinner>'));
    const bar = deepQuery(spinner, '[role=progressbar]');
    expect([spinner.active, bar.ariaLabel]).to.eql([true, 'Loading']);
    await until(() => isMoving(spinner));
    spinner.ariaLabel = 'Saving';
    expect(bar.ariaLabel).to.equal('Saving');
    await expectAccessible(spinner);
  });

  it('is hidden and still while inactive, and keeps its place', async () => {
    const spinner = await rendered(
      mount('<md-spinner active="false" style="--md-spinner-size: 24px"></md-spinner>'),
    );
    expect([getComputedStyle(spinner).visibility, spinner.offsetWidth]).to.eql(['hidden', 24]);
    expect(isMoving(spinner)).to.be.false;
    spinner.active = true;
    await until(() => isMoving(spinner));
  });

  it('shows a still arc for reduced motion', async function () {
    await withMedia(this, { reducedMotion: 'reduce' }, async () => {
      const spinner = await rendered(mount('<md-spinner></md-spinner>'));
      expect(isMoving(spinner)).to.be.false;
      expect(deepQuery(spinner, 'path').getBoundingClientRect().width).to.be.above(30);
    });
  });
});
