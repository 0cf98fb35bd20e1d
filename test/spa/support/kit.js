// Runs in the frame, and hands the package to the test outside it.
import * as core from 'golymer';
import * as spa from 'golymer/spa';
import 'golymer/elements/dom-if.js';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/dom-switch.js';

let hostCount = 0;

/** Defines an element with this template. `members` gives its methods and fields. */
function defineElement(tag, template, members = {}) {
  const entries = Object.entries(members);
  const isMethod = ([, value]) => typeof value === 'function';
  class Defined extends core.GolymerElement {
    static template = template;
    constructor() {
      super();
      Object.assign(this, Object.fromEntries(entries.filter((entry) => !isMethod(entry))));
    }
    connectedCallback() {
      super.connectedCallback();
      this.connected?.();
    }
  }
  Object.assign(Defined.prototype, Object.fromEntries(entries.filter(isMethod)));
  return core.define(Defined, tag);
}

function mountHost(template, members) {
  return document.body.appendChild(new (defineElement(`test-host-${++hostCount}`, template, members))());
}

window.kit = { ...core, ...spa, defineElement, mountHost };
