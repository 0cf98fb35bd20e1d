import { expect } from 'chai';
import { until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { openSite, route } from '../support/site.js';

const PAGE = `<h1>Title</h1><button>First</button>
  <main id="main"><button>In main</button></main>
  <a name="old"></a><button>After anchor</button>
  <test-part id="host"></test-part>
  <button id="off" disabled>Off</button><button>After disabled</button>
  <button id="own">Own</button><button>Last</button>`;

async function openPage(address, mode = 'history') {
  const site = await openSite(address);
  site.kit.defineElement('test-part', '<button>In host</button>');
  site.kit.mountHost('<button id="menu">Menu</button><a href="#main" id="skip">Skip</a>');
  await click(site.find('#menu'));
  const late = `<dom-if if="[[ready]]"><template>${PAGE}</template></dom-if>`;
  const routes = route('/', PAGE) + route('/other', PAGE) + route('/late', late);
  return { site, router: await site.router(routes, { ready: false }, `mode="${mode}"`) };
}

async function expectTabTo(site, text) {
  await press('Tab');
  expect(site.focused.textContent).to.equal(text);
}

describe('after a jump to a fragment, Tab goes on from there', () => {
  for (const mode of ['history', 'hash']) {
    it(`for a skip link into a shadow root, each time, in ${mode} mode`, async () => {
      const { site } = await openPage('/', mode);
      for (let time = 0; time < 2; time++) {
        site.find('#skip').focus();
        await press('Enter');
        await until(() => site.focused.id === 'main');
        await expectTabTo(site, 'In main');
        expect(site.find('main').hasAttribute('tabindex')).to.equal(false);
      }
    });
  }

  it('for any kind of target, on this page or a new one', async () => {
    const { site, router } = await openPage('/');
    for (const [path, next] of [
      ['#own', 'Last'],
      ['#old', 'After anchor'],
      ['#off', 'After disabled'],
      ['#host', 'In host'],
      ['/other#main', 'In main'],
      ['#top', 'Menu'],
    ]) {
      await router.navigate(path);
      await expectTabTo(site, next);
    }
  });

  it('on first load, for a typed fragment, and for one that comes late', async () => {
    const { site, router } = await openPage('/#main');
    await expectTabTo(site, 'In main');
    site.window.location.hash = 'own';
    await until(() => site.focused.id === 'own');
    await router.navigate('/late#main');
    site.host.ready = true;
    await until(() => site.focused.id === 'main');
    await expectTabTo(site, 'In main');
  });

  it("for the app's own element, and not a component's with the same id", async () => {
    const site = await openSite('/');
    site.kit.defineElement('test-part', '<p id="end">Private</p>');
    site.kit.mountHost('<test-part></test-part><p id="end">Own</p>');
    const router = await site.router(route('/', ''));
    await router.navigate('#end');
    expect(site.focused.textContent).to.equal('Own');
  });

  it('on a first page that writes its query', async () => {
    const site = await openSite('/#end');
    site.kit.mountHost('<p id="end">End</p>');
    const router = new site.kit.Router();
    await router.handle('/', () => router.setQuery({ page: 1 })).start();
    await until(() => site.focused.id === 'end');
    expect(site.address).to.equal('/?page=1#end');
  });

  it('but a new query leaves the focus where it is', async () => {
    const { site, router } = await openPage('/#main');
    site.find('#menu').focus();
    for (const q of ['a', 'a', null]) await router.setQuery({ q });
    expect(site.focused.id).to.equal('menu');
  });
});
