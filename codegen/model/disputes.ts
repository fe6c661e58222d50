// Where two sources disagree. Each dispute stops codegen until a patch settles it by name.
import { stop } from '../errors.js';
import type { Facts, Settlement } from '../facts.js';

export interface Dispute {
  /** The patch that lets it stand adds `item` at `table / owner`. */
  readonly table: Settlement;
  readonly owner: string;
  readonly item: string;
  /** What each side says. */
  readonly says: string;
}

export const SETTLEMENTS: readonly Settlement[] = ['unreflected', 'retyped', 'leftOut'];

/** Stops at the disputes that no patch settles, and at the settlements that have no dispute. */
export function expectSettled(disputes: readonly Dispute[], facts: Facts): void {
  // A whole group of attributes can be beyond the IDL, as the timing of animations is.
  const settles = (listed: string, { table, item }: Dispute): boolean =>
    listed === item || (listed === '*' && table === 'unreflected');
  const open = disputes
    .filter((each) => !facts[each.table]?.[each.owner]?.some((listed) => settles(listed, each)))
    .map(
      ({ table, owner, item, says }) =>
        `${says}. Correct the facts in a patch, or let it stand with ` +
        `{ "at": "${table} / ${owner}", "add": [${JSON.stringify(item)}] }`,
    );
  const stale = SETTLEMENTS.flatMap((table) =>
    Object.entries(facts[table] ?? {}).flatMap(([owner, list]) => {
      const own = disputes.filter((each) => each.table === table && each.owner === owner);
      return list
        .filter((listed) => !own.some((each) => settles(listed, each)))
        .map((listed) => `"${listed}" at ${table} / ${owner} settles nothing now. Remove it`);
    }),
  );
  const lines = [...open, ...stale];
  if (lines.length) stop(`the sources and the patches disagree:\n  - ${lines.join('\n  - ')}`);
}
