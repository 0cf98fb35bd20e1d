import type TS from 'typescript';
import type { Place, Problem } from '../problem.js';

/** Offsets in generated code. */
export interface Range {
  start: number;
  end: number;
}

/** How a rename rewrites a name that cannot simply be replaced. */
export interface Respelling {
  place?: Place;
  prefixText?: string;
  suffixText?: string;
}

/** Ties a range of generated code to the text that it stands for. */
export interface Mark extends Range {
  place: Place;
  /** A `name` is one identifier, and a `dot` is the place before a member's name. */
  kind: 'expression' | 'name' | 'dot';
  /** Whether TypeScript's errors in it are dropped. */
  isQuiet?: boolean;
  /** With `false`, a rename leaves it as it is. */
  rename?: Respelling | false;
}

/** The types in the generated code, once TypeScript has read it. */
export interface Types {
  checker: TS.TypeChecker;
  at(range: Range): TS.Type;
  /** The type of an expression that the author wrote in the same file. */
  of(node: TS.Node): TS.Type;
}

/** A rule that needs those types. It gives the message of an error, if there is one. */
export interface Check {
  place: Place;
  run(types: Types): string | undefined | false;
}

/** The span of a binding or a handler, with the variables that it sees. */
export interface Region {
  place: Place;
  variables: string[];
  /** Where in the generated code they are in scope. */
  offset: number;
}

/** An expression of the given type. */
export function valueOfType(type: string): string {
  return `(0 as any as ${type})`;
}

/** TypeScript that stands for one class's template. It is only ever type-checked. */
export class Code {
  text = '';
  readonly marks: Mark[] = [];
  readonly checks: Check[] = [];
  readonly regions: Region[] = [];
  /** Each tag, with the class that it stands for. */
  readonly tags: { place: Place; Class: TS.ClassLikeDeclaration }[] = [];
  readonly problems: Problem[] = [];
  /** A place where the class's members can be completed. */
  membersOffset?: number;
  #isQuiet = false;
  #names = 0;

  add(text: string): Range {
    const start = this.text.length;
    this.text += text;
    return { start, end: this.text.length };
  }

  mark(mark: Omit<Mark, keyof Range>, write: string | (() => void)): Range {
    const start = this.text.length;
    if (typeof write === 'string') this.add(write);
    else write();
    const range = { start, end: this.text.length };
    this.marks.push({ isQuiet: this.#isQuiet, ...mark, ...range });
    return range;
  }

  /** Writes code that serves the editor, but raises no error. */
  quietly(write: () => void): void {
    const wasQuiet = this.#isQuiet;
    this.#isQuiet = true;
    write();
    this.#isQuiet = wasQuiet;
  }

  uniqueName(): string {
    return `__golymer${this.#names++}`;
  }

  /** Declares a constant, and gives its name. */
  constant(write: string | (() => void)): string {
    const name = this.uniqueName();
    this.add(`const ${name} = `);
    if (typeof write === 'string') this.add(write);
    else write();
    this.add(';\n');
    return name;
  }

  /** Writes an expression only so that a check can ask for its type. */
  probe(expression: string): Range {
    this.add('void ');
    const range = this.add(`(${expression})`);
    this.add(';\n');
    return range;
  }

  /** Writes statements whose assignments narrow nothing after them. A function would undo the narrowing around it. */
  aside(write: () => void): void {
    this.add('if (0 as any) {\n');
    write();
    this.add('throw 0; }\n');
  }

  report(place: Place, message: string): void {
    if (!this.#isQuiet) this.problems.push({ place, message });
  }

  check(place: Place, run: Check['run']): void {
    if (!this.#isQuiet) this.checks.push({ place, run });
  }
}
