// Prints an expression's tree as TypeScript, with a mark on each node.
import { GLOBALS, type Tree } from '../../../core/syntax/tree.js';
import { spanIn, type Text } from '../../shared/markup.js';
import type { Place } from '../problem.js';
import { litProperties } from '../project/classes.js';
import { whyNotCondition } from '../rules/binding-habits.js';
import { whyNoId } from '../rules/ids.js';
import { whyNoField, whyNoKeyInScript } from '../rules/members.js';
import { valueOfType, type Mark, type Range } from './code.js';
import type { Context } from './context.js';

type Node<Type extends Tree['type']> = Extract<Tree, { type: Type }>;

/**
 * Paths are null-safe. Where a value is used, `a!.b` keeps its type clean. Where it is tested, `a?.b` narrows `a`.
 * A condition is a test of truth alone.
 */
export type Use = 'value' | 'test' | 'condition';

const USE_BY_OPERATOR: Record<string, Use> = { '!': 'condition', typeof: 'test' };

const IDENTIFIER = /^[\p{IDS}$_][\p{IDC}$]*$/u;

export class ExpressionWriter {
  #shorthand?: Tree;

  constructor(
    private context: Context,
    private source: Text,
  ) {}

  place({ start, end }: Range): Place {
    return this.context.place(spanIn(this.source, start, end));
  }

  write(tree: Tree, use: Use = 'value'): Range {
    const problem = use === 'condition' && whyNotCondition(this.context, tree);
    if (problem) this.context.code.report(this.place(tree), problem);
    return this.context.code.mark({ kind: 'expression', place: this.place(tree) }, () =>
      this.#print(tree, use),
    );
  }

  /** Prints strings as they are, and trees as values. */
  #sequence(...parts: (string | Tree | [Tree, Use])[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.context.code.add(part);
      else if (Array.isArray(part)) this.write(...part);
      else this.write(part);
    }
  }

  #list(open: string, items: Tree[], close: string): void {
    this.#sequence(open, ...items.flatMap((item, index) => (index ? [', ', item] : [item])), close);
  }

  #print(tree: Tree, use: Use): void {
    switch (tree.type) {
      case 'literal':
        return this.#sequence(
          typeof tree.value === 'string' ? JSON.stringify(tree.value) : String(tree.value),
        );
      case 'name':
        return this.#name(tree);
      case 'this':
        return this.#sequence('(this)');
      case 'event':
        return void this.context.code.mark(
          { kind: 'name', place: this.place(tree), rename: false },
          '$event',
        );
      case 'member':
        return this.#member(tree, use);
      case 'call':
        this.write(tree.callee, use === 'value' ? use : 'test');
        return this.#list('(', tree.args, ')');
      case 'unary':
        return this.#sequence(
          `(${tree.operator} `,
          [tree.operand, USE_BY_OPERATOR[tree.operator] ?? 'value'],
          ')',
        );
      case 'binary':
        return this.#binary(tree, use);
      case 'conditional':
        return this.#sequence(
          '(',
          [tree.condition, 'condition'],
          ' ? ',
          tree.whenTrue,
          ' : ',
          tree.whenFalse,
          ')',
        );
      case 'array':
        return this.#list('[', tree.items, ']');
      case 'object':
        return this.#object(tree);
      case 'assign':
        this.checkAssignable(tree.target);
        return this.#sequence('(', tree.target, ` ${tree.operator} `, tree.value, ')');
      case 'update':
        this.checkAssignable(tree.target);
        return this.#sequence('(', tree.target, tree.operator, ')');
      case 'sequence':
        return this.#list('[', tree.statements, ']');
    }
  }

  #binary({ left, operator, right }: Node<'binary'>, use: Use): void {
    const isEquality = /^[=!]=/.test(operator);
    const isLogical = ['&&', '||', '??'].includes(operator);
    const leftUse = operator === '&&' ? 'condition' : isEquality || isLogical ? 'test' : 'value';
    const rightUse = isEquality ? 'test' : isLogical ? use : 'value';
    this.#sequence('(', [left, leftUse], ` ${operator} `, [right, rightUse], ')');
  }

  #object({ entries }: Node<'object'>): void {
    this.#sequence('({');
    for (const [key, value] of entries) {
      if (key.start === value.start) this.#shorthand = value;
      if (key.type === 'literal') this.#sequence(JSON.stringify(String(key.value)), ': ', value, ', ');
      else this.#sequence('[', key, ']: ', value, ', ');
    }
    this.#sequence('})');
  }

  #isGlobal(name: string): boolean {
    const { Class, variables } = this.context;
    return GLOBALS.includes(name) && !variables.has(name) && !Class?.type.getProperty(name);
  }

  #name(tree: Node<'name'>): void {
    const { code, variables, hasUnknownNames, Class, project } = this.context;
    const { name } = tree;
    const rename = tree === this.#shorthand ? { prefixText: `${name}: ` } : undefined;
    const mark: Omit<Mark, keyof Range> = { kind: 'name', place: this.place(tree), rename };
    const variable = variables.get(name);
    if (variable || this.#isGlobal(name)) return void code.mark(mark, variable?.identifier ?? name);

    const symbol = Class?.type.getProperty(name);
    // In JavaScript, `this.x = …` would declare a member. In parentheses it does not.
    if (hasUnknownNames || (!symbol && litProperties(project.checker, Class!).has(name))) {
      code.add('(((this).');
      code.mark({ ...mark, isQuiet: true }, name);
      code.add(') as any)');
    } else {
      code.add('(this).');
      code.mark(mark, name);
      const problem = symbol && whyNoField(project, Class!, symbol);
      if (problem) code.report(mark.place, problem);
    }
  }

  #member(tree: Node<'member'>, use: Use): void {
    const { code } = this.context;
    const { object, key, end } = tree;
    if (this.#isUntypedChild(tree)) return this.#child(tree);
    const objectRange = this.write(object, use === 'value' ? use : 'test');
    const isSure = use === 'value' || object.type === 'this';
    if (typeof key !== 'string') return this.#sequence(isSure ? '![' : '?.[', key, ']');

    const place = this.place({ start: end - key.length, end });
    if (!IDENTIFIER.test(key)) {
      code.add(isSure ? '![' : '?.[');
      code.mark({ kind: 'expression', place }, /^(0|[1-9]\d*)$/.test(key) ? key : JSON.stringify(key));
      return void code.add(']');
    }
    const dot = this.source.text.lastIndexOf('.', end - key.length - 1);
    code.add(isSure ? '!' : '?');
    code.mark({ kind: 'dot', place: this.place({ start: dot, end: dot + 1 }) }, '.');
    code.mark({ kind: 'name', place }, key);
    if (/\.[cm]?jsx?$/.test(this.context.file.fileName))
      code.check(place, (types) => whyNoKeyInScript(types.checker, types.at(objectRange), key));
  }

  /** Whether this is `$.id` in a class that does not say what `$` holds. */
  #isUntypedChild({ object, key }: Node<'member'>): boolean {
    const { Class, project, variables } = this.context;
    const children = Class?.type.getProperty('$');
    if (object.type !== 'name' || object.name !== '$' || variables.has('$') || !children) return false;
    return typeof key === 'string' && !project.checker.getTypeOfSymbol(children).getProperty(key);
  }

  #child({ key, end }: Node<'member'>): void {
    const { code, ids, project, references, file, markup } = this.context;
    const id = key as string;
    const element = ids.get(id);
    const tag = element && project.tags.find(element.tag, file, element.isSvgOrMath);
    code.add(valueOfType(element ? references.element(element.tag, tag) : 'any'));
    if (!element && !markup.gaps.length)
      code.report(this.place({ start: end - id.length, end }), whyNoId(id, ids));
  }

  /** TypeScript sees to members. This sees to variables and globals. */
  checkAssignable(path: Tree): void {
    const { code, variables } = this.context;
    let root = path;
    while (root.type === 'member') root = root.object;
    if (root.type !== 'name') return;
    const place = this.place(path);
    if (this.#isGlobal(root.name))
      code.report(place, `"${root.name}" is a global, and is never assigned to.`);
    const why = root === path && variables.get(root.name)?.whyReadOnly;
    if (why) code.check(place, (types) => why(types.at, types.checker));
  }
}

/** Notes where names can be completed, and gives a writer for the expression there. */
export function writerFor(context: Context, source: Text, span: Partial<Range> = {}): ExpressionWriter {
  const { code, variables } = context;
  const place = context.place(spanIn(source, span.start, span.end));
  code.regions.push({ place, variables: [...variables.keys()], offset: code.text.length });
  return new ExpressionWriter(context, source);
}
