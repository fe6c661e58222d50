import type { Node } from 'oxc-parser';
import { walk } from '../../source/syntax.js';
import type { Module } from '../module.js';

/** Takes out the imports that only folded calls used. Rollup would warn of each. */
export function dropFoldedImports(module: Module, folded: Iterable<Node>): void {
  const { program, code, edits } = module;
  const callees = new Set<Node>();
  const spent = new Set<string>();
  for (const call of folded) {
    if (call.type !== 'CallExpression' || call.callee.type !== 'Identifier') continue;
    callees.add(call.callee);
    // A local constant may have the name of an import that is not ours.
    const declaration = module.scopes.declarationOf(call.callee.name, call)!;
    if (module.scopes.parentOf(declaration)?.type === 'ImportSpecifier')
      spent.add(call.callee.name);
  }
  const specifiers: (Node & { type: 'ImportSpecifier' })[] = [];
  walk(program, (node) => {
    if (node.type === 'ImportSpecifier') specifiers.push(node);
    // Any other mention keeps a name, even one that means something else.
    else if ('name' in node && typeof node.name === 'string' && !callees.has(node)) {
      spent.delete(node.name);
    }
    return node.type !== 'ImportSpecifier';
  });
  for (const { local, start, end } of specifiers) {
    const comma = /^(?:[ \t]*,|(?=\s*\}))/.exec(code.slice(end))?.[0];
    const isOneLine = !code.slice(start, end).includes('\n');
    if (spent.has(local.name) && comma !== undefined && isOneLine) {
      edits.remove(start, end + comma.length);
    }
  }
}
