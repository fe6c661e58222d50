// Compares two documents. It shares only the parser with the converter: its own lists say what
// may differ.
import type { DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { markupOf } from '../src/html/instructions.js';
import { parseHtml } from '../src/html/parse-html.js';

const names = (list: string): Set<string> => new Set(list.split(/\s+/));

/** White space next to their tags does not show, by the standard's default style sheet. */
const BLOCKS = names(`address article aside blockquote body caption center col colgroup dd details
  dir div dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header
  hgroup hr html legend li listing main menu nav ol optgroup option p pre search section summary
  table tbody td tfoot th thead tr ul xmp`);
/** A space between their children does not show. */
const SPACELESS = names('audio datalist iframe ruby select video');
/** Their content is no part of the line that they stand in. */
const SEALED = names('audio datalist script select style template title video');
/** A space before one is as good as a space after it. */
const BOXLESS = names(
  'area base dialog link meta picture script source style template title track',
);
const VERBATIM = names('listing pre script style textarea xmp');
const FOREIGN_TEXT = names('desc foreignObject mi mn mo ms mtext text textPath title tspan');
/** Their values mean the same in any letter case. */
const KEYWORDS = names(`accept-charset autocomplete charset crossorigin dir enctype http-equiv
  kind loading method preload role scope shape type wrap`);
const BOOLEANS = names(`allowfullscreen async autofocus autoplay checked controls default defer
  disabled formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open
  playsinline readonly required reversed selected`);

/** A `space` is one that may collapse; a `mark` lets it collapse across. */
type Token = { readonly kind: 'block' | 'inline' | 'mark' | 'space'; readonly text: string };

const isExternalScript = ({ tagName, attrs }: Parsed.Element): boolean =>
  tagName === 'script' && attrs.some(({ name }) => name === 'src');

function* tokensOf(parent: Parsed.ParentNode, verbatim: boolean): Generator<Token> {
  const spaceless =
    'tagName' in parent &&
    (parent.namespaceURI.endsWith('xhtml')
      ? SPACELESS.has(parent.tagName) || isExternalScript(parent)
      : !FOREIGN_TEXT.has(parent.tagName));
  for (const node of ('content' in parent ? parent.content : parent).childNodes) {
    if ('tagName' in node) {
      const { tagName: name } = node;
      const kind = BLOCKS.has(name) ? 'block' : BOXLESS.has(name) ? 'mark' : 'inline';
      yield { kind, text: startTag(node) };
      const inner = [...tokensOf(node, verbatim || VERBATIM.has(name))];
      const isApart = SEALED.has(name) || (name === 'noscript' && parent.nodeName === 'head');
      if (isApart) for (const text of settle(inner)) yield { kind: 'mark', text };
      else yield* inner;
      yield { kind, text: `</${name}>` };
    } else if ('data' in node) {
      yield { kind: 'mark', text: markupOf(node) };
    } else if ('value' in node && !(spaceless && /^[ \t\n]*$/.test(node.value))) {
      for (const text of verbatim ? [node.value] : node.value.split(/([ \t\n]+)/)) {
        if (text) yield { kind: !verbatim && /^[ \t\n]/.test(text) ? 'space' : 'inline', text };
      }
    }
  }
}

function startTag({ tagName, namespaceURI, attrs }: Parsed.Element): string {
  const attributes = attrs.map(({ prefix, name, value }) => {
    const isOn = BOOLEANS.has(name) && value.toLowerCase() === name;
    const isKeyword = KEYWORDS.has(name) && tagName !== 'ol' && tagName !== 'li';
    const meaning = isOn ? '' : isKeyword ? value.toLowerCase() : value;
    return ` ${prefix ? `${prefix}:` : ''}${name}=${JSON.stringify(meaning)}`;
  });
  const namespace = namespaceURI.endsWith('xhtml') ? '' : ` in ${namespaceURI}`;
  return `<${tagName}${attributes.sort().join('')}${namespace}>`;
}

/** Leaves one space wherever white space stands between two things in a line, and no other. */
function settle(tokens: Iterable<Token>): string[] {
  const settled: string[] = [];
  let inLine = false;
  let spaced = false;
  for (const { kind, text } of tokens) {
    if (kind === 'space') {
      spaced = inLine;
      continue;
    }
    if (kind === 'inline' && spaced) settled.push(' ');
    if (kind !== 'mark') [inLine, spaced] = [kind === 'inline', false];
    settled.push(text);
  }
  return settled;
}

/** Where two documents first differ in anything but the doctype and white space that never shows. */
export function firstDifference(original: string, rendered: string): string | undefined {
  const [left, right] = [original, rendered].map((html) =>
    settle(tokensOf(parseHtml(html, 'page').root, false)),
  ) as [string[], string[]];
  const at = [...left, undefined].findIndex((token, index) => token !== right[index]);
  if (at < 0) return undefined;
  const around = (tokens: string[]) => tokens.slice(Math.max(0, at - 1), at + 2).join('');
  return `${JSON.stringify(around(left))} became ${JSON.stringify(around(right))}`;
}
