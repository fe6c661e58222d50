import { createBuilder } from '../../tree/builder.js';
import type { Html } from '../../types/content.js';
import { syntax } from '../syntax.js';
export const a: (...args: unknown[]) => Html<'a'> = /* @__PURE__ */ createBuilder({
  name: 'a',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const abbr: (...args: unknown[]) => Html<'abbr'> = /* @__PURE__ */ createBuilder({
  name: 'abbr',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const address: (...args: unknown[]) => Html<'address'> = /* @__PURE__ */ createBuilder({
  name: 'address',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const area: (...args: unknown[]) => Html<'area'> = /* @__PURE__ */ createBuilder({
  name: 'area',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const article: (...args: unknown[]) => Html<'article'> = /* @__PURE__ */ createBuilder({
  name: 'article',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const aside: (...args: unknown[]) => Html<'aside'> = /* @__PURE__ */ createBuilder({
  name: 'aside',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const audio: (...args: unknown[]) => Html<'audio'> = /* @__PURE__ */ createBuilder({
  name: 'audio',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const b: (...args: unknown[]) => Html<'b'> = /* @__PURE__ */ createBuilder({
  name: 'b',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const base: (...args: unknown[]) => Html<'base'> = /* @__PURE__ */ createBuilder({
  name: 'base',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const bdi: (...args: unknown[]) => Html<'bdi'> = /* @__PURE__ */ createBuilder({
  name: 'bdi',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const bdo: (...args: unknown[]) => Html<'bdo'> = /* @__PURE__ */ createBuilder({
  name: 'bdo',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const blockquote: (...args: unknown[]) => Html<'blockquote'> = /* @__PURE__ */ createBuilder(
  { name: 'blockquote', namespace: 'html', flags: 0, syntax },
);
export const body: (...args: unknown[]) => Html<'body'> = /* @__PURE__ */ createBuilder({
  name: 'body',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const br: (...args: unknown[]) => Html<'br'> = /* @__PURE__ */ createBuilder({
  name: 'br',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const button: (...args: unknown[]) => Html<'button'> = /* @__PURE__ */ createBuilder({
  name: 'button',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const canvas: (...args: unknown[]) => Html<'canvas'> = /* @__PURE__ */ createBuilder({
  name: 'canvas',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const caption: (...args: unknown[]) => Html<'caption'> = /* @__PURE__ */ createBuilder({
  name: 'caption',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const cite: (...args: unknown[]) => Html<'cite'> = /* @__PURE__ */ createBuilder({
  name: 'cite',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const code: (...args: unknown[]) => Html<'code'> = /* @__PURE__ */ createBuilder({
  name: 'code',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const col: (...args: unknown[]) => Html<'col'> = /* @__PURE__ */ createBuilder({
  name: 'col',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const colgroup: (...args: unknown[]) => Html<'colgroup'> = /* @__PURE__ */ createBuilder({
  name: 'colgroup',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const data: (...args: unknown[]) => Html<'data'> = /* @__PURE__ */ createBuilder({
  name: 'data',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const datalist: (...args: unknown[]) => Html<'datalist'> = /* @__PURE__ */ createBuilder({
  name: 'datalist',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const dd: (...args: unknown[]) => Html<'dd'> = /* @__PURE__ */ createBuilder({
  name: 'dd',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const del: (...args: unknown[]) => Html<'del'> = /* @__PURE__ */ createBuilder({
  name: 'del',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const details: (...args: unknown[]) => Html<'details'> = /* @__PURE__ */ createBuilder({
  name: 'details',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const dfn: (...args: unknown[]) => Html<'dfn'> = /* @__PURE__ */ createBuilder({
  name: 'dfn',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const dialog: (...args: unknown[]) => Html<'dialog'> = /* @__PURE__ */ createBuilder({
  name: 'dialog',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const div: (...args: unknown[]) => Html<'div'> = /* @__PURE__ */ createBuilder({
  name: 'div',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const dl: (...args: unknown[]) => Html<'dl'> = /* @__PURE__ */ createBuilder({
  name: 'dl',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const dt: (...args: unknown[]) => Html<'dt'> = /* @__PURE__ */ createBuilder({
  name: 'dt',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const em: (...args: unknown[]) => Html<'em'> = /* @__PURE__ */ createBuilder({
  name: 'em',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const embed: (...args: unknown[]) => Html<'embed'> = /* @__PURE__ */ createBuilder({
  name: 'embed',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const fieldset: (...args: unknown[]) => Html<'fieldset'> = /* @__PURE__ */ createBuilder({
  name: 'fieldset',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const figcaption: (...args: unknown[]) => Html<'figcaption'> = /* @__PURE__ */ createBuilder(
  { name: 'figcaption', namespace: 'html', flags: 0, syntax },
);
export const figure: (...args: unknown[]) => Html<'figure'> = /* @__PURE__ */ createBuilder({
  name: 'figure',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const footer: (...args: unknown[]) => Html<'footer'> = /* @__PURE__ */ createBuilder({
  name: 'footer',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const form: (...args: unknown[]) => Html<'form'> = /* @__PURE__ */ createBuilder({
  name: 'form',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const h1: (...args: unknown[]) => Html<'h1'> = /* @__PURE__ */ createBuilder({
  name: 'h1',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const h2: (...args: unknown[]) => Html<'h2'> = /* @__PURE__ */ createBuilder({
  name: 'h2',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const h3: (...args: unknown[]) => Html<'h3'> = /* @__PURE__ */ createBuilder({
  name: 'h3',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const h4: (...args: unknown[]) => Html<'h4'> = /* @__PURE__ */ createBuilder({
  name: 'h4',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const h5: (...args: unknown[]) => Html<'h5'> = /* @__PURE__ */ createBuilder({
  name: 'h5',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const h6: (...args: unknown[]) => Html<'h6'> = /* @__PURE__ */ createBuilder({
  name: 'h6',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const head: (...args: unknown[]) => Html<'head'> = /* @__PURE__ */ createBuilder({
  name: 'head',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const header: (...args: unknown[]) => Html<'header'> = /* @__PURE__ */ createBuilder({
  name: 'header',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const hgroup: (...args: unknown[]) => Html<'hgroup'> = /* @__PURE__ */ createBuilder({
  name: 'hgroup',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const hr: (...args: unknown[]) => Html<'hr'> = /* @__PURE__ */ createBuilder({
  name: 'hr',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const html: (...args: unknown[]) => Html<'html'> = /* @__PURE__ */ createBuilder({
  name: 'html',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const i: (...args: unknown[]) => Html<'i'> = /* @__PURE__ */ createBuilder({
  name: 'i',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const iframe: (...args: unknown[]) => Html<'iframe'> = /* @__PURE__ */ createBuilder({
  name: 'iframe',
  namespace: 'html',
  flags: 8,
  syntax,
});
export const img: (...args: unknown[]) => Html<'img'> = /* @__PURE__ */ createBuilder({
  name: 'img',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const input: (...args: unknown[]) => Html<'input'> = /* @__PURE__ */ createBuilder({
  name: 'input',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const ins: (...args: unknown[]) => Html<'ins'> = /* @__PURE__ */ createBuilder({
  name: 'ins',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const kbd: (...args: unknown[]) => Html<'kbd'> = /* @__PURE__ */ createBuilder({
  name: 'kbd',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const label: (...args: unknown[]) => Html<'label'> = /* @__PURE__ */ createBuilder({
  name: 'label',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const legend: (...args: unknown[]) => Html<'legend'> = /* @__PURE__ */ createBuilder({
  name: 'legend',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const li: (...args: unknown[]) => Html<'li'> = /* @__PURE__ */ createBuilder({
  name: 'li',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const link: (...args: unknown[]) => Html<'link'> = /* @__PURE__ */ createBuilder({
  name: 'link',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const main: (...args: unknown[]) => Html<'main'> = /* @__PURE__ */ createBuilder({
  name: 'main',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const map: (...args: unknown[]) => Html<'map'> = /* @__PURE__ */ createBuilder({
  name: 'map',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const mark: (...args: unknown[]) => Html<'mark'> = /* @__PURE__ */ createBuilder({
  name: 'mark',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const menu: (...args: unknown[]) => Html<'menu'> = /* @__PURE__ */ createBuilder({
  name: 'menu',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const meta: (...args: unknown[]) => Html<'meta'> = /* @__PURE__ */ createBuilder({
  name: 'meta',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const meter: (...args: unknown[]) => Html<'meter'> = /* @__PURE__ */ createBuilder({
  name: 'meter',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const nav: (...args: unknown[]) => Html<'nav'> = /* @__PURE__ */ createBuilder({
  name: 'nav',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const noscript: (...args: unknown[]) => Html<'noscript'> = /* @__PURE__ */ createBuilder({
  name: 'noscript',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const object: (...args: unknown[]) => Html<'object'> = /* @__PURE__ */ createBuilder({
  name: 'object',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const ol: (...args: unknown[]) => Html<'ol'> = /* @__PURE__ */ createBuilder({
  name: 'ol',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const optgroup: (...args: unknown[]) => Html<'optgroup'> = /* @__PURE__ */ createBuilder({
  name: 'optgroup',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const option: (...args: unknown[]) => Html<'option'> = /* @__PURE__ */ createBuilder({
  name: 'option',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const output: (...args: unknown[]) => Html<'output'> = /* @__PURE__ */ createBuilder({
  name: 'output',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const p: (...args: unknown[]) => Html<'p'> = /* @__PURE__ */ createBuilder({
  name: 'p',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const picture: (...args: unknown[]) => Html<'picture'> = /* @__PURE__ */ createBuilder({
  name: 'picture',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const pre: (...args: unknown[]) => Html<'pre'> = /* @__PURE__ */ createBuilder({
  name: 'pre',
  namespace: 'html',
  flags: 16,
  syntax,
});
export const progress: (...args: unknown[]) => Html<'progress'> = /* @__PURE__ */ createBuilder({
  name: 'progress',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const q: (...args: unknown[]) => Html<'q'> = /* @__PURE__ */ createBuilder({
  name: 'q',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const rp: (...args: unknown[]) => Html<'rp'> = /* @__PURE__ */ createBuilder({
  name: 'rp',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const rt: (...args: unknown[]) => Html<'rt'> = /* @__PURE__ */ createBuilder({
  name: 'rt',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const ruby: (...args: unknown[]) => Html<'ruby'> = /* @__PURE__ */ createBuilder({
  name: 'ruby',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const s: (...args: unknown[]) => Html<'s'> = /* @__PURE__ */ createBuilder({
  name: 's',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const samp: (...args: unknown[]) => Html<'samp'> = /* @__PURE__ */ createBuilder({
  name: 'samp',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const script: (...args: unknown[]) => Html<'script'> = /* @__PURE__ */ createBuilder({
  name: 'script',
  namespace: 'html',
  flags: 2,
  syntax,
});
export const search: (...args: unknown[]) => Html<'search'> = /* @__PURE__ */ createBuilder({
  name: 'search',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const section: (...args: unknown[]) => Html<'section'> = /* @__PURE__ */ createBuilder({
  name: 'section',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const select: (...args: unknown[]) => Html<'select'> = /* @__PURE__ */ createBuilder({
  name: 'select',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const slot: (...args: unknown[]) => Html<'slot'> = /* @__PURE__ */ createBuilder({
  name: 'slot',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const small: (...args: unknown[]) => Html<'small'> = /* @__PURE__ */ createBuilder({
  name: 'small',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const source: (...args: unknown[]) => Html<'source'> = /* @__PURE__ */ createBuilder({
  name: 'source',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const span: (...args: unknown[]) => Html<'span'> = /* @__PURE__ */ createBuilder({
  name: 'span',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const strong: (...args: unknown[]) => Html<'strong'> = /* @__PURE__ */ createBuilder({
  name: 'strong',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const style: (...args: unknown[]) => Html<'style'> = /* @__PURE__ */ createBuilder({
  name: 'style',
  namespace: 'html',
  flags: 4,
  syntax,
});
export const sub: (...args: unknown[]) => Html<'sub'> = /* @__PURE__ */ createBuilder({
  name: 'sub',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const summary: (...args: unknown[]) => Html<'summary'> = /* @__PURE__ */ createBuilder({
  name: 'summary',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const sup: (...args: unknown[]) => Html<'sup'> = /* @__PURE__ */ createBuilder({
  name: 'sup',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const table: (...args: unknown[]) => Html<'table'> = /* @__PURE__ */ createBuilder({
  name: 'table',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const tbody: (...args: unknown[]) => Html<'tbody'> = /* @__PURE__ */ createBuilder({
  name: 'tbody',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const td: (...args: unknown[]) => Html<'td'> = /* @__PURE__ */ createBuilder({
  name: 'td',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const template: (...args: unknown[]) => Html<'template'> = /* @__PURE__ */ createBuilder({
  name: 'template',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const textarea: (...args: unknown[]) => Html<'textarea'> = /* @__PURE__ */ createBuilder({
  name: 'textarea',
  namespace: 'html',
  flags: 24,
  syntax,
});
export const tfoot: (...args: unknown[]) => Html<'tfoot'> = /* @__PURE__ */ createBuilder({
  name: 'tfoot',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const th: (...args: unknown[]) => Html<'th'> = /* @__PURE__ */ createBuilder({
  name: 'th',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const thead: (...args: unknown[]) => Html<'thead'> = /* @__PURE__ */ createBuilder({
  name: 'thead',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const time: (...args: unknown[]) => Html<'time'> = /* @__PURE__ */ createBuilder({
  name: 'time',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const title: (...args: unknown[]) => Html<'title'> = /* @__PURE__ */ createBuilder({
  name: 'title',
  namespace: 'html',
  flags: 8,
  syntax,
});
export const tr: (...args: unknown[]) => Html<'tr'> = /* @__PURE__ */ createBuilder({
  name: 'tr',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const track: (...args: unknown[]) => Html<'track'> = /* @__PURE__ */ createBuilder({
  name: 'track',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const u: (...args: unknown[]) => Html<'u'> = /* @__PURE__ */ createBuilder({
  name: 'u',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const ul: (...args: unknown[]) => Html<'ul'> = /* @__PURE__ */ createBuilder({
  name: 'ul',
  namespace: 'html',
  flags: 32,
  syntax,
});
export const var_: (...args: unknown[]) => Html<'var'> = /* @__PURE__ */ createBuilder({
  name: 'var',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const video: (...args: unknown[]) => Html<'video'> = /* @__PURE__ */ createBuilder({
  name: 'video',
  namespace: 'html',
  flags: 0,
  syntax,
});
export const wbr: (...args: unknown[]) => Html<'wbr'> = /* @__PURE__ */ createBuilder({
  name: 'wbr',
  namespace: 'html',
  flags: 1,
  syntax,
});
export const selectedcontent: (...args: unknown[]) => Html<'selectedcontent'> =
  /* @__PURE__ */ createBuilder({ name: 'selectedcontent', namespace: 'html', flags: 0, syntax });
