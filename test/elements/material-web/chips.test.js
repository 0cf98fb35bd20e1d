import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-chip-set.js';
import 'golymer/elements/md-filter-chip.js';
import 'golymer/elements/md-input-chip.js';
import { until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { deepQuery, mountRendered, rendered } from '../support/rendering.js';

for (const tag of ['md-input-chip', 'md-filter-chip']) {
  describe(`${tag} in a repeat`, () => {
    async function mountChips() {
      const host = await mountRendered(
        `<md-chip-set id="set">
          <${tag} removable label="static"></${tag}>
          <dom-repeat items="[[names]]"><template>
            <${tag} removable label="[[item]]" on-remove="drop(item, index)"></${tag}>
          </template></dom-repeat>
        </md-chip-set>`,
        {
          names: ['a', 'kept', 'c'],
          drop(name, index) {
            if (name !== 'kept') this.names.splice(index, 1);
          },
        },
      );
      const { set } = host.$;
      return {
        host,
        labels: async () => (await rendered(), set.chips.map((chip) => chip.label)),
        remove: (index) => click(deepQuery(set.chips[index], '.trailing.action')),
        focusedLabel: () => set.chips.find((chip) => chip.shadowRoot.activeElement)?.label,
      };
    }

    it('goes only when its item goes', async () => {
      const { host, labels, remove } = await mountChips();
      await remove(2);
      await remove(1);
      host.names.unshift('new');
      host.names.reverse();
      expect(await labels()).to.eql(['static', 'c', 'kept', 'new']);
    });

    it('lets a chip outside the repeat remove itself', async () => {
      const { labels, remove } = await mountChips();
      await remove(0);
      expect(await labels()).to.eql(['a', 'kept', 'c']);
    });

    it('takes End, and passes the focus on when it goes', async () => {
      const { host, focusedLabel } = await mountChips();
      host.names.push('late');
      await rendered();
      host.$.set.chips[0].focus();
      await press('End');
      expect(focusedLabel()).to.equal('late');
      await press('Enter');
      await until(() => focusedLabel() === 'c');
    });

    it('wraps round with the arrow keys', async function () {
      const { host, focusedLabel } = await mountChips();
      await click(host.$.set.chips[0]);
      // Chips go by :focus-within, which matches nothing in a window that the driver leaves unfocused.
      if (!document.hasFocus()) this.skip();
      host.$.set.chips.at(-1).focus();
      await press('ArrowRight', 'ArrowRight');
      expect(focusedLabel()).to.equal('static');
    });
  });
}

it('binds selected on an input chip', async () => {
  const host = await mountRendered('<md-input-chip id="chip" selected="{{on}}"></md-input-chip>', { on: 1 });
  expect(host.$.chip.selected).to.be.true;
  host.$.chip.selected = false;
  await until(() => host.on === false);
});
