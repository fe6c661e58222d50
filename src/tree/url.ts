import type { AttributeSyntax } from './tag.js';

const BLOCKED = 'about:invalid#unsafe-url';

// The URL parser skips leading spaces and controls, and tabs and newlines anywhere.
const SCRIPT_URL = /^[\0- \s]*(?:java|vb)script:/i;

/** Replaces an address that would run script when followed. */
export function guardUrl(url: string): string {
  // For speed: most addresses start with `/` or `h`, and need no further look.
  if (url[0] === '/' || url[0] === 'h') return url;
  return SCRIPT_URL.test(url.replace(/[\0-\x1f]/g, '')) ? BLOCKED : url;
}

/** Whether a builder would replace an address in this value, unless it is given as `unsafeUrl`. */
export function isBlocked(syntax: AttributeSyntax | undefined, value: string): boolean {
  const urls = syntax === 'animated' ? value.split(';') : syntax === 'url' ? [value] : [];
  return urls.some((url) => guardUrl(url) !== url);
}
