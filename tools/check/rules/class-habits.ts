// What a development build warns of in a class, as far as its text shows.
import type TS from 'typescript';
import {
  METHOD_HABITS,
  NEEDED_SUPER_CALLS,
  PROPERTY_HABITS,
  STATIC_HABITS,
} from '../../../core/warnings/class-habits.js';
import { ts } from '../../shared/typescript.js';
import {
  hasModifier,
  inheritedStatic,
  nameOf,
  ownPart,
  ownStatic,
  valueOfMember,
  visitWithThis,
} from '../project/classes.js';
import type { ElementClass } from '../project/classes.js';
import { isGolymerFunction, withoutWrappers } from '../project/evaluate.js';
import type { Project } from '../project/project.js';
import { isPrimitive, partsOf } from './fit.js';

export type Report = (node: TS.Node, message: string) => void;

function adviceIn<Advice>(table: Record<string, Advice>, name = ''): Advice | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function entriesOf(literal: TS.Expression | undefined): TS.PropertyAssignment[] {
  const bare = literal && withoutWrappers(literal);
  return bare && ts.isObjectLiteralExpression(bare) ? bare.properties.filter(ts.isPropertyAssignment) : [];
}

function checkProperties({ node }: ElementClass, report: Report): void {
  const member = ownStatic(node, 'properties');
  for (const property of entriesOf(member && valueOfMember(member))) {
    const name = nameOf(property) ?? '';
    const type = property.initializer.getText();
    if (/^(String|Number|Boolean|Array|Object|Date)$/.test(type))
      report(
        property,
        `"${name}: ${type}" in static properties does nothing. Write ${name}: { type: ${type} }.`,
      );
    for (const option of entriesOf(property.initializer)) {
      const advise = adviceIn(PROPERTY_HABITS, nameOf(option));
      if (advise)
        report(
          option.name,
          `"${nameOf(option)}" of "${name}" in static properties does nothing. ${advise(name)}`,
        );
    }
  }
}

function whyUnused(
  project: Project,
  Class: ElementClass,
  member: TS.ClassElement,
  name: string,
): string | undefined {
  const isStatic = hasModifier(member, ts.ModifierFlags.Static);
  const advice = isStatic
    ? adviceIn(STATIC_HABITS, name)
    : ts.isMethodDeclaration(member) && adviceIn(METHOD_HABITS, name);
  if (!advice) return undefined;
  const isInTemplate = project.hosts.some(
    (host) =>
      host.Class?.chain.includes(Class.node) && (host.hasUnseenUses || host.markup?.text.includes(name)),
  );
  if (isInTemplate || project.has(new RegExp(`(?<!super)[.'"\`]${name}\\b`))) return undefined;
  // These two are also plain words for a method that other code calls.
  if (
    name === 'render' &&
    inheritedStatic(Class.chain, 'template') &&
    !/return\s*\w*\s*`/.test(member.getText())
  )
    return undefined;
  if (name === 'ready' && /\breturn\b/.test(member.getText())) return undefined;
  return isStatic ? `"static ${name}" does nothing. ${advice}` : `"${name}()" is never called. ${advice}`;
}

function whyBaseIsLost({ node }: ElementClass, member: TS.ClassElement, name: string): string | undefined {
  const code = node.getText().replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  if (hasModifier(member, ts.ModifierFlags.Static)) {
    const isLost =
      name === 'observedAttributes' && !/\.observedAttributes/.test(code) && node.members.some(isPublicField);
    return isLost
      ? '"observedAttributes" leaves out the fields. Add ...super.observedAttributes to the list.'
      : undefined;
  }
  const loss = adviceIn(NEEDED_SUPER_CALLS, name);
  if (loss && ts.isPropertyDeclaration(member) && member.initializer && name !== 'update')
    return `The browser does not call the field "${name}". Make it a method.`;
  const callsBase = new RegExp(`(super\\.|prototype\\.|['"])${name}\\b`).test(code);
  if (loss && ts.isMethodDeclaration(member) && member.body && !callsBase)
    return `"${name}()" does not call super.${name}(), so ${loss}.`;

  function isPublicField(other: TS.ClassElement): boolean {
    const field = nameOf(other) ?? '';
    const isListed = member.getText().replaceAll('-', '').toLowerCase().includes(field.toLowerCase());
    return (
      ts.isPropertyDeclaration(other) &&
      /^[a-z]/.test(field) &&
      !hasModifier(other, ts.ModifierFlags.Static) &&
      !isListed
    );
  }
}

function whyNotShown(
  { hosts }: Project,
  { node, chain }: ElementClass,
  member: TS.ClassElement,
  name: string,
): string | undefined {
  const value = valueOfMember(member)?.getText() ?? '';
  const hasTemplate = !!inheritedStatic(chain, 'template');
  if (!hasModifier(member, ts.ModifierFlags.Static)) {
    if (name === 'styles' && /^\[?\s*css`/.test(value)) return '"styles" is not used. Make it static.';
    if (name === 'template' && !hasTemplate && /^(html`|['"`]\s*<)/.test(value))
      return '"template" is not stamped. Make it static.';
  } else if (
    name === 'styles' &&
    !hasTemplate &&
    !hosts.some(({ Class }) => Class?.chain.slice(1).includes(node))
  ) {
    const mayHaveRoot = ownPart(chain).some((own) =>
      /attachShadow|createRenderRoot|\b(render|template)\b/.test(own.getText()),
    );
    const isPlainBase = ownPart(chain).length === 1 && !/\.template\s*=/.test(node.getSourceFile().text);
    if (!mayHaveRoot && isPlainBase && !hasModifier(node, ts.ModifierFlags.Abstract))
      return '"static styles" needs a shadow root. Add a template, such as <slot></slot>.';
  }
}

/** A store is followed whatever holds it, but plain data only once its field has turned reactive. */
function readsPlainField(checker: TS.TypeChecker, { node }: ElementClass, getter: TS.Node): boolean {
  const names = [...getter.getText().matchAll(/\bthis\.([\w$]+)/g)].map(([, name]) => name);
  return node.members.filter(ts.isPropertyDeclaration).some((field) => {
    if (!names.includes(nameOf(field)!) || !field.initializer) return false;
    return (
      /^([[{]|null$)/.test(field.initializer.getText()) ||
      partsOf(checker, checker.getTypeAtLocation(field)).some(isPrimitive)
    );
  });
}

function checkEarlyWatches(
  checker: TS.TypeChecker,
  Class: ElementClass,
  member: TS.ClassElement,
  report: Report,
): void {
  visitWithThis(member, (call) => {
    if (!ts.isCallExpression(call) || call.arguments.length < 2) return;
    const [getter, , options] = call.arguments;
    const runsAtOnce = (ts.findAncestor(call, ts.isFunctionLike) ?? member).pos <= member.pos;
    if (!runsAtOnce || !ts.isArrowFunction(getter) || !isGolymerFunction(checker, call.expression, 'watch'))
      return;
    if (
      !(options && checker.getTypeAtLocation(options).getProperty('owner')) &&
      readsPlainField(checker, Class, getter)
    )
      report(
        call.expression,
        'This watch follows no field, as fields turn reactive after the constructor. Pass { owner: this }.',
      );
  });
}

export function checkClassHabits(project: Project, Class: ElementClass, report: Report): void {
  checkProperties(Class, report);
  for (const member of Class.node.members) {
    if (ts.isConstructorDeclaration(member) || ts.isPropertyDeclaration(member))
      checkEarlyWatches(project.checker, Class, member, report);
    const name = nameOf(member);
    const problem =
      name &&
      (whyUnused(project, Class, member, name) ??
        whyBaseIsLost(Class, member, name) ??
        whyNotShown(project, Class, member, name));
    if (problem) report(member.name!, problem);
  }
}
