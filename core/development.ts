// What `golymer` is under the `development` export condition: the same core, with its warnings on.
import { checks } from './support/checks.js';
import { classChecks } from './warnings/classes.js';

Object.assign(checks, classChecks);

export * from './index.js';
