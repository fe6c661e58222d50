import { parse, parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';

/** A parse error: markup that the parser had to repair, drop or guess at. */
export interface ParseProblem {
  /** The standard's name for a tokenizer error, or ours for one of tree construction. */
  readonly code: string;
  readonly message: string;
  readonly line: number;
  readonly column: number;
}

export interface ParsedHtml {
  readonly kind: 'page' | 'fragment';
  /** With source locations. */
  readonly root: Parsed.Document | Parsed.DocumentFragment;
  readonly problems: readonly ParseProblem[];
}

export function parseHtml(text: string): ParsedHtml {
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: false };
  return /<(!doctype|html|head|body)[\s>]/i.test(text)
    ? { kind: 'page', root: parse(text, options), problems: [] }
    : { kind: 'fragment', root: parseFragment(text, options), problems: [] };
}
