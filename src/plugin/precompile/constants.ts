import type { Node } from 'oxc-parser';
import { keyName, unwrap } from '../../source/syntax.js';

/** The value of an expression that is made of literals alone. */
export function constantOf(expression: Node | null): { value: unknown } | undefined {
  const node = expression && unwrap(expression);
  switch (node?.type) {
    case 'Literal':
      return 'regex' in node || 'bigint' in node ? undefined : { value: node.value };
    case 'TemplateLiteral':
      return node.expressions.length ? undefined : { value: node.quasis[0]!.value.cooked };
    case 'UnaryExpression': {
      const value = node.operator === '-' && constantOf(node.argument)?.value;
      return typeof value === 'number' ? { value: -value } : undefined;
    }
    case 'ArrayExpression': {
      const items = node.elements.map(constantOf);
      return items.every(Boolean) ? { value: items.map((item) => item!.value) } : undefined;
    }
    case 'ObjectExpression': {
      const entries = entriesOf(node)?.map(([key, value]) => [key, constantOf(value)] as const);
      if (!entries?.every(([, constant]) => constant)) return undefined;
      return { value: Object.fromEntries(entries.map(([key, item]) => [key, item!.value])) };
    }
  }
  return undefined;
}

/** The entries of an object literal, if it has just those, and in the order that they are written. */
export function entriesOf(node: Node & { type: 'ObjectExpression' }): [string, Node][] | undefined {
  const entries = new Map<string, Node>();
  for (const property of node.properties) {
    if (property.type !== 'Property' || property.kind !== 'init' || property.method)
      return undefined;
    const key = keyName(property.key, property.computed);
    // Numbers go first, `__proto__` sets the prototype, and `then` may make a promise of it.
    if (key === undefined || /^(\d+|__proto__|then)$/.test(key) || entries.has(key))
      return undefined;
    entries.set(key, property.value);
  }
  return [...entries];
}
