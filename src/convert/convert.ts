import { serialize } from 'parse5';
import { parseHtml, type ParsedHtml } from '../validate/html/parse-html.js';
import { shown } from '../validate/text.js';
import { call, type Expression } from './expression.js';
import { textLiteral } from './literals.js';
import { getAttribute, forEachElement, type Element } from './nodes.js';
import { Scope } from './scope.js';
import { translate, type Context } from './translate.js';
import { findWaivers, type Waivers } from './waivers.js';
import { tidyWhitespace } from './whitespace.js';

export interface ConvertOptions {
  /** Wraps what the types would refuse in `unchecked`. */
  readonly loose?: boolean | undefined;
  /** Keeps white space wherever a style sheet could make it show. */
  readonly keepWhitespace?: boolean | undefined;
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
  const { loose = false, keepWhitespace = false } = options;
  const parsed = parseHtml(text);
  const notes: Note[] = parsed.problems.map(({ code, message, line, column }) => ({
    message: code.endsWith('-doctype')
      ? 'render() will write <!doctype html>, so a layout that relied on quirks mode may change'
      : `repaired: ${message}`,
    line,
    column,
  }));
  const scope = new Scope();
  const context: Context = { scope, loose, declared: new Map(), note, embed };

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

  forEachElement(parsed.root, (element) => {
    const encoding = element.tagName === 'meta' && declaredEncoding(element);
    if (!encoding || /^utf-?8$/i.test(encoding)) return;
    const advice = 'change that to utf-8, unless you encode what render() returns in the same way';
    note(element, `the page declares the encoding ${shown(encoding)}: ${advice}`);
  });
  const code = scope.print(toNode(parsed, keepWhitespace));
  return { code, notes: notes.sort((a, b) => a.line - b.line || a.column - b.column) };
}

function declaredEncoding(meta: Element): string | undefined {
  const isPragma = getAttribute(meta, 'http-equiv')?.toLowerCase() === 'content-type';
  const pragma = isPragma ? getAttribute(meta, 'content') : undefined;
  return (
    getAttribute(meta, 'charset')?.trim() ?? /charset=["' ]*([\w.:-]+)/i.exec(pragma ?? '')?.[1]
  );
}
