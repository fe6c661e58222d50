// Written by `npm run generate` from specs/. Do not edit.

import type { Test } from '../../types/check/spec.js';
import type { Content } from '../../types/content.js';
import type { Taken } from '../../types/taken.js';
import type {
  Flow,
  Phrasing,
  SVGAnimation,
  SVGContainer,
  SVGDescriptive,
  SVGFilterPrimitive,
  SVGGraphics,
  SVGLightSource,
  SVGNeverRendered,
  SVGPaintServer,
  SVGRenderable,
  SVGShape,
  Tracked,
} from '../kinds.js';
import type { AriaName, GlobalAria, Role } from '../roles.js';
import type {
  AAttributes,
  AnimateAttributes,
  AnimateMotionAttributes,
  AnimateTransformAttributes,
  CircleAttributes,
  ClipPathAttributes,
  DefsAttributes,
  DescAttributes,
  DiscardAttributes,
  EllipseAttributes,
  FeBlendAttributes,
  FeColorMatrixAttributes,
  FeComponentTransferAttributes,
  FeCompositeAttributes,
  FeConvolveMatrixAttributes,
  FeDiffuseLightingAttributes,
  FeDisplacementMapAttributes,
  FeDistantLightAttributes,
  FeDropShadowAttributes,
  FeFloodAttributes,
  FeFuncAAttributes,
  FeFuncBAttributes,
  FeFuncGAttributes,
  FeFuncRAttributes,
  FeGaussianBlurAttributes,
  FeImageAttributes,
  FeMergeAttributes,
  FeMergeNodeAttributes,
  FeMorphologyAttributes,
  FeOffsetAttributes,
  FePointLightAttributes,
  FeSpecularLightingAttributes,
  FeSpotLightAttributes,
  FeTileAttributes,
  FeTurbulenceAttributes,
  FilterAttributes,
  ForeignObjectAttributes,
  GAttributes,
  ImageAttributes,
  LineAttributes,
  LinearGradientAttributes,
  MarkerAttributes,
  MaskAttributes,
  MetadataAttributes,
  MpathAttributes,
  PathAttributes,
  PatternAttributes,
  PolygonAttributes,
  PolylineAttributes,
  RadialGradientAttributes,
  RectAttributes,
  ScriptAttributes,
  SetAttributes,
  StopAttributes,
  StyleAttributes,
  SvgAttributes,
  SwitchAttributes,
  SymbolAttributes,
  TextAttributes,
  TextPathAttributes,
  TitleAttributes,
  TspanAttributes,
  UseAttributes,
  ViewAttributes,
} from './attributes.js';
export type SharedTested =
  | 'aria-checked'
  | 'aria-colcount'
  | 'aria-colindex'
  | 'aria-colspan'
  | 'aria-dropeffect'
  | 'aria-expanded'
  | 'aria-level'
  | 'aria-posinset'
  | 'aria-relevant'
  | 'aria-rowcount'
  | 'aria-rowindex'
  | 'aria-rowspan'
  | 'aria-setsize'
  | 'aria-valuenow'
  | 'role'
  | 'style'
  | 'tabindex';
export type SharedValued =
  | 'aria-checked'
  | 'aria-colcount'
  | 'aria-colindex'
  | 'aria-colspan'
  | 'aria-dropeffect'
  | 'aria-level'
  | 'aria-posinset'
  | 'aria-relevant'
  | 'aria-rowcount'
  | 'aria-rowindex'
  | 'aria-rowspan'
  | 'aria-setsize'
  | 'role'
  | 'tabindex';
export type SharedRefuses =
  | {
      name: 'aria-checked';
      when: Test<'all', Test<'is', 'role', 'switch'> | Test<'is', 'aria-checked', 'mixed'>>;
      says: 'aria-checked cannot be mixed on a switch';
    }
  | {
      name: 'aria-dropeffect';
      when: Test<
        'strays',
        'aria-dropeffect',
        'copy' | 'execute' | 'link' | 'move' | 'none' | 'popup' | '' | 'true'
      >;
      says: 'aria-dropeffect has a token that is not one of its keywords';
    }
  | {
      name: 'aria-relevant';
      when: Test<
        'strays',
        'aria-relevant',
        'additions' | 'all' | 'removals' | 'text' | '' | 'true'
      >;
      says: 'aria-relevant has a token that is not one of its keywords';
    }
  | {
      name: 'aria-colcount';
      when: Test<'lists', 'aria-colcount', 'negative' | 'fraction'>;
      says: 'aria-colcount must be an integer from -1';
    }
  | {
      name: 'aria-colindex';
      when: Test<'lists', 'aria-colindex', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-colindex must be an integer from 1';
    }
  | {
      name: 'aria-colspan';
      when: Test<'lists', 'aria-colspan', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-colspan must be an integer from 1';
    }
  | {
      name: 'aria-level';
      when: Test<'lists', 'aria-level', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-level must be an integer from 1';
    }
  | {
      name: 'aria-posinset';
      when: Test<'lists', 'aria-posinset', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-posinset must be an integer from 1';
    }
  | {
      name: 'aria-rowcount';
      when: Test<'lists', 'aria-rowcount', 'negative' | 'fraction'>;
      says: 'aria-rowcount must be an integer from -1';
    }
  | {
      name: 'aria-rowindex';
      when: Test<'lists', 'aria-rowindex', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-rowindex must be an integer from 1';
    }
  | {
      name: 'aria-rowspan';
      when: Test<'lists', 'aria-rowspan', '-1' | 'negative' | 'fraction'>;
      says: 'aria-rowspan must be an integer from 0';
    }
  | {
      name: 'aria-setsize';
      when: Test<'lists', 'aria-setsize', 'negative' | 'fraction'>;
      says: 'aria-setsize must be an integer from -1';
    }
  | {
      name: 'tabindex';
      when: Test<'lists', 'tabindex', 'fraction'>;
      says: 'tabindex must be an integer';
    };
export type SharedCounts =
  | ['aria-colcount', never]
  | ['aria-colindex', never]
  | ['aria-colspan', never]
  | ['aria-level', never]
  | ['aria-posinset', never]
  | ['aria-rowcount', never]
  | ['aria-rowindex', never]
  | ['aria-rowspan', never]
  | ['aria-setsize', never]
  | ['tabindex', never];
export type SharedNeeds = {
  names: 'aria-valuenow';
  when: Test<
    'all',
    Test<'is', 'role', 'separator'> | Test<'has', 'tabindex'> | Test<'isnt', 'tabindex', '-1'>
  >;
  says: 'a separator that can be focused needs aria-valuenow';
};
export type SharedBans = {
  when: true;
  flags: 'main';
  says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
};
export type SharedFlags = { when: Test<'has', 'tabindex'>; flag: '[tabindex]' };

export interface SvgAElement {
  name: 'svg:a';
  declared: AAttributes;
  attributes: Taken<AAttributes>;
  tested:
    | SharedTested
    | 'href'
    | 'stroke-dasharray'
    | 'stroke-miterlimit'
    | 'stroke-width'
    | 'xlink:href';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded'>
    | 'target'
    | 'download'
    | 'ping'
    | 'rel'
    | 'hreflang'
    | 'type'
    | 'referrerpolicy';
  refuses:
    | SharedRefuses
    | {
        name: 'target';
        when: Test<'all', Test<'lacks', 'href'> | Test<'lacks', 'xlink:href'>>;
        says: 'target is only allowed on <{}> when it has href or xlink:href';
      }
    | {
        name: 'download';
        when: Test<'all', Test<'lacks', 'href'> | Test<'lacks', 'xlink:href'>>;
        says: 'download is only allowed on <{}> when it has href or xlink:href';
      }
    | {
        name: 'ping';
        when: Test<'all', Test<'lacks', 'href'> | Test<'lacks', 'xlink:href'>>;
        says: 'ping is only allowed on <{}> when it has href or xlink:href';
      }
    | {
        name: 'rel';
        when: Test<'all', Test<'lacks', 'href'> | Test<'lacks', 'xlink:href'>>;
        says: 'rel is only allowed on <{}> when it has href or xlink:href';
      }
    | {
        name: 'hreflang';
        when: Test<'all', Test<'lacks', 'href'> | Test<'lacks', 'xlink:href'>>;
        says: 'hreflang is only allowed on <{}> when it has href or xlink:href';
      }
    | {
        name: 'type';
        when: Test<'all', Test<'lacks', 'href'> | Test<'lacks', 'xlink:href'>>;
        says: 'type is only allowed on <{}> when it has href or xlink:href';
      }
    | {
        name: 'referrerpolicy';
        when: Test<'all', Test<'lacks', 'href'> | Test<'lacks', 'xlink:href'>>;
        says: 'referrerpolicy is only allowed on <{}> when it has href or xlink:href';
      }
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria:
    | {
        unless: Test<'all', Test<'lacks', 'href'> | Test<'lacks', 'xlink:href'>>;
        implicit: 'link';
        roles: Role;
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<'some', Test<'has', 'href'> | Test<'has', 'xlink:href'>>;
        implicit: 'group';
        roles: Role;
        takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
        only: string;
        supplies: never;
      };
  holds: Exclude<Tracked, 'svg:a'>;
  child: Content<
    | SVGRenderable
    | SVGNeverRendered
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:view'
    | '#text',
    this['holds']
  >;
  easy: Content<
    | SVGRenderable
    | SVGNeverRendered
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:view'
    | '#text',
    Exclude<Tracked, 'svg:a'>
  >;
  spaced: false;
  content: {
    unless: false;
    kinds:
      | SVGRenderable
      | SVGNeverRendered
      | SVGAnimation
      | 'svg:desc'
      | 'svg:filter'
      | 'svg:view'
      | '#text';
    order: never;
    says: 'what its parent takes or SVG descriptive elements';
  };
  contexts: never;
  bans: SharedBans | { when: true; flags: 'svg:a'; says: ' cannot be inside <{}>, at any depth' };
  marks: never;
  passes:
    | 'svg:animateMotion'
    | 'svg:animateTransform'
    | 'svg:circle'
    | 'svg:clipPath'
    | 'svg:defs'
    | 'svg:desc'
    | 'svg:discard'
    | 'svg:ellipse'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:g'
    | 'svg:image'
    | 'svg:line'
    | 'svg:linearGradient'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:metadata'
    | 'svg:path'
    | 'svg:pattern'
    | 'svg:polygon'
    | 'svg:polyline'
    | 'svg:radialGradient'
    | 'svg:rect'
    | 'svg:script'
    | 'svg:style'
    | 'svg:svg'
    | 'svg:switch'
    | 'svg:symbol'
    | 'svg:text'
    | 'svg:title'
    | 'svg:use'
    | 'svg:view'
    | '#text'
    | 'svg:textPath'
    | 'svg:tspan';
  flags: SharedFlags | { when: true; flag: 'svg:a' };
  clears: never;
}

export interface SvgAnimateElement {
  name: 'svg:animate';
  declared: AnimateAttributes;
  attributes: Taken<AnimateAttributes>;
  tested: SharedTested | 'max' | 'min' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: AriaName | 'aria-valuemax' | 'aria-valuemin';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-valuemax';
        when: Test<'has', 'max'>;
        says: 'aria-valuemax is not allowed beside max';
      }
    | {
        name: 'aria-valuemin';
        when: Test<'has', 'min'>;
        says: 'aria-valuemin is not allowed beside min';
      }
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:script', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:script', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:script';
    order: never;
    says: 'SVG descriptive elements or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgAnimateMotionElement {
  name: 'svg:animateMotion';
  declared: AnimateMotionAttributes;
  attributes: Taken<AnimateMotionAttributes>;
  tested: SharedTested | 'max' | 'min';
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'aria-valuemax' | 'aria-valuemin';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-valuemax';
        when: Test<'has', 'max'>;
        says: 'aria-valuemax is not allowed beside max';
      }
    | {
        name: 'aria-valuemin';
        when: Test<'has', 'min'>;
        says: 'aria-valuemin is not allowed beside min';
      };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:mpath' | 'svg:script', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:mpath' | 'svg:script';
    order: {
      steps: [0, 'svg:mpath', 1];
      accepting: 0 | 1;
      free: SVGDescriptive | 'svg:script';
      lacks: 'needs nothing more';
    };
    says: 'an optional <mpath>, among SVG descriptive elements or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgAnimateTransformElement {
  name: 'svg:animateTransform';
  declared: AnimateTransformAttributes;
  attributes: Taken<AnimateTransformAttributes>;
  tested: SharedTested | 'max' | 'min';
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'aria-valuemax' | 'aria-valuemin';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-valuemax';
        when: Test<'has', 'max'>;
        says: 'aria-valuemax is not allowed beside max';
      }
    | {
        name: 'aria-valuemin';
        when: Test<'has', 'min'>;
        says: 'aria-valuemin is not allowed beside min';
      };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:script', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:script', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:script';
    order: never;
    says: 'SVG descriptive elements or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgCircleElement {
  name: 'svg:circle';
  declared: CircleAttributes;
  attributes: Taken<CircleAttributes>;
  tested:
    SharedTested | 'pathLength' | 'r' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued:
    SharedValued | 'pathLength' | 'r' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'pathLength';
        when: Test<'lists', 'pathLength', '-1' | 'negative'>;
        says: 'pathLength must be a number from 0';
      }
    | { name: 'r'; when: Test<'lists', 'r', '-1' | 'negative'>; says: 'r must be a number from 0' };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['pathLength', never]
    | ['r', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-symbol';
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    this['holds']
  >;
  easy: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGAnimation
      | SVGDescriptive
      | SVGPaintServer
      | 'svg:clipPath'
      | 'svg:marker'
      | 'svg:mask'
      | 'svg:script'
      | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgClipPathElement {
  name: 'svg:clipPath';
  declared: ClipPathAttributes;
  attributes: Taken<ClipPathAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    SVGShape | SVGAnimation | SVGDescriptive | 'svg:script' | 'svg:text' | 'svg:use',
    this['holds']
  >;
  easy: Content<
    SVGShape | SVGAnimation | SVGDescriptive | 'svg:script' | 'svg:text' | 'svg:use',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGShape | SVGAnimation | SVGDescriptive | 'svg:script' | 'svg:text' | 'svg:use';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, SVG shape elements, <text>, <use> or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgDefsElement {
  name: 'svg:defs';
  declared: DefsAttributes;
  attributes: Taken<DefsAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    this['holds']
  >;
  easy: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGNeverRendered
      | SVGGraphics
      | SVGContainer
      | SVGAnimation
      | 'svg:desc'
      | 'svg:filter'
      | 'svg:foreignObject'
      | 'svg:view';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgDescElement {
  name: 'svg:desc';
  declared: DescAttributes;
  attributes: Taken<DescAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgDiscardElement {
  name: 'svg:discard';
  declared: DiscardAttributes;
  attributes: Taken<DiscardAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:script', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:script', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:script';
    order: never;
    says: 'SVG descriptive elements or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgEllipseElement {
  name: 'svg:ellipse';
  declared: EllipseAttributes;
  attributes: Taken<EllipseAttributes>;
  tested:
    | SharedTested
    | 'pathLength'
    | 'rx'
    | 'ry'
    | 'stroke-dasharray'
    | 'stroke-miterlimit'
    | 'stroke-width';
  valued:
    | SharedValued
    | 'pathLength'
    | 'rx'
    | 'ry'
    | 'stroke-dasharray'
    | 'stroke-miterlimit'
    | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'pathLength';
        when: Test<'lists', 'pathLength', '-1' | 'negative'>;
        says: 'pathLength must be a number from 0';
      }
    | {
        name: 'rx';
        when: Test<'lists', 'rx', '-1' | 'negative'>;
        says: 'rx must be a number from 0';
      }
    | {
        name: 'ry';
        when: Test<'lists', 'ry', '-1' | 'negative'>;
        says: 'ry must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['pathLength', never]
    | ['rx', never]
    | ['ry', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-symbol';
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    this['holds']
  >;
  easy: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGAnimation
      | SVGDescriptive
      | SVGPaintServer
      | 'svg:clipPath'
      | 'svg:marker'
      | 'svg:mask'
      | 'svg:script'
      | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeBlendElement {
  name: 'svg:feBlend';
  declared: FeBlendAttributes;
  attributes: Taken<FeBlendAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeColorMatrixElement {
  name: 'svg:feColorMatrix';
  declared: FeColorMatrixAttributes;
  attributes: Taken<FeColorMatrixAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeComponentTransferElement {
  name: 'svg:feComponentTransfer';
  declared: FeComponentTransferAttributes;
  attributes: Taken<FeComponentTransferAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    SVGDescriptive | 'svg:feFuncA' | 'svg:feFuncB' | 'svg:feFuncG' | 'svg:feFuncR' | 'svg:script',
    this['holds']
  >;
  easy: Content<
    SVGDescriptive | 'svg:feFuncA' | 'svg:feFuncB' | 'svg:feFuncG' | 'svg:feFuncR' | 'svg:script',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      SVGDescriptive | 'svg:feFuncA' | 'svg:feFuncB' | 'svg:feFuncG' | 'svg:feFuncR' | 'svg:script';
    order: never;
    says: 'SVG descriptive elements, <feFuncA>, <feFuncR>, <feFuncB>, <feFuncG> or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeCompositeElement {
  name: 'svg:feComposite';
  declared: FeCompositeAttributes;
  attributes: Taken<FeCompositeAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeConvolveMatrixElement {
  name: 'svg:feConvolveMatrix';
  declared: FeConvolveMatrixAttributes;
  attributes: Taken<FeConvolveMatrixAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeDiffuseLightingElement {
  name: 'svg:feDiffuseLighting';
  declared: FeDiffuseLightingAttributes;
  attributes: Taken<FeDiffuseLightingAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | SVGLightSource | 'svg:script', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | SVGLightSource | 'svg:script';
    order: {
      steps: [0, Exclude<SVGLightSource, '#comment'>, 1];
      accepting: 1;
      free: SVGDescriptive | 'svg:script';
      lacks: 'needs 1 SVG light source element';
    };
    says: 'SVG light source elements, among SVG descriptive elements or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeDisplacementMapElement {
  name: 'svg:feDisplacementMap';
  declared: FeDisplacementMapAttributes;
  attributes: Taken<FeDisplacementMapAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeDistantLightElement {
  name: 'svg:feDistantLight';
  declared: FeDistantLightAttributes;
  attributes: Taken<FeDistantLightAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeDropShadowElement {
  name: 'svg:feDropShadow';
  declared: FeDropShadowAttributes;
  attributes: Taken<FeDropShadowAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeFloodElement {
  name: 'svg:feFlood';
  declared: FeFloodAttributes;
  attributes: Taken<FeFloodAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeFuncAElement {
  name: 'svg:feFuncA';
  declared: FeFuncAAttributes;
  attributes: Taken<FeFuncAAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeFuncBElement {
  name: 'svg:feFuncB';
  declared: FeFuncBAttributes;
  attributes: Taken<FeFuncBAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeFuncGElement {
  name: 'svg:feFuncG';
  declared: FeFuncGAttributes;
  attributes: Taken<FeFuncGAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeFuncRElement {
  name: 'svg:feFuncR';
  declared: FeFuncRAttributes;
  attributes: Taken<FeFuncRAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeGaussianBlurElement {
  name: 'svg:feGaussianBlur';
  declared: FeGaussianBlurAttributes;
  attributes: Taken<FeGaussianBlurAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeImageElement {
  name: 'svg:feImage';
  declared: FeImageAttributes;
  attributes: Taken<FeImageAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    SVGDescriptive | 'svg:animate' | 'svg:animateTransform' | 'svg:script' | 'svg:set',
    this['holds']
  >;
  easy: Content<
    SVGDescriptive | 'svg:animate' | 'svg:animateTransform' | 'svg:script' | 'svg:set',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:animateTransform' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <animateTransform>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeMergeElement {
  name: 'svg:feMerge';
  declared: FeMergeAttributes;
  attributes: Taken<FeMergeAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:feMergeNode' | 'svg:script', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:feMergeNode' | 'svg:script', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:feMergeNode' | 'svg:script';
    order: never;
    says: 'SVG descriptive elements, <feMergeNode> or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeMergeNodeElement {
  name: 'svg:feMergeNode';
  declared: FeMergeNodeAttributes;
  attributes: Taken<FeMergeNodeAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeMorphologyElement {
  name: 'svg:feMorphology';
  declared: FeMorphologyAttributes;
  attributes: Taken<FeMorphologyAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeOffsetElement {
  name: 'svg:feOffset';
  declared: FeOffsetAttributes;
  attributes: Taken<FeOffsetAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFePointLightElement {
  name: 'svg:fePointLight';
  declared: FePointLightAttributes;
  attributes: Taken<FePointLightAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeSpecularLightingElement {
  name: 'svg:feSpecularLighting';
  declared: FeSpecularLightingAttributes;
  attributes: Taken<FeSpecularLightingAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | SVGLightSource | 'svg:script', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | SVGLightSource | 'svg:script';
    order: {
      steps: [0, Exclude<SVGLightSource, '#comment'>, 1];
      accepting: 1;
      free: SVGDescriptive | 'svg:script';
      lacks: 'needs 1 SVG light source element';
    };
    says: 'SVG light source elements, among SVG descriptive elements or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeSpotLightElement {
  name: 'svg:feSpotLight';
  declared: FeSpotLightAttributes;
  attributes: Taken<FeSpotLightAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeTileElement {
  name: 'svg:feTile';
  declared: FeTileAttributes;
  attributes: Taken<FeTileAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFeTurbulenceElement {
  name: 'svg:feTurbulence';
  declared: FeTurbulenceAttributes;
  attributes: Taken<FeTurbulenceAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgFilterElement {
  name: 'svg:filter';
  declared: FilterAttributes;
  attributes: Taken<FilterAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    SVGFilterPrimitive | SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set',
    this['holds']
  >;
  easy: Content<
    SVGFilterPrimitive | SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGFilterPrimitive | SVGDescriptive | 'svg:animate' | 'svg:script' | 'svg:set';
    order: never;
    says: 'SVG descriptive elements, SVG filter primitive elements, <animate>, <script> or <set>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgForeignObjectElement {
  name: 'svg:foreignObject';
  declared: ForeignObjectAttributes;
  attributes: Taken<ForeignObjectAttributes>;
  tested:
    SharedTested | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  valued:
    SharedValued | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative'>;
        says: 'height must be a number from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative'>;
        says: 'width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['height', never]
    | ['width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: Role;
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgGElement {
  name: 'svg:g';
  declared: GAttributes;
  attributes: Taken<GAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: Role;
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    this['holds']
  >;
  easy: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGNeverRendered
      | SVGGraphics
      | SVGContainer
      | SVGAnimation
      | 'svg:desc'
      | 'svg:filter'
      | 'svg:foreignObject'
      | 'svg:view';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgImageElement {
  name: 'svg:image';
  declared: ImageAttributes;
  attributes: Taken<ImageAttributes>;
  tested:
    SharedTested | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  valued:
    SharedValued | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative'>;
        says: 'height must be a number from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative'>;
        says: 'width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['height', never]
    | ['width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'img';
    roles: Role;
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    SVGAnimation | SVGDescriptive | 'svg:clipPath' | 'svg:mask' | 'svg:script' | 'svg:style',
    this['holds']
  >;
  easy: Content<
    SVGAnimation | SVGDescriptive | 'svg:clipPath' | 'svg:mask' | 'svg:script' | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGAnimation | SVGDescriptive | 'svg:clipPath' | 'svg:mask' | 'svg:script' | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, <clipPath>, <mask>, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgLineElement {
  name: 'svg:line';
  declared: LineAttributes;
  attributes: Taken<LineAttributes>;
  tested: SharedTested | 'pathLength' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'pathLength' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'pathLength';
        when: Test<'lists', 'pathLength', '-1' | 'negative'>;
        says: 'pathLength must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['pathLength', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-symbol';
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    this['holds']
  >;
  easy: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGAnimation
      | SVGDescriptive
      | SVGPaintServer
      | 'svg:clipPath'
      | 'svg:marker'
      | 'svg:mask'
      | 'svg:script'
      | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgLinearGradientElement {
  name: 'svg:linearGradient';
  declared: LinearGradientAttributes;
  attributes: Taken<LinearGradientAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGDescriptive
    | 'svg:animate'
    | 'svg:animateTransform'
    | 'svg:script'
    | 'svg:set'
    | 'svg:stop'
    | 'svg:style',
    this['holds']
  >;
  easy: Content<
    | SVGDescriptive
    | 'svg:animate'
    | 'svg:animateTransform'
    | 'svg:script'
    | 'svg:set'
    | 'svg:stop'
    | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGDescriptive
      | 'svg:animate'
      | 'svg:animateTransform'
      | 'svg:script'
      | 'svg:set'
      | 'svg:stop'
      | 'svg:style';
    order: never;
    says: 'SVG descriptive elements, <animate>, <animateTransform>, <script>, <set>, <stop> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgMarkerElement {
  name: 'svg:marker';
  declared: MarkerAttributes;
  attributes: Taken<MarkerAttributes>;
  tested:
    | SharedTested
    | 'markerHeight'
    | 'markerWidth'
    | 'stroke-dasharray'
    | 'stroke-miterlimit'
    | 'stroke-width';
  valued:
    | SharedValued
    | 'markerHeight'
    | 'markerWidth'
    | 'stroke-dasharray'
    | 'stroke-miterlimit'
    | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'markerHeight';
        when: Test<'lists', 'markerHeight', '-1' | 'negative'>;
        says: 'markerHeight must be a number from 0';
      }
    | {
        name: 'markerWidth';
        when: Test<'lists', 'markerWidth', '-1' | 'negative'>;
        says: 'markerWidth must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['markerHeight', never]
    | ['markerWidth', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    this['holds']
  >;
  easy: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGNeverRendered
      | SVGGraphics
      | SVGContainer
      | SVGAnimation
      | 'svg:desc'
      | 'svg:filter'
      | 'svg:foreignObject'
      | 'svg:view';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgMaskElement {
  name: 'svg:mask';
  declared: MaskAttributes;
  attributes: Taken<MaskAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    this['holds']
  >;
  easy: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGNeverRendered
      | SVGGraphics
      | SVGContainer
      | SVGAnimation
      | 'svg:desc'
      | 'svg:filter'
      | 'svg:foreignObject'
      | 'svg:view';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgMetadataElement {
  name: 'svg:metadata';
  declared: MetadataAttributes;
  attributes: Taken<MetadataAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGNeverRendered | '#text' | 'svg:desc', this['holds']>;
  easy: Content<SVGNeverRendered | '#text' | 'svg:desc', Tracked>;
  spaced: false;
  content: {
    unless: false;
    kinds: SVGNeverRendered | '#text' | 'svg:desc';
    order: never;
    says: 'SVG descriptive elements, SVG never rendered elements or text';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgMpathElement {
  name: 'svg:mpath';
  declared: MpathAttributes;
  attributes: Taken<MpathAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:script', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:script', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:script';
    order: never;
    says: 'SVG descriptive elements or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgPathElement {
  name: 'svg:path';
  declared: PathAttributes;
  attributes: Taken<PathAttributes>;
  tested: SharedTested | 'pathLength' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'pathLength' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'pathLength';
        when: Test<'lists', 'pathLength', '-1' | 'negative'>;
        says: 'pathLength must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['pathLength', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-symbol';
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    this['holds']
  >;
  easy: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGAnimation
      | SVGDescriptive
      | SVGPaintServer
      | 'svg:clipPath'
      | 'svg:marker'
      | 'svg:mask'
      | 'svg:script'
      | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgPatternElement {
  name: 'svg:pattern';
  declared: PatternAttributes;
  attributes: Taken<PatternAttributes>;
  tested:
    SharedTested | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  valued:
    SharedValued | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative'>;
        says: 'height must be a number from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative'>;
        says: 'width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['height', never]
    | ['width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    this['holds']
  >;
  easy: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGNeverRendered
      | SVGGraphics
      | SVGContainer
      | SVGAnimation
      | 'svg:desc'
      | 'svg:filter'
      | 'svg:foreignObject'
      | 'svg:view';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgPolygonElement {
  name: 'svg:polygon';
  declared: PolygonAttributes;
  attributes: Taken<PolygonAttributes>;
  tested: SharedTested | 'pathLength' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'pathLength' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'pathLength';
        when: Test<'lists', 'pathLength', '-1' | 'negative'>;
        says: 'pathLength must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['pathLength', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-symbol';
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    this['holds']
  >;
  easy: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGAnimation
      | SVGDescriptive
      | SVGPaintServer
      | 'svg:clipPath'
      | 'svg:marker'
      | 'svg:mask'
      | 'svg:script'
      | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgPolylineElement {
  name: 'svg:polyline';
  declared: PolylineAttributes;
  attributes: Taken<PolylineAttributes>;
  tested: SharedTested | 'pathLength' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'pathLength' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'pathLength';
        when: Test<'lists', 'pathLength', '-1' | 'negative'>;
        says: 'pathLength must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['pathLength', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-symbol';
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    this['holds']
  >;
  easy: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGAnimation
      | SVGDescriptive
      | SVGPaintServer
      | 'svg:clipPath'
      | 'svg:marker'
      | 'svg:mask'
      | 'svg:script'
      | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgRadialGradientElement {
  name: 'svg:radialGradient';
  declared: RadialGradientAttributes;
  attributes: Taken<RadialGradientAttributes>;
  tested: SharedTested | 'fr' | 'r' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'fr' | 'r' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'fr';
        when: Test<'lists', 'fr', '-1' | 'negative'>;
        says: 'fr must be a number from 0';
      }
    | { name: 'r'; when: Test<'lists', 'r', '-1' | 'negative'>; says: 'r must be a number from 0' };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['fr', never]
    | ['r', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGDescriptive
    | 'svg:animate'
    | 'svg:animateTransform'
    | 'svg:script'
    | 'svg:set'
    | 'svg:stop'
    | 'svg:style',
    this['holds']
  >;
  easy: Content<
    | SVGDescriptive
    | 'svg:animate'
    | 'svg:animateTransform'
    | 'svg:script'
    | 'svg:set'
    | 'svg:stop'
    | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGDescriptive
      | 'svg:animate'
      | 'svg:animateTransform'
      | 'svg:script'
      | 'svg:set'
      | 'svg:stop'
      | 'svg:style';
    order: never;
    says: 'SVG descriptive elements, <animate>, <animateTransform>, <script>, <set>, <stop> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgRectElement {
  name: 'svg:rect';
  declared: RectAttributes;
  attributes: Taken<RectAttributes>;
  tested:
    | SharedTested
    | 'height'
    | 'pathLength'
    | 'rx'
    | 'ry'
    | 'stroke-dasharray'
    | 'stroke-miterlimit'
    | 'stroke-width'
    | 'width';
  valued:
    | SharedValued
    | 'height'
    | 'pathLength'
    | 'rx'
    | 'ry'
    | 'stroke-dasharray'
    | 'stroke-miterlimit'
    | 'stroke-width'
    | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative'>;
        says: 'height must be a number from 0';
      }
    | {
        name: 'pathLength';
        when: Test<'lists', 'pathLength', '-1' | 'negative'>;
        says: 'pathLength must be a number from 0';
      }
    | {
        name: 'rx';
        when: Test<'lists', 'rx', '-1' | 'negative'>;
        says: 'rx must be a number from 0';
      }
    | {
        name: 'ry';
        when: Test<'lists', 'ry', '-1' | 'negative'>;
        says: 'ry must be a number from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative'>;
        says: 'width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['height', never]
    | ['pathLength', never]
    | ['rx', never]
    | ['ry', never]
    | ['width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-symbol';
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    this['holds']
  >;
  easy: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGAnimation
      | SVGDescriptive
      | SVGPaintServer
      | 'svg:clipPath'
      | 'svg:marker'
      | 'svg:mask'
      | 'svg:script'
      | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgScriptElement {
  name: 'svg:script';
  declared: ScriptAttributes;
  attributes: Taken<ScriptAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#js' | '#json', this['holds']>;
  easy: Content<'#js' | '#json', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#js' | '#json'; order: never; says: 'js`...` or json()' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgSetElement {
  name: 'svg:set';
  declared: SetAttributes;
  attributes: Taken<SetAttributes>;
  tested: SharedTested | 'max' | 'min';
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'aria-valuemax' | 'aria-valuemin';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-valuemax';
        when: Test<'has', 'max'>;
        says: 'aria-valuemax is not allowed beside max';
      }
    | {
        name: 'aria-valuemin';
        when: Test<'has', 'min'>;
        says: 'aria-valuemin is not allowed beside min';
      };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGDescriptive | 'svg:script', this['holds']>;
  easy: Content<SVGDescriptive | 'svg:script', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGDescriptive | 'svg:script';
    order: never;
    says: 'SVG descriptive elements or <script>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgStopElement {
  name: 'svg:stop';
  declared: StopAttributes;
  attributes: Taken<StopAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    'svg:animate' | 'svg:script' | 'svg:set' | 'svg:style' | '#comment',
    this['holds']
  >;
  easy: Content<'svg:animate' | 'svg:script' | 'svg:set' | 'svg:style' | '#comment', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: 'svg:animate' | 'svg:script' | 'svg:set' | 'svg:style' | '#comment';
    order: never;
    says: '<animate>, <script>, <set> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgStyleElement {
  name: 'svg:style';
  declared: StyleAttributes;
  attributes: Taken<StyleAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#css', this['holds']>;
  easy: Content<'#css', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#css'; order: never; says: 'css`...`' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgSvgElement {
  name: 'svg:svg';
  declared: SvgAttributes;
  attributes: Taken<SvgAttributes>;
  tested:
    SharedTested | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  valued:
    SharedValued | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative'>;
        says: 'height must be a number from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative'>;
        says: 'width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['height', never]
    | ['width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-document';
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    this['holds']
  >;
  easy: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGNeverRendered
      | SVGGraphics
      | SVGContainer
      | SVGAnimation
      | 'svg:desc'
      | 'svg:filter'
      | 'svg:foreignObject'
      | 'svg:view';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | {
        when: Test<
          'is',
          'role',
          | 'alert'
          | 'alertdialog'
          | 'application'
          | 'dialog'
          | 'directory'
          | 'document'
          | 'feed'
          | 'listbox'
          | 'log'
          | 'marquee'
          | 'math'
          | 'note'
          | 'status'
          | 'tabpanel'
          | 'timer'
          | 'toolbar'
        >;
        flag: 'role that is not phrasing content';
      };
  clears: never;
}

export interface SvgSwitchElement {
  name: 'svg:switch';
  declared: SwitchAttributes;
  attributes: Taken<SwitchAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGGraphics
    | SVGAnimation
    | SVGDescriptive
    | 'svg:a'
    | 'svg:foreignObject'
    | 'svg:g'
    | 'svg:svg'
    | 'svg:switch',
    this['holds']
  >;
  easy: Content<
    | SVGGraphics
    | SVGAnimation
    | SVGDescriptive
    | 'svg:a'
    | 'svg:foreignObject'
    | 'svg:g'
    | 'svg:svg'
    | 'svg:switch',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGGraphics
      | SVGAnimation
      | SVGDescriptive
      | 'svg:a'
      | 'svg:foreignObject'
      | 'svg:g'
      | 'svg:svg'
      | 'svg:switch';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgSymbolElement {
  name: 'svg:symbol';
  declared: SymbolAttributes;
  attributes: Taken<SymbolAttributes>;
  tested:
    SharedTested | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  valued:
    SharedValued | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-activedescendant'>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative'>;
        says: 'height must be a number from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative'>;
        says: 'width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['height', never]
    | ['width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-object';
    roles: Role;
    takes: GlobalAria | 'aria-activedescendant';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    this['holds']
  >;
  easy: Content<
    | SVGNeverRendered
    | SVGGraphics
    | SVGContainer
    | SVGAnimation
    | 'svg:desc'
    | 'svg:filter'
    | 'svg:foreignObject'
    | 'svg:view',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | SVGNeverRendered
      | SVGGraphics
      | SVGContainer
      | SVGAnimation
      | 'svg:desc'
      | 'svg:filter'
      | 'svg:foreignObject'
      | 'svg:view';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgTextElement {
  name: 'svg:text';
  declared: TextAttributes;
  attributes: Taken<TextAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'textLength';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'textLength';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'textLength';
        when: Test<'lists', 'textLength', '-1' | 'negative'>;
        says: 'textLength must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['textLength', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: Role;
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | '#text'
    | 'svg:a'
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style'
    | 'svg:textPath'
    | 'svg:tspan',
    this['holds']
  >;
  easy: Content<
    | SVGAnimation
    | SVGDescriptive
    | SVGPaintServer
    | '#text'
    | 'svg:a'
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:style'
    | 'svg:textPath'
    | 'svg:tspan',
    Tracked
  >;
  spaced: false;
  content: {
    unless: false;
    kinds:
      | SVGAnimation
      | SVGDescriptive
      | SVGPaintServer
      | '#text'
      | 'svg:a'
      | 'svg:clipPath'
      | 'svg:marker'
      | 'svg:mask'
      | 'svg:script'
      | 'svg:style'
      | 'svg:textPath'
      | 'svg:tspan';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgTextPathElement {
  name: 'svg:textPath';
  declared: TextPathAttributes;
  attributes: Taken<TextPathAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'textLength';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'textLength';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'textLength';
        when: Test<'lists', 'textLength', '-1' | 'negative'>;
        says: 'textLength must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['textLength', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: Role;
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGDescriptive
    | SVGPaintServer
    | '#text'
    | 'svg:a'
    | 'svg:animate'
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:set'
    | 'svg:style'
    | 'svg:tspan',
    this['holds']
  >;
  easy: Content<
    | SVGDescriptive
    | SVGPaintServer
    | '#text'
    | 'svg:a'
    | 'svg:animate'
    | 'svg:clipPath'
    | 'svg:marker'
    | 'svg:mask'
    | 'svg:script'
    | 'svg:set'
    | 'svg:style'
    | 'svg:tspan',
    Tracked
  >;
  spaced: false;
  content: {
    unless: false;
    kinds:
      | SVGDescriptive
      | SVGPaintServer
      | '#text'
      | 'svg:a'
      | 'svg:animate'
      | 'svg:clipPath'
      | 'svg:marker'
      | 'svg:mask'
      | 'svg:script'
      | 'svg:set'
      | 'svg:style'
      | 'svg:tspan';
    order: never;
    says: 'other SVG elements; its hover text lists them';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgTitleElement {
  name: 'svg:title';
  declared: TitleAttributes;
  attributes: Taken<TitleAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgTspanElement {
  name: 'svg:tspan';
  declared: TspanAttributes;
  attributes: Taken<TspanAttributes>;
  tested: SharedTested | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'textLength';
  valued: SharedValued | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'textLength';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'textLength';
        when: Test<'lists', 'textLength', '-1' | 'negative'>;
        says: 'textLength must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['textLength', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: Role;
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | SVGDescriptive
    | SVGPaintServer
    | '#text'
    | 'svg:a'
    | 'svg:animate'
    | 'svg:script'
    | 'svg:set'
    | 'svg:style'
    | 'svg:tspan',
    this['holds']
  >;
  easy: Content<
    | SVGDescriptive
    | SVGPaintServer
    | '#text'
    | 'svg:a'
    | 'svg:animate'
    | 'svg:script'
    | 'svg:set'
    | 'svg:style'
    | 'svg:tspan',
    Tracked
  >;
  spaced: false;
  content: {
    unless: false;
    kinds:
      | SVGDescriptive
      | SVGPaintServer
      | '#text'
      | 'svg:a'
      | 'svg:animate'
      | 'svg:script'
      | 'svg:set'
      | 'svg:style'
      | 'svg:tspan';
    order: never;
    says: 'text, SVG descriptive elements, SVG paint server elements, <a>, <animate>, <script>, <set>, <style> or <tspan>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgUseElement {
  name: 'svg:use';
  declared: UseAttributes;
  attributes: Taken<UseAttributes>;
  tested:
    SharedTested | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  valued:
    SharedValued | 'height' | 'stroke-dasharray' | 'stroke-miterlimit' | 'stroke-width' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-activedescendant'>;
  refuses:
    | SharedRefuses
    | {
        name: 'stroke-dasharray';
        when: Test<'lists', 'stroke-dasharray', '-1' | 'negative'>;
        says: 'stroke-dasharray must be a number from 0';
      }
    | {
        name: 'stroke-miterlimit';
        when: Test<'lists', 'stroke-miterlimit', '-1' | 'negative'>;
        says: 'stroke-miterlimit must be a number from 0';
      }
    | {
        name: 'stroke-width';
        when: Test<'lists', 'stroke-width', '-1' | 'negative'>;
        says: 'stroke-width must be a number from 0';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative'>;
        says: 'height must be a number from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative'>;
        says: 'width must be a number from 0';
      };
  bare: never;
  counts:
    | SharedCounts
    | ['stroke-dasharray', never]
    | ['stroke-miterlimit', never]
    | ['stroke-width', never]
    | ['height', never]
    | ['width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'graphics-object';
    roles: Role;
    takes: GlobalAria | 'aria-activedescendant';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    SVGAnimation | SVGDescriptive | 'svg:clipPath' | 'svg:mask' | 'svg:script' | 'svg:style',
    this['holds']
  >;
  easy: Content<
    SVGAnimation | SVGDescriptive | 'svg:clipPath' | 'svg:mask' | 'svg:script' | 'svg:style',
    Tracked
  >;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGAnimation | SVGDescriptive | 'svg:clipPath' | 'svg:mask' | 'svg:script' | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, <clipPath>, <mask>, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SvgViewElement {
  name: 'svg:view';
  declared: ViewAttributes;
  attributes: Taken<ViewAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<SVGAnimation | SVGDescriptive | 'svg:script' | 'svg:style', this['holds']>;
  easy: Content<SVGAnimation | SVGDescriptive | 'svg:script' | 'svg:style', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: SVGAnimation | SVGDescriptive | 'svg:script' | 'svg:style';
    order: never;
    says: 'SVG animation elements, SVG descriptive elements, <script> or <style>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}
