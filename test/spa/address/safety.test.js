import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { openSite, otherOrigin, route } from '../support/site.js';

function outsiders(host) {
  const hosts = [
    `//${host}/x`,
    `\\\\${host}`,
    `/\\${host}`,
    ` //${host}`,
    `/\t/${host}`,
    `///${host}`,
    `http://${host}/x`,
  ];
  return [
    ...hosts,
    'javascript:window.ran=1',
    ' JaVa\nScript:window.ran=1',
    '\u0001javascript:window.ran=1',
    'data:text/html,x',
  ];
}

describe('paths taken from data', () => {
  let other;
  beforeEach(async () => (other = await otherOrigin()));

  it('would be noticed reaching the other origin', async () => {
    const site = await openSite('/');
    await new site.kit.Router().handle('*', () => {}).start();
    site.link(`//${other.host}/x`).click();
    await until(async () => (await otherOrigin()).visits > other.visits);
  });

  for (const mode of ['history', 'hash']) {
    it(`are refused by every way to navigate in ${mode} mode`, async () => {
      // This page has no policy, so only the router stands between the text and the browser.
      const site = await openSite('/spa-material/');
      let target;
      const routes =
        route('*', 'Home') +
        route('/go', 'Gone', 'guard="[[guard]]"') +
        route('/to', '', 'redirect="[[to]]"');
      const element = await site.router(routes, { guard: () => target, to: '' }, `mode="${mode}"`);
      const router = new site.kit.Router({ mode }).handle('*', () => {});
      const list = new site.kit.RouteList();
      for (target of outsiders(other.host)) {
        site.host.to = target;
        const results = [router.canNavigate(target), await router.navigate(target), await list.set(target)];
        for (const path of [target, '/go', '/to']) results.push(await element.navigate(path));
        expect(results, target).to.deep.equal(Array(6).fill(false));
        expect(site.takeErrors().filter((text) => text.includes('not a path in this app'))).to.have.length(5);
        expect(router.href(target)).to.equal(router.href('/'));
      }
      expect([site.address, site.text, site.window.ran]).to.deep.equal(['/spa-material/', 'Home', undefined]);
      expect((await otherOrigin()).visits).to.equal(other.visits);
    });
  }

  it('stay on this origin when dots, params or a rest spell out two slashes', async () => {
    const { host } = other;
    const site = await openSite(`//${host}/x`);
    const router = await site.router(`${route('*', '[[route.path]]')}
      <spa-route path="/param/{to}" redirect="/{to}"></spa-route><spa-route path="/rest/*" redirect="/*"></spa-route>`);
    for (const path of ['?x=1', `/.//${host}`, `/a/..//${host}`, `/param/%2F${host}`, `/rest//${host}`]) {
      expect(new URL(router.href(path), location.origin).origin).to.equal(location.origin);
      expect(await router.navigate(path), path).to.equal(true);
      expect(site.window.location.origin).to.equal(location.origin);
    }
    expect((await otherOrigin()).visits).to.equal(other.visits);
  });

  it('may be a full URL inside the base, and nothing else', async () => {
    const site = await openSite('/app/');
    const router = new site.kit.Router({ base: '/app' });
    for (const path of [`${location.origin}/admin`, undefined, null])
      expect(await router.navigate(path)).to.equal(false);
    expect(site.takeErrors()).to.have.length(3);
    expect(await router.navigate(`${location.origin}/app/a`)).to.equal(true);
    expect(site.address).to.equal('/app/a');
  });

  it('stay text in a page and in the title', async () => {
    const text = '<img src=x>[[route.path]]{id}';
    const site = await openSite(`/${encodeURIComponent(text)}`);
    await site.router(route('/{id}', '[[route.params.id]]', 'page-title="{id}"'));
    expect([site.text, site.document.title]).to.deep.equal([text, text]);
  });
});
