import { expect } from 'chai';
import fc from 'fast-check';
import { until } from '../../support/fixture.js';
import { openSite } from '../support/site.js';

for (const [engine, page] of [
  ['the browser as it is', '/spa-site/'],
  ['no URLPattern', '/spa-legacy/'],
]) {
  describe(`matching, with ${engine}`, () => {
    let site;
    beforeEach(async () => (site = await openSite(page, { writes: 22 })));

    function routerWith(patterns) {
      const router = new site.kit.Router({ base: page });
      for (const pattern of patterns) router.handle(pattern, () => {});
      return router;
    }

    async function match(router, path) {
      await router.start();
      await router.navigate(path, { replace: true });
      return router.current;
    }

    it('picks the most specific route whatever the order', async () => {
      const winners = {
        '/': '/',
        '/people': '/people',
        '/people/new': '/people/new',
        '/people/7': '/people/{id}',
        '/people/7.json': '/people/{id}.json',
        '/people/7/posts': '/people/:id/posts',
        '/people/7/likes': '/people/*',
        '/teams/new': '/{kind}/new',
        '/teams/7/posts': '*',
      };
      const patterns = Object.values(winners);
      for (const order of [patterns, patterns.toReversed()]) {
        const router = routerWith(order);
        for (const [path, pattern] of Object.entries(winners)) {
          expect((await match(router, path)).pattern, path).to.equal(pattern);
        }
        router.stop();
      }
    });

    it('ignores a trailing slash in the path and in the pattern', async () => {
      const router = routerWith(['/a', '/b/', 'c']);
      expect(await match(router, '/a/')).to.include({ pattern: '/a', path: '/a' });
      expect(await match(router, '/b')).to.include({ pattern: '/b/' });
      expect(await match(router, '/c')).to.include({ pattern: 'c' });
    });

    it('matches a final * with any rest, or none', async () => {
      const router = routerWith(['/files/*']);
      expect(await match(router, '/files')).to.include({ pattern: '/files/*', rest: '' });
      expect(await match(router, '/files/a%20b/c')).to.include({ rest: 'a b/c' });
      expect(await match(router, '/filesystem')).to.include({ pattern: null });
    });

    it('decodes params once and leaves a malformed escape as typed', async () => {
      const router = routerWith(['/p/:id1']);
      const decoded = {
        'a%20b': 'a b',
        'a%2Fb': 'a/b',
        '%2520': '%20',
        'a+b': 'a+b',
        žluť: 'žluť',
        '100%': '100%',
        '100% sure': '100% sure',
        '%E0%A4%A': '%E0%A4%A',
        '%zz': '%zz',
      };
      for (const [typed, id1] of Object.entries(decoded)) {
        expect({ ...(await match(router, `/p/${typed}`)).params }).to.deep.equal({ id1 });
      }
    });

    it('gives back any text that was encoded into a param', async () => {
      const router = routerWith(['/p/{a}/{b}/{c}/x']);
      const text = fc.string({ minLength: 1, unit: 'binary' }).filter((id) => !/^\.\.?$/.test(id));
      const roundTrip = fc.asyncProperty(text, text, text, async (...values) => {
        const { params } = await match(router, `/p/${values.map(encodeURIComponent).join('/')}/x`);
        expect(Object.values(params)).to.deep.equal(values);
      });
      await fc.assert(roundTrip, { seed: 4, numRuns: 10 });
    });

    it('takes the text of a pattern literally, and says so even before it starts', async () => {
      const router = routerWith(['/café', '/c++/(old)', '/a.b', '/v1:batch', '/@{user}/*']);
      const answers = {
        '/caf%c3%a9': true,
        '/c++/(old)': true,
        '/a.b': true,
        '/aXb': false,
        '/v1:batch': true,
        '/v1x': false,
        '/@ada': true,
        '/@ada/posts': true,
        '/ada': false,
        '/': false,
      };
      const ask = () =>
        Object.fromEntries(Object.keys(answers).map((path) => [path, router.canNavigate(path)]));
      expect(ask()).to.deep.equal(answers);
      await router.start();
      expect(ask()).to.deep.equal(answers);
    });

    it('shows the first page of a <spa-router>', async () => {
      site.kit.mountHost(
        `<spa-router><spa-route path="/{top}"><template>[[route.params.top]]</template></spa-route></spa-router>`,
      );
      await until(() => site.text);
      expect(site.text).to.equal(page.replaceAll('/', ''));
    });

    it('fetches the polyfill only if it is needed', async () => {
      await routerWith(['/']).start();
      const requests = site.window.performance.getEntriesByType('resource');
      expect(requests.some(({ name }) => /\/urlpattern-/.test(name))).to.equal(!site.window.URLPattern);
    });
  });
}

describe('patterns', () => {
  it('are rejected with the text and what to do', async () => {
    const router = new (await openSite()).kit.Router();
    const faults = {
      '/a/{id': 'Close each param',
      '/*/a': 'last segment',
      '/a*': 'last segment',
      '/{}': 'cannot name a param',
      '/{__proto__}': 'cannot name a param',
      '/{innerHTML}': 'cannot name a param',
      '/{id}/{id}': 'two params',
      '/a?b=1': 'path alone',
    };
    for (const [pattern, advice] of Object.entries(faults)) {
      expect(() => router.handle(pattern, () => {}))
        .to.throw(`"${pattern}"`)
        .with.property('message')
        .that.includes(advice);
    }
  });
});
