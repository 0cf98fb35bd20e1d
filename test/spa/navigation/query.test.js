import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { openApp } from '../support/guarded-app.js';
import { gate, openSite, route } from '../support/site.js';

describe('setQuery', () => {
  for (const [mode, start] of [
    ['history', '/'],
    ['hash', '/?outer=1#/'],
  ]) {
    it(`merges into the query, and adds up within a tick, in ${mode} mode`, async () => {
      const site = await openSite(`${start}list?q=a&sort=name&page=3#end`);
      const seen = [];
      const router = new site.kit.Router({ mode }).handle('*', ({ query }) => seen.push(String(query)));
      await router.start();
      const results = [
        router.setQuery({ page: 2, q: null }),
        router.setQuery({ tag: ['a&b', '#é'], on: false }),
      ];
      expect(await Promise.all(results)).to.deep.equal([true, true]);
      const query = 'sort=name&page=2&tag=a%26b&tag=%23%C3%A9&on=false';
      expect([site.address, site.pushes, seen.slice(1)]).to.deep.equal([
        `${start}list?${query}#end`,
        0,
        [query],
      ]);

      void router.setQuery({ sort: undefined, page: null });
      await router.setQuery({ tag: [], on: null }, { replace: false });
      expect([site.address, site.pushes]).to.deep.equal([`${start}list#end`, 1]);
    });
  }

  it('runs no handler when nothing changes', async () => {
    const site = await openSite('/?q=a%20b&t=1&x=1&t=2');
    let calls = 0;
    const router = new site.kit.Router().handle('*', () => calls++);
    await router.start();
    void router.setQuery({ q: null });
    expect(await router.setQuery({ q: 'a b', t: [1, 2], gone: null }, { replace: false })).to.equal(true);
    expect([site.address, site.pushes, calls]).to.deep.equal(['/?q=a%20b&t=1&x=1&t=2', 0, 1]);
  });

  it('applies to the destination of a pending navigation, and asks no guard twice', async () => {
    const app = await openApp('/?old=1');
    const { site, router } = app;
    const answer = gate();
    let questions = 0;
    app.guard = () => (questions++, answer);
    const results = [router.navigate('/a?x=1')];
    await until(() => questions);
    results.push(router.setQuery({ page: 2 }));
    await site.idle();
    expect([site.address, site.text]).to.deep.equal(['/?old=1', 'Home']);
    answer.open(true);
    expect(await Promise.all(results)).to.deep.equal([true, true]);
    expect([site.address, site.text, site.pushes, questions]).to.deep.equal(['/a?x=1&page=2', 'A', 1, 1]);
    expect(router.route.query.get('page')).to.equal('2');
  });

  it('follows a redirect or a Back, and shares a refusal', async () => {
    const app = await openApp();
    const { site, router } = app;
    app.guard = () => '/login?from=a';
    await Promise.all([router.navigate('/a'), router.setQuery({ page: 2 })]);
    expect(site.address).to.equal('/login?from=a&page=2');
    app.guard = () => false;
    expect(await Promise.all([router.navigate('/a'), router.setQuery({ page: 3 })])).to.deep.equal([
      false,
      false,
    ]);
    expect(site.address).to.equal('/login?from=a&page=2');
    await Promise.all([router.back(), router.setQuery({ page: 4 })]);
    expect([site.address, site.text]).to.deep.equal(['/?page=4', 'Home']);
  });

  it('does not leak into a later navigation', async () => {
    const { site, router } = await openApp();
    expect(await Promise.all([router.setQuery({ q: 1 }), router.navigate('/a')])).to.deep.equal([
      false,
      true,
    ]);
    expect(site.address).to.equal('/a');
  });

  it('applies to a first page that is still loading', async () => {
    const site = await openSite('/a');
    const code = gate();
    site.kit.mountHost(
      `<spa-router>${route('/a', '[[route.query.get("q")]]', 'load="[[load]]"')}</spa-router>`,
      {
        load: () => code,
      },
    );
    const router = site.find('spa-router');
    await until(() => router.pending);
    const result = router.setQuery({ q: 'x' });
    code.open();
    expect([await result, site.address, site.text]).to.deep.equal([true, '/a?q=x', 'x']);
  });

  it('lets a handler write its defaults, and the page still arrives', async () => {
    const site = await openSite('/');
    site.kit.mountHost('<h1>Title</h1><input><div style="height: 3000px"></div>');
    const router = new site.kit.Router().handle('/', () => {});
    await router.handle('/list', ({ query }) => query.has('page') || router.setQuery({ page: 1 })).start();
    site.window.scrollTo(0, 500);
    expect(await router.navigate('/list')).to.equal(true);
    expect([site.address, site.window.scrollY, site.focused.localName]).to.deep.equal([
      '/list?page=1',
      0,
      'h1',
    ]);

    site.find('input').focus();
    site.window.scrollTo(0, 300);
    await router.setQuery({ page: 2 });
    expect([site.window.scrollY, site.focused.localName]).to.deep.equal([300, 'input']);
  });

  it('ends a loop', async () => {
    const site = await openSite('/', { writes: 30 });
    const router = new site.kit.Router();
    await router.handle('*', ({ query }) => router.setQuery({ n: Number(query.get('n')) + 1 })).start();
    await until(() => site.errors.length);
    expect(site.takeErrors().join()).to.include('keep calling setQuery');
  });

  it('names what has no form in a query', async () => {
    const { site, router, failures } = await openApp();
    for (const changes of [
      { from: new Date(0) },
      { page: NaN },
      'page=2',
      null,
      new URLSearchParams('a=1'),
    ]) {
      expect(await router.setQuery(changes)).to.equal(false);
    }
    expect(failures.map(({ error }) => /"from"|"page"|plain object/.exec(error.message)[0])).to.deep.equal([
      '"from"',
      '"page"',
      ...Array(3).fill('plain object'),
    ]);
    expect(await new site.kit.Router().setQuery({ a: {} })).to.equal(false);
    expect([site.address, site.takeErrors().length]).to.deep.equal(['/', 1]);
  });
});
