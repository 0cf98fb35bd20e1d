import { decode, split } from '../address/scope.js';

type ColonName<Text extends string> = Text extends `${infer Name}${'.' | '-'}${string}`
  ? ColonName<Name>
  : Text;
type BraceNames<Text extends string> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | BraceNames<Rest>
  : never;
type ParamNames<Path extends string> = Path extends `${infer Segment}/${infer Rest}`
  ? ParamNames<Segment> | ParamNames<Rest>
  : Path extends `:${infer Text}`
    ? ColonName<Text>
    : BraceNames<Path>;

/** The params of a pattern: `RouteParams<'/people/{id}'>` is `{ id: string }`. */
export type RouteParams<Path extends string> = string extends Path
  ? Record<string, string>
  : { [Name in ParamNames<Path>]: string };

export interface Pattern {
  readonly text: string;
  /** Each segment alternates literal text and param names, starting and ending with text. */
  readonly segments: readonly (readonly string[])[];
  readonly names: readonly string[];
  readonly wildcard: boolean;
}

const PARAM = /\{([^{}]*)\}/;
const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$-]*$/u;
// Params become properties of the page element, where these would run or restructure code.
const RESERVED = ['__proto__', 'prototype', 'constructor', 'innerHTML', 'outerHTML', 'srcdoc'];

function withBraces(path: string): string {
  return path.replace(/(^|\/):([\p{ID_Continue}$]*)/gu, '$1{$2}');
}

export function parsePattern(owner: string, text: string): Pattern {
  const fault = (advice: string): Error => new SyntaxError(`${owner}: bad pattern "${text}". ${advice}`);
  if (typeof text !== 'string') throw fault('Give a string such as "/people/{id}".');
  if (/[?#]/.test(text)) throw fault('Give the path alone, with no "?" or "#".');

  const parts = split(withBraces(text));
  const wildcard = parts.at(-1) === '*';
  if (wildcard) parts.pop();
  const segments = parts.map((part) => part.split(PARAM));
  const names: string[] = [];
  for (const pieces of segments) {
    pieces.forEach((piece, index) => {
      if (piece.includes('*')) throw fault('"*" may only be the whole last segment, as in "/files/*".');
      if (/[{}]/.test(piece)) throw fault('Close each param, as in "{id}".');
      if (index % 2 === 0) return;
      if (!NAME.test(piece) || RESERVED.includes(piece))
        throw fault(`"${piece}" cannot name a param: rename it.`);
      if (names.includes(piece)) throw fault(`"${piece}" names two params: rename one.`);
      names.push(piece);
    });
  }
  return { text, segments, names, wildcard };
}

function rank({ segments, wildcard }: Pattern, index: number): number {
  const pieces = segments[index];
  if (!pieces) return wildcard ? 0 : 1;
  if (pieces.length === 1) return Number.MAX_SAFE_INTEGER;
  return 2 + pieces.filter((_, at) => at % 2 === 0).join('').length;
}

/** Sorts the most specific first. From the left: text beats a param, which beats `*`. */
export function bySpecificity(a: Pattern, b: Pattern): number {
  for (let index = 0; index <= Math.max(a.segments.length, b.segments.length); index++) {
    const difference = rank(b, index) - rank(a, index);
    if (difference) return difference;
  }
  return 0;
}

/** One spelling per segment, so that `caf%C3%A9`, `caf%c3%a9` and `café` are equal. */
export function canonical(segment: string): string {
  return encodeURIComponent(decode(segment));
}

/** The pattern without its `*`, in a syntax where `param` stands for each param and `\` escapes. */
export function sourceOf(pattern: Pattern, special: RegExp, param: string): string {
  const piece = (text: string, index: number): string =>
    index % 2 ? param : canonical(text).replace(special, '\\$&');
  return pattern.segments.map((pieces) => `/${pieces.map(piece).join('')}`).join('');
}

/** Puts a match's params and rest into the text of a redirect. */
export function fillRedirect(
  target: string,
  params: Record<string, string>,
  rest: readonly string[],
): string {
  const [, path, suffix] = /^([^?#]*)(.*)$/s.exec(target)!;
  const filled = withBraces(path).replace(/(^|\/)\*\/?$/, (_, slash) =>
    rest.length ? slash + rest.join('/') : '',
  );
  return fill((filled || path.slice(0, path.indexOf('*'))) + suffix, (name) => {
    if (Object.hasOwn(params, name)) return encodeURIComponent(params[name]);
    throw new Error(`<spa-route>: redirect="${target}" uses "${name}". Add that param to the route's path.`);
  });
}

export function fillTitle(title: string, params: Record<string, string>): string {
  return fill(title, (name) => (Object.hasOwn(params, name) ? params[name] : `{${name}}`));
}

function fill(text: string, valueOf: (name: string) => string): string {
  return text.replace(new RegExp(PARAM, 'g'), (_, name: string) => valueOf(name));
}
