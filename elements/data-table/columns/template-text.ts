import { Stamper, toRaw, type View } from '../../../core/index.js';
import { matches } from '../../../core/support/dom.js';
import type { Slice } from '../data/readings.js';
import { SpareCopy } from './spare-copy.js';

/** What is not seen, or is no part of the data: the names of icons, and the words on buttons and in pop-ups. */
const skipped =
  '[hidden], [aria-hidden=true], [popover], style, script, dialog, button, select, textarea, ' +
  'md-icon, md-menu, md-tooltip, md-popover, md-dialog';
const blocks = /^(div|p|br|li|dt|dd|td|h\d)$/;

/** This many items keep their stamped copy, which follows all that the template reads. */
const liveCount = 1000;

export interface TemplateText {
  /** A line for each block. */
  text: string;
  /** Whether a control, an image or a custom element may show more than that. */
  hidesText: boolean;
  /** Whether the template has a place for text, even if this item leaves it empty. */
  mayHaveText: boolean;
}

function collect(parent: Node, found: TemplateText): TemplateText {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node instanceof Text) {
      found.text += node.data.replace(/\s+/g, ' ');
      found.mayHaveText ||= !/^\s+$/.test(node.data);
    }
    if (!(node instanceof Element)) continue;
    const tag = node.localName;
    found.hidesText ||= /-|^(input|select|textarea|button|img)$/.test(tag);
    found.mayHaveText ||= matches(node, '[hidden], [aria-hidden]');
    if (matches(node, skipped) || /^md-.*(button|select)$/.test(tag)) continue;
    const edge = blocks.test(tag) || tag.includes('-') ? '\n' : '';
    found.text += edge;
    collect(node, found);
    found.text += edge;
  }
  return found;
}

/** Reads the text that a cell template shows for an item that may have no row, by stamping a copy outside the page. */
export function templateTextReader(
  table: Element,
  template: HTMLTemplateElement,
  names: string[],
): (item: unknown, index: number, slice?: Slice) => TemplateText {
  let stamper: Stamper | undefined;
  /** A template of nothing but controls is stamped once. */
  let textless: TemplateText | undefined;
  const spare = new SpareCopy();
  const observers = new WeakMap<Slice, MutationObserver>();

  function keep(view: View, holder: Node, slice: Slice): void {
    const observer = observers.get(slice) ?? new MutationObserver(slice.invalidate);
    observers.set(slice, observer);
    observer.observe(holder, { subtree: true, characterData: true, attributeFilter: ['hidden'] });
    slice.stops.push(() => {
      view.dispose();
      observer.disconnect();
    });
  }

  function textIn(holder: Element): TemplateText {
    const found = collect(holder, { text: '', hidesText: false, mayHaveText: false });
    found.text = found.text.replace(/\s*\n\s*/g, '\n').trim();
    if (!found.mayHaveText) textless = found;
    return found;
  }

  function stamp(item: unknown, index: number, liveSlice?: Slice): TemplateText {
    const view = (stamper ??= new Stamper(table, template, names, () => {})).stamp(item, index);
    const holder = document.createElement('div');
    view.place(holder, null);
    const found = textIn(holder);
    // An image would load although it is in no page. In a template's document it does not.
    for (const media of holder.querySelectorAll('img, video, audio'))
      template.content.ownerDocument.adoptNode(media);
    if (liveSlice) keep(view, holder, liveSlice);
    else spare.offer(view, holder);
    return found;
  }

  return (item, index, slice) => {
    if (textless) return textless;
    if (slice && index < liveCount) return stamp(item, index, slice);
    const holder = spare.show(item, index);
    // The copy's bindings do the reading, so whoever follows this text follows the item's own values.
    if (typeof toRaw(item) === 'object') Object.values(item ?? {});
    return holder ? textIn(holder) : stamp(item, index);
  };
}
