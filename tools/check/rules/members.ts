// Where TypeScript and the run time disagree on whether a member exists.
import type TS from 'typescript';
import { suggest } from '../../../core/support/errors.js';
import { ts } from '../../shared/typescript.js';
import {
  hasModifier,
  isThisMember,
  litProperties,
  visitWithThis,
  type ElementClass,
} from '../project/classes.js';
import type { Project } from '../project/project.js';

function definesClassFields({ useDefineForClassFields, target }: TS.CompilerOptions): boolean {
  const isModern = target === undefined ? parseInt(ts.version) >= 6 : target >= ts.ScriptTarget.ES2022;
  return useDefineForClassFields ?? isModern;
}

/** `define` finds a field only if making an instance creates it. */
export function whyNoField(
  { program, checker }: Project,
  Class: ElementClass,
  { name }: TS.Symbol,
): string | undefined {
  const declarations = Class.chain.flatMap(
    (node) => checker.getTypeAtLocation(node).getProperty(name)?.declarations ?? [],
  );
  const createsNothing = (node: TS.Declaration): boolean => {
    if (ts.isBinaryExpression(node) || ts.isPropertyAccessExpression(node)) return true;
    if (!ts.isPropertyDeclaration(node) || node.initializer || ts.getDecorators(node)) return false;
    if (hasModifier(node, ts.ModifierFlags.Abstract | ts.ModifierFlags.Accessor)) return false;
    const isScript = !!(node.flags & ts.NodeFlags.JavaScriptFile);
    return (
      hasModifier(node, ts.ModifierFlags.Ambient) ||
      !(isScript || definesClassFields(program.getCompilerOptions()))
    );
  };
  const isAbsent = (node: TS.Declaration): boolean =>
    !node.getSourceFile().isDeclarationFile && createsNothing(node);
  if (name === '$' || !declarations.length || !declarations.every(isAbsent)) return undefined;
  if (litProperties(checker, Class).has(name) || mayBeSetWhenMade(Class, name)) return undefined;
  return `Nothing creates the field "${name}" when the element is made, so define() will not find it. Give it an initial value.`;
}

/** Whether a constructor assigns the field, or hands `this` to code that might. */
function mayBeSetWhenMade({ chain }: ElementClass, name: string): boolean {
  let mayBeSet = false;
  const own = chain.filter((node) => node.name?.text !== 'GolymerElement');
  for (const constructor of own.flatMap(({ members }) => members.filter(ts.isConstructorDeclaration))) {
    visitWithThis(constructor, (node) => {
      mayBeSet ||= isThisMember(node, name) || (ts.isCallExpression(node) && /\bthis\b/.test(node.getText()));
    });
  }
  return mayBeSet;
}

/** Without `noImplicitAny`, TypeScript lets an object literal in JavaScript have any key. */
export function whyNoKeyInScript(checker: TS.TypeChecker, object: TS.Type, key: string): string | undefined {
  const type = object.getNonNullableType();
  const isOpen =
    type.flags & ts.TypeFlags.Object && (type as TS.ObjectType).objectFlags & ts.ObjectFlags.JSLiteral;
  const keys = isOpen ? type.getProperties().map(({ name }) => name) : [];
  if (!keys.length || checker.getPropertyOfType(type, key) || type.getStringIndexType()) return undefined;
  return `Property '${key}' does not exist on type '${checker.typeToString(type)}'.${suggest(key, keys)}`;
}
