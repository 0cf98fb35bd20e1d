// What `golymer` is under the `development` export condition: the same core, with its warnings on.
import { checks } from './support/checks.js';
import { classChecks } from './warnings/classes.js';
import { reactivityChecks } from './warnings/reactivity.js';
import { checkSimulatedDom } from './warnings/simulated-dom.js';
import { templateChecks } from './warnings/templates.js';

Object.assign(checks, classChecks, reactivityChecks, templateChecks);
checkSimulatedDom();

export * from './index.js';
