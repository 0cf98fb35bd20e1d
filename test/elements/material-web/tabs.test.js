import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-tabs.js';
import { click, focused, press } from '../../support/user.js';
import { mountRendered, rendered } from '../support/rendering.js';

describe('md-tabs', () => {
  async function mountTabs(members, binding = 'active-tab-index="{{tab}}"') {
    const host = await mountRendered(
      `<md-tabs id="bar" ${binding} on-change="count">
        <dom-repeat items="[[names]]"><template><md-primary-tab>[[item]]</md-primary-tab></template></dom-repeat>
      </md-tabs>`,
      {
        names: ['a', 'b', 'c'],
        tab: 0,
        changes: 0,
        count() {
          this.changes++;
        },
        ...members,
      },
    );
    const { bar } = host.$;
    return {
      host,
      bar,
      state: async () => (await rendered(), [host.tab, bar.activeTab?.textContent]),
      tabStops: () => bar.tabs.filter((tab) => tab.tabIndex === 0).map((tab) => tab.textContent),
    };
  }

  it('binds both ways, and fires change for the user only', async () => {
    const { host, bar, state } = await mountTabs({ tab: 1 });
    expect(await state()).to.eql([1, 'b']);
    await click(bar.tabs[2]);
    expect(await state()).to.eql([2, 'c']);
    host.tab = 0;
    expect([bar.activeTabIndex, host.changes]).to.eql([0, 1]);
  });

  it('gives an undefined model the first tab', async () => {
    const { state } = await mountTabs({ tab: undefined });
    expect(await state()).to.eql([0, 'a']);
  });

  it('holds its index while tabs arrive one by one and move', async () => {
    const { host, state, tabStops } = await mountTabs({ tab: 1, names: [] });
    host.names.push('a');
    expect(await state()).to.eql([1, 'a']);
    host.names.push('b', 'c');
    expect(await state()).to.eql([1, 'b']);
    host.names.unshift('z');
    expect(await state()).to.eql([1, 'a']);
    expect([tabStops(), host.changes]).to.eql([['a'], 0]);
  });

  it('moves to the last tab when the one at its index goes', async () => {
    const { host, state } = await mountTabs({ tab: 2 });
    host.names.pop();
    expect(await state()).to.eql([1, 'b']);
  });

  it('activates the first of late tabs with no binding, and stays one tab stop', async () => {
    const { host, bar, tabStops } = await mountTabs({ names: [] }, '');
    host.names = ['a', 'b'];
    await rendered();
    host.names.push('c');
    await rendered();
    expect([bar.activeTabIndex, tabStops()]).to.eql([0, ['a']]);
  });

  it('wraps round with the arrow keys', async () => {
    const { bar, state } = await mountTabs();
    bar.tabs[0].focus();
    await press('ArrowLeft');
    expect(focused().textContent).to.equal('c');
    await press('Enter');
    expect(await state()).to.eql([2, 'c']);
  });

  it('stays put when an observer refuses or a listener cancels', async () => {
    const { host, bar, state } = await mountTabs({
      observerTab(previous, tab) {
        if (tab === 1) this.tab = previous;
      },
    });
    await click(bar.tabs[1]);
    expect(await state()).to.eql([0, 'a']);
    host.shadowRoot.addEventListener('change', (event) => event.preventDefault());
    await click(bar.tabs[2]);
    expect(await state()).to.eql([0, 'a']);
  });

  it("ignores a field's change", async () => {
    const { bar, state } = await mountTabs({ tab: 5 });
    bar.tabs[0].dispatchEvent(new Event('change', { bubbles: true }));
    expect(await state()).to.eql([5, 'a']);
  });
});
