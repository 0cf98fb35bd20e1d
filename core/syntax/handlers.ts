import { Parser, call, handling } from './parser.js';
import { fail, suggest } from '../support/errors.js';
import type { Part } from '../plan/types.js';

const OPTIONS = 'prevent stop once self capture passive'.split(' ');
export const HELD_KEYS = 'ctrl shift alt meta'.split(' ');
const KEYS = 'enter escape tab space backspace delete home end pageup pagedown up down left right'.split(' ');

/** One spelling for a key, from a modifier (`esc`, `arrow-up`) or from an event (`Escape`, `ArrowUp`). */
export function keyName(key: string): string {
  return key === ' '
    ? 'space'
    : key
        .toLowerCase()
        .replace(/^arrow|\b-/g, '')
        .replace(/^esc$/, 'escape');
}

export function isKeyFilter(modifier: string): boolean {
  return KEYS.includes(modifier) || /^(.|f\d\d?)$/.test(modifier);
}

/** Plans `on-event.modifier="handler"`. */
export function planHandler(label: string, node: Element, attribute: string, value: string): Part {
  const source = `${attribute}="${value}"`;
  const [name, ...written] = attribute.slice(3).split('.');
  const modifiers = written.map(keyName);
  const known = [...OPTIONS, ...HELD_KEYS, ...KEYS];
  for (const modifier of modifiers) {
    if (!known.includes(modifier) && !isKeyFilter(modifier)) {
      fail(
        label,
        `unknown modifier "${modifier}" in ${source}.${suggest(modifier, known)} Use ${OPTIONS.join(', ')} or a key.`,
      );
    }
  }
  if (!name || /^\s*(\[\[|{{)/.test(value) || !(value || modifiers.length)) {
    fail(label, `${source} needs an event and a method, without brackets: on-click="save".`);
  }
  // These events always pass the window. A custom element may have listeners of its own, whose order matters.
  const canWait = /^((dbl)?click|(key|pointer|mouse)(down|up))$/.test(name) && !node.localName.includes('-');
  const part: Part = { kind: 'event', node, name, source, modifiers, canWait };
  if (value) {
    const parser = new Parser(label, value, true);
    const expression = parser.expression();
    parser.expect(/$/y, 'the end');
    part.expression =
      expression.root || expression.member ? call(expression, [() => handling.event]) : expression;
    part.names = parser.names;
  }
  return part;
}
