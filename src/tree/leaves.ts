import type { Html } from '../types/content.js';
import type { UnsafeHtml, UnsafeUrl } from '../types/values.js';
import { fail, kindOf } from './errors.js';
import { Leaf, type LeafKind } from './nodes.js';

function leaf(kind: LeafKind, caller: string, text: unknown): never {
  if (typeof text !== 'string') fail(`${caller}() takes a string, not ${kindOf(text)}`);
  return new Leaf(kind, text) as never;
}

/**
 * An HTML comment. It may go anywhere that elements may, and no text can end it early.
 *
 * @example
 * ul(comment('newest first'), li('a'));
 */
export function comment(text: string): Html<'#comment'> {
  return leaf('comment', 'comment', text);
}

/**
 * Markup that is written as it stands, with no escaping and no check. Never give it text
 * that a visitor can influence.
 *
 * @example
 * article(unsafeHtml(sanitizedMarkdown));
 */
export function unsafeHtml(markup: string): UnsafeHtml {
  return leaf('html', 'unsafeHtml', markup);
}

/**
 * An address that skips the guard against `javascript:` and `vbscript:` URLs.
 *
 * @example
 * a({ href: unsafeUrl('javascript:print()') }, 'Print bookmarklet');
 */
export function unsafeUrl(url: string): UnsafeUrl {
  return leaf('url', 'unsafeUrl', url);
}
