import type TS from 'typescript';
import { ts } from '../../shared/typescript.js';
import { placeOfNode, type Place } from '../problem.js';
import { describeClass, inheritedStatic, valueOfMember, type ElementClass } from './classes.js';
import { findDefinitions, type Definition } from './definitions.js';
import { evaluateMarkup, isGolymerFunction } from './evaluate.js';
import type { Markup } from './markup.js';
import { outlineOf } from './outline.js';
import { Tags } from './tags.js';

/** Something to write checking code for: a class, a template, or a class with its template. */
export interface Host {
  file: TS.SourceFile;
  /** Absent for a call of `stamp`. */
  Class?: ElementClass;
  markup?: Markup;
  /** Whether a template that is not all known may use the class's members. */
  hasUnseenUses?: boolean;
}

/** A template, or a part of one, that is not checked in full. */
export interface Omission {
  place: Place;
  reason: string;
}

export function isOptedOut(file: TS.SourceFile): boolean {
  return /^\s*\/\/+\s*@ts-nocheck/m.test(file.text.slice(0, file.statements[0]?.getStart()));
}

/** The elements of a program, as their authors wrote them. */
export class Project {
  readonly checker: TS.TypeChecker;
  readonly definitions: Definition[];
  readonly tags: Tags;
  readonly hosts: Host[] = [];
  readonly omissions: Omission[] = [];
  templateCount = 0;
  readonly #omitted = new Set<TS.Node>();
  readonly #sources: TS.SourceFile[];

  constructor(readonly program: TS.Program) {
    const checker = (this.checker = program.getTypeChecker());
    const sources = (this.#sources = program.getSourceFiles().filter((file) => !file.isDeclarationFile));
    const classes = sources
      .flatMap((file) => outlineOf(file).classes)
      .map((node) => describeClass(checker, node))
      .filter(({ isGolymer }) => isGolymer);
    this.definitions = findDefinitions(checker, sources, classes);
    this.tags = new Tags(checker, sources, this.definitions);

    const isOwn = (file: TS.SourceFile): boolean => !file.fileName.includes('/node_modules/');
    this.#addClasses(classes.filter(({ node }) => isOwn(node.getSourceFile())));
    this.#addOtherTemplates(sources.filter(isOwn));
  }

  /** Whether any of the program's source matches. */
  has(pattern: RegExp): boolean {
    return this.#sources.some(({ text }) => pattern.test(text));
  }

  #omit(node: TS.Node, reason: string): void {
    this.#omitted.add(node);
    this.omissions.push({ place: placeOfNode(ts.isClassElement(node) ? node.name! : node), reason });
  }

  #read(expression: TS.Expression | undefined, holder: TS.Node): Markup | undefined {
    this.templateCount++;
    const markup = expression && evaluateMarkup(this.checker, expression);
    if (isOptedOut(holder.getSourceFile())) return void this.#omit(holder, 'its file has @ts-nocheck');
    if (!markup) this.#omit(holder, 'its text is not known until it runs');
    for (const gap of markup?.gaps ?? []) this.#omit(gap, 'this part is not known until it runs');
    return markup;
  }

  /** A base's template may use what only its subclasses have, so it is checked against those that are defined. */
  #usersToCheck(users: ElementClass[]): ElementClass[] {
    const extendsOther = (Class: ElementClass, other: ElementClass): boolean =>
      Class.chain.indexOf(other.node) > 0;
    const defined = users.filter(({ node }) => this.definitions.some(({ Class }) => Class?.node === node));
    if (defined.length) return defined.filter((Class) => !defined.some((base) => extendsOther(Class, base)));
    return users.filter((base) => !users.some((Class) => extendsOther(Class, base)));
  }

  #addClasses(classes: ElementClass[]): void {
    const hosts = new Map<ElementClass, Host>(
      classes.map((Class) => [Class, { Class, file: Class.node.getSourceFile() }]),
    );
    const templateOf = new Map(classes.map((Class) => [Class, inheritedStatic(Class.chain, 'template')]));
    for (const member of new Set(templateOf.values())) {
      if (!member || member.getSourceFile().isDeclarationFile) continue;
      const value = valueOfMember(member);
      const isAbsent = value ? /^(null|undefined)$/.test(value.getText()) : !ts.isGetAccessor(member);
      if (isAbsent) continue;
      const markup = this.#read(value, member);
      const users = classes.filter((Class) => templateOf.get(Class) === member);
      for (const Class of users) hosts.get(Class)!.hasUnseenUses = !markup || markup.gaps.length > 0;
      for (const Class of this.#usersToCheck(users)) hosts.get(Class)!.markup = markup;
    }
    this.hosts.push(...[...hosts.values()].filter(({ file }) => !isOptedOut(file)));
  }

  #addOtherTemplates(files: TS.SourceFile[]): void {
    for (const call of files.flatMap((file) => outlineOf(file).calls.stamp)) {
      if (!isGolymerFunction(this.checker, call.expression, 'stamp')) continue;
      const markup = evaluateMarkup(this.checker, call.arguments[0]);
      const isOfAClass = this.hosts.some((host) => markup && host.markup?.text === markup.text);
      if (isOfAClass || !this.#read(call.arguments[0], call)) continue;
      this.hosts.push({ file: call.getSourceFile(), markup });
      this.#omit(call, 'the model of stamp() may gain any name');
    }

    const reached = new Set<TS.Node>(this.hosts.flatMap(({ markup }) => markup?.literals ?? []));
    for (const literal of files.flatMap((file) => outlineOf(file).literals)) {
      const { tag, template } = literal;
      if (reached.has(ts.isTemplateExpression(template) ? template.head : template)) continue;
      const isCounted = ts.findAncestor(literal, (node) => this.#omitted.has(node));
      if (isCounted || !isGolymerFunction(this.checker, tag, 'html')) continue;
      this.templateCount++;
      this.#omit(literal, 'no element is known to use it');
    }
  }
}
