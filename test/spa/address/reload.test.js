import { expect } from 'chai';
import { openSite, route } from '../support/site.js';

describe('deep links and reloads', () => {
  it('work for routes written in a plain page', async () => {
    const site = await openSite('/spa-plain/people/a%20b');
    await site.shows('Person a b');
    expect(site.document.title).to.equal('Person a b');
    await site.find('spa-router').navigate('/nope');
    await site.reload();
    await site.shows('Not found');
  });

  for (const [attributes, start] of [
    ['base="/spa-site"', '/spa-site/'],
    ['base="/spa-site/" mode="hash"', '/spa-site/#/'],
  ]) {
    it(`keep the address, and can still refuse Back, with ${attributes}`, async () => {
      const site = await openSite(`${start}p/1?x=1#y`);
      let mayLeave = true;
      const text = '[[route.params.id]] [[route.query.toString()]] [[route.hash]]';
      const startApp = () =>
        site.router(route('/p/{id}', text, 'leave="[[leave]]"'), { leave: () => mayLeave }, attributes);
      const router = await startApp();
      expect(site.text).to.equal('1 x=1 #y');
      await router.navigate('/p/2?x=2#z');

      await site.reload();
      expect((await startApp()).route.initialLoad).to.equal(true);
      expect([site.address, site.text]).to.deep.equal([`${start}p/2?x=2#z`, '2 x=2 #z']);
      mayLeave = false;
      await site.go(-1, 2);
      expect([site.address, site.text]).to.deep.equal([`${start}p/2?x=2#z`, '2 x=2 #z']);
      mayLeave = true;
      await site.go(-1);
      expect([site.address, site.text]).to.deep.equal([`${start}p/1?x=1#y`, '1 x=1 #y']);
    });
  }
});
