// What programs can rely on, as lists of names: `{ "<md-card>": { slot: ["media"] }, golymer: { value: ["css"] } }`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** Each import path of the package, with the source file behind it if it has one. */
export function entryPoints({ name, exports }, tagFiles) {
  return Object.entries(exports).flatMap(([path, target]) => {
    const specifier = name + path.slice(1);
    if (path.includes('*')) {
      const [start] = specifier.split('*');
      const tagEntries = [...tagFiles].map(([tag, file]) => [`${name}/elements/${tag}.js`, file]);
      return tagEntries.filter(([entry]) => entry.startsWith(start));
    }
    return [[specifier, target.types?.replace(/^\.\/dist\/(.*)\.d\.ts$/, '$1.ts')]];
  });
}

function exportsOf(checker, file) {
  const module = file && checker.getSymbolAtLocation(file);
  const lists = { value: [], type: [] };
  for (const symbol of module ? checker.getExportsOfModule(module) : []) {
    const { flags } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const isTypeOnly = symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    if (flags & ts.SymbolFlags.Value && !isTypeOnly) lists.value.push(symbol.name);
    if (flags & ts.SymbolFlags.Type) lists.type.push(symbol.name);
  }
  return lists;
}

/** The values and types that each entry point exports. Source files are given as paths from `folder`. */
export function exportedNames(entries, folder) {
  const files = new Map(entries.map(([specifier, path]) => [specifier, path && join(folder, path)]));
  const program = ts.createProgram(
    [...files.values()].filter((file) => file && existsSync(file)),
    { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  return Object.fromEntries(
    [...files].map(([specifier, file]) => [
      specifier,
      exportsOf(checker, file && program.getSourceFile(file)),
    ]),
  );
}

/** What each tag of a custom elements manifest offers. */
export function tagNames({ modules }) {
  const names = (list = []) => list.map(({ name }) => name);
  const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  return Object.fromEntries(
    elements.map(
      ({ tagName, attributes, members = [], events, slots, cssParts, cssProperties, cssStates }) => [
        `<${tagName}>`,
        {
          attribute: names(attributes),
          property: names(members.filter(({ kind }) => kind === 'field')),
          method: names(members.filter(({ kind }) => kind === 'method')),
          event: names(events),
          slot: names(slots),
          part: names(cssParts),
          'custom property': names(cssProperties),
          state: names(cssStates),
        },
      ],
    ),
  );
}
