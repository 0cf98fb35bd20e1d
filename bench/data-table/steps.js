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

/**
 * Runs an action until `settled`. Gives the time that took, and the longest that the main thread was held: the
 * widest gap between messages that are posted as fast as they can be taken, so it counts layout and paint too.
 */
async function timeInTasks(action, settled) {
  const { port1, port2 } = new MessageChannel();
  let longest = 0;
  let last;
  port1.onmessage = () => {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
    port2.postMessage(null);
  };
  const { script } = await time(() => {
    last = performance.now();
    port2.postMessage(null);
    action();
  }, settled);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  port1.close();
  return { total: script, longest };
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
      await table.updateComplete;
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
      const change = async (changes, expected) => {
        scroller.scrollTop = 0;
        const times = await timeInTasks(
          () => Object.assign(table, changes),
          () => table.updateComplete,
        );
        checkRows(JSON.stringify(changes), table, expected, 0);
        return times;
      };
      const byName = rows.toSorted((a, b) => collate(a.name, b.name));
      const holding = (...words) =>
        byName.filter((row) => words.every((word) => Object.values(row).join(' ').includes(word)));
      const changes = {
        'sort numbers': await change(
          { sortBy: 'amount' },
          rows.toSorted((a, b) => a.amount - b.amount),
        ),
        'sort text': await change({ sortBy: 'name' }, byName),
        'first filter': await change({ filter: 'elan' }, holding('Élan')),
        'next filter': await change({ filter: 'elan paid' }, holding('Élan', 'paid')),
        'clear both': await change({ filter: '', sortBy: '' }, rows),
      };
      list.remove();
      return { firstRender, scrolls, changes, nodes };
    },
  };
}
