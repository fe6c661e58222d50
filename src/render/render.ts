import { NO_PARENT, toChildren } from '../tree/children.js';
import type { Anything } from '../types/content.js';
import { writePretty } from './pretty.js';
import { addContent, DOCTYPE, isDocument } from './serialize.js';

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
  const sourceMap = options?.sourceMap === true;
  const doctype = isDocument(roots) ? DOCTYPE : '';
  return options?.pretty
    ? (doctype && `${doctype}\n`) + writePretty(roots, undefined, sourceMap, 0)
    : addContent(doctype, roots, undefined, sourceMap, 0);
}
