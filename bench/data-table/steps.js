import { check, time } from '../timing.js';

const ROW_HEIGHT = 52;
const MOST_ROWS = 40;
const SCROLL_STEPS = 20;
const WORDS = [
  'amber',
  'Birch',
  'cedar',
  'Élan',
  'fjord',
  'grove',
  'Heath',
  'islet',
  'juniper',
  'knoll',
  'larch',
];

function createRows(count) {
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `${WORDS[random(WORDS.length)]} ${WORDS[random(WORDS.length)]} ${random(1000)}`,
    amount: random(100_000) / 100,
    state: random(2) ? 'open' : 'paid',
  }));
}

/** Checks that the rendered rows are few, cover the view from `first` on, and show what their numbers promise. */
function checkRows(step, table, expected, first) {
  const rows = [...table.shadowRoot.querySelectorAll('tbody [role=row]')];
  const positions = rows.map((row) => row.ariaRowIndex - 2);
  if (rows.length > MOST_ROWS || !positions.includes(first) || !positions.includes(first + 9))
    throw new Error(`${step}: rows ${positions} are rendered for a view from row ${first}`);
  const textOf = (cell) => (cell.querySelector('slot')?.assignedElements()[0] ?? cell).textContent;
  check(
    step,
    rows.map((row) => [...row.cells].slice(1).map(textOf).join()),
    positions.map((position) => Object.values(expected[position]).join()),
  );
}

function countNodes(root) {
  const children = [...root.childNodes, ...(root.shadowRoot?.childNodes ?? [])];
  return children.reduce((count, child) => count + countNodes(child), 1);
}

export function createSteps({ OrderList }) {
  return {
    /** One run at one size. Gives the script time of each step, and the most nodes seen. */
    async run(count) {
      const rows = createRows(count);
      const list = Object.assign(new OrderList(), { rows });
      const measure = async (action) => (await time(action, () => list.updateComplete)).script;

      const firstRender = await measure(() => document.body.append(list));
      const { table } = list.$;
      checkRows('first render', table, rows, 0);

      // Each step replaces a whole view of rows. The event is sent by hand so that its handlers can be timed.
      const scroller = table.shadowRoot.querySelector('[part=scroller]');
      const scrolls = [];
      let nodes = 0;
      for (let step = 1; step <= SCROLL_STEPS; step++) {
        const first = Math.floor((count * step) / (SCROLL_STEPS + 1));
        scrolls.push(
          await measure(() => {
            scroller.scrollTop = first * ROW_HEIGHT;
            scroller.dispatchEvent(new Event('scroll'));
          }),
        );
        checkRows('scroll', table, rows, first);
        nodes = Math.max(nodes, countNodes(table));
      }

      const collate = new Intl.Collator(undefined, { numeric: true }).compare;
      const sort = async (field, compare) => {
        scroller.scrollTop = 0;
        const script = await measure(() => (table.sortBy = field));
        checkRows(`sort by ${field}`, table, rows.toSorted(compare), 0);
        return script;
      };
      const numberSort = await sort('amount', (a, b) => a.amount - b.amount);
      const textSort = await sort('name', (a, b) => collate(a.name, b.name));
      list.remove();
      return { firstRender, scrolls, numberSort, textSort, nodes };
    },
  };
}
