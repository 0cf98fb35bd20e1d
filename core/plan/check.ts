import { fail, suggest } from '../support/errors.js';
import { findDescriptor, memberNames } from '../support/objects.js';
import type { Plan } from './types.js';

export const MISSING_FIELD_HINT = 'With useDefineForClassFields off, a field needs an initial value.';

/**
 * Throws for a name that is neither a variable nor a member of the host. A nested template whose
 * variables are not known yet is left for its first stamping.
 */
export function checkNames(label: string, plan: Plan, host: object, known: readonly string[]): void {
  plan.checked = true;
  for (const { names = [], source, twoWay, expression, plan: nested, variables } of plan.parts) {
    for (const name of names) {
      if (known.includes(name)) continue;
      const descriptor = findDescriptor(host, name);
      if (!descriptor) {
        const suggestion = suggest(name, [...known, ...memberNames(host)]);
        fail(
          label,
          `unknown name "${name}" in ${source}.${suggestion} Declare that field or method. ${MISSING_FIELD_HINT}`,
        );
      }
      if (twoWay && expression!.root && !descriptor.set)
        fail(label, `${source} cannot be assigned. Bind a path, or use [[ ]].`);
    }
    if (variables) checkNames(label, nested!, host, [...known, ...variables]);
  }
}

/** Whether any binding, however deeply nested, starts with this name. Handlers do not count. */
export function bindsName(plan: Plan, name: string): boolean {
  return plan.parts.some((part) =>
    part.plan ? bindsName(part.plan, name) : part.kind !== 'event' && part.names?.includes(name),
  );
}
