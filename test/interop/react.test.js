import { expect } from 'chai';
import { toRaw } from 'golymer';
import { StrictMode, createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { cellsOf, rowsOf } from '../elements/support/table.js';
import { afterTest, mount, until } from '../support/fixture.js';
import { click, press, type } from '../support/user.js';
import {
  boxIn,
  cities,
  emptyOrder,
  enter,
  expectSoon,
  forbidWarnings,
  hostSuite,
  shout,
  sizes,
} from './support/host-suite.js';

function Order({ state, set }) {
  const field = (name, event) => ({
    name,
    label: name,
    value: state[name],
    [event]: ({ currentTarget }) => set({ [name]: currentTarget.value }),
  });
  const onSubmit = (event) => {
    event.preventDefault();
    set({ sent: [...state.sent, Object.fromEntries(new FormData(event.target))] });
  };
  return h(
    'main',
    null,
    h(
      'form',
      { onSubmit, onReset: () => set(emptyOrder) },
      h('md-input', { ...field('buyer', 'onInput'), required: true, disabled: state.locked }),
      h('md-checkbox', {
        name: 'gift',
        checked: state.gift,
        onChange: ({ target }) => set({ gift: target.checked }),
      }),
      h('md-date-picker', { ...field('day', 'onChange'), locale: 'en-US' }),
      h('md-segmented-button', { ...field('size', 'onChange'), options: sizes }),
      h('md-autocomplete', { ...field('city', 'onInput'), items: cities }),
      h('md-button', { type: 'reset' }, 'Clear'),
      h('md-button', { type: 'submit' }, 'Send'),
    ),
    h(
      'md-data-table',
      {
        ref: (table) => void (table && (table.key = 'id')),
        label: 'Plants',
        items: state.plants,
        selectable: true,
        selected: state.chosen,
        'onselected-changed': ({ detail }) => set({ chosen: toRaw(detail.value) }),
        'onrow-click': ({ detail }) => set({ opened: toRaw(detail.item) }),
      },
      h('md-data-column', { field: 'name', sortable: true, format: shout }),
      h(
        'md-data-column',
        { label: 'Number' },
        h('template', { dangerouslySetInnerHTML: { __html: '<b>No. [[item.id]]</b>' } }),
      ),
    ),
  );
}

function render(Component) {
  const root = mount('<div></div>');
  const reactRoot = createRoot(root);
  flushSync(() => reactRoot.render(h(StrictMode, null, h(Component))));
  return { root, stop: () => reactRoot.unmount() };
}

describe('in React', () => {
  forbidWarnings();

  hostSuite((initial) => {
    let state, setState;
    const set = (changes) => setState((old) => ({ ...old, ...changes }));
    const app = render(function App() {
      [state, setState] = useState(initial);
      return h(Order, { state, set });
    });
    return { ...app, state: () => state, set };
  });

  it('gives its data to a form action, after which React resets it', async () => {
    const sent = [];
    const action = (data) => sent.push(data.get('note'));
    const { root, stop } = render(() =>
      h('form', { action }, h('md-input', { name: 'note', label: 'Note' })),
    );
    afterTest(stop);
    const input = root.querySelector('md-input');
    await enter(input);
    await type('Hi');
    await press('Enter');
    await expectSoon(() => [sent, boxIn(input).value], [['Hi'], '']);
  });

  it('follows children that React adds and removes', async () => {
    let setNames;
    const { root, stop } = render(function Choices() {
      let names;
      [names, setNames] = useState(['a', 'b']);
      return h(
        'md-segmented-button',
        { label: 'Pick' },
        names.map((name) => h('option', { key: name }, name)),
      );
    });
    afterTest(stop);
    const group = root.firstChild;
    const count = () => group.shadowRoot.querySelectorAll('[part~=segment]').length;
    await expectSoon(count, 2);
    setNames(['c', 'b', 'd']);
    await expectSoon(count, 3);
    await click(group.shadowRoot.querySelector('[part~=segment]'));
    expect(group.value).to.equal('c');
  });

  it('hydrates markup from a server, with a ref for what markup cannot carry', async () => {
    const heard = [];
    const fill = (table) => {
      const onRowClick = ({ detail }) => heard.push(detail.item.name);
      table.items = [{ name: 'Mint' }];
      table.addEventListener('row-click', onRowClick);
      return () => table.removeEventListener('row-click', onRowClick);
    };
    const onInput = ({ target }) => heard.push(target.value);
    const page = h(
      'div',
      null,
      h('md-input', { label: 'Name', value: 'Ada', onInput, suppressHydrationWarning: true }),
      h(
        'md-data-table',
        { label: 'Plants', ref: fill, suppressHydrationWarning: true },
        h('md-data-column', { field: 'name', suppressHydrationWarning: true }),
      ),
    );
    const container = mount(`<div>${renderToString(page)}</div>`);
    const [input, table] = container.firstChild.children;
    const reactRoot = hydrateRoot(container, page);
    afterTest(() => reactRoot.unmount());
    await until(() => rowsOf(table).length);
    await enter(input);
    await press('End', 'm');
    await click(cellsOf(rowsOf(table)[0])[0]);
    expect(heard).to.deep.equal(['Adam', 'Mint']);
  });
});
