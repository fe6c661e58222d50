import type { Node } from 'oxc-parser';
import { projectPath } from '../dev/project-path.js';
import type { Place } from '../dev/source-file.js';
import type { Module } from './module.js';
import { isExport } from './references.js';
import { walk } from '../source/syntax.js';

/** Tells each call of a builder, pattern or other function of ours where it stands. */
export function injectPositions(
  module: Module,
  root: string,
  placeOf: (node: Node) => Place,
): void {
  function sourceOf(node: Node): string {
    const { path, line, column } = placeOf(node);
    return `${projectPath(root, path)}:${line}:${column}`;
  }

  walk(module.program, (node) => {
    if (node.type !== 'CallExpression' && node.type !== 'TaggedTemplateExpression') return;
    const callee = node.type === 'CallExpression' ? node.callee : node.tag;
    const reference = module.resolve(callee);
    // `transform` runs the user's code, whose elements were not made at this call.
    if (!reference || isExport(reference, 'transform')) return;
    module.wrap(callee, 'at', sourceOf(node));
  });
}
