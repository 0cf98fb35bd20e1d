import { intern } from '../support/names.js';
import { hasOwn } from '../support/objects.js';
import type { Builder } from './builder.js';
import { isForbidden } from './names.js';
import { Scanner, unquote } from './scanner.js';

const MAX_DEPTH = 100;
/** Chains such as `a + b + c` are evaluated by recursion too. */
const MAX_LINKS = 1000;

const NAME = /[\p{IDS}$_][\p{IDC}$]*/uy;
/** After a dot a number will do as well: `rows.0`. */
const KEY = /[\p{IDC}$]+/uy;
const NUMBER_OR_STRING = /0x[\da-f]+|(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|(['"])(\\[^]|(?!\3)[^\\])*\3/iy;
/** With nothing to work on, `typeof` is a field's name. */
const UNARY = /[-+!]|typeof(?=\s*[-+(!'"[{]|\s+[\p{IDC}$])/uy;
const BINARY = /[=!]==?|[<>]=?|(\?\?|\|\||&&|\*\*|\*(?!\*)|[-+/%])(?!=)/y;
const ASSIGNMENT = /(\?\?|\|\||&&|\*\*?|[-+/%])?=(?![=>])/y;
const UPDATE_BEFORE = /(\+\+|--)(?=\s*[\p{IDS}$_])/uy;
/** Before an operand, as in `a--1`, these are two signs. */
const UPDATE_AFTER = /(\+\+|--)(?!\s*[\p{IDC}$('".])/uy;

const keywords: Record<string, unknown> = { true: true, false: false, null: null, undefined };

/** The binary operators, from the loosest to the tightest. */
const PRECEDENCE = ['?? ||', '&&', '=== !== == !=', '<= >= < >', '+ -', '* / %', '**'];

/** Reads expressions out of a text, from `position` on. */
export class Parser<Node> extends Scanner {
  /** The names that the expressions read so far start with. A member of `this` is listed as `this.name`. */
  names: string[] = [];
  /** The paths that they assign to, as written. */
  assigned: string[] = [];
  #build: Builder<Node>;
  #depth = -1;
  #links = 0;

  constructor(text: string, build: Builder<Node>, isHandler?: boolean) {
    super(text, isHandler);
    this.#build = build;
  }

  #from(start: number, node: Node): Node {
    this.#build.locate?.(node, start, this.position);
    return node;
  }

  #link(): void {
    if (++this.#links > MAX_LINKS) this.fail(`it is nested over ${MAX_DEPTH} deep`);
  }

  #nested(parse: () => Node): Node {
    if (!++this.#depth) this.#links = 0;
    if (this.#depth > MAX_DEPTH) this.fail(`it is nested over ${MAX_DEPTH} deep`);
    const node = parse();
    this.#depth--;
    return node;
  }

  /** Reads a handler, to the end of the text. */
  sequence(): Node {
    const statements: Node[] = [];
    do statements.push(this.expression());
    while (this.expect(/$|;[\s;]*/y, 'the end') && this.position < this.text.length);
    return this.#from(0, this.#build.sequence(statements));
  }

  expression(): Node {
    const start = this.position;
    return this.#nested(() => {
      const left = this.#binary(-1);
      const operator = this.#takeWrite(ASSIGNMENT, left, start);
      if (operator) return this.#from(start, this.#build.assign(operator, left, this.expression()));
      if (!this.take(/\?(?!\?)/y)) return left;
      const whenTrue = this.expression();
      this.expect(/:/y, '":"');
      return this.#from(start, this.#build.conditional(left, whenTrue, this.expression()));
    });
  }

  /** In a handler, takes an operator that writes to the node just read. */
  #takeWrite(pattern: RegExp, target: Node, start: number): string | undefined {
    const end = this.position;
    const operator = this.isHandler ? this.take(pattern) : undefined;
    if (operator) this.#noteWrite(target, start, end);
    return operator;
  }

  #noteWrite(target: Node, start: number, end: number): void {
    const path = this.text.slice(start, end).trim();
    if (!this.#build.isPath(target)) this.fail(`"${path}" cannot be assigned`);
    this.assigned.push(path);
  }

  #binary(tighterThan: number): Node {
    const start = this.position;
    let left = this.#unary();
    for (;;) {
      const end = this.position;
      const operator = this.take(BINARY)!;
      const precedence = PRECEDENCE.findIndex((level) => level.split(' ').includes(operator));
      if (precedence <= tighterThan) {
        this.position = end;
        return left;
      }
      const right =
        operator === '**' ? this.#nested(() => this.#binary(precedence - 1)) : this.#binary(precedence);
      this.#link();
      left = this.#from(start, this.#build.binary(operator, left, right));
    }
  }

  #unary(): Node {
    const start = this.position;
    const prefix = this.isHandler && this.take(UPDATE_BEFORE);
    const operator = !prefix && this.take(UNARY);
    if (operator) {
      const operand = this.#nested(() => this.#unary());
      return this.#from(start, this.#build.unary(operator, operand));
    }
    const pathStart = this.position;
    const target = this.#postfix();
    if (prefix) this.#noteWrite(target, pathStart, this.position);
    const update = prefix || this.#takeWrite(UPDATE_AFTER, target, start);
    return update ? this.#from(start, this.#build.update(update, target, !!prefix)) : target;
  }

  #postfix(): Node {
    const start = this.position;
    let node = this.#primary();
    // Every path is null-safe, so "?." means the same as ".".
    for (let token; (token = this.take(/(\?\.)?[[(]|\?\.(?!\d)|\./y)?.at(-1));) {
      this.#link();
      if (token === '(') {
        const args = this.#list(/\)/y, '")"', () => this.expression());
        node = this.#build.call(node, args);
      } else node = this.#build.member(node, token === '.' ? this.#word(KEY, 'a name') : this.#inBrackets());
      this.#from(start, node);
    }
    return node;
  }

  /** Reads on from an opening square bracket. */
  #inBrackets(): Node {
    const inner = this.expression();
    this.expect(/]/y, '"]"');
    return inner;
  }

  /** Reads items with commas between them, and the closing bracket. */
  #list<Item>(closer: RegExp, description: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(closer)) {
      items.push(readItem());
      if (this.take(/,/y)) continue;
      this.expect(closer, description);
      break;
    }
    return items;
  }

  #word(pattern: RegExp, description: string): string {
    return intern(this.expect(pattern, description));
  }

  #literal(): Node | undefined {
    const start = this.position;
    const literal = this.take(NUMBER_OR_STRING);
    if (literal)
      return this.#from(start, this.#build.literal(/^['"]/.test(literal) ? unquote(literal) : +literal));
  }

  #entry(): [key: Node, value: Node] {
    const start = this.position;
    let key = this.take(/\[/y) ? this.#inBrackets() : this.#literal();
    if (!key) {
      key = this.#from(start, this.#build.literal(this.#word(NAME, 'a key')));
      // `{ id }` is short for `{ id: id }`.
      if (this.take(/(?=[,}])/y) === '') {
        this.position = start;
        return [key, this.#primary()];
      }
    }
    this.expect(/:/y, '":"');
    return [key, this.expression()];
  }

  #primary(): Node {
    const start = this.position;
    const build = this.#build;
    switch (this.take(/[([{]/y)) {
      case '(': {
        const inner = this.expression();
        this.expect(/\)/y, '")"');
        return inner;
      }
      case '[':
        return this.#from(start, build.array(this.#list(/]/y, '"]"', () => this.expression())));
      case '{':
        return this.#from(start, build.object(this.#list(/}/y, '"}"', () => this.#entry())));
      default:
        return this.#literal() ?? this.#from(start, this.#named(this.#word(NAME, 'a value')));
    }
  }

  #named(name: string): Node {
    const build = this.#build;
    if (hasOwn(keywords, name)) return build.literal(keywords[name]);
    if (name === '$event' && this.isHandler) return build.event();
    if (name === 'this') {
      const end = this.position;
      if (this.take(/\??\./y)) this.names.push(`this.${this.#word(KEY, 'a name')}`);
      this.position = end;
      return build.host();
    }
    if (isForbidden(name)) this.fail(`"${name}" is never read`);
    this.names.push(name);
    return build.name(name);
  }
}
