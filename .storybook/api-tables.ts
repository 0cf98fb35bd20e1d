import type { ArgTypesEnhancer, StrictArgTypes, StrictInputType } from 'storybook/internal/types';
import manifest from '../custom-elements.json';

interface Entry {
  name: string;
  kind?: string;
  description?: string;
  type?: { text: string };
  default?: string;
  attribute?: string;
  fieldName?: string;
  readonly?: boolean;
  parameters?: Entry[];
  return?: Pick<Entry, 'type'>;
}

type List = 'members' | 'attributes' | 'events' | 'slots' | 'cssParts' | 'cssProperties';
type Declaration = { tagName?: string; description?: string } & Partial<Record<List, Entry[]>>;

const modules: { declarations: Declaration[] }[] = manifest.modules;

function declarationOf(tag: string): Declaration | undefined {
  return modules.flatMap((module) => module.declarations).find(({ tagName }) => tagName === tag);
}

/** The type from which Storybook picks a control: a menu for a union of strings. */
function controlType(text = ''): StrictInputType['type'] {
  const choices = text.split('|').map((part) => part.trim());
  const values = choices.filter((choice) => !['', 'null', 'undefined'].includes(choice));
  if (values.length && values.every((value) => /^(['"]).*\1$/.test(value))) {
    return { name: 'enum', value: values.map((value) => value.slice(1, -1)) };
  }
  const [name] = values;
  if (values.length === 1 && (name === 'string' || name === 'number' || name === 'boolean')) return { name };
  return undefined;
}

function row(category: string, entry: Entry, name = entry.name, note = ''): StrictInputType {
  const type = controlType(entry.type?.text);
  return {
    name,
    description: [entry.description, note].filter(Boolean).join('\n\n'),
    ...(type && { type }),
    table: {
      category,
      type: { summary: entry.type?.text },
      defaultValue: { summary: entry.default },
    },
  };
}

/** A tag's API table. An attribute and its property share one row, under the property's name in `args`. */
export function extractArgTypes(tag: string): StrictArgTypes {
  const element = declarationOf(tag) ?? {};
  const { attributes = [], members = [] } = element;
  const rows: StrictArgTypes = {};
  for (const attribute of attributes) {
    const { name, fieldName = name } = attribute;
    rows[fieldName] = row(
      'attributes',
      attribute,
      name,
      fieldName === name ? '' : `Property: \`${fieldName}\``,
    );
  }
  for (const field of members.filter(({ kind }) => kind === 'field')) {
    rows[field.name] ??= row('properties', field, field.name, field.readonly ? 'Read-only.' : '');
  }
  for (const method of members.filter(({ kind }) => kind === 'method')) {
    const call = `${method.name}(${(method.parameters ?? []).map(({ name }) => name).join(', ')})`;
    rows[`methods:${method.name}`] = row('methods', { ...method, type: method.return?.type }, call);
  }
  const lists = { events: 'events', slots: 'slots', cssParts: 'parts', cssProperties: 'CSS properties' };
  for (const [list, category] of Object.entries(lists)) {
    for (const entry of element[list as List] ?? []) {
      rows[`${list}:${entry.name}`] = row(category, entry, entry.name || '(default)');
    }
  }
  return rows;
}

export function extractComponentDescription(tag: string): string | undefined {
  return declarationOf(tag)?.description;
}

/** A control for something that a story's `args` lack would do nothing, so its row gets none. */
export const hideIdleControls: ArgTypesEnhancer = ({ argTypes, initialArgs }) =>
  Object.fromEntries(
    Object.entries(argTypes).map(([key, type]) => [
      key,
      key in initialArgs ? type : { control: false, ...type },
    ]),
  );
