import { reach } from '../reactive/proxy.js';
import { checks } from '../support/checks.js';
import { isFunction } from '../support/objects.js';
import type { Builder } from '../syntax/builder.js';
import { isForbidden } from '../syntax/names.js';
import { bindMethod, readKey, readName, readValue, writeKey, writeName, type Scope } from './scope.js';
import { equality } from './selector.js';

/** A parsed expression is a closure. A path also says where its value lives, for calls and assignments. */
export interface Expression {
  (scope: Scope): unknown;
  /** Set when the expression is a bare name. */
  root?: string;
  /** For a path whose keys are all fixed: the name that it starts with. */
  start?: string;
  /** For `a.b` and `a[b]`: the object, and the key. */
  member?: [Expression, (scope: Scope) => string];
}

/** The event being handled, which handlers know as `$event`. */
export const handling: { event?: Event } = {};

// Operands are typed as numbers only to let each operator keep JavaScript's own coercions.
type Operand = (scope: Scope) => number;

const unaryOperators: Record<string, (a: Operand) => Expression> = {
  '!': (a) => (scope) => !a(scope),
  '-': (a) => (scope) => -a(scope),
  '+': (a) => (scope) => +a(scope),
  typeof: (a) => (scope) => typeof a(scope),
};

const binaryOperators: Record<string, (a: Operand, b: Operand) => Expression> = {
  '??': (a, b) => (scope) => a(scope) ?? b(scope),
  '||': (a, b) => (scope) => a(scope) || b(scope),
  '&&': (a, b) => (scope) => a(scope) && b(scope),
  '===': (a, b) => (scope) => a(scope) === b(scope),
  '!==': (a, b) => (scope) => a(scope) !== b(scope),
  '==': (a, b) => (scope) => a(scope) == b(scope),
  '!=': (a, b) => (scope) => a(scope) != b(scope),
  '<=': (a, b) => (scope) => a(scope) <= b(scope),
  '>=': (a, b) => (scope) => a(scope) >= b(scope),
  '<': (a, b) => (scope) => a(scope) < b(scope),
  '>': (a, b) => (scope) => a(scope) > b(scope),
  '+': (a, b) => (scope) => a(scope) + b(scope),
  '-': (a, b) => (scope) => a(scope) - b(scope),
  '*': (a, b) => (scope) => a(scope) * b(scope),
  '/': (a, b) => (scope) => a(scope) / b(scope),
  '%': (a, b) => (scope) => a(scope) % b(scope),
  '**': (a, b) => (scope) => a(scope) ** b(scope),
};

function binary(operator: string, left: Expression, right: Expression): Expression {
  if (/^[=!]==/.test(operator) && left.start && right.start) {
    const isEqual = equality(left, left.start, right, right.start);
    return operator === '===' ? isEqual : (scope) => !isEqual(scope);
  }
  return binaryOperators[operator](left as Operand, right as Operand);
}

const readHost: Expression = (scope) => scope.context.host;
const readEvent: Expression = () => handling.event;

function readSafely(object: unknown, key: string): unknown {
  return isForbidden(key) ? undefined : readKey(object, key);
}

function member(object: Expression, key: string | Expression): Expression {
  const keyOf = (scope: Scope): string => (typeof key === 'string' ? key : String(key(scope)));
  const { root } = object;
  let read: Expression = (scope) => readSafely(object(scope), keyOf(scope));
  if (typeof key === 'string' && !isForbidden(key)) {
    if (root) read = (scope) => readName(scope, root, key);
    else if (object === readHost) read = ({ context: { host } }) => bindMethod(host, key, readKey(host, key));
    else read = (scope) => readKey(object(scope), key);
  }
  read.member = [object, keyOf];
  if (typeof key === 'string') read.start = object === readHost ? 'this' : object.start;
  return (typeof key === 'string' && (checks.member?.(read, object, key) as Expression)) || read;
}

function array(items: Expression[]): (scope: Scope) => unknown[] {
  return (scope) => items.map((item) => item(scope));
}

function call(callee: Expression, args: Expression[]): Expression {
  const { root, member } = callee;
  const readArguments = array(args);
  return (scope) => {
    const receiver = member ? member[0](scope) : scope.context.host;
    if (receiver == null) return;
    const key = member?.[1](scope);
    const method = member ? readSafely(receiver, key!) : root ? readName(scope, root) : callee(scope);
    if (!isFunction(method)) throw new Error(`"${key ?? root}" is not a function`);
    return reach(method.apply(receiver, readArguments(scope)));
  };
}

/** Finds where a path leads, once, so that `rows[next()] += 1` reads and writes the same place. */
export function placeOf(
  path: Expression,
  scope: Scope,
): [read: () => unknown, write: (value: unknown) => unknown] {
  const { root, member } = path;
  if (!member) return [() => path(scope), (value) => writeName(scope, root!, value)];
  const object = member[0](scope);
  const key = member[1](scope);
  return [() => readSafely(object, key), (value) => writeKey(scope.context.host, object, key, value)];
}

function isPath({ root, member }: Expression): boolean {
  return !!(root || member);
}

/** Turns each piece of syntax into a closure over those of its parts. */
export const closures: Builder<Expression> = {
  literal: (value) => () => value,
  name: (name) => Object.assign((scope: Scope) => readValue(scope, name), { root: name, start: name }),
  host: () => readHost,
  event: () => readEvent,
  member,
  call,
  unary: (operator, operand) => unaryOperators[operator](operand as Operand),
  binary,
  conditional: (condition, whenTrue, whenFalse) => (scope) =>
    condition(scope) ? whenTrue(scope) : whenFalse(scope),
  array,
  object: (entries) => (scope) =>
    Object.fromEntries(
      entries
        .map(([key, value]) => [String(key(scope)), value(scope)] as const)
        .filter(([key]) => !isForbidden(key)),
    ),
  assign: (operator, target, value) => (scope) => {
    const [read, write] = placeOf(target, scope);
    const combining = operator.slice(0, -1);
    // A logical assignment that stops at its left side writes nothing.
    if (/[?|&]/.test(combining)) return binary(combining, read, () => write(value(scope)))(scope);
    return write((combining ? binary(combining, read, value) : value)(scope));
  },
  update: (operator, target, isPrefix) => (scope) => {
    const [read, write] = placeOf(target, scope);
    let value = read() as number;
    const old = operator === '++' ? value++ : value--;
    write(value);
    return isPrefix ? value : old;
  },
  sequence(statements) {
    return array(
      statements.map((statement) => (isPath(statement) ? call(statement, [readEvent]) : statement)),
    );
  },
  isPath,
};
