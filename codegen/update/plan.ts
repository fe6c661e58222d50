// Works out an update in memory.
import { tryBuild, type Built } from '../build.js';
import { at } from '../errors.js';
import type { KeptFacts } from '../kept/kept.js';
import { restoreModel } from '../kept/restore-model.js';
import type { Inputs } from '../read/inputs.js';
import { compact } from '../records.js';
import { builtFrom, installedIdl, inUse, type Snapshot } from './baseline.js';
import { load, type Loaded } from './load.js';
import { removedFacts, removedFromModel } from './removed.js';
import type { Request } from './request.js';

export interface Plan extends Loaded, Omit<Built, 'model'> {
  readonly before: Snapshot;
  readonly after: Snapshot;
}

function describe({ packages }: Loaded): string {
  const specs = packages.map(({ name, version }) => `${name}@${version}`);
  return `with ${specs.join(', ') || 'the versions in use'}`;
}

/** A comparison also keeps what the project keeps, as its patches may rest on that. */
function keptFacts(earlier: readonly Snapshot[], inputs: Inputs): KeptFacts {
  const kept: Record<string, object> = {};
  for (const snapshot of earlier) {
    for (const [kind, table] of Object.entries(removedFacts(snapshot, inputs))) {
      if (table) kept[kind] = { ...kept[kind], ...(table as object) };
    }
  }
  return kept;
}

export async function plan({ from, to }: Request, workspace: string): Promise<Plan> {
  const current = await inUse();
  const start = from.size ? load(from, workspace) : undefined;
  const loaded = load(to, workspace);
  const { inputs } = loaded;
  const idlMoves = inputs.pins['@webref/idl'].version !== current.pins['@webref/idl'].version;
  const before = start
    ? at(describe(start), () => builtFrom(start.inputs))
    : { ...current, idl: idlMoves ? installedIdl(current.pins) : undefined };
  return at(describe(loaded), () => {
    const inFacts = keptFacts(start ? [current, before] : [current], inputs);
    const { model, ...verdict } = tryBuild({ ...inputs, kept: inFacts });
    const kept = compact({ ...inFacts, ...removedFromModel(before.model, model) });
    const after = {
      pins: inputs.pins,
      facts: inputs.facts,
      kept,
      model: restoreModel(model, kept),
    };
    return { ...loaded, ...verdict, before, after };
  });
}
