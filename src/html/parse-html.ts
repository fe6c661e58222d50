import {
  defaultTreeAdapter,
  html,
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Parsed,
  type ParserOptions,
} from 'parse5';
import { targetAt } from './instructions.js';
import { fromInstruction, fromParse5, type ParseProblem } from './problems.js';
import { ReportingParser } from './reporting-parser.js';
import { createTreeAdapter } from './tree-adapter.js';

export type { ParseProblem } from './problems.js';

export interface ParsedHtml {
  readonly kind: 'page' | 'fragment';
  /** Each `sourceCodeLocation` has only the start. */
  readonly root: Parsed.Document | Parsed.DocumentFragment;
  /** In the order of the text. */
  readonly problems: readonly ParseProblem[];
}

/** How to read a text. `svg` and `mathml` are fragments inside such an element. */
export type Reading = 'page' | 'fragment' | 'svg' | 'mathml';

/**
 * Parses as a browser with scripting off does, so that `noscript` holds elements. Unless told, it
 * takes a text for a page if that has a doctype, `<html>`, `<head>`, `<body>` or a top-level
 * `<title>`. Throws `TooDeepError` past the limit on nesting.
 */
export function parseHtml(source: string, reading?: Reading): ParsedHtml {
  const text = source.startsWith('\ufeff') ? source.slice(1) : source;
  const startsAsPage = /^\s*<(?:!doctype|html[\s>])/i.test(text);
  const first = read(text, reading ?? (startsAsPage ? 'page' : 'fragment'), !reading);
  return first ?? read(text, 'page', false)!;
}

/** Gives up on a fragment that turns out to be a page, if it `mayGiveUp`. */
function read(text: string, reading: Reading, mayGiveUp: boolean): ParsedHtml | undefined {
  const treeAdapter = createTreeAdapter();
  const options: ParserOptions<DefaultTreeAdapterMap> = {
    treeAdapter,
    scriptingEnabled: false,
    onParseError(error) {
      const start = error.startOffset - 1;
      const target = error.code.includes('question-mark') ? targetAt(text, start) : undefined;
      if (target) parser.instructionAt = start;
      const problem = target ? fromInstruction(target, error) : fromParse5(error);
      if (problem) parser.problems.push(problem);
    },
  };
  const isPage = reading === 'page';
  const parser = isPage
    ? new ReportingParser(options)
    : (ReportingParser.getFragmentParser(contextOf(reading), options) as ReportingParser);
  if (!isPage && mayGiveUp) parser.onPageTag = () => parser.tokenizer.pause();
  parser.tokenizer.write(text, true);
  if (!parser.stopped && parser.onPageTag) return undefined;
  treeAdapter.finish();
  return {
    kind: isPage ? 'page' : 'fragment',
    root: isPage ? parser.document : parser.getFragment(),
    problems: parser.problems.sort((a, b) => a.offset - b.offset),
  };
}

function contextOf(reading: Reading): Parsed.Element | null {
  const { createElement } = defaultTreeAdapter;
  if (reading === 'svg') return createElement('svg', html.NS.SVG, []);
  return reading === 'mathml' ? createElement('math', html.NS.MATHML, []) : null;
}
