export * from './generated/html/builders.js';
export { render, type RenderOptions } from './render/render.js';
export { component } from './tree/component.js';
export { fragment, unchecked } from './tree/fragment.js';
export { comment, unsafeHtml, unsafeUrl } from './tree/leaves.js';
export { css, js, json } from './tree/literals.js';
export { transform } from './tree/transform.js';
export type {
  AllowedIn,
  Attributes,
  Children,
  Content,
  Flow,
  Html,
  Markup,
  Phrasing,
  Tracked,
} from './types/content.js';
