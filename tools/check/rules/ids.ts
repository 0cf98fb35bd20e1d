// What a class says of `$`, against the ids in its template.
import type TS from 'typescript';
import { suggest } from '../../../core/support/errors.js';
import {
  childElements,
  fixedText,
  type TemplateElement,
  type TemplateNode,
} from '../../shared/read-template.js';
import { ts } from '../../shared/typescript.js';
import type { Context } from '../generate/context.js';
import { placeOfNode } from '../problem.js';
import { isThisMember, visitWithThis, type ElementClass } from '../project/classes.js';
import { isLoose, partsOf } from './fit.js';

/** The elements that show at most one copy of a template, whose ids are therefore in `$`. */
const BRANCHING = ['dom-if', 'dom-switch', 'dom-await'];

export function findIds(nodes: TemplateNode[]): Map<string, TemplateElement> {
  const ids = new Map<string, TemplateElement>();
  (function visit(children: TemplateNode[], parentTag = ''): void {
    for (const element of childElements({ children })) {
      const id = fixedText(element, 'id');
      // Two branches may give one id to different elements, and then nothing is known of its type.
      if (id) ids.set(id, (ids.get(id) ?? element).tag === element.tag ? element : { ...element, tag: '' });
      if (element.tag !== 'template' || BRANCHING.includes(parentTag)) visit(element.children, element.tag);
    }
  })(nodes);
  return ids;
}

export function whyNoId(id: string, ids: Map<string, unknown>): string {
  return `The template has no id "${id}" for $.${suggest(id, [...ids.keys()]) || ' An id in a repeated template does not count.'}`;
}

function checkDeclared({ project, code, ids, file }: Context, declared: TS.Symbol, fallback: TS.Node): void {
  const { checker, tags } = project;
  const [declaration] = declared.declarations ?? [];
  const place = placeOfNode(declaration?.getSourceFile() === file ? declaration : fallback);
  const element = ids.get(declared.name);
  if (!element) return code.report(place, whyNoId(declared.name, ids));

  const actual = tags.find(element.tag, file, element.isSvgOrMath)?.type;
  const type = checker.getTypeOfSymbol(declared);
  const isRight = (part: TS.Type): boolean =>
    isLoose(part) ||
    part.getSymbol() === actual!.getSymbol() ||
    checker.isTypeAssignableTo(actual!, part) ||
    (part.isIntersection() && part.types.some(isRight));
  if (actual && !partsOf(checker, type).some(isRight))
    code.report(
      place,
      `The id "${declared.name}" is on <${element.tag}>, which is no '${checker.typeToString(type)}'.`,
    );
}

export function checkIds(context: Context, { node, type }: ElementClass): void {
  const { project, code, ids } = context;
  const { checker } = project;
  const children = checker.getTypeOfSymbol(type.getProperty('$')!);
  const base = node.heritageClauses!.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)!.types[0];
  for (const argument of base.typeArguments ?? []) {
    for (const declared of checker.getTypeFromTypeNode(argument).getProperties())
      // A base may have other type parameters, whose members only happen to be named alike.
      if (children.getProperty(declared.name)?.declarations?.includes(declared.valueDeclaration!))
        checkDeclared(context, declared, argument);
  }

  // Where the ids are declared, TypeScript sees to their uses.
  if (!children.getStringIndexType()) return;
  for (const member of node.members) {
    visitWithThis(member, (access) => {
      const isAccess = ts.isPropertyAccessExpression(access) || ts.isElementAccessExpression(access);
      if (!isAccess || !isThisMember(access.expression, '$')) return;
      const key = ts.isPropertyAccessExpression(access) ? access.name : access.argumentExpression;
      const isFixed = ts.isPropertyAccessExpression(access) || ts.isStringLiteralLike(key);
      const id = (key as TS.Identifier).text;
      if (isFixed && !ids.has(id) && !children.getProperty(id))
        code.report(placeOfNode(key), whyNoId(id, ids));
    });
  }
}
