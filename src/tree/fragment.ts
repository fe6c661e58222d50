import type { Receiver, Unmapped } from '../types/check/callback.js';
import type { FragmentOf } from '../types/check/result.js';
import type { Anything, Markup } from '../types/content.js';
import type { UncheckedAttributes } from '../types/values.js';
import { isAttributes } from './builder.js';
import { NO_PARENT, toChildren } from './children.js';
import { FragmentNode } from './nodes.js';
import { TreeNode } from './tree-node.js';

/**
 * Several children as one node. The parent checks each of them as if it had been given directly.
 *
 * @example
 * dl(fragment(dt('Status'), dd('Open')));
 */
export function fragment<Given extends readonly Anything[], This extends void = undefined>(
  this: Receiver<This>,
  ...children: Unmapped<This, Given, 'fragment'>
): FragmentOf<Given[number]> {
  return new FragmentNode(toChildren(NO_PARENT, children)) as never;
}

/**
 * Lets content go anywhere, or lets any attributes onto a builder. Only the types are turned
 * off: text is still escaped, and every run-time guard applies.
 *
 * @example
 * ul(unchecked(div('not a list item')));
 * table(unchecked({ cellpadding: 0 }));
 */
export function unchecked(content: Anything): Markup<never>;
export function unchecked(attributes: { readonly [name: string]: unknown }): UncheckedAttributes;
export function unchecked(value: unknown): unknown {
  return isAttributes(value) || value instanceof TreeNode ? value : fragment(value as Anything);
}
