import { checks } from '../support/checks.js';
import { fail, suggest } from '../support/errors.js';
import { findDescriptor, memberNames } from '../support/objects.js';
import { CANNOT_BE_ASSIGNED } from '../syntax/attributes.js';
import { GLOBALS } from '../syntax/names.js';
import type { Plan } from './types.js';

export const MISSING_FIELD_HINT = 'With useDefineForClassFields off, a field needs an initial value.';

function memberName(written: string): string {
  return written.replace('this.', '');
}

/**
 * Throws for a name that is neither a variable nor a member of the host. A nested template whose
 * variables are not known yet is left for its first stamping.
 */
export function checkNames(label: string, plan: Plan, host: object, known: readonly string[]): void {
  plan.checked = true;
  checks.names?.(label, plan, host, known);
  for (const { kind, names = [], assigned = [], source, plan: nested, variables } of plan.parts) {
    for (const written of names) {
      if (known.includes(written)) continue;
      const name = memberName(written);
      const descriptor = findDescriptor(host, name);
      if (!descriptor && !GLOBALS.includes(written)) {
        const suggestion = suggest(name, [...known, ...memberNames(host)]);
        const advice = checks.adviseOnName?.(name) ?? `Declare that field or method. ${MISSING_FIELD_HINT}`;
        fail(label, `unknown name "${name}" in ${source}.${suggestion} ${advice}`);
      }
      // A getter or a method cannot be replaced. Of a global, nothing can.
      const isReadOnly = (path: string): boolean =>
        descriptor ? path === written && !descriptor.set : path.split(/[.[]/)[0] === written;
      if (assigned.some(isReadOnly))
        fail(
          label,
          `${source} ${kind === 'event' ? `cannot assign "${name}". Assign a field.` : CANNOT_BE_ASSIGNED}`,
        );
    }
    if (variables) checkNames(label, nested!, host, [...known, ...variables]);
  }
}

/** Whether any binding, however deeply nested, starts with this name. Handlers do not count. */
export function bindsName(plan: Plan, name: string): boolean {
  return plan.parts.some((part) =>
    part.plan
      ? bindsName(part.plan, name)
      : part.kind !== 'event' && part.names?.map(memberName).includes(name),
  );
}
