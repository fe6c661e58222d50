/** A share of files, and the least that will do. */
export interface Figure {
  readonly label: string;
  readonly total: number;
  /** One line for each file that does not count. */
  readonly misses: readonly string[];
  /** In per cent. Without one, the figure is only reported. */
  readonly target?: number | undefined;
  /** It singles out a few files of another figure, so the rest are no misses. */
  readonly isPart?: true;
}

/** `missOf` says what is wrong with an item, if anything is. */
export function figure<Item>(
  label: string,
  target: number | undefined,
  items: readonly Item[],
  missOf: (item: Item) => string | undefined | false,
): Figure {
  return {
    label,
    target,
    total: items.length,
    misses: items.flatMap((item) => missOf(item) || []),
  };
}

export function isMet({ total, misses, target = 0 }: Figure): boolean {
  return (total - misses.length) * 100 >= target * total;
}

export function formatFigure(each: Figure, listMisses: boolean): string {
  const { label, total, misses, target } = each;
  const hits = total - misses.length;
  // Rounded down, so that a miss never reads as the target.
  const share = total ? `${(Math.floor((hits * 1000) / total) / 10).toFixed(1)}%` : '-';
  const verdict =
    target === undefined ? '' : `  target ${target}%  ${isMet(each) ? 'ok' : 'MISSED'}`;
  const line = `  ${label.padEnd(42)}${`${hits}/${total}`.padStart(10)}${share.padStart(8)}${verdict}`;
  const listed = (listMisses && !each.isPart) || !isMet(each) ? misses : [];
  return [line, ...listed.map((miss) => `      ${miss.slice(0, 320)}`)].join('\n');
}

/** The kinds of fault that types can see. */
export const TYPED_KINDS = ['nesting', 'attribute', 'value-enum', 'aria'];
