// Written by `npm run generate` from specs/. Do not edit.

import type { Handler } from '../../types/handlers.js';
import type { Keywords, OtherText, Tokens, Unset, Url } from '../../types/values.js';
import type {
  AReferrerpolicyKeyword,
  ARelKeyword,
  SvgFeBlendInKeyword,
  SvgFeCompositeOperatorKeyword,
} from '../keywords.js';
import type { Role } from '../roles.js';
import type { PresentationAttributes, SvgGlobalAttributes } from '../global-attributes.js';

/** The attributes of `<a>`. Augment it to add your own. */
export interface AAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes no value, or text.
   *
   * download is only allowed on `<a>` when it has href or xlink:href.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementDownloadAttribute
   */
  download?: '' | boolean | OtherText | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementHrefAttribute
   */
  href?: Url;
  /**
   * Takes a language tag.
   *
   * hreflang is only allowed on `<a>` when it has href or xlink:href.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementHreflangAttribute
   */
  hreflang?: string | Unset;
  /**
   * Takes an id.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a
   */
  interestfor?: string | Unset;
  /**
   * Takes a space-separated list, each item a value of the type `HTTPSchemaURL`.
   *
   * ping is only allowed on `<a>` when it has href or xlink:href.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementPingAttribute
   */
  ping?: Tokens;
  /**
   * Takes no value, `no-referrer`, `no-referrer-when-downgrade`, `same-origin`, `origin`, `strict-origin`, `origin-when-cross-origin`, `strict-origin-when-cross-origin` or `unsafe-url`.
   *
   * referrerpolicy is only allowed on `<a>` when it has href or xlink:href.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementReferrerpolicyAttribute
   */
  referrerpolicy?: AReferrerpolicyKeyword;
  /**
   * Takes a value of the type `LinkTypeForAnchorAndAreaElement`.
   *
   * rel is only allowed on `<a>` when it has href or xlink:href.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementRelAttribute
   */
  rel?: ARelKeyword;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `NavigableTargetNameOrKeyword`.
   *
   * target is only allowed on `<a>` when it has href or xlink:href.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementTargetAttribute
   */
  target?: '_blank' | '_parent' | '_self' | '_top' | OtherText | Unset;
  /**
   * Takes a value of the type `MIMEType`.
   *
   * type is only allowed on `<a>` when it has href or xlink:href.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementTypeAttribute
   */
  type?: string | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://www.w3.org/TR/SVG11/linking.html#XLinkActuateAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://www.w3.org/TR/SVG11/linking.html#XLinkShowAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkTitleAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes `http://www.w3.org/1999/xlink`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a
   */
  'xmlns:xlink'?: 'http://www.w3.org/1999/xlink' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<animate>`. Augment it to add your own. */
export interface AnimateAttributes
  extends SvgGlobalAttributes, Omit<PresentationAttributes, 'fill'> {
  /**
   * Takes `none` or `sum`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  accumulate?: 'none' | 'sum' | Unset;
  /**
   * Takes `replace` or `sum`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  additive?: 'replace' | 'sum' | Unset;
  /**
   * Takes a value of the type `XMLName`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#AttributeNameAttribute
   */
  attributeName?: string | Unset;
  /**
   * Takes `CSS`, `XML` or `auto`.
   *
   * Baseline: widely available.
   *
   * @see https://www.w3.org/TR/SVG11/animate.html#AttributeTypeAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  attributeType?: 'CSS' | 'XML' | 'auto' | Unset;
  /**
   * Takes a value of the type `<begin-value-list>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  begin?: string | number | Unset;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  by?: string | number | Unset;
  /**
   * Takes `discrete`, `linear`, `paced` or `spline`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  calcMode?: 'discrete' | 'linear' | 'paced' | 'spline' | Unset;
  /**
   * Takes a value of the type `<clock-value>`, or `media` or `indefinite`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#DurAttribute
   */
  dur?: OtherText | number | 'media' | 'indefinite' | Unset;
  /**
   * Takes a value of the type `<end-value-list>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  end?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `freeze` or `remove`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#FillAttribute
   */
  fill?: 'freeze' | 'remove' | Unset;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#FromAttribute
   */
  from?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#HrefAttribute
   */
  href?: Url;
  /**
   * Takes a value of the type `<key-splines>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  keySplines?: string | number | Unset;
  /**
   * Takes a value of the type `<key-times>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  keyTimes?: string | number | Unset;
  /**
   * Takes a value of the type `<clock-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  max?: string | number | Unset;
  /**
   * Takes a value of the type `<clock-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  min?: string | number | Unset;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  onbegin?: Handler<'TimeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  onend?: Handler<'TimeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  onrepeat?: Handler<'TimeEvent'>;
  /**
   * Takes a value of the type `<number>`, or `indefinite`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#RepeatCountAttribute
   */
  repeatCount?: OtherText | number | 'indefinite' | Unset;
  /**
   * Takes a value of the type `<clock-value>`, or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  repeatDur?: OtherText | number | 'indefinite' | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes `always`, `whenNotActive` or `never`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  restart?: 'always' | 'whenNotActive' | 'never' | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#ToAttribute
   */
  to?: string | number | Unset;
  /**
   * Takes a value of the type `<list-of-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   */
  values?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animate
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<animateMotion>`. Augment it to add your own. */
export interface AnimateMotionAttributes extends SvgGlobalAttributes {
  /**
   * Takes `none` or `sum`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  accumulate?: 'none' | 'sum' | Unset;
  /**
   * Takes `replace` or `sum`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  additive?: 'replace' | 'sum' | Unset;
  /**
   * Takes a value of the type `<begin-value-list>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  begin?: string | number | Unset;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  by?: string | number | Unset;
  /**
   * Takes `discrete`, `linear`, `paced` or `spline`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#CalcModeAttribute
   */
  calcMode?: 'discrete' | 'linear' | 'paced' | 'spline' | Unset;
  /**
   * Takes a value of the type `<clock-value>`, or `media` or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  dur?: OtherText | number | 'media' | 'indefinite' | Unset;
  /**
   * Takes a value of the type `<end-value-list>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  end?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `freeze` or `remove`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#FillAttribute
   */
  fill?: 'freeze' | 'remove' | Unset;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  from?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#HrefAttribute
   */
  href?: Url;
  /**
   * Takes a value of the type `<key-points>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#KeyPointsAttribute
   */
  keyPoints?: string | number | Unset;
  /**
   * Takes a value of the type `<key-splines>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  keySplines?: string | number | Unset;
  /**
   * Takes a value of the type `<key-times>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  keyTimes?: string | number | Unset;
  /**
   * Takes a value of the type `<clock-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  max?: string | number | Unset;
  /**
   * Takes a value of the type `<clock-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  min?: string | number | Unset;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  onbegin?: Handler<'TimeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  onend?: Handler<'TimeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  onrepeat?: Handler<'TimeEvent'>;
  /**
   * Takes a value of the type `<origin>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#OriginAttribute
   */
  origin?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-path>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#AnimateMotionElementPathAttribute
   */
  path?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`, or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  repeatCount?: OtherText | number | 'indefinite' | Unset;
  /**
   * Takes a value of the type `<clock-value>`, or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  repeatDur?: OtherText | number | 'indefinite' | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes `always`, `whenNotActive` or `never`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  restart?: 'always' | 'whenNotActive' | 'never' | Unset;
  /**
   * Takes a value of the type `<rotate>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#RotateAttribute
   */
  rotate?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  to?: string | number | Unset;
  /**
   * Takes a value of the type `<list-of-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   */
  values?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateMotion
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<animateTransform>`. Augment it to add your own. */
export interface AnimateTransformAttributes extends SvgGlobalAttributes {
  /**
   * Takes `none` or `sum`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  accumulate?: 'none' | 'sum' | Unset;
  /**
   * Takes `replace` or `sum`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  additive?: 'replace' | 'sum' | Unset;
  /**
   * Takes a value of the type `XMLName`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  attributeName?: string | Unset;
  /**
   * Takes `CSS`, `XML` or `auto`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  attributeType?: 'CSS' | 'XML' | 'auto' | Unset;
  /**
   * Takes a value of the type `<begin-value-list>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  begin?: string | number | Unset;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#ByAttribute
   */
  by?: string | number | Unset;
  /**
   * Takes `discrete`, `linear`, `paced` or `spline`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  calcMode?: 'discrete' | 'linear' | 'paced' | 'spline' | Unset;
  /**
   * Takes a value of the type `<clock-value>`, or `media` or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  dur?: OtherText | number | 'media' | 'indefinite' | Unset;
  /**
   * Takes a value of the type `<end-value-list>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  end?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `freeze` or `remove`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#FillAttribute
   */
  fill?: 'freeze' | 'remove' | Unset;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#FromAttribute
   */
  from?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#HrefAttribute
   */
  href?: Url;
  /**
   * Takes a value of the type `<key-splines>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  keySplines?: string | number | Unset;
  /**
   * Takes a value of the type `<key-times>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  keyTimes?: string | number | Unset;
  /**
   * Takes a value of the type `<clock-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  max?: string | number | Unset;
  /**
   * Takes a value of the type `<clock-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  min?: string | number | Unset;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  onbegin?: Handler<'TimeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  onend?: Handler<'TimeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  onrepeat?: Handler<'TimeEvent'>;
  /**
   * Takes a value of the type `<number>`, or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  repeatCount?: OtherText | number | 'indefinite' | Unset;
  /**
   * Takes a value of the type `<clock-value>`, or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  repeatDur?: OtherText | number | 'indefinite' | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes `always`, `whenNotActive` or `never`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  restart?: 'always' | 'whenNotActive' | 'never' | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#ToAttribute
   */
  to?: string | number | Unset;
  /**
   * Takes `translate`, `scale`, `rotate`, `skewX` or `skewY`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#AnimateTransformElementTypeAttribute
   */
  type?: 'translate' | 'scale' | 'rotate' | 'skewX' | 'skewY' | Unset;
  /**
   * Takes a value of the type `<list-of-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   */
  values?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-animateTransform
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<circle>`. Augment it to add your own. */
export interface CircleAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#CxProperty
   */
  cx?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#CyProperty
   */
  cy?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-circle
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute
   */
  pathLength?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#RProperty
   */
  r?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-circle
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-circle
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<clipPath>`. Augment it to add your own. */
export interface ClipPathAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `userSpaceOnUse` or `objectBoundingBox`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#element-attrdef-clippath-clippathunits
   */
  clipPathUnits?: 'userSpaceOnUse' | 'objectBoundingBox' | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://drafts.csswg.org/css-masking-1/#elementdef-clippath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://drafts.csswg.org/css-masking-1/#elementdef-clippath
   */
  requiredExtensions?: Tokens;
  /**
   * Takes a value of the type `<list-of-svg-feature-string>`.
   *
   * @see https://drafts.csswg.org/css-masking-1/#elementdef-clippath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<defs>`. Augment it to add your own. */
export interface DefsAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-defs
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-defs
   */
  requiredExtensions?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-defs
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<desc>`. Augment it to add your own. */
export interface DescAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<discard>`. Augment it to add your own. */
export interface DiscardAttributes extends SvgGlobalAttributes {
  /** Takes a value of the type `<begin-value-list>`. */
  begin?: string | number | Unset;
  /** Takes a URL. */
  href?: Url;
  /** Takes a space-separated list, each item a URL. */
  requiredExtensions?: Tokens;
  /** Takes a comma-separated list, each item a language tag. */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<ellipse>`. Augment it to add your own. */
export interface EllipseAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#CxProperty
   */
  cx?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#CyProperty
   */
  cy?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-ellipse
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute
   */
  pathLength?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-ellipse
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-ellipse
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or `auto`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#RxProperty
   */
  rx?: OtherText | number | 'auto' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or `auto`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#RyProperty
   */
  ry?: OtherText | number | 'auto' | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<feBlend>`. Augment it to add your own. */
export interface FeBlendAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feblend
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feblend-in2
   */
  in2?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<blend-mode>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feblend-mode
   */
  mode?: string | number | Unset;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feblend
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feblend
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feblend
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feblend
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feColorMatrix>`. Augment it to add your own. */
export interface FeColorMatrixAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecolormatrix
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecolormatrix
   */
  result?: string | number | Unset;
  /**
   * Takes `matrix`, `saturate`, `hueRotate` or `luminanceToAlpha`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fecolormatrix-type
   */
  type?: 'matrix' | 'saturate' | 'hueRotate' | 'luminanceToAlpha' | Unset;
  /**
   * Takes a value of the type `<color-matrix>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fecolormatrix-values
   */
  values?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecolormatrix
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecolormatrix
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecolormatrix
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feComponentTransfer>`. Augment it to add your own. */
export interface FeComponentTransferAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomponenttransfer
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomponenttransfer
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomponenttransfer
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomponenttransfer
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomponenttransfer
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feComposite>`. Augment it to add your own. */
export interface FeCompositeAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomposite
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-in2
   */
  in2?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-k1
   */
  k1?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-k2
   */
  k2?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-k3
   */
  k3?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-k4
   */
  k4?: string | number | Unset;
  /**
   * Takes `over`, `in`, `out`, `atop`, `xor`, `lighter` or `arithmetic`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-operator
   */
  operator?: SvgFeCompositeOperatorKeyword;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomposite
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomposite
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomposite
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fecomposite
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feConvolveMatrix>`. Augment it to add your own. */
export interface FeConvolveMatrixAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-bias
   */
  bias?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-divisor
   */
  divisor?: string | number | Unset;
  /**
   * Takes `duplicate`, `wrap` or `none`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-edgemode
   */
  edgeMode?: 'duplicate' | 'wrap' | 'none' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feconvolvematrix
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<list-of-numbers>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-kernelmatrix
   */
  kernelMatrix?: string | number | Unset;
  /**
   * Takes a value of the type `<number-optional-number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-kernelunitlength
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  kernelUnitLength?: string | number | Unset;
  /**
   * Takes a value of the type `<number-optional-number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-order
   */
  order?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-preservealpha
   */
  preserveAlpha?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feconvolvematrix
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<integer>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-targetx
   */
  targetX?: string | number | Unset;
  /**
   * Takes a value of the type `<integer>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-targety
   */
  targetY?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feconvolvematrix
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feconvolvematrix
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feconvolvematrix
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feDiffuseLighting>`. Augment it to add your own. */
export interface FeDiffuseLightingAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fediffuselighting-diffuseconstant
   */
  diffuseConstant?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fediffuselighting
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<number-optional-number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fediffuselighting-kernelunitlength
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  kernelUnitLength?: string | number | Unset;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fediffuselighting
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fediffuselighting-surfacescale
   */
  surfaceScale?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fediffuselighting
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fediffuselighting
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fediffuselighting
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feDisplacementMap>`. Augment it to add your own. */
export interface FeDisplacementMapAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedisplacementmap
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fedisplacementmap-in2
   */
  in2?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedisplacementmap
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fedisplacementmap-scale
   */
  scale?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedisplacementmap
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedisplacementmap
   */
  x?: string | number | Unset;
  /**
   * Takes `R`, `G`, `B` or `A`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fedisplacementmap-xchannelselector
   */
  xChannelSelector?: 'R' | 'G' | 'B' | 'A' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedisplacementmap
   */
  y?: string | number | Unset;
  /**
   * Takes `R`, `G`, `B` or `A`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fedisplacementmap-ychannelselector
   */
  yChannelSelector?: 'R' | 'G' | 'B' | 'A' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feDistantLight>`. Augment it to add your own. */
export interface FeDistantLightAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fedistantlight-azimuth
   */
  azimuth?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fedistantlight-elevation
   */
  elevation?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feDropShadow>`. Augment it to add your own. */
export interface FeDropShadowAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fedropshadow-dx
   */
  dx?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fedropshadow-dy
   */
  dy?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedropshadow
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedropshadow
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<number-optional-number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fedropshadow-stddeviation
   */
  stdDeviation?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedropshadow
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedropshadow
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fedropshadow
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feFlood>`. Augment it to add your own. */
export interface FeFloodAttributes
  extends SvgGlobalAttributes, Omit<PresentationAttributes, 'flood-color' | 'flood-opacity'> {
  /**
   * Takes a value of the type `<color>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feflood
   */
  'flood-color'?: string | number | Unset;
  /**
   * Takes a value of the type `<alpha-value>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feflood
   */
  'flood-opacity'?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feflood
   */
  height?: string | number | Unset;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feflood
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feflood
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feflood
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feflood
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feFuncA>`. Augment it to add your own. */
export interface FeFuncAAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefunca
   */
  amplitude?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefunca
   */
  exponent?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefunca
   */
  intercept?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefunca
   */
  offset?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefunca
   */
  slope?: string | number | Unset;
  /**
   * Takes a value of the type `<list-of-numbers>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefunca
   */
  tableValues?: string | number | Unset;
  /**
   * Takes `identity`, `table`, `discrete`, `linear` or `gamma`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefunca
   */
  type?: 'identity' | 'table' | 'discrete' | 'linear' | 'gamma' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feFuncB>`. Augment it to add your own. */
export interface FeFuncBAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncb
   */
  amplitude?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncb
   */
  exponent?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncb
   */
  intercept?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncb
   */
  offset?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncb
   */
  slope?: string | number | Unset;
  /**
   * Takes a value of the type `<list-of-numbers>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncb
   */
  tableValues?: string | number | Unset;
  /**
   * Takes `identity`, `table`, `discrete`, `linear` or `gamma`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncb
   */
  type?: 'identity' | 'table' | 'discrete' | 'linear' | 'gamma' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feFuncG>`. Augment it to add your own. */
export interface FeFuncGAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncg
   */
  amplitude?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncg
   */
  exponent?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncg
   */
  intercept?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncg
   */
  offset?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncg
   */
  slope?: string | number | Unset;
  /**
   * Takes a value of the type `<list-of-numbers>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncg
   */
  tableValues?: string | number | Unset;
  /**
   * Takes `identity`, `table`, `discrete`, `linear` or `gamma`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncg
   */
  type?: 'identity' | 'table' | 'discrete' | 'linear' | 'gamma' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feFuncR>`. Augment it to add your own. */
export interface FeFuncRAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncr
   */
  amplitude?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncr
   */
  exponent?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncr
   */
  intercept?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncr
   */
  offset?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncr
   */
  slope?: string | number | Unset;
  /**
   * Takes a value of the type `<list-of-numbers>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncr
   */
  tableValues?: string | number | Unset;
  /**
   * Takes `identity`, `table`, `discrete`, `linear` or `gamma`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncr
   */
  type?: 'identity' | 'table' | 'discrete' | 'linear' | 'gamma' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feGaussianBlur>`. Augment it to add your own. */
export interface FeGaussianBlurAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `duplicate`, `wrap` or `none`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://drafts.csswg.org/filter-effects/#feGaussianBlurElement
   */
  edgeMode?: 'duplicate' | 'wrap' | 'none' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fegaussianblur
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fegaussianblur
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<number-optional-number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fegaussianblur-stddeviation
   */
  stdDeviation?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fegaussianblur
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fegaussianblur
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fegaussianblur
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feImage>`. Augment it to add your own. */
export interface FeImageAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `anonymous` or `use-credentials`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feimage-crossorigin
   */
  crossorigin?: 'anonymous' | 'use-credentials' | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   */
  height?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feimage-href
   */
  href?: Url;
  /**
   * Takes a value of the type `<preserve-aspect-ratio>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feimage-preserveaspectratio
   */
  preserveAspectRatio?: string | number | Unset;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   */
  x?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feimage-xlinkhref
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feimage
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feMerge>`. Augment it to add your own. */
export interface FeMergeAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femerge
   */
  height?: string | number | Unset;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femerge
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femerge
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femerge
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femerge
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feMergeNode>`. Augment it to add your own. */
export interface FeMergeNodeAttributes extends SvgGlobalAttributes {
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feMorphology>`. Augment it to add your own. */
export interface FeMorphologyAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femorphology
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes `erode` or `dilate`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-femorphology-operator
   */
  operator?: 'erode' | 'dilate' | Unset;
  /**
   * Takes a value of the type `<number-optional-number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-femorphology-radius
   */
  radius?: string | number | Unset;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femorphology
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femorphology
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femorphology
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-femorphology
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feOffset>`. Augment it to add your own. */
export interface FeOffsetAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feoffset-dx
   */
  dx?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feoffset-dy
   */
  dy?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feoffset
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feoffset
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feoffset
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feoffset
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feoffset
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<fePointLight>`. Augment it to add your own. */
export interface FePointLightAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fepointlight-x
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fepointlight-y
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fepointlight-z
   */
  z?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feSpecularLighting>`. Augment it to add your own. */
export interface FeSpecularLightingAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fespecularlighting
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<number-optional-number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-kernelunitlength
   */
  kernelUnitLength?: string | number | Unset;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fespecularlighting
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-specularconstant
   */
  specularConstant?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-specularexponent
   */
  specularExponent?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-surfacescale
   */
  surfaceScale?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fespecularlighting
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fespecularlighting
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fespecularlighting
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feSpotLight>`. Augment it to add your own. */
export interface FeSpotLightAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-limitingconeangle
   */
  limitingConeAngle?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-pointsatx
   */
  pointsAtX?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-pointsaty
   */
  pointsAtY?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-pointsatz
   */
  pointsAtZ?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-specularexponent
   */
  specularExponent?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-x
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-y
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-z
   */
  z?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feTile>`. Augment it to add your own. */
export interface FeTileAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fetile
   */
  height?: string | number | Unset;
  /**
   * Takes `SourceGraphic`, `SourceAlpha`, `BackgroundImage`, `BackgroundAlpha`, `FillPaint` or `StrokePaint`, or a value of the type `<custom-ident>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in
   */
  in?: SvgFeBlendInKeyword;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fetile
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fetile
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fetile
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-fetile
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<feTurbulence>`. Augment it to add your own. */
export interface FeTurbulenceAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<number-optional-number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-basefrequency
   */
  baseFrequency?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feturbulence
   */
  height?: string | number | Unset;
  /**
   * Takes a value of the type `<integer>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-numoctaves
   */
  numOctaves?: string | number | Unset;
  /**
   * Takes a value of the type `<custom-ident>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feturbulence
   */
  result?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-seed
   */
  seed?: string | number | Unset;
  /**
   * Takes `noStitch` or `stitch`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-stitchtiles
   */
  stitchTiles?: 'noStitch' | 'stitch' | Unset;
  /**
   * Takes `fractalNoise` or `turbulence`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-type
   */
  type?: 'fractalNoise' | 'turbulence' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feturbulence
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feturbulence
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-feturbulence
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<filter>`. Augment it to add your own. */
export interface FilterAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-filter
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<number-optional-number>`.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-filter
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  filterRes?: string | number | Unset;
  /**
   * Takes `userSpaceOnUse` or `objectBoundingBox`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-filterunits
   */
  filterUnits?: 'userSpaceOnUse' | 'objectBoundingBox' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-height
   */
  height?: string | number | Unset;
  /**
   * Takes `userSpaceOnUse` or `objectBoundingBox`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitiveunits
   */
  primitiveUnits?: 'userSpaceOnUse' | 'objectBoundingBox' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-width
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-x
   */
  x?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-filter
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-filter
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://www.w3.org/TR/SVG11/filters.html#FilterElementHrefAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-filter
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-filter
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-filter
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://drafts.csswg.org/filter-effects-1/#elementdef-filter
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#element-attrdef-filter-y
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<foreignObject>`. Augment it to add your own. */
export interface ForeignObjectAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-foreignObject
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'height'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing
   */
  height?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-foreignObject
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-foreignObject
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'width'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#XProperty
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#YProperty
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<g>`. Augment it to add your own. */
export interface GAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-g
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-g
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-g
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<image>`. Augment it to add your own. */
export interface ImageAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes no value, `anonymous` or `use-credentials`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#ImageElementCrossoriginAttribute
   */
  crossorigin?: '' | 'anonymous' | 'use-credentials' | boolean | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#dom-img-decoding
   */
  decoding?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   */
  fetchpriority?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'height'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing
   */
  height?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#ImageElementHrefAttribute
   */
  href?: Url;
  /**
   * Takes a value of the type `<preserve-aspect-ratio>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/coords.html#PreserveAspectRatioAttribute
   */
  preserveAspectRatio?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'width'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#XProperty
   */
  x?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes `http://www.w3.org/1999/xlink`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image
   */
  'xmlns:xlink'?: 'http://www.w3.org/1999/xlink' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#YProperty
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<line>`. Augment it to add your own. */
export interface LineAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-line
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute
   */
  pathLength?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-line
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-line
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#LineElementX1Attribute
   */
  x1?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#LineElementX2Attribute
   */
  x2?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#LineElementY1Attribute
   */
  y1?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#LineElementY2Attribute
   */
  y2?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<linearGradient>`. Augment it to add your own. */
export interface LinearGradientAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-linearGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<transform-list>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementGradientTransformAttribute
   */
  gradientTransform?: string | number | Unset;
  /**
   * Takes `userSpaceOnUse` or `objectBoundingBox`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementGradientUnitsAttribute
   */
  gradientUnits?: 'userSpaceOnUse' | 'objectBoundingBox' | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementHrefAttribute
   */
  href?: Url;
  /**
   * Takes `pad`, `reflect` or `repeat`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementSpreadMethodAttribute
   */
  spreadMethod?: 'pad' | 'reflect' | 'repeat' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementX1Attribute
   */
  x1?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementX2Attribute
   */
  x2?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-linearGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-linearGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-linearGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-linearGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-linearGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-linearGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementY1Attribute
   */
  y1?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementY2Attribute
   */
  y2?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<marker>`. Augment it to add your own. */
export interface MarkerAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#elementdef-marker
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerHeightAttribute
   */
  markerHeight?: string | number | Unset;
  /**
   * Takes `userSpaceOnUse` or `strokeWidth`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerUnitsAttribute
   */
  markerUnits?: 'userSpaceOnUse' | 'strokeWidth' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerWidthAttribute
   */
  markerWidth?: string | number | Unset;
  /**
   * Takes `auto` or `auto-start-reverse`, or a value of the type `<angle>`, or a value of the type `<number>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#OrientAttribute
   */
  orient?: 'auto' | 'auto-start-reverse' | OtherText | number | Unset;
  /**
   * Takes a value of the type `<preserve-aspect-ratio>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#elementdef-marker
   */
  preserveAspectRatio?: string | number | Unset;
  /**
   * Takes a value of the type `<percentage>`, or a value of the type `<number>`, or `left`, `center` or `right`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerElementRefXAttribute
   */
  refX?: OtherText | number | 'left' | 'center' | 'right' | Unset;
  /**
   * Takes a value of the type `<percentage>`, or a value of the type `<number>`, or `left`, `center` or `right`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerElementRefYAttribute
   */
  refY?: OtherText | number | 'left' | 'center' | 'right' | Unset;
  /**
   * Takes a value of the type `<view-box>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/coords.html#ViewBoxAttribute
   */
  viewBox?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<mask>`. Augment it to add your own. */
export interface MaskAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://drafts.csswg.org/css-masking-1/#elementdef-mask
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#element-attrdef-mask-height
   */
  height?: string | number | Unset;
  /**
   * Takes `userSpaceOnUse` or `objectBoundingBox`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#element-attrdef-mask-maskcontentunits
   */
  maskContentUnits?: 'userSpaceOnUse' | 'objectBoundingBox' | Unset;
  /**
   * Takes `userSpaceOnUse` or `objectBoundingBox`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#element-attrdef-mask-maskunits
   */
  maskUnits?: 'userSpaceOnUse' | 'objectBoundingBox' | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://drafts.csswg.org/css-masking-1/#elementdef-mask
   */
  requiredExtensions?: Tokens;
  /**
   * Takes a value of the type `<list-of-svg-feature-string>`.
   *
   * @see https://drafts.csswg.org/css-masking-1/#elementdef-mask
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#element-attrdef-mask-width
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#element-attrdef-mask-x
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#element-attrdef-mask-y
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<metadata>`. Augment it to add your own. */
export interface MetadataAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<mpath>`. Augment it to add your own. */
export interface MpathAttributes extends SvgGlobalAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-mpath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#MPathElementHrefAttribute
   */
  href?: Url;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-mpath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-mpath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkRefAttrs
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-mpath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-mpath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-mpath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-mpath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<path>`. Augment it to add your own. */
export interface PathAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-path>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#DProperty
   */
  d?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#elementdef-path
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute
   */
  pathLength?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#elementdef-path
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#elementdef-path
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#elementdef-path
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#elementdef-path
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<pattern>`. Augment it to add your own. */
export interface PatternAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementHeightAttribute
   */
  height?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementHrefAttribute
   */
  href?: Url;
  /**
   * Takes `userSpaceOnUse` or `objectBoundingBox`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementPatternContentUnitsAttribute
   */
  patternContentUnits?: 'userSpaceOnUse' | 'objectBoundingBox' | Unset;
  /**
   * Takes a value of the type `<transform-list>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementPatternTransformAttribute
   */
  patternTransform?: string | number | Unset;
  /**
   * Takes `userSpaceOnUse` or `objectBoundingBox`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementPatternUnitsAttribute
   */
  patternUnits?: 'userSpaceOnUse' | 'objectBoundingBox' | Unset;
  /**
   * Takes a value of the type `<preserve-aspect-ratio>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   */
  preserveAspectRatio?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredExtensions?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  systemLanguage?: string | number | Unset;
  /**
   * Takes a value of the type `<view-box>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   */
  viewBox?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementWidthAttribute
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementXAttribute
   */
  x?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementYAttribute
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<polygon>`. Augment it to add your own. */
export interface PolygonAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polygon
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute
   */
  pathLength?: string | number | Unset;
  /**
   * Takes a value of the type `<points>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#PolygonElementPointsAttribute
   */
  points?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polygon
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polygon
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<polyline>`. Augment it to add your own. */
export interface PolylineAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polyline
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute
   */
  pathLength?: string | number | Unset;
  /**
   * Takes a value of the type `<points>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#PolylineElementPointsAttribute
   */
  points?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polyline
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polyline
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<radialGradient>`. Augment it to add your own. */
export interface RadialGradientAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementCXAttribute
   */
  cx?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementCYAttribute
   */
  cy?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-radialGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementFRAttribute
   */
  fr?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementFXAttribute
   */
  fx?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementFYAttribute
   */
  fy?: string | number | Unset;
  /**
   * Takes a value of the type `<transform-list>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementGradientTransformAttribute
   */
  gradientTransform?: string | number | Unset;
  /**
   * Takes `userSpaceOnUse` or `objectBoundingBox`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementGradientUnitsAttribute
   */
  gradientUnits?: 'userSpaceOnUse' | 'objectBoundingBox' | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementHrefAttribute
   */
  href?: Url;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementRAttribute
   */
  r?: string | number | Unset;
  /**
   * Takes `pad`, `reflect` or `repeat`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementSpreadMethodAttribute
   */
  spreadMethod?: 'pad' | 'reflect' | 'repeat' | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-radialGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-radialGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-radialGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-radialGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-radialGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-radialGradient
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<rect>`. Augment it to add your own. */
export interface RectAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-rect
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'height'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing
   */
  height?: string | number | Unset;
  /**
   * Takes a value of the type `<number>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute
   */
  pathLength?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-rect
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-rect
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or `auto`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#RxProperty
   */
  rx?: OtherText | number | 'auto' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or `auto`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#RyProperty
   */
  ry?: OtherText | number | 'auto' | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'width'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#XProperty
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#YProperty
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<script>`. Augment it to add your own. */
export interface ScriptAttributes extends SvgGlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-async
   */
  async?: boolean | Unset;
  /**
   * Takes `anonymous`, `use-credentials` or no value.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
   */
  crossorigin?: 'anonymous' | 'use-credentials' | '' | boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-defer
   */
  defer?: boolean | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
   */
  fetchpriority?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#ScriptElementHrefAttribute
   */
  href?: Url;
  /**
   * Takes a value of the type `MIMEType`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#ScriptElementTypeAttribute
   */
  type?: string | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<set>`. Augment it to add your own. */
export interface SetAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `XMLName`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  attributeName?: string | Unset;
  /**
   * Takes `CSS`, `XML` or `auto`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  attributeType?: 'CSS' | 'XML' | 'auto' | Unset;
  /**
   * Takes a value of the type `<begin-value-list>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  begin?: string | number | Unset;
  /**
   * Takes a value of the type `<clock-value>`, or `media` or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  dur?: OtherText | number | 'media' | 'indefinite' | Unset;
  /**
   * Takes a value of the type `<end-value-list>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  end?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `freeze` or `remove`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#FillAttribute
   */
  fill?: 'freeze' | 'remove' | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#HrefAttribute
   */
  href?: Url;
  /**
   * Takes a value of the type `<clock-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  max?: string | number | Unset;
  /**
   * Takes a value of the type `<clock-value>`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  min?: string | number | Unset;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  onbegin?: Handler<'TimeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  onend?: Handler<'TimeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `TimeEvent` for `toDom`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  onrepeat?: Handler<'TimeEvent'>;
  /**
   * Takes a value of the type `<number>`, or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  repeatCount?: OtherText | number | 'indefinite' | Unset;
  /**
   * Takes a value of the type `<clock-value>`, or `indefinite`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  repeatDur?: OtherText | number | 'indefinite' | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes `always`, `whenNotActive` or `never`.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   */
  restart?: 'always' | 'whenNotActive' | 'never' | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<animatable-value>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#SetElementToAttribute
   */
  to?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://svgwg.org/specs/animations/#elementdef-set
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<stop>`. Augment it to add your own. */
export interface StopAttributes
  extends SvgGlobalAttributes, Omit<PresentationAttributes, 'stop-color' | 'stop-opacity'> {
  /**
   * Takes a value of the type `<number>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#StopElementOffsetAttribute
   */
  offset?: string | number | Unset;
  /**
   * Takes a value of the type `<color>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-stop
   */
  'stop-color'?: string | number | Unset;
  /**
   * Takes a value of the type `<'opacity'>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-stop
   */
  'stop-opacity'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<style>`. Augment it to add your own. */
export interface StyleAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `MediaQueryList`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/styling.html#StyleElementMediaAttribute
   */
  media?: string | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/styling.html#StyleElementTitleAttribute
   */
  title?: string | number | Unset;
  /**
   * Takes a value of the type `MIMEType`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/styling.html#StyleElementTypeAttribute
   */
  type?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<svg>`. Augment it to add your own. */
export interface SvgAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://www.w3.org/TR/SVG11/struct.html#SVGElementBaseProfileAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  baseProfile?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  contentScriptType?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  contentStyleType?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'height'>`.
   *
   * Baseline: widely available.
   *
   * @see https://www.w3.org/TR/SVG11/struct.html#SVGElementHeightAttribute
   */
  height?: string | number | Unset;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onafterprint?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onbeforeprint?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `BeforeUnloadEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onbeforeunload?: Handler<'BeforeUnloadEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `GamepadEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  ongamepadconnected?: Handler<'GamepadEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `GamepadEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  ongamepaddisconnected?: Handler<'GamepadEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `HashChangeEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onhashchange?: Handler<'HashChangeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onlanguagechange?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `MessageEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onmessage?: Handler<'MessageEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `MessageEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onmessageerror?: Handler<'MessageEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onoffline?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  ononline?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `PageTransitionEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onpagehide?: Handler<'PageTransitionEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PageRevealEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onpagereveal?: Handler<'PageRevealEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PageTransitionEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onpageshow?: Handler<'PageTransitionEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PageSwapEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onpageswap?: Handler<'PageSwapEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PopStateEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onpopstate?: Handler<'PopStateEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PortalActivateEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onportalactivate?: Handler<'PortalActivateEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PromiseRejectionEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onrejectionhandled?: Handler<'PromiseRejectionEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `StorageEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onstorage?: Handler<'StorageEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PromiseRejectionEvent` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onunhandledrejection?: Handler<'PromiseRejectionEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  onunload?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  onzoom?: Handler<'Event'>;
  /**
   * Takes a value of the type `<preserve-aspect-ratio>`.
   *
   * Baseline: widely available.
   *
   * @see https://www.w3.org/TR/SVG11/coords.html#PreserveAspectRatioAttribute
   */
  preserveAspectRatio?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://www.w3.org/TR/SVG11/struct.html#SVGElementVersionAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  version?: string | number | Unset;
  /**
   * Takes a value of the type `<view-box>`.
   *
   * Baseline: widely available.
   *
   * @see https://www.w3.org/TR/SVG11/coords.html#ViewBoxAttribute
   */
  viewBox?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'width'>`.
   *
   * Baseline: widely available.
   *
   * @see https://www.w3.org/TR/SVG11/struct.html#SVGElementWidthAttribute
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://www.w3.org/TR/SVG11/struct.html#SVGElementXAttribute
   */
  x?: string | number | Unset;
  /**
   * Takes `http://www.w3.org/1999/xlink`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg
   */
  'xmlns:xlink'?: 'http://www.w3.org/1999/xlink' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://www.w3.org/TR/SVG11/struct.html#SVGElementYAttribute
   */
  y?: string | number | Unset;
  /**
   * Takes `disable` or `magnify`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://www.w3.org/TR/SVG11/interact.html#ZoomAndPanAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  zoomAndPan?: 'disable' | 'magnify' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<switch>`. Augment it to add your own. */
export interface SwitchAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-switch
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-switch
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-switch
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<symbol>`. Augment it to add your own. */
export interface SymbolAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'height'>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
   */
  height?: string | number | Unset;
  /**
   * Takes a value of the type `<preserve-aspect-ratio>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/coords.html#PreserveAspectRatioAttribute
   */
  preserveAspectRatio?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or a value of the type `<number>`, or `left`, `center` or `right`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
   */
  refX?: OtherText | number | 'left' | 'center' | 'right' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`, or a value of the type `<number>`, or `top`, `center` or `bottom`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
   */
  refY?: OtherText | number | 'top' | 'center' | 'bottom' | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
   */
  requiredExtensions?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
   */
  systemLanguage?: string | number | Unset;
  /**
   * Takes a value of the type `<view-box>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/coords.html#ViewBoxAttribute
   */
  viewBox?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'width'>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<text>`. Augment it to add your own. */
export interface TextAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<text-coordinate>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementDXAttribute
   */
  dx?: string | number | Unset;
  /**
   * Takes a value of the type `<text-coordinate>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementDYAttribute
   */
  dy?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-text
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `spacing` or `spacingAndGlyphs`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementLengthAdjustAttribute
   */
  lengthAdjust?: 'spacing' | 'spacingAndGlyphs' | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-text
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-text
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a value of the type `<list-of-numbers>`.
   *
   * Baseline: widely available.
   *
   * @see https://svgwg.org/specs/animations/#RotateAttribute
   */
  rotate?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementTextLengthAttribute
   */
  textLength?: string | number | Unset;
  /**
   * Takes a value of the type `<text-coordinate>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementXAttribute
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<text-coordinate>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementYAttribute
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<textPath>`. Augment it to add your own. */
export interface TextPathAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementHrefAttribute
   */
  href?: Url;
  /**
   * Takes `spacing` or `spacingAndGlyphs`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   */
  lengthAdjust?: 'spacing' | 'spacingAndGlyphs' | Unset;
  /**
   * Takes `align` or `stretch`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementMethodAttribute
   */
  method?: 'align' | 'stretch' | Unset;
  /**
   * Takes a value of the type `<svg-path>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementPathAttribute
   */
  path?: string | number | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes `left` or `right`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementSideAttribute
   */
  side?: 'left' | 'right' | Unset;
  /**
   * Takes `auto` or `exact`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementSpacingAttribute
   */
  spacing?: 'auto' | 'exact' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementStartOffsetAttribute
   */
  startOffset?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementTextLengthAttribute
   */
  textLength?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<title>`. Augment it to add your own. */
export interface TitleAttributes extends SvgGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<tspan>`. Augment it to add your own. */
export interface TspanAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes a value of the type `<text-coordinate>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementDXAttribute
   */
  dx?: string | number | Unset;
  /**
   * Takes a value of the type `<text-coordinate>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementDYAttribute
   */
  dy?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-tspan
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `spacing` or `spacingAndGlyphs`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementLengthAdjustAttribute
   */
  lengthAdjust?: 'spacing' | 'spacingAndGlyphs' | Unset;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-tspan
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-tspan
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a value of the type `<list-of-numbers>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementRotateAttribute
   */
  rotate?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementTextLengthAttribute
   */
  textLength?: string | number | Unset;
  /**
   * Takes a value of the type `<text-coordinate>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementXAttribute
   */
  x?: string | number | Unset;
  /**
   * Takes a value of the type `<text-coordinate>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementYAttribute
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<use>`. Augment it to add your own. */
export interface UseAttributes extends SvgGlobalAttributes, PresentationAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'height'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing
   */
  height?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#UseElementHrefAttribute
   */
  href?: Url;
  /**
   * Takes a space-separated list, each item a URL.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   */
  requiredExtensions?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  requiredFeatures?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage
   */
  systemLanguage?: Tokens;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<'width'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing
   */
  width?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#XProperty
   */
  x?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:actuate'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:arcrole'?: string | number | Unset;
  /**
   * Takes a URL.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:href'?: Url;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:role'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:show'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:title'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xlink:type'?: string | number | Unset;
  /**
   * Takes `http://www.w3.org/1999/xlink`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use
   */
  'xmlns:xlink'?: 'http://www.w3.org/1999/xlink' | Unset;
  /**
   * Takes a value of the type `<svg-length>`, or a value of the type `<percentage>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/geometry.html#YProperty
   */
  y?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<view>`. Augment it to add your own. */
export interface ViewAttributes extends SvgGlobalAttributes {
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-view
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  externalResourcesRequired?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<preserve-aspect-ratio>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/coords.html#PreserveAspectRatioAttribute
   */
  preserveAspectRatio?: string | number | Unset;
  /**
   * Takes a value of the type `<view-box>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/coords.html#ViewBoxAttribute
   */
  viewBox?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-view
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  viewTarget?: string | number | Unset;
  /**
   * Takes `disable` or `magnify`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://www.w3.org/TR/SVG11/interact.html#ZoomAndPanAttribute
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  zoomAndPan?: 'disable' | 'magnify' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}
