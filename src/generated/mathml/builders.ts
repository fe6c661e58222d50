// Written by `npm run generate` from specs/. Do not edit.

import { define } from '../../tree/builder.js';
import { syntax } from '../syntax.js';
import type { Builder } from '../../types/builder.js';
import type {
  MathmlAElement,
  MathmlAnnotationElement,
  MathmlAnnotationXmlElement,
  MathmlMactionElement,
  MathmlMathElement,
  MathmlMencloseElement,
  MathmlMerrorElement,
  MathmlMfencedElement,
  MathmlMfracElement,
  MathmlMiElement,
  MathmlMmultiscriptsElement,
  MathmlMnElement,
  MathmlMoElement,
  MathmlMoverElement,
  MathmlMpaddedElement,
  MathmlMphantomElement,
  MathmlMprescriptsElement,
  MathmlMrootElement,
  MathmlMrowElement,
  MathmlMsElement,
  MathmlMspaceElement,
  MathmlMsqrtElement,
  MathmlMstyleElement,
  MathmlMsubElement,
  MathmlMsubsupElement,
  MathmlMsupElement,
  MathmlMtableElement,
  MathmlMtdElement,
  MathmlMtextElement,
  MathmlMtrElement,
  MathmlMunderElement,
  MathmlMunderoverElement,
  MathmlNoneElement,
  MathmlSemanticsElement,
} from './rules.js';
/**
 * The `<a>` element. It takes MathML presentation elements.
 *
 * Not inside it, at any depth: `mathml:a`.
 *
 * Attributes: `href`, `hreflang`, `target`, `type`, and the global ones.
 *
 * Implicit role: link. Allowed roles: any.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-a
 */
export const a: Builder<MathmlAElement> = /* @__PURE__ */ define('a', 'mathml', 0, syntax);
/**
 * The `<annotation>` element. It takes text.
 *
 * Attributes: `cd`, `encoding`, `name`, `src`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-annotation
 */
export const annotation: Builder<MathmlAnnotationElement> = /* @__PURE__ */ define(
  'annotation',
  'mathml',
  0,
  syntax,
);
/**
 * The `<annotation-xml>` element. It takes MathML presentation elements, `<math>` or `<svg>`.
 *
 * Special cases: flow content when encoding is text/html or application/xhtml+xml.
 *
 * Attributes: `cd`, `encoding`, `name`, `src`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-annotation-xml
 */
export const annotationXml: Builder<MathmlAnnotationXmlElement> = /* @__PURE__ */ define(
  'annotation-xml',
  'mathml',
  0,
  syntax,
);
/**
 * The `<maction>` element. It takes MathML presentation elements.
 *
 * Attributes: `actiontype`, `selection`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Not Baseline: limited availability.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-maction
 *
 * @deprecated Its standard discourages or has dropped it.
 */
export const maction: Builder<MathmlMactionElement> = /* @__PURE__ */ define(
  'maction',
  'mathml',
  0,
  syntax,
);
/**
 * The `<math>` element. It takes MathML presentation elements.
 *
 * Attributes: `altimg`, `altimg-height`, `altimg-valign`, `altimg-width`, `alttext`, `display`, `maxwidth`, `overflow`, `xmlns`, and the global ones.
 *
 * Implicit role: math. Allowed roles: math.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-math
 */
export const math: Builder<MathmlMathElement> = /* @__PURE__ */ define('math', 'mathml', 0, syntax);
/**
 * The `<menclose>` element. It takes MathML presentation elements.
 *
 * Attributes: `notation`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Not Baseline: limited availability.
 */
export const menclose: Builder<MathmlMencloseElement> = /* @__PURE__ */ define(
  'menclose',
  'mathml',
  0,
  syntax,
);
/**
 * The `<merror>` element. It takes MathML presentation elements.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-merror
 */
export const merror: Builder<MathmlMerrorElement> = /* @__PURE__ */ define(
  'merror',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mfenced>` element. It takes MathML presentation elements.
 *
 * Attributes: `close`, `open`, `separators`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Not Baseline: limited availability.
 *
 * @deprecated Its standard discourages or has dropped it.
 */
export const mfenced: Builder<MathmlMfencedElement> = /* @__PURE__ */ define(
  'mfenced',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mfrac>` element. It takes exactly 2 MathML presentation elements.
 *
 * Attributes: `bevelled`, `denomalign`, `linethickness`, `numalign`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mfrac
 */
export const mfrac: Builder<MathmlMfracElement> = /* @__PURE__ */ define(
  'mfrac',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mi>` element. It takes text.
 *
 * Attributes: `mathvariant`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mi
 */
export const mi: Builder<MathmlMiElement> = /* @__PURE__ */ define('mi', 'mathml', 0, syntax);
/**
 * The `<mmultiscripts>` element. It takes MathML presentation elements, then exactly 2 MathML presentation elements or `<none>`, then an optional (`<mprescripts>`, then exactly 2 MathML presentation elements or `<none>`).
 *
 * Attributes: `subscriptshift`, `superscriptshift`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mmultiscripts
 */
export const mmultiscripts: Builder<MathmlMmultiscriptsElement> = /* @__PURE__ */ define(
  'mmultiscripts',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mn>` element. It takes text.
 *
 * Attributes: `mathvariant`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mn
 */
export const mn: Builder<MathmlMnElement> = /* @__PURE__ */ define('mn', 'mathml', 0, syntax);
/**
 * The `<mo>` element. It takes text.
 *
 * Attributes: `accent`, `fence`, `form`, `largeop`, `linebreak`, `lspace`, `mathvariant`, `maxsize`, `minsize`, `movablelimits`, `rspace`, `separator`, `stretchy`, `symmetric`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mo
 */
export const mo: Builder<MathmlMoElement> = /* @__PURE__ */ define('mo', 'mathml', 0, syntax);
/**
 * The `<mover>` element. It takes exactly 2 MathML presentation elements.
 *
 * Attributes: `accent`, `align`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mover
 */
export const mover: Builder<MathmlMoverElement> = /* @__PURE__ */ define(
  'mover',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mpadded>` element. It takes MathML presentation elements.
 *
 * Attributes: `depth`, `height`, `lspace`, `voffset`, `width`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mpadded
 */
export const mpadded: Builder<MathmlMpaddedElement> = /* @__PURE__ */ define(
  'mpadded',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mphantom>` element. It takes MathML presentation elements.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mphantom
 */
export const mphantom: Builder<MathmlMphantomElement> = /* @__PURE__ */ define(
  'mphantom',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mprescripts>` element. It takes no children.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mprescripts
 */
export const mprescripts: Builder<MathmlMprescriptsElement> = /* @__PURE__ */ define(
  'mprescripts',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mroot>` element. It takes exactly 2 MathML presentation elements.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mroot
 */
export const mroot: Builder<MathmlMrootElement> = /* @__PURE__ */ define(
  'mroot',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mrow>` element. It takes MathML presentation elements.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mrow
 */
export const mrow: Builder<MathmlMrowElement> = /* @__PURE__ */ define('mrow', 'mathml', 0, syntax);
/**
 * The `<ms>` element. It takes text.
 *
 * Attributes: `lquote`, `mathvariant`, `rquote`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-ms
 */
export const ms: Builder<MathmlMsElement> = /* @__PURE__ */ define('ms', 'mathml', 0, syntax);
/**
 * The `<mspace>` element. It takes no children.
 *
 * Attributes: `depth`, `height`, `linebreak`, `mathvariant`, `width`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mspace
 */
export const mspace: Builder<MathmlMspaceElement> = /* @__PURE__ */ define(
  'mspace',
  'mathml',
  0,
  syntax,
);
/**
 * The `<msqrt>` element. It takes MathML presentation elements.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-msqrt
 */
export const msqrt: Builder<MathmlMsqrtElement> = /* @__PURE__ */ define(
  'msqrt',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mstyle>` element. It takes MathML presentation elements.
 *
 * Attributes: `background`, `color`, `fontsize`, `fontstyle`, `fontweight`, `mathvariant`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mstyle
 */
export const mstyle: Builder<MathmlMstyleElement> = /* @__PURE__ */ define(
  'mstyle',
  'mathml',
  0,
  syntax,
);
/**
 * The `<msub>` element. It takes exactly 2 MathML presentation elements.
 *
 * Attributes: `subscriptshift`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-msub
 */
export const msub: Builder<MathmlMsubElement> = /* @__PURE__ */ define('msub', 'mathml', 0, syntax);
/**
 * The `<msubsup>` element. It takes exactly 3 MathML presentation elements.
 *
 * Attributes: `subscriptshift`, `superscriptshift`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-msubsup
 */
export const msubsup: Builder<MathmlMsubsupElement> = /* @__PURE__ */ define(
  'msubsup',
  'mathml',
  0,
  syntax,
);
/**
 * The `<msup>` element. It takes exactly 2 MathML presentation elements.
 *
 * Attributes: `superscriptshift`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-msup
 */
export const msup: Builder<MathmlMsupElement> = /* @__PURE__ */ define('msup', 'mathml', 0, syntax);
/**
 * The `<mtable>` element. It takes `<mtr>`.
 *
 * Attributes: `align`, `columnalign`, `columnlines`, `columnspacing`, `columnwidth`, `equalcolumns`, `equalrows`, `frame`, `framespacing`, `minlabelspacing`, `rowalign`, `rowlines`, `rowspacing`, `side`, `width`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mtable
 */
export const mtable: Builder<MathmlMtableElement> = /* @__PURE__ */ define(
  'mtable',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mtd>` element. It takes MathML presentation elements.
 *
 * Attributes: `columnalign`, `columnspan`, `rowalign`, `rowspan`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mtd
 */
export const mtd: Builder<MathmlMtdElement> = /* @__PURE__ */ define('mtd', 'mathml', 0, syntax);
/**
 * The `<mtext>` element. It takes phrasing content.
 *
 * Attributes: `mathvariant`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mtext
 */
export const mtext: Builder<MathmlMtextElement> = /* @__PURE__ */ define(
  'mtext',
  'mathml',
  0,
  syntax,
);
/**
 * The `<mtr>` element. It takes `<mtd>`.
 *
 * Attributes: `columnalign`, `rowalign`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-mtr
 */
export const mtr: Builder<MathmlMtrElement> = /* @__PURE__ */ define('mtr', 'mathml', 0, syntax);
/**
 * The `<munder>` element. It takes exactly 2 MathML presentation elements.
 *
 * Attributes: `accentunder`, `align`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-munder
 */
export const munder: Builder<MathmlMunderElement> = /* @__PURE__ */ define(
  'munder',
  'mathml',
  0,
  syntax,
);
/**
 * The `<munderover>` element. It takes exactly 3 MathML presentation elements.
 *
 * Attributes: `accent`, `accentunder`, `align`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-munderover
 */
export const munderover: Builder<MathmlMunderoverElement> = /* @__PURE__ */ define(
  'munderover',
  'mathml',
  0,
  syntax,
);
/**
 * The `<none>` element. It takes no children.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 */
export const none: Builder<MathmlNoneElement> = /* @__PURE__ */ define('none', 'mathml', 0, syntax);
/**
 * The `<semantics>` element. It takes MathML presentation elements, then any `<annotation>` or `<annotation-xml>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/mathml-core/#dfn-semantics
 */
export const semantics: Builder<MathmlSemanticsElement> = /* @__PURE__ */ define(
  'semantics',
  'mathml',
  0,
  syntax,
);
