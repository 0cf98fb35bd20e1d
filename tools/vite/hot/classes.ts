// Rewrites a top-level class so that core/hot can give its code to the class that the browser has registered.
import type { ESTree } from 'vite';
import type { Role } from '../../../core/hot/pieces.js';
import { childrenOf, isFunction, namesIn, nodesIn, targetsOf, type Node } from '../syntax-tree.js';
import { call, openCall, type ModuleEditor } from './editor.js';
import { awaits, handsOverThis } from './effects.js';

/** What the browser or Lit reads once, when the class is defined. */
const READ_ONCE = /^(is|properties|formAssociated|shadowRootOptions|observedAttributes|disabledFeatures)$/;

export function isClass(node: Node | null | undefined): node is ESTree.Class {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

/** Any other class is a value like the rest, and an edit of it reloads the page. */
export function isSwappable({ superClass, body, decorators }: ESTree.Class): boolean {
  const isPlain = (member: ESTree.ClassElement): boolean =>
    member.type === 'StaticBlock' ||
    (member.type === 'PropertyDefinition' && !member.computed) ||
    (member.type === 'MethodDefinition' && !awaits(member.key));
  return !decorators.length && !(superClass && awaits(superClass)) && body.body.every(isPlain);
}

function nameOf(editor: ModuleEditor, key: Node): string {
  if (key.type === 'Literal') return String(key.value);
  return editor.sourceOf(key);
}

function privateNamesOf({ body }: ESTree.Class): string[] {
  return body.body.flatMap((member) =>
    'key' in member && member.key.type === 'PrivateIdentifier' ? member.key.name : [],
  );
}

/** The name and the value of a statement such as `this.count = 0`. */
function assignmentIn(editor: ModuleEditor, statement: Node): { name: string; value: Node } | undefined {
  const expression = statement.type === 'ExpressionStatement' && statement.expression;
  if (!expression || expression.type !== 'AssignmentExpression' || expression.operator !== '=') return;
  const { left, right } = expression;
  if (left.type !== 'MemberExpression' || left.computed || left.object.type !== 'ThisExpression') return;
  return { name: editor.sourceOf(left.property), value: right };
}

class ClassEditor {
  constructor(
    readonly editor: ModuleEditor,
    readonly owner: string,
    readonly className: string,
  ) {}

  /** Turns each use of these #names into one of a symbol. A class further in may have its own of the same name. */
  rewritePrivates(node: Node, names: string[]): void {
    const { text, code } = this.editor;
    for (const child of childrenOf(node)) {
      if (child.type !== 'PrivateIdentifier') {
        const hidden = isClass(child) ? privateNamesOf(child) : [];
        this.rewritePrivates(child, hidden.length ? names.filter((name) => !hidden.includes(name)) : names);
      } else if (names.includes(child.name) && node.type !== 'PropertyDefinition') {
        const key = call('private', this.owner, `#${child.name}`);
        const start =
          node.type === 'MemberExpression' && !node.optional
            ? code.lastIndexOf('.', child.start)
            : child.start;
        text.update(start, child.end, node.type === 'BinaryExpression' ? key : `[${key}]`);
      }
    }
  }

  /** Turns an initialiser into a method, which can run again with the same `this` and `super`. */
  addInitialiser(member: Node, name: string, value: Node | null, role: Role): void {
    const { editor, owner } = this;
    const isStatic = role === 'static';
    const isWatch = !!value && editor.calls(value, 'watch');
    let fixed: string | undefined;
    if (isStatic && READ_ONCE.test(name)) fixed = 'it is read only once, when the class is defined';
    if (
      !isStatic &&
      value &&
      !isWatch &&
      handsOverThis(value) &&
      !/\.bind\(this\)$/.test(editor.sourceOf(value))
    )
      fixed = 'its old value has a hold on the element';
    const key = editor.add(value ? [value] : [], {
      key: `${owner} ${role} ${name}`,
      label: `${isStatic ? 'static' : 'the field'} ${name} of ${this.className}`,
      ...{ owner, name, role, fixed },
      ...(value && isFunction(value) && { isFunction: true }),
      ...(isWatch && { isWatch }),
    });
    const head = `${isStatic ? 'static ' : ''}${JSON.stringify(`golymer:${key}`)}() {`;
    if (!value) return void editor.text.update(member.start, member.end, `${head}}`);
    // An anonymous function takes its name from the property that it is given to.
    const quoted = JSON.stringify(name);
    if (isFunction(value)) editor.wrap(value, `{ ${quoted}: `, ` }[${quoted}]`);
    editor.text.update(member.start, value.start, `${head} return `).appendLeft(value.end, '; }');
  }

  addStaticBlock(block: ESTree.StaticBlock): void {
    const { editor, owner } = this;
    // This is what TypeScript makes of a static field when useDefineForClassFields is off.
    const field = block.body.length === 1 && assignmentIn(editor, block.body[0]);
    if (field && !field.name.startsWith('#')) {
      this.addInitialiser(block, field.name, field.value, 'static');
      return void editor.text.update(field.value.end, block.end, '');
    }
    const label = `a static block of ${this.className}`;
    const key = editor.add([block], {
      key: `${owner} block`,
      label,
      owner,
      role: 'block',
      fixed: 'it has already run',
    });
    editor.text.appendLeft(block.start + 'static'.length, ` ${JSON.stringify(`golymer:${key}`)}()`);
  }

  /** The assignments that follow `super()` and need no argument are fields by another name. */
  addConstructor(constructor: ESTree.MethodDefinition | undefined, isDerived: boolean): void {
    const { editor, owner } = this;
    const { params = [], body } = constructor?.value ?? {};
    const rest: Node[] = [...(body?.body ?? [])];
    const declared = rest.flatMap((statement) => {
      if (statement.type === 'VariableDeclaration') return statement.declarations.map(({ id }) => id as Node);
      return ('id' in statement && statement.id) || [];
    });
    const locals = ['arguments', 'target', ...[...params, ...declared].flatMap(targetsOf)];
    const startsWithSuper = isDerived && rest.length > 0 && editor.sourceOf(rest[0]).startsWith('super(');
    while (startsWithSuper && rest[1]) {
      const statement = rest[1];
      const field = assignmentIn(editor, statement);
      if (!field || locals.some((name) => namesIn(field.value).has(name))) break;
      this.addInitialiser(statement, field.name, field.value, 'assigned');
      editor.text.move(statement.start, statement.end, constructor!.start);
      rest.splice(1, 1);
    }
    const isImplicit =
      startsWithSuper && rest.length === 1 && /^super\((\.\.\.\w+)?\);?$/.test(editor.sourceOf(rest[0]));
    editor.add(isImplicit ? [] : [...params, ...rest], {
      key: `${owner} constructor`,
      label: `the constructor of ${this.className}`,
      owner,
      fixed: 'it has already run',
    });
  }

  addMethod(method: ESTree.MethodDefinition): void {
    const { editor, owner } = this;
    const name = nameOf(editor, method.key);
    editor.add([method], {
      key: `${owner} ${method.static ? 'static ' : ''}${method.kind} ${name}`,
      label: `${name} of ${this.className}`,
      ...{ owner, name, role: 'method' },
      ...(method.static &&
        READ_ONCE.test(name) && { fixed: 'it is read only once, when the class is defined' }),
    });
  }
}

/** Makes the class an expression whose value is the same class in every version of the module. */
export function rewriteClass(editor: ModuleEditor, node: ESTree.Class, variable?: string): void {
  const name = node.id?.name ?? variable;
  const className = name ?? 'a class';
  const { superClass, body, id } = node;
  const owner = editor.add(superClass ? [superClass] : [], {
    key: `class ${name ?? ''}`,
    label: `the base class of ${className}`,
    fixed: 'a class cannot take another',
  });
  const members = new ClassEditor(editor, owner, className);
  if (nodesIn(body).some(({ type }) => type === 'PrivateIdentifier'))
    members.rewritePrivates(body, privateNamesOf(node));

  let constructor: ESTree.MethodDefinition | undefined;
  for (const member of body.body) {
    if (member.type === 'StaticBlock') members.addStaticBlock(member);
    else if (member.type === 'PropertyDefinition')
      members.addInitialiser(
        member,
        nameOf(editor, member.key),
        member.value,
        member.static ? 'static' : 'field',
      );
    else if (member.type === 'MethodDefinition' && member.kind === 'constructor') constructor = member;
    else if (member.type === 'MethodDefinition') members.addMethod(member);
  }
  members.addConstructor(constructor, !!superClass);
  editor.text.appendLeft(body.start + 1, ` #golymer = ${openCall('construct', owner)}, this);`);

  // A mixin would make another base each time.
  if (superClass) editor.keep(superClass, owner);
  if (id) editor.text.remove(id.start, id.end);
  const open = openCall('class', owner);
  if (!name) editor.wrap(node, `${open}, `, ')');
  else editor.wrap(node, `((${name}) => ${open}, ${name} = `, `, (__class) => { ${name} = __class; }))()`);
}
