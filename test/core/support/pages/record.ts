/** The page's errors and policy violations, for the test that opened it. Imported first, so that it misses none. */
export const problems: string[] = [];
addEventListener('error', (event) => problems.push(event.message));
addEventListener('securitypolicyviolation', (event) =>
  problems.push(`${event.violatedDirective} ${event.sample}`),
);
Object.assign(window, { problems });
