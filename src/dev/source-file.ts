import {
  AnyMap,
  decodedMappings,
  sourceContentFor,
  traceSegment,
  type SectionedSourceMapInput,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import { findSource, isBundlerAddress } from './bundled-source.js';
import { Lines, type Position } from './lines.js';
import { toPath } from './project-path.js';

// Looked up, not imported, so that `tagwright/dev` can be bundled for a browser.
const fs = globalThis.process?.getBuiltinModule?.('node:fs');
const url = globalThis.process?.getBuiltinModule?.('node:url');
const modules = globalThis.process?.getBuiltinModule?.('node:module');

export interface Place extends Position {
  /** Absolute, with forward slashes. */
  readonly path: string;
}

/** A script that runs, and the way back to the files that it was compiled from. */
export class Script {
  readonly #texts = new Map<string, Lines | undefined>();
  readonly #paths = new Map<string, string | undefined>();

  /** `folders` are where to look for a source that the map names by no path. */
  constructor(
    readonly map: TraceMap | undefined,
    readonly folders: readonly string[],
  ) {}

  /** The file that a place in the script was made from. */
  sourceOf({ line, column }: Position): string | undefined {
    const { map } = this;
    const index = map && traceSegment(map, line - 1, column - 1)?.[1];
    if (index === undefined) return undefined;
    const source = map!.resolvedSources[index]!;
    if (!this.#paths.has(source)) this.#paths.set(source, this.#find(map!, source));
    return this.#paths.get(source);
  }

  /** Nothing if the script has no map, or the map does not lead to a line and column of a file. */
  original(at: Place): Place | undefined {
    const path = this.sourceOf(at);
    if (!path) return undefined;
    const [from, index, line, column] = traceSegment(this.map!, at.line - 1, at.column - 1)!;
    const place = { path, line: line! + 1, column: column! + 1 };
    const distance = at.column - 1 - from;
    if (!distance) return place;
    // Of a file that no loader has changed, webpack maps only where each statement starts.
    if (isBundlerAddress(this.map!.resolvedSources[index!]!)) {
      const passed = this.#textAt({ ...at, column: from + 1 }, distance);
      if (passed && passed === this.#textAt(place, distance)) {
        return { ...place, column: place.column + distance };
      }
    }
    // A cheap map has one segment for each line, and a call takes more than one.
    return !column && decodedMappings(this.map!)[at.line - 1]!.length === 1 ? undefined : place;
  }

  /** The text of one of its sources. */
  linesOf(path: string): Lines | undefined {
    if (!this.#texts.has(path)) {
      const text = read(path);
      this.#texts.set(path, text === undefined ? undefined : new Lines(text));
    }
    return this.#texts.get(path);
  }

  #textAt(place: Place, length: number): string | undefined {
    const lines = this.linesOf(place.path);
    const offset = lines?.offsetOf(place);
    return offset === undefined ? undefined : lines!.text.slice(offset, offset + length);
  }

  #find(map: TraceMap, source: string): string | undefined {
    const content = sourceContentFor(map, source);
    const path = isBundlerAddress(source)
      ? attempt(() => findSource(source, content, this.folders, read))
      : toPath(source);
    if (path && content) this.#texts.set(path, new Lines(content));
    return path;
  }
}

/** The map that Node holds for a script: from a loader such as tsx, or `--enable-source-maps`. */
export function loadedMap(file: string): TraceMap | undefined {
  return attempt(() => {
    const payload = modules.findSourceMap(file)?.payload;
    // Node has already resolved the sources against their root.
    return payload && new AnyMap({ ...payload, sourceRoot: '' } as SectionedSourceMapInput);
  });
}

/** The map that a script's `sourceMappingURL` comment holds or names. */
export function linkedMap(path: string, code = read(path)): TraceMap | undefined {
  const link = [...(code ?? '').matchAll(/^\/\/[#@] sourceMappingURL=(.+?)\s*$/gm)].at(-1)?.[1];
  if (!link) return undefined;
  return attempt(() => {
    const base = url.pathToFileURL(path);
    const inline = /^data:[^,]*?(;base64)?,(.*)/.exec(link);
    if (!inline) {
      const address = new URL(link, base);
      return new AnyMap(fs.readFileSync(address, 'utf8'), address.href);
    }
    const [, base64, data = ''] = inline;
    const json = base64 ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data);
    return new AnyMap(json, base.href);
  });
}

export function read(path: string): string | undefined {
  return attempt(() => fs.readFileSync(path, 'utf8'));
}

/** A missing file or a broken map costs precision. It must not take the page down. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
