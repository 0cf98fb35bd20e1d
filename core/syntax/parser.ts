import { fail } from '../support/errors.js';
import { hasOwn, isFunction } from '../support/objects.js';
import { isForbidden, readKey, readName, readValue, writeKey, writeName, type Scope } from '../plan/scope.js';

/** A parsed expression is a closure. A path also says where its value lives, for calls and assignments. */
export interface Expression {
  (scope: Scope): unknown;
  /** Set when the expression is a bare name. */
  root?: string;
  /** For `a.b` and `a[b]`: the object, and the key. */
  member?: [Expression, (scope: Scope) => string];
}

const MAX_DEPTH = 100;
/** Chains such as `a + b + c` are evaluated by recursion too. */
const MAX_LINKS = 1000;

const literals: Record<string, unknown> = { true: true, false: false, null: null, undefined };
const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

// Operands are typed as numbers only to let each operator keep JavaScript's own coercions.
type Operand = (scope: Scope) => number;
const operators: Record<string, [precedence: number, combine: (a: Operand, b: Operand) => Expression]> = {
  '??': [1, (a, b) => (scope) => a(scope) ?? b(scope)],
  '||': [1, (a, b) => (scope) => a(scope) || b(scope)],
  '&&': [2, (a, b) => (scope) => a(scope) && b(scope)],
  '===': [3, (a, b) => (scope) => a(scope) === b(scope)],
  '!==': [3, (a, b) => (scope) => a(scope) !== b(scope)],
  '==': [3, (a, b) => (scope) => a(scope) == b(scope)],
  '!=': [3, (a, b) => (scope) => a(scope) != b(scope)],
  '<=': [4, (a, b) => (scope) => a(scope) <= b(scope)],
  '>=': [4, (a, b) => (scope) => a(scope) >= b(scope)],
  '<': [4, (a, b) => (scope) => a(scope) < b(scope)],
  '>': [4, (a, b) => (scope) => a(scope) > b(scope)],
  '+': [5, (a, b) => (scope) => a(scope) + b(scope)],
  '-': [5, (a, b) => (scope) => a(scope) - b(scope)],
  '*': [6, (a, b) => (scope) => a(scope) * b(scope)],
  '/': [6, (a, b) => (scope) => a(scope) / b(scope)],
  '%': [6, (a, b) => (scope) => a(scope) % b(scope)],
  '**': [7, (a, b) => (scope) => a(scope) ** b(scope)],
};

function unquote(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(
      /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]{1,5})\}|([^]))/gi,
      (_, x, u, braced, letter: string) =>
        letter ? (escapes[letter] ?? letter) : String.fromCodePoint(parseInt(x ?? u ?? braced, 16)),
    );
}

function member(object: Expression, key: string | Expression): Expression {
  const keyOf = (scope: Scope): string => (typeof key === 'string' ? key : String(key(scope)));
  const { root } = object;
  let read: Expression = (scope) => readSafely(object(scope), keyOf(scope));
  if (typeof key === 'string' && !isForbidden(key)) {
    read = root ? (scope) => readName(scope, root, key) : (scope) => readKey(object(scope), key);
  }
  read.member = [object, keyOf];
  return read;
}

function readSafely(object: unknown, key: string): unknown {
  return isForbidden(key) ? undefined : readKey(object, key);
}

export function call(callee: Expression, args: Expression[]): Expression {
  const { root, member } = callee;
  return (scope) => {
    const receiver = member ? member[0](scope) : scope.context.host;
    if (receiver == null) return;
    const key = member?.[1](scope);
    const method = member ? readSafely(receiver, key!) : root ? readName(scope, root) : callee(scope);
    if (!isFunction(method)) throw new Error(`"${key ?? root}" is not a function`);
    return method.apply(
      receiver,
      args.map((argument) => argument(scope)),
    );
  };
}

export function assign({ root, member }: Expression, scope: Scope, value: unknown): void {
  if (member) writeKey(member[0](scope), member[1](scope), value);
  else writeName(scope, root!, value);
}

/** The event being handled, which handlers know as `$event`. */
export const handling: { event?: Event } = {};

/** Reads expressions out of a text, from `position` on. */
export class Parser {
  position = 0;
  /** The names that the expressions read so far start with. */
  names: string[] = [];
  /** Where the text to quote in an error starts. */
  start = 0;
  #depth = -1;
  #links = 0;

  constructor(
    readonly label: string,
    readonly text: string,
    readonly isHandler?: boolean,
  ) {}

  /** Consumes white space and a match of the sticky pattern, if there is one. */
  take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.text[this.position] ?? '')) this.position++;
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text)?.[0];
    this.position += match?.length ?? 0;
    return match;
  }

  expect(pattern: RegExp, description: string): string {
    const match = this.take(pattern);
    if (match !== undefined) return match;
    const rest = this.text.slice(this.position, this.position + 20);
    return this.#fail(`expected ${description} ${rest ? `at "${rest}"` : 'but it is unclosed'}`);
  }

  #fail(problem: string): never {
    const quoted = this.text.slice(this.start, Math.min(this.position, this.start + 160) + 40).trim();
    fail(this.label, `cannot read "${quoted}": ${problem}. Fix it, or write literal brackets as [['[[']].`);
  }

  #link(): void {
    if (++this.#links > MAX_LINKS) this.#fail(`it is nested over ${MAX_DEPTH} deep`);
  }

  #nested(parse: () => Expression): Expression {
    if (!++this.#depth) this.#links = 0;
    if (this.#depth > MAX_DEPTH) this.#fail(`it is nested over ${MAX_DEPTH} deep`);
    const expression = parse();
    this.#depth--;
    return expression;
  }

  expression(): Expression {
    return this.#nested(() => {
      const condition = this.#binary(0);
      if (!this.take(/\?/y)) return condition;
      const whenTrue = this.expression();
      this.expect(/:/y, '":"');
      const whenFalse = this.expression();
      return (scope) => (condition(scope) ? whenTrue(scope) : whenFalse(scope));
    });
  }

  #binary(tighterThan: number): Expression {
    let left = this.#unary();
    for (;;) {
      const operator = this.take(/\?\?|\|\||&&|[=!]==?|[<>]=?|\*\*?|[-+/%]/y);
      if (!operator) return left;
      const [precedence, combine] = operators[operator];
      if (precedence <= tighterThan) {
        this.position -= operator.length;
        return left;
      }
      const right =
        operator === '**' ? this.#nested(() => this.#binary(precedence - 1)) : this.#binary(precedence);
      this.#link();
      left = combine(left as Operand, right as Operand);
    }
  }

  #unary(): Expression {
    const operator = this.take(/[-+!]/y);
    if (!operator) return this.#postfix();
    const operand = this.#nested(() => this.#unary()) as Operand;
    return (scope) =>
      operator === '!' ? !operand(scope) : operator === '-' ? -operand(scope) : +operand(scope);
  }

  #postfix(): Expression {
    let expression = this.#primary();
    // Every path is null-safe, so "?." means the same as ".".
    for (let token; (token = this.take(/(\?\.)?[[(]|\?\.(?!\d)|\./y)?.at(-1));) {
      this.#link();
      if (token === '.') expression = member(expression, this.#name(/[\p{IDC}$]+/uy, 'a name'));
      else if (token === '[') {
        expression = member(expression, this.expression());
        this.expect(/]/y, '"]"');
      } else {
        const args: Expression[] = [];
        while (!this.take(/\)/y)) {
          args.push(this.expression());
          this.expect(/,|(?=\))/y, '")"');
        }
        expression = call(expression, args);
      }
    }
    return expression;
  }

  #name(pattern: RegExp, description: string): string {
    // A string that has been a key is interned, and then compares by pointer.
    return Object.keys({ [this.expect(pattern, description)]: 0 })[0];
  }

  #primary(): Expression {
    if (this.take(/\(/y)) {
      const inner = this.expression();
      this.expect(/\)/y, '")"');
      return inner;
    }
    const literal = this.take(/0x[\da-f]+|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|(['"])(\\[^]|(?!\3)[^\\])*\3/iy);
    if (literal) {
      const value = /^['"]/.test(literal) ? unquote(literal) : +literal;
      return () => value;
    }
    const name = this.#name(/[\p{IDS}$_][\p{IDC}$]*/uy, 'a value');
    if (hasOwn(literals, name)) return () => literals[name];
    if (name === '$event' && this.isHandler) return () => handling.event;
    if (isForbidden(name)) this.#fail(`"${name}" is never read`);
    this.names.push(name);
    const read: Expression = (scope) => readValue(scope, name);
    read.root = name;
    return read;
  }
}
