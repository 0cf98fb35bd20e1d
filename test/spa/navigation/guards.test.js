import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { openApp } from '../support/guarded-app.js';
import { gate, openSite, route } from '../support/site.js';

describe('guards', () => {
  it('refuse a navigation, leaving address, page, history and signal as they were', async () => {
    const app = await openApp('/edit?x=1');
    const { site, router } = app;
    const [input, shown] = [site.find('input'), router.route];
    for (const hooks of [{ guard: async () => false }, { guard: () => true, leave: () => false }]) {
      Object.assign(app, hooks);
      expect(await router.navigate('/a')).to.equal(false);
      expect([site.address, site.pushes, router.pending]).to.deep.equal(['/edit?x=1', 0, false]);
      expect(site.find('input')).to.equal(input);
      expect(router.route).to.equal(shown);
      expect(shown.signal.aborted).to.equal(false);
    }
    expect(app.failures).to.be.empty;
  });

  it('are asked on entering and for new params, but not for a query', async () => {
    const app = await openApp();
    const asked = [];
    app.guard = (to, from) => void asked.push(`${from.path} to ${to.params.id}`);
    for (const path of ['/p/1', '/p/1?x=1', '/p/1#y', '/p/2']) await app.router.navigate(path);
    expect(asked).to.deep.equal(['/ to 1', '/p/1 to 2']);
  });

  it('redirect in one entry, and leave is asked once', async () => {
    const app = await openApp('/edit');
    let leaves = 0;
    app.leave = () => void leaves++;
    app.guard = async ({ path }) => `/login?next=${path}`;
    expect(await app.router.navigate('/a')).to.equal(true);
    expect([app.site.address, app.site.text, app.site.pushes, leaves]).to.deep.equal([
      '/login?next=/a',
      'Login',
      1,
      1,
    ]);
  });

  it('redirect from leave', async () => {
    const { site, router } = await openApp('/edit', '', { leave: () => '/login' });
    await router.navigate('/');
    expect([site.address, site.text]).to.deep.equal(['/login', 'Login']);
  });

  it('lose to a newer navigation, which aborts their signal', async () => {
    const answer = gate();
    let signal;
    const { site, router } = await openApp('/', '', { guard: (to) => (({ signal } = to), answer) });
    const slow = router.navigate('/a');
    await until(() => signal);
    await router.navigate('/edit');
    answer.open('/login');
    expect([await slow, signal.aborted]).to.deep.equal([false, true]);
    await site.idle();
    expect([site.address, site.text, site.pushes]).to.deep.equal(['/edit', 'Edit', 1]);
  });

  it('show nothing when they refuse the first load, and the app goes on', async () => {
    let calls = 0;
    const { site, router } = await openApp('/a', '', { guard: () => (calls++, false) });
    expect([site.text, site.address, router.pending, calls]).to.deep.equal(['', '/a', false, 1]);
    await router.navigate('/');
    expect(site.text).to.equal('Home');
  });

  it('fail closed when given as text', async () => {
    const site = await openSite('/');
    const router = await site.router(route('/', 'Home') + route('/a', 'A', 'guard="signedIn"'));
    expect(await router.navigate('/a')).to.equal(false);
    expect(site.takeErrors().join()).to.include('guard="signedIn" is not a function');
  });
});

describe('route-error', () => {
  const fault = new Error('offline');
  const failures = {
    'a throwing guard': [
      'guard',
      () => {
        throw fault;
      },
    ],
    'a failed load': ['load', () => Promise.reject(fault)],
    'a throwing load': [
      'load',
      () => {
        throw fault;
      },
    ],
    'a redirect loop': ['guard', () => '/loop'],
  };

  for (const [name, [hook, fail]] of Object.entries(failures)) {
    for (const start of ['/', '/a']) {
      it(`tells of ${name} from ${start}, keeps the page, and lets it be retried`, async () => {
        const site = await openSite(start);
        const details = [];
        site.document.addEventListener('route-error', ({ detail }) => details.push(detail));
        let isBroken = true;
        const routes = `${route('/', 'Home')}${route('/a', 'A', `${hook}="[[hook]]"`)}<spa-route path="/loop" redirect="/a"></spa-route>`;
        site.kit.mountHost(`<spa-router>${routes}</spa-router>`, {
          hook: () => (isBroken && fail()) || true,
        });
        await site.idle();
        const router = site.find('spa-router');
        if (start === '/') expect(await router.navigate('/a')).to.equal(false);

        expect([site.text, site.address, site.pushes, router.pending]).to.deep.equal([
          start === '/' ? 'Home' : '',
          start,
          0,
          false,
        ]);
        expect(details).to.have.length(1);
        expect(details[0].path).to.equal('/a');
        expect(details[0].error.message).to.match(/offline|loop/);
        expect(site.takeErrors()).to.deep.equal([details[0].error.message]);
        isBroken = false;
        expect(await router.navigate('/a')).to.equal(true);
        expect(site.text).to.equal('A');
      });
    }
  }
});
