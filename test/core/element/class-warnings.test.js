import { expect } from 'chai';
import { GolymerElement, css, html } from 'golymer';
import { captureWarnings, defineTag } from '../support/helpers.js';

const declaring = (options) =>
  class extends GolymerElement {
    static properties = { userName: options };
  };

describe('warnings about a class', () => {
  const mistakes = [
    [declaring({ value: 1 }), /"value" of "userName".*userName = /],
    [declaring({ observer: 'changed' }), /"observer".*observerUserName/],
    [declaring({ computed: 'sum(a)' }), /"computed".*get userName/],
    [declaring(Number), /userName: \{ type: Number \}/],
    [
      class extends GolymerElement {
        static observers = ['changed(a.*)'];
      },
      /static observers.*watch/,
    ],
    [
      class extends GolymerElement {
        connectedCallback() {}
      },
      /super\.connectedCallback\(\).*never renders/,
    ],
    [
      class extends GolymerElement {
        connectedCallback = () => {};
      },
      /field "connectedCallback".*method/,
    ],
    [
      class extends GolymerElement {
        n = 1;
        static observedAttributes = ['other'];
      },
      /leaves out "n".*super\.observedAttributes/,
    ],
    [
      class extends GolymerElement {
        render() {
          return html`<p></p>`;
        }
      },
      /render\(\).*static template/,
    ],
    [
      class extends GolymerElement {
        ready() {
          super.ready();
        }
      },
      /ready\(\).*connectedCallback/,
    ],
    [
      class extends GolymerElement {
        template = html`<p></p>`;
      },
      /"template".*static/,
    ],
    [
      class extends GolymerElement {
        static styles = css``;
      },
      /static styles.*<slot>/,
    ],
  ];
  for (const [Class, pattern] of mistakes) {
    it(`says ${pattern}`, () => {
      const warnings = captureWarnings();
      const tag = defineTag(Class);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(`<${tag}>`).and.match(pattern);
    });
  }

  it('says nothing of methods that only share a name with a habit', () => {
    const warnings = captureWarnings();
    defineTag(
      class extends GolymerElement {
        static template = '<a on-click="mounted"></a>';
        static properties = { n: { type: Number, notify: true } };
        template = 'letter';
        connectedCallback() {
          super.connectedCallback();
          this.attached();
        }
        attached() {}
        mounted() {}
        render() {}
        ready() {
          return true;
        }
      },
    );
    expect(warnings).to.eql([]);
  });
});
