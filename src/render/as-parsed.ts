// For those who read a tree in place of its rendering, and must find what a parser would.
import type { Child } from '../tree/nodes.js';

/** Text as it comes back from `render` and the parser: no NUL, and every line ends in a newline. */
export function asParsed(text: string): string {
  return text.replaceAll('\0', '\ufffd').replace(/\r\n?/g, '\n');
}

/** Joins adjacent strings, since a line ending or a surrogate pair may span two of them. */
export function joinText(children: readonly Child[]): Child[] {
  const joined: Child[] = [];
  for (const child of children) {
    const last = joined.at(-1);
    if (typeof child === 'string' && typeof last === 'string')
      joined[joined.length - 1] = last + child;
    else joined.push(child);
  }
  return joined;
}
