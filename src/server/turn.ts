// Taken once, so that a test's fake timers cannot hold a stream up.
const schedule: (task: () => void) => unknown =
  (globalThis as { setImmediate?: (task: () => void) => unknown }).setImmediate ?? setTimeout;

/** Resolves on the next turn of the event loop, when all that could go on without waiting has. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => schedule(resolve));
}
