import { ts } from '@custom-elements-manifest/analyzer';

/** The core's rule. test/elements/manifest.test.js holds the result to the running elements. */
export function kebabCase(name) {
  return name.replace(/([a-z\d]|[A-Z](?=[A-Z][a-z]))(?=[A-Z])/g, '$1-').toLowerCase();
}

export function hasModifier(node, name) {
  return Boolean(ts.getCombinedModifierFlags(node) & ts.ModifierFlags[name]);
}

/** The expression inside parentheses and type assertions. */
export function unwrap(node) {
  const isWrapper =
    ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isParenthesizedExpression(node);
  return isWrapper ? unwrap(node.expression) : node;
}

export function resolveAlias(checker, symbol) {
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What a name stands for, even in another module. */
export function declarationOf(checker, node) {
  const symbol = resolveAlias(checker, checker.getSymbolAtLocation(node));
  return symbol?.valueDeclaration ?? symbol?.declarations?.[0];
}

/** The value of a literal, following constants and spreads. Anything else comes back as its node. */
export function evaluate(checker, expression) {
  const node = unwrap(expression);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  if (ts.isObjectLiteralExpression(node)) {
    const parts = node.properties.map((part) => {
      if (ts.isSpreadAssignment(part)) return evaluate(checker, part.expression);
      return { [part.name.text]: part.initializer ? evaluate(checker, part.initializer) : part };
    });
    return Object.assign({}, ...parts.filter((part) => Object.getPrototypeOf(part) === Object.prototype));
  }
  const initializer = declarationOf(checker, node)?.initializer;
  return initializer ? evaluate(checker, initializer) : node;
}

/** The source text of an expression and of the constants it names, such as the pieces of a template. */
export function fullText(checker, node, seen = new Set()) {
  let text = node.getText();
  const visit = (child) => {
    const initializer = ts.isIdentifier(child) && declarationOf(checker, child)?.initializer;
    if (initializer && !seen.has(initializer)) text += fullText(checker, initializer, seen.add(initializer));
    ts.forEachChild(child, visit);
  };
  visit(node);
  return text;
}

/** The declarations of a class and of its bases and mixins, the class first. */
export function classChain(checker, type) {
  if (type.isIntersection()) return type.types.flatMap((part) => classChain(checker, part));
  const declaration = type.symbol?.declarations?.find(ts.isClassLike);
  if (!declaration) return [];
  const bases = checker.getBaseTypes(type.target ?? type);
  return [declaration, ...bases.flatMap((base) => classChain(checker, base))];
}

/** The initial value of a class's own static field. */
export function staticField(declaration, name) {
  return declaration.members.find((member) => member.name?.text === name && hasModifier(member, 'Static'))
    ?.initializer;
}
