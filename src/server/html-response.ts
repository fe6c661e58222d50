import { render } from '../render/render.js';
import { NO_PARENT, toChildren } from '../tree/children.js';
import type { Child } from '../tree/nodes.js';
import type { Anything } from '../types/content.js';
import { Deferred } from './defer.js';
import { respond } from './response.js';
import { LARGE, sizeOf } from './sizes.js';
import { renderToStream, type StreamOptions } from './stream.js';
import { survey } from './survey.js';

const HTML = { 'content-type': 'text/html; charset=utf-8' };
// Compression would hold a fallback back until its content came.
const UNCOMPRESSED_HTML = { ...HTML, 'cache-control': 'no-transform' };

/**
 * A `Response` with a tree as its `text/html`. It streams whatever is async or very long.
 *
 * @example
 * app.get('/', () => htmlResponse(Page(), { headers: { 'cache-control': 'no-store' } }));
 */
export function htmlResponse(node: Anything, init?: ResponseInit & StreamOptions): Response {
  const roots = toChildren(NO_PARENT, [node]);
  const text = init?.signal?.aborted ? undefined : asString(roots, init?.sourceMap);
  if (text !== undefined) return respond(text, init, HTML);
  const headers = defers(roots) ? UNCOMPRESSED_HTML : HTML;
  return respond(renderToStream(roots as never, init), init, headers);
}

/** For speed: where there is nothing to wait for, a server sends a string faster than a stream. */
function asString(roots: readonly Child[], sourceMap: boolean | undefined): string | undefined {
  if (sizeOf(roots) >= LARGE) return undefined;
  try {
    return render(roots as never, { sourceMap });
  } catch {
    // The stream meets the same fault, and reports it as it does for a page of any size.
    return undefined;
  }
}

function defers(roots: readonly Child[]): boolean {
  let isFound = false;
  survey(roots, NO_PARENT.name, (pending) => (isFound ||= pending instanceof Deferred));
  return isFound;
}
