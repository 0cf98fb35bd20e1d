import { GolymerElement, define, html } from 'golymer';
import 'golymer/elements/dom-if.js';

class TickingClock extends GolymerElement {
  static is = 'ticking-clock';
  static template = html`
    <style>:host { font-size: 3rem; font-variant-numeric: tabular-nums; }</style>
    <time datetime="[[_now.toISOString()]]">[[_now.toLocaleTimeString()]]</time>`;

  _now = new Date();
  #timer = 0;

  connectedCallback() {
    super.connectedCallback();
    this.#timer = window.setInterval(() => {
      this._now = new Date();
      this.emit('tick');
    }, 1000);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    clearInterval(this.#timer);
  }
}
define(TickingClock);

class ClockDemo extends GolymerElement {
  static is = 'clock-demo';
  static template = html`
    <p><label><input type="checkbox" checked="{{_shown}}"> Show the clock</label></p>
    <p>Ticks heard: [[_ticks]]</p>
    <template is="dom-if" if="[[_shown]]">
      <ticking-clock on-tick="count"></ticking-clock>
    </template>`;

  _shown = true;
  _ticks = 0;

  count() {
    this._ticks++;
  }
}
define(ClockDemo);
