import { createApp, nextTick } from 'vue';
import TableApp from './TableApp.vue';

export function mount(container) {
  const app = createApp(TableApp).mount(container);
  return {
    root: container,
    settled: nextTick,
    set: (rows) => (app.rows = rows),
    append: (rows) => app.rows.push(...rows),
    update() {
      for (let i = 0; i < app.rows.length; i += 10) app.rows[i].label += ' !!!';
    },
    swap(a, b) {
      const { rows } = app;
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
  };
}
