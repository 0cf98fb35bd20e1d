import { expect } from 'chai';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-filled-select.js';
import 'golymer/elements/md-outlined-select.js';
import { until } from '../../support/fixture.js';
import { click, press } from '../../support/user.js';
import { mountRendered, rendered } from '../support/rendering.js';

for (const tag of ['md-filled-select', 'md-outlined-select']) {
  describe(tag, () => {
    const rows = (...ids) => ids.map((id) => ({ id, name: `Row ${id}` }));

    async function mountSelect(members) {
      const host = await mountRendered(
        `<form id="form"><${tag} id="select" name="x" quick value="{{chosen}}" on-change="count">
          <dom-repeat items="[[rows]]" key="id"><template>
            <md-select-option value="[[item.id]]"><div slot="headline">[[item.name]]</div></md-select-option>
          </template></dom-repeat>
        </${tag}></form>`,
        {
          rows: rows('a', 'b', 'c'),
          changes: 0,
          count() {
            this.changes++;
          },
          ...members,
        },
      );
      const { select, form } = host.$;
      const state = async () => (
        await rendered(),
        [host.chosen, select.displayText, new FormData(form).get('x')]
      );
      async function open() {
        await click(select);
        await until(() => select.options.some((option) => option.shadowRoot.activeElement));
      }
      return { host, select, state, open };
    }

    it('binds both ways', async () => {
      const { host, select, state, open } = await mountSelect({ chosen: 'b' });
      expect(await state()).to.eql(['b', 'Row b', 'b']);
      await open();
      await click(select.options[2]);
      expect(await state()).to.eql(['c', 'Row c', 'c']);
      host.chosen = 'a';
      expect(select.value).to.equal('a');
      expect([await state(), host.changes]).to.eql([['a', 'Row a', 'a'], 1]);
    });

    it('shows nothing for an unmatched value or null', async () => {
      const { host, state } = await mountSelect({ chosen: 'b' });
      for (const value of ['z', null]) {
        host.chosen = 'a';
        host.chosen = value;
        expect(await state()).to.eql([value, '', '']);
      }
    });

    it('holds its value while options arrive, move, change and go', async () => {
      const { host, state } = await mountSelect({ chosen: 'b', rows: [] });
      host.rows = rows('a', 'b');
      expect(await state()).to.eql(['b', 'Row b', 'b']);
      host.rows.reverse();
      host.rows[0].name = 'Renamed';
      expect(await state()).to.eql(['b', 'Renamed', 'b']);
      host.rows.shift();
      expect(await state()).to.eql(['b', '', '']);
      host.rows[0].id = 'b';
      expect(await state()).to.eql(['b', 'Row a', 'b']);
    });

    it('walks reordered options with the keyboard', async () => {
      const { host, state, open } = await mountSelect({ chosen: 'c' });
      host.rows = rows('c', 'd', 'a');
      await rendered();
      await open();
      await press('ArrowDown', 'ArrowDown', 'ArrowDown', 'Space');
      expect(await state()).to.eql(['a', 'Row a', 'a']);
    });

    for (const [chosen, ids, picked] of [
      [2, ['1', '2'], 1],
      ['2', [1, 2], '1'],
      [2, [0, 2], 0],
    ]) {
      it(`matches ${JSON.stringify(chosen)} among ${JSON.stringify(ids)}, and keeps its type`, async () => {
        const { select, state, open } = await mountSelect({ chosen, rows: rows(...ids) });
        expect(await state()).to.eql([chosen, 'Row 2', '2']);
        await open();
        await click(select.options[0]);
        expect(await state()).to.eql([picked, `Row ${picked}`, `${picked}`]);
      });
    }

    it('shows the model when an observer refuses', async () => {
      const { select, state, open } = await mountSelect({
        chosen: 'a',
        observerChosen(previous, chosen) {
          if (chosen === 'b') this.chosen = previous;
        },
      });
      await open();
      await click(select.options[1]);
      expect(await state()).to.eql(['a', 'Row a', 'a']);
    });

    it('takes the selected option for an undefined model, and after a reset', async () => {
      const host = await mountRendered(
        `<form id="form"><${tag} id="select" value="{{chosen}}">
          <md-select-option value="a">A</md-select-option>
          <md-select-option value="b" selected>B</md-select-option>
        </${tag}></form>`,
        { chosen: undefined },
      );
      expect(host.chosen).to.equal('b');
      host.chosen = 'z';
      await rendered();
      expect(host.$.select.value).to.equal('');
      host.$.form.reset();
      await rendered();
      expect([host.chosen, host.$.select.displayText]).to.eql(['b', 'B']);
    });
  });
}
