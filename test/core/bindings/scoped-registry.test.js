import { expectScopedRegistry } from '../support/scoped-registry.js';

const itIfNative = 'initialize' in CustomElementRegistry.prototype ? it : it.skip;

describe("a shadow root's scoped registry", () => {
  itIfNative('defines the tags of the template, in branches and later too', () =>
    expectScopedRegistry((customElementRegistry) => ({ customElementRegistry })),
  );
});
