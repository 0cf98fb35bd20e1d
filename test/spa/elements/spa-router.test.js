import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { gate, openSite, route } from '../support/site.js';

const HOME = route('/', 'Home');

describe('<spa-router>', () => {
  it('gives a page element its params and route before it connects, and keeps the instance', async () => {
    const site = await openSite('/app/people/1');
    const connections = [];
    site.kit.defineElement('person-page', '[[personId]] [[route.query.get("tab")]]', {
      personId: '',
      route: null,
      connected() {
        connections.push([this.personId, this.route.path, site.address]);
      },
    });
    const routes = `${HOME}<spa-route path="/people/{personId}" element="person-page"></spa-route>`;
    const router = await site.router(routes, {}, 'base="/app"');
    const page = site.find('person-page');
    expect(page.route.initialLoad).to.equal(true);
    await router.navigate('/people/2?tab=posts');
    expect(site.text).to.equal('2 posts');
    expect(site.find('person-page')).to.equal(page);
    expect(page.route.initialLoad).to.equal(false);
    await router.navigate('/');
    expect([site.text, page.isConnected]).to.deep.equal(['Home', false]);
    await router.navigate('/people/3');
    expect(connections).to.deep.equal([
      ['1', '/people/1', '/app/people/1'],
      ['3', '/people/3', '/app/people/3'],
    ]);
  });

  it("gives a template the route and its host's names, and stops its bindings when it goes", async () => {
    const site = await openSite('/p/1');
    const router = await site.router(HOME + route('/p/{id}', '<b>[[name]] [[route.params.id]]</b>'), {
      name: 'Ada',
    });
    const node = site.find('b');
    await router.navigate('/p/2');
    site.host.name = 'Grace';
    expect([site.text, site.find('b')]).to.deep.equal(['Grace 2', node]);
    await router.navigate('/');
    site.host.name = 'Edsger';
    expect(node.textContent).to.equal('Grace 2');
  });

  for (const initial of [undefined, null]) {
    it(`binds route to a host that starts with ${initial}`, async () => {
      const site = await openSite('/');
      const router = await site.router(HOME + route('/a', 'A'), { route: initial }, 'route="{{route}}"');
      expect(site.host.route.path).to.equal('/');
      await router.navigate('/a');
      expect(site.host.route).to.equal(router.route).and.include({ path: '/a' });
    });
  }

  it('shows nothing for a path with no route', async () => {
    const site = await openSite('/');
    const router = await site.router(HOME);
    await router.navigate('/nope');
    expect(site.text).to.equal('');
    expect(router.route).to.include({ path: '/nope', pattern: null });
    expect(site.warnings.join()).to.include('<spa-router>: no route matches "/nope"');
  });

  for (const path of ['/a', '*']) {
    it(`keeps the entry before a page at ${path} that replaces itself as it connects`, async () => {
      const site = await openSite('/');
      site.kit.defineElement('bouncing-page', '', {
        connected: () => router.navigate('/b', { replace: true }),
      });
      const router = await site.router(
        `${HOME}${route('/b', 'B')}<spa-route path="${path}" element="bouncing-page"></spa-route>`,
      );
      await router.navigate('/a');
      await site.shows('B');
      expect([site.pushes, site.find('bouncing-page')]).to.deep.equal([1, undefined]);
      await site.go(-1);
      expect(site.text).to.equal('Home');
    });
  }

  it('can be collected once removed', async function () {
    if (!window.gc) this.skip();
    const site = await openSite('/');
    const reference = await (async () => {
      const router = await site.router(
        HOME + route('/a', 'A', 'guard="[[true]]"') + route('/r', '', 'redirect="/a"'),
      );
      await router.navigate('/r');
      site.host.remove();
      site.host = null;
      return new WeakRef(router);
    })();
    await until(async () => {
      await window.gc({ type: 'major', execution: 'async' });
      return !reference.deref();
    });
  });

  describe('redirect', () => {
    const routes = `${HOME}${route('/people/*', '[[route.rest]]')}
      <spa-route path="/staff/{id}" redirect="/people/{id}"></spa-route>
      <spa-route path="/team/:id" redirect="/staff/:id?from=team"></spa-route>
      <spa-route path="/bare" redirect="/people?"></spa-route>
      <spa-route path="/old/*" redirect="/people/*"></spa-route>`;

    it('keeps params, query and fragment, in one entry', async () => {
      const site = await openSite('/');
      const router = await site.router(routes);
      const ends = {
        '/staff/a%2Fb?x=1#y': '/people/a%2Fb?x=1#y',
        '/team/2?x=1#y': '/people/2?from=team#y',
        '/old/a/b': '/people/a/b',
        '/old#y': '/people#y',
        '/bare?x=1': '/people',
      };
      for (const [path, end] of Object.entries(ends)) {
        expect(await router.navigate(path)).to.equal(true);
        expect(site.address).to.equal(end);
      }
      expect(site.pushes).to.equal(5);
    });

    for (const [mode, start] of [
      ['history', '/'],
      ['hash', '/#/'],
    ]) {
      it(`replaces the entry on first load in ${mode} mode`, async () => {
        const site = await openSite(`${start}staff/7?x=1#y`);
        const router = await site.router(routes, {}, `mode="${mode}"`);
        expect([site.address, site.text, site.pushes]).to.deep.equal([`${start}people/7?x=1#y`, '7', 0]);
        expect(router.route.initialLoad).to.equal(true);
      });
    }
  });

  describe('load', () => {
    const routes = `${HOME}${route('/b', 'B')}<spa-route path="/lazy/{id}" element="lazy-page" load="[[load]]"></spa-route>`;

    it('runs once, while the old page stays and the router is pending', async () => {
      const site = await openSite('/');
      const arrived = gate();
      let calls = 0;
      const load = () => (calls++, arrived.then(() => site.kit.defineElement('lazy-page', 'Lazy')));
      const router = await site.router(routes, { load });
      const first = router.navigate('/lazy/1');
      expect(router.pending).to.equal(true);
      await site.idle();
      const second = router.navigate('/lazy/2');
      expect(await first).to.equal(false);
      expect([site.text, site.address, router.hasAttribute('pending')]).to.deep.equal(['Home', '/', true]);
      arrived.open();
      await second;
      expect([site.text, site.address, router.pending]).to.deep.equal(['Lazy', '/lazy/2', false]);
      await router.navigate('/');
      await router.navigate('/lazy/3');
      expect([calls, site.pushes]).to.deep.equal([1, 3]);
    });

    it('cannot overwrite a newer navigation, by arriving or by failing', async () => {
      for (const end of ['open', 'fail']) {
        const site = await openSite('/');
        const arrived = gate();
        const router = await site.router(routes, { load: () => arrived });
        const slow = router.navigate('/lazy/1');
        await site.idle();
        await router.navigate('/b');
        arrived[end](new Error('late'));
        expect(await slow).to.equal(false);
        await site.idle();
        expect([site.text, site.address, site.pushes, router.pending]).to.deep.equal(['B', '/b', 1, false]);
      }
    });
  });

  describe('as the page changes', () => {
    it('follows routes that come and go', async () => {
      const site = await openSite('/b');
      const routes = `${route('*', 'Not found')}<dom-if if="[[has]]"><template>${route('/b', 'B')}</template></dom-if>`;
      await site.router(routes, { has: false });
      expect(site.text).to.equal('Not found');
      site.host.has = true;
      await site.shows('B');
      site.host.has = false;
      await site.shows('Not found');
      expect(site.pushes).to.equal(0);
    });

    it('follows a changed path, base and mode', async () => {
      const site = await openSite('/app/a#/b');
      const router = await site.router(route('/x', 'X') + route('/b', 'B') + route('*', '[[route.path]]'));
      router.base = '/app';
      await site.shows('/a');
      router.querySelector('spa-route').path = '/a';
      await site.shows('X');
      router.mode = 'hash';
      await site.shows('B');
    });

    it('lets go when removed, and catches up when put back', async () => {
      const site = await openSite('/');
      const router = await site.router(HOME + route('/a', '<input>A'));
      await router.navigate('/a');
      const input = site.find('input');
      site.document.body.append(site.host);
      await site.idle();
      expect(site.find('input')).to.equal(input);
      site.host.remove();
      expect(site.takesClick(site.link('/'))).to.equal(false);
      await site.go(-1);
      expect(router.route.path).to.equal('/a');
      site.document.body.append(site.host);
      await site.shows('Home');
    });

    it('gives up a navigation when removed during its guard, and holds nobody else up', async () => {
      const site = await openSite('/');
      const router = await site.router(HOME + route('/a', 'A', 'guard="[[never]]"'), { never: gate });
      const navigation = router.navigate('/a');
      await site.idle();
      site.host.remove();
      await site.router(route('/', 'Second'));
      expect([await navigation, site.address, site.text, router.pending]).to.deep.equal([
        false,
        '/',
        'Second',
        false,
      ]);
    });

    it('takes a navigation in the same turn as its connection', async () => {
      const site = await openSite('/');
      site.kit.mountHost(
        `<spa-router>${HOME}${route('/a', 'A')}${route('/no', '', 'guard="[[false]]"')}</spa-router>`,
      );
      expect(await site.find('spa-router').navigate('/no')).to.equal(false);
      await site.shows('Home');
    });
  });

  it('shows one address in several routers, and any of them can refuse it', async () => {
    const site = await openSite('/');
    const main = await site.router(HOME + route('/a', 'A') + route('/b', 'B'));
    const side = await site.router(route('/a', 'side') + route('/b', 'no', 'guard="[[false]]"'));
    await side.navigate('/a');
    expect(site.text).to.equal('A side');
    expect(await main.navigate('/b')).to.equal(false);
    expect([site.text, site.address, site.pushes]).to.deep.equal(['A side', '/a', 1]);
  });

  it('names a bad route and shows the others', async () => {
    const site = await openSite('/');
    const router =
      await site.router(`${HOME}${route('/{id', '')}<spa-route path="/s" element="script"></spa-route>
      <spa-route path="/r" redirect="/{who}"></spa-route>`);
    expect(site.takeErrors().join()).to.include('<spa-route>: bad pattern "/{id"');
    await router.navigate('/s');
    await router.navigate('/r');
    expect(site.takeErrors().join()).to.include('element="script"').and.include('uses "who"');
    router.mode = 'hashes';
    await until(() => site.errors.length);
    expect(site.takeErrors().join()).to.include('<spa-router>: "hashes" is not a mode');
    await site.idle();
    site.takeErrors();
    expect(site.text).to.equal('Home');
  });
});
