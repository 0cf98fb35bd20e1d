import { expect } from 'chai';
import { openSite, route } from '../support/site.js';

const pathsOf = (node) => (node ? [node.path, ...pathsOf(node.tail)] : []);

describe('RouteList', () => {
  it('has a decoded node for each segment', async () => {
    const site = await openSite('/main/a%2Fb/12/?x=1#y');
    const list = new site.kit.RouteList();
    expect(pathsOf(list)).to.deep.equal(['main', 'a/b', '12']);
    expect(list.tail.tail.tail).to.equal(null);
    await list.set('');
    expect([site.address, list.path, list.tail]).to.deep.equal(['/', '', null]);
  });

  it('replaces a node and all after it, at once, and follows Back', async () => {
    const site = await openSite('/main/item/12?x=1');
    const list = new site.kit.RouteList();
    const seen = [];
    site.kit.watch(
      () => list.tail?.path,
      (path) => seen.push(path),
    );
    list.tail.set('a/b?y=2');
    expect([site.address, pathsOf(list)]).to.deep.equal(['/main/a/b?y=2', ['main', 'a', 'b']]);
    await list.tail.tail.set('/c', { replace: true });
    await list.tail.set('');
    expect(site.address).to.equal('/main');
    await site.go(-2);
    expect(pathsOf(list)).to.deep.equal(['main', 'item', '12']);
    expect(seen).to.deep.equal(['a', undefined, 'item']);
  });

  it('takes a mode and base of its own', async () => {
    const site = await openSite('/app/a/b#/c/d');
    const { RouteList } = site.kit;
    expect(pathsOf(new RouteList({ base: '/app' }))).to.deep.equal(['a', 'b']);
    await new RouteList({ mode: 'hash' }).tail.set('e');
    expect(site.address).to.equal('/app/a/b#/c/e');
  });

  for (const [options, attributes, start] of [
    [{ base: '/app' }, 'base="/app"', '/app/'],
    [{ mode: 'hash' }, 'mode="hash"', '/#/'],
  ]) {
    it(`shares one address with routers that have ${attributes}`, async () => {
      const site = await openSite(`${start}a`);
      const lists = [new site.kit.RouteList(), new site.kit.RouteList()];
      const router = new site.kit.Router(options).handle('*', () => {});
      await router.start();
      const element = await site.router(
        route('*', '[[route.path]]') + route('/no', '', 'guard="[[false]]"'),
        {},
        attributes,
      );
      const views = () => [...lists.map(({ path }) => `/${path}`), router.current.path, site.text];
      const moves = [
        ['/b', () => lists[0].set('b')],
        ['/c', () => router.navigate('c')],
        ['/d', () => element.navigate('d')],
        ['/d', () => lists[1].set('no')],
        ['/c', () => site.go(-1)],
      ];
      for (const [path, move] of moves) {
        await move();
        expect(views()).to.deep.equal(Array(4).fill(path));
        expect(site.address).to.equal(start + path.slice(1));
      }
      expect(site.pushes).to.equal(3);
    });
  }
});

describe('<route-list>', () => {
  const template = (attributes) => `<route-list route="{{route}}" ${attributes}></route-list>
    <dom-switch expr="[[route.path]]"><p case="">Home</p><p case="item">Item [[route.tail.path]]</p></dom-switch>`;

  for (const initial of [undefined, null]) {
    it(`drives a dom-switch in a host that starts with ${initial}`, async () => {
      const site = await openSite('/item/12');
      const host = site.kit.mountHost(template(''), { route: initial });
      expect(site.text).to.equal('Item 12');
      await host.route.set('');
      expect(site.text).to.equal('Home');
      await site.go(-1);
      expect(site.text).to.equal('Item 12');
    });
  }

  it('handles links inside its base for as long as it is in the page', async () => {
    const site = await openSite('/app/');
    const host = site.kit.mountHost(template('base="/app"'), { route: null });
    expect(site.takesClick(site.link('/item/1'))).to.equal(false);
    expect(site.takesClick(site.link('/app/item/1'))).to.equal(true);
    expect(site.text).to.equal('Item 1');
    host.remove();
    expect(site.takesClick(site.link('/app/item/2'))).to.equal(false);
  });
});
