import { visitorKeys, type Node } from 'oxc-parser';

/** Visits `root` and all below it in source order, parents first. `false` skips a node's children. */
export function walk(
  root: Node,
  visit: (node: Node, parent: Node | undefined) => boolean | void,
): void {
  // A list, not recursion: a long chain of `+` is as deep as it is long.
  const waiting: [Node, Node | undefined][] = [[root, undefined]];
  for (let next; (next = waiting.pop());) {
    const [node, parent] = next;
    if (visit(node, parent) === false) continue;
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    const children = (visitorKeys[node.type] ?? []).flatMap((key) => fields[key]);
    for (const child of children.reverse()) if (child) waiting.push([child, node]);
  }
}

/** Whether a node only puts parentheses or a type around its `expression`. */
export function isWrapper(node: Node): node is Node & { expression: Node } {
  return (
    node.type === 'ParenthesizedExpression' ||
    node.type === 'TSAsExpression' ||
    node.type === 'TSSatisfiesExpression' ||
    node.type === 'TSNonNullExpression' ||
    node.type === 'TSTypeAssertion' ||
    node.type === 'TSInstantiationExpression' ||
    node.type === 'ChainExpression'
  );
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

export type FunctionNode = Extract<Node, { generator: boolean }>;

export function isFunction(node: Node): node is FunctionNode {
  return 'generator' in node;
}

/** The name in `a.name`, `a['name']` or `{ name: a }`, unless it is computed at run time. */
export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Literal') return typeof key.value === 'string' ? key.value : undefined;
  return !computed && key.type === 'Identifier' ? key.name : undefined;
}
