import { expect } from 'chai';
import { mountRendered, rendered } from '../support/rendering.js';

const tags = ['filled', 'outlined'].flatMap((style) => [`md-${style}-text-field`, `md-${style}-select`]);

describe('a Material Web field', () => {
  for (const tag of tags) {
    it(`${tag} tells assistive technology while it is disabled`, async () => {
      await import(`/elements/material-web/${tag}.ts`);
      const host = await mountRendered(`<${tag} id="control" label="City" disabled="[[off]]"></${tag}>`, {
        off: true,
      });
      const field = host.$.control.shadowRoot.querySelector('.field');
      expect(field.getAttribute('aria-disabled')).to.equal('true');
      host.off = false;
      await rendered(host);
      expect(field.hasAttribute('aria-disabled')).to.be.false;
    });
  }
});
