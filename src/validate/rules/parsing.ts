// Trees that the content models allow but no text can hold, such as an `input` inside a `select`.
import type { Element, Text, Tree } from '../../html/items.js';
import { strip } from '../../html/text.js';
import { quote } from '../../model/quoting.js';
import type { Report } from '../report.js';
import { firstMisparsed, readingFor } from '../tree/reparse.js';

/** For a tree that was built and has no other error. One that was parsed is as the parser made it. */
export function checkParsing(tree: Tree, report: Report): void {
  const item = misparsedIn(tree);
  if (!item) return;
  const element = item.kind === 'element' ? item : undefined;
  const what = item.kind === 'element' ? item.tag : `The text ${quote(strip(item.text))}`;
  const parent = element?.parent ?? tree.host;
  const message = `${what} cannot be written ${parent ? `in this ${parent.tag}` : 'here'}: the HTML parser would move it, drop it or make another element of it`;
  report.add('error', 'invalid-child', message, item.place, element ?? parent, {
    other: element?.parent,
  });
}

function misparsedIn({ kind, children }: Tree): Element | Text | undefined {
  if (kind === 'template') return firstMisparsed(children, 'fragment');
  // Each root may be meant for any parent.
  for (const root of children) {
    const found = root.kind === 'element' && firstMisparsed([root], readingFor(root));
    if (found) return found;
  }
  return undefined;
}
