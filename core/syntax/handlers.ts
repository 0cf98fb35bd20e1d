import { suggest } from '../support/errors.js';
import type { Builder } from './builder.js';
import { refuse } from './errors.js';
import { Parser } from './parser.js';

const OPTIONS = 'prevent stop once self capture passive'.split(' ');
export const HELD_KEYS = 'ctrl shift alt meta'.split(' ');
const KEYS = 'enter escape tab space backspace delete home end pageup pagedown up down left right'.split(' ');
export const MODIFIERS = [...OPTIONS, ...HELD_KEYS, ...KEYS];

/** `on-event.modifier="statements"`. */
export interface HandlerAttribute<Node> {
  kind: 'event';
  /** The event. */
  name: string;
  /** As written, for messages. */
  source: string;
  modifiers: string[];
  /** Modifiers alone need none. */
  expression?: Node;
  /** The names that it starts paths with, and the paths that it assigns to. */
  names: string[];
  assigned: string[];
}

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

export function parseHandler<Node>(
  attribute: string,
  value: string,
  build: Builder<Node>,
): HandlerAttribute<Node> {
  const source = `${attribute}="${value}"`;
  const [name, ...written] = attribute.slice('on-'.length).split('.');
  const modifiers = written.map(keyName);
  for (const modifier of modifiers) {
    if (!MODIFIERS.includes(modifier) && !isKeyFilter(modifier)) {
      refuse(
        `unknown modifier "${modifier}" in ${source}.${suggest(modifier, MODIFIERS)} Use ${OPTIONS.join(', ')} or a key.`,
      );
    }
  }
  const isInBrackets = /^\s*(\[\[|{{)/.test(value);
  if (!name || isInBrackets || !(value || modifiers.length))
    refuse(`${source} needs an event and a method, without brackets: on-click="save".`);

  const parser = new Parser(value, build, true);
  const { names, assigned } = parser;
  const expression = value ? parser.sequence() : undefined;
  return { kind: 'event', name, source, modifiers, expression, names, assigned };
}
