import remapping from '@jridgewell/remapping';
import { encodedMap } from '@jridgewell/trace-mapping';
import type { Node } from 'oxc-parser';
import { Lines } from '../dev/lines.js';
import { linkedMap, Script, type Place } from '../dev/source-file.js';
import { injectPositions } from './inject-positions.js';
import { Module } from './module.js';
import { nameComponents } from './name-components.js';
import { precompile } from './precompile/rewrite.js';

export interface TransformOptions {
  /** The folder that positions are relative to. */
  readonly root: string;
  readonly sourceMap?: boolean;
  readonly precompile?: boolean;
  /** Whether the bundler would lose the map of a file that was compiled before it got there. */
  readonly chainMaps?: boolean;
}

/** Parses a file once and runs the chosen transforms on it. Nothing if they change nothing. */
export function transformModule(
  path: string,
  code: string,
  options: TransformOptions,
): { code: string; map: string } | undefined {
  const module = Module.parse(path, code);
  if (!module) return undefined;
  const earlier = linkedMap(path, code);
  const [lines, compiled] = [new Lines(code), new Script(earlier)];
  const placeOf = ({ start }: Node): Place => {
    const position = lines.positionOf(start);
    return compiled.original(position) ?? { ...position, path };
  };
  // Each element of a traced build carries its own position, which leaves nothing to fold.
  if (options.sourceMap) {
    nameComponents(module);
    injectPositions(module, options.root, placeOf);
  } else if (options.precompile) {
    precompile(module, placeOf);
  }
  const edited = module.edits.toString();
  if (edited === code) return undefined;
  const map = module.edits
    .generateMap({ source: path, includeContent: true, hires: 'boundary' })
    .toString();
  if (!earlier || !options.chainMaps) return { code: edited, map };
  return {
    code: edited,
    map: remapping([map, JSON.stringify(encodedMap(earlier))], () => null).toString(),
  };
}
