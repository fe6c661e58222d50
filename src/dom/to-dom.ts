import { NO_PARENT, toChildren } from '../tree/children.js';
import { fail } from '../tree/errors.js';
import { ElementNode } from '../tree/nodes.js';
import type { Anything } from '../types/content.js';
import { appendChildren, createElement } from './build.js';
import type { DomOf } from './dom-type.js';

export interface DomOptions {
  /** The document that will own the nodes. The default is the global `document`. */
  readonly document?: Document | undefined;
  /** Sets `data-tagwright-source` and `data-tagwright-component` attributes. */
  readonly sourceMap?: boolean | undefined;
}

/**
 * Builds the DOM nodes that a browser would make of `render(node)`. One element gives that
 * element, and anything else a `DocumentFragment`. Event handlers may be functions.
 *
 * @example
 * document.body.append(toDom(button({ onclick: (event) => save(event) }, 'Save')));
 */
export function toDom<Given extends Anything>(node: Given, options?: DomOptions): DomOf<Given> {
  const owner = options?.document ?? (globalThis.document as Document | undefined);
  if (!owner) fail('toDom() needs a DOM: pass { document }, or use render() on a server');
  const context = {
    document: owner,
    scripting: Boolean(owner.defaultView),
    sourceMap: options?.sourceMap === true,
  };
  if (node instanceof ElementNode) return createElement(node, context, 0) as never;
  const fragment = owner.createDocumentFragment();
  appendChildren(fragment, toChildren(NO_PARENT, [node]), undefined, context, 0);
  return fragment as never;
}
