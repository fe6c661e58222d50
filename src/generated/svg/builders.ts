// Written by `npm run generate` from specs/. Do not edit.

import { define } from '../../tree/builder.js';
import { restrictions } from '../../tree/restrictions.js';
import { syntax } from '../syntax.js';
import type { Builder } from '../../types/builder.js';
import type {
  SvgAElement,
  SvgAnimateElement,
  SvgAnimateMotionElement,
  SvgAnimateTransformElement,
  SvgCircleElement,
  SvgClipPathElement,
  SvgDefsElement,
  SvgDescElement,
  SvgDiscardElement,
  SvgEllipseElement,
  SvgFeBlendElement,
  SvgFeColorMatrixElement,
  SvgFeComponentTransferElement,
  SvgFeCompositeElement,
  SvgFeConvolveMatrixElement,
  SvgFeDiffuseLightingElement,
  SvgFeDisplacementMapElement,
  SvgFeDistantLightElement,
  SvgFeDropShadowElement,
  SvgFeFloodElement,
  SvgFeFuncAElement,
  SvgFeFuncBElement,
  SvgFeFuncGElement,
  SvgFeFuncRElement,
  SvgFeGaussianBlurElement,
  SvgFeImageElement,
  SvgFeMergeElement,
  SvgFeMergeNodeElement,
  SvgFeMorphologyElement,
  SvgFeOffsetElement,
  SvgFePointLightElement,
  SvgFeSpecularLightingElement,
  SvgFeSpotLightElement,
  SvgFeTileElement,
  SvgFeTurbulenceElement,
  SvgFilterElement,
  SvgForeignObjectElement,
  SvgGElement,
  SvgImageElement,
  SvgLineElement,
  SvgLinearGradientElement,
  SvgMarkerElement,
  SvgMaskElement,
  SvgMetadataElement,
  SvgMpathElement,
  SvgPathElement,
  SvgPatternElement,
  SvgPolygonElement,
  SvgPolylineElement,
  SvgRadialGradientElement,
  SvgRectElement,
  SvgScriptElement,
  SvgSetElement,
  SvgStopElement,
  SvgStyleElement,
  SvgSvgElement,
  SvgSwitchElement,
  SvgSymbolElement,
  SvgTextElement,
  SvgTextPathElement,
  SvgTitleElement,
  SvgTspanElement,
  SvgUseElement,
  SvgViewElement,
} from './rules.js';
/**
 * The `<a>` element. It takes what its parent takes or SVG descriptive elements.
 *
 * Not inside it, at any depth: `svg:a`.
 *
 * Attributes: `download`, `externalResourcesRequired`, `href`, `hreflang`, `interestfor`, `ping`, `referrerpolicy`, `rel`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, `target`, `type`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, `xmlns:xlink`, and the global ones.
 *
 * Implicit role: link or group. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a
 */
export const a: Builder<SvgAElement> = /* @__PURE__ */ define('a', 'svg', 0, syntax);
/**
 * The `<animate>` element. It takes SVG descriptive elements or `<script>`.
 *
 * Attributes: `accumulate`, `additive`, `attributeName`, `attributeType`, `begin`, `by`, `calcMode`, `dur`, `end`, `externalResourcesRequired`, `fill`, `from`, `href`, `keySplines`, `keyTimes`, `max`, `min`, `repeatCount`, `repeatDur`, `requiredExtensions`, `requiredFeatures`, `restart`, `systemLanguage`, `to`, `values`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://svgwg.org/specs/animations/#elementdef-animate
 */
export const animate: Builder<SvgAnimateElement> = /* @__PURE__ */ define(
  'animate',
  'svg',
  128,
  syntax,
);
/**
 * The `<animateMotion>` element. It takes an optional `<mpath>`, among SVG descriptive elements or `<script>`.
 *
 * Attributes: `accumulate`, `additive`, `begin`, `by`, `calcMode`, `dur`, `end`, `externalResourcesRequired`, `fill`, `from`, `href`, `keyPoints`, `keySplines`, `keyTimes`, `max`, `min`, `origin`, `path`, `repeatCount`, `repeatDur`, `requiredExtensions`, `requiredFeatures`, `restart`, `rotate`, `systemLanguage`, `to`, `values`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
 */
export const animateMotion: Builder<SvgAnimateMotionElement> = /* @__PURE__ */ define(
  'animateMotion',
  'svg',
  0,
  syntax,
);
/**
 * The `<animateTransform>` element. It takes SVG descriptive elements or `<script>`.
 *
 * Attributes: `accumulate`, `additive`, `attributeName`, `attributeType`, `begin`, `by`, `calcMode`, `dur`, `end`, `externalResourcesRequired`, `fill`, `from`, `href`, `keySplines`, `keyTimes`, `max`, `min`, `repeatCount`, `repeatDur`, `requiredExtensions`, `requiredFeatures`, `restart`, `systemLanguage`, `to`, `type`, `values`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
 */
export const animateTransform: Builder<SvgAnimateTransformElement> = /* @__PURE__ */ define(
  'animateTransform',
  'svg',
  0,
  syntax,
);
/**
 * The `<circle>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, `<clipPath>`, `<marker>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `cx`, `cy`, `externalResourcesRequired`, `pathLength`, `r`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, and the global ones.
 *
 * Implicit role: graphics-symbol. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-circle
 */
export const circle: Builder<SvgCircleElement> = /* @__PURE__ */ define('circle', 'svg', 0, syntax);
/**
 * The `<clipPath>` element. It takes SVG animation elements, SVG descriptive elements, SVG shape elements, `<text>`, `<use>` or `<script>`.
 *
 * Attributes: `clipPathUnits`, `externalResourcesRequired`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/css-masking-1/#elementdef-clippath
 */
export const clipPath: Builder<SvgClipPathElement> = /* @__PURE__ */ define(
  'clipPath',
  'svg',
  0,
  syntax,
);
/**
 * The `<defs>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, `<a>`, `<clipPath>`, `<filter>`, `<foreignObject>`, `<image>`, `<marker>`, `<mask>`, `<script>`, `<style>`, `<switch>`, `<text>` or `<view>`.
 *
 * Attributes: `externalResourcesRequired`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-defs
 */
export const defs: Builder<SvgDefsElement> = /* @__PURE__ */ define('defs', 'svg', 0, syntax);
/**
 * The `<desc>` element. It takes flow content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-desc
 */
export const desc: Builder<SvgDescElement> = /* @__PURE__ */ define('desc', 'svg', 0, syntax);
/**
 * The `<discard>` element. It takes SVG descriptive elements or `<script>`.
 *
 * Attributes: `begin`, `href`, `requiredExtensions`, `systemLanguage`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 */
export const discard: Builder<SvgDiscardElement> = /* @__PURE__ */ define(
  'discard',
  'svg',
  0,
  syntax,
);
/**
 * The `<ellipse>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, `<clipPath>`, `<marker>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `cx`, `cy`, `externalResourcesRequired`, `pathLength`, `requiredExtensions`, `requiredFeatures`, `rx`, `ry`, `systemLanguage`, and the global ones.
 *
 * Implicit role: graphics-symbol. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-ellipse
 */
export const ellipse: Builder<SvgEllipseElement> = /* @__PURE__ */ define(
  'ellipse',
  'svg',
  0,
  syntax,
);
/**
 * The `<feBlend>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `height`, `in`, `in2`, `mode`, `result`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feblend
 */
export const feBlend: Builder<SvgFeBlendElement> = /* @__PURE__ */ define(
  'feBlend',
  'svg',
  0,
  syntax,
);
/**
 * The `<feColorMatrix>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `height`, `in`, `result`, `type`, `values`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecolormatrix
 */
export const feColorMatrix: Builder<SvgFeColorMatrixElement> = /* @__PURE__ */ define(
  'feColorMatrix',
  'svg',
  0,
  syntax,
);
/**
 * The `<feComponentTransfer>` element. It takes SVG descriptive elements, `<feFuncA>`, `<feFuncR>`, `<feFuncB>`, `<feFuncG>` or `<script>`.
 *
 * Attributes: `height`, `in`, `result`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomponenttransfer
 */
export const feComponentTransfer: Builder<SvgFeComponentTransferElement> = /* @__PURE__ */ define(
  'feComponentTransfer',
  'svg',
  0,
  syntax,
);
/**
 * The `<feComposite>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `height`, `in`, `in2`, `k1`, `k2`, `k3`, `k4`, `operator`, `result`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomposite
 */
export const feComposite: Builder<SvgFeCompositeElement> = /* @__PURE__ */ define(
  'feComposite',
  'svg',
  0,
  syntax,
);
/**
 * The `<feConvolveMatrix>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `bias`, `divisor`, `edgeMode`, `height`, `in`, `kernelMatrix`, `kernelUnitLength`, `order`, `preserveAlpha`, `result`, `targetX`, `targetY`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feconvolvematrix
 */
export const feConvolveMatrix: Builder<SvgFeConvolveMatrixElement> = /* @__PURE__ */ define(
  'feConvolveMatrix',
  'svg',
  0,
  syntax,
);
/**
 * The `<feDiffuseLighting>` element. It takes SVG light source elements, among SVG descriptive elements or `<script>`.
 *
 * Attributes: `diffuseConstant`, `height`, `in`, `kernelUnitLength`, `result`, `surfaceScale`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fediffuselighting
 */
export const feDiffuseLighting: Builder<SvgFeDiffuseLightingElement> = /* @__PURE__ */ define(
  'feDiffuseLighting',
  'svg',
  0,
  syntax,
);
/**
 * The `<feDisplacementMap>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `height`, `in`, `in2`, `result`, `scale`, `width`, `x`, `xChannelSelector`, `y`, `yChannelSelector`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedisplacementmap
 */
export const feDisplacementMap: Builder<SvgFeDisplacementMapElement> = /* @__PURE__ */ define(
  'feDisplacementMap',
  'svg',
  0,
  syntax,
);
/**
 * The `<feDistantLight>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `azimuth`, `elevation`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedistantlight
 */
export const feDistantLight: Builder<SvgFeDistantLightElement> = /* @__PURE__ */ define(
  'feDistantLight',
  'svg',
  0,
  syntax,
);
/**
 * The `<feDropShadow>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `dx`, `dy`, `height`, `in`, `result`, `stdDeviation`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedropshadow
 */
export const feDropShadow: Builder<SvgFeDropShadowElement> = /* @__PURE__ */ define(
  'feDropShadow',
  'svg',
  0,
  syntax,
);
/**
 * The `<feFlood>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `flood-color`, `flood-opacity`, `height`, `result`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feflood
 */
export const feFlood: Builder<SvgFeFloodElement> = /* @__PURE__ */ define(
  'feFlood',
  'svg',
  0,
  syntax,
);
/**
 * The `<feFuncA>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `amplitude`, `exponent`, `intercept`, `offset`, `slope`, `tableValues`, `type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefunca
 */
export const feFuncA: Builder<SvgFeFuncAElement> = /* @__PURE__ */ define(
  'feFuncA',
  'svg',
  0,
  syntax,
);
/**
 * The `<feFuncB>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `amplitude`, `exponent`, `intercept`, `offset`, `slope`, `tableValues`, `type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncb
 */
export const feFuncB: Builder<SvgFeFuncBElement> = /* @__PURE__ */ define(
  'feFuncB',
  'svg',
  0,
  syntax,
);
/**
 * The `<feFuncG>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `amplitude`, `exponent`, `intercept`, `offset`, `slope`, `tableValues`, `type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncg
 */
export const feFuncG: Builder<SvgFeFuncGElement> = /* @__PURE__ */ define(
  'feFuncG',
  'svg',
  0,
  syntax,
);
/**
 * The `<feFuncR>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `amplitude`, `exponent`, `intercept`, `offset`, `slope`, `tableValues`, `type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncr
 */
export const feFuncR: Builder<SvgFeFuncRElement> = /* @__PURE__ */ define(
  'feFuncR',
  'svg',
  0,
  syntax,
);
/**
 * The `<feGaussianBlur>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `edgeMode`, `height`, `in`, `result`, `stdDeviation`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fegaussianblur
 */
export const feGaussianBlur: Builder<SvgFeGaussianBlurElement> = /* @__PURE__ */ define(
  'feGaussianBlur',
  'svg',
  0,
  syntax,
);
/**
 * The `<feImage>` element. It takes SVG descriptive elements, `<animate>`, `<animateTransform>`, `<script>` or `<set>`.
 *
 * Attributes: `crossorigin`, `externalResourcesRequired`, `height`, `href`, `preserveAspectRatio`, `result`, `width`, `x`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
 */
export const feImage: Builder<SvgFeImageElement> = /* @__PURE__ */ define(
  'feImage',
  'svg',
  0,
  syntax,
);
/**
 * The `<feMerge>` element. It takes SVG descriptive elements, `<feMergeNode>` or `<script>`.
 *
 * Attributes: `height`, `result`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femerge
 */
export const feMerge: Builder<SvgFeMergeElement> = /* @__PURE__ */ define(
  'feMerge',
  'svg',
  0,
  syntax,
);
/**
 * The `<feMergeNode>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `in`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femergenode
 */
export const feMergeNode: Builder<SvgFeMergeNodeElement> = /* @__PURE__ */ define(
  'feMergeNode',
  'svg',
  0,
  syntax,
);
/**
 * The `<feMorphology>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `height`, `in`, `operator`, `radius`, `result`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femorphology
 */
export const feMorphology: Builder<SvgFeMorphologyElement> = /* @__PURE__ */ define(
  'feMorphology',
  'svg',
  0,
  syntax,
);
/**
 * The `<feOffset>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `dx`, `dy`, `height`, `in`, `result`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feoffset
 */
export const feOffset: Builder<SvgFeOffsetElement> = /* @__PURE__ */ define(
  'feOffset',
  'svg',
  0,
  syntax,
);
/**
 * The `<fePointLight>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `x`, `y`, `z`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fepointlight
 */
export const fePointLight: Builder<SvgFePointLightElement> = /* @__PURE__ */ define(
  'fePointLight',
  'svg',
  0,
  syntax,
);
/**
 * The `<feSpecularLighting>` element. It takes SVG light source elements, among SVG descriptive elements or `<script>`.
 *
 * Attributes: `height`, `in`, `kernelUnitLength`, `result`, `specularConstant`, `specularExponent`, `surfaceScale`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fespecularlighting
 */
export const feSpecularLighting: Builder<SvgFeSpecularLightingElement> = /* @__PURE__ */ define(
  'feSpecularLighting',
  'svg',
  0,
  syntax,
);
/**
 * The `<feSpotLight>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `limitingConeAngle`, `pointsAtX`, `pointsAtY`, `pointsAtZ`, `specularExponent`, `x`, `y`, `z`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fespotlight
 */
export const feSpotLight: Builder<SvgFeSpotLightElement> = /* @__PURE__ */ define(
  'feSpotLight',
  'svg',
  0,
  syntax,
);
/**
 * The `<feTile>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `height`, `in`, `result`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fetile
 */
export const feTile: Builder<SvgFeTileElement> = /* @__PURE__ */ define('feTile', 'svg', 0, syntax);
/**
 * The `<feTurbulence>` element. It takes SVG descriptive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `baseFrequency`, `height`, `numOctaves`, `result`, `seed`, `stitchTiles`, `type`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feturbulence
 */
export const feTurbulence: Builder<SvgFeTurbulenceElement> = /* @__PURE__ */ define(
  'feTurbulence',
  'svg',
  0,
  syntax,
);
/**
 * The `<filter>` element. It takes SVG descriptive elements, SVG filter primitive elements, `<animate>`, `<script>` or `<set>`.
 *
 * Attributes: `externalResourcesRequired`, `filterRes`, `filterUnits`, `height`, `primitiveUnits`, `width`, `x`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/filter-effects-1/#elementdef-filter
 */
export const filter: Builder<SvgFilterElement> = /* @__PURE__ */ define('filter', 'svg', 0, syntax);
/**
 * The `<foreignObject>` element. It takes flow content.
 *
 * Attributes: `externalResourcesRequired`, `height`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: group. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-foreignObject
 */
export const foreignObject: Builder<SvgForeignObjectElement> = /* @__PURE__ */ define(
  'foreignObject',
  'svg',
  0,
  syntax,
);
/**
 * The `<g>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, `<a>`, `<clipPath>`, `<filter>`, `<foreignObject>`, `<image>`, `<marker>`, `<mask>`, `<script>`, `<style>`, `<switch>`, `<text>` or `<view>`.
 *
 * Attributes: `externalResourcesRequired`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, and the global ones.
 *
 * Implicit role: group. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-g
 */
export const g: Builder<SvgGElement> = /* @__PURE__ */ define('g', 'svg', 0, syntax);
/**
 * The `<image>` element. It takes SVG animation elements, SVG descriptive elements, `<clipPath>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `crossorigin`, `decoding`, `externalResourcesRequired`, `fetchpriority`, `height`, `href`, `preserveAspectRatio`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, `width`, `x`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, `xmlns:xlink`, `y`, and the global ones.
 *
 * Implicit role: img. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
 */
export const image: Builder<SvgImageElement> = /* @__PURE__ */ define('image', 'svg', 0, syntax);
/**
 * The `<line>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, `<clipPath>`, `<marker>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `externalResourcesRequired`, `pathLength`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, `x1`, `x2`, `y1`, `y2`, and the global ones.
 *
 * Implicit role: graphics-symbol. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-line
 */
export const line: Builder<SvgLineElement> = /* @__PURE__ */ define('line', 'svg', 0, syntax);
/**
 * The `<linearGradient>` element. It takes SVG descriptive elements, `<animate>`, `<animateTransform>`, `<script>`, `<set>`, `<stop>` or `<style>`.
 *
 * Attributes: `externalResourcesRequired`, `gradientTransform`, `gradientUnits`, `href`, `spreadMethod`, `x1`, `x2`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, `y1`, `y2`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-linearGradient
 */
export const linearGradient: Builder<SvgLinearGradientElement> = /* @__PURE__ */ define(
  'linearGradient',
  'svg',
  0,
  syntax,
);
/**
 * The `<marker>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, `<a>`, `<clipPath>`, `<filter>`, `<foreignObject>`, `<image>`, `<marker>`, `<mask>`, `<script>`, `<style>`, `<switch>`, `<text>` or `<view>`.
 *
 * Attributes: `externalResourcesRequired`, `markerHeight`, `markerUnits`, `markerWidth`, `orient`, `preserveAspectRatio`, `refX`, `refY`, `viewBox`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#elementdef-marker
 */
export const marker: Builder<SvgMarkerElement> = /* @__PURE__ */ define('marker', 'svg', 0, syntax);
/**
 * The `<mask>` element. It takes SVG animation elements, SVG descriptive elements, SVG shape elements, SVG structural elements, SVG gradient elements, `<a>`, `<clipPath>`, `<filter>`, `<foreignObject>`, `<image>`, `<marker>`, `<mask>`, `<pattern>`, `<script>`, `<style>`, `<switch>`, `<text>` or `<view>`.
 *
 * Attributes: `externalResourcesRequired`, `height`, `maskContentUnits`, `maskUnits`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://drafts.csswg.org/css-masking-1/#elementdef-mask
 */
export const mask: Builder<SvgMaskElement> = /* @__PURE__ */ define('mask', 'svg', 0, syntax);
/**
 * The `<metadata>` element. It takes SVG descriptive elements, SVG never rendered elements or text.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-metadata
 */
export const metadata: Builder<SvgMetadataElement> = /* @__PURE__ */ define(
  'metadata',
  'svg',
  0,
  syntax,
);
/**
 * The `<mpath>` element. It takes SVG descriptive elements or `<script>`.
 *
 * Attributes: `externalResourcesRequired`, `href`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://svgwg.org/specs/animations/#elementdef-mpath
 */
export const mpath: Builder<SvgMpathElement> = /* @__PURE__ */ define('mpath', 'svg', 0, syntax);
/**
 * The `<path>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, `<clipPath>`, `<marker>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `d`, `externalResourcesRequired`, `pathLength`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, `xlink:href`, `xlink:title`, and the global ones.
 *
 * Implicit role: graphics-symbol. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#elementdef-path
 */
export const path: Builder<SvgPathElement> = /* @__PURE__ */ define('path', 'svg', 0, syntax);
/**
 * The `<pattern>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, `<a>`, `<clipPath>`, `<filter>`, `<foreignObject>`, `<image>`, `<marker>`, `<mask>`, `<script>`, `<style>`, `<switch>`, `<text>` or `<view>`.
 *
 * Attributes: `externalResourcesRequired`, `height`, `href`, `patternContentUnits`, `patternTransform`, `patternUnits`, `preserveAspectRatio`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, `viewBox`, `width`, `x`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, `y`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
 */
export const pattern: Builder<SvgPatternElement> = /* @__PURE__ */ define(
  'pattern',
  'svg',
  0,
  syntax,
);
/**
 * The `<polygon>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, `<clipPath>`, `<marker>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `externalResourcesRequired`, `pathLength`, `points`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, and the global ones.
 *
 * Implicit role: graphics-symbol. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polygon
 */
export const polygon: Builder<SvgPolygonElement> = /* @__PURE__ */ define(
  'polygon',
  'svg',
  0,
  syntax,
);
/**
 * The `<polyline>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, `<clipPath>`, `<marker>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `externalResourcesRequired`, `pathLength`, `points`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, and the global ones.
 *
 * Implicit role: graphics-symbol. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polyline
 */
export const polyline: Builder<SvgPolylineElement> = /* @__PURE__ */ define(
  'polyline',
  'svg',
  0,
  syntax,
);
/**
 * The `<radialGradient>` element. It takes SVG descriptive elements, `<animate>`, `<animateTransform>`, `<script>`, `<set>`, `<stop>` or `<style>`.
 *
 * Attributes: `cx`, `cy`, `externalResourcesRequired`, `fr`, `fx`, `fy`, `gradientTransform`, `gradientUnits`, `href`, `r`, `spreadMethod`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-radialGradient
 */
export const radialGradient: Builder<SvgRadialGradientElement> = /* @__PURE__ */ define(
  'radialGradient',
  'svg',
  0,
  syntax,
);
/**
 * The `<rect>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, `<clipPath>`, `<marker>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `externalResourcesRequired`, `height`, `pathLength`, `requiredExtensions`, `requiredFeatures`, `rx`, `ry`, `systemLanguage`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: graphics-symbol. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-rect
 */
export const rect: Builder<SvgRectElement> = /* @__PURE__ */ define('rect', 'svg', 0, syntax);
/**
 * The `<script>` element. It takes text.
 *
 * Attributes: `async`, `crossorigin`, `defer`, `externalResourcesRequired`, `fetchpriority`, `href`, `type`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
 */
export const script: Builder<SvgScriptElement> = /* @__PURE__ */ define(
  'script',
  'svg',
  2,
  syntax,
  restrictions,
);
/**
 * The `<set>` element. It takes SVG descriptive elements or `<script>`.
 *
 * Attributes: `attributeName`, `attributeType`, `begin`, `dur`, `end`, `externalResourcesRequired`, `fill`, `href`, `max`, `min`, `repeatCount`, `repeatDur`, `requiredExtensions`, `requiredFeatures`, `restart`, `systemLanguage`, `to`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://svgwg.org/specs/animations/#elementdef-set
 */
export const set: Builder<SvgSetElement> = /* @__PURE__ */ define('set', 'svg', 128, syntax);
/**
 * The `<stop>` element. It takes `<animate>`, `<script>`, `<set>` or `<style>`.
 *
 * Attributes: `offset`, `stop-color`, `stop-opacity`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-stop
 */
export const stop: Builder<SvgStopElement> = /* @__PURE__ */ define('stop', 'svg', 0, syntax);
/**
 * The `<style>` element. It takes text.
 *
 * Attributes: `media`, `title`, `type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/styling.html#elementdef-style
 */
export const style: Builder<SvgStyleElement> = /* @__PURE__ */ define(
  'style',
  'svg',
  4,
  syntax,
  restrictions,
);
/**
 * The `<svg>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, `<a>`, `<clipPath>`, `<filter>`, `<foreignObject>`, `<image>`, `<marker>`, `<mask>`, `<script>`, `<style>`, `<switch>`, `<text>` or `<view>`.
 *
 * Attributes: `baseProfile`, `contentScriptType`, `contentStyleType`, `externalResourcesRequired`, `height`, `preserveAspectRatio`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, `version`, `viewBox`, `width`, `x`, `xmlns:xlink`, `y`, `zoomAndPan`, and the global ones.
 *
 * Implicit role: graphics-document. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
 */
export const svg: Builder<SvgSvgElement> = /* @__PURE__ */ define('svg', 'svg', 0, syntax);
/**
 * The `<switch>` element. It takes SVG animation elements, SVG shape elements, `<a>`, `<foreignObject>`, `<g>`, `<image>`, `<svg>`, `<switch>`, `<text>` or `<use>`, among SVG descriptive elements.
 *
 * Attributes: `externalResourcesRequired`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-switch
 */
export const switch_: Builder<SvgSwitchElement> = /* @__PURE__ */ define(
  'switch',
  'svg',
  0,
  syntax,
);
/**
 * The `<symbol>` element. It takes SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, `<a>`, `<clipPath>`, `<filter>`, `<foreignObject>`, `<image>`, `<marker>`, `<mask>`, `<script>`, `<style>`, `<switch>`, `<text>` or `<view>`.
 *
 * Attributes: `externalResourcesRequired`, `height`, `preserveAspectRatio`, `refX`, `refY`, `requiredExtensions`, `systemLanguage`, `viewBox`, `width`, `x`, `y`, and the global ones.
 *
 * Implicit role: graphics-object. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
 */
export const symbol: Builder<SvgSymbolElement> = /* @__PURE__ */ define('symbol', 'svg', 0, syntax);
/**
 * The `<text>` element. It takes text, SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG text content child elements, `<a>`, `<clipPath>`, `<marker>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `dx`, `dy`, `externalResourcesRequired`, `lengthAdjust`, `requiredExtensions`, `requiredFeatures`, `rotate`, `systemLanguage`, `textLength`, `x`, `y`, and the global ones.
 *
 * Implicit role: group. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-text
 */
export const text: Builder<SvgTextElement> = /* @__PURE__ */ define('text', 'svg', 0, syntax);
/**
 * The `<textPath>` element. It takes text, SVG descriptive elements, SVG paint server elements, `<a>`, `<animate>`, `<clipPath>`, `<marker>`, `<mask>`, `<script>`, `<set>`, `<style>` or `<tspan>`.
 *
 * Attributes: `externalResourcesRequired`, `href`, `lengthAdjust`, `method`, `path`, `requiredExtensions`, `requiredFeatures`, `side`, `spacing`, `startOffset`, `systemLanguage`, `textLength`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, and the global ones.
 *
 * Implicit role: group. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
 */
export const textPath: Builder<SvgTextPathElement> = /* @__PURE__ */ define(
  'textPath',
  'svg',
  0,
  syntax,
);
/**
 * The `<title>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-title
 */
export const title: Builder<SvgTitleElement> = /* @__PURE__ */ define('title', 'svg', 0, syntax);
/**
 * The `<tspan>` element. It takes text, SVG descriptive elements, SVG paint server elements, `<a>`, `<animate>`, `<script>`, `<set>`, `<style>` or `<tspan>`.
 *
 * Attributes: `dx`, `dy`, `externalResourcesRequired`, `lengthAdjust`, `requiredExtensions`, `requiredFeatures`, `rotate`, `systemLanguage`, `textLength`, `x`, `y`, and the global ones.
 *
 * Implicit role: group. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-tspan
 */
export const tspan: Builder<SvgTspanElement> = /* @__PURE__ */ define('tspan', 'svg', 0, syntax);
/**
 * The `<use>` element. It takes SVG animation elements, SVG descriptive elements, `<clipPath>`, `<mask>`, `<script>` or `<style>`.
 *
 * Attributes: `externalResourcesRequired`, `height`, `href`, `requiredExtensions`, `requiredFeatures`, `systemLanguage`, `width`, `x`, `xlink:actuate`, `xlink:arcrole`, `xlink:href`, `xlink:role`, `xlink:show`, `xlink:title`, `xlink:type`, `xmlns:xlink`, `y`, and the global ones.
 *
 * Implicit role: graphics-object. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
 */
export const use: Builder<SvgUseElement> = /* @__PURE__ */ define('use', 'svg', 0, syntax);
/**
 * The `<view>` element. It takes SVG animation elements, SVG descriptive elements, `<script>` or `<style>`.
 *
 * Attributes: `externalResourcesRequired`, `preserveAspectRatio`, `viewBox`, `viewTarget`, `zoomAndPan`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-view
 */
export const view: Builder<SvgViewElement> = /* @__PURE__ */ define('view', 'svg', 0, syntax);
