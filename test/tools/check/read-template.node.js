import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { importSource } from '../../../scripts/import-source.js';

const { readTemplate } = await importSource('tools/shared/read-template.ts');

const markupOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 25 }).map((list) => list.join(''));
const options = { seed: 13, numRuns: 500 };

/** Each binding in the nodes, with the text that it was read from. */
function holesIn(nodes) {
  return nodes.flatMap((node) => {
    if (!node.tag) return node.holes.map((hole) => [hole, node]);
    const own = node.attributes.flatMap(
      ({ binding, value }) => binding?.holes?.map((hole) => [hole, value]) ?? [],
    );
    return [...own, ...holesIn(node.children)];
  });
}

describe('reading a template', () => {
  it('finds each binding where it is written, past entities, line ends and masked characters', () => {
    const pieces = [
      '[[a]]',
      '[[a<b && c]]',
      '{{d.e}}',
      '&amp;',
      '&#x1F600;',
      '\r\n',
      ' & ',
      'é',
      '<pre>\n',
      '</pre>',
    ];
    const tags = [
      '<b on-itemPicked="f" title="&lt;[[g]]">',
      '</b>',
      '<select>',
      '</select>',
      '<!-- [[h]] -->',
    ];
    const property = fc.property(markupOf([...pieces, ...tags]), (markup) => {
      const { nodes, problems } = readTemplate(markup);
      const found = holesIn(nodes).map(([{ start, end }, { offsets }]) =>
        markup.slice(offsets[start], offsets[end - 1] + 1),
      );
      assert.deepEqual(problems, []);
      assert.deepEqual(
        [...new Set(found)].sort(),
        [...new Set(markup.match(/\[\[[ag].*?]]|{{.*?}}/g))].sort(),
      );
    });
    fc.assert(property, options);
  });

  it('comes to an end on half-typed text, with problems that lie inside it', () => {
    const pieces = [
      '[[',
      ']]',
      '{{',
      '}}',
      'a',
      '.',
      '(',
      "'",
      '"',
      ' ',
      '<',
      '>',
      '<b ',
      'on-x=',
      'y=',
      '&#91;',
      '<template is=',
    ];
    const property = fc.property(markupOf(pieces), (markup) => {
      for (const { start, end } of readTemplate(markup).problems)
        assert.ok(0 <= start && start <= end && end <= markup.length);
    });
    fc.assert(property, options);
  });
});
