const BLOCKED = 'about:invalid#unsafe-url';

// The URL parser skips leading spaces and controls, and tabs and newlines anywhere.
const SCRIPT_URL = /^[\0- \s]*(?:java|vb)script:/i;

/** Replaces an address that would run script when followed. */
export function guardUrl(url: string): string {
  // Most addresses start with `/` or `h`, and need no further look.
  if (url[0] === '/' || url[0] === 'h') return url;
  return SCRIPT_URL.test(url.replace(/[\0-\x1f]/g, '')) ? BLOCKED : url;
}
