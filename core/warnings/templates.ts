import { variablesOf } from '../bindings/stamp.js';
import type { Binding } from '../bindings/binding.js';
import type { ValueBinding } from '../bindings/value.js';
import type { BoundView } from '../bindings/view.js';
import type { Expression } from '../plan/closures.js';
import type { Plan } from '../plan/types.js';
import { toRaw } from '../reactive/proxy.js';
import type { Checks } from '../support/checks.js';
import { labelOf } from '../support/errors.js';
import { explain } from '../syntax/advice.js';
import { GrammarError } from '../syntax/errors.js';
import { nameHabit, selfClosedTags } from '../syntax/habits.js';
import { isCustomTag } from '../syntax/names.js';
import { checkMarkup } from './markup.js';
import { checkPart } from './parts.js';
import { Subject } from './subject.js';
import { checkDefined } from './tags.js';
import { checkPlainAttributes, checkTarget } from './targets.js';
import { checkHolder } from './two-way.js';
import { checkWritten, watchMember } from './values.js';
import { warn } from './warn.js';

const readPlans = new WeakSet<Plan>();
const stampedPlans = new WeakSet<Plan>();

function checkPlan(label: string, plan: Plan, host: object, variables: readonly string[]): void {
  if (readPlans.has(plan)) return;
  readPlans.add(plan);
  const subject = new Subject(label, plan, host, variables);
  checkMarkup(subject);
  for (const part of plan.parts) checkPart(subject, part);
}

function customElementsIn(root: Node): Element[] {
  const descendants = root.firstChild ? [...(root as Element).querySelectorAll('*')] : [];
  return [root as Element, ...descendants].filter((node) => isCustomTag(node.localName ?? ''));
}

/** Only the first copy of a template is looked at, so that a long list is as quick as in production. */
function checkFirstView(view: BoundView, nodes: Node): void {
  const { plan, host } = view.context;
  if (stampedPlans.has(plan)) return;
  stampedPlans.add(plan);
  const label = labelOf(host);
  checkPlan(label, plan, toRaw(host), variablesOf(view));
  for (const element of customElementsIn(nodes)) {
    checkDefined(element, view);
    checkPlainAttributes(label, element, element.getAttributeNames(), host);
  }
  queueMicrotask(() => checkWritten(view));
}

/** Mistakes in a template. The core passes its objects untyped, since its first stage cannot name their types. */
export const templateChecks: Checks = {
  explain: (error) => (error instanceof GrammarError ? explain(error) : error.message),
  adviseOnName: nameHabit,
  markup(label, markup) {
    for (const { tag } of selfClosedTags(markup))
      warn(label, `<${tag} /> stays open, and holds what follows it. Write <${tag}></${tag}>.`);
  },
  names: (label, plan, host, variables) => checkPlan(label, plan as Plan, host, variables),
  member: (read, object, key) => watchMember(read as Expression, object as Expression, key),
  stamped: (view, nodes) => checkFirstView(view as BoundView, nodes),
  targeted: (binding) => checkTarget(binding as ValueBinding),
  assigning: (binding) => checkHolder(binding as Binding),
};
