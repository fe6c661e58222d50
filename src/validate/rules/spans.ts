/** A range of columns, in a tree that is built only where cells reach down. */
interface Range {
  /** The row that every column of the range is taken until, by a cell that covers it whole. */
  floor: number;
  least: number;
  most: number;
  halves?: [Range, Range];
}

const WIDTH = 2 ** 36;
const free = (): Range => ({ floor: 0, least: 0, most: 0 });

/**
 * Which slots of a table are taken by cells from earlier rows. A real grid could need 65 million
 * slots for one cell; here each question takes a few steps whatever the spans.
 */
export class Spans {
  readonly #root = free();

  /** Takes the columns from `left` up to `right`, for the rows before `until`. */
  take(left: number, right: number, until: number): void {
    const visit = (range: Range, start: number, end: number): void => {
      if (right <= start || end <= left) return;
      if (left <= start && end <= right) {
        range.floor = Math.max(range.floor, until);
        range.least = Math.max(range.least, until);
      } else {
        const [low, high] = (range.halves ??= [free(), free()]);
        visit(low, start, (start + end) / 2);
        visit(high, (start + end) / 2, end);
        range.least = Math.max(range.floor, Math.min(low.least, high.least));
      }
      range.most = Math.max(range.most, until);
    };
    visit(this.#root, 0, WIDTH);
  }

  /** The first column at or after `from` that is taken in `row`, or that is free in it. */
  next(wanted: 'taken' | 'free', from: number, row: number): number {
    const visit = (range: Range, start: number, end: number): number => {
      if (end <= from) return Infinity;
      if (range.least > row || range.most <= row) {
        return range.least > row === (wanted === 'taken') ? Math.max(start, from) : Infinity;
      }
      const [low, high] = range.halves!;
      const found = visit(low, start, (start + end) / 2);
      return found < Infinity ? found : visit(high, (start + end) / 2, end);
    };
    return visit(this.#root, 0, WIDTH);
  }

  /** The column after the last that is taken in `row`. */
  end(row: number): number {
    let [range, start, end] = [this.#root, 0, WIDTH];
    if (range.most <= row) return 0;
    while (range.least <= row) {
      const [low, high] = range.halves!;
      if (high.most > row) [range, start] = [high, (start + end) / 2];
      else [range, end] = [low, (start + end) / 2];
    }
    return end;
  }
}
