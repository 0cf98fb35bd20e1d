import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { openSite, route } from '../support/site.js';

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

describe('a page with an autofocus field', () => {
  it('returns to its scroll position on Back', async () => {
    const site = await openSite('/b');
    const router = await site.router(
      route('/', '<input autofocus><div style="height: 3000px"></div>') + route('/b', 'B'),
    );
    await router.navigate('/');
    site.window.scrollTo(0, 700);
    await router.navigate('/b');
    await site.go(-1);
    await until(() => site.focused.localName === 'input' && Math.round(site.window.scrollY) === 700);
    // A browser may reveal a focused field as it next renders.
    await nextFrame();
    await nextFrame();
    expect(Math.round(site.window.scrollY)).to.equal(700);
  });
});
