// Asks the second program for its errors, and puts them where the author wrote their causes.
import type TS from 'typescript';
import { ts } from '../shared/typescript.js';
import type { Range, Types } from './generate/code.js';
import type { GeneratedFile } from './generated-file.js';
import { toDiagnostic, type Problem } from './problem.js';
import { definitionProblems } from './rules/definitions.js';
import { templateMessage } from './rules/type-errors.js';
import type { PlacedHost, Shadow } from './shadow.js';
import { directivesIn, withoutSilenced, type Directive } from './silence.js';

const UNUSED_DIRECTIVE = 2578;
const UNUSED_NAME = [6133, 6138];

/** The innermost node around a range. */
export function nodeAround(parent: TS.Node, range: Range): TS.Node {
  const child = ts.forEachChild(parent, (node) =>
    node.pos <= range.start && range.end <= node.end ? node : undefined,
  );
  return child ? nodeAround(child, range) : parent;
}

function rangeOf({ start = 0, length = 0 }: TS.DiagnosticRelatedInformation): Range {
  return { start, end: start + length };
}

/** Both a template that several classes share and code that is written twice give an error more than once. */
function distinct(problems: Problem[]): Problem[] {
  const keyOf = ({ place }: Problem): string => `${place.file.fileName}:${place.start}`;
  return [...new Map(problems.toReversed().map((problem) => [keyOf(problem), problem])).values()].reverse();
}

export class Findings {
  readonly #problems: Problem[];
  readonly #directives: Directive[];

  constructor(readonly shadow: Shadow) {
    const { hosts, project } = shadow;
    const all = distinct([
      ...definitionProblems(project),
      ...hosts.flatMap(({ code }) => code.problems),
      ...[...new Set(hosts.map(({ generated }) => generated))].flatMap((file) => this.#typeErrorsIn(file)),
      ...hosts.flatMap((host) => this.#runChecks(host)),
    ]);
    const literals = hosts.flatMap(({ host }) => host.markup?.literals ?? []);
    const files = new Set([
      ...all.map(({ place }) => place.file),
      ...literals.map((node) => node.getSourceFile()),
    ]);
    this.#directives = [...files].flatMap(directivesIn);
    this.#problems = withoutSilenced(all, this.#directives);

    for (const { place, mustBeUsed, isUsed } of this.#directives) {
      const isInTemplate = literals.some(
        (node) => node.getSourceFile() === place.file && node.pos < place.start && place.start < node.end,
      );
      if (mustBeUsed && !isUsed && isInTemplate)
        this.#problems.push({
          place,
          message: "Unused '@ts-expect-error' directive.",
          code: UNUSED_DIRECTIVE,
        });
    }
  }

  #sourceOf({ original }: GeneratedFile): TS.SourceFile {
    return this.shadow.program.getSourceFile(original.fileName)!;
  }

  #typeErrorsIn(generated: GeneratedFile): Problem[] {
    const { program } = this.shadow;
    const file = this.#sourceOf(generated);
    return program.getSemanticDiagnostics(file).flatMap((diagnostic) => {
      const range = rangeOf(diagnostic);
      const mark = generated.markAround(range);
      const message =
        mark &&
        !mark.isQuiet &&
        templateMessage(program.getTypeChecker(), diagnostic, nodeAround(file, range));
      return message ? { place: mark.place, message, code: diagnostic.code } : [];
    });
  }

  #runChecks({ code, generated, start }: PlacedHost): Problem[] {
    const checker = this.shadow.program.getTypeChecker();
    const typeAt = (range: Range): TS.Type =>
      checker.getTypeAtLocation(nodeAround(this.#sourceOf(generated), range));
    const types: Types = {
      checker,
      at: (range) => typeAt({ start: start + range.start, end: start + range.end }),
      of: (node) => typeAt(generated.toGenerated({ start: node.getStart(), end: node.end })),
    };
    return code.checks.flatMap(({ place, run }) => {
      const message = run(types);
      return message ? { place, message } : [];
    });
  }

  /** The errors to add to TypeScript's own. Where both object to the same text, its word is enough. */
  beyond(own: readonly TS.Diagnostic[]): TS.Diagnostic[] {
    return this.#problems
      .filter(({ place }) => !own.some(({ file, start }) => file === place.file && start === place.start))
      .map(toDiagnostic);
  }

  /** Moves a diagnostic of the second program to the author's text. One in generated code has no place there. */
  toOriginal<Item extends TS.DiagnosticRelatedInformation>(item: Item): Item[] {
    const generated = item.file && this.shadow.files.get(item.file.fileName);
    const range = generated ? generated.toOriginal(rangeOf(item)) : rangeOf(item);
    if (!range) return [];
    const related = (item as TS.Diagnostic).relatedInformation?.flatMap((other) => this.toOriginal(other));
    const moved = generated && {
      file: generated.original,
      start: range.start,
      length: range.end - range.start,
    };
    return [{ ...item, ...moved, relatedInformation: related }];
  }

  /** Whether TypeScript calls something unused only because it does not see the templates. */
  isUsedAfterAll({ code, file, start }: TS.Diagnostic): boolean {
    if (code === UNUSED_DIRECTIVE)
      return this.#directives.some(
        ({ place, isUsed }) => isUsed && place.file === file && place.start === start,
      );
    const generated = file && this.shadow.files.get(file.fileName);
    if (!generated || !UNUSED_NAME.includes(code)) return false;
    const source = this.#sourceOf(generated);
    const { service } = this.shadow;
    const second = [
      ...this.shadow.program.getSemanticDiagnostics(source),
      ...service.getSuggestionDiagnostics(source.fileName),
    ];
    const isMember = ts.isClassElement(nodeAround(file, { start: start!, end: start! + 1 }).parent);
    return (
      isMember && !second.some((other) => other.code === code && this.toOriginal(other)[0]?.start === start)
    );
  }
}
