import { expectScopedRegistry } from '../support/scoped-registry.js';

function hasScopedRegistries() {
  try {
    return !!new CustomElementRegistry();
  } catch {
    return false;
  }
}

const itIfNative = hasScopedRegistries() ? it : it.skip;

describe("a shadow root's scoped registry", () => {
  itIfNative('defines the tags of the template, in branches and later too', () =>
    expectScopedRegistry((customElementRegistry) => ({ customElementRegistry })),
  );
});
