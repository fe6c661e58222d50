import type { Html } from '../types/content.js';
import type { UnsafeHtml, UnsafeUrl } from '../types/values.js';
import { fail, kindOf } from './errors.js';
import { Comment, Leaf } from './leaf.js';

function textFor(caller: string, text: unknown): string {
  if (typeof text !== 'string') fail(`${caller}() takes a string, not ${kindOf(text)}`);
  return text;
}

/**
 * An HTML comment. It may go anywhere that elements may, and no text can end it early.
 *
 * @example
 * ul(comment('newest first'), li('a'));
 */
export function comment(text: string): Html<'#comment'> {
  return new Comment(textFor('comment', text)) as never;
}

/**
 * Markup that is written as it stands, with no escaping and no check. Never give it text
 * that a visitor can influence.
 *
 * @example
 * article(unsafeHtml(sanitizedMarkdown));
 */
export function unsafeHtml(markup: string): UnsafeHtml {
  return new Leaf('html', textFor('unsafeHtml', markup)) as never;
}

/**
 * An address that skips the guard against `javascript:` and `vbscript:` URLs.
 *
 * @example
 * a({ href: unsafeUrl('javascript:print()') }, 'Print bookmarklet');
 */
export function unsafeUrl(url: string): UnsafeUrl {
  return new Leaf('url', textFor('unsafeUrl', url)) as never;
}
