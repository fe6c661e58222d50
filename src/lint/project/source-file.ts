import type { Node, ParseResult, Program } from 'oxc-parser';
import { MARK, type Comment } from '../../config/disable.js';
import { parseSource } from '../../source/syntax.js';
import { crashesParser } from './parser-limit.js';
import { countUpTo } from './sorted.js';
import { Survey } from './survey.js';

export interface Position {
  readonly line: number;
  /** In UTF-16 units, from 1. */
  readonly column: number;
}

/** A place in the user's code. */
export interface Site {
  readonly file: SourceFile;
  readonly node: Node;
}

const SPECIFIER = /\b(?:from|import|require)[\s(]*['"]([^'"\n]+)['"]/g;

/** One file of the user's. It is parsed only if something asks for it. */
export class SourceFile {
  #result: ParseResult | undefined;
  #isTooDeep: boolean | undefined;
  #specifiers: string[] | undefined;
  #survey: Survey | undefined;
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  get #parsed(): ParseResult {
    if (this.#result) return this.#result;
    const asNamed = parseSource(this.path, this.text);
    // A `.js` file may be CommonJS, which can return at its top.
    const asScript =
      asNamed.errors.length &&
      this.path.endsWith('.js') &&
      parseSource(`${this.path}.cjs`, this.text);
    return (this.#result = asScript && !asScript.errors.length ? asScript : asNamed);
  }

  get isParsed(): boolean {
    return !!this.#result;
  }

  /** Lets go of what the parser gave, unless its tree is in use. */
  forget(): void {
    if (!this.#survey) this.#result = undefined;
  }

  get syntaxError(): (Position & { readonly message: string }) | undefined {
    if ((this.#isTooDeep ??= crashesParser(this.path, this.text))) {
      return { line: 1, column: 1, message: 'the code is nested too deep to be parsed' };
    }
    const error = this.#parsed.errors.find(({ severity }) => severity === 'Error');
    return error && { ...this.positionOf(error.labels[0]?.start ?? 0), message: error.message };
  }

  /** Everything that it imports, and whatever else looks like an import. It needs no parsing. */
  get specifiers(): readonly string[] {
    return (this.#specifiers ??= [...this.text.matchAll(SPECIFIER)].map((match) => match[1]!));
  }

  /** A quick test that errs towards yes. */
  get mayHoldJsx(): boolean {
    return (
      (!/\.[cm]?ts$/.test(this.path) && /<\/|\/>/.test(this.text)) ||
      /(?<!document\.)createElement\(/.test(this.text)
    );
  }

  /** Those that may be disable comments. */
  get comments(): Comment[] {
    if (!this.text.includes(MARK)) return [];
    return this.#parsed.comments.map(({ value, start, end }) => ({
      text: value,
      ...this.positionOf(start),
      endLine: this.positionOf(end).line,
    }));
  }

  get program(): Program {
    return this.#parsed.program;
  }

  get survey(): Survey {
    return (this.#survey ??= new Survey(this.program));
  }

  positionOf(offset: number): Position {
    const starts = (this.#lineStarts ??= [
      0,
      ...[...this.text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length),
    ]);
    const line = countUpTo(starts, offset);
    return { line, column: offset - starts[line - 1]! + 1 };
  }

  textOf({ start, end }: Node): string {
    return this.text.slice(start, end);
  }
}
