// What a class's declarations say, where its type does not.
import type TS from 'typescript';
import { ts } from '../../shared/typescript.js';

export interface ElementClass {
  node: TS.ClassLikeDeclaration;
  /** Of an instance. */
  type: TS.Type;
  /** Its own declaration, then those of its bases and mixins. */
  chain: TS.ClassLikeDeclaration[];
  isGolymer: boolean;
}

/** The declarations of a class and all its bases, from the type of an instance. */
export function chainOf(checker: TS.TypeChecker, type: TS.Type): TS.ClassLikeDeclaration[] {
  if (type.isIntersection()) return [...new Set(type.types.flatMap((part) => chainOf(checker, part)))];
  const node = type.getSymbol()?.declarations?.find(ts.isClassLike);
  if (!node) return [];
  const bases = checker.getDeclaredTypeOfSymbol(type.symbol).getBaseTypes() ?? [];
  return [node, ...bases.flatMap((base) => chainOf(checker, base))];
}

export function describeClass(checker: TS.TypeChecker, node: TS.ClassLikeDeclaration): ElementClass {
  // A class with no name has no public way to its symbol.
  const type = checker.getDeclaredTypeOfSymbol((node as unknown as { symbol: TS.Symbol }).symbol);
  const chain = chainOf(checker, type);
  return { node, type, chain, isGolymer: chain.slice(1).some(({ name }) => name?.text === 'GolymerElement') };
}

export function nameOf({ name }: TS.NamedDeclaration): string | undefined {
  return name && 'text' in name ? name.text : undefined;
}

export function hasModifier(node: TS.Declaration, flag: TS.ModifierFlags): boolean {
  return !!(ts.getCombinedModifierFlags(node) & flag);
}

export function ownStatic(node: TS.ClassLikeDeclaration, name: string): TS.ClassElement | undefined {
  return node.members.find(
    (member) => nameOf(member) === name && hasModifier(member, ts.ModifierFlags.Static),
  );
}

/** The nearest declaration of a static member, leaving out the placeholders in GolymerElement and its bases. */
export function inheritedStatic(chain: TS.ClassLikeDeclaration[], name: string): TS.ClassElement | undefined {
  for (const node of ownPart(chain)) {
    const member = ownStatic(node, name);
    if (member) return member;
  }
}

/** The chain without the classes that every element has. */
export function ownPart(chain: TS.ClassLikeDeclaration[]): TS.ClassLikeDeclaration[] {
  return chain.filter(({ name }) => !/^(Golymer|Lit|Reactive)Element$/.test(name?.text ?? ''));
}

/** The expression that a function or getter returns, if it has no other way to end. */
export function returnedBy({ body }: { body?: TS.ConciseBody }): TS.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body;
  const last = body.statements.at(-1);
  const isStraight = body.statements.slice(0, -1).every(ts.isVariableStatement);
  return last && isStraight && ts.isReturnStatement(last) ? last.expression : undefined;
}

export function valueOfMember(member: TS.Declaration): TS.Expression | undefined {
  if (ts.isGetAccessor(member)) return returnedBy(member);
  return ts.isPropertyDeclaration(member) ? member.initializer : undefined;
}

/** Lit's `static properties`, with the type of each one's options. These are fields even if nothing else says so. */
export function litProperties(checker: TS.TypeChecker, { chain }: ElementClass): Map<string, TS.Type> {
  const properties = ownPart(chain)
    .reverse()
    .flatMap((node) => ownStatic(node, 'properties') ?? [])
    .flatMap((member) => checker.getTypeAtLocation(valueOfMember(member) ?? member).getProperties());
  return new Map(properties.map((symbol) => [symbol.name, checker.getTypeOfSymbol(symbol)]));
}

/** The comments ahead of a class. They are read as text, since the command does not parse JSDoc. */
export function commentOf(node: TS.ClassLikeDeclaration): string {
  const holder = ts.findAncestor(node, ts.isStatement) ?? node;
  return holder.getSourceFile().text.slice(holder.pos, holder.getStart());
}

/** The type, as written, of each `@fires {Type} name` or `@fires name {Type}` in a class's comment. */
export function documentedEvents(node: TS.ClassLikeDeclaration): Map<string, string> {
  const events = new Map<string, string>();
  const tags = commentOf(node)
    .replace(/\n\s*\*(?!\/)/g, ' ')
    .split(/@(?:fires|event)\s+/);
  for (const tag of tags.slice(1)) {
    const [, nameBefore, rest] = /^([\w:-]*)\s*([^]*)/.exec(tag)!;
    let length = 0;
    for (let depth = 0; length < rest.length && (depth || (!length && rest[0] === '{')); length++)
      depth += +(rest[length] === '{') - +(rest[length] === '}');
    const name = nameBefore || /^\s*([\w:-]+)/.exec(rest.slice(length))?.[1];
    if (name) events.set(name, length ? rest.slice(1, length - 1) : 'any');
  }
  return events;
}

/** What an identifier or a property access finally refers to, through imports. */
export function declarationOf(checker: TS.TypeChecker, node: TS.Node): TS.Declaration | undefined {
  const symbol = checker.getShorthandAssignmentValueSymbol(node.parent) ?? checker.getSymbolAtLocation(node);
  return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
    ?.valueDeclaration;
}

export function isInJavaScript(node: TS.Node): boolean {
  return !!(node.flags & ts.NodeFlags.JavaScriptFile);
}

/** Whether TypeScript's own library declares it, as it does for the DOM. */
export function isBuiltIn({ declarations = [] }: TS.Symbol): boolean {
  const isLibrary = (node: TS.Node): boolean => /\/lib\.[\w.]+\.d\.ts$/.test(node.getSourceFile().fileName);
  return declarations.some(isLibrary);
}

/** Whether an element's class adds this member to those that every element has. */
export function isOwnMember(symbol: TS.Symbol): boolean {
  const isOfBase = ({ parent }: TS.Node): boolean => ts.isClassLike(parent) && !ownPart([parent]).length;
  return !isBuiltIn(symbol) && !(symbol.declarations?.length && symbol.declarations.every(isOfBase));
}

/** Each node of a method or field in which `this` is the instance. */
export function visitWithThis(member: TS.ClassElement, visit: (node: TS.Node) => void): void {
  if (hasModifier(member, ts.ModifierFlags.Static)) return;
  ts.forEachChild(member, function descend(node): void {
    if (ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node))) return;
    visit(node);
    ts.forEachChild(node, descend);
  });
}

/** Whether a node is `this.name`. */
export function isThisMember(node: TS.Node, name: string): boolean {
  return (
    ts.isPropertyAccessExpression(node) &&
    node.expression.kind === ts.SyntaxKind.ThisKeyword &&
    node.name.text === name
  );
}
