import { setRecorder, type Origin } from '../tree/origin.js';
import { callStart } from './call-start.js';
import { captureFrames, isBuiltIn, locate, scriptKey, type Frame } from './frames.js';
import { projectPath } from './project-path.js';

// A capture costs by the frame. The first limit reaches the caller of a builder, the second that
// of most patterns.
const LIMITS = [3, 12, Infinity];

/** Makes each builder call record where it was made, wherever there are files and V8's stacks. */
export function startRecording(): void {
  if (!globalThis.process?.getBuiltinModule || !Error.captureStackTrace) return;
  // Bun's engine drops the frame of a function that returns a call, as nearly every component does.
  // The next frame would be taken for it.
  if (process.versions.bun) return;
  const root = projectRoot();
  const isLibrary = findLibrary(root);
  if (!isLibrary) return;
  const origins = new Map<string, Origin | 'skipped' | 'unknown'>();

  const originAt = (frame: Frame): Origin | 'skipped' | 'unknown' => {
    if (isBuiltIn(frame)) return 'skipped';
    const found = locate(frame, root);
    if (found && isLibrary(found.path)) return 'skipped';
    // It may well be the caller, so no frame further out can stand in for it.
    if (!found?.place) return 'unknown';
    const { place, script } = found;
    const lines = script.linesOf(place.path);
    const offset = lines?.offsetOf(place);
    const { line, column } =
      lines && offset !== undefined ? lines.positionOf(callStart(lines.text, offset)) : place;
    return { source: `${projectPath(root, place.path)}:${line}:${column}` };
  };

  setRecorder(function record() {
    for (const limit of LIMITS) {
      const frames = captureFrames(limit, record);
      for (const frame of frames) {
        const key = `${scriptKey(frame)}:${frame.getLineNumber()}:${frame.getColumnNumber()}`;
        let origin = origins.get(key);
        if (origin === undefined) origins.set(key, (origin = originAt(frame)));
        if (origin !== 'skipped') return origin === 'unknown' ? undefined : origin;
      }
      if (frames.length < limit) break;
    }
    return undefined;
  });
}

function projectRoot(): string {
  const given = process.env.TAGWRIGHT_ROOT;
  if (!given) return process.cwd();
  try {
    return process.getBuiltinModule('node:fs').realpathSync(given);
  } catch (cause) {
    throw new Error(`TAGWRIGHT_ROOT names a folder that cannot be read: ${given}`, { cause });
  }
}

/** Finds the library by this function's own frame, which holds wherever it is installed or bundled. */
function findLibrary(root: string): ((path: string) => boolean) | undefined {
  const [frame] = captureFrames(1, captureFrames);
  const own = frame && locate(frame, root)?.path;
  if (!own) return undefined;
  const folder = /^(.*\/)dev\/record\.[jt]s$/.exec(own)?.[1];
  // In a bundle with no map, the library's frames cannot be told from the user's.
  return folder ? (path) => path.startsWith(folder) : (path) => path === own;
}
