import type { TraceMap } from '@jridgewell/trace-mapping';
import { toPath } from './project-path.js';
import { linkedMap, loadedMap, Script, type Place } from './source-file.js';

export type Frame = NodeJS.CallSite;

const keepFrames = (_: Error, frames: Frame[]): Frame[] => frames;

/** Up to `limit` frames, from the caller of `above` outwards. */
export function captureFrames(limit: number, above: (...args: never[]) => unknown): Frame[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const hadHook = Object.hasOwn(Error, 'prepareStackTrace');
  // `Reflect.set` does not throw where `Error` is frozen.
  Reflect.set(Error, 'prepareStackTrace', keepFrames);
  Reflect.set(Error, 'stackTraceLimit', limit);
  try {
    const holder: { stack?: unknown } = {};
    Error.captureStackTrace(holder, above);
    return Array.isArray(holder.stack) ? (holder.stack as Frame[]) : [];
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
    if (hadHook) Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    else Reflect.deleteProperty(Error, 'prepareStackTrace');
  }
}

/** Tells apart two versions of a file that a development server has reloaded. */
export function scriptKey(frame: Frame): string {
  return `${frame.getFileName() ?? frame.getScriptNameOrSourceURL()} ${frame.getScriptHash?.()}`;
}

const scripts = new Map<string, Script>();

/** Whether a frame is that of a built-in function, such as `map`, or of the runtime's own code. */
export function isBuiltIn(frame: Frame): boolean {
  const file = frame.getFileName();
  return file ? /^(?:node|ext):/.test(file) : !frame.isEval() && !frame.getLineNumber();
}

export interface Found {
  readonly path: string;
  /** Missing where a map knows no more than the file. */
  readonly place: Place | undefined;
  readonly script: Script;
}

/** Where a frame is in the sources of the project at `root`. Nothing if that is not known. */
export function locate(frame: Frame, root: string): Found | undefined {
  const file = frame.getFileName() ?? frame.getScriptNameOrSourceURL();
  const [line, column] = [frame.getLineNumber(), frame.getColumnNumber()];
  if (!file || !line || !column || !/^(?:file:|[a-z]:[\\/]|[\\/])/i.test(file)) return undefined;
  const running = { path: toPath(file), line, column };

  let script = scripts.get(scriptKey(frame));
  if (!script) {
    const folder = running.path.replace(/\/[^/]*$/, '');
    script = new Script(mapOf(frame, file, running), [folder, root]);
    scripts.set(scriptKey(frame), script);
  }
  const place = script.map ? script.original(running) : (askHook(frame, running) ?? running);
  const path = place?.path ?? script.sourceOf(running);
  return path ? { path, place, script } : undefined;
}

function mapOf(frame: Frame, file: string, running: Place): TraceMap | undefined {
  // Deno has applied the map to the frame already.
  if (process.versions.deno) return undefined;
  // A file that a runner has compiled again no longer matches the map beside it.
  return loadedMap(file) ?? (askHook(frame, running) ? undefined : linkedMap(running.path));
}

/** Vitest and Vite keep their maps to themselves, and apply them as they print a stack. */
function askHook(frame: Frame, running: Place): Place | undefined {
  let printed: unknown;
  try {
    printed = Error.prepareStackTrace?.(new Error(), [frame]);
  } catch {
    return undefined;
  }
  if (typeof printed !== 'string') return undefined;
  const found = /(?:\(|at (?:async )?)((?:file:|[a-z]:[\\/]|[\\/]).*):(\d+):(\d+)\)?$/im.exec(
    printed,
  );
  if (!found) return undefined;
  const place = { path: toPath(found[1]!), line: +found[2]!, column: +found[3]! };
  const moved =
    place.path !== running.path || place.line !== running.line || place.column !== running.column;
  return moved ? place : undefined;
}
