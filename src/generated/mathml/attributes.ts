// Written by `npm run generate` from specs/. Do not edit.

import type { Keywords, OtherText, Unset, Url } from '../../types/values.js';
import type { MathmlMiMathvariantKeyword } from '../keywords.js';
import type { Role } from '../roles.js';
import type { MathmlGlobalAttributes } from '../global-attributes.js';

/** The attributes of `<a>`. Augment it to add your own. */
export interface AAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a URL.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-href
   */
  href?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-hreflang
   */
  hreflang?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-target
   */
  target?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-type
   */
  type?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<annotation>`. Augment it to add your own. */
export interface AnnotationAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-annotation
   */
  cd?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-annotation
   */
  encoding?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-annotation
   */
  name?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-annotation
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  src?: Url;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<annotation-xml>`. Augment it to add your own. */
export interface AnnotationXmlAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-annotation-xml
   */
  cd?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-annotation-xml
   */
  encoding?:
    'text/html' | 'application/xhtml+xml' | 'MathML-Presentation' | OtherText | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-annotation-xml
   */
  name?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-annotation-xml
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  src?: Url;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<maction>`. Augment it to add your own. */
export interface MactionAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-maction
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  actiontype?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-maction
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  selection?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<math>`. Augment it to add your own. */
export interface MathAttributes extends Omit<MathmlGlobalAttributes, 'xmlns'> {
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-math
   */
  altimg?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-math
   */
  'altimg-height'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-math
   */
  'altimg-valign'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-math
   */
  'altimg-width'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-math
   */
  alttext?: string | number | Unset;
  /**
   * Takes `block` or `inline`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-display
   */
  display?: 'block' | 'inline' | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-math
   */
  maxwidth?: string | number | Unset;
  /**
   * Takes `linebreak`, `scroll`, `elide`, `truncate` or `scale`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-math
   */
  overflow?: 'linebreak' | 'scroll' | 'elide' | 'truncate' | 'scale' | Unset;
  /**
   * Takes a URL.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-math
   */
  xmlns?: Url;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'math'>;
}

/** The attributes of `<menclose>`. Augment it to add your own. */
export interface MencloseAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   */
  notation?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<merror>`. Augment it to add your own. */
export interface MerrorAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mfenced>`. Augment it to add your own. */
export interface MfencedAttributes extends MathmlGlobalAttributes {
  /** Takes text. */
  close?: string | number | Unset;
  /** Takes text. */
  open?: string | number | Unset;
  /** Takes text. */
  separators?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mfrac>`. Augment it to add your own. */
export interface MfracAttributes extends MathmlGlobalAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mfrac
   */
  bevelled?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mfrac
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  denomalign?: string | number | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-linethickness
   */
  linethickness?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mfrac
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  numalign?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mi>`. Augment it to add your own. */
export interface MiAttributes extends MathmlGlobalAttributes {
  /**
   * Takes `normal`, `bold`, `italic`, `bold-italic`, `double-struck`, `bold-fraktur`, `script`, `bold-script`, `fraktur`, `sans-serif`, `bold-sans-serif`, `sans-serif-italic`, `sans-serif-bold-italic`, `monospace`, `initial`, `tailed`, `looped` or `stretched`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mathvariant
   */
  mathvariant?: MathmlMiMathvariantKeyword;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mmultiscripts>`. Augment it to add your own. */
export interface MmultiscriptsAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mmultiscripts
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  subscriptshift?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mmultiscripts
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  superscriptshift?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mn>`. Augment it to add your own. */
export interface MnAttributes extends MathmlGlobalAttributes {
  /**
   * Takes `normal`, `bold`, `italic`, `bold-italic`, `double-struck`, `bold-fraktur`, `script`, `bold-script`, `fraktur`, `sans-serif`, `bold-sans-serif`, `sans-serif-italic`, `sans-serif-bold-italic`, `monospace`, `initial`, `tailed`, `looped` or `stretched`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mn
   */
  mathvariant?: MathmlMiMathvariantKeyword;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mo>`. Augment it to add your own. */
export interface MoAttributes extends MathmlGlobalAttributes {
  /**
   * Takes `true` or `false`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mo
   */
  accent?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mo
   */
  fence?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `prefix`, `infix` or `postfix`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-form
   */
  form?: 'prefix' | 'infix' | 'postfix' | Unset;
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-largeop-0
   */
  largeop?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mo
   */
  linebreak?: string | number | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-lspace-0
   */
  lspace?: string | number | Unset;
  /**
   * Takes `normal`, `bold`, `italic`, `bold-italic`, `double-struck`, `bold-fraktur`, `script`, `bold-script`, `fraktur`, `sans-serif`, `bold-sans-serif`, `sans-serif-italic`, `sans-serif-bold-italic`, `monospace`, `initial`, `tailed`, `looped` or `stretched`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mo
   */
  mathvariant?: MathmlMiMathvariantKeyword;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-maxsize-0
   */
  maxsize?: string | number | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-minsize-0
   */
  minsize?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-movablelimits-0
   */
  movablelimits?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-rspace-0
   */
  rspace?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mo
   */
  separator?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-stretchy-0
   */
  stretchy?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-symmetric-0
   */
  symmetric?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mover>`. Augment it to add your own. */
export interface MoverAttributes extends MathmlGlobalAttributes {
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-accent
   */
  accent?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `left`, `center` or `right`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mover
   */
  align?: 'left' | 'center' | 'right' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mpadded>`. Augment it to add your own. */
export interface MpaddedAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#attribute-mpadded-depth
   */
  depth?: string | number | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#attribute-mpadded-height
   */
  height?: string | number | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#attribute-mpadded-lspace
   */
  lspace?: string | number | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#attribute-mpadded-voffset
   */
  voffset?: string | number | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#attribute-mpadded-width
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mphantom>`. Augment it to add your own. */
export interface MphantomAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mprescripts>`. Augment it to add your own. */
export interface MprescriptsAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mroot>`. Augment it to add your own. */
export interface MrootAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mrow>`. Augment it to add your own. */
export interface MrowAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<ms>`. Augment it to add your own. */
export interface MsAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-ms
   */
  lquote?: string | number | Unset;
  /**
   * Takes `normal`, `bold`, `italic`, `bold-italic`, `double-struck`, `bold-fraktur`, `script`, `bold-script`, `fraktur`, `sans-serif`, `bold-sans-serif`, `sans-serif-italic`, `sans-serif-bold-italic`, `monospace`, `initial`, `tailed`, `looped` or `stretched`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-ms
   */
  mathvariant?: MathmlMiMathvariantKeyword;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-ms
   */
  rquote?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mspace>`. Augment it to add your own. */
export interface MspaceAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#attribute-mspace-depth
   */
  depth?: string | number | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#attribute-mspace-height
   */
  height?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mspace
   */
  linebreak?: string | number | Unset;
  /**
   * Takes `normal`, `bold`, `italic`, `bold-italic`, `double-struck`, `bold-fraktur`, `script`, `bold-script`, `fraktur`, `sans-serif`, `bold-sans-serif`, `sans-serif-italic`, `sans-serif-bold-italic`, `monospace`, `initial`, `tailed`, `looped` or `stretched`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mspace
   */
  mathvariant?: MathmlMiMathvariantKeyword;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#attribute-mspace-width
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<msqrt>`. Augment it to add your own. */
export interface MsqrtAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mstyle>`. Augment it to add your own. */
export interface MstyleAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mstyle
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  background?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mstyle
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  color?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mstyle
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  fontsize?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mstyle
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  fontstyle?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mstyle
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  fontweight?: string | number | Unset;
  /**
   * Takes `normal`, `bold`, `italic`, `bold-italic`, `double-struck`, `bold-fraktur`, `script`, `bold-script`, `fraktur`, `sans-serif`, `bold-sans-serif`, `sans-serif-italic`, `sans-serif-bold-italic`, `monospace`, `initial`, `tailed`, `looped` or `stretched`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mstyle
   */
  mathvariant?: MathmlMiMathvariantKeyword;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<msub>`. Augment it to add your own. */
export interface MsubAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-msub
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  subscriptshift?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<msubsup>`. Augment it to add your own. */
export interface MsubsupAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-msubsup
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  subscriptshift?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-msubsup
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  superscriptshift?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<msup>`. Augment it to add your own. */
export interface MsupAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-msup
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  superscriptshift?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mtable>`. Augment it to add your own. */
export interface MtableAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  align?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  columnalign?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  columnlines?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  columnspacing?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  columnwidth?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  equalcolumns?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  equalrows?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  frame?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  framespacing?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  minlabelspacing?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  rowalign?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  rowlines?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  rowspacing?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  side?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtable
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mtd>`. Augment it to add your own. */
export interface MtdAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtd
   */
  columnalign?: string | number | Unset;
  /**
   * Takes an integer above 0.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-columnspan
   */
  columnspan?: number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtd
   */
  rowalign?: string | number | Unset;
  /**
   * Takes an integer above 0.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-rowspan
   */
  rowspan?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mtext>`. Augment it to add your own. */
export interface MtextAttributes extends MathmlGlobalAttributes {
  /**
   * Takes `normal`, `bold`, `italic`, `bold-italic`, `double-struck`, `bold-fraktur`, `script`, `bold-script`, `fraktur`, `sans-serif`, `bold-sans-serif`, `sans-serif-italic`, `sans-serif-bold-italic`, `monospace`, `initial`, `tailed`, `looped` or `stretched`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtext
   */
  mathvariant?: MathmlMiMathvariantKeyword;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<mtr>`. Augment it to add your own. */
export interface MtrAttributes extends MathmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtr
   */
  columnalign?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mtr
   */
  rowalign?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<munder>`. Augment it to add your own. */
export interface MunderAttributes extends MathmlGlobalAttributes {
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-accentunder
   */
  accentunder?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `left`, `center` or `right`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-munder
   */
  align?: 'left' | 'center' | 'right' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<munderover>`. Augment it to add your own. */
export interface MunderoverAttributes extends MathmlGlobalAttributes {
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-accent
   */
  accent?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-accentunder
   */
  accentunder?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `left`, `center` or `right`.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-munderover
   */
  align?: 'left' | 'center' | 'right' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<none>`. Augment it to add your own. */
export interface NoneAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<semantics>`. Augment it to add your own. */
export interface SemanticsAttributes extends MathmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}
