import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { it } from 'node:test';
import html from 'vscode-html-languageservice';
import { manualExample } from '../support/documents.js';
import { allTags } from '../support/tags.js';

const namesOf = (list) => list.map(({ name }) => name);

export function editorChecks(project) {
  const settings = JSON.parse(manualExample('Editors', 'json'));
  const inPackage = (path) => `node_modules/golymer/${path}`;
  const namedBy = (field) => project.readJson(inPackage(project.readJson(inPackage('package.json'))[field]));

  /** VS Code's own HTML service with the manual's settings, and the caret at the `|`. */
  function ask(method, text) {
    const service = html.getLanguageService({
      useDefaultDataProvider: false,
      customDataProviders: settings['html.customData'].map((path) =>
        html.newHTMLDataProvider(path, project.readJson(path)),
      ),
    });
    const document = html.TextDocument.create('page.html', 'html', 1, text.replace('|', ''));
    return service[method](
      document,
      document.positionAt(text.indexOf('|')),
      service.parseHTMLDocument(document),
    );
  }
  const offers = (text) => ask('doComplete', text).items.map(({ label }) => label);

  it('names a manifest that describes every tag, in modules that exist', () => {
    const { modules } = namedBy('customElements');
    const tags = modules.flatMap(({ declarations }) => declarations.flatMap(({ tagName }) => tagName ?? []));
    assert.deepEqual(tags.sort(), allTags);
    for (const { path } of modules) assert.ok(existsSync(project.path(inPackage(path))), path);
  });

  it('completes every tag in VS Code', () => {
    const tags = offers('<p><|').filter((label) => label.includes('-'));
    assert.deepEqual(tags.sort(), allTags);
  });

  it('completes attributes, inherited ones too, and gives a flag no value', () => {
    const inserted = (tag, name) =>
      ask('doComplete', `<${tag} |`).items.find(({ label }) => label === name)?.textEdit.newText;
    assert.equal(inserted('md-input', 'supporting-text'), 'supporting-text="$1"');
    assert.equal(inserted('md-input', 'required'), 'required');
    assert.equal(inserted('md-checkbox', 'checked'), 'checked');
    assert.equal(inserted('dom-repeat', 'item-as'), 'item-as="$1"');
    assert.equal(inserted('spa-route', 'page-title'), 'page-title="$1"');
  });

  it('completes keywords, and never the name of a type', () => {
    assert.deepEqual(offers('<md-card variant="|"').sort(), ['elevated', 'filled', 'outlined']);
    assert.ok(offers('<md-input type="|"').includes('email'));
    assert.ok(offers('<md-menu positioning="|"').includes('popover'));
    assert.deepEqual(offers('<md-data-table items="|"'), []);
  });

  it('describes a tag on hover', () => {
    const { value } = ask('doHover', '<md-in|put></md-input>').contents;
    assert.match(value, /text field[^]*leading-icon/);
  });

  it('lists each custom property and part once for CSS', () => {
    const { properties, pseudoElements } = project.readJson(settings['css.customData'][0]);
    const names = namesOf([...properties, ...pseudoElements]);
    assert.ok(names.includes('--md-card-padding') && names.includes('::part(input)'));
    assert.equal(new Set(names).size, names.length);
  });

  it('names web-types for JetBrains editors, with attributes, properties and events', () => {
    const { name, version, contributions } = namedBy('web-types');
    assert.deepEqual([name, version], ['golymer', project.readJson(inPackage('package.json')).version]);
    assert.deepEqual(namesOf(contributions.html.elements).sort(), allTags);
    const table = contributions.html.elements.find(({ name }) => name === 'md-data-table');
    assert.ok(namesOf(table.attributes).includes('page-size'));
    assert.ok(namesOf(table.js.properties).includes('pageSize'));
    assert.ok(namesOf(table.js.events).includes('row-click'));
  });
}
