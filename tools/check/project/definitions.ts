// Which tags a program's own files register, and for which classes.
import type TS from 'typescript';
import { kebabCase } from '../../../core/support/names.js';
import { ts } from '../../shared/typescript.js';
import { chainOf, describeClass, nameOf, ownStatic, valueOfMember, type ElementClass } from './classes.js';
import { evaluateText, isGolymerFunction } from './evaluate.js';
import { outlineOf } from './outline.js';

export interface Definition {
  /** Absent if it is worked out at run time. */
  tag?: string;
  /** What states the tag, or else the class's argument. */
  tagNode: TS.Node;
  Class?: ElementClass;
  /** The call of golymer's `define`, if that is what registers it. */
  call?: TS.CallExpression;
}

/** The class of a constructor. A type parameter or a mere signature could be any. */
function classOf(checker: TS.TypeChecker, argument: TS.Expression): ElementClass | undefined {
  const type = checker.getTypeAtLocation(argument);
  const isOneClass = !(type.flags & (ts.TypeFlags.Union | ts.TypeFlags.TypeParameter));
  const instance = isOneClass ? type.getConstructSignatures()[0]?.getReturnType() : undefined;
  const [node] = instance ? chainOf(checker, instance) : [];
  if (!node || node.name?.text === 'GolymerElement') return undefined;
  const Class = describeClass(checker, node);
  // What a mixin returns is its class joined with the base that it was given.
  return instance!.isIntersection() ? { ...Class, type: instance, chain: chainOf(checker, instance) } : Class;
}

/** The tag that `define` gives a class when it is given none. */
function ownTag(checker: TS.TypeChecker, { node }: ElementClass): [tag: string | undefined, TS.Node?] {
  const is = ownStatic(node, 'is');
  const value = is && valueOfMember(is);
  if (is) return [value && evaluateText(checker, value), value];
  const name = nameOf(node) ?? (ts.isVariableDeclaration(node.parent) ? nameOf(node.parent) : undefined);
  return [name && kebabCase(name)];
}

export function findDefinitions(
  checker: TS.TypeChecker,
  files: TS.SourceFile[],
  classes: ElementClass[],
): Definition[] {
  const outlines = files.map(outlineOf);
  const definitions: Definition[] = [];
  let isIndirect = outlines.some(({ passesDefine }) => passesDefine);

  for (const call of outlines.flatMap(({ calls }) => calls.define)) {
    const [first, second] = call.arguments;
    if (isGolymerFunction(checker, call.expression, 'define')) {
      const Class = classOf(checker, first);
      const isNamed = second && second.getText() !== 'undefined';
      const [tag, node] = isNamed
        ? [evaluateText(checker, second), second]
        : Class
          ? ownTag(checker, Class)
          : [];
      definitions.push({ tag, tagNode: node ?? first, Class, call });
      isIndirect ||= !Class;
    } else if (second && /(customElements|[rR]egistry)\??\.define$/.test(call.expression.getText())) {
      definitions.push({
        tag: evaluateText(checker, first),
        tagNode: first,
        Class: classOf(checker, second),
      });
    }
  }
  for (const {
    arguments: [name],
    parent,
  } of outlines.flatMap(({ calls }) => calls.customElement)) {
    if (!ts.isDecorator(parent) || !ts.isClassLike(parent.parent)) continue;
    const Class = describeClass(checker, parent.parent);
    definitions.push({ tag: evaluateText(checker, name), tagNode: name, Class });
  }
  // Where `define` is called in a loop or a helper, any class may reach it.
  for (const Class of isIndirect ? classes : []) {
    const isKnown = definitions.some((definition) => definition.Class?.node === Class.node);
    const [tag, tagNode = Class.node] = ownTag(checker, Class);
    if (!isKnown && (tagNode !== Class.node || !classes.some(({ chain }) => chain.indexOf(Class.node) > 0)))
      definitions.push({ tag, tagNode, Class });
  }
  return definitions;
}
