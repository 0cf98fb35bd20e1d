// Which event an element fires under a name, and whether a method can take it.
import type TS from 'typescript';
import { suggest } from '../../../core/support/errors.js';
import { kebabCase } from '../../../core/support/names.js';
import { eventHabit } from '../../../core/syntax/habits.js';
import { childElements, type TemplateElement } from '../../shared/read-template.js';
import { ts } from '../../shared/typescript.js';
import type { Context, Target } from '../generate/context.js';
import { documentedEvents, isBuiltIn } from '../project/classes.js';
import { globalMembers, type Tag } from '../project/tags.js';
import { fitsEitherWay, isLoose, isPrimitive, partsOf } from './fit.js';
import { escaped, isGolymerTag, isMentioned, publicProperties } from './properties.js';

export interface KnownEvent {
  /** As code. */
  type: string;
  /** Whether the browser fires it, so that it is no more than its type says. */
  isNative?: boolean;
  /** The property whose change it announces. */
  property?: string;
}

/** No custom element would fire an event of its own under one of these names, as it might `change` or `select`. */
const INPUT_EVENT =
  /^((dbl|aux)?click|contextmenu|wheel|drop|blur|(key|mouse|pointer|touch|drag|focus)[a-z]*)$/;

/** Whether events of custom elements may reach an element, from itself or from inside. */
function mayGetCustomEvents(element: TemplateElement): boolean {
  return (
    element.tag.includes('-') || element.tag === 'slot' || childElements(element).some(mayGetCustomEvents)
  );
}

/** The events that a class declares, its bases' included. */
export function ownEvents(tag: Tag | undefined): string[] {
  const documented = tag?.Class?.chain.flatMap((node) => [...documentedEvents(node).keys()]) ?? [];
  const changes = tag?.Class?.isGolymer ? publicProperties(tag) : [];
  return [...new Set([...documented, ...changes.map(({ name }) => `${kebabCase(name)}-changed`)])];
}

export function findEvent(
  { project, references }: Context,
  target: Target,
  name: string,
): KnownEvent | undefined {
  const { element, tag, type } = target;
  const announces = (symbol: TS.Symbol): boolean => `${kebabCase(symbol.name)}-changed` === name;
  const property = tag?.Class?.isGolymer ? publicProperties(tag).find(announces)?.name : undefined;
  if (property) return { type: `CustomEvent<{ value: ${type}[${JSON.stringify(property)}] }>`, property };

  const documenter = tag?.Class?.chain.find((node) => documentedEvents(node).has(name));
  if (documenter) return { type: references.event(documenter, name) };

  const symbol = globalMembers(project.checker, 'HTMLElementEventMap').find((member) => member.name === name);
  if (!symbol) return undefined;
  const isNative = isBuiltIn(symbol);
  if (isNative && !INPUT_EVENT.test(name) && mayGetCustomEvents(element)) return { type: 'any' };
  return { type: `HTMLElementEventMap[${JSON.stringify(name)}]`, isNative };
}

/** Any event may be dispatched at any element, so only one that looks misspelt is refused. */
export function whyNoEvent(context: Context, { element, tag }: Target, name: string): string | undefined {
  const isCustom = element.tag.includes('-');
  const isSeenInFull =
    isGolymerTag(element.tag) || tag?.Class?.node.getSourceFile().isDeclarationFile === false;
  if (!tag?.type || (isCustom && !isSeenInFull) || childElements(element).some(mayGetCustomEvents))
    return undefined;
  if (element.tag === 'slot' || tag.type.getProperty(`on${name}`) || isMentioned(context, tag, name))
    return undefined;
  if (context.project.has(new RegExp(`['"\`]${escaped(name)}['"\`]`))) return undefined;

  const habit = eventHabit(name);
  if (habit) return `<${element.tag}> fires no event "${name}". ${habit}`;
  const native = globalMembers(context.project.checker, 'HTMLElementEventMap').map((symbol) => symbol.name);
  // A custom element's inner elements may fire anything, but would hardly fire near misses of `click`.
  const suggestion = suggest(name, isCustom ? [...ownEvents(tag), 'click'] : native);
  return suggestion ? `<${element.tag}> fires no event "${name}".${suggestion}` : undefined;
}

/** An author may know more of an event than its declared type says, so a narrower parameter will do. */
export function takesEvent(
  checker: TS.TypeChecker,
  parameter: TS.Type,
  event: TS.Type,
  isNative = false,
): boolean {
  const typeOf = (type: TS.Type, name: string): TS.Type | undefined => {
    const symbol = type.getProperty(name);
    return symbol && checker.getTypeOfSymbol(symbol);
  };
  const takes = (part: TS.Type): boolean => {
    if (isPrimitive(part)) return false;
    if (isLoose(part) || isLoose(event) || checker.isTypeAssignableTo(event, part)) return true;
    if (part.isIntersection()) return part.types.some(takes);

    const [detail, givenDetail] = [typeOf(part, 'detail'), typeOf(event, 'detail')];
    const isWholeEvent = !!part.getProperty('preventDefault');
    const areCustom = [part, event].every((type) => type.getProperty('initCustomEvent'));
    if (detail && givenDetail && (areCustom || !isWholeEvent))
      return fitsEitherWay(checker, givenDetail, detail);
    if (!isWholeEvent)
      return part
        .getProperties()
        .every(({ name, flags }) => flags & ts.SymbolFlags.Optional || event.getProperty(name));
    const isOfOtherKind =
      event.symbol?.name === 'Event' && /^(Custom|Keyboard|Mouse|Pointer)Event$/.test(part.symbol?.name);
    return checker.isTypeAssignableTo(part, event) && !(isNative && isOfOtherKind);
  };
  const parts = partsOf(checker, parameter);
  return !parts.length || parts.some(takes);
}

export function requiredParameters({ declaration }: TS.Signature, checker: TS.TypeChecker): number {
  const isRequired = (parameter: TS.Node): boolean =>
    ts.isParameter(parameter) &&
    !!parameter.type &&
    !parameter.dotDotDotToken &&
    parameter.name.getText() !== 'this' &&
    !checker.isOptionalParameter(parameter);
  return [...(declaration?.parameters ?? [])].filter(isRequired).length;
}

/** A handler that is a bare path is called with the event. */
export function whyNotHandler(
  checker: TS.TypeChecker,
  written: string,
  handler: TS.Type,
  event: { name: string; type: TS.Type; isNative: boolean },
): string | undefined {
  const parts = partsOf(checker, handler);
  if (!parts.length || parts.some((part) => isLoose(part) || part.symbol?.name === 'Function'))
    return undefined;
  const signatures = parts.flatMap((part) => part.getCallSignatures());
  if (!signatures.length)
    return `"${written}" is no function, but of type '${checker.typeToString(handler)}'.`;

  const possible = signatures.filter((signature) => requiredParameters(signature, checker) <= 1);
  if (!possible.length) return `"${written}" needs more arguments than the event. Pass them: ${written}(…).`;
  const parameters = possible.map((signature) => signature.getTypeParameterAtPosition(0));
  if (parameters.some((parameter) => takesEvent(checker, parameter, event.type, event.isNative)))
    return undefined;
  const given = isLoose(event.type) ? 'an event' : `'${checker.typeToString(event.type)}'`;
  const taken = checker.typeToString(parameters[0]);
  return `"${written}" takes '${taken}', but on-${event.name} calls it with ${given}. Change its parameter, or pass arguments: ${written}(…).`;
}
