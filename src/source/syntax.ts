import { parseSync, visitorKeys, type Node, type ParseResult } from 'oxc-parser';

/** Parses by the file's extension. Any JavaScript file may hold JSX. */
export function parseSource(path: string, code: string): ParseResult {
  const sourceType = path.endsWith('.cjs') ? ({ sourceType: 'commonjs' } as const) : {};
  return parseSync(path, code, /\.[cm]?js$/.test(path) ? { lang: 'jsx', ...sourceType } : {});
}

/** Visits `root` and all below it in source order, parents first. `false` skips a node's children. */
export function walk(
  root: Node,
  visit: (node: Node, parent: Node | undefined) => boolean | void,
): void {
  // A list, not recursion: a long chain of `+` is as deep as it is long.
  const waiting: Node[] = [root];
  const parents: (Node | undefined)[] = [undefined];
  for (let node; (node = waiting.pop());) {
    if (visit(node, parents.pop()) === false) continue;
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    const keys = visitorKeys[node.type] ?? [];
    for (let i = keys.length - 1; i >= 0; i--) {
      const field = fields[keys[i]!];
      if (Array.isArray(field)) {
        for (let j = field.length - 1; j >= 0; j--) if (field[j]) waiting.push(field[j]!);
      } else if (field) waiting.push(field);
    }
    while (parents.length < waiting.length) parents.push(node);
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

/** The identifiers that a pattern declares. */
export function namesIn(pattern: Node | null): (Node & { name: string })[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'Property':
      return namesIn(pattern.value);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'TSParameterProperty':
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}
