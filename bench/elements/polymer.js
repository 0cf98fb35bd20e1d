import { PolymerElement, html } from '@polymer/polymer/polymer-element.js';

class SmallBadge extends PolymerElement {
  static properties = {
    label: { type: String, value: '', reflectToAttribute: true },
    count: { type: Number, value: 0, reflectToAttribute: true },
  };
  // prettier-ignore
  static get template() {
    return html`<style>:host { display: block; }</style><p><b>[[label]]</b>: [[count]]</p>`;
  }
}
customElements.define('small-badge', SmallBadge);
