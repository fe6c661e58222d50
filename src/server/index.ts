export { defer, type DeferOptions } from './defer.js';
export { eventStream, type EventStreamInit, type ServerEvent } from './events.js';
export { renderAsync, type RenderAsyncOptions } from './settle.js';
export { htmlResponse, renderToStream, type StreamOptions } from './stream.js';
