import { LitElement, html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

class TableApp extends LitElement {
  static properties = { rows: { state: true }, selected: { state: true } };

  constructor() {
    super();
    this.rows = [];
    this.selected = 0;
  }

  drop(row) {
    this.rows = this.rows.filter((other) => other !== row);
  }

  // prettier-ignore
  render() {
    return html`<table><tbody>${repeat(this.rows, (row) => row.id, (row) =>
      html`<tr class=${row.id === this.selected ? 'danger' : ''}><td>${row.id}</td><td><a @click=${() => (this.selected = row.id)}>${row.label}</a></td><td><a @click=${() => this.drop(row)}>x</a></td></tr>`,
    )}</tbody></table>`;
  }
}
customElements.define('table-app', TableApp);

export function mount(container) {
  const app = container.appendChild(new TableApp());
  return {
    root: app.shadowRoot,
    settled: () => app.updateComplete,
    set: (rows) => (app.rows = rows),
    append: (rows) => (app.rows = [...app.rows, ...rows]),
    update() {
      for (let i = 0; i < app.rows.length; i += 10) app.rows[i].label += ' !!!';
      app.requestUpdate();
    },
    swap: (a, b) => (app.rows = app.rows.with(a, app.rows[b]).with(b, app.rows[a])),
  };
}
