import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/md-icon.js';

/** Says why there is nothing to show. The slot `action` takes a way out. */
export class EmptyState extends GolymerElement {
  static is = 'empty-state';

  static template = html`
    <md-icon>[[icon]]</md-icon>
    <h2>[[headline]]</h2>
    <p><slot></slot></p>
    <slot name="action"></slot>
  `;

  static styles = css`
    :host {
      display: grid;
      justify-items: center;
      text-align: center;
    }
    md-icon {
      --md-icon-size: 36px;
      box-sizing: content-box;
      margin-top: 40px;
      padding: 22px;
      border-radius: 28px;
      background: var(--md-sys-color-secondary-container);
      color: var(--md-sys-color-on-secondary-container);
    }
    h2 {
      margin: 24px 0 8px;
      color: var(--md-sys-color-on-surface);
      font-size: 1.375rem;
      font-weight: 400;
      line-height: 1.75rem;
    }
    p {
      margin: 0 0 24px;
      color: var(--md-sys-color-on-surface-variant);
      overflow-wrap: anywhere;
    }
    ::slotted([slot='action']) {
      margin-bottom: 32px;
    }
  `;

  icon = '';
  headline = '';
}
define(EmptyState);
