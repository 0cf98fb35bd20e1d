const WORD = '[a-z\\d_]+';
const IN_ELEMENT = new RegExp(`<md-icon(?:\\s(?:"[^"]*"|[^>"])*)?>\\s*(${WORD})\\s*<`, 'g');
const IN_ATTRIBUTE = new RegExp(`icon\\w*\\\\?["']?\\s*[=:]\\s*\\\\?["'\`]?(${WORD})\\b`, 'gi');
const QUOTED = new RegExp(
  `(?<!\\b(?:class|id|type|slot|name|part|role|variant)=)["'\`](${WORD})(?=\\\\?["'\`])`,
  'g',
);

const matchesOf = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, word]) => word);

/**
 * The words in a module or a page that may name an icon. One too many costs about 200 bytes; one too few costs
 * the download of the whole font. So in the app's own code every string counts, as a table of icons has no other mark.
 */
export function possibleIconsIn(text: string, isOwnCode: boolean): string[] {
  const markup = text.replaceAll('\\n', '\n').replaceAll('\\"', '"');
  const inElements = (markup.match(/<md-icon[\s>][^]*?<\/md-icon/g) ?? []).join();
  return [
    ...matchesOf(markup, IN_ELEMENT),
    ...matchesOf(markup, IN_ATTRIBUTE),
    ...matchesOf(isOwnCode ? markup : inElements, QUOTED),
  ];
}
