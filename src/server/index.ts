export { defer, type DeferOptions } from './defer.js';
export { eventStream, type EventStreamInit, type ServerEvent } from './events.js';
export { htmlResponse } from './html-response.js';
export { renderAsync, type RenderAsyncOptions } from './settle.js';
export { renderToStream, type StreamOptions } from './stream.js';
