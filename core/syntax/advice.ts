// Advice for syntax that templates do not take. Only the tools and development builds carry it.
import type { GrammarError } from './errors.js';

/** The text of a binding or handler around the place where reading stopped. */
interface Spot {
  before: string;
  rest: string;
  isHandler: boolean;
}

const INTO_A_METHOD = 'Move this into a method.';

const CASES: [applies: (spot: Spot) => boolean, advice: string][] = [
  [
    ({ before, rest, isHandler }) => isHandler && /^\s*(async\s*)?\(?[\w$\s]*\)?\s*=>/.test(before + rest),
    'A handler needs no arrow function: write its body alone, as in on-click="save(item, $event)".',
  ],
  [
    ({ before, rest }) => /^[\w$\s,]*\)?\s*=>/.test(rest) || /\bfunction\s*(\([^)]*\)\s*)?$/.test(before),
    `A template defines no functions. ${INTO_A_METHOD} A method can be passed by name: items.filter(isOpen).`,
  ],
  [
    ({ before, rest }) => before.endsWith('.') && rest.startsWith('*'),
    'Leave ".*" out: changes inside objects and arrays are followed without it.',
  ],
  [
    ({ before, rest }) => /^(\[\[|{{)\s*$/.test(before) && /^[#:/@](if|each|else|await|html)\b/.test(rest),
    'Blocks are elements here: use <dom-if>, <dom-repeat> or <dom-await>, or unsafe-html="[[x]]".',
  ],
  [({ rest }) => /^#\w/.test(rest), 'A template cannot reach #private members. Name it _member instead.'],
  [
    ({ rest }) => rest.startsWith('`'),
    `Join text with +, or write it around the bindings: "Hello [[name]]".`,
  ],
  [({ rest }) => rest.startsWith('...'), `A template has no spread. ${INTO_A_METHOD}`],
  [
    ({ rest }) => /^\|\s*[a-z]/i.test(rest),
    'A template has no pipes or filters. Call a method: format(value).',
  ],
  [
    ({ rest }) => /^[&|^~]/.test(rest),
    `A template has no bitwise operators. Write && or ||, or move this into a method.`,
  ],
  [
    ({ rest }) => rest.startsWith('::'),
    'An event can follow only the path of a two-way binding: value="{{path::event}}".',
  ],
  [
    ({ rest, isHandler }) => !isHandler && /^(\?\?|\|\||&&|\*\*|[-+*/%])?=|^;/.test(rest),
    'Only a handler can assign, or have several statements. To compare, write ===.',
  ],
  [
    ({ before, isHandler }) => !isHandler && /(\+\+|--)\s*$/.test(before),
    'Only a handler can assign. Write + 1 or - 1.',
  ],
  [({ rest, isHandler }) => isHandler && rest.startsWith(','), 'Separate statements with ";".'],
  [
    ({ before }) => /(^|;)\s*if\s*\(.*\)\s*$/s.test(before),
    'Write condition && action(), or move this into a method.',
  ],
  [
    ({ before }) => /(^|[^\w$.])await\s*$/.test(before),
    'A template cannot await. Use <dom-await>, or move this into a method.',
  ],
  [
    ({ before, rest }) =>
      /(^|[^\w$.])(new|delete|void|return|throw|const|let|var)\s*$/.test(before) ||
      /^(instanceof|in)\b/.test(rest),
    `A template does not have that keyword. ${INTO_A_METHOD}`,
  ],
  [
    ({ rest }) => /^(as|satisfies)\s|^!(?!=)/.test(rest),
    'Leave the type assertion out: a template is not TypeScript, and its paths are null-safe.',
  ],
  [({ rest }) => /^\/.+\//.test(rest), `A template has no regular expressions. ${INTO_A_METHOD}`],
  [
    ({ before, rest, isHandler }) =>
      !isHandler && /^(\[\[|\{\{)([\p{L}\s]*|[\d\s,]*)(\]\]|\}\}|\],)/u.test(before + rest),
    `If this is plain text, write literal brackets as [['[[']].`,
  ],
];

/** The error's message, with advice that fits what was written. */
export function explain({ message, problem, text, start, offset = start }: GrammarError): string {
  const before = text.slice(start, offset);
  const spot = { before, rest: text.slice(offset), isHandler: !/^(\[\[|{{)/.test(before) };
  const advice = CASES.find(([applies]) => applies(spot))?.[1];
  return advice ? `${problem} ${advice}` : message;
}
