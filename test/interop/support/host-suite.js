import { expect } from 'chai';
import 'golymer/elements/md-autocomplete.js';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-checkbox.js';
import 'golymer/elements/md-data-table.js';
import 'golymer/elements/md-date-picker.js';
import 'golymer/elements/md-input.js';
import 'golymer/elements/md-segmented-button.js';
import { boxOf, cellsOf, columnOf, headersOf, rowsOf } from '../../elements/support/table.js';
import { afterTest, until } from '../../support/fixture.js';
import { click, focused, press, type } from '../../support/user.js';

export const emptyOrder = Object.freeze({ buyer: '', gift: false, day: '', size: null, city: '' });
export const sizes = ['small', 'large'];
export const cities = ['Lima', 'Oslo'];
export const shout = (text) => text.toUpperCase();

export const boxIn = (control) => control.shadowRoot.querySelector('input');

/** Clicks into a text field, once it is drawn. */
export async function enter(control) {
  await until(() => boxIn(control).offsetWidth);
  await click(boxIn(control));
}

/** Waits for `read` to give the expected value, and fails with the difference if it never does. */
export async function expectSoon(read, expected) {
  await until(() => JSON.stringify(read()) === JSON.stringify(expected)).catch(() => {});
  expect(read()).to.deep.equal(expected);
}

/** The hosts' development builds tell of misuse on the console, so any message there fails the test. */
export function forbidWarnings() {
  const messages = [];
  const { error, warn } = console;
  beforeEach(() => {
    console.error = console.warn = (...parts) => messages.push(parts.join(' '));
  });
  afterEach(() => {
    Object.assign(console, { error, warn });
    const unexpected = messages.splice(0).filter((message) => !/Lit is in dev mode/.test(message));
    if (unexpected.length) throw new Error(unexpected.join('\n'));
  });
}

/**
 * What the elements must do in any host. `start(state)` renders the host's version of one order form and table, and
 * gives `{ root, state(), set(changes), stop() }`.
 */
export function hostSuite(start) {
  async function open(changes) {
    const plants = [
      { id: 1, name: 'Mint' },
      { id: 2, name: 'Basil' },
    ];
    const others = { plants, chosen: [], opened: null, sent: [], locked: false };
    const app = await start({ ...emptyOrder, ...others, ...changes });
    afterTest(app.stop);
    const find = (selector) => app.root.querySelector(selector);
    await until(() => find('md-data-table') && rowsOf(find('md-data-table')).length);
    await find('md-checkbox').updateComplete;
    const order = () => Object.fromEntries(Object.keys(emptyOrder).map((name) => [name, app.state()[name]]));
    const formData = () => Object.fromEntries(new FormData(find('form')));
    return { ...app, find, order, formData, plants, table: find('md-data-table') };
  }

  const filled = { buyer: 'Ada', gift: true, day: '2027-03-05', size: 'large', city: 'Oslo' };
  const submitted = { ...filled, gift: 'on' };

  it('shows the first state, and follows later ones', async () => {
    const { find, formData, set } = await open(filled);
    expect(boxIn(find('md-input')).value).to.equal('Ada');
    expect(formData()).to.deep.equal(submitted);

    set({ buyer: 'Bo', gift: false, day: '2028-01-02', size: 'small', city: 'Lima' });
    await expectSoon(formData, { buyer: 'Bo', day: '2028-01-02', size: 'small', city: 'Lima' });
    expect(boxIn(find('md-input')).value).to.equal('Bo');
  });

  it("brings the user's edits to the host's state, and submits them once", async () => {
    const { find, order, state } = await open();
    await enter(find('md-input'));
    await type('Ada');
    await click(find('md-checkbox'));
    await enter(find('md-date-picker'));
    await type('3/5/2027');
    await click(find('md-segmented-button').shadowRoot.querySelectorAll('[part~=segment]')[1]);
    await enter(find('md-autocomplete'));
    await type('os');
    await until(() => find('md-autocomplete').shadowRoot.querySelector('[role=option]'));
    await press('ArrowDown', 'Enter');
    await expectSoon(order, filled);

    await click(find('md-button[type=submit]'));
    await expectSoon(() => state().sent, [submitted]);
  });

  it('keeps the caret while the host writes each edit back', async () => {
    const { find, state } = await open({ buyer: 'ad' });
    await enter(find('md-input'));
    await press('End', 'ArrowLeft');
    await type('bc');
    await expectSoon(() => state().buyer, 'abcd');
    expect(boxIn(find('md-input')).selectionStart).to.equal(3);
  });

  it('holds back an invalid form, and submits a valid one by Enter', async () => {
    const { find, state } = await open();
    await click(find('md-button[type=submit]'));
    await until(() => focused() === boxIn(find('md-input')));
    expect(find('md-input').matches(':invalid')).to.equal(true);
    expect(state().sent).to.deep.equal([]);

    await type('Bo');
    await press('Enter');
    await expectSoon(() => state().sent.map(({ buyer }) => buyer), ['Bo']);
  });

  it('resets the form and the state together', async () => {
    const { find, order, formData } = await open(filled);
    await click(find('md-button[type=reset]'));
    await expectSoon(order, emptyOrder);
    await expectSoon(() => Object.values(formData()).join(''), '');
  });

  it('turns a boolean on and off', async () => {
    const { find, set } = await open();
    const isDisabled = () => [find('md-input').matches(':disabled'), boxIn(find('md-input')).disabled];
    expect(isDisabled()).to.deep.equal([false, false]);
    set({ locked: true });
    await expectSoon(isDisabled, [true, true]);
    set({ locked: false });
    await expectSoon(isDisabled, [false, false]);
  });

  it('passes an array, a function, a key and a cell template to the table', async () => {
    const { table, plants, set } = await open();
    expect([columnOf(table), columnOf(table, 1)]).to.deep.equal([
      ['MINT', 'BASIL'],
      ['No. 1', 'No. 2'],
    ]);
    const [mintRow] = rowsOf(table);
    set({ plants: [{ id: 3, name: 'Sage' }, { ...plants[0] }] });
    await expectSoon(() => columnOf(table), ['SAGE', 'MINT']);
    expect(rowsOf(table)[1]).to.equal(mintRow);
  });

  it("hears the table's own events, with the host's own objects", async () => {
    const { table, plants, state, set } = await open();
    await click(headersOf(table)[0]);
    await expectSoon(() => columnOf(table), ['BASIL', 'MINT']);
    await click(cellsOf(rowsOf(table)[0])[0]);
    await until(() => state().opened);
    expect(state().opened).to.equal(plants[1]);

    await click(boxOf(rowsOf(table)[1]));
    await click(boxOf(rowsOf(table)[0]));
    await until(() => state().chosen.length === 2);
    expect(state().chosen).to.have.ordered.members(plants);

    set({ chosen: [plants[0]] });
    await expectSoon(() => rowsOf(table).map((row) => boxOf(row).checked), [false, true]);
  });
}
