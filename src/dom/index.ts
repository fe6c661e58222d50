export { toDom, type DomOptions } from './to-dom.js';

declare module '../types/handlers.js' {
  interface Renderers {
    dom: true;
  }
}
