import { render } from '../render/render.js';
import { NO_PARENT, toChildren } from '../tree/children.js';
import type { Child } from '../tree/nodes.js';
import type { Anything } from '../types/content.js';
import { Deferred } from './defer.js';
import { CHUNK_SIZE } from './output.js';
import { respond } from './response.js';
import { sizeOf } from './sizes.js';
import { renderToStream, type StreamOptions } from './stream.js';
import { survey } from './survey.js';

const HTML = { 'content-type': 'text/html; charset=utf-8' };
// Compression would hold a fallback back until its content came.
const UNCOMPRESSED_HTML = { ...HTML, 'cache-control': 'no-transform' };

/**
 * A `Response` that streams a tree as `text/html`.
 *
 * @example
 * app.get('/', () => htmlResponse(Page(), { headers: { 'cache-control': 'no-store' } }));
 */
export function htmlResponse(node: Anything, init?: ResponseInit & StreamOptions): Response {
  const roots = toChildren(NO_PARENT, [node]);
  const text = init?.signal ? undefined : asOneChunk(roots, init?.sourceMap);
  if (text !== undefined) return respond(text, init, HTML);
  const headers = defers(roots) ? UNCOMPRESSED_HTML : HTML;
  return respond(renderToStream(roots as never, init), init, headers);
}

/** For speed: a stream costs a server several times what a small page does. */
function asOneChunk(roots: readonly Child[], sourceMap: boolean | undefined): string | undefined {
  if (sizeOf(roots) > CHUNK_SIZE) return undefined;
  try {
    const html = render(roots as never, { sourceMap });
    return html.length <= CHUNK_SIZE ? html : undefined;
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
