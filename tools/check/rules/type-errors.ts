// Which of TypeScript's errors in generated code are errors in the template too.
import type TS from 'typescript';
import { suggest } from '../../../core/support/errors.js';
import { ts } from '../../shared/typescript.js';
import { isInJavaScript } from '../project/classes.js';
import { withoutWrappers } from '../project/evaluate.js';
import { takesEvent } from './events.js';
import { fits, isBoolean, isDate, isLoose, isNumber, isPrimitive, partsOf } from './fit.js';

/** Whether the run time copes with what TypeScript objects to at a node. */
type Excuse = (checker: TS.TypeChecker, node: TS.Node) => boolean;

const pathOf = (node: TS.Node): string => node.getText().replace(/[!?()]/g, '');

/** Whether a condition around a path tests that same path. */
function isTestedAbove(access: TS.Node): boolean {
  return !!ts.findAncestor(access, ({ parent, pos }) => {
    let test: TS.Node | undefined;
    if (parent && ts.isIfStatement(parent)) test = parent.expression;
    else if (parent && ts.isConditionalExpression(parent)) test = parent.condition;
    else if (parent && ts.isBinaryExpression(parent)) test = parent.left;
    return !!test && test.pos < pos && pathOf(test).includes(pathOf(access));
  });
}

const excusesMember: Excuse = (checker, name) => {
  const access = name.parent;
  if (!ts.isPropertyAccessExpression(access)) return false;
  const parts = partsOf(checker, checker.getTypeAtLocation(access.expression));
  if (
    parts.every(
      (part) =>
        !checker.getApparentType(part).getProperties().length || part.flags & ts.TypeFlags.NonPrimitive,
    )
  )
    return true;
  // A template has no `in`, so reading a member is how it tells the members of a union apart.
  const isInSome = parts.some((part) => checker.getApparentType(part).getProperty(access.name.text));
  return isInSome && (!!access.questionDotToken || isTestedAbove(access));
};

/** Whether a type says nothing, or is an array of which nothing is said. */
function isVague(checker: TS.TypeChecker, type: TS.Type): boolean {
  const isVaguePart = (part: TS.Type): boolean =>
    isLoose(part) || (checker.isArrayType(part) && isLoose(part.getNumberIndexType()!));
  return !type.isTypeParameter() && partsOf(checker, type).every(isVaguePart);
}

/** Where TypeScript code would have `!` or `as`, which a template lacks, and no test could narrow the type. */
function needsAssertion(value: TS.Expression): boolean {
  const isLookUp = ts.isElementAccessExpression(value) || ts.isCallExpression(value);
  const isForGlobal = ts.isCallExpression(value.parent) && value.parent.getText().startsWith('Math');
  return isLookUp || isForGlobal || value.getText().startsWith('$event');
}

const excusesValue: Excuse = (checker, node) => {
  const { parent } = node;
  const isTarget = ts.isBinaryExpression(parent) && parent.left === node;
  const value = (isTarget ? parent.right : node) as TS.Expression;
  const given = checker.getTypeAtLocation(value);
  const wanted = isTarget ? checker.getTypeAtLocation(node) : checker.getContextualType(value);
  if (!wanted) return false;
  if (value.getText() === '$event')
    return takesEvent(checker, wanted, given.isIntersection() ? given.types[0] : given);
  const isNullOnly = !partsOf(checker, given).length;
  if (isVague(checker, wanted) || (isVague(checker, given) && !isNullOnly)) return true;
  if (!fits(checker, given, wanted)) return false;
  // In JavaScript most types are guesses from first values, and so too narrow or too wide.
  const isNeverNull = given === given.getNonNullableType();
  if (isInJavaScript(node) && (isTarget || isNullOnly || isNeverNull)) return true;
  return (isNeverNull && partsOf(checker, given).every((part) => part.isLiteral())) || needsAssertion(value);
};

const excusesOperand: Excuse = (checker, node) => {
  const parts = partsOf(checker, checker.getTypeAtLocation(node));
  return parts.every((part) => isLoose(part) || isNumber(part) || isBoolean(part) || isDate(part));
};

const excusesOperands: Excuse = (checker, node) => {
  const operation = withoutWrappers(node as TS.Expression);
  if (!ts.isBinaryExpression(operation)) return false;
  if (/^[=!]=$/.test(operation.operatorToken.getText())) {
    const isKeyword = (side: TS.Node): boolean =>
      partsOf(checker, checker.getTypeAtLocation(side)).every((part) => part.isStringLiteral());
    return !(isKeyword(operation.left) && isKeyword(operation.right));
  }
  if (/^[<>]/.test(operation.operatorToken.getText())) {
    // Text that is compared with a number is converted.
    const sides = [operation.left, operation.right].flatMap((side) =>
      partsOf(checker, checker.getTypeAtLocation(side)),
    );
    return sides.every((part) => isPrimitive(part) || isDate(part));
  }
  const isComparison = operation.operatorToken.getText().endsWith('==');
  return !isComparison && excusesOperand(checker, operation.left) && excusesOperand(checker, operation.right);
};

const never: Excuse = () => false;

/** The errors that count, by code. The rest are about null, privacy and style, which a template does not mind. */
const ERRORS: [codes: number[], Excuse][] = [
  // No such member.
  [[2339, 2550, 2551, 2576], excusesMember],
  // A wrong argument, or a wrong value assigned.
  [[2322, 2345, 2559, 2739, 2740, 2741, 2820], excusesValue],
  // Operators.
  [[2356, 2362, 2363], excusesOperand],
  [[2365, 2367], excusesOperands],
  // Calls: not callable, the number of arguments, no overload, a method tested without a call.
  [[2349, 2554, 2555, 2575, 2769, 2774], never],
  // Read-only, out of a tuple's range, an unknown key in a literal.
  [[2540, 2542, 2493, 2353, 2561], never],
];

/** The message for an error of TypeScript's at a node of generated code, if it is one for the template. */
export function templateMessage(
  checker: TS.TypeChecker,
  { code, messageText }: TS.Diagnostic,
  node: TS.Node,
): string | undefined {
  const excuse = ERRORS.find(([codes]) => codes.includes(code))?.[1];
  if (!excuse || excuse(checker, node)) return undefined;
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  if ((code !== 2339 && code !== 2551) || !ts.isPropertyAccessExpression(node.parent)) return message;
  const members = checker
    .getTypeAtLocation(node.parent.expression)
    .getNonNullableType()
    .getApparentProperties();
  const names = members.map(({ name }) => name).filter((name) => !name.startsWith('#'));
  const isPrivate = members.some(({ name }) => name === `#${node.getText()}`);
  const advice = isPrivate ? ' A template cannot reach #private members.' : suggest(node.getText(), names);
  return advice ? message.replace(/ Did you mean .*|$/m, () => advice) : message;
}
