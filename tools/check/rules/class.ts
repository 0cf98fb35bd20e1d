// Mistakes in an element's class that `define` throws for.
import type TS from 'typescript';
import { ts } from '../../shared/typescript.js';
import type { Code } from '../generate/code.js';
import { placeOfNode } from '../problem.js';
import { hasModifier, isInJavaScript, nameOf } from '../project/classes.js';
import type { ElementClass } from '../project/classes.js';
import { isGolymerFunction } from '../project/evaluate.js';
import { outlineOf } from '../project/outline.js';
import type { Project } from '../project/project.js';
import { checkClassHabits, type Report } from './class-habits.js';
import { isPrimitive } from './fit.js';

function checkFields(checker: TS.TypeChecker, { node, chain }: ElementClass, report: Report): void {
  const inherited = chain.find(({ name }) => name?.text === 'ReactiveElement')?.members ?? [];
  const taken = inherited.filter(
    (member) => ts.isFunctionLike(member) && !hasModifier(member, ts.ModifierFlags.Static),
  );
  for (const field of node.members.filter(ts.isPropertyDeclaration)) {
    const name = nameOf(field);
    if (hasModifier(field, ts.ModifierFlags.Static | ts.ModifierFlags.Ambient)) continue;
    if (!name || (name !== 'renderRoot' && !taken.some((member) => nameOf(member) === name))) continue;
    if (!checker.getTypeAtLocation(field).getCallSignatures().length)
      report(field.name, `The field "${name}" hides a member of ReactiveElement. Rename it.`);
  }
}

/** In TypeScript that is an ordinary error. */
function checkInterpolations(checker: TS.TypeChecker, { node }: ElementClass, report: Report): void {
  for (const { tag, template, pos } of isInJavaScript(node) ? outlineOf(node.getSourceFile()).literals : []) {
    if (pos < node.pos || pos > node.end || !ts.isTemplateExpression(template)) continue;
    for (const { expression } of isGolymerFunction(checker, tag, 'html') ? template.templateSpans : []) {
      if (isPrimitive(checker.getTypeAtLocation(expression)))
        report(expression, 'html`` interpolates only other html literals. Use a [[binding]] for data.');
    }
  }
}

export function checkClass(project: Project, code: Code, Class: ElementClass): void {
  const report: Report = (node, message) => code.report(placeOfNode(node), message);
  checkFields(project.checker, Class, report);
  checkInterpolations(project.checker, Class, report);
  checkClassHabits(project, Class, report);
}
