import type { Checks } from '../support/checks.js';
import { explain } from '../syntax/advice.js';
import { GrammarError } from '../syntax/errors.js';

/** Mistakes in a template. */
export const templateChecks: Checks = {
  explain: (error) => (error instanceof GrammarError ? explain(error) : error.message),
};
