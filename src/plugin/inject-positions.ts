import { projectPath } from '../dev/project-path.js';
import { callsIn } from './calls.js';
import type { Module } from './module.js';
import type { PlaceOf } from './places/places.js';

/**
 * Tells each call of a builder, pattern or other function of ours where it stands. Returns how many
 * are left without a position.
 */
export function injectPositions(module: Module, root: string, placeOf: PlaceOf): number {
  let unplaced = 0;
  for (const { node, callee } of callsIn(module)) {
    const place = placeOf(node);
    if (!place) unplaced++;
    else
      module.wrap(callee, 'at', `${projectPath(root, place.path)}:${place.line}:${place.column}`);
  }
  return unplaced;
}
