// From inputs to the model: restore what is kept, patch, and build.
import type { Model } from '../src/model/types.js';
import { SpecError, stop } from './errors.js';
import { deprecateKept, listedWithKept, restoreFacts } from './kept/restore-facts.js';
import { restoreModel } from './kept/restore-model.js';
import { modelOf } from './model/model.js';
import type { Inputs } from './read/inputs.js';
import { applyPatches, type Patch, type PatchFault } from './read/patches.js';
import { isRolledBack, MARKUPLINT } from './read/sources.js';
import { unique } from './records.js';
import { blame, byEntry } from './update/blame.js';
import { reconcile, withoutMisfits } from './update/older.js';

export interface Built {
  /** Without the kept attributes and keywords. */
  readonly model: Model;
  /** Changes that are stale or have lost their target. */
  readonly faults: readonly PatchFault[];
  /** Patches that wait, in whole or in part, for a source that was rolled back. */
  readonly waiting: readonly Patch[];
}

/** A patch that is stale or has lost its target stops it. */
export function buildModel(inputs: Inputs): Model {
  const { model, faults } = tryBuild(inputs);
  if (faults.length) stop(describeFaults(faults));
  return restoreModel(model, inputs.kept);
}

const describeFaults = (faults: readonly PatchFault[]): string =>
  faults.map((fault) => fault.message).join('\n');

/** Builds as far as it can, and leaves the verdict on the patches to the caller. */
export function tryBuild(given: Inputs): Built {
  const inputs = { ...given, listed: listedWithKept(given) };
  const upstream = restoreFacts(inputs.facts, inputs.kept);
  const rolledBack = isRolledBack(inputs.pins);
  const build = (patches: readonly Patch[]): Model => {
    const facts = deprecateKept(applyPatches(upstream, patches).facts, inputs.kept);
    return rolledBack ? modelOf(...reconcile(inputs, facts)) : modelOf(inputs, facts);
  };
  // Against older facts, a change that does nothing is early, not stale.
  const idle = applyPatches(upstream, inputs.patches).faults;
  const [early, faults] = inputs.pins[MARKUPLINT].rolledBackFrom ? [idle, []] : [[], idle];
  try {
    if (!rolledBack) return { model: build(inputs.patches), faults, waiting: [] };
    const { result: model, misfits } = withoutMisfits(inputs.patches, build);
    return { model, faults, waiting: unique([...early.map(({ patch }) => patch), ...misfits]) };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const files = unique(blame(byEntry(inputs.patches), error).map(({ file }) => file));
    const note = files.length ? ` (patched in ${files.join(', ')})` : '';
    stop([error.message + note, describeFaults(faults)].join('\n').trim());
  }
}
