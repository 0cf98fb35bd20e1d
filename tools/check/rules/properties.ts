// A child's attributes, against its class.
import type TS from 'typescript';
import { suggest } from '../../../core/support/errors.js';
import { camelCase, kebabCase } from '../../../core/support/names.js';
import { parseText } from '../../../core/support/text.js';
import type { BoundAttribute, Tree } from '../../../core/syntax/tree.js';
import { fixedText, type TemplateAttribute } from '../../shared/read-template.js';
import { ts } from '../../shared/typescript.js';
import type { Context, Target } from '../generate/context.js';
import {
  commentOf,
  hasModifier,
  inheritedStatic,
  isBuiltIn,
  isOwnMember,
  litProperties,
  ownPart,
} from '../project/classes.js';
import type { Project } from '../project/project.js';
import type { Tag } from '../project/tags.js';
import { fits, isBoolean, isDate, isLoose, isNumber, isPrimitive, isText, partsOf } from './fit.js';

/** What any element takes, from the platform or from golymer, beyond the properties of `HTMLElement`. */
const COMMON_ATTRIBUTE =
  /^(aria-.*|data-.*|class|is|form|exportparts|item(id|prop|ref|scope|type)|case|default|custom-error|xml:.*)$/;

/** A name as a regular expression. */
export function escaped(name: string): string {
  return name.replace(/\W/g, '\\$&');
}

export function isGolymerTag(tag: string): boolean {
  return /^(md|dom|spa)-/.test(tag);
}

function isGetterOnly({ flags, declarations = [] }: TS.Symbol): boolean {
  // In a mixin's interface, a getter is written as a read-only property.
  const standsForGetter = (node: TS.Declaration): boolean =>
    ts.isPropertySignature(node) && hasModifier(node, ts.ModifierFlags.Readonly);
  return (
    (flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor || declarations.some(standsForGetter)
  );
}

function isOwnProperty(symbol: TS.Symbol): boolean {
  return !(symbol.flags & ts.SymbolFlags.Method) && !symbol.name.startsWith('#') && isOwnMember(symbol);
}

/** The properties that a template would set, by name. */
export function publicProperties({ type }: Tag): TS.Symbol[] {
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
  return (type?.getProperties() ?? []).filter(
    (symbol) =>
      isOwnProperty(symbol) &&
      /^\p{L}/u.test(symbol.name) &&
      !isGetterOnly(symbol) &&
      !symbol.declarations?.some((declaration) => hasModifier(declaration, hidden)),
  );
}

/** The property behind an attribute, found as the run time finds it. A native element's is set only with a dot. */
export function findProperty({ element, tag }: Target, name: string, hasDot: boolean): TS.Symbol | undefined {
  if (!tag?.type || !(hasDot || element.tag.includes('-'))) return undefined;
  const exact = tag.type.getProperty(camelCase(name));
  if (exact) return hasDot || (isOwnProperty(exact) && !isGetterOnly(exact)) ? exact : undefined;
  const isSpelling = (key: string): boolean => kebabCase(key) === name || key.toLowerCase() === name;
  return tag.type.getProperties().find((symbol) => isSpelling(symbol.name) && isOwnProperty(symbol));
}

/** Whether the child's code, or a selector of its or the host's, speaks of a name that is no property. */
export function isMentioned({ file, markup }: Context, { Class }: Tag, name: string): boolean {
  const word = escaped(name);
  const selector = new RegExp(`(?<!\\[)\\[${word}[\\]=~|^$*]|attr\\(${word}\\b`);
  const quotedOrDocumented = new RegExp(
    `(?<!\\w=)(['"])${word}\\1|@attr(ibute)?\\s+(\\{.*\\}\\s+)?\\[?${word}(?![\\w-])`,
  );
  return (
    [file.text, markup.text].some((text) => selector.test(text)) ||
    ownPart(Class?.chain ?? []).some(
      (node) =>
        selector.test(node.getSourceFile().text) || quotedOrDocumented.test(commentOf(node) + node.getText()),
    )
  );
}

function isPlainAttribute(context: Context, { element, tag, parent }: Target, name: string): boolean {
  const { Class, type } = tag!;
  if (COMMON_ATTRIBUTE.test(name) || (parent && name === fixedText(parent.element, 'case-as'))) return true;
  if (type!.getProperties().some((symbol) => symbol.name.toLowerCase() === name && isBuiltIn(symbol)))
    return true;
  if (name === 'group' && /^md-(radio|checkbox|switch|filter-chip|.*icon-button)$/.test(element.tag))
    return true;
  if (/^(name|disabled)$/.test(name) && Class && inheritedStatic(Class.chain, 'formAssociated')) return true;
  const readsAttribute = new RegExp(`Attribute\\(\\s*['"\`]${escaped(name)}['"\`]`);
  const isReadByParent = !!parent?.tag?.Class && readsAttribute.test(parent.tag.Class.node.getText());
  return readsAttribute.test(context.file.text) || isMentioned(context, tag!, name) || isReadByParent;
}

/**
 * A whole binding to what an element lacks does nothing. Other attributes may be marks for someone else, and a
 * library's types do not show its attributes, so those are refused only if they look misspelt.
 */
export function whyNoProperty(
  context: Context,
  target: Target,
  attribute: TemplateAttribute,
): string | undefined {
  const { element, tag } = target;
  const binding = attribute.binding as BoundAttribute<Tree> | undefined;
  const name = binding?.name ?? attribute.name;
  const hasDot = binding?.kind === 'property';
  const isCustom = element.tag.includes('-');
  if (!tag?.type || !(isCustom || hasDot) || tag.type.getStringIndexType()) return undefined;
  if (tag.Class && litProperties(context.project.checker, tag.Class).has(camelCase(name))) return undefined;
  if (isCustom && !hasDot && isPlainAttribute(context, target, name)) return undefined;
  const getter = tag.type.getProperty(camelCase(name));
  if (getter && isGetterOnly(getter))
    return binding?.whole && !binding.twoWay && tag.Class?.isGolymer
      ? `"${getter.name}" of <${element.tag}> is read-only.`
      : undefined;

  const names = (isCustom ? publicProperties(tag) : tag.type.getProperties()).map((symbol) =>
    kebabCase(symbol.name),
  );
  const suggestion = suggest(name, names);
  const isSeenInFull =
    !!tag.Class &&
    (tag.Class.isGolymer || isGolymerTag(element.tag) || !tag.Class.node.getSourceFile().isDeclarationFile);
  if (!(binding?.whole && isSeenInFull) && (!suggestion || name.length < 4)) return undefined;
  const advice = suggestion || (hasDot ? '' : ` For a plain attribute, write ${name}$="…".`);
  return `<${element.tag}> has no property "${camelCase(name)}".${advice}`;
}

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}

/** Whether a class reads a property's attribute in a way of its own. */
function hasConverter({ checker }: Project, { Class }: Tag, property: TS.Symbol): boolean {
  const options = Class && litProperties(checker, Class).get(property.name);
  const isDecoratedSo = (node: TS.Node): boolean => /^@[^]*converter/.test(node.getText());
  return !!options?.getProperty('converter') || !!property.declarations?.some(isDecoratedSo);
}

/** An attribute of plain text has to be one of the keywords, or to parse as the property's type. */
export function whyNotFixedValue(
  project: Project,
  { element, tag }: Target,
  property: TS.Symbol,
  { name, value: { text } }: TemplateAttribute,
): string | undefined {
  const { checker } = project;
  const isGolymer = !!tag!.Class?.isGolymer;
  const attribute = kebabCase(property.name);
  if (
    isGolymer &&
    name !== attribute &&
    !litProperties(checker, tag!.Class!).has(property.name) &&
    !property.declarations?.some((node) => node.getText().startsWith('@'))
  )
    return `The attribute of "${property.name}" is ${attribute}. Write it with dashes.`;

  const parts = partsOf(checker, checker.getTypeOfSymbol(property));
  const takes = (part: TS.Type): boolean => {
    if (part.isLiteral()) return String(part.value) === text;
    if (isNumber(part)) return parseText(text, 'number') !== undefined || (!isGolymer && !isNaN(+text));
    // For Lit, any text is true.
    if (isBoolean(part)) return !isGolymer || text === name || parseText(text, 'boolean') !== undefined;
    return isText(part) || isLoose(part) || !isGolymer || (!part.getCallSignatures().length && isJson(text));
  };
  if (!text || !parts.length || parts.some(takes) || hasConverter(project, tag!, property)) return undefined;

  const keywords = parts.flatMap((part) => (part.isLiteral() && part.value !== '' ? String(part.value) : []));
  if (keywords.length)
    return `"${text}" is no ${name} of <${element.tag}>.${suggest(text, keywords)} Give one of: ${keywords.join(', ')}.`;
  const type = checker.typeToString(checker.getTypeOfSymbol(property));
  return `${name} of <${element.tag}> takes '${type}', not the text "${text}". To bind it, write ${name}="[[…]]".`;
}

/** A one-way value goes to the property as it is. */
export function whyNotValue(
  checker: TS.TypeChecker,
  { element }: Target,
  name: string,
  value: TS.Type,
  property: TS.Type,
): string | undefined {
  const wanted = partsOf(checker, property);
  const takesFlag = wanted.some(isBoolean);
  const takesAnyText = wanted.some(({ flags }) => flags & ts.TypeFlags.String);
  const isFine = (part: TS.Type): boolean => {
    // What `text && flag` leaves.
    if (takesFlag && part.isLiteral() && !part.value) return true;
    // Golymer's own elements show any primitive as text, and go by truthiness.
    const isConverted =
      takesFlag || (takesAnyText && (isPrimitive(part) || hasRuleFor(element.tag, name, part)));
    return (isGolymerTag(element.tag) && isConverted) || fits(checker, part, property);
  };
  if (fits(checker, value, property) || partsOf(checker, value).every(isFine)) return undefined;
  const [given, taken] = [value, property].map((type) => checker.typeToString(type));
  return `Type '${given}' does not fit ${name} of <${element.tag}>, which takes '${taken}'.`;
}

/** A choice may be any object, and a date control takes a `Date`. */
function hasRuleFor(tag: string, name: string, value: TS.Type): boolean {
  const holdsChoice = /^md-(radio|checkbox|switch|select-option|\w+-select)$/.test(tag);
  return (name === 'value' && holdsChoice) || (/^(value|min|max)$/.test(name) && isDate(value));
}
