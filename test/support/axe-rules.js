/** These judge a whole page, which a fixture or a story is not. */
const pageRules = ['region', 'landmark-one-main', 'page-has-heading-one', 'bypass'];

/** The axe options shared by the tests and the catalog check. */
export function axeOptions(ignore = []) {
  return {
    resultTypes: ['violations'],
    preload: false,
    rules: Object.fromEntries([...pageRules, ...ignore].map((id) => [id, { enabled: false }])),
  };
}

export function describeViolations(violations) {
  return violations
    .flatMap(({ id, help, nodes }) => [
      `axe ${id}: ${help}`,
      ...nodes
        .slice(0, 3)
        .map(
          (node) => `  at ${node.target.flat().join(' >>> ')}: ${node.failureSummary.replace(/\s+/g, ' ')}`,
        ),
    ])
    .join('\n');
}

/** Lets axe read roles and states kept in private `ElementInternals`. Must run before elements are made. */
export function exposeInternals() {
  const known = (globalThis._elementInternals = new WeakMap());
  const { attachInternals } = HTMLElement.prototype;
  HTMLElement.prototype.attachInternals = function () {
    const internals = attachInternals.call(this);
    known.set(this, internals);
    return internals;
  };
}
