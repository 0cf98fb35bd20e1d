// Plain functions need no page.
import { expect, test } from 'vitest';
import { search } from '../src/data/search.ts';
import { ada, chloe } from './helpers.ts';

test.each([
  ['', [ada, chloe]],
  ['CHLOE', [chloe]],
  ['alder example', [ada]],
  ['alder cedar', []],
])('a search for "%s" wants every word, whatever its case and accents', (query, found) => {
  expect(search([ada, chloe], query)).toEqual(found);
});
