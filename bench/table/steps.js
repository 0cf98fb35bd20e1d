import { check, time } from '../timing.js';
import { makeRows } from './rows.js';

/** Runs in the page. It keeps a model of its own, and compares the DOM with it after every step. */
export function createSteps({ mount, toRow = (row) => row }) {
  const app = mount(document.body.appendChild(document.createElement('div')));
  const shownRows = () => app.root.querySelectorAll('tr');
  let model = [];
  let selected;

  async function step(name, action) {
    const times = await time(action, app.settled);
    check(
      name,
      [...shownRows()].map((tr) => `${tr.className} ${tr.textContent}`),
      model.map(({ id, label }) => `${id === selected ? 'danger' : ''} ${id}${label}x`),
    );
    return [name, times];
  }

  function set(name, count) {
    const rows = makeRows(count);
    model = structuredClone(rows);
    const given = rows.map(toRow);
    return step(name, () => app.set(given));
  }

  function append(name, count, action) {
    const rows = makeRows(count);
    model.push(...structuredClone(rows));
    const given = rows.map(toRow);
    return step(name, () => action(given));
  }

  function click(name, row, link) {
    const target = shownRows()[row].querySelectorAll('a')[link];
    return step(name, () => target.click());
  }

  async function smallSteps() {
    const results = [];
    for (let i = 0; i < model.length; i += 10) model[i].label += ' !!!';
    results.push(await step('update every 10th', app.update));
    selected = model[5].id;
    results.push(await click('select', 5, 0));
    const far = model.length - 2;
    [model[1], model[far]] = [model[far], model[1]];
    results.push(await step('swap two', () => app.swap(1, far)));
    model.splice(3, 1);
    results.push(await click('remove one', 3, 1));
    return results;
  }

  return {
    async smallStepsAmongMany() {
      await set('create', 10_000);
      return Object.fromEntries(await smallSteps());
    },

    async round() {
      const results = [await set('create 1,000', 1000), await set('replace 1,000', 1000)];
      results.push(...(await smallSteps()));
      results.push(await append('append 1,000', 1000, app.append));
      results.push(await set('clear', 0), await set('create 10,000', 10_000));
      await set('clear', 0);
      return Object.fromEntries(results);
    },

    async pushes() {
      const results = [];
      for (const count of [1000, 10_000]) {
        const name = `${count.toLocaleString('en')} single pushes`;
        results.push(await append(name, count, (rows) => rows.forEach((row) => app.append([row]))));
        await set('clear', 0);
      }
      return Object.fromEntries(results);
    },

    /** For heap figures: nothing here may hold on to a row or a node. */
    async show(count) {
      app.set(makeRows(count).map(toRow));
      await app.settled?.();
      await new Promise((resolve) => setTimeout(resolve));
      return app.root.querySelector('tbody').rows.length;
    },
  };
}
