import { LitElement, css, html } from 'lit';

class SmallBadge extends LitElement {
  static properties = { label: { reflect: true }, count: { type: Number, reflect: true } };
  static styles = css`
    :host {
      display: block;
    }
  `;

  constructor() {
    super();
    this.label = '';
    this.count = 0;
  }

  render() {
    return html`<p><b>${this.label}</b>: ${this.count}</p>`;
  }
}
customElements.define('small-badge', SmallBadge);

/** Updates run in order, so the last one to be asked for is the last to finish. */
export const settled = (badges) => badges.at(-1).updateComplete;
