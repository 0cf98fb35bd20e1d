import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { gate, openSite, route } from '../support/site.js';

const HOME = route('/', '<input>Home');
const nested = (...routes) => `<spa-router id="inner">${routes.join('')}</spa-router>`;

describe('nested routers', () => {
  it('match the rest of the path, inherit params and keep the page around them', async () => {
    const site = await openSite('/app/teams/7/people/2');
    const inner = nested(
      route('/', 'Overview'),
      route('/people/{id}', '[[route.params.team]]-[[route.params.id]]'),
    );
    const router = await site.router(
      route('/teams/{team}/*', `<b>[[route.path]]</b> ${inner}`),
      {},
      'base="/app"',
    );
    expect(site.text).to.equal('/teams/7/people/2 7-2');
    const frame = site.find('b');
    await router.navigate('/teams/7');
    expect(site.text).to.equal('/teams/7 Overview');
    await site.find('#inner').navigate('people/3');
    expect([site.address, site.text]).to.deep.equal(['/app/teams/7/people/3', '/teams/7/people/3 7-3']);
    expect(site.find('#inner').href('people/4')).to.equal('/app/teams/7/people/4');
    await site.go(-1);
    expect([site.text, site.find('b'), site.pushes]).to.deep.equal(['/teams/7 Overview', frame, 2]);
  });

  it("work three deep, in a lazy page's shadow root, and navigate waits for them", async () => {
    const site = await openSite('/');
    const arrived = gate();
    const template = `Settings ${nested(route('/a/*', `A ${nested(route('/b', 'B', 'load="[[wait]]"'))}`))}`;
    const load = async () => site.kit.defineElement('settings-page', template, { wait: () => arrived });
    const router = await site.router(
      `${HOME}<spa-route path="/s/*" element="settings-page" load="[[load]]"></spa-route>`,
      { load },
    );
    const navigation = router.navigate('/s/a/b').then(() => site.text);
    await site.idle();
    expect([site.text, site.address, router.pending]).to.deep.equal(['Home', '/', true]);
    arrived.open();
    expect(await navigation).to.equal('Settings A B');
    expect([router.pending, site.find('#inner').pending]).to.deep.equal([false, false]);
  });

  it('can refuse or fail a navigation that comes from outside their page', async () => {
    const site = await openSite('/');
    const inner = nested(route('/no', '', 'guard="[[false]]"'), route('/fails', '', 'load="[[fail]]"'));
    const router = await site.router(HOME + route('/s/*', `Settings ${inner}`), {
      fail: () => Promise.reject(new Error('offline')),
    });
    const input = site.find('input');
    const paths = [];
    router.addEventListener('route-error', ({ detail }) => paths.push(detail.path));
    for (const path of ['/s/no', '/s/fails']) {
      expect(await router.navigate(path)).to.equal(false);
      expect([site.text, site.address, site.pushes, site.find('input')]).to.deep.equal([
        'Home',
        '/',
        0,
        input,
      ]);
      expect(site.find('#inner')).to.not.exist;
    }
    expect([paths, site.takeErrors()]).to.deep.equal([['/s/fails'], ['offline']]);
  });

  it('leave the page around them shown when they refuse the first load', async () => {
    const site = await openSite('/s/no');
    await site.router(route('/s/*', `Settings ${nested(route('/no', 'No', 'guard="[[false]]"'))}`));
    expect([site.text, site.address]).to.deep.equal(['Settings', '/s/no']);
  });

  it('redirect within themselves in one entry, making the page around them once', async () => {
    const site = await openSite('/');
    const calls = [];
    const inner = nested('<spa-route path="/" redirect="profile"></spa-route>', route('/profile', 'Profile'));
    site.kit.defineElement('settings-page', inner, { connected: () => calls.push('connected') });
    const routes = `${HOME}<spa-route path="/s/*" element="settings-page" guard="[[guard]]"></spa-route>`;
    const router = await site.router(routes, { guard: () => void calls.push('guard') });
    await router.navigate('/s?x=1');
    expect([site.text, site.address, site.pushes]).to.deep.equal(['Profile', '/s/profile?x=1', 1]);
    expect(site.find('settings-page').route.path).to.equal('/s/profile');
    expect(calls).to.deep.equal(['guard', 'connected']);
  });

  it('are asked to leave first, and the route around them only when it is left', async () => {
    const site = await openSite('/s/a');
    const asked = [];
    const inner = nested(route('/a', 'A', 'leave="[[leaveInner]]"'), route('/b', 'B'));
    const router = await site.router(HOME + route('/s/*', inner, 'leave="[[leaveOuter]]"'), {
      leaveInner: (to) => void asked.push(`inner ${to.path}`),
      leaveOuter: (to) => void asked.push(`outer ${to.path}`),
    });
    for (const path of ['/s/b', '/s/a', '/']) await router.navigate(path);
    expect(asked).to.deep.equal(['inner /s/b', 'inner /', 'outer /']);
  });

  it('send an unknown path to the nearest *', async () => {
    const site = await openSite('/bare/nope');
    const router = await site.router(
      route('*', 'Not found') +
        route('/own/*', `Own ${nested(route('/a', 'A'), route('*', 'no such tab'))}`) +
        route('/bare/*', `Bare ${nested(route('/a', 'A'))}`),
    );
    expect(site.text).to.equal('Not found');
    const texts = {
      '/own/nope': 'Own no such tab',
      '/bare/a': 'Bare A',
      '/bare/b': 'Not found',
      '/bare': 'Bare',
    };
    for (const [path, text] of Object.entries(texts)) {
      await router.navigate(path);
      expect([site.address, site.text]).to.deep.equal([path, text]);
    }
  });

  it('catch up when they appear late, with no new entry', async () => {
    const site = await openSite('/s/old');
    const inner = nested(
      '<spa-route path="/old" redirect="new"></spa-route>',
      route('/new', 'New'),
      route('/b', 'B'),
    );
    const router = await site.router(
      route('/s/*', `S <dom-if if="[[ready]]"><template>${inner}</template></dom-if>`),
      { ready: false },
    );
    site.host.ready = true;
    await site.shows('S New');
    expect([site.address, router.route.path, site.pushes]).to.deep.equal(['/s/new', '/s/new', 0]);
    site.host.ready = false;
    await router.navigate('/s/b');
    site.host.ready = true;
    await site.shows('S B');
  });

  it('send an unknown path to the outer * when they appear late', async () => {
    const site = await openSite('/s/nope');
    const late = `S <dom-if if="[[ready]]"><template>${nested(route('/a', 'A'))}</template></dom-if>`;
    const router = await site.router(route('/s/*', late) + route('*', 'Not found'), { ready: false });
    site.host.ready = true;
    await site.shows('Not found');
    expect([site.address, router.pending]).to.deep.equal(['/s/nope', false]);
  });

  it('show their root in a page whose route has no *, before navigate resolves', async () => {
    const site = await openSite('/');
    const router = await site.router(HOME + route('/p/{id}', nested(route('/', 'P[[route.params.id]]'))));
    for (const id of [1, 2]) {
      await router.navigate(`/p/${id}`);
      expect(site.text).to.equal(`P${id}`);
    }
  });

  it('are waited for in a page that renders later, as a Lit element does', async () => {
    const site = await openSite('/');
    const rendered = gate();
    class SlowPage extends site.window.HTMLElement {
      updateComplete = rendered.then(() =>
        this.append(site.kit.stamp(nested(route('/a', 'A')), {}).fragment),
      );
    }
    site.window.customElements.define('slow-page', SlowPage);
    const router = await site.router(`${HOME}<spa-route path="/s/*" element="slow-page"></spa-route>`);
    const navigation = router.navigate('/s/a').then(() => site.text);
    await until(() => site.find('slow-page'));
    rendered.open();
    expect(await navigation).to.equal('A');
  });

  it('leave nothing behind when overtaken', async () => {
    const site = await openSite('/');
    const router = await site.router(
      HOME + route('/b', 'B') + route('/s/*', nested(route('/a', 'A', 'guard="[[never]]"'))),
      { never: gate },
    );
    const slow = router.navigate('/s/a');
    await until(() => site.find('#inner')?.pending);
    await router.navigate('/b');
    expect([await slow, site.text, site.find('#inner')]).to.deep.equal([false, 'B', undefined]);
  });
});
