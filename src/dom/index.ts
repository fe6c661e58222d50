export { toDom, type DomOptions } from './to-dom.js';
