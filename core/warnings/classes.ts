import type { Checks } from '../support/checks.js';

/** Mistakes in an element's class, as opposed to its template. */
export const classChecks: Checks = {};
