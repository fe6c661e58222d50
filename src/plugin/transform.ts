import remapping from '@jridgewell/remapping';
import { encodedMap } from '@jridgewell/trace-mapping';
import { linkedMap, Script } from '../dev/source-file.js';
import { injectPositions } from './inject-positions.js';
import { Module } from './module.js';
import { nameComponents } from './name-components.js';

export interface TransformOptions {
  /** The folder that positions are relative to. */
  readonly root: string;
  readonly sourceMap: boolean;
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
  if (options.sourceMap) {
    nameComponents(module);
    injectPositions(module, options.root, new Script(earlier));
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
