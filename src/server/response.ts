/** A response whose headers are those of `init`, and `defaults` where it has none. */
export function respond(
  body: ReadableStream<Uint8Array>,
  init: ResponseInit | undefined,
  defaults: Readonly<Record<string, string>>,
): Response {
  const response = new Response(body, init);
  for (const [name, value] of Object.entries(defaults)) {
    if (!response.headers.has(name)) response.headers.set(name, value);
  }
  return response;
}
