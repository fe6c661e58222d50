import { NO_PARENT, toChildren } from '../tree/children.js';
import type { Anything } from '../types/content.js';
import { writePretty } from './pretty.js';
import { DOCTYPE, isDocument, writeChildren } from './serialize.js';

export interface RenderOptions {
  /** Indents wherever white space cannot change what is shown. */
  readonly pretty?: boolean | undefined;
  /** Writes `data-tagwright-source` and `data-tagwright-component` attributes. */
  readonly sourceMap?: boolean | undefined;
}

/**
 * Writes a node as HTML, with a doctype if its root is `html`.
 *
 * @example
 * render(p('1 < 2')); // '<p>1 &lt; 2</p>'
 */
export function render(node: Anything, options?: RenderOptions): string {
  const roots = toChildren(NO_PARENT, [node]);
  const write = options?.pretty ? writePretty : writeChildren;
  const doctype = isDocument(roots) ? DOCTYPE + (options?.pretty ? '\n' : '') : '';
  return doctype + write(roots, undefined, options?.sourceMap === true, 0);
}
