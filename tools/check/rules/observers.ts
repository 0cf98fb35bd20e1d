import { suggest } from '../../../core/support/errors.js';
import { ts } from '../../shared/typescript.js';
import type { Code } from '../generate/code.js';
import { placeOfNode } from '../problem.js';
import { hasModifier, litProperties, nameOf, type ElementClass } from '../project/classes.js';
import type { Project } from '../project/project.js';
import { requiredParameters } from './events.js';
import { fits } from './fit.js';
import { whyNoField } from './members.js';

/** The field that a method's name says it observes. */
function observedBy(method: string): string | undefined {
  const [, underscore, initial, first, rest] = /^(_?)([oO])bserver(\p{Lu})(.*)/u.exec(method) ?? [];
  return first && underscore + (initial === 'o' ? first.toLowerCase() : first) + rest;
}

function whyNotObservable(
  project: Project,
  Class: ElementClass,
  method: string,
  name: string,
): string | undefined {
  const { checker, hosts } = project;
  if (litProperties(checker, Class).has(name) || Class.type.getStringIndexType()) return undefined;
  const symbol = Class.type.getProperty(name);
  // A getter is no field, unless a decorator or `accessor` makes it one.
  const isField = symbol?.declarations?.some(
    (node) =>
      !ts.isFunctionLike(node) || node.getSourceFile().isDeclarationFile || node.getText().startsWith('@'),
  );
  if (isField) return whyNoField(project, Class, symbol!);
  const isInSubclass = hosts.some(
    ({ Class: other }) => other?.chain.includes(Class.node) && other.type.getProperty(name),
  );
  if (isInSubclass && !symbol) return undefined;
  const fields = Class.node.members
    .filter(ts.isPropertyDeclaration)
    .flatMap((member) => nameOf(member) ?? []);
  return `"${method}" has no field "${name}" to observe.${suggest(name, fields)} Add it, or rename the method.`;
}

/** An observer needs a field, and is called with two values of it. */
export function checkObservers(project: Project, code: Code, Class: ElementClass): void {
  for (const member of Class.node.members) {
    const method = nameOf(member) ?? '';
    const field = observedBy(method);
    if (!field || hasModifier(member, ts.ModifierFlags.Static)) continue;
    if (!project.checker.getTypeAtLocation(member).getCallSignatures().length) continue;
    const place = placeOfNode(member.name!);
    const methodRange = code.probe(`(this).${method}`);
    const problem = whyNotObservable(project, Class, method, field);
    if (problem) {
      code.report(place, problem);
      continue;
    }

    const { start } = code.add('(this).');
    const namePlace = { ...place, start: place.start + method.indexOf('bserver') + 'bserver'.length };
    const { end } = code.mark({ kind: 'name', place: namePlace, isQuiet: true, rename: false }, field);
    code.add(';\n');
    code.check(place, ({ checker, at }) => {
      const [signature] = at(methodRange).getCallSignatures();
      if (requiredParameters(signature, checker) > 2)
        return `"${method}" is given only the old and the new value.`;
      const value = at({ start, end });
      const index = [0, 1].find(
        (position) => !fits(checker, value, signature.getTypeParameterAtPosition(position)),
      );
      if (index === undefined) return undefined;
      const [given, taken] = [value, signature.getTypeParameterAtPosition(index)].map((type) =>
        checker.typeToString(type),
      );
      return `"${method}" takes the ${index ? 'new' : 'old'} value as '${taken}', but "${field}" is of type '${given}'.`;
    });
  }
}
