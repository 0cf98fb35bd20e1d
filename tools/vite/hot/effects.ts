// What running an expression a second time could do.
import { isFunction, nodesIn, type Node } from '../syntax-tree.js';
import type { ModuleEditor } from './editor.js';

const HARMLESS_CALLS =
  /^(css|html|unsafeCSS|computed|markRaw|Symbol(\.for)?|String(\.\w+)?|Number|RegExp|Date|URL|(Weak)?(Map|Set)|(Intl|Math|JSON|Array)\.\w+|Object\.(freeze|keys|values|entries|fromEntries))$|\.(map|filter|flatMap|flat|join|split|slice|concat|trim|toSorted)$/;

/** The nodes that run when the expression does, as opposed to the bodies of its functions. */
const nodesRunBy = (node: Node): Node[] => nodesIn(node, (inner) => !isFunction(inner));

export function mayHaveEffects(editor: ModuleEditor, expression: Node): boolean {
  return nodesRunBy(expression).some((node) => {
    if (node.type === 'CallExpression' || node.type === 'NewExpression')
      return !HARMLESS_CALLS.test(editor.sourceOf(node.callee));
    return /^(Await|Assignment|Update|Import)Expression$/.test(node.type);
  });
}

export function awaits(expression: Node): boolean {
  return nodesRunBy(expression).some(({ type }) => type === 'AwaitExpression');
}

/** Whether a field's initialiser gives its element away, as `new Controller(this)` does. */
export function handsOverThis(expression: Node): boolean {
  const nodes = nodesRunBy(expression);
  const onlyRead = new Set(nodes.map((node) => node.type === 'MemberExpression' && node.object));
  return nodes.some(
    (node) =>
      (node.type === 'ThisExpression' && !onlyRead.has(node)) ||
      (node.type === 'Identifier' && node.name === 'attachInternals'),
  );
}
