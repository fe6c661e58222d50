export * from './generated/html/builders.js';
export { customElement, uncheckedElement, type CustomBuilder } from './extend/custom-element.js';
export { render, type RenderOptions } from './render/render.js';
export { component } from './tree/component.js';
export { fragment, unchecked } from './tree/fragment.js';
export { comment, unsafeHtml, unsafeUrl } from './tree/leaves.js';
export { css } from './tree/literals/css.js';
export { js } from './tree/literals/js.js';
export { json } from './tree/literals/json.js';
export { transform } from './tree/transform.js';

export type { GlobalAttributes, HtmlGlobalAttributes } from './generated/global-attributes.js';
export type * from './generated/html/attributes.js';
export type { Flow, Metadata, Phrasing, Tracked } from './generated/kinds.js';
export type { UncheckedBuilder } from './types/builder.js';
export type {
  AllowedIn,
  Attributes,
  BuilderAttributes,
  BuilderOf,
  Renderable,
} from './types/components.js';
export type { Children, Content, Fragment, Html, Markup } from './types/content.js';
export type { Css, Js, Json, UnsafeUrl } from './types/values.js';
