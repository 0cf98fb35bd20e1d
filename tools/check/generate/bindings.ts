// The code for text and for an element's bound attributes.
import { camelCase } from '../../../core/support/names.js';
import { isBooleanAttribute } from '../../../core/syntax/names.js';
import type { BoundAttribute, Hole, Tree } from '../../../core/syntax/tree.js';
import type { Draft } from '../../shared/drafts.js';
import { spanIn, type Text } from '../../shared/markup.js';
import type { TemplateAttribute } from '../../shared/read-template.js';
import { isBuiltIn } from '../project/classes.js';
import { whyNotBinding, whyNotText } from '../rules/binding-habits.js';
import { isTextType } from '../rules/fit.js';
import { findProperty, whyNoProperty, whyNotFixedValue, whyNotValue } from '../rules/properties.js';
import { whyNotTwoWay } from '../rules/two-way.js';
import { valueOfType, type Range, type Respelling } from './code.js';
import type { Context, Target } from './context.js';
import { ExpressionWriter, writerFor, type Use } from './expressions.js';

function writeHole(context: Context, source: Text, hole: Hole<Tree>, use?: Use): [name: string, Range] {
  const writer = writerFor(context, source, { start: hole.start + 2, end: hole.end - 2 });
  let range!: Range;
  const name = context.code.constant(() => (range = writer.write(hole.expression, use)));
  return [name, range];
}

function checkAsText(
  context: Context,
  source: Text,
  { expression }: Hole<Tree>,
  range: Range,
  attribute?: string,
): void {
  const { start, end } = expression;
  context.code.check(context.place(spanIn(source, start, end)), ({ checker, at }) =>
    whyNotText(checker, at(range), source.text.slice(start, end), attribute),
  );
}

/** Holes whose values become text. */
export function writeTextHoles(context: Context, source: Text, holes: Hole<Tree>[]): void {
  for (const hole of holes) checkAsText(context, source, hole, writeHole(context, source, hole)[1]);
}

export function writeDrafts(context: Context, drafts: Draft[]): void {
  const { code } = context;
  for (const { source, tree } of drafts) {
    const writer = writerFor(context, source);
    if (tree) code.quietly(() => code.aside(() => code.constant(() => writer.write(tree))));
  }
}

/**
 * A rename is not told the new name, so it cannot spell it with dashes. A whole binding finds its property in any
 * case, and other attributes become `.property` bindings, which keep the case.
 */
function respelling(context: Context, attribute: TemplateAttribute, isText: boolean): Respelling | undefined {
  const { binding, value, span, name } = attribute;
  if (name.startsWith('.') || binding?.kind === 'value') return undefined;
  if (binding || isText) return { prefixText: '.' };
  return {
    place: context.place(span),
    prefixText: '.',
    suffixText: `="[[${value.text.replaceAll('"', "'") || true}]]"`,
  };
}

/** Writes an assignment to the child's property, whose target has the type that the property takes. */
function writeProperty(
  context: Context,
  target: Target,
  attribute: TemplateAttribute,
  name: string,
  isText = false,
): Range {
  const { code } = context;
  const { start, end } = attribute.nameSpan;
  const place = context.place({ start: start + +attribute.name.startsWith('.'), end });
  const rename = attribute.name.endsWith('$') ? false : respelling(context, attribute, isText);
  const { start: rangeStart } = code.add(`${valueOfType(target.type)}.`);
  const { end: rangeEnd } = code.mark({ kind: 'name', place, rename, isQuiet: true }, name);
  code.add(' = 0 as any;\n');
  return { start: rangeStart, end: rangeEnd };
}

/** An attribute that is plain text, or text with bindings in it. */
export function writeTextAttribute(context: Context, target: Target, attribute: TemplateAttribute): void {
  const { name, value, binding } = attribute;
  const isProperty = binding?.kind === 'property';
  const property = findProperty(target, binding?.name ?? name, isProperty);
  if (!property) {
    const problem = !name.endsWith('$') && whyNoProperty(context, target, attribute);
    return problem ? context.report(attribute.nameSpan, problem) : undefined;
  }
  const { checker } = context.project;
  const isText = isTextType(checker.getTypeOfSymbol(property));
  writeProperty(context, target, attribute, property.name, isText);
  const problem = !binding && whyNotFixedValue(context.project, target, property, attribute);
  if (problem) context.report(value.text ? spanIn(value) : attribute.nameSpan, problem);
}

function writeWayBack(context: Context, source: Text, path: Tree): Range {
  const writer = new ExpressionWriter(context, source);
  let range!: Range;
  writer.checkAssignable(path);
  context.code.aside(() => {
    range = writer.write(path);
    context.code.add(' = 0 as any;\n');
  });
  return range;
}

export function writeBoundAttribute(
  context: Context,
  target: Target,
  attribute: TemplateAttribute,
  binding: BoundAttribute<Tree>,
): void {
  const { code } = context;
  const { value, nameSpan } = attribute;
  const { kind, name, whole, holes, twoWay } = binding;
  const isAttributeOrProperty = kind === 'value' || kind === 'attribute' || kind === 'property';
  if (isAttributeOrProperty && name === 'id' && !context.isNested && context.Class)
    context.report(
      nameSpan,
      `${binding.source} is bound, but ids name children. Make it fixed, or use a data- attribute.`,
    );
  const habit = whyNotBinding(context, target, binding);
  if (habit) context.report(nameSpan, habit);
  if (!whole) {
    writeTextHoles(context, value, holes);
    return isAttributeOrProperty ? writeTextAttribute(context, target, attribute) : undefined;
  }

  const isCondition = kind === 'class' || (!twoWay && (name === 'if' || isBooleanAttribute(name)));
  const [constant, valueRange] = writeHole(context, value, whole, isCondition ? 'condition' : 'value');
  const place = context.place(spanIn(value, whole.expression.start, whole.expression.end));
  const mayBeProperty = kind === 'value' || kind === 'property';
  const property = mayBeProperty ? findProperty(target, name, kind === 'property') : undefined;
  const propertyRange = property && writeProperty(context, target, attribute, property.name);
  const hasRule = context.project.tags.hasControlRule(target.element.tag, name);
  if (mayBeProperty) target.bound.set(camelCase(name), constant);
  // The value of an option may be anything, since it is matched by identity.
  const becomesText =
    kind === 'value'
      ? !property &&
        !target.element.tag.includes('-') &&
        !(name === 'value' && target.element.tag === 'option')
      : !mayBeProperty;
  if (becomesText && !isCondition) checkAsText(context, value, whole, valueRange, name);
  const missing = mayBeProperty && !property && !hasRule && whyNoProperty(context, target, attribute);
  if (missing) context.report(nameSpan, missing);

  if (twoWay) {
    const pathRange = writeWayBack(context, value, whole.expression);
    if (!mayBeProperty || missing || habit) return;
    code.check(place, ({ checker, at }) => {
      const fit = { target, binding, path: at(pathRange), property: propertyRange && at(propertyRange) };
      return whyNotTwoWay(checker, { ...fit, hasRule, file: context.file });
    });
  } else if (property && !isBuiltIn(property) && !hasRule) {
    code.check(place, ({ checker, at }) =>
      whyNotValue(checker, target, name, at(valueRange), at(propertyRange!)),
    );
  }
}
