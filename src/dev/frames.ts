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
  return `${frame.getFileName()} ${frame.getScriptHash?.()}`;
}

const scripts = new Map<string, Script>();

/** Where a frame is in the source. Nothing for built-in functions, `eval` and Node's own code. */
export function locate(frame: Frame): { place: Place; script: Script } | undefined {
  const file = frame.getFileName() ?? frame.getScriptNameOrSourceURL();
  const [line, column] = [frame.getLineNumber(), frame.getColumnNumber()];
  if (!file || !line || !column || !/^(?:file:|[a-z]:[\\/]|[\\/])/i.test(file)) return undefined;
  const running = { path: toPath(file), line, column };

  let script = scripts.get(scriptKey(frame));
  if (!script) {
    // A file that a runner has compiled again no longer matches the map beside it.
    const map = loadedMap(file) ?? (askHook(frame, running) ? undefined : linkedMap(running.path));
    scripts.set(scriptKey(frame), (script = new Script(map)));
  }
  return { place: script.original(running) ?? askHook(frame, running) ?? running, script };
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
