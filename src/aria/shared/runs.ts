/** The rows of a run. The style of `tgw-run` assumes this many until it has laid them out. */
const RUN = 50;

/**
 * Cuts a long list into runs that a browser can skip while they are off the screen, so that a key
 * press restyles a hundred rows and not thousands. `wrap` gets each run and its class.
 */
export function inRuns<Row, Wrapped>(
  rows: Row[],
  wrap: (run: Row[], className: string | undefined) => Wrapped,
  heightOf: (row: Row) => number = () => 1,
): Row[] | Wrapped[] {
  if (rows.reduce((sum, row) => sum + heightOf(row), 0) <= 4 * RUN) return rows;
  const runs: Wrapped[] = [];
  let run: Row[] = [];
  let height = 0;
  for (const row of rows) {
    run.push(row);
    height += heightOf(row);
    if (height < RUN) continue;
    runs.push(wrap(run, 'tgw-run'));
    [run, height] = [[], 0];
  }
  return run.length > 0 ? [...runs, wrap(run, undefined)] : runs;
}
