const ADVICE = `Use jsdom (in Vitest, environment: 'jsdom'; in Jest, testEnvironment: 'jsdom'), or a real browser without this file.`;

function describeDom(): string | undefined {
  if (!globalThis.document) return 'there is no DOM here';
  if ('happyDOM' in globalThis || 'happyDOM' in (document.defaultView ?? {}))
    return 'happy-dom is not supported, as it moves <template> out of tables';
  // The user agent can be configured, but jsdom keeps the inner half of each of its objects under this symbol.
  const isJsdom = Object.getOwnPropertySymbols(document).some(({ description }) => description === 'impl');
  if (!isJsdom && !/jsdom/.test(globalThis.navigator?.userAgent))
    return 'this DOM is not jsdom, and others, such as linkedom, are not supported';
}

export function requireJsdom(): void {
  const problem = describeDom();
  if (problem) throw new Error(`golymer/jsdom: ${problem}. ${ADVICE}`);
}
