import '@webcomponents/scoped-custom-element-registry';
import { expectScopedRegistry } from '../support/scoped-registry.js';

describe("a shadow root's scoped registry, from the polyfill", () => {
  it('defines the tags of the template, in branches and later too', () =>
    expectScopedRegistry((customElements) => ({ customElements })));
});
