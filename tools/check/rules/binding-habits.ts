// Bindings and handlers that the run time takes, but that do not do what they seem to.
import type TS from 'typescript';
import { kebabCase } from '../../../core/support/names.js';
import { EFFECTS, NATIVE_PROPERTIES } from '../../../core/syntax/habits.js';
import { isCustomTag } from '../../../core/syntax/names.js';
import { children, isPath, type BoundAttribute, type Tree } from '../../../core/syntax/tree.js';
import { fixedText } from '../../shared/read-template.js';
import { ts } from '../../shared/typescript.js';
import type { Context, Target } from '../generate/context.js';
import { isOwnMember } from '../project/classes.js';
import { partsOf } from './fit.js';

/** The member of the host that a tree is, as `name` or `this.name`. */
export function memberOf({ Class, variables, hasUnknownNames }: Context, tree: Tree): TS.Symbol | undefined {
  if (tree.type === 'name')
    return variables.has(tree.name) || hasUnknownNames ? undefined : Class?.type.getProperty(tree.name);
  const isOfThis = tree.type === 'member' && tree.object.type === 'this' && typeof tree.key === 'string';
  return isOfThis ? Class?.type.getProperty(tree.key as string) : undefined;
}

function hasEffect(tree: Tree): boolean {
  return /^(call|assign|update)$/.test(tree.type) || children(tree).some(hasEffect);
}

export function whyNotStatement(context: Context, statement: Tree): string | undefined {
  if (!isPath(statement) && !hasEffect(statement))
    return 'This works out a value and drops it. Call a method, as in save(), or assign with =.';
  const [callee, args] = statement.type === 'call' ? [statement.callee, statement.args] : [statement, []];
  const member = memberOf(context, callee);
  if (!member || isOwnMember(member) || !Object.hasOwn(EFFECTS, member.name)) return undefined;
  const { name } = member;
  // A notice may well remove itself, but hardly from one of its rows, and never with an argument.
  if (/^(remove|click)$/.test(name) && !args.length && !context.variables.size) return undefined;
  return `This is the "${name}" of every element, which ${EFFECTS[name]}. Declare a method of your own, under a name such as "${name}Item".`;
}

/** A method is always there, so testing it is a call left out. */
export function whyNotCondition(context: Context, tree: Tree): string | undefined {
  const member = memberOf(context, tree);
  const isMethod =
    member && member.flags & ts.SymbolFlags.Method && !(member.flags & ts.SymbolFlags.Optional);
  return isMethod && isOwnMember(member)
    ? `"${member.name}" is a method, and so always true. Call it: ${member.name}().`
    : undefined;
}

/** @param attribute The name of the attribute that gets the text, if one does. */
export function whyNotText(
  checker: TS.TypeChecker,
  type: TS.Type,
  written: string,
  attribute?: string,
): string | undefined {
  const parts = partsOf(checker, type);
  const isAlways = (test: (part: TS.Type) => unknown): boolean => parts.length > 0 && parts.every(test);
  if (isAlways((part) => part.getCallSignatures().length))
    return `"${written}" is a function. Call it: ${written}().`;
  if (isAlways((part) => part.getSymbol()?.name === 'Promise'))
    return `"${written}" is a promise. Show it with <dom-await>.`;
  const isPlainObject = (part: TS.Type): unknown =>
    (part.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ObjectLiteral &&
    !part.getProperties().some(({ name }) => name === 'toString');
  if ((attribute === 'class' || attribute === 'style') && isAlways(isPlainObject))
    return `An object gives "[object Object]". Write ${attribute}:name="[[…]]" for each one.`;
}

function whyNoWayBack(
  context: Context,
  { element }: Target,
  { name, whole }: BoundAttribute<Tree>,
): string | undefined {
  const member = memberOf(context, whole!.expression);
  if (member && !isOwnMember(member))
    return `This is the "${member.name}" of every element, whose changes are not followed. Declare it as a field.`;
  const type = element.tag === 'input' ? fixedText(element, 'type') : element.tag.replace(/^md-/, '');
  if (name !== 'value') return undefined;
  if (type === 'file') return `value gives only a made-up path. Write files="${whole!.source}".`;
  const isFollowedElsewhere =
    whole!.event || element.attributes.some((other) => /^(on-|group$|checked$)/.test(other.name));
  if ((type === 'checkbox' || type === 'radio') && !isFollowedElsewhere)
    return `value does not follow the user's choice. Write ${type === 'radio' ? 'group' : 'checked'}="${whole!.source}".`;
}

function whyIgnored(
  { element, tag }: Target,
  { kind, name, whole }: BoundAttribute<Tree>,
): string | undefined {
  if (kind !== 'value' || isCustomTag(element.tag) || element.isSvgOrMath || !tag?.type || whole?.event)
    return undefined;
  if (name === 'custom-error' && !tag.type.getProperty('setCustomValidity'))
    return `custom-error does nothing on <${element.tag}>. Put it on a form control.`;
  if (/^(tabindex|readonly|m..length|selected-index|current-time|playback-rate)$/.test(name))
    return undefined;
  const property = NATIVE_PROPERTIES.find(
    (key) => [kebabCase(key), key.toLowerCase()].includes(name) && tag.type!.getProperty(key),
  );
  return (
    property &&
    `<${element.tag}> ignores the attribute ${name}. Write .${kebabCase(property)} for the property.`
  );
}

export function whyNotBinding(
  context: Context,
  target: Target,
  binding: BoundAttribute<Tree>,
): string | undefined {
  const { kind, name, holes, before, twoWay } = binding;
  if (kind === 'class' && !holes.length && before !== 'true')
    return `This is plain text, so the class never changes. Write class:${name}="[[${before.replace(/[{}]/g, '') || name}]]".`;
  return (twoWay && whyNoWayBack(context, target, binding)) || whyIgnored(target, binding);
}
