/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A text with the same positions, however it was saved: no byte order mark, and `\n` for each break. */
export const withPlainLines = (text: string): string =>
  text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');

/** Converts between offsets and positions in a program's text. */
export class Lines {
  readonly #starts: number[];

  constructor(readonly text: string) {
    // Editors do not count a byte order mark as a column.
    this.#starts = [text.startsWith('\ufeff') ? 1 : 0];
    for (const { 0: ending, index } of text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
      this.#starts.push(index + ending.length);
    }
  }

  offsetOf({ line, column }: Position): number | undefined {
    const start = this.#starts[line - 1];
    return start === undefined ? undefined : start + column - 1;
  }

  positionOf(offset: number): Position {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.#starts[low]! + 1 };
  }
}
