/** A response whose headers are those of `init`, and `defaults` where it has none. */
export function respond(
  body: ReadableStream<Uint8Array>,
  init: ResponseInit | undefined,
  defaults: Readonly<Record<string, string>>,
): Response {
  // Settled first, as some servers replace Response with one that has a content type from the start.
  const headers = new Headers(init?.headers);
  for (const [name, value] of Object.entries(defaults)) {
    if (!headers.has(name)) headers.set(name, value);
  }
  // `init` may be another Response, whose fields a spread does not see.
  return new Response(body, {
    ...init,
    status: init?.status,
    statusText: init?.statusText,
    headers,
  });
}
