import { SourceMap, type Mapping } from '@volar/language-core';
import type TS from 'typescript';
import type { Mark, Range } from './generate/code.js';

export interface Insertion {
  /** In the original. */
  position: number;
  text: string;
  marks?: Mark[];
}

/** A file with code inserted into it, and the ways between the two. */
export class GeneratedFile {
  text = '';
  /** With their offsets in the whole text. */
  readonly marks: Mark[] = [];
  /** Where each insertion ended up. */
  readonly starts = new Map<Insertion, number>();
  readonly #copied: SourceMap<null>;
  readonly #marked: SourceMap<Mark>;

  constructor(
    readonly original: TS.SourceFile,
    insertions: Insertion[],
  ) {
    const copied: Mapping<null>[] = [];
    let done = 0;
    const copyUpTo = (position: number): void => {
      const lengths = [position - done];
      copied.push({ sourceOffsets: [done], generatedOffsets: [this.text.length], lengths, data: null });
      this.text += original.text.slice(done, position);
      done = position;
    };
    for (const insertion of insertions.toSorted((a, b) => a.position - b.position)) {
      copyUpTo(insertion.position);
      const shift = this.text.length;
      this.starts.set(insertion, shift);
      for (const mark of insertion.marks ?? [])
        this.marks.push({ ...mark, start: mark.start + shift, end: mark.end + shift });
      this.text += insertion.text;
    }
    copyUpTo(original.text.length);

    this.#copied = new SourceMap(copied.filter(({ lengths }) => lengths[0]));
    this.#marked = new SourceMap(
      this.marks.map((mark) => ({
        sourceOffsets: [mark.place.start],
        lengths: [mark.place.end - mark.place.start],
        generatedOffsets: [mark.start],
        generatedLengths: [mark.end - mark.start],
        data: mark,
      })),
    );
  }

  /** Where a range that the author wrote stands in the original. */
  toOriginal({ start, end }: Range): Range | undefined {
    for (const [from, to] of this.#copied.toSourceRange(start, end, true)) return { start: from, end: to };
  }

  toGenerated({ start, end }: Range): Range {
    for (const [from, to] of this.#copied.toGeneratedRange(start, end, true)) return { start: from, end: to };
    return { start, end };
  }

  /** The smallest mark around a range of inserted code. */
  markAround({ start, end }: Range): Mark | undefined {
    const marks = [...this.#marked.toSourceRange(start, end, false)].map(([, , { data }]) => data);
    // Of two marks on one range, the inner was made first.
    return marks.sort(
      (a, b) => a.end - a.start - (b.end - b.start) || this.marks.indexOf(a) - this.marks.indexOf(b),
    )[0];
  }
}
