import type TS from 'typescript';
import type { Span } from '../../shared/markup.js';
import type { TemplateElement } from '../../shared/read-template.js';
import type { Place } from '../problem.js';
import type { ElementClass } from '../project/classes.js';
import type { Markup } from '../project/markup.js';
import type { Omission, Project } from '../project/project.js';
import type { Tag } from '../project/tags.js';
import type { Code, Range } from './code.js';
import type { References } from './references.js';

export interface Variable {
  /** Its name in the generated code. */
  identifier: string;
  /** Says why it cannot be assigned, if it cannot. */
  whyReadOnly?(typeAt: (range: Range) => TS.Type, checker: TS.TypeChecker): string | undefined;
}

/** All that the code for one part of a template is written with. */
export interface Context {
  readonly project: Project;
  readonly references: References;
  readonly omissions: Omission[];
  readonly code: Code;
  readonly file: TS.SourceFile;
  readonly Class?: ElementClass;
  readonly markup: Markup;
  /** The elements of `$`. */
  readonly ids: Map<string, TemplateElement>;
  readonly variables: ReadonlyMap<string, Variable>;
  /** Whether there may be variables that nobody has declared, so that any name may be anything. */
  readonly hasUnknownNames: boolean;
  readonly isNested: boolean;
  place(span: Span): Place;
  report(span: Span, message: string): void;
}

/** An element of the template, as its attributes and children see it. */
export interface Target {
  element: TemplateElement;
  parent?: Target;
  tag?: Tag;
  /** Its type, as code. */
  type: string;
  /** The constant that holds each whole bound value, by the name of its property. */
  bound: Map<string, string>;
}
