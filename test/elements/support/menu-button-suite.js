import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import { expectAccessible } from '../../support/accessibility.js';
import { until } from '../../support/fixture.js';
import { click, focused, press } from '../../support/user.js';
import { still } from './overlays.js';
import { deepQuery, mountRendered, rendered } from './rendering.js';

const items = `<dom-repeat items="[[names]]"><template>
  <md-menu-item on-click="pick(item)"><div slot="headline">[[item]]</div></md-menu-item>
</template></dom-repeat>`;

/** The tests of an element whose button opens a menu. `around(items)` gives its markup, bound to `open`. */
export function menuButtonSuite(around) {
  async function mountIt() {
    const picked = [];
    const host = await mountRendered(
      `<div style="padding: 240px 240px 0">${around(items)}<input id="after" aria-label="After"></div>`,
      { open: false, names: [], pick: (name) => picked.push(name) },
    );
    host.names = ['a', 'b', 'c'];
    await rendered();
    const reach = (name) => until(() => host.shadowRoot.activeElement?.textContent.trim() === name);
    return { host, picked, reach, button: deepQuery(host, 'button[aria-haspopup=menu]') };
  }

  it('opens and closes by its button', async () => {
    const { host, button, reach } = await mountIt();
    await click(button);
    await reach('a');
    expect([host.open, button.ariaExpanded]).to.eql([true, 'true']);
    await expectAccessible(host);
    await click(button);
    await still();
    expect([host.open, button.ariaExpanded, focused()]).to.eql([false, 'false', button]);
  });

  it('clicks an item once, for the mouse or the keyboard', async () => {
    const { host, button, picked, reach } = await mountIt();
    button.focus();
    await press('ArrowUp');
    await reach('c');
    await press('ArrowUp', 'Enter');
    await still();
    expect([picked, host.open, focused()]).to.eql([['b'], false, button]);
    await press('Enter');
    await reach('a');
    await click(host.shadowRoot.activeElement);
    await until(() => !host.open);
    expect(picked).to.eql(['b', 'a']);
  });

  it('closes by Escape and by Tab, with no choice', async () => {
    const { host, button, picked, reach } = await mountIt();
    for (const [key, next] of [
      ['Escape', button],
      ['Tab', host.$.after],
    ]) {
      button.focus();
      host.open = true;
      await reach('a');
      await press(key);
      await still();
      expect([picked, host.open, focused()]).to.eql([[], false, next]);
    }
  });
}
