import type TS from 'typescript';
import { GLOBALS, isForbidden } from '../../core/syntax/tree.js';
import type { Region } from '../check/generate/code.js';
import { isOwnMember } from '../check/project/classes.js';
import type { PlacedHost, Shadow } from '../check/shadow.js';
import { ts } from '../shared/typescript.js';
import { completeMarkup } from './complete-markup.js';
import { contains, type Session } from './session.js';

/** An entry, and how to get its documentation once the editor shows it. */
export interface Choice {
  entry: TS.CompletionEntry;
  details(): TS.CompletionEntryDetails | undefined;
}

const sortText = (rank: number): string => String(10 + rank);

/** TypeScript's completions at an offset of a host's code, without those that a template cannot write. */
function choicesAt(
  { service }: Shadow,
  { host, start }: PlacedHost,
  offset: number,
  rankOf: (name: string) => number | undefined,
): Choice[] {
  const [fileName, position] = [host.file.fileName, start + offset];
  const entries = service.getCompletionsAtPosition(fileName, position, {})?.entries ?? [];
  return entries.flatMap(({ name, kind, kindModifiers }) => {
    const rank = rankOf(name);
    const isUsable =
      /^[\p{IDS}$_][\p{IDC}$]*$/u.test(name) && !isForbidden(name) && kind !== ts.ScriptElementKind.warning;
    if (rank === undefined || !isUsable) return [];
    const details = (): TS.CompletionEntryDetails | undefined =>
      service.getCompletionEntryDetails(fileName, position, name, undefined, undefined, {}, undefined);
    return { entry: { name, kind, kindModifiers, sortText: sortText(rank) }, details };
  });
}

/** At the start of an expression: variables, then the class's own members, then the rest, and no other global. */
function rootChoices(shadow: Shadow, placed: PlacedHost, region: Region): Choice[] {
  const { Class } = placed.host;
  const rankOfMember = (name: string): number | undefined => {
    if (region.variables.includes(name)) return undefined;
    const symbol = Class?.type.getProperty(name);
    return symbol && !isOwnMember(symbol) ? 3 : 1;
  };
  const members = choicesAt(shadow, placed, placed.code.membersOffset!, rankOfMember);
  const rankOfName = (name: string): number | undefined => {
    if (region.variables.includes(name) || name === '$event') return 0;
    return GLOBALS.includes(name) && !Class?.type.getProperty(name) ? 2 : undefined;
  };
  return [...choicesAt(shadow, placed, region.offset, rankOfName), ...members];
}

function expressionChoices(shadow: Shadow, placed: PlacedHost, region: Region, position: number): Choice[] {
  const { file, start } = region.place;
  const before = file.text.slice(start, position).replace(/'[^']*'|"[^"]*"/g, '');
  if (/['"]|::/.test(before)) return [];
  const [afterDot] = /\.\s*[\p{IDC}$]*$/u.exec(before) ?? [];
  if (afterDot === undefined) return rootChoices(shadow, placed, region);
  const dot = placed.code.marks.find(
    ({ kind, place }) => kind === 'dot' && place.file === file && place.start === position - afterDot.length,
  );
  return dot ? choicesAt(shadow, placed, dot.end, () => 0) : [];
}

function markupChoices(
  { project }: Session,
  { host }: PlacedHost,
  file: TS.SourceFile,
  position: number,
): Choice[] {
  const { checker } = project;
  const before = host.markup!.text.slice(0, host.markup!.offsetOf(file, position));
  const [offers, typed] = completeMarkup(project, host.file, before);
  const length = typed.length + /^[\w-]*/.exec(file.text.slice(position))![0].length;
  const replacementSpan = { start: position - typed.length, length };
  return offers.map(({ name, kind, isOwn, symbol }) => ({
    entry: { name, kind, kindModifiers: '', sortText: sortText(+!isOwn), replacementSpan },
    details() {
      const type =
        symbol &&
        !(symbol.flags & ts.SymbolFlags.Type) &&
        checker.typeToString(checker.getTypeOfSymbol(symbol));
      const displayParts = [{ kind: 'text', text: type ? `${name}: ${type}` : name }];
      return {
        name,
        kind,
        kindModifiers: '',
        displayParts,
        documentation: symbol?.getDocumentationComment(checker),
      };
    },
  }));
}

export function choicesIn(session: Session, file: TS.SourceFile, position: number): Choice[] {
  const shadow = session.shadowOf(file);
  const placed = shadow.hosts.find(({ host }) => host.markup?.offsetOf(file, position) !== undefined)!;
  const region = placed.code.regions.find(({ place }) => contains(place, file, position));
  const choices = region
    ? expressionChoices(shadow, placed, region, position)
    : markupChoices(session, placed, file, position);
  return choices.filter(
    ({ entry }, index) => choices.findIndex((other) => other.entry.name === entry.name) === index,
  );
}
