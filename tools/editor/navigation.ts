// Hover, definition, references and rename: asked of the second program, and answered in the author's text.
import type TS from 'typescript';
import type { Mark } from '../check/generate/code.js';
import type { Place } from '../check/problem.js';
import type { Shadow } from '../check/shadow.js';
import { contains, spanOf, type Session } from './session.js';

/** A position in a file of the second program. */
type Spot = [fileName: string, position: number];

/** The name under a position in a template. A template that several classes share has one for each. */
function namesAt(shadow: Shadow, file: TS.SourceFile, position: number): { mark: Mark; spot: Spot }[] {
  return [...shadow.files].flatMap(([fileName, { marks }]) =>
    marks
      .filter(({ kind, place }) => kind === 'name' && contains(place, file, position))
      .map((mark) => ({ mark, spot: [fileName, mark.start] as Spot })),
  );
}

function tagAt(
  shadow: Shadow,
  file: TS.SourceFile,
  position: number,
): { place: Place; spot: Spot } | undefined {
  const tag = shadow.hosts
    .flatMap(({ code }) => code.tags)
    .find(({ place }) => contains(place, file, position));
  return (
    tag && {
      place: tag.place,
      spot: [tag.Class.getSourceFile().fileName, (tag.Class.name ?? tag.Class).getStart()],
    }
  );
}

/** The mark of a span, if the span is in generated code and stands for some text. */
function markOf(
  shadow: Shadow,
  { fileName, textSpan: { start, length } }: TS.DocumentSpan,
): Mark | undefined {
  const marks = shadow.files.get(fileName)?.marks;
  return marks?.find((mark) => mark.start === start && mark.end === start + length);
}

function movedTo<Span extends TS.DocumentSpan>(span: Span, place: Place): Span {
  return { ...span, fileName: place.file.fileName, textSpan: spanOf(place), contextSpan: undefined };
}

function toOriginal<Span extends TS.DocumentSpan>(shadow: Shadow, span: Span): Span[] {
  const generated = shadow.files.get(span.fileName);
  if (!generated) return [span];
  const move = (one?: TS.TextSpan): TS.TextSpan | undefined => {
    const range = one && generated.toOriginal({ start: one.start, end: one.start + one.length });
    return range && spanOf(range);
  };
  const textSpan = move(span.textSpan);
  if (textSpan) return [{ ...span, textSpan, contextSpan: move(span.contextSpan) }];
  const mark = markOf(shadow, span);
  return mark ? [movedTo(span, mark.place)] : [];
}

function distinct<Span extends TS.DocumentSpan>(spans: readonly Span[]): Span[] {
  return [...new Map(spans.map((span) => [`${span.fileName}:${span.textSpan.start}`, span])).values()];
}

export function hoverAt(
  session: Session,
  base: TS.LanguageService,
  file: TS.SourceFile,
  position: number,
): TS.QuickInfo | undefined {
  const shadow = session.shadowOf(file);
  const [name] = namesAt(shadow, file, position);
  const tag = tagAt(shadow, file, position);
  const info = name
    ? shadow.service.getQuickInfoAtPosition(...name.spot)
    : tag && base.getQuickInfoAtPosition(...tag.spot);
  return info && { ...info, textSpan: spanOf(name?.mark.place ?? tag!.place) };
}

export function definitionAt(
  session: Session,
  base: TS.LanguageService,
  file: TS.SourceFile,
  position: number,
): TS.DefinitionInfoAndBoundSpan | undefined {
  const shadow = session.shadowOf(file);
  const names = namesAt(shadow, file, position);
  if (!names.length) {
    const tag = tagAt(shadow, file, position);
    return tag && { definitions: base.getDefinitionAtPosition(...tag.spot), textSpan: spanOf(tag.place) };
  }
  const found = names.flatMap(({ spot }) => shadow.service.getDefinitionAtPosition(...spot) ?? []);
  const definitions = distinct(found.flatMap((definition) => toOriginal(shadow, definition)));
  return { definitions, textSpan: spanOf(names[0].mark.place) };
}

/** Where to start a search of the whole second program. Nowhere, for a name that no template has. */
function searchSpots(session: Session, file: TS.SourceFile, position: number): Spot[] {
  if (session.isInTemplate(file, position))
    return namesAt(session.wholeShadow, file, position).map(({ spot }) => spot);

  const word =
    /[\p{IDC}$]*$/u.exec(file.text.slice(Math.max(position - 200, 0), position))![0] +
    /^[\p{IDC}$]*/u.exec(file.text.slice(position))![0];
  const plain = (text: string): string => text.replaceAll('-', '').toLowerCase();
  if (
    !word ||
    !session.project.hosts.some(({ markup }) => markup && plain(markup.text).includes(plain(word)))
  )
    return [];
  const generated = session.wholeShadow.files.get(file.fileName);
  return [[file.fileName, generated?.toGenerated({ start: position, end: position }).start ?? position]];
}

/** TypeScript's own answer, with the uses in templates added. */
export function referencesAt(
  session: Session,
  own: TS.ReferencedSymbol[] | undefined,
  file: TS.SourceFile,
  position: number,
): TS.ReferencedSymbol[] | undefined {
  const found = searchSpots(session, file, position).flatMap(
    (spot) => session.wholeShadow.service.findReferences(...spot) ?? [],
  );
  if (!found.length) return own;
  const shadow = session.wholeShadow;
  const uses = found
    .flatMap(({ references }) => references)
    .filter((use) => !own?.length || markOf(shadow, use));
  const references = distinct(uses.flatMap((use) => toOriginal(shadow, use)));
  if (own?.length) return [{ ...own[0], references: [...own[0].references, ...references] }, ...own.slice(1)];
  const [definition] = found.flatMap((symbol) => toOriginal(shadow, symbol.definition));
  return definition && [{ definition, references }];
}

export function renameInfoAt(
  session: Session,
  file: TS.SourceFile,
  position: number,
  preferences: TS.UserPreferences,
): TS.RenameInfo {
  const refuse = (localizedErrorMessage: string): TS.RenameInfo => ({
    canRename: false,
    localizedErrorMessage,
  });
  const shadow = session.shadowOf(file);
  const [name] = namesAt(shadow, file, position);
  if (!name || name.mark.rename === false) return refuse('You cannot rename this element.');
  const [definition] = shadow.service.getDefinitionAtPosition(...name.spot) ?? [];
  if (definition && markOf(shadow, definition)?.kind === 'expression')
    return refuse('This variable has its default name. Name it first, with an attribute such as as="…".');
  const info = shadow.service.getRenameInfo(...name.spot, preferences);
  return info.canRename ? { ...info, triggerSpan: spanOf(name.mark.place) } : info;
}

/** @param find Asks a service, with the editor's options. */
export function renameLocationsAt(
  session: Session,
  own: readonly TS.RenameLocation[] | undefined,
  find: (service: TS.LanguageService, ...spot: Spot) => readonly TS.RenameLocation[] | undefined,
  file: TS.SourceFile,
  position: number,
): readonly TS.RenameLocation[] | undefined {
  const found = searchSpots(session, file, position).flatMap(
    (spot) => find(session.wholeShadow.service, ...spot) ?? [],
  );
  if (!found.length) return own;
  const shadow = session.wholeShadow;
  const locations = found.flatMap((location) => {
    const mark = markOf(shadow, location);
    if (!mark) return own ? [] : toOriginal(shadow, location);
    if (mark.kind !== 'name' || mark.rename === false) return [];
    const { place = mark.place, ...around } = mark.rename ?? {};
    return { fileName: place.file.fileName, textSpan: spanOf(place), ...around };
  });
  return distinct([...(own ?? []), ...locations]);
}
