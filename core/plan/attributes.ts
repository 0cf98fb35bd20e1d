import { intern } from '../support/names.js';
import { toText } from '../support/text.js';
import { parseAttribute } from '../syntax/attributes.js';
import { cssEscaper } from '../syntax/css.js';
import type { Hole } from '../syntax/interpolation.js';
import { isCustomTag } from '../syntax/names.js';
import { closures, type Expression } from './closures.js';
import type { Part } from './types.js';

/** These events always pass the window. */
const INPUT_EVENT = /^((dbl)?click|(key|pointer|mouse)(down|up))$/;

/** The DOM turns a number into text faster than it takes over a new string. */
function toTextOrNumber(value: unknown): string | number {
  return typeof value === 'number' ? value : toText(value);
}

/** Each hole as text. Inside CSS the text is escaped for the place where it stands. */
export function textExpressions(before: string, holes: Hole<Expression>[], isCss: boolean): Expression[] {
  return holes.map(({ expression, after }) => {
    const format = isCss ? cssEscaper(before) : toTextOrNumber;
    before += after;
    return (scope) => format(expression(scope));
  });
}

/** Plain text and holes as one text. */
export function joinedText(before: string, holes: Hole<Expression>[], isCss: boolean): Expression {
  const texts = textExpressions(before, holes, isCss);
  return (scope) => texts.reduce((text, hole, index) => text + hole(scope) + holes[index].after, before);
}

/** Plans one attribute. Gives nothing for one that is plain text. */
export function planAttribute(node: Element, attributeName: string, value: string): Part | undefined {
  const attribute = parseAttribute(node.localName, attributeName, value, closures, node);
  if (!attribute) return;
  if (attribute.kind === 'event') {
    // A custom element may have listeners of its own, whose order matters.
    return { ...attribute, node, canWait: INPUT_EVENT.test(attribute.name) && !isCustomTag(node.localName) };
  }

  const { kind, name, source, before, holes, whole, twoWay } = attribute;
  const expression = whole?.expression ?? joinedText(before, holes, name === 'style');
  return {
    kind,
    node,
    name: intern(name),
    source,
    expression: kind === 'class' ? (scope) => !!expression(scope) : expression,
    names: holes.flatMap((hole) => hole.names),
    twoWay,
    event: whole?.event,
    assigned: twoWay ? [value.slice(2, -2).split('::')[0].trim()] : undefined,
  };
}
