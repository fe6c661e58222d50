const BLOCKED = 'about:invalid#unsafe-url';

// The URL parser skips leading spaces and controls, and tabs and newlines anywhere.
const SCRIPT_URL = /^[\0- \s]*(?:java|vb)script:/i;

/** Replaces an address that would run script when followed. */
export function guardUrl(url: string): string {
  const first = url.charCodeAt(0) | 32;
  // Most addresses start with `/`, `#` or `h`, and need no further look.
  if (url.charCodeAt(0) > 32 && first < 127 && first !== 106 && first !== 118) return url;
  return SCRIPT_URL.test(url.replace(/[\0-\x1f]/g, '')) ? BLOCKED : url;
}
