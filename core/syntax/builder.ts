/**
 * What the parser calls for each piece of an expression. The run time's builder makes closures, and that of the
 * tools makes a tree, so there is one grammar and neither pays for the other.
 */
export interface Builder<Node> {
  literal(value: unknown): Node;
  name(name: string): Node;
  /** `this`. */
  host(): Node;
  /** `$event`. */
  event(): Node;
  /** The key is text in `a.b`, and an expression in `a[b]`. */
  member(object: Node, key: string | Node): Node;
  call(callee: Node, args: Node[]): Node;
  unary(operator: string, operand: Node): Node;
  binary(operator: string, left: Node, right: Node): Node;
  conditional(condition: Node, whenTrue: Node, whenFalse: Node): Node;
  array(items: Node[]): Node;
  object(entries: [key: Node, value: Node][]): Node;
  /** `=`, `+=`, `??=` and the like. */
  assign(operator: string, target: Node, value: Node): Node;
  /** `++` and `--`. */
  update(operator: string, target: Node, isPrefix: boolean): Node;
  /** A whole handler. A statement that is only a path is called with the event. */
  sequence(statements: Node[]): Node;
  /** Whether a node is a name or a member. */
  isPath(node: Node): boolean;
  /** Says where a node that has just been made stands. There may be white space at `start`. */
  locate?(node: Node, start: number, end: number): void;
}
