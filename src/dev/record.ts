import { setRecorder, type Origin } from '../tree/origin.js';
import { callStart } from './call-start.js';
import { captureFrames, locate, scriptKey, type Frame } from './frames.js';
import { projectPath } from './project-path.js';

// A capture costs by the frame. The first limit reaches the caller of a builder, the second that
// of most patterns.
const LIMITS = [3, 12, Infinity];

/** Makes each builder call record where it was made, wherever there are files and V8's stacks. */
export function startRecording(): void {
  if (!globalThis.process?.getBuiltinModule || !Error.captureStackTrace) return;
  const isLibrary = findLibrary();
  const root = projectRoot();
  // `null` is a frame to skip.
  const origins = new Map<string, Origin | null>();

  function originAt(frame: Frame): Origin | null {
    const found = locate(frame);
    if (!found || isLibrary(found.place.path)) return null;
    const { place, script } = found;
    const lines = script.linesOf(place.path);
    const offset = lines?.offsetOf(place);
    const { line, column } =
      lines && offset !== undefined ? lines.positionOf(callStart(lines.text, offset)) : place;
    return { source: `${projectPath(root, place.path)}:${line}:${column}` };
  }

  setRecorder(function record() {
    for (const limit of LIMITS) {
      const frames = captureFrames(limit, record);
      for (const frame of frames) {
        const key = `${scriptKey(frame)}:${frame.getLineNumber()}:${frame.getColumnNumber()}`;
        let origin = origins.get(key);
        if (origin === undefined) origins.set(key, (origin = originAt(frame)));
        if (origin) return origin;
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
function findLibrary(): (path: string) => boolean {
  const [frame] = captureFrames(1, captureFrames);
  const own = (frame && locate(frame)?.place.path) ?? '';
  const folder = /^(.*\/)dev\/record\.[jt]s$/.exec(own)?.[1];
  // In a bundle with no map, the library's frames cannot be told from the user's.
  return folder ? (path) => path.startsWith(folder) : (path) => path === own;
}
