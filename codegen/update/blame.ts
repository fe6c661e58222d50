// Traces a failed build back to the patches of the element, category or role that stopped it.
import { SpecError } from '../errors.js';
import { expandPath, type Change, type Patch } from '../read/patches.js';

/** What one patch does to one entry of the facts. */
export interface Piece extends Patch {
  /** Such as `elements / img`. */
  readonly entry: string;
  readonly whole: Patch;
}

/** How the model names each kind of entry in a message, in the order in which it builds them. */
const PLACES = {
  elements: /^<([^>]+)>: /,
  categories: /^the category #(\S+): /,
  roles: /^the role "([^"]+)": /,
};

function placeOf(error: unknown): { stage: number; entry: string } | undefined {
  if (!(error instanceof SpecError)) return undefined;
  for (const [stage, [table, pattern]] of Object.entries(PLACES).entries()) {
    const key = pattern.exec(error.message)?.[1];
    if (key) return { stage, entry: `${table} / ${key}` };
  }
  return undefined;
}

export function byEntry(patches: readonly Patch[]): Piece[] {
  return patches.flatMap((whole) => {
    const entries = new Map<string, Change[]>();
    for (const change of whole.changes) {
      for (const path of expandPath(change.at)) {
        const entry = path.slice(0, 2).join(' / ');
        entries.set(entry, [...(entries.get(entry) ?? []), { ...change, at: path.join(' / ') }]);
      }
    }
    return [...entries].map(([entry, changes]) => ({ ...whole, changes, entry, whole }));
  });
}

export function blame(pieces: readonly Piece[], error: unknown): Piece[] {
  return pieces.filter(({ entry }) => entry === placeOf(error)?.entry);
}

/** Whether a build that stopped with `error` got further than one that stopped with `earlier`. */
export function isPast(error: unknown, earlier: unknown): boolean {
  const [here, there] = [error, earlier].map(placeOf);
  if (!here || !there) return false;
  if (here.stage !== there.stage) return here.stage > there.stage;
  // Elements are built in the order of their keys, and name each other. The rest stand alone.
  return here.stage ? here.entry !== there.entry : here.entry > there.entry;
}
