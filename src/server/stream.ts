import { NO_PARENT, toChildren } from '../tree/children.js';
import type { Child } from '../tree/nodes.js';
import type { Anything } from '../types/content.js';
import { Loader } from './loader.js';
import { Output, type Producer } from './output.js';
import { Patches } from './patches.js';
import { Writer } from './writer.js';

export interface StreamOptions {
  /** Stops every iterator, and ends the stream with the signal's reason as its error. */
  readonly signal?: AbortSignal | undefined;
  /** The request's method. For `HEAD` nothing is written, and every source is closed at once. */
  readonly method?: string | undefined;
  /** The Content-Security-Policy nonce for the scripts that put deferred content in place. */
  readonly nonce?: string | undefined;
  /** Writes `data-tagwright-source` and `data-tagwright-component` attributes. */
  readonly sourceMap?: boolean | undefined;
}

/**
 * Writes a tree as a stream of UTF-8, sending what is ready while the rest loads. It goes no
 * faster than its reader. If content fails the stream ends with that error, never as if complete.
 *
 * @example
 * await pipeline(Readable.fromWeb(renderToStream(Page(), { nonce })), response);
 */
export function renderToStream(
  node: Anything,
  options?: StreamOptions,
): ReadableStream<Uint8Array> {
  const roots = toChildren(NO_PARENT, [node]);
  const producer = pageProducer(roots, options?.nonce, options?.sourceMap === true);
  return new Output(producer, options).stream;
}

function pageProducer(
  unstarted: readonly Child[],
  nonce: string | undefined,
  sourceMap: boolean,
): Producer {
  const loader = new Loader();

  /** For speed, it lets go of the tree: Node keeps a stream, and all that it holds, for long. */
  function start(): readonly Child[] {
    const roots = unstarted;
    unstarted = [];
    return loader.start(roots, NO_PARENT.name);
  }

  return {
    async run(output) {
      const page = { output, patches: new Patches(nonce), sourceMap };
      try {
        await new Writer(page, output, loader).document(start());
      } finally {
        loader.stop();
      }
    },
    stop(reason) {
      loader.stop(reason);
      start();
    },
  };
}
