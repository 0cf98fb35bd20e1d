// Whether a `{{path}}` can hold what its control writes to it, once the run time has converted that.
import type TS from 'typescript';
import { kebabCase } from '../../../core/support/names.js';
import type { BoundAttribute, Tree } from '../../../core/syntax/tree.js';
import { attributeOf, fixedText, type TemplateElement } from '../../shared/read-template.js';
import type { Target } from '../generate/context.js';
import { fitsEitherWay, isBoolean, isDate, isLoose, isNumber, isPrimitive, isText, partsOf } from './fit.js';
import { isGolymerTag } from './properties.js';

export interface TwoWayBinding {
  target: Target;
  binding: BoundAttribute<Tree>;
  path: TS.Type;
  /** Of the element's property, if it has one by that name. */
  property?: TS.Type;
  /** Whether the program registers a rule for it. */
  hasRule: boolean;
  file: TS.SourceFile;
}

/** What a control gives, in words, and whether a path of some type can hold that. */
type State = [description: string, canHold: (type: TS.Type) => boolean];

const TEXT: State = ['text', isPrimitive];
const DATE: State = ['text or a Date', (type) => isText(type) || isDate(type)];
const FLAG: State = ['a boolean', isBoolean];

function textState(element: TemplateElement, isScript: boolean): State {
  const type = fixedText(element, 'type');
  if (attributeOf(element, 'type') && type === undefined)
    return ['text', (part) => isPrimitive(part) || isDate(part)];
  if (type === 'date' || type === 'datetime-local') return DATE;
  // With no types to keep, a field that starts as '' may go on to hold numbers.
  return (type === 'number' || type === 'range') && !isScript ? ['a number', isNumber] : TEXT;
}

/** The state of a control that has a rule in the core or in golymer's elements. */
function stateOf(
  checker: TS.TypeChecker,
  { target: { element }, binding, file }: TwoWayBinding,
): State | undefined {
  const { tag } = element;
  const isArray = (type: TS.Type): boolean => checker.isArrayLikeType(type);
  const many: State = ['an array of the chosen values', isArray];
  const one: State = ['the chosen value', (type) => !isArray(type)];
  const name = kebabCase(binding.name);

  if (name === 'value' && /^(input|textarea|md-input|md-\w+-text-field)$/.test(tag))
    return textState(element, /\.[cm]?jsx?$/.test(file.fileName));
  if (name === 'value' && /^(md-\w+-)?select$/.test(tag) && tag !== 'md-multi-select') {
    const multiple = attributeOf(element, 'multiple');
    return multiple?.binding ? undefined : multiple ? many : one;
  }
  switch (`${tag} ${name}`) {
    case 'md-date-picker value':
      return DATE;
    case 'input checked':
    case 'details open':
    case 'dialog open':
      return FLAG;
    case 'input files':
      return ['an array of File', (type) => isArray(type) && mayBeFile(checker, type.getNumberIndexType())];
    case 'input group':
      return { checkbox: many, radio: one }[fixedText(element, 'type') ?? ''];
    case 'md-checkbox group':
      return many;
    case 'md-radio group':
      return one;
  }
}

function mayBeFile(checker: TS.TypeChecker, item: TS.Type | undefined): boolean {
  const parts = item ? partsOf(checker, item) : [];
  return !parts.length || parts.some((part) => isLoose(part) || !!part.getProperty('arrayBuffer'));
}

export function whyNotTwoWay(checker: TS.TypeChecker, twoWay: TwoWayBinding): string | undefined {
  const { target, binding, path, property, hasRule } = twoWay;
  const { tag } = target.element;
  const parts = partsOf(checker, path);
  if (!parts.length || parts.some(isLoose) || (hasRule && !isGolymerTag(tag))) return undefined;

  let state = stateOf(checker, twoWay);
  if (!state && property && !fitsEitherWay(checker, path, property)) {
    // Text is converted to the number or boolean that the path holds.
    const givesText = partsOf(checker, property).some((part) => isText(part) && !part.isLiteral());
    state = [`'${checker.typeToString(property)}'`, (type) => givesText && isPrimitive(type)];
  }
  if (!state || parts.some(state[1])) return undefined;
  return `${binding.name} of <${tag}> gives ${state[0]}, which a path of type '${checker.typeToString(path)}' cannot hold.`;
}
