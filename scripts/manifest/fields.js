// What the core makes of a plain field at run time, worked out from the source.
import { ts } from '@custom-elements-manifest/analyzer';
import { evaluate, fullText, hasModifier, kebabCase, staticField, unwrap } from './syntax.js';

/** `primitive` and `json` defaults give an attribute; `other` is a function or a class instance. */
function kindOfDefault(checker, initializer) {
  if (!initializer) return 'primitive';
  const node = unwrap(initializer);
  const type = checker.getTypeAtLocation(node);
  if (checker.isArrayLikeType(type) && type.flags & ts.TypeFlags.Object) return 'json';
  const objects = (type.isUnionOrIntersection() ? type.types : [type]).filter(
    ({ flags }) => flags & ts.TypeFlags.Object,
  );
  if (!objects.length) return 'primitive';
  // The platform's classes are declared as an interface and a variable of one name.
  const constructed = ts.SymbolFlags.Class | ts.SymbolFlags.Variable;
  const isOther = (part) => part.getCallSignatures().length || part.symbol?.flags & constructed;
  return ts.isNewExpression(node) || objects.some(isOther) ? 'other' : 'json';
}

function kindOfOption(type) {
  const name = type.getText();
  if (/^(String|Number|Boolean|BigInt)$/.test(name)) return 'primitive';
  return /^(Array|Object)$/.test(name) ? 'json' : 'other';
}

function isIdField(name, initializer, template) {
  if (initializer && !/^(null|undefined)$/.test(unwrap(initializer).getText())) return false;
  const ids = [...template.matchAll(/\sid=["']?([\w-]+)/g)].map(([, id]) => id);
  const isBound = new RegExp(`(\\[\\[|\\{\\{)[\\s!]*${name}\\b`).test(template);
  return !isBound && (ids.includes(name) || ids.includes(kebabCase(name)));
}

/**
 * For the classes of `chain`, gives a function from a public field's name to its `attribute`,
 * whether it `reflects`, and its change `event`.
 */
export function fieldRules(checker, chain) {
  const statics = (name) => chain.flatMap((declaration) => staticField(declaration, name) ?? []);
  const declared = Object.assign(
    {},
    ...statics('properties')
      .map((node) => evaluate(checker, node))
      .reverse(),
  );
  const [templateNode] = statics('template');
  const template = templateNode ? fullText(checker, templateNode) : '';

  return (name) => {
    const options = Object.hasOwn(declared, name) ? declared[name] : undefined;
    // A `declare` field only narrows a type: the value comes from a base, if from anywhere.
    const field = chain
      .flatMap(({ members }) => [...members])
      .filter((member) => ts.isPropertyDeclaration(member) && member.name.text === name)
      .find((member) =>
        ['Static', 'Ambient', 'Abstract'].every((modifier) => !hasModifier(member, modifier)),
      );
    if ((!field && !options) || options?.state || isIdField(name, field?.initializer, template)) return {};

    const kind = options?.type ? kindOfOption(options.type) : kindOfDefault(checker, field?.initializer);
    let attribute;
    if (typeof options?.attribute === 'string') attribute = options.attribute.toLowerCase();
    else if (options?.attribute !== false && (kind !== 'other' || options?.converter))
      attribute = kebabCase(name);
    return {
      attribute,
      reflects: Boolean(
        attribute && (options?.reflect ?? (kind !== 'json' || options?.converter?.toAttribute)),
      ),
      // A function or a helper object, such as a controller, is not expected to change.
      event: kind === 'other' && !attribute ? undefined : `${attribute ?? kebabCase(name)}-changed`,
    };
  };
}
