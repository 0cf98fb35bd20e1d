// Works out the text of a template without running anything: through constants, imports and simple functions.
import type TS from 'typescript';
import { ts } from '../../shared/typescript.js';
import { declarationOf, nameOf, returnedBy, valueOfMember } from './classes.js';
import { Markup } from './markup.js';

/** The arguments of the calls under way, each with those of its own caller. One that is left out has no value. */
type Arguments = Map<TS.Declaration, [value: TS.Expression | undefined, outer: Arguments]>;

const MAX_DEPTH = 40;

/** Whether a name refers to golymer's function `html`, `define` or the like, and not to Lit's or Polymer's. */
export function isGolymerFunction(checker: TS.TypeChecker, callee: TS.Node, name: string): boolean {
  const declaration = declarationOf(checker, callee);
  return (
    !!declaration &&
    ts.isFunctionDeclaration(declaration) &&
    nameOf(declaration) === name &&
    /\/core\/(element|plan|bindings|reactive)\/[\w-]+(\.d)?\.ts$/.test(declaration.getSourceFile().fileName)
  );
}

/** The expression that a constant, a static member or a property of a literal was given. */
function valueOf(declaration: TS.Declaration): TS.Expression | undefined {
  if (ts.isExportAssignment(declaration)) return declaration.expression;
  if (ts.isPropertyAssignment(declaration)) return declaration.initializer;
  if (ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  if (!ts.isVariableDeclaration(declaration)) return valueOfMember(declaration);
  return ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ? declaration.initializer : undefined;
}

function functionOf(declaration: TS.Declaration): TS.FunctionLikeDeclaration | undefined {
  if (ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration)) return declaration;
  const value = valueOf(declaration);
  return value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? value : undefined;
}

export function withoutWrappers(node: TS.Expression): TS.Expression {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return isWrapper ? withoutWrappers(node.expression) : node;
}

/** Gives nothing if a part that is unknown stands inside a tag or a binding, or if nothing is known. */
export function evaluateMarkup(checker: TS.TypeChecker, expression: TS.Expression): Markup | undefined {
  const markup = new Markup();
  let isReadable = true;

  function leaveOut(node: TS.Node): void {
    markup.gaps.push(node);
    if (/<[^>]*$|\[\[(?![^]*]])|{{(?![^]*}})/.test(markup.text)) isReadable = false;
  }

  function isLeftOut(node: TS.Expression | undefined, args: Arguments): boolean {
    if (!node || node.getText() === 'undefined') return true;
    const argument = ts.isIdentifier(node) && args.get(declarationOf(checker, node)!);
    return !!argument && !argument[0];
  }

  /** Gives a parameter its argument, and each name of `{ a, b }` its property of an object literal. */
  function bind(
    parameter: TS.ParameterDeclaration | TS.BindingElement,
    given: TS.Expression | undefined,
    outer: Arguments,
    inner: Arguments,
  ): void {
    const [value, scope] = isLeftOut(given, outer) ? [parameter.initializer, inner] : [given, outer];
    inner.set(parameter, [value, scope]);
    if (!ts.isObjectBindingPattern(parameter.name) || !value || !ts.isObjectLiteralExpression(value)) return;
    if (value.properties.some(ts.isSpreadAssignment)) return;
    for (const element of parameter.name.elements) {
      const property = value.properties.find(
        (one) => nameOf(one) === (element.propertyName ?? element.name).getText(),
      );
      bind(element, property && (valueOf(property) ?? (property.name as TS.Expression)), scope, inner);
    }
  }

  function addCall(call: TS.CallExpression, outer: Arguments, depth: number): void {
    const declaration = declarationOf(checker, call.expression);
    const callee = declaration && functionOf(declaration);
    const result = callee && returnedBy(callee);
    if (!result) return leaveOut(call);
    const inner: Arguments = new Map(outer);
    callee.parameters.forEach((parameter, index) => {
      const given = call.arguments[index];
      bind(parameter, given, outer, inner);
    });
    add(result, inner, depth);
  }

  function add(written: TS.Expression, args: Arguments, depth: number): void {
    const node = withoutWrappers(written);
    if (++depth > MAX_DEPTH || markup.gaps.length > MAX_DEPTH) return leaveOut(node);
    if (ts.isStringLiteralLike(node)) return markup.append(node);
    if (ts.isCallExpression(node)) return addCall(node, args, depth);
    if (ts.isTaggedTemplateExpression(node) && isGolymerFunction(checker, node.tag, 'html'))
      return add(node.template, args, depth);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken) {
      const isArgument = ts.isIdentifier(node.left) && args.has(declarationOf(checker, node.left)!);
      return isArgument
        ? add(isLeftOut(node.left, args) ? node.right : node.left, args, depth)
        : leaveOut(node);
    }
    if (ts.isTemplateExpression(node)) {
      markup.append(node.head);
      for (const span of node.templateSpans) {
        add(span.expression, args, depth);
        markup.append(span.literal);
      }
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
      add(node.left, args, depth - 1);
      add(node.right, args, depth - 1);
    } else {
      const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
      const declaration = isName ? declarationOf(checker, node) : undefined;
      const [value, outer] = (declaration && args.get(declaration)) ?? [
        declaration && valueOf(declaration),
        args,
      ];
      if (value) add(value, outer, depth);
      else leaveOut(node);
    }
  }

  add(expression, new Map(), 0);
  return isReadable && markup.literals.length ? markup : undefined;
}

/** The value of an expression that is a string, if all of it is known. */
export function evaluateText(checker: TS.TypeChecker, expression: TS.Expression): string | undefined {
  const markup = evaluateMarkup(checker, expression);
  if (markup && !markup.gaps.length) return markup.text;
  const type = checker.getTypeAtLocation(expression);
  return type.isStringLiteral() ? type.value : undefined;
}
