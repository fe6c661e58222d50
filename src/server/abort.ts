/** Calls `stop` when `signal` aborts, or now if it has. Returns a function that stops watching. */
export function onAbort(
  signal: AbortSignal | undefined,
  stop: (reason: unknown) => void,
): () => void {
  const listener = (): void => stop(signal?.reason);
  if (signal?.aborted) listener();
  else signal?.addEventListener('abort', listener, { once: true });
  return () => signal?.removeEventListener('abort', listener);
}
