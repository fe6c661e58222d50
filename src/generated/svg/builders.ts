import { createBuilder } from '../../tree/builder.js';
import type { Html } from '../../types/content.js';
import { syntax } from '../syntax.js';
export const a: (...args: unknown[]) => Html<'a'> = /* @__PURE__ */ createBuilder({
  name: 'a',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const animate: (...args: unknown[]) => Html<'animate'> = /* @__PURE__ */ createBuilder({
  name: 'animate',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const animateMotion: (...args: unknown[]) => Html<'animateMotion'> =
  /* @__PURE__ */ createBuilder({ name: 'animateMotion', namespace: 'svg', flags: 0, syntax });
export const animateTransform: (...args: unknown[]) => Html<'animateTransform'> =
  /* @__PURE__ */ createBuilder({ name: 'animateTransform', namespace: 'svg', flags: 0, syntax });
export const circle: (...args: unknown[]) => Html<'circle'> = /* @__PURE__ */ createBuilder({
  name: 'circle',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const clipPath: (...args: unknown[]) => Html<'clipPath'> = /* @__PURE__ */ createBuilder({
  name: 'clipPath',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const defs: (...args: unknown[]) => Html<'defs'> = /* @__PURE__ */ createBuilder({
  name: 'defs',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const desc: (...args: unknown[]) => Html<'desc'> = /* @__PURE__ */ createBuilder({
  name: 'desc',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const discard: (...args: unknown[]) => Html<'discard'> = /* @__PURE__ */ createBuilder({
  name: 'discard',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const ellipse: (...args: unknown[]) => Html<'ellipse'> = /* @__PURE__ */ createBuilder({
  name: 'ellipse',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feBlend: (...args: unknown[]) => Html<'feBlend'> = /* @__PURE__ */ createBuilder({
  name: 'feBlend',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feColorMatrix: (...args: unknown[]) => Html<'feColorMatrix'> =
  /* @__PURE__ */ createBuilder({ name: 'feColorMatrix', namespace: 'svg', flags: 0, syntax });
export const feComponentTransfer: (...args: unknown[]) => Html<'feComponentTransfer'> =
  /* @__PURE__ */ createBuilder({
    name: 'feComponentTransfer',
    namespace: 'svg',
    flags: 0,
    syntax,
  });
export const feComposite: (...args: unknown[]) => Html<'feComposite'> =
  /* @__PURE__ */ createBuilder({ name: 'feComposite', namespace: 'svg', flags: 0, syntax });
export const feConvolveMatrix: (...args: unknown[]) => Html<'feConvolveMatrix'> =
  /* @__PURE__ */ createBuilder({ name: 'feConvolveMatrix', namespace: 'svg', flags: 0, syntax });
export const feDiffuseLighting: (...args: unknown[]) => Html<'feDiffuseLighting'> =
  /* @__PURE__ */ createBuilder({ name: 'feDiffuseLighting', namespace: 'svg', flags: 0, syntax });
export const feDisplacementMap: (...args: unknown[]) => Html<'feDisplacementMap'> =
  /* @__PURE__ */ createBuilder({ name: 'feDisplacementMap', namespace: 'svg', flags: 0, syntax });
export const feDistantLight: (...args: unknown[]) => Html<'feDistantLight'> =
  /* @__PURE__ */ createBuilder({ name: 'feDistantLight', namespace: 'svg', flags: 0, syntax });
export const feDropShadow: (...args: unknown[]) => Html<'feDropShadow'> =
  /* @__PURE__ */ createBuilder({ name: 'feDropShadow', namespace: 'svg', flags: 0, syntax });
export const feFlood: (...args: unknown[]) => Html<'feFlood'> = /* @__PURE__ */ createBuilder({
  name: 'feFlood',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feFuncA: (...args: unknown[]) => Html<'feFuncA'> = /* @__PURE__ */ createBuilder({
  name: 'feFuncA',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feFuncB: (...args: unknown[]) => Html<'feFuncB'> = /* @__PURE__ */ createBuilder({
  name: 'feFuncB',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feFuncG: (...args: unknown[]) => Html<'feFuncG'> = /* @__PURE__ */ createBuilder({
  name: 'feFuncG',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feFuncR: (...args: unknown[]) => Html<'feFuncR'> = /* @__PURE__ */ createBuilder({
  name: 'feFuncR',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feGaussianBlur: (...args: unknown[]) => Html<'feGaussianBlur'> =
  /* @__PURE__ */ createBuilder({ name: 'feGaussianBlur', namespace: 'svg', flags: 0, syntax });
export const feImage: (...args: unknown[]) => Html<'feImage'> = /* @__PURE__ */ createBuilder({
  name: 'feImage',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feMerge: (...args: unknown[]) => Html<'feMerge'> = /* @__PURE__ */ createBuilder({
  name: 'feMerge',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feMergeNode: (...args: unknown[]) => Html<'feMergeNode'> =
  /* @__PURE__ */ createBuilder({ name: 'feMergeNode', namespace: 'svg', flags: 0, syntax });
export const feMorphology: (...args: unknown[]) => Html<'feMorphology'> =
  /* @__PURE__ */ createBuilder({ name: 'feMorphology', namespace: 'svg', flags: 0, syntax });
export const feOffset: (...args: unknown[]) => Html<'feOffset'> = /* @__PURE__ */ createBuilder({
  name: 'feOffset',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const fePointLight: (...args: unknown[]) => Html<'fePointLight'> =
  /* @__PURE__ */ createBuilder({ name: 'fePointLight', namespace: 'svg', flags: 0, syntax });
export const feSpecularLighting: (...args: unknown[]) => Html<'feSpecularLighting'> =
  /* @__PURE__ */ createBuilder({ name: 'feSpecularLighting', namespace: 'svg', flags: 0, syntax });
export const feSpotLight: (...args: unknown[]) => Html<'feSpotLight'> =
  /* @__PURE__ */ createBuilder({ name: 'feSpotLight', namespace: 'svg', flags: 0, syntax });
export const feTile: (...args: unknown[]) => Html<'feTile'> = /* @__PURE__ */ createBuilder({
  name: 'feTile',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const feTurbulence: (...args: unknown[]) => Html<'feTurbulence'> =
  /* @__PURE__ */ createBuilder({ name: 'feTurbulence', namespace: 'svg', flags: 0, syntax });
export const filter: (...args: unknown[]) => Html<'filter'> = /* @__PURE__ */ createBuilder({
  name: 'filter',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const foreignObject: (...args: unknown[]) => Html<'foreignObject'> =
  /* @__PURE__ */ createBuilder({ name: 'foreignObject', namespace: 'svg', flags: 0, syntax });
export const g: (...args: unknown[]) => Html<'g'> = /* @__PURE__ */ createBuilder({
  name: 'g',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const image: (...args: unknown[]) => Html<'image'> = /* @__PURE__ */ createBuilder({
  name: 'image',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const line: (...args: unknown[]) => Html<'line'> = /* @__PURE__ */ createBuilder({
  name: 'line',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const linearGradient: (...args: unknown[]) => Html<'linearGradient'> =
  /* @__PURE__ */ createBuilder({ name: 'linearGradient', namespace: 'svg', flags: 0, syntax });
export const marker: (...args: unknown[]) => Html<'marker'> = /* @__PURE__ */ createBuilder({
  name: 'marker',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const mask: (...args: unknown[]) => Html<'mask'> = /* @__PURE__ */ createBuilder({
  name: 'mask',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const metadata: (...args: unknown[]) => Html<'metadata'> = /* @__PURE__ */ createBuilder({
  name: 'metadata',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const mpath: (...args: unknown[]) => Html<'mpath'> = /* @__PURE__ */ createBuilder({
  name: 'mpath',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const path: (...args: unknown[]) => Html<'path'> = /* @__PURE__ */ createBuilder({
  name: 'path',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const pattern: (...args: unknown[]) => Html<'pattern'> = /* @__PURE__ */ createBuilder({
  name: 'pattern',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const polygon: (...args: unknown[]) => Html<'polygon'> = /* @__PURE__ */ createBuilder({
  name: 'polygon',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const polyline: (...args: unknown[]) => Html<'polyline'> = /* @__PURE__ */ createBuilder({
  name: 'polyline',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const radialGradient: (...args: unknown[]) => Html<'radialGradient'> =
  /* @__PURE__ */ createBuilder({ name: 'radialGradient', namespace: 'svg', flags: 0, syntax });
export const rect: (...args: unknown[]) => Html<'rect'> = /* @__PURE__ */ createBuilder({
  name: 'rect',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const script: (...args: unknown[]) => Html<'script'> = /* @__PURE__ */ createBuilder({
  name: 'script',
  namespace: 'svg',
  flags: 2,
  syntax,
});
export const set: (...args: unknown[]) => Html<'set'> = /* @__PURE__ */ createBuilder({
  name: 'set',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const stop: (...args: unknown[]) => Html<'stop'> = /* @__PURE__ */ createBuilder({
  name: 'stop',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const style: (...args: unknown[]) => Html<'style'> = /* @__PURE__ */ createBuilder({
  name: 'style',
  namespace: 'svg',
  flags: 4,
  syntax,
});
export const svg: (...args: unknown[]) => Html<'svg'> = /* @__PURE__ */ createBuilder({
  name: 'svg',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const switch_: (...args: unknown[]) => Html<'switch'> = /* @__PURE__ */ createBuilder({
  name: 'switch',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const symbol: (...args: unknown[]) => Html<'symbol'> = /* @__PURE__ */ createBuilder({
  name: 'symbol',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const text: (...args: unknown[]) => Html<'text'> = /* @__PURE__ */ createBuilder({
  name: 'text',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const textPath: (...args: unknown[]) => Html<'textPath'> = /* @__PURE__ */ createBuilder({
  name: 'textPath',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const title: (...args: unknown[]) => Html<'title'> = /* @__PURE__ */ createBuilder({
  name: 'title',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const tspan: (...args: unknown[]) => Html<'tspan'> = /* @__PURE__ */ createBuilder({
  name: 'tspan',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const use: (...args: unknown[]) => Html<'use'> = /* @__PURE__ */ createBuilder({
  name: 'use',
  namespace: 'svg',
  flags: 0,
  syntax,
});
export const view: (...args: unknown[]) => Html<'view'> = /* @__PURE__ */ createBuilder({
  name: 'view',
  namespace: 'svg',
  flags: 0,
  syntax,
});
