import { ts } from '@custom-elements-manifest/analyzer';
import { fieldRules } from './fields.js';
import { attributeOf, documentedAttributes, publicMembers } from './members.js';
import { classChain, declarationOf, evaluate, kebabCase, resolveAlias, staticField } from './syntax.js';
import { describeUpstream, upstreamModule } from './upstream.js';

/** The first of each name wins, so a subclass's entry replaces its base's. */
function merge(...lists) {
  const entries = lists.flatMap((list) => list ?? []).filter(({ name }) => name !== undefined);
  const unique = entries.filter(
    (entry, index) => entries.findIndex(({ name }) => name === entry.name) === index,
  );
  return unique.length ? unique.map((entry) => ({ ...entry, inheritedFrom: undefined })) : undefined;
}

/** One element with everything it inherits, so that no reader has to follow internal classes. */
function describeElement(checker, symbol, tags, analysed) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const chain = classChain(checker, type);
  const moduleOf = (node) => upstreamModule(node.getSourceFile().fileName);
  const upstreamClass = chain.find(moduleOf);
  const upstream = upstreamClass && describeUpstream(moduleOf(upstreamClass), upstreamClass.name.text);
  const isOurs = upstreamClass !== chain[0];
  const tagName = isOurs ? tags.get(chain[0]) : upstream.tagName;
  if (!tagName) return undefined;

  const rules = upstream?.field ?? fieldRules(checker, chain);
  const changeEvents = [];
  const members = publicMembers(checker, type).map((member) => {
    if (member.kind === 'method') return member;
    const { attribute, reflects, event, initial } = rules(member.name);
    if (event && !member.readonly) {
      const type = { text: `CustomEvent<{ value: ${member.type.text} }>` };
      changeEvents.push({ name: event, type, description: `\`${member.name}\` changed.` });
    }
    return { ...member, default: member.default ?? initial, attribute, reflects: reflects || undefined };
  });

  const documented = chain.flatMap((declaration) => analysed(declaration) ?? []);
  const listed = (list) => documented.flatMap((declaration) => declaration[list] ?? []);
  // The analyzer also guesses events from dispatchEvent calls, and takes a variable's name for the event's.
  const events = listed('events')
    .filter(({ description }) => description)
    .map((event) => ({ type: { text: 'Event' }, ...event }));
  return {
    kind: 'class',
    name: symbol.name,
    customElement: true,
    tagName,
    description: isOurs
      ? ts.displayPartsToString(symbol.getDocumentationComment(checker))
      : upstream.description,
    superclass: upstream
      ? { name: 'LitElement', package: 'lit' }
      : { name: 'GolymerElement', package: 'golymer' },
    attributes: merge(
      members.filter(({ attribute }) => attribute).map(attributeOf),
      listed('attributes'),
      documentedAttributes(checker, type, members),
    ),
    members,
    events: merge(events, upstream?.events, changeEvents),
    slots: merge(listed('slots'), upstream?.slots),
    cssParts: merge(listed('cssParts'), upstream?.cssParts),
    cssProperties: merge(listed('cssProperties'), upstream?.cssProperties),
    cssStates: merge(listed('cssStates')),
  };
}

/**
 * The analyzer's plugin for golymer elements. It leaves one module for each entry point, holding the
 * elements which that entry exports.
 * @param entries Maps the file name of each entry point to its path in the published package.
 */
export function golymerPlugin(program, entries) {
  const checker = program.getTypeChecker();
  const tags = new Map();
  const headers = new Map();

  return {
    name: 'golymer',

    collectPhase({ node }) {
      if (!ts.isCallExpression(node) || node.expression.getText() !== 'define' || !node.arguments.length)
        return;
      const [target, tag] = node.arguments;
      const declaration = declarationOf(checker, target);
      if (!declaration || !ts.isClassDeclaration(declaration)) return;
      const stated = tag ?? staticField(declaration, 'is');
      tags.set(declaration, stated ? evaluate(checker, stated) : kebabCase(declaration.name.text));
    },

    // Later the analyzer drops the classes that a module does not export, and joins bases by name alone.
    moduleLinkPhase({ moduleDoc }) {
      headers.set(moduleDoc.path, structuredClone(moduleDoc.declarations));
    },

    packageLinkPhase({ customElementsManifest }) {
      const analysed = (declaration) => {
        // The analyzer files a mixin's class under the name of its function.
        const { name } = ts.findAncestor(declaration, ts.isFunctionDeclaration) ?? declaration;
        return headers.get(declaration.getSourceFile().fileName)?.find((entry) => entry.name === name?.text);
      };
      customElementsManifest.modules = [...entries].flatMap(([fileName, path]) => {
        const module = checker.getSymbolAtLocation(program.getSourceFile(fileName));
        const declarations = (module ? checker.getExportsOfModule(module) : [])
          .map((symbol) => resolveAlias(checker, symbol))
          .filter(({ flags }) => flags & ts.SymbolFlags.Class)
          .flatMap((symbol) => describeElement(checker, symbol, tags, analysed) ?? []);
        const exports = declarations.flatMap(({ name, tagName }) => [
          { kind: 'js', name, declaration: { name, module: path } },
          { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
        ]);
        return declarations.length ? { kind: 'javascript-module', path, declarations, exports } : [];
      });
    },
  };
}
