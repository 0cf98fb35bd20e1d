import { For, batch, createSelector, createSignal } from 'solid-js';
import { render } from 'solid-js/web';

function withSignal({ id, label: text }) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

export function mount(container) {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal(0);

  function App() {
    const isSelected = createSelector(selected);
    return (
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => (
              <tr classList={{ danger: isSelected(row.id) }}>
                <td textContent={/* @once */ row.id} />
                <td>
                  <a onClick={() => setSelected(row.id)} textContent={row.label()} />
                </td>
                <td>
                  <a onClick={() => setRows((all) => all.toSpliced(all.indexOf(row), 1))}>x</a>
                </td>
              </tr>
            )}
          </For>
        </tbody>
      </table>
    );
  }
  render(App, container);

  return {
    root: container,
    set: (next) => setRows(next.map(withSignal)),
    append: (more) => setRows((all) => [...all, ...more.map(withSignal)]),
    update: () =>
      batch(() => {
        const all = rows();
        for (let i = 0; i < all.length; i += 10) all[i].setLabel((label) => `${label} !!!`);
      }),
    swap: (a, b) => setRows((all) => all.with(a, all[b]).with(b, all[a])),
  };
}
