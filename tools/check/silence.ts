// `<!-- @ts-ignore -->` and `<!-- @ts-expect-error -->` silence the line after them, as in TypeScript.
import type TS from 'typescript';
import type { Place, Problem } from './problem.js';

const COMMENT =
  /<!--\s*@ts-(ignore|expect-error)[^]*?-->|\/\*+\s*@ts-(ignore|expect-error)[^]*?\*\/|\/\/\s*@ts-(ignore|expect-error).*/g;
/** A comment cannot stand inside a tag, so the line of a start tag reaches to that tag's end. */
const SILENCED = /\s*(<[a-z]("[^"]*"|'[^']*'|[^"'>])*>)?.*/y;

export interface Directive {
  place: Place;
  /** The end of the text that it silences. */
  end: number;
  /** Whether it is in markup, where TypeScript does not see it, and expects an error. */
  mustBeUsed: boolean;
  isUsed: boolean;
}

export function directivesIn(file: TS.SourceFile): Directive[] {
  return [...file.text.matchAll(COMMENT)].map(({ 0: comment, 1: kindInMarkup, index: start }) => {
    const end = (SILENCED.lastIndex = start + comment.length);
    const mustBeUsed = kindInMarkup === 'expect-error';
    return {
      place: { file, start, end },
      end: end + SILENCED.exec(file.text)![0].length,
      mustBeUsed,
      isUsed: false,
    };
  });
}

/** The problems that no directive silences. It notes which directives were used. */
export function withoutSilenced(problems: Problem[], directives: Directive[]): Problem[] {
  return problems.filter(({ place: { file, start } }) => {
    const directive = directives.find(
      ({ place, end }) => place.file === file && place.end <= start && start <= end,
    );
    if (directive) directive.isUsed = true;
    return !directive;
  });
}
