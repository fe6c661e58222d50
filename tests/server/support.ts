import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import fc from 'fast-check';
import { defer } from 'tagwright/server';

export const turn = () => new Promise((resolve) => setImmediate(resolve));

export async function turns(count: number) {
  while (count--) await turn();
}

/** A promise that the test settles. */
export function gate() {
  let open, fail;
  const promise = new Promise((resolve, reject) => ([open, fail] = [resolve, reject]));
  return { promise, open, fail };
}

export const never = () => new Promise(() => {});

export async function* each(...items) {
  yield* items;
}

/** An endless source that tells how far it was read and whether it is still running. */
export function endless(item: (index: number) => unknown) {
  const state = { made: 0, running: false };
  async function* generate() {
    state.running = true;
    try {
      for (;;) yield item(state.made++);
    } finally {
      state.running = false;
    }
  }
  return Object.assign(state, { items: generate() });
}

/** Reads a stream in steps. Each chunk must be whole UTF-8 by itself. */
export function reading(stream: ReadableStream<Uint8Array>) {
  const reader = stream.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  const state = {
    text: '',
    chunks: [] as string[],
    cancel: () => reader.cancel(),
    async step() {
      const { done, value } = await reader.read();
      if (!done) state.chunks.push(decoder.decode(value));
      if (!done) state.text += state.chunks.at(-1);
      return !done;
    },
    async until(part: string) {
      while (!state.text.includes(part)) {
        if (!(await state.step())) throw new Error(`The stream ended without ${part}`);
      }
      return state.text;
    },
    async all() {
      while (await state.step());
      return state.text;
    },
  };
  return state;
}

export const textOf = (stream: ReadableStream<Uint8Array>) => reading(stream).all();

const DELAYS = [
  (child) => child,
  (child) => Promise.resolve(child),
  (child) => turn().then(() => [null, Promise.resolve(child)]),
  (child) => each(null, child, ''),
  (child) => ({ then: (resolve) => resolve(child) }),
  (child) => [Promise.resolve(null), child],
];

const DEFERRALS = [
  (child) => defer(turn().then(() => child)),
  (child) => defer(child, { onError: () => null }),
];

const wrappers = (ways) =>
  fc.array(fc.nat(ways.length - 1), { minLength: 1 }).map((picks) => {
    let index = 0;
    return (child) => ways[picks[index++ % picks.length]](child);
  });

/** Ways to make the children of a random tree arrive late, for `build`. */
export const delays = wrappers(DELAYS);
export const delaysAndDeferrals = wrappers([...DELAYS, ...DEFERRALS]);

export async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
