// Completion for editors, made from custom-elements.json.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import { getVsCodeCssCustomData, getVsCodeHtmlCustomData } from 'custom-element-vs-code-integration';
import ts from 'typescript';
import { readJson, root } from './project.js';

/** Gives the words that a property takes. The manifest may have only the name of their type. */
function keywordFinder(program) {
  const checker = program.getTypeChecker();
  const tagMap = checker.resolveName('HTMLElementTagNameMap', undefined, ts.SymbolFlags.Type, false);
  const typeOf = (owner, name) => {
    // An attribute that is only documented has no field.
    const property = name && owner?.getProperty(name);
    return property && checker.getTypeOfSymbol(property);
  };
  return (tag, field) => {
    const type = typeOf(typeOf(checker.getDeclaredTypeOfSymbol(tagMap), tag), field);
    return (type?.types ?? [])
      .filter((part) => part.isStringLiteral() && part.value)
      .map(({ value }) => value);
  };
}

/** The generators print "undefined" for what an entry lacks, and offer any name in a type as a value. */
function prepare(element, keywordsOf) {
  for (const list of ['slots', 'cssParts', 'cssProperties']) {
    for (const entry of element[list] ?? []) entry.description ??= '';
  }
  for (const attribute of element.attributes ?? []) {
    const keywords = keywordsOf(element.tagName, attribute.fieldName);
    const plain = attribute.type?.text.match(/^(boolean|number)\b/)?.[0] ?? 'string';
    attribute.type = { text: keywords.map((word) => `'${word}'`).join(' | ') || plain };
  }
}

/** VS Code completes an attribute of the value set "v" without `=""`. */
function markFlags({ tags }, elements) {
  for (const { name, attributes } of tags) {
    const described = elements.find(({ tagName }) => tagName === name).attributes;
    for (const attribute of attributes) {
      const { type } = described.find(({ name }) => name === attribute.name);
      if (type.text === 'boolean') attribute.valueSet = 'v';
    }
  }
}

/** Elements share the names of parts and custom properties, and an editor would list each many times. */
function dropRepeats(lists) {
  for (const [key, list] of Object.entries(lists)) {
    if (Array.isArray(list)) lists[key] = [...new Map(list.map((entry) => [entry.name, entry])).values()];
  }
}

/** @param program The TypeScript program of the package's source. */
export function writeEditorData(program) {
  const manifest = readJson(join(root, 'custom-elements.json'));
  const elements = manifest.modules.flatMap(({ declarations }) => declarations).filter((it) => it.tagName);
  const keywordsOf = keywordFinder(program);
  for (const element of elements) prepare(element, keywordsOf);

  // Some elements have hundreds of custom properties, which would bury the rest of a tooltip.
  const options = { hideCssPropertiesDocs: true };
  const html = JSON.parse(getVsCodeHtmlCustomData(manifest, options));
  const css = JSON.parse(getVsCodeCssCustomData(manifest, options));
  const webTypes = JSON.parse(getWebTypesData(manifest, options));
  markFlags(html, elements);
  dropRepeats(css);
  dropRepeats(webTypes.contributions.css);

  const write = (name, data) => writeFileSync(join(root, 'dist', name), JSON.stringify(data));
  write('vscode.html-custom-data.json', html);
  write('vscode.css-custom-data.json', css);
  write('web-types.json', webTypes);
}
