// Tags, plain attributes and text that the run time takes, but that do nothing. A development build warns of them.
import { SINGLE_BRACES, VERBATIM, attributeHabit, tagHabit, textHabit } from '../../../core/syntax/habits.js';
import { isBooleanAttribute, isCustomTag } from '../../../core/syntax/names.js';
import { spanIn, type Text } from '../../shared/markup.js';
import { attributeOf, childElements, fixedText } from '../../shared/read-template.js';
import type { TemplateAttribute, TemplateText } from '../../shared/read-template.js';
import { ts } from '../../shared/typescript.js';
import type { Context, Target } from '../generate/context.js';
import { isOwnMember } from '../project/classes.js';

const STAMPING_TAG = /^dom-(if|repeat|await)$/;
const TEMPLATE_MARKS: Record<string, string> = {
  if: 'Add is="dom-if".',
  items: 'Add is="dom-repeat".',
  else: 'Put it in a <dom-if>.',
  case: 'Put it in a <dom-switch>.',
};

/** Whether a name is a variable, or a member that the author wrote. */
function isDeclared({ variables, Class }: Context, name: string): boolean {
  const symbol = Class?.type.getProperty(name);
  return variables.has(name) || (!!symbol && isOwnMember(symbol));
}

function reportBraces(context: Context, source: Text, plainText = source.text): void {
  for (const { 0: written, 1: path, 2: name, index } of plainText.matchAll(SINGLE_BRACES)) {
    if (isDeclared(context, name))
      context.report(
        spanIn(source, index, index + written.length),
        `"${written}" is plain text. Write [[${path}]].`,
      );
  }
}

export function reportTextHabits(context: Context, node: TemplateText, parent: Target | undefined): void {
  for (let around = parent; around; around = around.parent)
    if (VERBATIM.split(', ').includes(around.element.tag)) return;
  if (node.drafts.length) return;
  const plainText = node.holes.reduce(
    (text, { start, end }) => text.slice(0, start) + '-'.repeat(end - start) + text.slice(end),
    node.text,
  );
  const [written, advice] = textHabit(plainText) ?? [];
  if (!written) return reportBraces(context, node, plainText);
  const start = plainText.indexOf(written);
  context.report(spanIn(node, start, start + written.length), `"${written}" is plain text. ${advice}`);
}

function whyPlainTextFails(
  context: Context,
  { element }: Target,
  { name, value: { text } }: TemplateAttribute,
): string | undefined {
  const { tag } = element;
  const source = `${name}="${text}"`;
  const called = /^on[a-z]+$/.test(name) && /^\W*(?:this\.)?(\w+)/.exec(text)?.[1];
  if (
    called &&
    isDeclared(context, called) &&
    !context.project.checker.resolveName(called, undefined, ts.SymbolFlags.Value, false)
  )
    return `${source} on <${tag}> cannot reach the host. Write on-${name.slice(2)}="${called}".`;
  const looksLikeCondition = text === 'false' || isDeclared(context, text.replace(/^!/, ''));
  if (!isCustomTag(tag) && isBooleanAttribute(name) && text !== name && looksLikeCondition)
    return `${source} on <${tag}> is always on. Write ${name}="[[${text}]]".`;

  if (!STAMPING_TAG.test(tag)) return undefined;
  const item = fixedText(element, 'as') || fixedText(element, 'item-as') || 'item';
  if (name === 'key' && text.startsWith(`${item}.`))
    return `${source} is looked up inside each item. Write key="${text.slice(item.length + 1)}".`;
  if (name === 'transition' && /\s/.test(text))
    return `${source} does nothing. Give one name, such as "fade", and time it in CSS.`;
}

/** Gives whether it has found the attribute useless, which then needs no other error. */
export function reportAttributeHabit(
  context: Context,
  target: Target,
  attribute: TemplateAttribute,
): boolean {
  const { name, nameSpan, binding, isFaulty, value } = attribute;
  const { tag } = target.element;
  if (isFaulty || /^(on-|\.|class:|style:)|\$$/.test(name)) return false;
  const habit = attributeHabit(tag, name);
  const problem = habit
    ? `"${name}" on <${tag}> does nothing. ${habit}`
    : !binding && whyPlainTextFails(context, target, attribute);
  if (problem) context.report(nameSpan, problem);
  // Elsewhere such a value may be a pattern, or a message with a blank in it.
  else if (!binding && !isCustomTag(tag) && !name.startsWith('data-')) reportBraces(context, value);
  return !!problem;
}

function reportStamping({ report, markup }: Context, { element, parent }: Target): void {
  const { tag, tagSpan, span } = element;
  const children = childElements(element);
  const stray = children.find((child) => child.tag !== 'template');
  if (!children.some((child) => child.tag === 'template')) {
    const isComplete = attributeOf(element, 'delegate') || markup.gaps.length;
    return isComplete
      ? undefined
      : report(tagSpan, `<${tag}> has no template. Put its content in a <template>.`);
  }
  if (stray) report(stray.tagSpan, `<${stray.tag}> in <${tag}> is never shown. Move it into the <template>.`);
  const before = markup.text.slice(0, span.start);
  const isWrittenInTable = /<(table|t(head|body|foot|r))\b[^<]*$|<\/t([dhr]|head|body)>\s*$/.test(before);
  if (
    isWrittenInTable &&
    !/^(table|t(head|body|foot|r)|template)$/.test(parent?.element.tag ?? '') &&
    before.lastIndexOf('<table') > before.lastIndexOf('</table')
  )
    report(tagSpan, `The browser moves <${tag}> out of its table. Write <template is="${tag}">.`);
}

/** Gives whether it has explained a tag that nothing declares. */
export function reportElementHabits(context: Context, target: Target): boolean {
  const { element, parent } = target;
  const { tag, tagSpan, attributes } = element;
  const mark = tag === 'template' && attributes.find(({ name }) => Object.hasOwn(TEMPLATE_MARKS, name));
  if (mark && !isCustomTag(parent?.element.tag ?? ''))
    context.report(mark.nameSpan, `<template ${mark.name}> is never stamped. ${TEMPLATE_MARKS[mark.name]}`);
  if (STAMPING_TAG.test(tag)) reportStamping(context, target);

  const habit = !target.tag && tagHabit(tag);
  if (habit) context.report(tagSpan, `<${tag}> does nothing. ${habit}`);
  return !!habit;
}
