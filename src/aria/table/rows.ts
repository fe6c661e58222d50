// A table's rows are the user's data, and may be any values. So `false` counts as what `flag && row`
// left behind only where the other rows show it: there are some, and all are objects.

/** The rows that reach a cell. `false` may be among them, unless the first or last is an object. */
export type Shown<Row, Rows> = Rows extends
  readonly [object, ...unknown[]] | readonly [...unknown[], object]
  ? [Row] extends [object | false]
    ? Exclude<Row, false>
    : Row
  : Row;

export function withoutGaps<Row, Rows>(rows: readonly Row[]): readonly Shown<Row, Rows>[] {
  const others = rows.filter((row) => row !== false);
  const hasGaps = others.length > 0 && others.every((row) => Object(row) === row);
  return (hasGaps ? others : rows) as readonly Shown<Row, Rows>[];
}
