import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { openApp } from '../support/guarded-app.js';
import { gate } from '../support/site.js';

describe('guards', () => {
  for (const [mode, start] of [
    ['history', '/'],
    ['hash', '/#/'],
  ]) {
    describe(`on Back and Forward in ${mode} mode`, () => {
      let app, site, router;
      beforeEach(async () => {
        app = await openApp(start, `mode="${mode}"`);
        ({ site, router } = app);
        for (const path of ['/a', '/edit?x=1', '/login']) await router.navigate(path);
        await router.back();
      });

      async function expectHistoryIntact() {
        Object.assign(app, { guard: () => true, leave: () => true });
        expect([site.address, site.text]).to.deep.equal([`${start}edit?x=1`, 'Edit']);
        for (const [distance, text] of [
          [1, 'Login'],
          [-2, 'A'],
          [-1, 'Home'],
        ]) {
          await site.go(distance);
          expect(site.text).to.equal(text);
        }
      }

      it('put the browser back, however far it went', async () => {
        const input = site.find('input');
        let leaves = 0;
        app.leave = async () => (leaves++, false);
        for (const distance of [-1, 1, -2]) await site.go(distance, 2);
        expect(await router.back()).to.equal(false);
        expect([site.find('input'), leaves]).to.deep.equal([input, 4]);
        await expectHistoryIntact();
      });

      it('put it back after a guard throws', async () => {
        app.guard = () => Promise.reject(new Error('offline'));
        await site.go(-1, 2);
        expect(app.failures).to.have.length(1);
        await expectHistoryIntact();
      });

      it('put it back after a second Back during the question', async () => {
        const answer = gate();
        app.leave = () => answer;
        await site.go(-1);
        await site.go(-1);
        answer.open(false);
        await until(() => site.address.includes('edit'));
        await expectHistoryIntact();
      });

      it('drop the question when the user comes forward again', async () => {
        app.leave = gate;
        await site.go(-1);
        await site.go(1);
        expect(router.pending).to.equal(false);
        await expectHistoryIntact();
      });

      it('keep the shown entry when a navigation overtakes the Back', async () => {
        app.guard = gate;
        await site.go(-1);
        await router.navigate('/');
        await site.go(-1);
        expect(site.text).to.equal('Edit');
      });

      it('replace the entry that redirects', async () => {
        app.guard = () => '/login';
        await site.go(-1);
        expect([site.address, site.text]).to.deep.equal([`${start}login`, 'Login']);
        await site.go(1);
        expect(site.text).to.equal('Edit');
      });
    });
  }

  it('refuse a hash that the user typed', async () => {
    const { site, router } = await openApp('/#/', 'mode="hash"', { leave: () => false });
    await router.navigate('/edit');
    site.window.location.hash = '#/a';
    await until(() => site.address === '/#/edit');
    await site.idle();
    expect(site.text).to.equal('Edit');
    await site.go(-1, 2);
    expect([site.address, site.text]).to.deep.equal(['/#/edit', 'Edit']);
  });
});
