import manifest from '../custom-elements.json';

export interface Entry {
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

const modules: { path: string; declarations: Declaration[] }[] = manifest.modules;

const elements = new Map(
  modules.flatMap(({ path, declarations }) =>
    declarations.map((declaration) => {
      const specifier = path.replace(/^dist/, 'golymer').replace(/\/index\.js$/, '');
      return [declaration.tagName, { ...declaration, specifier }];
    }),
  ),
);

/** What the manifest says of a tag, with the module to import for it. */
export function declarationOf(tag: string): (Declaration & { specifier: string }) | undefined {
  return elements.get(tag);
}

/** The lines that define these tags. A tag that is not the kit's gets none. */
export function importLines(tags: string[]): string[] {
  const specifiers = new Set(tags.flatMap((tag) => declarationOf(tag)?.specifier ?? []));
  return [...specifiers].sort().map((specifier) => `import '${specifier}';`);
}

/** The tags that a story file documents. */
export function tagsOf({
  component,
  subcomponents,
}: {
  component?: unknown;
  subcomponents?: object;
}): string[] {
  return [component, ...Object.values(subcomponents ?? {})].filter((tag) => typeof tag === 'string');
}

/** A tag's events, with those that only report a property's new value folded into one entry. */
export function foldedEvents(tag: string): Entry[] {
  const events = declarationOf(tag)?.events ?? [];
  const changes = events.flatMap(({ name }) => name.match(/^(.+)-changed$/)?.[1] ?? []);
  const others = events.filter(({ name }) => !name.endsWith('-changed'));
  if (!changes.length) return others;
  const names = changes.map((name) => `\`${name}\``).join(', ');
  const description = `The property has a new value, which \`{{…}}\` writes back. For ${names}.`;
  return [...others, { name: '*-changed', type: { text: 'CustomEvent<{ value }>' }, description }];
}
