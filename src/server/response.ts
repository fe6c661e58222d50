/** A response whose headers are those of `init`, and `defaults` where it has none. */
export function respond(
  body: ReadableStream<Uint8Array> | string,
  init: ResponseInit | undefined,
  defaults: Readonly<Record<string, string>>,
): Response {
  // `init` may be another Response, whose fields a spread does not see.
  return new Response(body, {
    ...init,
    status: init?.status,
    statusText: init?.statusText,
    // Settled first, as some servers replace Response with one that starts with a content type.
    headers: init?.headers ? withDefaults(new Headers(init.headers), defaults) : { ...defaults },
  });
}

function withDefaults(headers: Headers, defaults: Readonly<Record<string, string>>): Headers {
  for (const [name, value] of Object.entries(defaults)) {
    if (!headers.has(name)) headers.set(name, value);
  }
  return headers;
}
