import { expect } from 'chai';
import { toRaw } from 'golymer';
import { createApp, ref, shallowReactive } from 'vue/dist/vue.esm-browser.js';
import { boxOf, columnOf, rowsOf } from '../elements/support/table.js';
import { afterTest, mount, until } from '../support/fixture.js';
import { click } from '../support/user.js';
import {
  cities,
  emptyOrder,
  expectSoon,
  forbidWarnings,
  hostSuite,
  shout,
  sizes,
} from './support/host-suite.js';

function render(template, scope) {
  const root = mount('<div></div>');
  const app = createApp({ template, setup: () => scope });
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('md-');
  app.mount(root);
  return { root, stop: () => app.unmount() };
}

const order = `
  <form @submit.prevent="send" @reset="clear">
    <md-input name="buyer" label="Buyer" required :disabled="state.locked" v-model="state.buyer" />
    <md-checkbox name="gift" type="checkbox" v-model="state.gift" />
    <md-date-picker name="day" label="Day" locale="en-US" v-model="state.day" />
    <md-segmented-button name="size" label="Size" :options="sizes" v-model="state.size" />
    <md-autocomplete name="city" label="City" :items="cities" v-model="state.city" />
    <md-button type="reset">Clear</md-button>
    <md-button type="submit">Send</md-button>
  </form>
  <md-data-table
    label="Plants"
    .key="'id'"
    :items="state.plants"
    selectable
    :selected="state.chosen"
    @selected-changed="state.chosen = toRaw($event.detail.value)"
    @row-click="state.opened = toRaw($event.detail.item)"
  >
    <md-data-column field="name" sortable :format="shout" />
    <md-data-column label="Number"><template v-html="'<b>No. [[item.id]]</b>'" /></md-data-column>
  </md-data-table>`;

describe('in Vue', () => {
  forbidWarnings();

  hostSuite((initial) => {
    const state = shallowReactive(initial);
    const set = (changes) => Object.assign(state, changes);
    const send = ({ target }) => set({ sent: [...state.sent, Object.fromEntries(new FormData(target))] });
    const clear = () => set(emptyOrder);
    return { ...render(order, { state, send, clear, cities, sizes, shout, toRaw }), state: () => state, set };
  });

  it('selects among the items of a deep ref', async () => {
    const plants = ref([{ name: 'Mint' }, { name: 'Basil' }]);
    const chosen = ref([]);
    const { root, stop } = render(
      `<md-data-table label="Plants" :items="plants" selectable :selected="chosen" @selected-changed="chosen = toRaw($event.detail.value)">
        <md-data-column field="name" />
      </md-data-table>`,
      { plants, chosen, toRaw },
    );
    afterTest(stop);
    const table = root.firstElementChild;
    await until(() => rowsOf(table).length);
    await click(boxOf(rowsOf(table)[1]));
    await expectSoon(() => rowsOf(table).map((row) => boxOf(row).checked), [false, true]);
    expect(chosen.value).to.have.members([plants.value[1]]);

    plants.value = [...plants.value, { name: 'Sage' }];
    await expectSoon(() => columnOf(table), ['Mint', 'Basil', 'Sage']);
    expect(chosen.value).to.have.members([plants.value[1]]);
  });

  it('shows changes made in place, given copies of the items and a key', async () => {
    const plants = ref([{ id: 1, name: 'Mint' }]);
    const { root, stop } = render(
      `<md-data-table label="Plants" .key="'id'" :items="plants.map((plant) => ({ ...plant }))">
        <md-data-column field="name" />
      </md-data-table>`,
      { plants },
    );
    afterTest(stop);
    const table = root.firstElementChild;
    const row = await until(() => rowsOf(table)[0]);
    plants.value[0].name = 'Peppermint';
    plants.value.push({ id: 2, name: 'Sage' });
    await expectSoon(() => columnOf(table), ['Peppermint', 'Sage']);
    expect(rowsOf(table)[0]).to.equal(row);
  });
});
