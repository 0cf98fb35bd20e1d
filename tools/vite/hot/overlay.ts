// The browser finds a faulty template with the same code as in production. This finds its place in the source.
import type { ErrorPayload } from 'vite';
import { readSource } from '../own-files.js';

export interface Fault {
  readonly file: string;
  readonly message: string;
  readonly className?: string;
}

/** The last two texts of each of the app's files. */
export class Sources {
  readonly #texts = new Map<string, { now: string; before?: string }>();

  note(file: string): void {
    const now = readSource(file);
    if (now === undefined) return;
    const known = this.#texts.get(file);
    if (known?.now !== now) this.#texts.set(file, { now, before: known?.now });
  }

  of(file: string): { now: string; before?: string } | undefined {
    return this.#texts.get(file);
  }
}

/** The parts of a message that may be the author's own text, the most telling first. */
function quotationsIn(message: string): string[] {
  const patterns = [
    /[\w.:$@?-]+="[^"]*"/g,
    /\[\[[^]*?]]|{{[^]*?}}/g,
    /(?:\[\[|{{)[^\s"]*[^\s".]/g,
    /(?<=")[^"\s][^"]*(?=")/g,
  ];
  return patterns.flatMap((pattern) => message.match(pattern) ?? []);
}

/** Of several places, the fault is on a line that was just written, or else in the class that was named. */
function placesOf(
  quotation: string,
  { now, before }: { now: string; before?: string },
  className?: string,
): { offset: number; rank: number }[] {
  const oldLines = new Set(before?.split('\n'));
  const classStart = className ? now.indexOf(`class ${className} `) : 0;
  const places = [];
  for (let offset = now.indexOf(quotation); offset >= 0; offset = now.indexOf(quotation, offset + 1)) {
    const line = now.slice(now.lastIndexOf('\n', offset) + 1).split('\n', 1)[0];
    const isNew = before !== undefined && !oldLines.has(line);
    const isComment = /^\s*(\/[/*]|\*|<!--)/.test(line);
    places.push({ offset, rank: (isComment ? -4 : 0) + (isNew ? 2 : 0) + (offset >= classStart ? 1 : 0) });
  }
  return places;
}

function describePlace(
  file: string,
  text: string,
  offset: number,
): Pick<ErrorPayload['err'], 'id' | 'loc' | 'frame'> {
  const lines = text.split(/\r?\n/);
  const line = text.slice(0, offset).split('\n').length;
  const column = offset - text.lastIndexOf('\n', offset - 1);
  const gutter = (label: number | string): string => `${String(label).padStart(String(line + 2).length)} | `;
  const frame = lines.flatMap((content, index) => {
    if (Math.abs(index + 1 - line) > 2) return [];
    const caret = gutter('') + `${content.slice(0, column - 1).replace(/\S/g, ' ')}^`;
    return [gutter(index + 1) + content, ...(index + 1 === line ? [caret] : [])];
  });
  return { id: file, loc: { file, line, column }, frame: frame.join('\n') };
}

/** @param files Where the template may be written: the class's own file, then those that it imports. */
export function locate(
  { file, message, className }: Fault,
  files: string[],
  sources: Sources,
): ErrorPayload['err'] {
  const error = { message, stack: '', plugin: 'golymer', id: file };
  for (const quotation of [...quotationsIn(message), `class ${className}`, 'define(']) {
    const places = files.flatMap((each) => {
      const source = sources.of(each);
      const found = source ? placesOf(quotation, source, each === file ? className : undefined) : [];
      return found.map((place) => ({ ...place, file: each, text: source!.now }));
    });
    const [best] = places.sort((a, b) => b.rank - a.rank);
    if (best) return { ...error, ...describePlace(best.file, best.text, best.offset) };
  }
  return error;
}
