import type { Html } from './content.js';
export type Js = Html<'#js'>;
export type Css = Html<'#css'>;
export type Json = Html<'#json'>;
export type UnsafeHtml = Html<never>;
export type UnsafeUrl = Html<'#url'>;
