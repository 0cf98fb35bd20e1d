import { contentChildren } from '../shared/child-slots.js';

/** An entry of `options`, when text alone is not enough. */
export interface SegmentOption {
  value: string | number | boolean;
  /** By default, the value. */
  label?: string;
  /** The name of a Material Symbols icon. */
  icon?: string;
  disabled?: boolean;
}

/** One choice, whether it came from a child or from `options`. */
export interface Segment {
  /** What identifies its button from one reading to the next. */
  key: unknown;
  value: SegmentOption['value'];
  /** The accessible name. */
  name: string;
  text: string;
  child?: Element;
  /** Whether the child shows in place of `text`. */
  drawsItself?: boolean;
  icon: string;
  disabled: boolean;
  isDefault: boolean;
}

export function segmentFromOption(option: SegmentOption | SegmentOption['value']): Segment {
  const {
    value,
    label = String(value),
    icon = '',
    disabled = false,
  }: SegmentOption = typeof option === 'object' ? option : { value: option };
  return { key: value, value, name: label || String(value), text: label, icon, disabled, isDefault: false };
}

/** A child's value, which is text, as the number or boolean that the model holds, if it spells one. */
export function asType(value: SegmentOption['value'], type: string): SegmentOption['value'] {
  if (type === 'number' && String(Number(value)) === value) return Number(value);
  return type === 'boolean' && (value === 'true' || value === 'false') ? value === 'true' : value;
}

/** An icon's text is the name of a glyph, not a part of the label. */
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  return node.nodeName === 'MD-ICON' ? '' : Array.from(node.childNodes, textOf).join('');
}

function segmentFromChild(child: Element): Segment {
  const label = child.getAttribute('label');
  const text = label ?? textOf(child).replace(/\s+/g, ' ').trim();
  const value = child.getAttribute('value') ?? text;
  return {
    key: child,
    value,
    name: child.getAttribute('aria-label') || text || value,
    text,
    child,
    // WebKit does not draw an option outside a select.
    drawsItself: label === null && child.localName !== 'option',
    icon: child.getAttribute('icon') ?? '',
    disabled: child.hasAttribute('disabled'),
    isDefault: child.hasAttribute('selected'),
  };
}

export const childAttributes = ['value', 'label', 'aria-label', 'icon', 'disabled', 'selected', 'hidden'];

export function segmentsFromChildren(parent: Element): Segment[] {
  return contentChildren(parent).map(segmentFromChild);
}
