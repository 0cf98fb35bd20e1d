import '@polymer/polymer/lib/elements/dom-repeat.js';
import { flush } from '@polymer/polymer/lib/utils/flush.js';
import { PolymerElement, html } from '@polymer/polymer/polymer-element.js';

class TableApp extends PolymerElement {
  static properties = { rows: { type: Array, value: () => [] }, selected: { type: Number, value: 0 } };
  // prettier-ignore
  static get template() {
    return html`<table><tbody><template is="dom-repeat" items="[[rows]]"><tr class$="[[classOf(item.id, selected)]]"><td>[[item.id]]</td><td><a on-click="select">[[item.label]]</a></td><td><a on-click="drop">x</a></td></tr></template></tbody></table>`;
  }

  classOf(id, selected) {
    return id === selected ? 'danger' : '';
  }
  select({ model }) {
    this.selected = model.item.id;
  }
  drop({ model }) {
    this.splice('rows', model.index, 1);
  }
}
customElements.define('table-app', TableApp);

export function mount(container) {
  const app = container.appendChild(new TableApp());
  return {
    root: app.shadowRoot,
    settled: flush,
    set: (rows) => (app.rows = rows),
    append: (rows) => app.push('rows', ...rows),
    update() {
      for (let i = 0; i < app.rows.length; i += 10) app.set(`rows.${i}.label`, `${app.rows[i].label} !!!`);
    },
    swap: (a, b) => (app.rows = app.rows.with(a, app.rows[b]).with(b, app.rows[a])),
  };
}
