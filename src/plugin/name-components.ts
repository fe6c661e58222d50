import type { Node } from 'oxc-parser';
import type { Module } from './module.js';
import { isExport } from './references.js';
import {
  isFunction,
  isWrapper,
  keyName,
  unwrap,
  walk,
  type FunctionNode,
} from '../source/syntax.js';

/** Makes each function with a capitalised name mark what it returns, as `component()` would. */
export function nameComponents(module: Module): void {
  const functions: FunctionNode[] = [];
  // What is given to `component()` has a name already: functions, or the names that declare them.
  const explicit = new Set<Node | undefined>();
  walk(module.program, (node) => {
    if (isFunction(node)) functions.push(node);
    if (node.type !== 'CallExpression' || !node.arguments[1]) return;
    if (!isExport(module.resolve(node.callee), 'component')) return;
    const given = unwrap(node.arguments[1]);
    explicit.add(
      given.type === 'Identifier' ? module.scopes.declarationOf(given.name, given) : given,
    );
  });

  for (const fn of functions) {
    const id = nameNode(module, fn);
    const name = id && keyName(id, false);
    if (!name || !/^\p{Lu}\S*$/u.test(name) || explicit.has(fn) || explicit.has(id)) continue;
    for (const result of resultsOf(fn)) module.wrap(result, 'named', name);
  }
}

function nameNode(module: Module, fn: FunctionNode): Node | undefined {
  let holder = module.scopes.parentOf(fn);
  while (holder && isWrapper(holder)) holder = module.scopes.parentOf(holder);
  if (fn.id) return fn.id;
  switch (holder?.type) {
    case 'VariableDeclarator':
      return holder.id;
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return holder.computed || ('kind' in holder && holder.kind === 'get')
        ? undefined
        : holder.key;
  }
  return undefined;
}

/** The expressions that a function returns or, as an async generator, yields. */
function resultsOf(fn: FunctionNode): Node[] {
  if (!fn.body || (fn.generator && !fn.async)) return [];
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  const results: Node[] = [];
  walk(fn.body, (node) => {
    const gives = fn.generator ? node.type === 'YieldExpression' : node.type === 'ReturnStatement';
    if (gives && 'argument' in node && node.argument) results.push(node.argument);
    return !isFunction(node);
  });
  return results;
}
