import remapping from '@jridgewell/remapping';
import { encodedMap } from '@jridgewell/trace-mapping';
import { Lines } from '../dev/lines.js';
import { linkedMap } from '../dev/source-file.js';
import { injectPositions } from './inject-positions.js';
import { Module } from './module.js';
import { nameComponents } from './name-components.js';
import { placesIn } from './places/places.js';
import { precompile } from './precompile/rewrite.js';

export interface TransformOptions {
  /** The folder that positions are relative to. */
  readonly root: string;
  readonly sourceMap?: boolean;
  readonly precompile?: boolean;
  /** Whether the bundler would lose the map of a file that was compiled before it got there. */
  readonly chainMaps?: boolean;
  /** Gives the source map of the steps that the bundler has run on the code already. */
  readonly inputMap?: () => unknown;
  readonly warn?: (message: string) => void;
}

/** Parses a file once and runs the chosen transforms on it. Nothing if they change nothing. */
export function transformModule(
  id: string,
  code: string,
  options: TransformOptions,
): { code: string; map: string } | undefined {
  const path = id.replace(/\?.*/, '');
  // Such as `index.html?html-proxy&index=0.js`, whose query ends in the language.
  const module = Module.parse(path, code, /\.(?:[cm]?[jt]s|[jt]sx)$/.test(path) ? path : id);
  if (!module) return undefined;
  const placeOf = placesIn(module, options.inputMap);
  // Each element of a traced build carries its own position, which leaves nothing to fold.
  if (options.sourceMap) {
    nameComponents(module);
    if (injectPositions(module, options.root, placeOf)) {
      options.warn?.(
        `Some calls in ${path} get no position, as an earlier step changed the code. Turn on that step's source map, such as "sourceMap" in tsconfig.json.`,
      );
    }
  } else if (options.precompile) {
    const lines = new Lines(code);
    precompile(module, (call) => placeOf(call) ?? lines.positionOf(call.start));
  }
  const edited = module.edits.toString();
  if (edited === code) return undefined;
  const map = module.edits
    .generateMap({ source: path, includeContent: true, hires: 'boundary' })
    .toString();
  const earlier = options.chainMaps && linkedMap(path, code);
  if (!earlier) return { code: edited, map };
  return {
    code: edited,
    map: remapping([map, JSON.stringify(encodedMap(earlier))], () => null).toString(),
  };
}
