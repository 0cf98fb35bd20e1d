import { expect } from 'chai';
import { openFrame, route } from '../support/site.js';

const PAGE = `<!doctype html><script type="module" src="${location.origin}/spa-assets/kit.js"></script><body>`;
const ROUTES =
  route('/', `<a href="[[links.href('/p/1')]]">Home</a>`) +
  route('/p/{id}', 'P[[route.params.id]] [[route.query.toString()]]');

const documents = {
  srcdoc: (frame) => (frame.srcdoc = PAGE),
  blob: (frame) => (frame.src = URL.createObjectURL(new Blob([PAGE], { type: 'text/html' }))),
  'about:blank': (frame) => (frame.src = 'about:blank'),
};

describe('a document with no path', () => {
  for (const [kind, fill] of Object.entries(documents)) {
    for (const mode of ['history', 'hash']) {
      it(`has routes, links and a query: ${kind}, ${mode} mode`, async () => {
        const site = await openFrame(fill);
        const { history } = site.window;
        const router = await site.router(ROUTES, { links: site.kit.links }, `mode="${mode}"`);
        expect(await router.back()).to.equal(false);
        site.find('a').click();
        await site.shows('P1');
        expect(await router.navigate('/p/2')).to.equal(true);
        await router.setQuery({ q: 'x' });
        expect([site.text, site.window.location.hash]).to.deep.equal([
          'P2 q=x',
          mode === 'hash' ? '#/p/2?q=x' : '',
        ]);
        expect(history.state.golymer.href).to.match(/\/p\/2\?q=x$/);
        expect([await router.back(), site.text]).to.deep.equal(
          kind === 'about:blank' ? [false, 'P2 q=x'] : [true, 'P1'],
        );
      });
    }
  }
});
