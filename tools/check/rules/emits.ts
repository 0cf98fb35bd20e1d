import type TS from 'typescript';
import { ts } from '../../shared/typescript.js';
import { valueOfType, type Code } from '../generate/code.js';
import type { References } from '../generate/references.js';
import { placeOfNode } from '../problem.js';
import {
  documentedEvents,
  isBuiltIn,
  isThisMember,
  visitWithThis,
  type ElementClass,
} from '../project/classes.js';
import type { Project } from '../project/project.js';
import { globalMembers } from '../project/tags.js';
import { fits } from './fit.js';

/** What `this.emit` is given has to be the detail that the event is declared with. */
export function checkEmits(
  { checker }: Project,
  references: References,
  code: Code,
  Class: ElementClass,
): void {
  function declaredType(name: string): string | undefined {
    const documenter = Class.chain.find((node) => documentedEvents(node).has(name));
    if (documenter) return references.event(documenter, name);
    const symbol = globalMembers(checker, 'HTMLElementEventMap').find((member) => member.name === name);
    return symbol && !isBuiltIn(symbol) ? `HTMLElementEventMap[${JSON.stringify(name)}]` : undefined;
  }

  function visit(node: TS.Node): void {
    if (!ts.isCallExpression(node) || !isThisMember(node.expression, 'emit') || node.arguments.length < 2)
      return;
    const [name, detail] = node.arguments;
    const type = ts.isStringLiteralLike(name) && declaredType(name.text);
    if (!type) return;
    const range = code.probe(`${valueOfType(type)}.detail`);
    code.check(placeOfNode(detail), (types) => {
      if (fits(types.checker, types.of(detail), types.at(range))) return undefined;
      const [given, wanted] = [types.of(detail), types.at(range)].map((one) =>
        types.checker.typeToString(one),
      );
      return `Type '${given}' does not fit the detail of ${name.getText()}, which is declared as '${wanted}'.`;
    });
  }

  for (const member of Class.node.members) visitWithThis(member, visit);
}
