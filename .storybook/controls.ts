import type { ArgTypesEnhancer, StrictArgTypes, StrictInputType } from 'storybook/internal/types';
import { declarationOf, foldedEvents, type Entry } from './manifest.ts';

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

/** The rows of the Controls panel. An attribute and its property share one, under the property's name in `args`. */
export function extractArgTypes(tag: string): StrictArgTypes {
  const { attributes = [], members = [] } = declarationOf(tag) ?? {};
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
  for (const event of foldedEvents(tag)) rows[`events:${event.name}`] = row('events', event);
  return rows;
}

/** A control for something that a story's `args` lack would do nothing, so its row gets none. */
export const hideIdleControls: ArgTypesEnhancer = ({ argTypes, initialArgs }) =>
  Object.fromEntries(
    Object.entries(argTypes).map(([key, type]) => [
      key,
      key in initialArgs ? type : { control: false, ...type },
    ]),
  );
