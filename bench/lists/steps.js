import { check, time } from '../timing.js';

const COUNT = 10_000;
const BRANCHES = 100;
const KINDS = ['Bolt', 'Écrou', 'Nut', 'Rivet', 'Screw', 'Washer', 'Wing nut'];

const createParts = () =>
  Array.from({ length: COUNT }, (_, id) => ({ id, label: `${KINDS[id % KINDS.length]} ${id}` }));
const all = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
const texts = (nodes) => nodes.map((node) => node.textContent.trim());
const press = (target, key) => target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));

/** Gives a function that times a step of `app`, and keeps its milliseconds of script and layout in `times`. */
function timer(app, times) {
  return async (step, action) => (times[step] = (await time(action, () => app.updateComplete)).layout);
}

export function createSteps({ PartPicker, PartTree }) {
  return {
    async multiSelect() {
      const app = Object.assign(new PartPicker(), { items: createParts() });
      const times = {};
      const measure = timer(app, times);
      await measure('first render', () => document.body.append(app));
      const { field } = app.$;
      const [input] = all(field, 'input');
      const options = () => all(field, '[role=option]');
      const chips = () => texts(all(field, '[part=chip]'));

      await measure('open', () => field.showPicker());
      check('open', texts(options()).slice(0, 2), ['Bolt 0', 'Écrou 1']);
      await measure('filter', () => Object.assign(input, { value: 'ecr' }).dispatchEvent(new Event('input')));
      check('filter', texts(options()).slice(0, 2), ['Écrou 1', 'Écrou 8']);
      await measure('arrow key', () => press(input, 'ArrowDown'));
      await measure('choose', () => press(input, 'Enter'));
      check('choose', chips(), ['Écrou 1']);

      const ids = Array.from({ length: COUNT }, (_, id) => id);
      await measure('set all as chosen', () => (app.ids = ids));
      await measure('remove one of all', () => press(input, 'Backspace'));
      check('remove one of all', chips().slice(-1), [app.items[COUNT - 2].label]);
      app.remove();
      return times;
    },

    async tree() {
      const parts = createParts();
      const size = COUNT / BRANCHES;
      const items = Array.from({ length: BRANCHES }, (_, index) => ({
        ...parts[index * size],
        children: parts.slice(index * size + 1, (index + 1) * size),
      }));
      const app = Object.assign(new PartTree(), { items, open: items.map(({ id }) => id) });
      const times = {};
      const measure = timer(app, times);
      await measure('first render, all open', () => document.body.append(app));
      const { tree } = app.$;
      const key = (name) => () => press(tree.shadowRoot.activeElement, name);
      const checkFocus = (step, id) =>
        check(step, texts(tree.shadowRoot.activeElement.querySelector('slot').assignedElements()), [
          parts[id].label,
        ]);

      tree.focus();
      await measure('close a branch', key('ArrowLeft'));
      await measure('arrow key', key('ArrowDown'));
      checkFocus('arrow key', size);
      press(tree.shadowRoot.activeElement, 'Home');
      await measure('open a branch', key('ArrowRight'));
      await measure('select', key(' '));
      await measure('jump to the end', key('End'));
      checkFocus('jump to the end', COUNT - 1);
      await measure('type-ahead, no match', key('q'));
      if (all(tree, '[role=treeitem]').length > 100) throw new Error('More than 100 rows are built');
      app.remove();
      return times;
    },
  };
}
