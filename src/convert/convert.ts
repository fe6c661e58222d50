import { serialize } from 'parse5';
import { parseHtml, type ParsedHtml } from '../html/parse-html.js';
import { isBlank } from '../html/text.js';
import { shown } from '../model/quoting.js';
import type { Allowed } from './attributes.js';
import { call, type Expression } from './expression.js';
import { textLiteral } from './literals.js';
import { getAttribute, forEachElement, type Element } from './nodes.js';
import { Scope } from './scope.js';
import { translate, type Context } from './translate.js';
import { findWaivers, type Waivers } from './waivers.js';
import { tidyWhitespace } from './whitespace.js';

export interface ConvertOptions extends Allowed {
  /** Wraps what the types would refuse in `unchecked`. */
  readonly loose?: boolean | undefined;
  /** Keeps white space wherever a style sheet could make it show. */
  readonly keepWhitespace?: boolean | undefined;
  /** The text came from bytes that were not UTF-8, so what it declares is no longer true. */
  readonly transcoded?: boolean | undefined;
}

/** Something that the module does not hold as it was written. */
export interface Note {
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export interface Conversion {
  /** A module whose default export is the node. */
  readonly code: string;
  readonly notes: readonly Note[];
}

/** Turns a page or a fragment into builder code. Throws `TooDeepError` past the limit on nesting. */
export function convertHtml(text: string, options: ConvertOptions = {}): Conversion {
  const { loose = false, keepWhitespace = false, transcoded = false } = options;
  const parsed = parseHtml(text);
  const notes: Note[] = parsed.problems.map(({ code, message, line, column, isWarning }) => ({
    message: code.endsWith('-doctype')
      ? 'render() will write <!doctype html>, so a layout that relied on quirks mode may change'
      : `${isWarning ? '' : 'repaired: '}${message}`,
    line,
    column,
  }));
  if (isBlank(text)) notes.push({ message: 'the file is empty', line: 1, column: 1 });
  const scope = new Scope();
  const context: Context = { scope, loose, allowed: options, declared: new Map(), note, embed };

  function note({ sourceCodeLocation: at }: Element, message: string): void {
    notes.push({ message, line: at?.startLine ?? 1, column: at?.startCol ?? 1 });
  }

  function toNode({ root }: ParsedHtml, keepAll: boolean): Expression {
    const nodes = tidyWhitespace(root, keepAll);
    const waivers: Waivers = { nodes, attributes: new Set(), empty: new Set() };
    if (loose) findWaivers(root, waivers);
    return translate(root, waivers, context);
  }

  /** Builders where they are sure to write the same markup, and otherwise the markup itself. */
  function embed(markup: string): Expression {
    const isSimple = !/\s\s|[\t\n\r]|>\s|\s<|^\s|\s$|srcdoc|<(?:html|t[dhr]|col)/i.test(markup);
    const inner = isSimple ? parseHtml(markup) : undefined;
    return inner?.kind === 'fragment' && !inner.problems.length && serialize(inner.root) === markup
      ? toNode(inner, true)
      : call(scope.helper('unsafeHtml'), textLiteral(markup));
  }

  // ASCII is as much UTF-8 as anything, but a reference such as `&eacute;` will not stay ASCII.
  const mayRedeclare = (transcoded && !loose) || !/[^\0-\x7f]/.test(text);
  forEachElement(parsed.root, (element) => {
    const message = element.tagName === 'meta' && reviewEncoding(element, mayRedeclare);
    if (message) note(element, message);
  });
  const code = scope.print(toNode(parsed, keepWhitespace));
  return { code, notes: notes.sort((a, b) => a.line - b.line || a.column - b.column) };
}

/** Tells of a declared encoding that is not UTF-8, and if asked, makes it so. */
function reviewEncoding(meta: Element, update: boolean): string | undefined {
  const isPragma = getAttribute(meta, 'http-equiv')?.toLowerCase() === 'content-type';
  const attribute = meta.attrs.find(({ name }) => name === (isPragma ? 'content' : 'charset'));
  const label = isPragma ? /charset\s*=["'\s]*([\w.:-]+)/i : /(\S+)/;
  const encoding = label.exec(attribute?.value ?? '')?.[1];
  if (!attribute || !encoding || /^utf-?8$/i.test(encoding)) return undefined;
  if (!update) {
    return `the page declares the encoding ${shown(encoding)}: change that to utf-8, unless you encode what render() returns in the same way`;
  }
  attribute.value = isPragma ? 'text/html; charset=utf-8' : 'utf-8';
  return `the text was read as ${shown(encoding)}, and the page now declares utf-8`;
}
