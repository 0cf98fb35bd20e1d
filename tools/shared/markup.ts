// A template's markup as the browser would parse it, with the position of everything.
import { html, parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { mask, maskedOffsets, unmask } from '../../core/syntax/mask.js';

/** Offsets in the markup. */
export interface Span {
  start: number;
  end: number;
}

/** Text with its entities decoded. `offsets` has the place in the markup of each character, and of the end. */
export interface Text {
  text: string;
  offsets: number[];
}

export interface MarkupAttribute {
  /** As the run time sees it: in lower case, unless its form keeps the case. */
  name: string;
  nameSpan: Span;
  value: Text;
  /** Of the name and the value with its quotes. */
  span: Span;
}

export interface MarkupElement {
  tag: string;
  tagSpan: Span;
  /** Of the start tag. */
  span: Span;
  isSvgOrMath: boolean;
  attributes: MarkupAttribute[];
  children: MarkupNode[];
}

export type MarkupNode = MarkupElement | Text;

const ATTRIBUTE = /(.[^\s=/>]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/dy;
const ENTITY = /&(#x?[\da-f]+;?|\w+;)/iy;
/** Browsers keep any element inside a select, and parse5 does not. Under another name it does. */
const SELECT = 'selec\ufdd2';

/** Where a part of a text stands in the markup. */
export function spanIn({ offsets }: Text, start = 0, end = offsets.length - 1): Span {
  const last = offsets.length - 1;
  return { start: offsets[Math.min(start, last)], end: offsets[Math.min(end, last)] };
}

/** Lines up what the parser made of a span with what is written there. */
function align(markup: string, { start, end }: Span, parsed: string): Text {
  const text = unmask(parsed).replaceAll(SELECT, 'select');
  const offsets: number[] = [];
  for (let at = start; offsets.length < text.length && at < end; at++) {
    ENTITY.lastIndex = at;
    const entity = ENTITY.exec(markup)?.[0];
    if (entity && !text.startsWith(entity, offsets.length)) {
      if (text.codePointAt(offsets.length)! > 0xffff) offsets.push(at);
      offsets.push(at);
      at += entity.length - 1;
    } else if (markup[at] === text[offsets.length]) offsets.push(at);
  }
  while (offsets.length <= text.length) offsets.push(end);
  return { text, offsets };
}

/** `<template is="x-y">` stands for `<x-y><template>`. */
function expandIs(element: MarkupElement): MarkupElement {
  const is = element.tag === 'template' && element.attributes.find(({ name }) => name === 'is');
  if (!is) return element;
  return {
    ...element,
    tag: is.value.text,
    tagSpan: spanIn(is.value),
    attributes: element.attributes.filter((attribute) => attribute !== is),
    children: [{ ...element, attributes: [] }],
  };
}

export function parseMarkup(markup: string): MarkupNode[] {
  const masked = maskedOffsets(markup);
  /** Each masked character before an offset has made it two greater. */
  const unshift = (offset: number): number =>
    offset - 2 * masked.filter((at, index) => at + 2 * index < offset).length;
  const spanOf = (location?: { startOffset: number; endOffset: number } | null): Span => ({
    start: unshift(location?.startOffset ?? 0),
    end: unshift(location?.endOffset ?? 0),
  });

  function convertAttribute(owner: Parsed.Element, parsed: Parsed.Element['attrs'][0]): MarkupAttribute[] {
    const name = parsed.prefix ? `${parsed.prefix}:${parsed.name}` : parsed.name;
    const location = owner.sourceCodeLocation?.attrs?.[name.toLowerCase()];
    if (!location) return [];
    ATTRIBUTE.lastIndex = spanOf(location).start;
    const [[start, end], [, nameEnd], ...values] = ATTRIBUTE.exec(markup)!.indices! as [number, number][];
    const [valueStart, valueEnd] = values.find(Boolean) ?? [nameEnd, nameEnd];
    const value = align(markup, { start: valueStart, end: valueEnd }, parsed.value);
    return [{ name: unmask(name), nameSpan: { start, end: nameEnd }, value, span: { start, end } }];
  }

  function convert(node: Parsed.ChildNode): MarkupNode[] {
    if ('value' in node) {
      // parse5 starts a text too late if it opens with an entity, after the line end that <pre> drops.
      const { start, end } = spanOf(node.sourceCodeLocation);
      return [align(markup, { start: markup.slice(0, start).lastIndexOf('>') + 1, end }, node.value)];
    }
    if (!('tagName' in node)) return [];
    const span = spanOf(node.sourceCodeLocation?.startTag);
    const element = {
      tag: node.tagName.replace(SELECT, 'select'),
      tagSpan: { start: span.start + 1, end: span.start + 1 + node.tagName.length },
      span,
      isSvgOrMath: node.namespaceURI !== html.NS.HTML,
      attributes: node.attrs.flatMap((attribute) => convertAttribute(node, attribute)),
      children: ('content' in node ? node.content : node).childNodes.flatMap(convert),
    };
    return [expandIs(element)];
  }

  const source = mask(markup).replace(/(?<=<\/?)select(?=[\s/>])/gi, SELECT);
  return parseFragment(source, { sourceCodeLocationInfo: true }).childNodes.flatMap(convert);
}
