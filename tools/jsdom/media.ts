// Media queries of a desktop with default preferences, whose window has the size `innerWidth` by `innerHeight`.
import { fillIn } from './patch.js';

const DEFAULTS =
  /^(prefers-color-scheme:light|prefers-[\w-]+:no-preference|forced-colors:none|(any-)?(hover(:hover)?|pointer(:fine)?))$/;

function meetsFeature(feature: string): boolean {
  const range = feature
    .replace(/^min-(\w+):/, '$1>=')
    .replace(/^max-(\w+):/, '$1<=')
    .split(/([<>]=?|=)/);
  if (range.length === 1)
    return (
      DEFAULTS.test(feature) ||
      feature === `orientation:${innerWidth > innerHeight ? 'landscape' : 'portrait'}`
    );
  const sizeOf = (term: string): number =>
    ({ width: innerWidth, height: innerHeight })[term] ?? parseFloat(term) * (term.endsWith('em') ? 16 : 1);
  return range.every((operator, index) => {
    if (index % 2 === 0) return true;
    const order = Math.sign(sizeOf(range[index - 1]) - sizeOf(range[index + 1]));
    return operator.includes(['<', '=', '>'][order + 1]);
  });
}

function meets(query: string): boolean {
  return query.split(/,|\bor\b/).some((alternative) => {
    const features = [...alternative.matchAll(/\(([^()]*)\)/g)].map(([, feature]) =>
      feature.replace(/\s/g, ''),
    );
    return (!/\bprint\b/.test(alternative) && features.every(meetsFeature)) !== /^\s*not\b/.test(alternative);
  });
}

function matchMedia(media: string): object {
  const list = Object.defineProperty(new EventTarget(), 'matches', { get: () => meets(media) });
  let matches = meets(media);
  window.addEventListener('resize', () => {
    if (matches === meets(media)) return;
    matches = !matches;
    list.dispatchEvent(Object.assign(new Event('change'), { matches, media }));
  });
  return Object.assign(list, { media });
}

export function addMediaQueries(): void {
  fillIn(globalThis, { matchMedia });
}
