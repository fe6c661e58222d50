import {
  AnyMap,
  originalPositionFor,
  sourceContentFor,
  type SectionedSourceMapInput,
  type TraceMap,
} from '@jridgewell/trace-mapping';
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

  constructor(readonly map: TraceMap | undefined) {}

  /** Nothing if the script has no map, or the map has nothing there. */
  original({ line, column }: Position): Place | undefined {
    const found = this.map && originalPositionFor(this.map, { line, column: column - 1 });
    if (!found?.source) return undefined;
    const path = toPath(found.source);
    const content = this.#texts.has(path) ? null : sourceContentFor(this.map!, found.source);
    if (content) this.#texts.set(path, new Lines(content));
    return { path, line: found.line, column: found.column + 1 };
  }

  /** The text of one of its sources. */
  linesOf(path: string): Lines | undefined {
    if (!this.#texts.has(path)) {
      const text = read(path);
      this.#texts.set(path, text === undefined ? undefined : new Lines(text));
    }
    return this.#texts.get(path);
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

function read(path: string): string | undefined {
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
