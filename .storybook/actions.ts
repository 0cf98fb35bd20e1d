import type { Decorator } from '@storybook/web-components-vite';
import { action } from 'storybook/actions';
import { useEffect } from 'storybook/preview-api';
import { declarationOf, tagsOf } from './manifest.ts';

/** A copy that is small enough to send to the panel: a table's `items` can be very long. */
function brief(value: unknown, depth = 3): unknown {
  if (value instanceof Element) return `<${value.localName}>`;
  if (value instanceof File) return `File ${value.name}`;
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (depth === 0) return '…';
  if (Array.isArray(value)) {
    const first = value.slice(0, 10).map((item) => brief(item, depth - 1));
    return value.length > 10 ? [...first, `and ${value.length - 10} more`] : first;
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, brief(item, depth - 1)]));
}

/** What stands in for the detail of an event that has none. */
function stateOf(element: Element): object {
  const names = ['value', 'checked', 'selected', 'open', 'activeTabIndex'].filter((name) => name in element);
  return Object.fromEntries(names.map((name) => [name, Reflect.get(element, name)]));
}

/** The story's own trees: the canvas, and the inside of each demo element. */
function treesIn(root: Element | ShadowRoot): (Element | ShadowRoot)[] {
  const demos = [...root.querySelectorAll('*')].filter(({ localName }) => !declarationOf(localName));
  return [root, ...demos.flatMap(({ shadowRoot }) => (shadowRoot ? treesIn(shadowRoot) : []))];
}

/** Shows the events of the story's own tags in the Actions panel. */
export const withActions: Decorator = (story, context) => {
  useEffect(() => {
    if (context.viewMode !== 'story') return undefined;
    const tags = tagsOf(context);
    const declared = tags.flatMap((tag) => declarationOf(tag)?.events ?? []).map(({ name }) => name);
    const log = ({ type, target, detail }: Event & { detail?: unknown }): void => {
      const element = target as Element;
      if (!tags.includes(element.localName)) return;
      const data = typeof detail === 'object' && detail ? detail : stateOf(element);
      action(`${element.localName}: ${type}`)(brief(data));
    };
    const listening = new AbortController();
    for (const tree of treesIn(context.canvasElement)) {
      // Captured, because most of them do not bubble.
      for (const type of new Set([...declared, 'click']))
        tree.addEventListener(type, log, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  });
  return story();
};
