import { Markdown, Subheading } from '@storybook/addon-docs/blocks';
import { createElement as h, type ReactElement, type ReactNode } from 'react';
import { declarationOf, foldedEvents, type Entry } from '../manifest.ts';
import { Table } from './markdown.ts';

const code = (text?: string): ReactNode => text && text !== 'undefined' && h('code', {}, text);

function prose(text = ''): ReactNode {
  // A tag that a description names is text.
  const options = { forceInline: true, disableParsingRawHTML: true };
  const line = text.replace(/\s+/g, ' ').replace(/(?<= )https:\/\/developer\.mozilla\.org\S+/g, '[MDN]($&)');
  return line && h(Markdown, { options, children: line });
}

const columns = {
  Name: ({ name }: Entry) => code(name) || '(default)',
  Property: ({ fieldName, name }: Entry) => fieldName !== name && code(fieldName),
  Type: ({ type }: Entry) => code(type?.text),
  Default: (entry: Entry) => code(entry.default),
  Description: ({ description = '', readonly }: Entry) =>
    prose(readonly ? `${description} Read-only.` : description),
};

/** A list that folds. A column with nothing in it is left out. */
function list(title: string, entries: Entry[], isOpen: boolean): ReactNode {
  if (!entries.length) return null;
  const used = Object.entries(columns).filter(([, cell]) => entries.some(cell));
  const head = h('tr', {}, ...used.map(([name]) => h('th', {}, name)));
  const rows = entries.map((entry) => h('tr', {}, ...used.map(([, cell]) => h('td', {}, cell(entry)))));
  return h(
    'details',
    { className: 'catalog-fold', open: isOpen },
    h('summary', {}, `${title} (${entries.length})`),
    h(Table, {}, h('thead', {}, head), h('tbody', {}, ...rows)),
  );
}

function asCall(method: Entry): Entry {
  const parameters = (method.parameters ?? []).map(({ name }) => name).join(', ');
  return { ...method, name: `${method.name}(${parameters})`, type: method.return?.type };
}

/** All that the manifest says of a tag. Only a page's main tag starts unfolded. */
export function Api({ tag, isMain }: { tag: string; isMain: boolean }): ReactElement {
  const {
    attributes = [],
    members = [],
    slots = [],
    cssParts = [],
    cssProperties = [],
    description,
  } = declarationOf(tag) ?? {};
  const properties = members.filter(({ kind, attribute }) => kind === 'field' && !attribute);
  const methods = members.filter(({ kind }) => kind === 'method').map(asCall);
  return h(
    'section',
    { className: 'catalog-api' },
    h(Subheading, { children: tag }),
    description && h('p', {}, prose(description.split('\n\n')[0])),
    list('Attributes', attributes, isMain),
    list('Properties', properties, isMain),
    list('Methods', methods, isMain),
    list('Events', foldedEvents(tag), isMain),
    list('Slots', slots, isMain),
    list('Parts', cssParts, isMain),
    list('Custom properties', cssProperties, isMain && cssProperties.length <= 12),
  );
}
