import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, it } from 'node:test';
import { expectMarkedErrors, fixtureNames, fixtures } from '../support/fixtures.js';
import { installedProject, writeFiles } from '../support/installed.js';
import { startServer } from '../support/tsserver.js';

const project = await installedProject();
cpSync(fixtures, project, { recursive: true });
writeFiles(project, { 'page.ts': '' });
const request = startServer(project);
const page = join(project, 'page.ts');
const texts = new Map();
const textOf = (file) => texts.get(file) ?? readFileSync(file, 'utf8');

const source = (markup, members = '') => `import { GolymerElement, define, html } from 'golymer';
import type { User } from './user-card.js';

export class MyPage extends GolymerElement {
  static template = html\`${markup}\`;

  /** Who is signed in. */
  owner: User | null = null;
  people: User[] = [];
  ${members}
  save(_event?: Event): void {}
}
define(MyPage);
`;

/** Gives a file a text, and gives the position of the ‸ in it. */
async function edit(marked, file = page) {
  const lines = marked.slice(0, marked.indexOf('‸')).split('\n');
  texts.set(file, marked.replace('‸', ''));
  await request('updateOpen', { openFiles: [{ file, fileContent: texts.get(file) }] });
  return { file, line: lines.length, offset: lines.at(-1).length + 1 };
}

function indexOf(file, { line, offset }) {
  return textOf(file)
    .split('\n')
    .slice(0, line - 1)
    .reduce((sum, text) => sum + text.length + 1, offset - 1);
}

const textAt = ({ file, start, end }) => textOf(file).slice(indexOf(file, start), indexOf(file, end));
const described = (span) => `${basename(span.file)}: ${textAt(span)}`;

async function errorsIn(file) {
  const errors = await request('semanticDiagnosticsSync', { file });
  return errors.map(({ start, text }) => ({ line: start.line, column: start.offset, message: text }));
}

async function completions(markup, members) {
  const { entries = [] } = (await request('completionInfo', await edit(source(markup, members)))) ?? {};
  return entries.toSorted((a, b) => a.sortText.localeCompare(b.sortText)).map(({ name }) => name);
}

/** Renames as an editor does, and gives the new text of each file that changes. */
async function rename(position, name) {
  const { info, locs } = await request('rename', position);
  assert.ok(info.canRename, info.localizedErrorMessage);
  const apply =
    (file) =>
    (text, { start, end, prefixText = '', suffixText = '' }) =>
      text.slice(0, indexOf(file, start)) + prefixText + name + suffixText + text.slice(indexOf(file, end));
  const lastFirst = (file, spans) =>
    spans.toSorted((a, b) => indexOf(file, b.start) - indexOf(file, a.start));
  return Object.fromEntries(
    locs.map(({ file, locs: spans }) => [
      basename(file),
      lastFirst(file, spans).reduce(apply(file), textOf(file)),
    ]),
  );
}

describe('errors in the editor', () => {
  for (const name of fixtureNames) {
    it(`are those that ${name} marks`, async () => {
      await request('updateOpen', { openFiles: [{ file: join(project, name) }] });
      expectMarkedErrors(name, await errorsIn(join(project, name)));
    });
  }

  it('follow each edit', async () => {
    await edit(source('[[owner.nmae]]'));
    assert.match((await errorsIn(page))[0].message, /'nmae'/);
    await edit(source('[[owner.name]]'));
    assert.deepEqual(await errorsIn(page), []);
  });
});

describe('completion', () => {
  const user = ['address', 'id', 'name', 'nick', 'tags'];
  const row = (markup) => `<template is="dom-repeat" items="[[people]]" as="person">${markup}</template>`;

  for (const markup of [
    '<p>[[owner.‸]]</p>',
    '<p>[[owner.na‸]]</p>',
    '<p>[[owner.‸</p>\n<p>[[people.length]]</p>',
    '<p title="Hello [[String(people[0].‸"></p>',
    '<input value="{{owner.‸" />',
    '<b on-click="owner = null; String(owner ? 1 : people.0.‸"></b>',
    '<user-card on-user-picked="save($event.detail.‸)"></user-card>',
    row('[[person.‸'),
  ]) {
    it(`gives the members in ${markup.replace('\n', '')}, which has one error at most`, async () => {
      assert.deepEqual((await completions(markup)).sort(), user);
      assert.ok((await errorsIn(page)).length <= 1);
    });
  }

  it('starts an expression with variables and own members, and has only the globals of a template', async () => {
    const names = await completions(row('[[‸'), 'private _mine = 1; #hidden = 1;');
    assert.deepEqual(names.slice(0, 6), ['index', 'person', '_mine', 'owner', 'people', 'save']);
    assert.ok(names.includes('Math') && names.includes('title'));
    assert.deepEqual(
      names.filter((name) => /^(window|define|\$event|#|__golymer)/.test(name)),
      [],
    );
  });

  it('has $event in a handler', async () => {
    assert.deepEqual((await completions('<b on-click="‸"></b>')).slice(0, 4), [
      '$event',
      'owner',
      'people',
      'save',
    ]);
  });

  it('gives tags, attributes, events, modifiers and keywords', async () => {
    for (const [markup, ...expected] of [
      ['<us‸', 'user-card', 'md-button', 'div'],
      [
        '<user-card label="[[1 > 2]]" ‸></user-card>',
        'user-age',
        'size',
        'on-user-picked',
        'on-open-changed',
        'on-click',
      ],
      ['<input ‸ />', 'placeholder', 'maxlength', 'on-input'],
      ['<template is="dom-repeat" it‸></template>', 'items', 'item-as'],
      ['<b on-click.‸></b>', 'prevent', 'enter'],
      ['<user-card size="‸"></user-card>', 'small', 'large'],
    ]) {
      const names = await completions(markup);
      assert.deepEqual(
        expected.filter((name) => !names.includes(name)),
        [],
        markup,
      );
    }
  });

  it('replaces the whole of a dashed name, and documents its entries', async () => {
    const position = await edit(source('<user-card user-a‸></user-card>[[owner]]'));
    const { entries } = await request('completionInfo', position);
    assert.equal(
      textAt({ file: page, ...entries.find(({ name }) => name === 'user-age').replacementSpan }),
      'user-a',
    );
    const documentation = async (at, name) =>
      JSON.stringify(await request('completionEntryDetails', { ...at, entryNames: [name] }));
    assert.match(await documentation(position, 'user-age'), /In whole years/);
    assert.match(await documentation(await edit(source('[[‸]]')), 'owner'), /Who is signed in/);
  });
});

describe('hover and definition', () => {
  for (const [markup, shown, definition] of [
    ['[[ow‸ner.name]]', /MyPage\.owner: User \| null.*Who is signed in/, 'page.ts: owner'],
    ['<b on-click="sa‸ve"></b>', /MyPage\.save\(/, 'page.ts: save'],
    [
      '<template is="dom-repeat" items="[[people]]" as="one">[[o‸ne]]</template>',
      /one: User/,
      'page.ts: one',
    ],
    [
      '<template is="dom-repeat" items="[[people]]">[[item.na‸me]]</template>',
      /User\.name: string/,
      'user-card.ts: name',
    ],
    ['<user-card user-a‸ge="3"></user-card>', /userAge: number.*In whole years/, 'user-card.ts: userAge'],
    ['<user-c‸ard></user-card>', /class UserCard.*Shows a person/, 'user-card.ts: UserCard'],
  ]) {
    it(`work at ${markup}`, async () => {
      const position = await edit(source(markup));
      const { displayString, documentation } = await request('quickinfo', position);
      assert.match(`${displayString} ${documentation}`, shown);
      const { definitions } = await request('definitionAndBoundSpan', position);
      assert.deepEqual(definitions.map(described), [definition]);
      assert.deepEqual((await request('definition', position)).map(described), [definition]);
    });
  }
});

describe('references and rename', () => {
  const markup = '<b title="[[count]]" on-click="count++; String({ count })">[[this.count]]</b>';
  const members = 'count = 0; twice = (): number => this.count * 2;';
  const fromEither = [
    source(markup.replace('count', 'co‸unt'), members),
    source(markup, members.replace('count', 'co‸unt')),
  ];

  it('find the uses in class and template, from either', async () => {
    for (const text of fromEither) {
      const { refs } = await request('references', await edit(text));
      assert.deepEqual(refs.map(described), Array(6).fill('page.ts: count'));
    }
  });

  it('rename a member in class and template, from either', async () => {
    const expected = source(markup, members)
      .replaceAll('count', 'total')
      .replace('{ total }', '{ count: total }');
    for (const text of fromEither)
      assert.deepEqual(await rename(await edit(text), 'total'), { 'page.ts': expected });
  });

  it("rename a child's property into attributes that work under any new name", async () => {
    const child = join(project, 'child.ts');
    const childText = `import { GolymerElement, define } from 'golymer';
      class MyChild extends GolymerElement { userAge = 0; label = ''; }
      define(MyChild);`;
    writeFiles(project, { 'child.ts': childText });
    const position = await edit(childText.replace('userAge', 'user‸Age'), child);
    await edit(source('<my-child user-age="[[1]]" label="A"></my-child><my-child user-age="3"></my-child>'));

    const renamed = await rename(position, 'userYears');
    assert.match(
      renamed['page.ts'],
      /<my-child userYears="\[\[1]]" label="A"><.my-child><my-child \.userYears="\[\[3]]">/,
    );
    await edit(renamed['child.ts'], child);
    await edit(renamed['page.ts']);
    assert.deepEqual(await errorsIn(page), []);
  });

  it('rename a variable with its as, and refuse one that has none', async () => {
    const row = '<template is="dom-repeat" items="[[people]]" as="person">[[person.id]] [[index]]</template>';
    const renamed = await rename(await edit(source(row.replace('[person', '[per‸son'))), 'one');
    assert.deepEqual(renamed, { 'page.ts': source(row.replaceAll('person', 'one')) });
    const { info } = await request('rename', await edit(source(row.replace('index', 'in‸dex'))));
    assert.match(info.localizedErrorMessage, /default name/);
  });

  it('reach a template in another file', async () => {
    const file = join(project, 'sources.ts');
    const renamed = await rename(await edit(textOf(file).replace('year = 0', 'ye‸ar = 0'), file), 'since');
    assert.match(renamed['parts.ts'], /<footer>\[\[since]]/);
  });
});

describe("TypeScript's own features", () => {
  it('stay as they are in a file with a template', async () => {
    const position = await edit(
      source('[[_mine]]', 'private _mine = 1;\n  sum(): number {\n    return 1 + this.‸people.length;\n  }'),
    );
    const tree = await request('navtree', position);
    const members = tree.childItems.find(({ text }) => text === 'MyPage').childItems.map(({ text }) => text);
    assert.deepEqual(members.sort(), ['_mine', 'owner', 'people', 'save', 'sum', 'template']);
    assert.ok((await request('getOutliningSpans', position)).length > 1);
    assert.ok((await request('completionInfo', position)).entries.some(({ name }) => name === 'owner'));
    assert.match((await request('quickinfo', position)).displayString, /people: User\[]/);
    const { file, line } = position;
    const refactors = await request('getApplicableRefactors', {
      file,
      startLine: line,
      startOffset: 12,
      endLine: line,
      endOffset: 34,
    });
    assert.ok(refactors.some(({ name }) => name === 'Extract Symbol'));
    assert.deepEqual(
      [...(await errorsIn(page)), ...(await request('suggestionDiagnosticsSync', position))],
      [],
    );
  });
});
