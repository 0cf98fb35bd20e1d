import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { openApp } from '../support/guarded-app.js';

const refusals = {
  drops() {},
  throws() {
    throw new DOMException(
      'Attempt to use history.pushState() more than 100 times per 10 seconds',
      'SecurityError',
    );
  },
};

/** Makes the site's history refuse writes until the returned function is called. */
function limit({ window: { history } }, refuse) {
  const { pushState, replaceState } = history;
  Object.assign(history, { pushState: refuse, replaceState: refuse });
  return () => Object.assign(history, { pushState, replaceState });
}

/** Has the router make many writes, of which only the last reaches the real history: WebKit's own limit must not be met here. */
async function burst(site, router) {
  const { history } = site.window;
  let state;
  const lift = limit(site, (written) => (state = written));
  Object.defineProperty(history, 'state', { configurable: true, get: () => state });
  for (let n = 0; n < 60; n++) {
    // An entry that has lost its mark gets a new one.
    state = null;
    await router.setQuery({});
  }
  delete history.state;
  lift();
  history.replaceState(state, '');
}

describe("past the browser's limit on history writes", () => {
  for (const [kind, refuse] of Object.entries(refusals)) {
    it(`pages show, and the address and its entries catch up, where it ${kind}`, async () => {
      const { site, router } = await openApp();
      await burst(site, router);
      const lift = limit(site, refuse);
      expect(await router.setQuery({ q: 'x' })).to.equal(true);
      expect(await router.navigate('/a')).to.equal(true);
      await router.navigate('/p/1');
      await router.setQuery({ tab: 2 });
      expect(await router.back()).to.equal(false);
      expect([site.address, site.text]).to.deep.equal(['/', 'P1']);
      lift();
      await until(() => site.address === '/p/1?tab=2');
      for (const expected of [
        ['/a', 'A'],
        ['/?q=x', 'Home'],
      ]) {
        await site.go(-1);
        expect([site.address, site.text]).to.deep.equal(expected);
      }
    });
  }

  it('links are relative to the shown page', async () => {
    const { site, router } = await openApp();
    const lift = limit(site, refusals.drops);
    await router.navigate('/p/1');
    site.link('2').click();
    await site.shows('P2');
    site.link('#end', { id: 'end' }).click();
    await until(() => router.route.hash);
    lift();
    await until(() => site.address === '/p/2#end');
  });

  it("the browser's Back wins, unless a guard refuses it", async () => {
    const app = await openApp();
    const { site, router } = app;
    await router.navigate('/a');
    let lift = limit(site, refusals.drops);
    await router.navigate('/edit');
    app.leave = () => false;
    await site.go(-1, 2);
    lift();
    await until(() => site.address === '/edit');
    expect(site.text).to.equal('Edit');

    app.leave = () => true;
    lift = limit(site, refusals.drops);
    await router.navigate('/login');
    await site.go(-1);
    lift();
    await router.navigate('/p/1');
    await site.go(-1);
    expect([site.address, site.text]).to.deep.equal(['/a', 'A']);
  });

  it('a router still starts', async () => {
    const { site, router } = await openApp();
    site.window.history.replaceState(null, '', '/a');
    const lift = limit(site, refusals.throws);
    const late = new site.kit.Router().handle('*', () => {});
    await late.start();
    expect(late.current.path).to.equal('/a');
    lift();
    await until(() => site.window.history.state?.golymer);
    expect(await router.navigate('/login')).to.equal(true);
  });
});

describe('a history that throws for another reason', () => {
  it('fails the navigation, and the page stays', async () => {
    const { site, router } = await openApp();
    const lift = limit(site, refusals.throws);
    expect(await router.navigate('/a')).to.equal(false);
    expect([site.address, site.text, router.pending]).to.deep.equal(['/', 'Home', false]);
    expect(site.takeErrors()).to.have.length(1);
    lift();
    expect(await router.navigate('/a')).to.equal(true);
  });
});
