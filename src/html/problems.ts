import type { ParserError } from 'parse5';
import type { Code } from '../model/codes.js';

/** A parse error: markup that the parser had to repair, drop or guess at. */
export interface ParseProblem {
  readonly code: Code;
  readonly message: string;
  /** 1-based. */
  readonly line: number;
  readonly column: number;
  readonly offset: number;
  /** It conforms, and nothing was repaired, but it is surely a mistake. */
  readonly isWarning?: true;
}

// By parse5's code, which for the tokenizer is the standard's name. The first match counts.
const MESSAGES: readonly (readonly [RegExp, Code, string])[] = [
  [/^missing-doctype$/, 'missing-doctype', 'A page must start with <!doctype html>'],
  [/^non-conforming-doctype/, 'obsolete-doctype', 'The doctype must be <!doctype html>'],
  [/^eof-in-doctype/, 'syntax-error', 'The text ends inside the doctype'],
  [/doctype/, 'syntax-error', 'The doctype is malformed: write <!doctype html>'],
  [/^duplicate-attr/, 'duplicate-attribute', 'An attribute is repeated, and only the first counts'],
  [/^unknown-named/, 'character-reference', 'No character has this name: write "&" as &amp;'],
  [/^missing-semicolon/, 'character-reference', 'A character reference must end with ";"'],
  [/^absence-of-digits/, 'character-reference', 'A numeric character reference needs digits'],
  [
    /^control-character-ref/,
    'character-reference',
    'A reference may not stand for a carriage return or a control character: remove it, or name the character that was meant',
  ],
  [/character-reference/, 'character-reference', 'A reference may not stand for this code point'],
  [/^control-char|null-char/, 'invalid-character', 'A control character is not allowed in HTML'],
  [/in-input-stream/, 'invalid-character', 'A noncharacter or lone surrogate is not allowed'],
  [/^end-tag-with-attr/, 'syntax-error', 'An end tag cannot have attributes'],
  [/solidus/, 'syntax-error', 'A "/" is out of place in this tag'],
  [
    /question-mark/,
    'syntax-error',
    'This "<?" starts no processing instruction that HTML allows, and is read as a comment: remove it',
  ],
  [/^invalid-first-char/, 'syntax-error', 'A tag name must start with a letter: write "<" as &lt;'],
  [/^missing-end-tag-name/, 'syntax-error', 'An end tag needs a name'],
  [/equals-sign/, 'syntax-error', 'An attribute needs a name before "="'],
  [/in-attribute-name/, 'syntax-error', 'An attribute name cannot hold a quote or "<"'],
  [/unquoted/, 'syntax-error', 'A value that holds a quote, "<", "=" or "`" must be in quotes'],
  [/^missing-attribute-value/, 'syntax-error', 'An attribute needs a value after "="'],
  [/between-attributes/, 'syntax-error', 'Attributes must have a space between them'],
  [/^cdata/, 'syntax-error', 'CDATA is only for SVG and MathML, and is read as a comment here'],
  [/^eof-in-script/, 'syntax-error', 'The text ends after a "<!--" inside a script'],
  [/^eof-in-comment/, 'syntax-error', 'The text ends inside a comment'],
  [/^eof-in-cdata/, 'syntax-error', 'The text ends inside a CDATA section'],
  [/^eof-/, 'syntax-error', 'The text ends inside a tag'],
  [/^nested-comment/, 'syntax-error', 'A comment cannot hold "<!--"'],
  [/comment/, 'syntax-error', 'A comment must start with "<!--" and end with "-->"'],
  [/^abandoned-head/, 'misplaced-content', 'An element between <head> and <body> is moved up'],
  [
    /^disallowed-content/,
    'misplaced-content',
    'In <head>, <noscript> takes <link>, <style> or <meta>',
  ],
];

/** parse5 reports these in a few insertion modes only. `ReportingParser` finds them in all. */
const SUPERSEDED =
  /^(non-void|misplaced-|end-tag-without|closing-of|open-elements|nested-noscript|eof-in-element)/;

export function fromParse5(error: ParserError): ParseProblem | undefined {
  if (SUPERSEDED.test(error.code)) return undefined;
  const [, code = 'syntax-error', message = `The markup is malformed (${error.code})`] =
    MESSAGES.find(([pattern]) => pattern.test(error.code)) ?? [];
  // The token that gives a missing doctype away may be far down, but the fix goes at the top.
  return code === 'missing-doctype'
    ? { code, message, line: 1, column: 1, offset: 0 }
    : { code, message, line: error.startLine, column: error.startCol, offset: error.startOffset };
}

/** A processing instruction is no fault, unless it is code that a server should have run. */
export function fromInstruction(target: string, at: ParserError): ParseProblem | undefined {
  if (target.toLowerCase() !== 'php') return undefined;
  const message =
    '"<?php" is code for a server. A browser takes it, up to the first ">", for a processing instruction';
  const place = { line: at.startLine, column: at.startCol, offset: at.startOffset };
  return { code: 'syntax-error', message, ...place, isWarning: true };
}
