import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { gate, openSite, route } from '../support/site.js';

const space = (height) => `<div style="height: ${height}px"></div>`;
const LONG = `${space(1000)}<p id="é" style="margin: 0">Target</p>${space(2000)}`;
const ROUTES = route('/', LONG) + route('/long/{id}', LONG) + route('/short', 'Short');

async function scrolledTo(site, top) {
  const at = () => Math.round(site.window.scrollY);
  await until(() => at() === top).catch(() => expect(at()).to.equal(top));
}

describe('scrolling', () => {
  for (const mode of ['history', 'hash']) {
    it(`starts a new page at the top or its fragment, and returns on Back, in ${mode} mode`, async () => {
      const site = await openSite('/');
      const { window } = site;
      const router = await site.router(ROUTES, {}, `mode="${mode}"`);
      window.scrollTo(0, 700);
      await router.navigate('/long/1');
      expect(window.scrollY).to.equal(0);
      window.scrollTo(0, 300);
      await router.navigate('?x=1');
      expect(window.scrollY).to.equal(300);
      await router.navigate('/long/2#é');
      expect(window.scrollY).to.equal(1000);
      window.scrollTo(0, 1500);
      await router.navigate('/short');
      for (const [distance, top] of [
        [-1, 1500],
        [-3, 700],
        [1, 300],
      ]) {
        await site.go(distance);
        await scrolledTo(site, top);
      }
    });
  }

  it('returns after an async handler has rendered', async () => {
    const site = await openSite('/long');
    const { style } = site.document.body;
    let data;
    const router = new site.kit.Router().handle('/short', () => void (style.height = '0'));
    await router.handle('/long', async () => void (await data, (style.height = '3000px'))).start();
    site.window.scrollTo(0, 900);
    await router.navigate('/short');
    data = gate();
    await site.go(-1);
    data.open();
    await scrolledTo(site, 900);
  });

  it('waits for a page that grows, and for a fragment that comes late', async () => {
    const site = await openSite('/');
    const late = `<dom-if if="[[ready]]"><template>${LONG}</template></dom-if>`;
    const router = await site.router(route('/', late) + route('/short', 'Short'), { ready: true });
    site.window.scrollTo(0, 900);
    for (const [move, top] of [
      [() => router.back(), 900],
      [() => router.navigate('/#é'), 1000],
    ]) {
      await router.navigate('/short');
      site.host.ready = false;
      await move();
      site.host.ready = true;
      await scrolledTo(site, top);
    }
  });

  it('moves a scrolling element around the router too', async () => {
    const site = await openSite('/');
    site.kit.defineElement('test-frame', '<main style="height: 200px; overflow: auto"><slot></slot></main>');
    site.kit.mountHost(`<test-frame><spa-router>${ROUTES}</spa-router></test-frame>`);
    await site.shows('Target');
    const main = site.find('main');
    main.scrollTop = 600;
    await site.find('spa-router').navigate('/long/1');
    expect(main.scrollTop).to.equal(0);
    await site.go(-1);
    expect(main.scrollTop).to.equal(600);
  });

  it('follows a fragment link into shadow DOM, and leaves one in the document to the browser', async () => {
    const site = await openSite('/');
    await site.router(ROUTES);
    site.window.scrollTo(0, 200);
    site.link('#é').click();
    await scrolledTo(site, 1000);
    site.link('', { id: 'end' }).textContent = 'End';
    site.link('#end').click();
    await until(() => site.document.querySelector(':target'));
    await until(() => site.window.scrollY > 2000);
    await site.idle();
    for (const top of [1000, 200]) {
      await site.go(-1);
      await scrolledTo(site, top);
    }
  });

  it('goes to the fragment on first load, and to where it was after a reload', async () => {
    const site = await openSite('/spa-site/long/1#é');
    await site.router(ROUTES, {}, 'base="/spa-site"');
    await scrolledTo(site, 1000);
    site.window.scrollTo(0, 400);
    await site.reload();
    await site.router(ROUTES, {}, 'base="/spa-site"');
    await scrolledTo(site, 400);
  });

  // A tab outlives a deployment, so these literals must keep working.
  it('reads an entry and its position in the documented stored form', async () => {
    const site = await openSite('/spa-site/long/1');
    const { history, location, sessionStorage } = site.window;
    history.replaceState({ golymer: { key: 'stored', index: 3, href: location.href } }, '');
    sessionStorage.setItem('golymer-scroll', '[["stored",[[0,250]]]]');
    await site.reload();
    await site.router(ROUTES, {}, 'base="/spa-site"');
    await scrolledTo(site, 250);
  });
});

describe('focus', () => {
  async function openApp(routes) {
    const site = await openSite('/');
    site.kit.defineElement('plain-page', '<button>Inside</button>');
    site.kit.defineElement('eager-page', '<h1>Eager</h1><input>', {
      connected() {
        this.shadowRoot.querySelector('input').focus();
      },
    });
    site.kit.mountHost('<button id="menu">Menu</button>');
    await click(site.find('#menu'));
    site.find('#menu').focus();
    return { site, router: await site.router(route('/', '<h1>Home</h1>') + routes) };
  }

  it('moves to the heading of a new page, but not on first load or a query change', async () => {
    const { site, router } = await openApp(route('/p/{id}', '<h1>Person</h1><input>'));
    expect(site.focused.id).to.equal('menu');
    await router.navigate('/p/1');
    expect(site.focused.textContent).to.equal('Person');
    site.find('input').focus();
    expect(site.find('h1').hasAttribute('tabindex')).to.equal(false);
    await router.navigate('?q=a');
    expect(site.focused.localName).to.equal('input');
    await router.navigate('/p/2');
    expect(site.focused.textContent).to.equal('Person');
    await site.go(-3);
    expect(site.focused.textContent).to.equal('Home');
  });

  it('moves to a page with no heading, and Tab goes on inside it', async () => {
    const { site, router } = await openApp(
      `<spa-route path="/a" element="plain-page"></spa-route>${route('/b', '<button>B</button>')}`,
    );
    for (const [path, holder, next] of [
      ['/a', 'plain-page', 'Inside'],
      ['/b', 'spa-router', 'B'],
    ]) {
      await router.navigate(path);
      expect(site.focused.localName).to.equal(holder);
      await press('Tab');
      expect(site.focused.textContent).to.equal(next);
    }
  });

  it('enters and leaves a page whose own members hide those of every element', async () => {
    const { site, router } = await openApp('<spa-route path="/a" element="search-page"></spa-route>');
    const members = { matches: [], children: [], remove() {} };
    site.kit.defineElement('search-part', '<a href="/">Back</a>', members);
    site.kit.defineElement('search-page', '<search-part></search-part><h1>Search</h1>', members);
    await router.navigate('/a');
    expect(site.focused.textContent).to.equal('Search');
    expect(site.takesClick(site.find('a'))).to.equal(true);
    await site.shows('Menu Home');
  });

  it("respects the page's own choice", async () => {
    const { site, router } = await openApp(
      `<spa-route path="/a" element="eager-page"></spa-route>${route('/b', '<h1>B</h1><textarea autofocus></textarea>')}`,
    );
    await router.navigate('/a');
    expect(site.focused.localName).to.equal('input');
    await router.navigate('/b');
    expect(site.focused.localName).to.equal('textarea');
  });

  it('moves to the outermost page that changed', async () => {
    const inner = `<spa-router>${route('/{tab}', '<h2>[[route.params.tab]]</h2>')}</spa-router>`;
    const { site, router } = await openApp(route('/s/*', `<h1>Settings</h1>${inner}`));
    await router.navigate('/s/a');
    expect(site.focused.textContent).to.equal('Settings');
    await router.navigate('/s/b');
    expect(site.focused.textContent).to.equal('b');
  });

  it("moves to the main heading after a handler, but not after a first load's redirect", async () => {
    const site = await openSite('/old');
    site.kit.defineElement('test-frame', '<h1>Site</h1><main><slot></slot></main>');
    site.kit.mountHost('<test-frame><h1>Page</h1></test-frame>');
    const router = new site.kit.Router().handle('*', () => {});
    await router.handle('/old', () => router.navigate('/new', { replace: true })).start();
    await site.idle();
    expect(site.focused.localName).to.equal('body');
    await router.navigate('/a');
    expect([site.focused.localName, site.focused.textContent]).to.deep.equal(['h1', 'Page']);
  });
});

describe('page-title', () => {
  it("is the innermost route's, and the document's own where there is none", async () => {
    const site = await openSite('/p/Ada');
    const inner = `<spa-router>${route('/a', '', 'page-title="[[name]]"')}${route('/b', '')}</spa-router>`;
    const routes =
      route('/', '') +
      route('/p/{id}', '', 'page-title="Person {id}"') +
      route('/s/*', inner, 'page-title="Settings"');
    const router = await site.router(routes, { name: 'Inner' });
    expect(site.document.title).to.equal('Person Ada');
    for (const [path, title] of [
      ['/', 'Site'],
      ['/s/b', 'Settings'],
      ['/s/a', 'Inner'],
    ]) {
      await router.navigate(path);
      expect(site.document.title).to.equal(title);
    }
    site.host.name = 'Renamed';
    expect(site.document.title).to.equal('Renamed');
    await site.go(-3);
    expect(site.document.title).to.equal('Person Ada');
  });
});
