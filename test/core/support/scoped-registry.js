import { expect } from 'chai';
import { GolymerElement } from 'golymer';
import { DomIf } from 'golymer/elements/dom-if.js';
import { mountClass, nextTask, uniqueTag } from '../../support/fixture.js';

/** @param optionFor Gives the options of `attachShadow` that name a registry. */
export async function expectScopedRegistry(optionFor) {
  const [tag, lateTag] = [uniqueTag(), uniqueTag()];
  const childClass = () =>
    class extends HTMLElement {
      data = null;
    };
  const [Global, Scoped, Late] = [childClass(), childClass(), childClass()];
  const registry = new CustomElementRegistry();
  customElements.define(tag, Global);
  registry.define(tag, Scoped);
  registry.define('dom-if', class extends DomIf {});
  const host = mountClass(
    class extends GolymerElement {
      static shadowRootOptions = { mode: 'open', ...optionFor(registry) };
      static template = `<${tag} id="early" data="[[data]]"></${tag}><${lateTag} id="late" data="[[data]]"></${lateTag}>
        <dom-if if="[[data]]"><template><${tag} id="nested" data="[[data]]"></${tag}></template></dom-if>`;
      data = { n: 1 };
    },
  );
  registry.define(lateTag, Late);
  await nextTask();
  const { early, nested, late } = host.$;
  expect([early instanceof Scoped, nested instanceof Scoped, late instanceof Late]).to.eql([
    true,
    true,
    true,
  ]);
  expect([early.data, nested.data, late.data]).to.eql([{ n: 1 }, { n: 1 }, { n: 1 }]);
}
