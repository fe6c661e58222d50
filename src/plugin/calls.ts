import type { Node } from 'oxc-parser';
import { walk } from '../source/syntax.js';
import type { Module } from './module.js';
import { isExport, type Reference } from './references.js';

/** A call or a tagged template that runs a function of ours. */
export interface Call {
  readonly node: Node;
  readonly callee: Node;
  readonly reference: Reference;
}

/** The calls that may make an element, in source order, outer ones first. */
export function callsIn(module: Module): Call[] {
  const calls: Call[] = [];
  walk(module.program, (node) => {
    if (node.type !== 'CallExpression' && node.type !== 'TaggedTemplateExpression') return;
    const callee = node.type === 'CallExpression' ? node.callee : node.tag;
    const reference = module.resolve(callee);
    // `transform` runs the user's code, whose elements were not made at this call.
    if (reference && !isExport(reference, 'transform')) calls.push({ node, callee, reference });
  });
  return calls;
}
