// Mistakes in a template's tags, plain attributes and text.
import type { Part } from '../plan/types.js';
import { SINGLE_BRACES, VERBATIM, attributeHabit, tagHabit, textHabit } from '../syntax/habits.js';
import { isBooleanAttribute, isCustomTag } from '../syntax/names.js';
import type { Subject } from './subject.js';

/** Standard tags that some supported browser does not know. */
const NEW_TAGS = /^(search|selectedcontent|geolocation|fencedframe|model)$/;
const STAMPING_TAG = /^dom-(if|repeat|await)$/;

function checkBraces(subject: Subject, text: string): void {
  for (const [written, path, name] of text.matchAll(SINGLE_BRACES))
    if (subject.isDeclared(name)) subject.warn(`"${written}" is plain text. Write [[${path}]].`);
}

function checkText(subject: Subject, { data, parentElement }: Text): void {
  if (parentElement?.closest(VERBATIM)) return;
  const habit = textHabit(data);
  if (habit) subject.warn(`"${habit[0]}" is plain text. ${habit[1]}`);
  else checkBraces(subject, data);
}

function checkAttribute(subject: Subject, { localName: tag }: Element, { name, value }: Attr): void {
  const source = value ? `${name}="${value}"` : name;
  const habit = attributeHabit(tag, name);
  const isNative = !isCustomTag(tag);
  const called = /^on[a-z]+$/.test(name) && /^\W*(?:this\.)?(\w+)/.exec(value)?.[1];
  if (habit) subject.warn(`${source} on <${tag}> does nothing. ${habit}`);
  else if (called && subject.isDeclared(called) && !(called in window))
    subject.warn(`${source} on <${tag}> cannot reach the host. Write on-${name.slice(2)}="${called}".`);
  else if (
    isNative &&
    isBooleanAttribute(name) &&
    value !== name &&
    (value === 'false' || subject.isDeclared(value.replace(/^!/, '')))
  )
    subject.warn(`${source} on <${tag}> is always on. Write ${name}="[[${value}]]".`);
  // Elsewhere such a value may be a pattern, or a message with a blank in it.
  else if (isNative && !name.startsWith('data-')) checkBraces(subject, value);
}

function checkTemplate(subject: Subject, template: HTMLTemplateElement, part: Part | undefined): void {
  const owner = template.parentElement;
  const tag = owner?.localName ?? '';
  const names = [
    ...template.getAttributeNames(),
    ...subject.plan.parts.flatMap((other) => (other.node === template && other.name) || []),
  ];
  const mark = names.find((name) => /^(if|else|items|case)$/.test(name));
  if (mark && !isCustomTag(tag)) {
    const fixes: Record<string, string> = {
      if: 'Add is="dom-if".',
      items: 'Add is="dom-repeat".',
      else: 'Put it in a <dom-if>.',
    };
    subject.warn(`<template ${mark}> is never stamped. ${fixes[mark] ?? 'Put it in a <dom-switch>.'}`);
  }
  const root = part?.plan?.root as Element | undefined;
  const hasRows = root?.nodeName === 'TR' || root?.firstElementChild?.nodeName === 'TR';
  if (hasRows && STAMPING_TAG.test(tag) && owner!.nextElementSibling?.localName === 'table')
    subject.warn(`the browser moves <${tag}> out of its table. Write <template is="${tag}">.`);
}

function checkStampingElement(subject: Subject, element: Element): void {
  const tag = element.localName;
  const stray = [...element.children].find((child) => child.localName !== 'template');
  // With no template at all, the element itself reports an error.
  if (stray && [...element.children].some((child) => child.localName === 'template'))
    subject.warn(`<${stray.localName}> in <${tag}> is never shown. Move it into the <template>.`);
  const itemName = element.getAttribute('as') || element.getAttribute('item-as') || 'item';
  const key = element.getAttribute('key');
  if (key?.startsWith(`${itemName}.`))
    subject.warn(
      `key="${key}" is looked up inside each item. Write key="${key.slice(itemName.length + 1)}".`,
    );
  const transition = element.getAttribute('transition') ?? '';
  if (/\s/.test(transition))
    subject.warn(
      `transition="${transition}" does nothing. Give one name, such as "fade", and time it in CSS.`,
    );
}

function checkElement(subject: Subject, element: Element): void {
  const tag = element.localName;
  const isUnknown = element instanceof HTMLUnknownElement && !isCustomTag(tag) && !NEW_TAGS.test(tag);
  // A tag with a dash may yet be defined, and is judged when it has had time to.
  const habit = isCustomTag(tag) && !tag.startsWith('ng-') ? undefined : tagHabit(tag);
  if (habit) subject.warn(`<${tag}> does nothing. ${habit}`);
  else if (isUnknown)
    subject.warn(
      `<${tag}> is no HTML element. A custom element's tag has a dash, and SVG needs an <svg> around it.`,
    );
  for (const attribute of element.attributes) checkAttribute(subject, element, attribute);
  if (element instanceof HTMLTemplateElement)
    checkTemplate(
      subject,
      element,
      subject.plan.parts.find(({ node, plan }) => node === element && plan),
    );
  if (STAMPING_TAG.test(tag)) checkStampingElement(subject, element);
}

export function checkMarkup(subject: Subject, node: Node = subject.plan.root): void {
  if (node instanceof Text) checkText(subject, node);
  else if (node instanceof Element) checkElement(subject, node);
  for (const child of node.childNodes) checkMarkup(subject, child);
}
