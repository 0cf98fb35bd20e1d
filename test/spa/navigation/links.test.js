import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { openSite, otherOrigin, route } from '../support/site.js';

async function started(site, options) {
  const router = new site.kit.Router(options).handle('/', () => {}).handle('/people/*', () => {});
  await router.start();
  return router;
}

describe('links', () => {
  it('navigate on a real click or Enter, in shadow DOM that came later', async () => {
    const site = await openSite('/app/');
    const router = await started(site, { base: '/app' });
    site.kit.mountHost('<a href="/app/people/1?x=1"><b>One</b></a> <a id="two" href="/app/people/2">Two</a>');
    await click(site.find('b'));
    await until(() => router.current.path === '/people/1');
    expect(site.address).to.equal('/app/people/1?x=1');
    site.find('#two').focus();
    await press('Enter');
    await until(() => router.current.path === '/people/2');
    expect(site.pushes).to.equal(2);
  });

  it('navigate from a Material button', async () => {
    const site = await openSite('/spa-material/');
    const router = await started(site, { base: '/spa-material' });
    site.kit.mountHost('<md-filled-button href="/spa-material/people/1">Open</md-filled-button>');
    await until(() => site.find('a'));
    await click(site.find('md-filled-button'));
    await until(() => router.current.path === '/people/1');
    expect(site.pushes).to.equal(1);
  });

  it('navigate from an md-nav-item, and mark it', async () => {
    const site = await openSite('/spa-material/');
    await started(site, { base: '/spa-material' });
    const item = (mark) => `<md-nav-item href="[[links.href('/people')]]" ${mark}>People</md-nav-item>`;
    const host = site.kit.mountHost(
      item(`active="[[links.isActive('/people')]]"`) +
        item(`aria-current="[[links.ariaCurrent('/people')]]"`),
      { links: site.kit.links },
    );
    const marks = () =>
      [...host.shadowRoot.children].map((element) =>
        element.shadowRoot.querySelector('a').getAttribute('aria-current'),
      );
    expect(marks()).to.deep.equal([null, null]);
    await click(site.find('md-nav-item'));
    await until(() => site.address === '/spa-material/people');
    expect([marks(), site.pushes]).to.deep.equal([['page', 'page'], 1]);
    await site.go(-1);
    expect(marks()).to.deep.equal([null, null]);
  });

  it('navigate when the click is stopped on its way up, unless it is cancelled too', async () => {
    const site = await openSite('/');
    await started(site);
    site.kit.mountHost(
      `<p on-click.stop="noop"><a id="stopped" href="/people/1">One</a>
        <a id="cancelled" href="/people/2" on-click.prevent="noop">Two</a></p>`,
      { noop() {} },
    );
    await click(site.find('#stopped'));
    await click(site.find('#cancelled'));
    expect([site.address, site.pushes]).to.deep.equal(['/people/1', 1]);
  });

  it('navigate from SVG, with target=_self and with a full URL', async () => {
    const site = await openSite('/');
    await started(site);
    site.kit.mountHost('<svg><a href="/people/1"><text>One</text></a></svg>');
    expect(site.takesClick(site.find('text'))).to.equal(true);
    expect(site.takesClick(site.link(`${location.origin}/people/2`, { target: '_self' }))).to.equal(true);
    expect([site.address, site.pushes]).to.deep.equal(['/people/2', 2]);
  });

  for (const kind of ['Router', '<spa-router>']) {
    it(`that are not the app's are left to the browser by ${kind}`, async () => {
      const site = await openSite('/app/');
      if (kind === 'Router') await started(site, { base: '/app' });
      else await site.router(route('/', '') + route('/people/*', ''), {}, 'base="/app"');
      const { host } = await otherOrigin();
      const own = '/app/people/1';
      for (const init of [
        { ctrlKey: true },
        { metaKey: true },
        { shiftKey: true },
        { altKey: true },
        { button: 1 },
      ]) {
        expect(site.takesClick(site.link(own), init), JSON.stringify(init)).to.not.equal(true);
      }
      for (const attributes of [
        { target: '_blank' },
        { target: '_top' },
        { download: '' },
        { rel: 'noopener External' },
      ]) {
        expect(site.takesClick(site.link(own, attributes)), JSON.stringify(attributes)).to.equal(false);
      }
      const others = [
        `http://${host}${own}`,
        `//${host}${own}`,
        '/people/1',
        '/apple/people/1',
        '/app/nope',
        '#',
        'http://[',
      ];
      for (const href of [...others, `blob:${location.origin}${own}`]) {
        expect(site.takesClick(site.link(href)), href).to.equal(false);
      }
      const cancelled = site.link(own);
      cancelled.addEventListener('click', (event) => event.preventDefault());
      cancelled.click();
      site.document.head.appendChild(site.document.createElement('base')).target = '_blank';
      expect(site.takesClick(site.link(own))).to.equal(false);
      await site.idle();
      expect(site.address).to.equal('/app/');
    });
  }

  it('are left alone with interceptLinks off', async () => {
    const site = await openSite('/');
    await started(site, { interceptLinks: false });
    site.kit.mountHost('<route-list></route-list>');
    expect(site.takesClick(site.link('/people/1'))).to.equal(false);
  });

  it('are hashes in hash mode, where one naming an element is a fragment', async () => {
    const site = await openSite('/page.html#/');
    await started(site, { mode: 'hash' });
    site.kit.mountHost('<p id="bio">Bio</p>');
    expect(site.takesClick(site.link('/other.html#/people/1'))).to.equal(false);
    expect(site.takesClick(site.link('#/people/1?x=1'))).to.equal(true);
    expect(site.takesClick(site.link('#bio'))).to.equal(true);
    expect(site.address).to.equal('/page.html#/people/1?x=1#bio');
  });

  it('get their address for the mode and base', async () => {
    const site = await openSite('/app/page.html');
    const { Router } = site.kit;
    expect(new Router().href('people/1?x=1#y')).to.equal('/people/1?x=1#y');
    expect(new Router({ base: '/app/' }).href('/people/1')).to.equal('/app/people/1');
    expect(new Router({ mode: 'hash' }).href('/people/1?x=1#y')).to.equal('#/people/1?x=1#y');
    site.document.head.appendChild(site.document.createElement('base')).href = '/';
    expect(new Router({ mode: 'hash' }).href('/people/1')).to.equal('/app/page.html#/people/1');
  });

  for (const [attributes, start] of [
    ['base="/app"', '/app/'],
    ['mode="hash"', '#/'],
  ]) {
    it(`are built and marked in a template, before a router with ${attributes}`, async () => {
      const site = await openSite(`/app/${start === '#/' ? start : ''}`);
      const link = (path, exact = false) =>
        `<a href="[[links.href('${path}')]]" aria-current="[[links.ariaCurrent('${path}', ${exact})]]"></a>`;
      const host = site.kit.mountHost(
        `${link('/')}${link('/people')}${link('/people', true)}<spa-router ${attributes}>${route('*', '')}</spa-router>`,
        { links: site.kit.links },
      );
      const read = (name) => [...host.shadowRoot.querySelectorAll('a')].map((a) => a.getAttribute(name));
      expect(read('href')).to.deep.equal([start, `${start}people`, `${start}people`]);
      const marks = {
        '/': ['page', null, null],
        '/people/?x=1': [null, 'page', 'page'],
        '/people/1': [null, 'page', null],
        '/peoples': [null, null, null],
      };
      for (const [path, expected] of Object.entries(marks)) {
        await site.find('spa-router').navigate(path);
        expect(read('aria-current'), path).to.deep.equal(expected);
      }
    });
  }
});
