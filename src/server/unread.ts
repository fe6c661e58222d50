// A server may drop a body with no word, as Hono does for a HEAD request. Nothing tells that from
// a body that will be read later, until it is garbage.

// workerd has no FinalizationRegistry under older compatibility dates.
const registry =
  typeof FinalizationRegistry === 'function'
    ? /* @__PURE__ */ new FinalizationRegistry<() => void>((release) => release())
    : undefined;

/** Calls `release` once `stream` is collected. It must not refer to `stream`, even indirectly. */
export function whenDropped(stream: ReadableStream, release: () => void): void {
  registry?.register(stream, release, stream);
}

/** Undoes `whenDropped`, for a stream that has been read or cancelled. */
export function noteUsed(stream: ReadableStream): void {
  registry?.unregister(stream);
}
