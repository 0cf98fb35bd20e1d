// What an element that stamps its `<template>` children gives them: variables, and narrowed types.
import type TS from 'typescript';
import { kebabCase } from '../../../core/support/names.js';
import type { BoundAttribute, Tree } from '../../../core/syntax/tree.js';
import { spanIn } from '../../shared/markup.js';
import { attributeOf, childElements, fixedText, type TemplateElement } from '../../shared/read-template.js';
import { ts } from '../../shared/typescript.js';
import { inheritedStatic, returnedBy } from '../project/classes.js';
import { withoutWrappers } from '../project/evaluate.js';
import { isLoose, partsOf } from '../rules/fit.js';
import { valueOfType } from './code.js';
import type { Context, Target, Variable } from './context.js';
import { ExpressionWriter } from './expressions.js';

/** Opens a block for a template, and gives the context inside it. Without one, the variables are not known. */
type Opener = (context: Context, owner: Target, template: TemplateElement) => Context | undefined;

const RESERVED =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|finally|for|function|if|implements|import|in|instanceof|interface|let|new|package|private|protected|public|return|static|super|switch|throw|try|typeof|var|void|while|with|yield)$/;

/** The attribute that gives a variable another name: `index-as` for `index`, and for `item` also `as`. */
function renamerOf({ element }: Target, name: string): TemplateElement['attributes'][0] | undefined {
  const names = [...(name === 'item' ? ['as'] : []), `${kebabCase(name)}-as`];
  return names.map((candidate) => attributeOf(element, candidate)).find((attribute) => attribute?.value.text);
}

/** Declares variables, each given as its default name and the code of its value. */
function declare(
  context: Context,
  owner: Target,
  values: [name: string, value: string, Variable['whyReadOnly']?][],
): Context | undefined {
  const { code } = context;
  const variables = new Map(context.variables);
  for (const [defaultName, value, whyReadOnly] of values) {
    const renamer = renamerOf(owner, defaultName);
    if (renamer?.binding) return undefined;
    const name = renamer?.value.text ?? defaultName;
    if (!/^[\p{IDS}$_][\p{IDC}$]*$/u.test(name)) continue;
    const identifier = RESERVED.test(name) ? `_${name}` : name;
    const place = context.place(renamer ? spanIn(renamer.value) : owner.element.tagSpan);
    code.add('let ');
    code.mark({ kind: renamer ? 'name' : 'expression', place, isQuiet: true }, identifier);
    code.add(` = ${value};\n`);
    variables.set(name, { identifier, whyReadOnly });
  }
  return { ...context, variables };
}

/** Prints the whole binding of one of an element's attributes once more, where it narrows. */
function conditionOf(context: Context, { element }: Target, name: string): (() => void) | undefined {
  const attribute = attributeOf(element, name) ?? attributeOf(element, `.${name}`);
  const hole = (attribute?.binding as BoundAttribute<Tree> | undefined)?.whole;
  return hole && (() => new ExpressionWriter(context, attribute!.value).write(hole.expression, 'test'));
}

const openRepeat: Opener = (context, owner) => {
  const { code } = context;
  const items = owner.bound.get('items') ?? valueOfType('any');
  const itemsRange = code.probe(items);
  const item = code.uniqueName();
  code.add(`for (const ${item} of ${items}!) {\n`);
  const whyItemIsReadOnly: Variable['whyReadOnly'] = (typeAt, checker) => {
    const mayBeArray = (type: TS.Type): boolean =>
      isLoose(type) || checker.isArrayLikeType(type) || type.symbol?.name === 'Iterable';
    const parts = partsOf(checker, typeAt(itemsRange));
    return parts.length && !parts.some(mayBeArray) ? 'Only the item of an array can be assigned.' : undefined;
  };
  return declare(context, owner, [
    ['item', item, whyItemIsReadOnly],
    ['index', valueOfType('number'), () => "A row's index cannot be assigned."],
  ]);
};

const openIf: Opener = (context, owner, template) => {
  const { code } = context;
  const writeCondition = conditionOf(context, owner, 'if');
  if (writeCondition) {
    code.add('if (');
    writeCondition();
    code.add(attributeOf(template, 'else') ? ') {} else ' : ') ');
  }
  code.add('{\n');
  return context;
};

const openAwait: Opener = (context, owner, template) => {
  context.code.add('{\n');
  if (attributeOf(template, 'pending')) return context;
  const promise = owner.bound.get('promise');
  const [name, type] = attributeOf(template, 'catch')
    ? ['error', 'any']
    : ['value', promise ? `Awaited<NonNullable<typeof ${promise}>>` : 'any'];
  return declare(context, owner, [[name, valueOfType(type), () => `"${name}" cannot be assigned.`]]);
};

/** The names that `templateVariables` returns, if it is a plain list. */
function listedVariables(member: TS.ClassElement | undefined): string[] | undefined {
  const result = member && ts.isMethodDeclaration(member) ? returnedBy(member) : undefined;
  const list = result && withoutWrappers(result);
  if (!list || !ts.isArrayLiteralExpression(list) || !list.elements.every(ts.isStringLiteralLike))
    return undefined;
  return list.elements.map((name) => (name as TS.StringLiteralLike).text);
}

function boundValues(target: Target | undefined): string {
  return `{ ${[...(target?.bound ?? [])].map(([name, value]) => `${JSON.stringify(name)}: ${value}`).join(', ')} }`;
}

/** Any other element says what its variables are in `static templateTypes`. */
const openDeclared: Opener = (context, owner, template) => {
  const { code, project, references } = context;
  const { checker } = project;
  const chain = owner.tag?.Class?.chain ?? [];
  const member = inheritedStatic(chain, 'templateTypes');
  const kinds = member ? checker.getTypeAtLocation(member).getNonNullableType() : undefined;
  const kind = [...template.attributes.map(({ name }) => name), 'default']
    .map((name) => kinds?.getProperties().find((symbol) => kebabCase(symbol.name) === name))
    .find(Boolean);
  const [signature] = kind ? checker.getTypeOfSymbol(kind).getCallSignatures() : [];
  code.add('{\n');
  if (!signature) {
    const names = listedVariables(inheritedStatic(chain, 'templateVariables'));
    return (
      names &&
      declare(
        context,
        owner,
        names.map((name) => [name, valueOfType('any')]),
      )
    );
  }

  const statics = valueOfType(references.statics(member!.parent as TS.ClassLikeDeclaration));
  // A constant, unlike a literal, may have properties that the parameter does not ask for.
  const args = [owner, owner.parent]
    .slice(0, signature.parameters.length)
    .map((target) => code.constant(boundValues(target)));
  const values = code.constant(`${statics}.templateTypes!.${kind!.name}(${args})`);
  const names = signature
    .getReturnType()
    .getProperties()
    .map(({ name }) => name);
  return declare(
    context,
    owner,
    names.map((name) => [name, `${values}.${name}`]),
  );
};

const OPENERS: Record<string, Opener> = {
  'dom-repeat': openRepeat,
  'dom-if': openIf,
  'dom-await': openAwait,
};

function hasNames({ attributes, children }: TemplateElement): boolean {
  return (
    attributes.some(({ binding }) => binding) ||
    children.some((child) => ('tag' in child ? hasNames(child) : child.holes.length))
  );
}

/** Opens a block, which the caller closes. */
export function openTemplate(
  context: Context,
  owner: Target | undefined,
  template: TemplateElement,
): Context {
  const tag = owner?.element.tag ?? '';
  const isPlain = !owner || tag === 'dom-switch';
  if (isPlain) context.code.add('{\n');
  const inner = isPlain
    ? owner && context
    : (Object.hasOwn(OPENERS, tag) ? OPENERS[tag] : openDeclared)(context, owner, template);
  if (!inner && hasNames(template)) {
    const reason = `its variables are not declared${tag.includes('-') ? ` by <${tag}>` : ''}`;
    context.omissions.push({ place: context.place(template.tagSpan), reason });
  }
  return { ...(inner ?? { ...context, hasUnknownNames: true }), isNested: true };
}

/** Opens a block for a child of `dom-switch`, in which its expression is narrowed to the child's case. */
export function openCase(context: Context, owner: Target, child: TemplateElement): void {
  const { code } = context;
  const attribute = fixedText(owner.element, 'case-as') || 'case';
  const writeExpression = conditionOf(context, owner, 'expr');
  const own = fixedText(child, attribute);
  const isDefault = !!attributeOf(child, 'default');
  const siblings = childElements(owner.element).flatMap((other) => fixedText(other, attribute) ?? []);
  const cases = isDefault ? siblings.filter((text) => text !== own) : own === undefined ? [] : [own];
  if (writeExpression && cases.length) {
    // Cases are compared as text, so "1" also stands for the number, and "" for nothing.
    const others = (text: string): string[] =>
      /^(-?[1-9]\d*|0|true|false)$/.test(text) ? [text] : text ? [] : ['null', 'undefined'];
    code.add('if (false');
    for (const value of cases.flatMap((text) => [JSON.stringify(text), ...others(text)])) {
      code.add(' || ');
      code.quietly(writeExpression);
      code.add(` === ${value}`);
    }
    code.add(isDefault ? ') {} else ' : ') ');
  }
  code.add('{\n');
}
