import { ts } from '@custom-elements-manifest/analyzer';
import { classChain, declarationOf, hasModifier } from './syntax.js';

/** What every element inherits would drown what this one adds. */
const commonBases = /\/(typescript\/lib|@lit\/reactive-element|lit-element|core\/element)\//;

const unlisted = /^([_#]|[oO]bserver\p{Lu})|Callback$/u;

function isPublic(symbol, checker) {
  const [declaration] = symbol.declarations ?? [];
  return (
    declaration &&
    !unlisted.test(symbol.name) &&
    !commonBases.test(declaration.getSourceFile().fileName) &&
    !hasModifier(declaration, 'NonPublicAccessibilityModifier') &&
    !symbol.getJsDocTags(checker).some(({ name }) => ['internal', 'ignore', 'private'].includes(name))
  );
}

/** A type as it was written, but with a named union of literals spelt out, since those are the choices. */
function writtenType(checker, node) {
  if (ts.isUnionTypeNode(node)) return node.types.map((part) => writtenType(checker, part)).join(' | ');
  const alias = ts.isTypeReferenceNode(node) && declarationOf(checker, node.typeName)?.type;
  if (alias && ts.isUnionTypeNode(alias) && alias.types.every(ts.isLiteralTypeNode))
    return writtenType(checker, alias);
  return node.getText().replace(/\s+/g, ' ');
}

function typeText(checker, node, type) {
  if (node) return { text: writtenType(checker, node) };
  return { text: checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation) };
}

function describeMethod(checker, declaration) {
  const signature = checker.getSignatureFromDeclaration(declaration);
  return {
    parameters: declaration.parameters.map((parameter) => ({
      name: parameter.name.getText(),
      type: typeText(checker, parameter.type, checker.getTypeAtLocation(parameter)),
      ...((parameter.questionToken || parameter.initializer) && { optional: true }),
    })),
    return: { type: typeText(checker, declaration.type, signature.getReturnType()) },
  };
}

function describeField(checker, symbol, declaration) {
  const isGetterOnly =
    symbol.flags & ts.SymbolFlags.GetAccessor && !(symbol.flags & ts.SymbolFlags.SetAccessor);
  // A generic base's annotation would name its type parameter, where the subclass has a real type.
  const isGeneric = declaration.parent.typeParameters?.some(
    ({ name }) => name.text === declaration.type?.getText(),
  );
  const type = typeText(checker, isGeneric ? undefined : declaration.type, checker.getTypeOfSymbol(symbol));
  return {
    type,
    default: declaration.initializer?.getText().replace(/\s+/g, ' '),
    ...((isGetterOnly || hasModifier(declaration, 'Readonly')) && { readonly: true }),
  };
}

/** The public fields and methods of an element, inherited ones included. */
export function publicMembers(checker, type) {
  const base = classChain(checker, type).find((node) => commonBases.test(node.getSourceFile().fileName));
  // An override with no comment of its own, such as of `getAttribute`, is plumbing.
  const isPlumbing = ({ name, flags, declarations }) =>
    flags & ts.SymbolFlags.Method &&
    !declarations[0].jsDoc?.length &&
    checker.getTypeAtLocation(base).getProperty(name);
  return checker
    .getPropertiesOfType(type)
    .filter((symbol) => isPublic(symbol, checker) && !isPlumbing(symbol))
    .map((symbol) => {
      const [declaration] = symbol.declarations;
      const isMethod = symbol.flags & ts.SymbolFlags.Method;
      return {
        kind: isMethod ? 'method' : 'field',
        name: symbol.name,
        description: ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined,
        ...(isMethod ? describeMethod(checker, declaration) : describeField(checker, symbol, declaration)),
      };
    });
}

/** Attributes that a member's comment names with `@attr`: the member reads them, though nothing observes them. */
export function documentedAttributes(checker, type, members) {
  return members.flatMap(({ name, description, type: memberType }) =>
    type
      .getProperty(name)
      .getJsDocTags(checker)
      .filter((tag) => tag.name === 'attr')
      .map(({ text }) => ({ name: ts.displayPartsToString(text), description, type: memberType })),
  );
}

export function attributeOf({ attribute, name, description, type, default: initial }) {
  return { name: attribute, fieldName: name, description, type, default: initial };
}
