// Completion of tags, attributes, events, modifiers and keywords.
import type TS from 'typescript';
import { camelCase, kebabCase } from '../../core/support/names.js';
import { MODIFIERS } from '../../core/syntax/handlers.js';
import type { Project } from '../check/project/project.js';
import { globalMembers, type Tag } from '../check/project/tags.js';
import { ownEvents } from '../check/rules/events.js';
import { isPrimitive, partsOf } from '../check/rules/fit.js';
import { publicProperties } from '../check/rules/properties.js';
import { ts } from '../shared/typescript.js';

export interface Offer {
  name: string;
  kind: TS.ScriptElementKind;
  /** Whether it is particular to this place, and so comes first. */
  isOwn: boolean;
  /** What documents it. */
  symbol?: TS.Symbol;
}

const COMMON_ATTRIBUTES =
  'id class style slot part title hidden tabindex role lang dir inert autofocus unsafe-html aria-label'.split(
    ' ',
  );
const TEMPLATE_ATTRIBUTES = 'is else pending then catch case default'.split(' ');
/** Native attributes that no property is named after. */
const OTHER_NAMES: Record<string, string[]> = { input: ['group', 'custom-error', 'list'], label: ['for'] };

/** An unfinished start tag at the end of a text: its name, its whole attributes, and the one being written. */
const OPEN_TAG =
  /<(?<tag>[a-z][^\s/<>]*)(?<done>(?:\s+[^\s"'=<>]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'>]+))?)*?)\s+(?<name>[^\s"'=<>]*)(?:=(?:"(?<value>[^"]*)))?$/i;

function offers(names: string[], kind: TS.ScriptElementKind, isOwn: boolean): Offer[] {
  return names.map((name) => ({ name, kind, isOwn }));
}

/** Those of a native element, going by the properties that its own interface adds. */
function nativeAttributes(checker: TS.TypeChecker, { type }: Tag): TS.Symbol[] {
  const common = new Set(globalMembers(checker, 'HTMLElement').map(({ name }) => name));
  return (type?.getProperties() ?? []).filter((symbol) => {
    const { name, valueDeclaration: node } = symbol;
    if (!node || common.has(name) || /^(default|html|selection|valueAs)[A-Z]/.test(name)) return false;
    const isWritable = !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);
    return isWritable && partsOf(checker, checker.getTypeOfSymbol(symbol)).every(isPrimitive);
  });
}

function attributeOffers(checker: TS.TypeChecker, tagName: string, tag: Tag, typed: string): Offer[] {
  const { memberVariableElement: property, memberFunctionElement: event } = ts.ScriptElementKind;
  const isCustom = tagName.includes('-');
  const hasDot = typed.startsWith('.');
  const spell = (name: string): string =>
    hasDot ? `.${kebabCase(name)}` : isCustom ? kebabCase(name) : name.toLowerCase();
  const symbols = isCustom ? publicProperties(tag) : nativeAttributes(checker, tag);
  const own = symbols.map((symbol) => ({ name: spell(symbol.name), kind: property, isOwn: true, symbol }));
  if (hasDot) return own;

  const handlers = (names: string[]): string[] => names.map((name) => `on-${name}`);
  const nativeEvents = globalMembers(checker, 'HTMLElementEventMap').map(({ name }) => name);
  return [
    ...own,
    ...offers(tagName === 'template' ? TEMPLATE_ATTRIBUTES : (OTHER_NAMES[tagName] ?? []), property, true),
    ...offers(handlers(ownEvents(tag)), event, true),
    ...offers(COMMON_ATTRIBUTES, property, false),
    ...offers(handlers(nativeEvents), event, false),
  ];
}

function keywordOffers(checker: TS.TypeChecker, { type }: Tag, attribute: string): Offer[] {
  const symbol = type?.getProperty(camelCase(attribute));
  const parts = symbol ? partsOf(checker, checker.getTypeOfSymbol(symbol)) : [];
  return offers(
    parts.flatMap((part) => (part.isLiteral() && String(part.value)) || []),
    ts.ScriptElementKind.string,
    true,
  );
}

/** What may follow the start of a template's markup, and the text at its end that a choice replaces. */
export function completeMarkup(
  { checker, tags }: Project,
  file: TS.SourceFile,
  before: string,
): [offers: Offer[], typed: string] {
  const tagOffers = (names: string[]): Offer[] =>
    names.map((name) => {
      const isOwn = name.includes('-');
      return {
        name,
        kind: ts.ScriptElementKind.classElement,
        isOwn,
        symbol: isOwn ? tags.find(name, file)?.type?.getSymbol() : undefined,
      };
    });
  const typedTag = /<\/?([a-z][\w.-]*)?$/.exec(before);
  if (typedTag) return [tagOffers(tags.names), typedTag[1] ?? ''];

  const open = OPEN_TAG.exec(before)?.groups;
  if (!open) return [[], ''];
  const { done, name, value } = open;
  const tagName = (open.tag === 'template' && /\sis=["']?([\w.-]+)/.exec(done)?.[1]) || open.tag;
  const tag = tags.find(tagName, file) ?? {};
  if (value !== undefined) {
    const takesTag = /^(template is|dom-repeat delegate|spa-route element)$/.test(`${tagName} ${name}`);
    return [
      takesTag ? tagOffers(tags.names.filter((one) => one.includes('-'))) : keywordOffers(checker, tag, name),
      value,
    ];
  }
  const modifier = /^on-.+\.([\w-]*)$/.exec(name);
  if (modifier) return [offers(MODIFIERS, ts.ScriptElementKind.keyword, true), modifier[1]];
  const given = done.replace(/"[^"]*"|'[^']*'/g, '').split(/[\s=]+/);
  return [attributeOffers(checker, tagName, tag, name).filter((offer) => !given.includes(offer.name)), name];
}
