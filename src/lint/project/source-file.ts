import type { Comment, Node, ParseResult, Program } from 'oxc-parser';
import { parseSource } from '../../source/syntax.js';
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

/** One file of the user's. Its syntax tree is made only if something asks for it. */
export class SourceFile {
  readonly #parsed: ParseResult;
  #survey: Survey | undefined;
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.#parsed = parseSource(path, text);
  }

  get syntaxError(): (Position & { readonly message: string }) | undefined {
    const error = this.#parsed.errors.find(({ severity }) => severity === 'Error');
    return error && { ...this.positionOf(error.labels[0]?.start ?? 0), message: error.message };
  }

  /** Everything that it imports or exports again, types aside. */
  get specifiers(): string[] {
    const { staticImports, staticExports, dynamicImports } = this.#parsed.module;
    const requests = [
      ...staticImports.filter(({ entries }) => !entries.length || entries.some((it) => !it.isType)),
      ...staticExports.flatMap(({ entries }) => entries.filter((entry) => !entry.isType)),
    ];
    return [
      ...requests.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []),
      ...dynamicImports.map(({ moduleRequest: { start, end } }) =>
        this.text.slice(start + 1, end - 1),
      ),
      ...[...this.text.matchAll(/\brequire\(['"]([^'"\n]+)['"]\)/g)].map((match) => match[1]!),
    ];
  }

  /** A quick test that errs towards yes. */
  get mayHoldJsx(): boolean {
    return (
      (!/\.[cm]?ts$/.test(this.path) && /<\/|\/>/.test(this.text)) ||
      /(?<!document\.)createElement\(/.test(this.text)
    );
  }

  get comments(): readonly Comment[] {
    return this.#parsed.comments;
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
