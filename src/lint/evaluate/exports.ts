import type { Node } from 'oxc-parser';
import type { Import } from '../../source/imports.js';
import { keyName, namesIn } from '../../source/syntax.js';
import type { SourceFile } from '../project/source-file.js';

export interface Exports {
  /** By name: the expression that gives it, or where it is exported again from. */
  readonly named: ReadonlyMap<string, Node | Import>;
  /** The sources of `export * from`. */
  readonly stars: readonly string[];
}

/** What a module exports, in the syntax of ES modules or of CommonJS. */
export function exportsOf(file: SourceFile): Exports {
  const named = new Map<string, Node | Import>();
  const stars: string[] = [];
  const nameOf = (node: Node): string => keyName(node, false)!;
  for (const node of file.program.body) {
    if (node.type === 'ExportAllDeclaration') {
      if (node.exported)
        named.set(nameOf(node.exported), { source: node.source.value, name: undefined });
      else stars.push(node.source.value);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      named.set('default', ('id' in declaration && declaration.id) || declaration);
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const { local, exported } of node.specifiers) {
        named.set(
          nameOf(exported),
          node.source ? { source: node.source.value, name: nameOf(local) } : local,
        );
      }
      for (const id of declaredBy(node.declaration)) named.set(id.name, id);
    } else if (
      node.type === 'ExpressionStatement' &&
      node.expression.type === 'AssignmentExpression'
    ) {
      const { left, right } = node.expression;
      const match = /^(?:module\.exports|(?:module\.)?exports\.(\w+))$/.exec(file.textOf(left));
      if (match) named.set(match[1] ?? 'default', right);
      for (const property of match && !match[1] && right.type === 'ObjectExpression'
        ? right.properties
        : []) {
        if (property.type === 'Property' && !property.computed)
          named.set(nameOf(property.key), property.value);
      }
    }
  }
  return { named, stars };
}

function declaredBy(declaration: Node | null): (Node & { name: string })[] {
  const patterns: (Node | null)[] =
    declaration?.type === 'VariableDeclaration'
      ? declaration.declarations.map(({ id }) => id)
      : declaration && /^(?:Function|Class|TSEnum)Declaration$/.test(declaration.type)
        ? [(declaration as Node & { id: Node | null }).id]
        : [];
  return patterns.flatMap(namesIn);
}
