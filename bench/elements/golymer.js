import { GolymerElement, define, html } from 'golymer';

class SmallBadge extends GolymerElement {
  static is = 'small-badge';
  // prettier-ignore
  static template = html`<style>:host { display: block; }</style><p><b>[[label]]</b>: [[count]]</p>`;

  label = '';
  count = 0;
}
define(SmallBadge);
