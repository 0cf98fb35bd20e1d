import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';

class TableApp extends GolymerElement {
  static is = 'table-app';
  // prettier-ignore
  static template = html`<table><tbody><template is="dom-repeat" items="[[rows]]" key="id"><tr class:danger="[[item.id === _selected]]"><td>[[item.id]]</td><td><a on-click="select(item)">[[item.label]]</a></td><td><a on-click="drop(item)">x</a></td></tr></template></tbody></table>`;

  rows = [];
  _selected = 0;

  select(row) {
    this._selected = row.id;
  }
  drop(row) {
    this.rows.splice(this.rows.indexOf(row), 1);
  }
}
define(TableApp);

export function mount(container) {
  const app = container.appendChild(new TableApp());
  return {
    root: app.shadowRoot,
    settled: () => app.updateComplete,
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
