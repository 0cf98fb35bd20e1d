import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { gate, openSite } from '../support/site.js';

/** A router whose one handler records each route. */
function recording(site, options, pattern = '*') {
  const routes = [];
  const router = new site.kit.Router(options).handle(pattern, (route) => void routes.push(route));
  return { router, routes, paths: () => routes.map(({ path }) => path) };
}

describe('Router', () => {
  it('hands the first address to its handler, and leaves it as it is', async () => {
    const site = await openSite('/app/people/12?tab=posts&q=a+b#bio');
    const { router, routes } = recording(site, { base: '/app' }, '/people/{id}');
    expect(router.current).to.equal(null);
    router.start();
    const [route] = routes;
    expect(route).to.include({ path: '/people/12', hash: '#bio', initialLoad: true });
    expect(route.params.id).to.equal('12');
    expect(route.query).to.be.instanceOf(site.window.URLSearchParams);
    expect(route.query.get('q')).to.equal('a b');
    expect(router.current).to.equal(route);
    await site.idle();
    expect(routes).to.have.length(1);
    expect(site.address).to.equal('/app/people/12?tab=posts&q=a+b#bio');
    expect(site.pushes).to.equal(0);
  });

  it('adds one entry for each navigation, and none for a replace or the same address', async () => {
    const site = await openSite('/');
    const { router, routes, paths } = recording(site);
    await router.start();
    expect(await router.navigate('a?x=1#y')).to.equal(true);
    await router.navigate('/b');
    await router.navigate('/c', { replace: true });
    await router.navigate('/c');
    expect(await router.back()).to.equal(true);
    expect(site.address).to.equal('/a?x=1#y');
    await site.go(1);
    await site.go(-2);
    expect(paths()).to.deep.equal(['/', '/a', '/b', '/c', '/c', '/a', '/c', '/']);
    expect(routes.filter((route) => route.initialLoad)).to.have.length(1);
  });

  it('keeps the path for a lone query or fragment', async () => {
    for (const [mode, start] of [
      ['history', '/'],
      ['hash', '/#/'],
    ]) {
      const site = await openSite(`${start}a/b?x=1`);
      const { router } = recording(site, { mode });
      await router.navigate('#top');
      expect(site.address).to.equal(`${start}a/b?x=1#top`);
      await router.navigate('?y=2');
      expect(site.address).to.equal(`${start}a/b?y=2`);
    }
  });

  for (const base of ['/app', '/app/', 'app']) {
    it(`works under the base "${base}"`, async () => {
      const site = await openSite('/app');
      const { router, paths } = recording(site, { base });
      await router.start();
      await router.navigate('people/1');
      expect(site.address).to.equal('/app/people/1');
      await router.navigate('../../../outside');
      expect(site.address).to.equal('/app/outside');
      await router.navigate('/');
      expect(site.address).to.equal('/app/');
      expect(paths()).to.deep.equal(['/', '/people/1', '/outside', '/']);
    });
  }

  it('handles nothing outside its base', async () => {
    const site = await openSite('/application/x');
    const { router, routes } = recording(site, { base: '/app' });
    await router.start();
    expect(routes).to.be.empty;
    expect(router.current).to.equal(null);
  });

  it("keeps path, query and fragment after the # in hash mode, and the document's own address before it", async () => {
    const site = await openSite('/app/index.html?lang=en#/people/1?tab=a#bio');
    const { router, routes, paths } = recording(site, { mode: 'hash', base: '/app' });
    await router.start();
    expect(routes[0]).to.include({ path: '/people/1', hash: '#bio' });
    expect(String(routes[0].query)).to.equal('tab=a');
    await router.navigate('people/2?tab=b#top');
    expect(site.address).to.equal('/app/index.html?lang=en#/people/2?tab=b#top');
    site.window.location.hash = '#/typed';
    await until(() => router.current.path === '/typed');
    await site.go(-1);
    expect(paths()).to.deep.equal(['/people/1', '/people/2', '/typed', '/people/2']);
  });

  it('lets the newest navigation win, and aborts the older signal', async () => {
    const site = await openSite('/');
    const { router, routes } = recording(site);
    let slowSignal;
    router.handle('/slow', ({ signal }) => {
      slowSignal = signal;
      return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    });
    await router.start();
    const slow = router.navigate('/slow');
    expect(slowSignal.aborted).to.equal(false);
    expect(await Promise.all([slow, router.navigate('/fast')])).to.deep.equal([false, true]);
    expect(slowSignal.aborted).to.equal(true);
    expect(routes.at(-1).signal.aborted).to.equal(false);
    expect(router.current.path).to.equal('/fast');
  });

  it('resolves after an async handler, and after the one it redirects to', async () => {
    const site = await openSite('/');
    const done = gate();
    const router = new site.kit.Router();
    router.handle('/old', () => void router.navigate('/new', { replace: true })).handle('/new', () => done);
    await router.start();
    let isResolved = false;
    const navigation = router.navigate('/old').then(() => (isResolved = true));
    await site.idle();
    expect(isResolved).to.equal(false);
    done.open();
    await navigation;
    expect([site.address, site.pushes]).to.deep.equal(['/new', 1]);
  });

  it('reports a failing handler and goes on', async () => {
    const site = await openSite('/');
    const { router } = recording(site);
    router
      .handle('/throws', () => JSON.parse('{'))
      .handle('/rejects', () => Promise.reject(new Error('offline')));
    await router.start();
    expect(await router.navigate('/throws')).to.equal(false);
    expect(await router.navigate('/rejects')).to.equal(false);
    expect(await router.navigate('/fine')).to.equal(true);
    expect(site.takeErrors()).to.have.length(2).and.include('offline');
  });

  it('stops handlers that redirect in a circle', async () => {
    const site = await openSite('/', { writes: 50 });
    const router = new site.kit.Router();
    router.handle('/a', () => router.navigate('/b', { replace: true }));
    router.handle('/b', async () => router.navigate(await '/a', { replace: true }));
    await router.start();
    await router.navigate('/a');
    await until(() => site.errors.length);
    expect(site.takeErrors().join()).to.include('redirect loop');
  });

  it('has a reactive current route', async () => {
    const site = await openSite('/a');
    const { router } = recording(site);
    site.kit.mountHost('[[router.current.path]]', { router });
    await router.start();
    expect(site.text).to.equal('/a');
    await router.navigate('/b');
    expect(site.text).to.equal('/b');
  });

  it('stops and starts again', async () => {
    const site = await openSite('/');
    const { router, routes, paths } = recording(site);
    router.start();
    router.start();
    await router.navigate('/a');
    router.stop();
    expect(routes.at(-1).signal.aborted).to.equal(true);
    expect(site.takesClick(site.link('/b'))).to.equal(false);
    expect(site.window.history.scrollRestoration).to.equal('auto');
    await site.go(-1);
    expect(paths()).to.deep.equal(['/', '/a']);
    await router.start();
    expect(site.takesClick(site.link('/b'))).to.equal(true);
    expect(paths()).to.deep.equal(['/', '/a', '/', '/b']);
  });

  it('goes back twice for two calls in a row', async () => {
    const site = await openSite('/');
    const { router } = recording(site);
    await router.start();
    for (const path of ['/a', '/b', '/c']) await router.navigate(path);
    await Promise.all([router.back(), router.back()]);
    expect([site.address, router.current.path]).to.deep.equal(['/a', '/a']);
  });

  it("keeps other code's history state, and picks up from its pushState", async () => {
    const site = await openSite('/');
    const { history } = site.window;
    history.replaceState({ draft: 1 }, '');
    const { router, paths } = recording(site);
    await router.start();
    expect(history.state.draft).to.equal(1);
    history.pushState('theirs', '', '/other');
    await router.navigate('?x=1');
    await site.go(-1);
    expect(history.state).to.equal('theirs');
    await site.go(-1);
    expect(paths()).to.deep.equal(['/', '/other', '/other', '/']);
  });

  it('rejects a bad mode, base or handler by name', async () => {
    const { Router } = (await openSite()).kit;
    expect(() => new Router({ mode: 'hashes' })).to.throw('"hashes" is not a mode');
    expect(() => new Router({ base: '/a?b' })).to.throw('"/a?b" is not a base');
    expect(() => new Router().handle('/a')).to.throw('handler of "/a"');
  });
});
