import { PolymerElement } from '@polymer/polymer/polymer-element.js';
import { expect } from 'chai';
import { LitElement } from 'lit';
import { mountTemplate, nextTask, uniqueTag } from '../../support/fixture.js';
import { captureWarnings, find } from '../support/helpers.js';

describe('a Polymer child whose properties have no accessor', () => {
  for (const isLate of [false, true]) {
    it(`gets objects and false as they are${isLate ? ', when defined later' : ''}`, async () => {
      const tag = uniqueTag();
      const defineChild = () =>
        customElements.define(
          tag,
          class extends PolymerElement {
            static properties = { config: Object, isWide: Boolean };
          },
        );
      if (!isLate) defineChild();
      const host = mountTemplate(`<${tag} config="[[config]]" is-wide="[[false]]"></${tag}>`, {
        config: { a: 1 },
      });
      if (isLate) defineChild();
      await nextTask();
      const child = find(host, tag);
      expect([child.config === host.config, child.isWide, child.getAttributeNames()]).to.eql([
        true,
        false,
        [],
      ]);
    });
  }
});

describe('false, bound to an element that is defined later', () => {
  it('never opens a paper-dialog', async () => {
    const host = mountTemplate('<paper-dialog opened="{{isOpen}}"></paper-dialog>', { isOpen: false });
    const dialog = find(host, 'paper-dialog');
    const announced = [];
    dialog.addEventListener('opened-changed', (event) => announced.push(event.detail.value));
    await import('@polymer/paper-dialog/paper-dialog.js');
    await nextTask();
    expect([dialog.opened, host.isOpen, announced.includes(true)]).to.eql([false, false, false]);
    host.isOpen = true;
    dialog.close();
    expect(host.isOpen).to.equal(false);
  });

  it('reaches a Lit element, and stays text for an element with no such property', async () => {
    captureWarnings();
    const [lit, plain] = [uniqueTag(), uniqueTag()];
    const host = mountTemplate(`<${lit} wide="{{flag}}"></${lit}><${plain} wide="[[flag]]"></${plain}>`, {
      flag: false,
    });
    expect(find(host, plain).getAttribute('wide')).to.equal('false');
    customElements.define(
      lit,
      class extends LitElement {
        static properties = { wide: { type: Boolean, reflect: true } };
      },
    );
    customElements.define(plain, class extends HTMLElement {});
    await nextTask();
    expect([host.flag, find(host, lit).wide, find(host, lit).hasAttribute('wide')]).to.eql([
      false,
      false,
      false,
    ]);
    expect([find(host, plain).getAttribute('wide'), 'wide' in find(host, plain)]).to.eql(['false', false]);
  });
});
