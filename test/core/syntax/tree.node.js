import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const { outputFiles, metafile } = await build({
  stdin: {
    contents: `export * from './tree.ts'; export * from './mask.ts';`,
    resolveDir: fileURLToPath(new URL('../../../core/syntax', import.meta.url)),
  },
  bundle: true,
  format: 'esm',
  write: false,
  metafile: true,
});
const { readText, readAttribute, children, mask, unmask, maskedOffsets, TemplateError } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

/** Each node as its type and the text that its offsets cover, parents first. */
function pieces(tree, text) {
  return [
    `${tree.type} ${text.slice(tree.start, tree.end)}`,
    ...children(tree).flatMap((child) => pieces(child, text)),
  ];
}

function faultOf(read) {
  try {
    read();
  } catch (error) {
    assert.ok(error instanceof TemplateError);
    return error;
  }
  assert.fail('Nothing was refused');
}

describe('the grammar, with no DOM', () => {
  it('imports no later stage', () => {
    const files = Object.keys(metafile.inputs).filter((file) => file !== '<stdin>');
    assert.deepEqual(
      files.filter((file) => !/core\/(syntax|support)\//.test(file)),
      [],
    );
  });

  it('gives the place of each hole and of each piece of its expression', () => {
    const text = 'Hi [[ a.b ? f( c , { d, e: [1] } ) : -(g + 2) ]]!{{this.x}}';
    const [first, second] = readText('p', text);
    assert.equal(text.slice(second.start, second.end), '{{this.x}}');
    assert.deepEqual(pieces(first.expression, text), [
      'conditional a.b ? f( c , { d, e: [1] } ) : -(g + 2)',
      'member a.b',
      'name a',
      'call f( c , { d, e: [1] } )',
      'name f',
      'name c',
      'object { d, e: [1] }',
      'literal d',
      'name d',
      'literal e',
      'array [1]',
      'literal 1',
      'unary -(g + 2)',
      'binary g + 2',
      'name g',
      'literal 2',
    ]);
    assert.deepEqual(pieces(second.expression, text), ['member this.x', 'this this']);
  });

  it('reads a handler as statements', () => {
    const value = ' n += 2; ++a.b ; save($event);';
    const { name, modifiers, expression } = readAttribute('p', 'on-keydown.ctrl.esc', value);
    assert.deepEqual([name, modifiers], ['keydown', ['ctrl', 'escape']]);
    assert.deepEqual(
      expression.statements.map((statement) => pieces(statement, value)[0]),
      ['assign n += 2', 'update ++a.b', 'call save($event)'],
    );
  });

  for (const [tag, name, value, expected] of [
    ['p', 'title', 'plain', undefined],
    ['p', 'title', '[[a]]', 'value title'],
    ['p', 'title$', '[[a]]', 'attribute title'],
    ['x-y', 'label', 'a [[a]]', 'attribute label'],
    ['p', '.some-name', 'plain', 'property some-name'],
    ['p', 'class:isOn', '[[a]]', 'class isOn'],
    ['p', 'style:fontSize', '[[a]]', 'style font-size'],
    ['p', 'style:--myGap', '[[a]]', 'style --myGap'],
    ['p', 'unsafe-html', '[[a]]', 'html unsafe-html'],
    ['x-y', 'once', '[[a]]', 'value once'],
  ]) {
    it(`reads <${tag} ${name}="${value}"> as ${expected}`, () => {
      const attribute = readAttribute(tag, name, value);
      assert.equal(attribute && `${attribute.kind} ${attribute.name}`, expected);
    });
  }

  it('says where reading stopped, or blames the name', () => {
    assert.equal(faultOf(() => readText('p', 'ab [[c  d]]')).offset, 8);
    assert.equal(faultOf(() => readText('script', 'ab [[c]]')).offset, 3);
    assert.equal(faultOf(() => readAttribute('x-y', 'onclick', '[[a]]')).offset, undefined);
  });

  for (const [text, advice] of [
    ['[[items.filter(x => x.done)]]', 'Move this into a method'],
    ['[[items.map((x) => x.id)]]', 'Move this into a method'],
    ['[[items.sort((a, b) => a - b)]]', 'Move this into a method'],
    ['[[count(items.*)]]', 'Leave ".*" out'],
    ['{{ price | currency }}', 'no pipes'],
    ['{{#if open}}', '<dom-if>'],
    ['[[#secret]]', '#private'],
    ['[[`a`]]', 'Join text'],
    ['[[f(...items)]]', 'no spread'],
    ['[[a = 1]]', 'Only a handler'],
    ['[[a++]]', 'Only a handler'],
    ['[[new Date()]]', 'keyword'],
    ['[[user!.name]]', 'type assertion'],
    ['[[a::input]]', 'two-way'],
    ['[[wiki link]]', 'literal brackets'],
    ['[[open', 'literal brackets'],
  ]) {
    it(`advises on ${text}`, () => {
      const { message } = faultOf(() => readText('p', text));
      assert.ok(message.includes(advice), message);
      assert.equal(message.includes('literal brackets'), advice === 'literal brackets');
    });
  }

  for (const [handler, advice] of [
    ['() => save()', 'needs no arrow function'],
    ['e => save(e)', 'needs no arrow function'],
    ['a(), b()', 'with ";"'],
    ['if (a) b()', 'condition && action()'],
    ['save() = 1', 'cannot be assigned'],
  ]) {
    it(`advises on the handler ${handler}`, () => {
      const { message } = faultOf(() => readAttribute('p', 'on-click', handler));
      assert.ok(message.includes(advice), message);
    });
  }

  it('says which characters masking widens', () => {
    const markup = '<p on-myTap="a">[[a<b]]</p>';
    assert.deepEqual(maskedOffsets(markup), [8, 19]);
    assert.equal(mask(markup).length, markup.length + 4);
    assert.equal(unmask(mask(markup)), markup);
  });
});
