import type TS from 'typescript';
import { cached } from '../../core/support/objects.js';
import { Findings, nodeAround } from '../check/findings.js';
import type { Place } from '../check/problem.js';
import { outlineOf } from '../check/project/outline.js';
import { Project, type Host } from '../check/project/project.js';
import { Shadow, type Disk } from '../check/shadow.js';
import { ts } from '../shared/typescript.js';

export function contains(place: Place, file: TS.SourceFile, position: number): boolean {
  return place.file === file && place.start <= position && position <= place.end;
}

export function spanOf({ start, end }: { start: number; end: number }): TS.TextSpan {
  return { start, length: end - start };
}

/** What is known of one state of the editor's program. Each part is worked out when first asked for. */
export class Session {
  #project?: Project;
  #whole?: Shadow;
  readonly #shadows = new Map<TS.SourceFile, Shadow>();
  readonly #findings = new Map<TS.SourceFile, Findings>();

  constructor(
    readonly program: TS.Program,
    private disk: Disk,
  ) {}

  get project(): Project {
    return (this.#project ??= new Project(this.program));
  }

  /** The classes of a file, and those whose templates it holds. */
  #hostsOf(file: TS.SourceFile): Host[] {
    return this.project.hosts.filter(
      (host) => host.file === file || host.markup?.literals.some((node) => node.getSourceFile() === file),
    );
  }

  /** With code for the templates of one file only, so that an edit costs the same in a project of any size. */
  shadowOf(file: TS.SourceFile): Shadow {
    return cached(this.#shadows, file, () => new Shadow(this.project, this.disk, this.#hostsOf(file)));
  }

  get wholeShadow(): Shadow {
    return (this.#whole ??= new Shadow(this.project, this.disk));
  }

  /** Nothing, for a file that has nothing to do with elements. */
  findingsOf(file: TS.SourceFile): Findings | undefined {
    if (!this.#hostsOf(file).length && !outlineOf(file).calls.define.length) return undefined;
    return cached(this.#findings, file, () => new Findings(this.shadowOf(file)));
  }

  isInTemplate(file: TS.SourceFile, position: number): boolean {
    const node = nodeAround(file, { start: Math.max(position - 1, 0), end: position + 1 });
    const isLiteral = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
    return (
      isLiteral && this.#hostsOf(file).some(({ markup }) => markup?.offsetOf(file, position) !== undefined)
    );
  }
}
