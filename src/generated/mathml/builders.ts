import { createBuilder } from '../../tree/builder.js';
import type { Html } from '../../types/content.js';
import { syntax } from '../syntax.js';
export const annotation: (...args: unknown[]) => Html<'annotation'> = /* @__PURE__ */ createBuilder(
  { name: 'annotation', namespace: 'mathml', flags: 0, syntax },
);
export const annotationXml: (...args: unknown[]) => Html<'annotation-xml'> =
  /* @__PURE__ */ createBuilder({ name: 'annotation-xml', namespace: 'mathml', flags: 0, syntax });
export const maction: (...args: unknown[]) => Html<'maction'> = /* @__PURE__ */ createBuilder({
  name: 'maction',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const math: (...args: unknown[]) => Html<'math'> = /* @__PURE__ */ createBuilder({
  name: 'math',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const menclose: (...args: unknown[]) => Html<'menclose'> = /* @__PURE__ */ createBuilder({
  name: 'menclose',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const merror: (...args: unknown[]) => Html<'merror'> = /* @__PURE__ */ createBuilder({
  name: 'merror',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mfenced: (...args: unknown[]) => Html<'mfenced'> = /* @__PURE__ */ createBuilder({
  name: 'mfenced',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mfrac: (...args: unknown[]) => Html<'mfrac'> = /* @__PURE__ */ createBuilder({
  name: 'mfrac',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mi: (...args: unknown[]) => Html<'mi'> = /* @__PURE__ */ createBuilder({
  name: 'mi',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mmultiscripts: (...args: unknown[]) => Html<'mmultiscripts'> =
  /* @__PURE__ */ createBuilder({ name: 'mmultiscripts', namespace: 'mathml', flags: 0, syntax });
export const mn: (...args: unknown[]) => Html<'mn'> = /* @__PURE__ */ createBuilder({
  name: 'mn',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mo: (...args: unknown[]) => Html<'mo'> = /* @__PURE__ */ createBuilder({
  name: 'mo',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mover: (...args: unknown[]) => Html<'mover'> = /* @__PURE__ */ createBuilder({
  name: 'mover',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mpadded: (...args: unknown[]) => Html<'mpadded'> = /* @__PURE__ */ createBuilder({
  name: 'mpadded',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mphantom: (...args: unknown[]) => Html<'mphantom'> = /* @__PURE__ */ createBuilder({
  name: 'mphantom',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mprescripts: (...args: unknown[]) => Html<'mprescripts'> =
  /* @__PURE__ */ createBuilder({ name: 'mprescripts', namespace: 'mathml', flags: 0, syntax });
export const mroot: (...args: unknown[]) => Html<'mroot'> = /* @__PURE__ */ createBuilder({
  name: 'mroot',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mrow: (...args: unknown[]) => Html<'mrow'> = /* @__PURE__ */ createBuilder({
  name: 'mrow',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const ms: (...args: unknown[]) => Html<'ms'> = /* @__PURE__ */ createBuilder({
  name: 'ms',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mspace: (...args: unknown[]) => Html<'mspace'> = /* @__PURE__ */ createBuilder({
  name: 'mspace',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const msqrt: (...args: unknown[]) => Html<'msqrt'> = /* @__PURE__ */ createBuilder({
  name: 'msqrt',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mstyle: (...args: unknown[]) => Html<'mstyle'> = /* @__PURE__ */ createBuilder({
  name: 'mstyle',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const msub: (...args: unknown[]) => Html<'msub'> = /* @__PURE__ */ createBuilder({
  name: 'msub',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const msubsup: (...args: unknown[]) => Html<'msubsup'> = /* @__PURE__ */ createBuilder({
  name: 'msubsup',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const msup: (...args: unknown[]) => Html<'msup'> = /* @__PURE__ */ createBuilder({
  name: 'msup',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mtable: (...args: unknown[]) => Html<'mtable'> = /* @__PURE__ */ createBuilder({
  name: 'mtable',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mtd: (...args: unknown[]) => Html<'mtd'> = /* @__PURE__ */ createBuilder({
  name: 'mtd',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mtext: (...args: unknown[]) => Html<'mtext'> = /* @__PURE__ */ createBuilder({
  name: 'mtext',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const mtr: (...args: unknown[]) => Html<'mtr'> = /* @__PURE__ */ createBuilder({
  name: 'mtr',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const munder: (...args: unknown[]) => Html<'munder'> = /* @__PURE__ */ createBuilder({
  name: 'munder',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
export const munderover: (...args: unknown[]) => Html<'munderover'> = /* @__PURE__ */ createBuilder(
  { name: 'munderover', namespace: 'mathml', flags: 0, syntax },
);
export const semantics: (...args: unknown[]) => Html<'semantics'> = /* @__PURE__ */ createBuilder({
  name: 'semantics',
  namespace: 'mathml',
  flags: 0,
  syntax,
});
