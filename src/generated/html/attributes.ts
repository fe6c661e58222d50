// Written by `npm run generate` from specs/. Do not edit.

import type { Markup } from '../../types/content.js';
import type { Handler } from '../../types/handlers.js';
import type { Keywords, OtherText, Tokens, Unset, Url } from '../../types/values.js';
import type {
  AReferrerpolicyKeyword,
  ARelKeyword,
  ButtonCommandKeyword,
  IframeSandboxKeyword,
  InputAutocompleteKeyword,
  InputTypeKeyword,
  LinkAsKeyword,
  LinkBlockingKeyword,
  LinkRelKeyword,
  MetaHttpEquivKeyword,
  MetaNameKeyword,
  SelectAutocompleteKeyword,
  VideoControlslistKeyword,
} from '../keywords.js';
import type { Role } from '../roles.js';
import type { HtmlGlobalAttributes } from '../global-attributes.js';

/** The attributes of a custom element. Augment it to add your own. */
export interface CustomAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<a>`. Augment it to add your own. */
export interface AAttributes extends HtmlGlobalAttributes {
  /**
   * Takes no value, or text.
   *
   * download is only allowed on `<a>` when it has href.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-download
   */
  download?: '' | boolean | OtherText | number | Unset;
  /**
   * Takes a URL.
   *
   * `<a>` needs the attribute href when it has itemprop.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-href
   */
  href?: Url;
  /**
   * Takes a language tag.
   *
   * hreflang is only allowed on `<a>` when it has href.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-hreflang
   */
  hreflang?: string | Unset;
  /**
   * Takes a space-separated list, each item a value of the type `HTTPSchemaURL`.
   *
   * ping is only allowed on `<a>` when it has href.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#ping
   */
  ping?: Tokens;
  /**
   * Takes no value, `no-referrer`, `no-referrer-when-downgrade`, `same-origin`, `origin`, `strict-origin`, `origin-when-cross-origin`, `strict-origin-when-cross-origin` or `unsafe-url`.
   *
   * referrerpolicy is only allowed on `<a>` when it has href.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-referrerpolicy
   */
  referrerpolicy?: AReferrerpolicyKeyword;
  /**
   * Takes a value of the type `LinkTypeForAnchorAndAreaElement`.
   *
   * rel is only allowed on `<a>` when it has href, about, resource or typeof.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-rel
   */
  rel?: ARelKeyword;
  /**
   * Takes a space-separated list, each item text.
   *
   * @see https://html.spec.whatwg.org/multipage/obsolete.html#attr-a-rev
   */
  rev?: Tokens;
  /**
   * Takes a value of the type `NavigableTargetNameOrKeyword`.
   *
   * target is only allowed on `<a>` when it has href.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-target
   */
  target?: '_blank' | '_parent' | '_self' | '_top' | OtherText | Unset;
  /**
   * Takes a value of the type `MIMEType`.
   *
   * type is only allowed on `<a>` when it has href.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-type
   */
  type?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<abbr>`. Augment it to add your own. */
export interface AbbrAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<address>`. Augment it to add your own. */
export interface AddressAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<area>`. Augment it to add your own. */
export interface AreaAttributes extends HtmlGlobalAttributes {
  /**
   * Takes text.
   *
   * alt is only allowed on `<area>` when it has href.
   *
   * `<area>` needs the attribute alt when it has href.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/image-maps.html#attr-area-alt
   */
  alt?: string | number | Unset;
  /**
   * Takes a comma-separated list, each item a number.
   *
   * coords is only allowed on `<area>` when shape is not default.
   *
   * `<area>` needs the attribute coords when shape is circle, poly or rect.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/image-maps.html#attr-area-coords
   */
  coords?: string | readonly number[] | Unset;
  /**
   * Takes no value, or text.
   *
   * download is only allowed on `<area>` when it has href.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-download
   */
  download?: '' | boolean | OtherText | number | Unset;
  /**
   * Takes a URL.
   *
   * `<area>` needs the attribute href when it has itemprop.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-href
   */
  href?: Url;
  /**
   * Takes a language tag.
   *
   * hreflang is only allowed on `<area>` when it has href.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-hreflang
   */
  hreflang?: string | Unset;
  /**
   * Takes a space-separated list, each item a value of the type `HTTPSchemaURL`.
   *
   * ping is only allowed on `<area>` when it has href.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#ping
   */
  ping?: Tokens;
  /**
   * Takes no value, `no-referrer`, `no-referrer-when-downgrade`, `same-origin`, `origin`, `strict-origin`, `origin-when-cross-origin`, `strict-origin-when-cross-origin` or `unsafe-url`.
   *
   * referrerpolicy is only allowed on `<area>` when it has href.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-referrerpolicy
   */
  referrerpolicy?: AReferrerpolicyKeyword;
  /**
   * Takes a value of the type `LinkTypeForAnchorAndAreaElement`.
   *
   * rel is only allowed on `<area>` when it has href, about, resource or typeof.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-rel
   */
  rel?: ARelKeyword;
  /**
   * Takes `rect`, `circle`, `poly` or `default`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/image-maps.html#attr-area-shape
   */
  shape?: 'rect' | 'circle' | 'poly' | 'default' | Unset;
  /**
   * Takes a value of the type `NavigableTargetNameOrKeyword`.
   *
   * target is only allowed on `<area>` when it has href.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-target
   */
  target?: '_blank' | '_parent' | '_self' | '_top' | OtherText | Unset;
  /**
   * Takes a value of the type `MIMEType`.
   *
   * type is only allowed on `<area>` when it has href.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-type
   */
  type?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'button' | 'generic' | 'link'>;
}

/** The attributes of `<article>`. Augment it to add your own. */
export interface ArticleAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    'application' | 'article' | 'document' | 'feed' | 'main' | 'none' | 'presentation' | 'region'
  >;
}

/** The attributes of `<aside>`. Augment it to add your own. */
export interface AsideAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    | 'complementary'
    | 'doc-dedication'
    | 'doc-example'
    | 'doc-footnote'
    | 'doc-glossary'
    | 'doc-pullquote'
    | 'doc-tip'
    | 'feed'
    | 'generic'
    | 'none'
    | 'note'
    | 'presentation'
    | 'region'
    | 'search'
  >;
}

/** The attributes of `<audio>`. Augment it to add your own. */
export interface AudioAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-autoplay
   */
  autoplay?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-controls
   */
  controls?: boolean | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://wicg.github.io/controls-list/#solution-outline
   */
  controlslist?: string | number | Unset;
  /**
   * Takes no value, `anonymous` or `use-credentials`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-crossorigin
   */
  crossorigin?: '' | 'anonymous' | 'use-credentials' | boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/remote-playback/#the-disableremoteplayback-attribute
   */
  disableremoteplayback?: boolean | Unset;
  /**
   * Takes `lazy` or `eager`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-loading
   */
  loading?: 'lazy' | 'eager' | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-loop
   */
  loop?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-muted
   */
  muted?: boolean | Unset;
  /**
   * Takes code from the `js` tag, or a function of a `MediaEncryptedEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#audio
   */
  onencrypted?: Handler<'MediaEncryptedEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#audio
   */
  onwaitingforkey?: Handler<'Event'>;
  /**
   * Takes `none`, `metadata`, `auto` or no value.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-preload
   */
  preload?: 'none' | 'metadata' | 'auto' | '' | boolean | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-src
   */
  src?: Url;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'application'>;
}

/** The attributes of `<b>`. Augment it to add your own. */
export interface BAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<base>`. Augment it to add your own. */
export interface BaseAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a URL.
   *
   * `<base>` needs the attribute href or target.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-base-href
   */
  href?: Url;
  /**
   * Takes a value of the type `NavigableTargetNameOrKeyword`.
   *
   * `<base>` needs the attribute href or target.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-base-target
   */
  target?: '_blank' | '_parent' | '_self' | '_top' | OtherText | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<bdi>`. Augment it to add your own. */
export interface BdiAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<bdo>`. Augment it to add your own. */
export interface BdoAttributes extends Omit<HtmlGlobalAttributes, 'dir'> {
  /**
   * Takes `ltr` or `rtl`.
   *
   * `<bdo>` needs the attribute dir.
   *
   * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-bdo-element
   */
  dir: Exclude<'ltr' | 'rtl' | Unset, Unset>;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<blockquote>`. Augment it to add your own. */
export interface BlockquoteAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/grouping-content.html#attr-blockquote-cite
   */
  cite?: Url;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<body>`. Augment it to add your own. */
export interface BodyAttributes extends HtmlGlobalAttributes {
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onafterprint?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onbeforeprint?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `BeforeUnloadEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onbeforeunload?: Handler<'BeforeUnloadEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `GamepadEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  ongamepadconnected?: Handler<'GamepadEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `GamepadEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  ongamepaddisconnected?: Handler<'GamepadEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `HashChangeEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onhashchange?: Handler<'HashChangeEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onlanguagechange?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `MessageEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onmessage?: Handler<'MessageEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `MessageEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onmessageerror?: Handler<'MessageEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onoffline?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  ononline?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onorientationchange?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `PageTransitionEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onpagehide?: Handler<'PageTransitionEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PageRevealEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onpagereveal?: Handler<'PageRevealEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PageTransitionEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onpageshow?: Handler<'PageTransitionEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PageSwapEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onpageswap?: Handler<'PageSwapEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PopStateEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onpopstate?: Handler<'PopStateEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PortalActivateEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onportalactivate?: Handler<'PortalActivateEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PromiseRejectionEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onrejectionhandled?: Handler<'PromiseRejectionEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `StorageEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onstorage?: Handler<'StorageEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PromiseRejectionEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onunhandledrejection?: Handler<'PromiseRejectionEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
   */
  onunload?: Handler<'Event'>;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'generic'>;
}

/** The attributes of `<br>`. Augment it to add your own. */
export interface BrAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'none' | 'presentation'>;
}

/** The attributes of `<button>`. Augment it to add your own. */
export interface ButtonAttributes extends HtmlGlobalAttributes {
  /**
   * Takes `toggle-popover`, `show-popover`, `hide-popover`, `close`, `request-close` or `show-modal`, or a value of the type `ValidCustomCommand`.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-button-command
   */
  command?: ButtonCommandKeyword;
  /**
   * Takes an id.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-button-commandfor
   */
  commandfor?: string | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled
   */
  disabled?: boolean | Unset;
  /**
   * Takes an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form
   */
  form?: string | Unset;
  /**
   * Takes a URL.
   *
   * formaction is only allowed on `<button>` when type is not reset or button.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formaction
   */
  formaction?: Url;
  /**
   * Takes `application/x-www-form-urlencoded`, `multipart/form-data` or `text/plain`.
   *
   * formenctype is only allowed on `<button>` when type is not reset or button.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formenctype
   */
  formenctype?: 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain' | Unset;
  /**
   * Takes `post`, `get` or `dialog`.
   *
   * formmethod is only allowed on `<button>` when type is not reset or button.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formmethod
   */
  formmethod?: 'GET' | 'POST' | 'post' | 'get' | 'dialog' | Unset;
  /**
   * Takes a boolean.
   *
   * formnovalidate is only allowed on `<button>` when type is not reset or button.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formnovalidate
   */
  formnovalidate?: boolean | Unset;
  /**
   * Takes a value of the type `NavigableTargetNameOrKeyword`.
   *
   * formtarget is only allowed on `<button>` when type is not reset or button.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formtarget
   */
  formtarget?: '_blank' | '_parent' | '_self' | '_top' | OtherText | Unset;
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name
   */
  name?: '' | OtherText | number | Unset;
  /**
   * Takes an id.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/popover.html#attr-popovertarget
   */
  popovertarget?: string | Unset;
  /**
   * Takes `toggle`, `show` or `hide`.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/popover.html#attr-popovertargetaction
   */
  popovertargetaction?: 'toggle' | 'show' | 'hide' | Unset;
  /**
   * Takes `submit`, `reset` or `button`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-button-type
   */
  type?: 'submit' | 'reset' | 'button' | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-button-value
   */
  value?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    | 'button'
    | 'checkbox'
    | 'combobox'
    | 'gridcell'
    | 'link'
    | 'menuitem'
    | 'menuitemcheckbox'
    | 'menuitemradio'
    | 'option'
    | 'radio'
    | 'separator'
    | 'slider'
    | 'switch'
    | 'tab'
    | 'treeitem'
  >;
}

/** The attributes of `<canvas>`. Augment it to add your own. */
export interface CanvasAttributes extends HtmlGlobalAttributes {
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/canvas.html#attr-canvas-height
   */
  height?: number | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/canvas.html#attr-canvas-width
   */
  width?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<caption>`. Augment it to add your own. */
export interface CaptionAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'caption'>;
}

/** The attributes of `<cite>`. Augment it to add your own. */
export interface CiteAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<code>`. Augment it to add your own. */
export interface CodeAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<col>`. Augment it to add your own. */
export interface ColAttributes extends HtmlGlobalAttributes {
  /**
   * Takes an integer above 0 up to 1000.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-col-span
   */
  span?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<colgroup>`. Augment it to add your own. */
export interface ColgroupAttributes extends HtmlGlobalAttributes {
  /**
   * Takes an integer above 0 up to 1000.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-colgroup-span
   */
  span?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<data>`. Augment it to add your own. */
export interface DataAttributes extends HtmlGlobalAttributes {
  /**
   * Takes text.
   *
   * `<data>` needs the attribute value.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#attr-data-value
   */
  value: Exclude<string | number | Unset, Unset>;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<datalist>`. Augment it to add your own. */
export interface DatalistAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'listbox'>;
}

/** The attributes of `<dd>`. Augment it to add your own. */
export interface DdAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'definition'>;
}

/** The attributes of `<del>`. Augment it to add your own. */
export interface DelAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/edits.html#attr-mod-cite
   */
  cite?: Url;
  /**
   * Takes a value of the type `DateStringWithOptionalTime`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/edits.html#attr-mod-datetime
   */
  datetime?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<details>`. Augment it to add your own. */
export interface DetailsAttributes extends HtmlGlobalAttributes {
  /**
   * Takes text that is not empty.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/interactive-elements.html#attr-details-name
   */
  name?: '' | OtherText | number | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interactive-elements.html#attr-details-open
   */
  open?: boolean | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'group'>;
}

/** The attributes of `<dfn>`. Augment it to add your own. */
export interface DfnAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<dialog>`. Augment it to add your own. */
export interface DialogAttributes extends Omit<HtmlGlobalAttributes, 'tabindex'> {
  /**
   * Takes `any`, `closerequest` or `none`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/interactive-elements.html#attr-dialog-closedby
   */
  closedby?: 'any' | 'closerequest' | 'none' | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interactive-elements.html#attr-dialog-open
   */
  open?: boolean | Unset;
  /**
   * Takes an integer.
   *
   * tabindex is not allowed on `<dialog>`.
   *
   * @see https://html.spec.whatwg.org/multipage/interactive-elements.html#the-dialog-element
   */
  tabindex?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'alertdialog' | 'dialog'>;
}

/** The attributes of `<div>`. Augment it to add your own. */
export interface DivAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<dl>`. Augment it to add your own. */
export interface DlAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'group' | 'list' | 'none' | 'presentation'>;
}

/** The attributes of `<dt>`. Augment it to add your own. */
export interface DtAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'listitem' | 'term'>;
}

/** The attributes of `<em>`. Augment it to add your own. */
export interface EmAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<embed>`. Augment it to add your own. */
export interface EmbedAttributes extends HtmlGlobalAttributes {
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height
   */
  height?: number | Unset;
  /**
   * Takes a URL.
   *
   * `<embed>` needs the attribute src when it has itemprop.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-embed-src
   */
  src?: Url;
  /**
   * Takes a value of the type `MIMEType`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-embed-type
   */
  type?: string | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width
   */
  width?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'application' | 'document' | 'image' | 'img' | 'none' | 'presentation'>;
}

/** The attributes of `<fieldset>`. Augment it to add your own. */
export interface FieldsetAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled
   */
  disabled?: boolean | Unset;
  /**
   * Takes an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form
   */
  form?: string | Unset;
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name
   */
  name?: '' | OtherText | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'group' | 'none' | 'presentation' | 'radiogroup'>;
}

/** The attributes of `<figcaption>`. Augment it to add your own. */
export interface FigcaptionAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'group' | 'none' | 'presentation'>;
}

/** The attributes of `<figure>`. Augment it to add your own. */
export interface FigureAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<footer>`. Augment it to add your own. */
export interface FooterAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    'contentinfo' | 'doc-footnote' | 'group' | 'none' | 'presentation' | 'sectionfooter'
  >;
}

/** The attributes of `<form>`. Augment it to add your own. */
export interface FormAttributes extends HtmlGlobalAttributes {
  /**
   * Takes `utf-8`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/forms.html#attr-form-accept-charset
   */
  'accept-charset'?: 'UTF-8' | 'utf-8' | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-action
   */
  action?: Url;
  /**
   * Takes `on` or `off`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/forms.html#attr-form-autocomplete
   */
  autocomplete?: 'on' | 'off' | Unset;
  /**
   * Takes `application/x-www-form-urlencoded`, `multipart/form-data` or `text/plain`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-enctype
   */
  enctype?: 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain' | Unset;
  /**
   * Takes `post`, `get` or `dialog`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-method
   */
  method?: 'GET' | 'POST' | 'post' | 'get' | 'dialog' | Unset;
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/forms.html#attr-form-name
   */
  name?: '' | OtherText | number | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-novalidate
   */
  novalidate?: boolean | Unset;
  /**
   * Takes a value of the type `LinkTypeForFormElement`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/forms.html#attr-form-rel
   */
  rel?: Tokens;
  /**
   * Takes a value of the type `NavigableTargetNameOrKeyword`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-target
   */
  target?: '_blank' | '_parent' | '_self' | '_top' | OtherText | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'form' | 'none' | 'presentation' | 'search'>;
}

/** The attributes of `<h1>`. Augment it to add your own. */
export interface H1Attributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab'>;
}

/** The attributes of `<h2>`. Augment it to add your own. */
export interface H2Attributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab'>;
}

/** The attributes of `<h3>`. Augment it to add your own. */
export interface H3Attributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab'>;
}

/** The attributes of `<h4>`. Augment it to add your own. */
export interface H4Attributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab'>;
}

/** The attributes of `<h5>`. Augment it to add your own. */
export interface H5Attributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab'>;
}

/** The attributes of `<h6>`. Augment it to add your own. */
export interface H6Attributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab'>;
}

/** The attributes of `<head>`. Augment it to add your own. */
export interface HeadAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<header>`. Augment it to add your own. */
export interface HeaderAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'banner' | 'group' | 'none' | 'presentation' | 'sectionheader'>;
}

/** The attributes of `<hgroup>`. Augment it to add your own. */
export interface HgroupAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<hr>`. Augment it to add your own. */
export interface HrAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'doc-pagebreak' | 'none' | 'presentation' | 'separator'>;
}

/** The attributes of `<html>`. Augment it to add your own. */
export interface HtmlAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'document' | 'generic'>;
}

/** The attributes of `<i>`. Augment it to add your own. */
export interface IAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<iframe>`. Augment it to add your own. */
export interface IframeAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `SerializedPermissionsPolicy`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-allow
   */
  allow?: string | Unset;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-allowfullscreen
   */
  allowfullscreen?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://wicg.github.io/anonymous-iframe/#attr-iframe-credentialless
   */
  credentialless?: boolean | Unset;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/webappsec-cspee/#element-attrdef-iframe-csp
   */
  csp?: string | number | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height
   */
  height?: number | Unset;
  /**
   * Takes `lazy` or `eager`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-loading
   */
  loading?: 'lazy' | 'eager' | Unset;
  /**
   * Takes a value of the type `NavigableTargetName`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-name
   */
  name?: string | Unset;
  /**
   * Takes no value, `no-referrer`, `no-referrer-when-downgrade`, `same-origin`, `origin`, `strict-origin`, `origin-when-cross-origin`, `strict-origin-when-cross-origin` or `unsafe-url`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-referrerpolicy
   */
  referrerpolicy?: AReferrerpolicyKeyword;
  /**
   * Takes a space-separated list, each item `allow-forms`, `allow-modals`, `allow-orientation-lock`, `allow-pointer-lock`, `allow-popups`, `allow-popups-to-escape-sandbox`, `allow-presentation`, `allow-same-origin`, `allow-scripts`, `allow-top-navigation`, `allow-top-navigation-by-user-activation`, `allow-downloads`, `allow-top-navigation-to-custom-protocols` or `allow-storage-access-by-user-activation`.
   *
   * sandbox cannot have both allow-top-navigation and allow-top-navigation-by-user-activation.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-sandbox
   */
  sandbox?: IframeSandboxKeyword;
  /**
   * Takes a URL.
   *
   * `<iframe>` needs the attribute src when it has itemprop.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-src
   */
  src?: Url;
  /**
   * Takes a node.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-srcdoc
   */
  srcdoc?: Markup<string> | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width
   */
  width?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'application' | 'document' | 'image' | 'img' | 'none' | 'presentation'>;
}

/** The attributes of `<img>`. Augment it to add your own. */
export interface ImgAttributes extends HtmlGlobalAttributes {
  /**
   * Takes text.
   *
   * `<img>` needs the attribute alt.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-alt
   */
  alt: Exclude<'' | OtherText | number | Unset, Unset>;
  /**
   * Takes a boolean.
   *
   * controls is not allowed on `<img>` when alt is empty.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-controls
   */
  controls?: boolean | Unset;
  /**
   * Takes no value, `anonymous` or `use-credentials`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-crossorigin
   */
  crossorigin?: '' | 'anonymous' | 'use-credentials' | boolean | Unset;
  /**
   * Takes `sync`, `async` or `auto`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-decoding
   */
  decoding?: 'sync' | 'async' | 'auto' | Unset;
  /**
   * Takes `high`, `low` or `auto`.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-fetchpriority
   */
  fetchpriority?: 'high' | 'low' | 'auto' | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height
   */
  height?: number | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-ismap
   */
  ismap?: boolean | Unset;
  /**
   * Takes `lazy` or `eager`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-loading
   */
  loading?: 'lazy' | 'eager' | Unset;
  /**
   * Takes no value, `no-referrer`, `no-referrer-when-downgrade`, `same-origin`, `origin`, `strict-origin`, `origin-when-cross-origin`, `strict-origin-when-cross-origin` or `unsafe-url`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-referrerpolicy
   */
  referrerpolicy?: AReferrerpolicyKeyword;
  /**
   * Takes a value of the type `SourceSizeList`.
   *
   * sizes is only allowed on `<img>` when it has srcset.
   *
   * `<img>` needs sizes when srcset has width descriptors.
   *
   * with sizes, each image in srcset needs a width descriptor, such as 640w.
   *
   * sizes can only start with auto when loading is lazy.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-sizes
   */
  sizes?: 'auto' | OtherText | Unset;
  /**
   * Takes a URL.
   *
   * `<img>` needs the attribute src or srcset.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-src
   */
  src?: Url;
  /**
   * Takes a value of the type `Srcset`.
   *
   * `<img>` needs the attribute src or srcset.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-srcset
   */
  srcset?: `${number}x` | `${number}w` | OtherText | Unset;
  /**
   * Takes a value of the type `HashName`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/image-maps.html#attr-hyperlink-usemap
   */
  usemap?: string | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width
   */
  width?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    | 'button'
    | 'checkbox'
    | 'doc-cover'
    | 'image'
    | 'img'
    | 'link'
    | 'math'
    | 'menuitem'
    | 'menuitemcheckbox'
    | 'menuitemradio'
    | 'meter'
    | 'none'
    | 'option'
    | 'presentation'
    | 'progressbar'
    | 'radio'
    | 'scrollbar'
    | 'separator'
    | 'slider'
    | 'switch'
    | 'tab'
    | 'treeitem'
  >;
}

/** The attributes of `<input>`. Augment it to add your own. */
export interface InputAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a comma-separated list, each item a value of the type `Accept`.
   *
   * accept is only allowed on `<input>` when type is file.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-accept
   */
  accept?: Tokens;
  /**
   * Takes a boolean.
   *
   * alpha is only allowed on `<input>` when type is color.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-alpha
   */
  alpha?: boolean | Unset;
  /**
   * Takes text that is not empty.
   *
   * alt is only allowed on `<input>` when type is image.
   *
   * `<input>` needs the attribute alt when type is image.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-alt
   */
  alt?: '' | OtherText | number | Unset;
  /**
   * Takes a value of the type `AutoCompleteAnchorMantle` when type is hidden; a value of the type `AutoComplete` when type is not hidden.
   *
   * Only when it has no type or type is hidden, text, search, url, tel, email, password, date, month, week, time, datetime-local, number, range or color.
   *
   * the autocomplete of a hidden input is a field name, not on or off.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-autocomplete
   */
  autocomplete?: InputAutocompleteKeyword;
  /**
   * Takes no value, `user` or `environment`.
   *
   * capture is only allowed on `<input>` when type is file.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/html-media-capture/#dfn-capture
   */
  capture?: '' | 'user' | 'environment' | boolean | Unset;
  /**
   * Takes a boolean.
   *
   * checked is only allowed on `<input>` when type is checkbox or radio.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-checked
   */
  checked?: boolean | Unset;
  /**
   * Takes `limited-srgb` or `display-p3`.
   *
   * colorspace is only allowed on `<input>` when type is color.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-colorspace
   */
  colorspace?: 'limited-srgb' | 'display-p3' | Unset;
  /**
   * Takes text that is not empty.
   *
   * Only when it has no type or type is hidden, text, search, tel, url, email, password, submit, reset or button.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-dirname
   */
  dirname?: '' | OtherText | number | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled
   */
  disabled?: boolean | Unset;
  /**
   * Takes an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form
   */
  form?: string | Unset;
  /**
   * Takes a URL.
   *
   * formaction is only allowed on `<input>` when type is submit or image.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formaction
   */
  formaction?: Url;
  /**
   * Takes `application/x-www-form-urlencoded`, `multipart/form-data` or `text/plain`.
   *
   * formenctype is only allowed on `<input>` when type is submit or image.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formenctype
   */
  formenctype?: 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain' | Unset;
  /**
   * Takes `post`, `get` or `dialog`.
   *
   * formmethod is only allowed on `<input>` when type is submit or image.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formmethod
   */
  formmethod?: 'GET' | 'POST' | 'post' | 'get' | 'dialog' | Unset;
  /**
   * Takes a boolean.
   *
   * formnovalidate is only allowed on `<input>` when type is submit or image.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formnovalidate
   */
  formnovalidate?: boolean | Unset;
  /**
   * Takes a value of the type `NavigableTargetNameOrKeyword`.
   *
   * formtarget is only allowed on `<input>` when type is submit or image.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formtarget
   */
  formtarget?: '_blank' | '_parent' | '_self' | '_top' | OtherText | Unset;
  /**
   * Takes an integer from 0.
   *
   * height is only allowed on `<input>` when type is image.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#the-input-element
   */
  height?: number | Unset;
  /**
   * Takes an id.
   *
   * Only when it has no type or type is text, search, url, tel, email, date, month, week, time, datetime-local, number, range or color.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#the-input-element
   */
  list?: string | Unset;
  /**
   * Takes a value of the type `DateString` when type is date; a value of the type `MonthString` when type is month; a value of the type `WeekString` when type is week; a value of the type `TimeString` when type is time; a value of the type `LocalDateTimeString` when type is datetime-local; a number when type is number or range.
   *
   * Only when type is date, month, week, time, datetime-local, number or range.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-max
   */
  max?: string | number | Unset;
  /**
   * Takes an integer from 0.
   *
   * Only when it has no type or type is text, search, url, tel, email or password.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-maxlength
   */
  maxlength?: number | Unset;
  /**
   * Takes a value of the type `DateString` when type is date; a value of the type `MonthString` when type is month; a value of the type `WeekString` when type is week; a value of the type `TimeString` when type is time; a value of the type `LocalDateTimeString` when type is datetime-local; a number when type is number or range.
   *
   * Only when type is date, month, week, time, datetime-local, number or range.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-min
   */
  min?: string | number | Unset;
  /**
   * Takes an integer from 0.
   *
   * Only when it has no type or type is text, search, url, tel, email or password.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-minlength
   */
  minlength?: number | Unset;
  /**
   * Takes a boolean.
   *
   * multiple is only allowed on `<input>` when type is email or file.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-multiple
   */
  multiple?: boolean | Unset;
  /**
   * Takes text that matches `^(?!isindex$).+`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name
   */
  name?: string | number | Unset;
  /**
   * Takes a value of the type `Pattern`.
   *
   * Only when it has no type or type is text, search, url, tel, email or password.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-pattern
   */
  pattern?: string | Unset;
  /**
   * Takes one line of text.
   *
   * Only when it has no type or type is text, search, url, tel, email, password or number.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-placeholder
   */
  placeholder?: string | number | Unset;
  /**
   * Takes an id.
   *
   * popovertarget is only allowed on `<input>` when type is button, image, reset or submit.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/popover.html#attr-popovertarget
   */
  popovertarget?: string | Unset;
  /**
   * Takes `toggle`, `show` or `hide`.
   *
   * popovertargetaction is only allowed on `<input>` when type is button, image, reset or submit.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/popover.html#attr-popovertargetaction
   */
  popovertargetaction?: 'toggle' | 'show' | 'hide' | Unset;
  /**
   * Takes a boolean.
   *
   * Only when it has no type or type is text, search, url, tel, email, password, date, month, week, time, datetime-local or number.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-readonly
   */
  readonly?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Only when it has no type or type is text, search, url, tel, email, password, date, month, week, time, datetime-local, number, checkbox, radio or file.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-required
   */
  required?: boolean | Unset;
  /**
   * Takes an integer above 0.
   *
   * Only when it has no type or type is text, search, url, tel, email or password.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-size
   */
  size?: number | Unset;
  /**
   * Takes a URL.
   *
   * src is only allowed on `<input>` when type is image.
   *
   * `<input>` needs the attribute src when type is image.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-src
   */
  src?: Url;
  /**
   * Takes a number above 0, or `any`.
   *
   * Only when type is date, month, week, time, datetime-local, number or range.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#attr-input-step
   */
  step?: number | 'any' | Unset;
  /**
   * Takes `hidden`, `text`, `search`, `tel`, `url`, `email`, `password`, `date`, `month`, `week`, `time`, `datetime-local`, `number`, `range`, `color`, `checkbox`, `radio`, `file`, `submit`, `image`, `reset` or `button`.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#the-input-element
   */
  type?: InputTypeKeyword;
  /**
   * Takes a value of the type `SimpleColor`, or no value when type is color; a value of the type `AbsoluteURLOrEmpty` when type is url; a value of the type `Email`, or no value when type is email; a number, or no value when type is number; a number when type is range; a value of the type `DateString`, or no value when type is date; a value of the type `MonthString`, or no value when type is month; a value of the type `WeekString`, or no value when type is week; a value of the type `TimeString`, or no value when type is time; a value of the type `LocalDateTimeString`, or no value when type is datetime-local.
   *
   * value is only allowed on `<input>` when type is not file or image.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#the-input-element
   */
  value?: OtherText | '' | false | number | Unset;
  /**
   * Takes a boolean.
   *
   * webkitdirectory is only allowed on `<input>` when type is file.
   *
   * Baseline: newly available.
   *
   * @see https://wicg.github.io/entries-api/#dom-htmlinputelement-webkitdirectory
   */
  webkitdirectory?: boolean | Unset;
  /**
   * Takes an integer from 0.
   *
   * width is only allowed on `<input>` when type is image.
   *
   * @see https://html.spec.whatwg.org/multipage/input.html#the-input-element
   */
  width?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    | 'button'
    | 'checkbox'
    | 'combobox'
    | 'gridcell'
    | 'link'
    | 'menuitem'
    | 'menuitemcheckbox'
    | 'menuitemradio'
    | 'option'
    | 'radio'
    | 'searchbox'
    | 'separator'
    | 'slider'
    | 'spinbutton'
    | 'switch'
    | 'tab'
    | 'textbox'
    | 'treeitem'
  >;
}

/** The attributes of `<ins>`. Augment it to add your own. */
export interface InsAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/edits.html#attr-mod-cite
   */
  cite?: Url;
  /**
   * Takes a value of the type `DateStringWithOptionalTime`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/edits.html#attr-mod-datetime
   */
  datetime?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<kbd>`. Augment it to add your own. */
export interface KbdAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<label>`. Augment it to add your own. */
export interface LabelAttributes extends HtmlGlobalAttributes {
  /**
   * Takes an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/forms.html#attr-label-for
   */
  for?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<legend>`. Augment it to add your own. */
export interface LegendAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<li>`. Augment it to add your own. */
export interface LiAttributes extends HtmlGlobalAttributes {
  /**
   * Takes an integer.
   *
   * value is only allowed on `<li>` when it is inside `<ol>`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/grouping-content.html#attr-li-value
   */
  value?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<link>`. Augment it to add your own. */
export interface LinkAttributes extends Omit<HtmlGlobalAttributes, 'itemprop' | 'title'> {
  /**
   * Takes `fetch`, `font`, `image`, `script`, `style` or `track` when rel has preload; `audioworklet`, `json`, `paintworklet`, `script`, `serviceworker`, `sharedworker`, `style` or `worker` when rel has modulepreload.
   *
   * as is only allowed on `<link>` when rel has preload or modulepreload.
   *
   * `<link>` needs the attribute as when rel has preload.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-as
   */
  as?: LinkAsKeyword;
  /**
   * Takes a space-separated list, each item `render`.
   *
   * blocking is only allowed on `<link>` when rel has stylesheet or expect.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-blocking
   */
  blocking?: LinkBlockingKeyword;
  /**
   * Takes a value of the type `<color>`.
   *
   * color is only allowed on `<link>` when rel has mask-icon.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#the-link-element
   */
  color?: string | number | Unset;
  /**
   * Takes no value, `anonymous` or `use-credentials`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-crossorigin
   */
  crossorigin?: '' | 'anonymous' | 'use-credentials' | boolean | Unset;
  /**
   * Takes a boolean.
   *
   * disabled is only allowed on `<link>` when rel has stylesheet.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-disabled
   */
  disabled?: boolean | Unset;
  /**
   * Takes `high`, `low` or `auto`.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-fetchpriority
   */
  fetchpriority?: 'high' | 'low' | 'auto' | Unset;
  /**
   * Takes a URL.
   *
   * `<link>` needs the attribute href, imagesrcset or resource.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-href
   */
  href?: Url;
  /**
   * Takes a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-hreflang
   */
  hreflang?: string | Unset;
  /**
   * Takes a value of the type `SourceSizeList`.
   *
   * imagesizes is only allowed on `<link>` when it has imagesrcset and rel has preload and as is image.
   *
   * `<link>` needs imagesizes when imagesrcset has width descriptors.
   *
   * with imagesizes, each image in imagesrcset needs a width descriptor, such as 640w.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-imagesizes
   */
  imagesizes?: string | Unset;
  /**
   * Takes a value of the type `Srcset`.
   *
   * `<link>` needs the attribute href, imagesrcset or resource.
   *
   * imagesrcset is only allowed on `<link>` when rel has preload and as is image.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-imagesrcset
   */
  imagesrcset?: `${number}x` | `${number}w` | OtherText | Unset;
  /**
   * Takes a value of the type `SRIHash`.
   *
   * integrity is only allowed on `<link>` when rel has stylesheet, preload or modulepreload.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-integrity
   */
  integrity?: string | Unset;
  /**
   * Takes a space-separated list, each item a value of the type `ItemProp`.
   *
   * itemprop is only allowed on `<link>` when it has no rel.
   *
   * `<link>` needs the attribute itemprop, property or rel.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#the-link-element
   */
  itemprop?: Tokens;
  /**
   * Takes a value of the type `MediaQueryList`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-media
   */
  media?: string | Unset;
  /**
   * Takes no value, `no-referrer`, `no-referrer-when-downgrade`, `same-origin`, `origin`, `strict-origin`, `origin-when-cross-origin`, `strict-origin-when-cross-origin` or `unsafe-url`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-referrerpolicy
   */
  referrerpolicy?: AReferrerpolicyKeyword;
  /**
   * Takes a value of the type `LinkTypeForLinkElement`.
   *
   * `<link>` needs the attribute itemprop, property or rel.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/links.html#linkTypes
   */
  rel?: LinkRelKeyword;
  /**
   * Takes a space-separated list, each item text.
   *
   * @see https://html.spec.whatwg.org/multipage/obsolete.html#attr-link-rev
   */
  rev?: Tokens;
  /**
   * Takes a space-separated list, each item a value of the type `IconSize`.
   *
   * Only when rel has icon, apple-touch-icon or apple-touch-icon-precomposed.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-sizes
   */
  sizes?: Tokens;
  /**
   * Takes text that is not empty when rel has alternate and rel has stylesheet.
   *
   * `<link>` needs the attribute title when rel has alternate and rel has stylesheet.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#the-link-element
   */
  title?: string | number | Unset;
  /**
   * Takes a value of the type `MIMEType`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-link-type
   */
  type?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<main>`. Augment it to add your own. */
export interface MainAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'main'>;
}

/** The attributes of `<map>`. Augment it to add your own. */
export interface MapAttributes extends HtmlGlobalAttributes {
  /**
   * Takes text that is not empty.
   *
   * `<map>` needs the attribute name.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/image-maps.html#attr-map-name
   */
  name: Exclude<'' | OtherText | number | Unset, Unset>;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<mark>`. Augment it to add your own. */
export interface MarkAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<menu>`. Augment it to add your own. */
export interface MenuAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    | 'directory'
    | 'group'
    | 'list'
    | 'listbox'
    | 'menu'
    | 'menubar'
    | 'none'
    | 'presentation'
    | 'radiogroup'
    | 'tablist'
    | 'toolbar'
    | 'tree'
  >;
}

/** The attributes of `<meta>`. Augment it to add your own. */
export interface MetaAttributes extends Omit<HtmlGlobalAttributes, 'itemprop'> {
  /**
   * Takes `utf-8`.
   *
   * charset is only allowed on `<meta>` when it has no http-equiv, no itemprop and no name.
   *
   * `<meta>` needs the attribute charset, http-equiv, itemprop, name or property.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-meta-charset
   */
  charset?: 'UTF-8' | 'utf-8' | Unset;
  /**
   * Takes a value of the type `HTTPEquivRefresh` when http-equiv is refresh; a value of the type `HTTPEquivContentType` when http-equiv is content-type; `IE=edge` when http-equiv is x-ua-compatible; a value of the type `ContentSecurityPolicy` when http-equiv is content-security-policy.
   *
   * content is only allowed on `<meta>` when it has name, http-equiv, itemprop or property.
   *
   * `<meta>` needs the attribute content when it has name, http-equiv, itemprop or property.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-meta-content
   */
  content?: 'ie=edge' | OtherText | 'IE=edge' | number | Unset;
  /**
   * Takes `content-type`, `default-style`, `refresh`, `x-ua-compatible` or `content-security-policy`.
   *
   * http-equiv is only allowed on `<meta>` when it has no charset, no itemprop and no name.
   *
   * `<meta>` needs the attribute charset, http-equiv, itemprop, name or property.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-meta-http-equiv
   */
  'http-equiv'?: MetaHttpEquivKeyword;
  /**
   * Takes a space-separated list, each item a value of the type `ItemProp`.
   *
   * `<meta>` needs the attribute charset, http-equiv, itemprop, name or property.
   *
   * itemprop is only allowed on `<meta>` when it has no charset, no http-equiv and no name.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#meta
   */
  itemprop?: Tokens;
  /**
   * Takes a value of the type `MediaQueryList`.
   *
   * media is only allowed on `<meta>` when name is theme-color.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#meta
   */
  media?: string | Unset;
  /**
   * Takes text.
   *
   * `<meta>` needs the attribute charset, http-equiv, itemprop, name or property.
   *
   * name is only allowed on `<meta>` when it has no charset, no http-equiv and no itemprop.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#standard-metadata-names
   */
  name?: MetaNameKeyword;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<meter>`. Augment it to add your own. */
export interface MeterAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a number.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-high
   */
  high?: number | Unset;
  /**
   * Takes a number.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-low
   */
  low?: number | Unset;
  /**
   * Takes a number.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-max
   */
  max?: number | Unset;
  /**
   * Takes a number.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-max
   */
  min?: number | Unset;
  /**
   * Takes a number.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-optimum
   */
  optimum?: number | Unset;
  /**
   * Takes a number.
   *
   * `<meter>` needs the attribute value.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-value
   */
  value: Exclude<number | Unset, Unset>;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'meter'>;
}

/** The attributes of `<nav>`. Augment it to add your own. */
export interface NavAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    | 'doc-index'
    | 'doc-pagelist'
    | 'doc-toc'
    | 'menu'
    | 'menubar'
    | 'navigation'
    | 'none'
    | 'presentation'
    | 'tablist'
  >;
}

/** The attributes of `<noscript>`. Augment it to add your own. */
export interface NoscriptAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<object>`. Augment it to add your own. */
export interface ObjectAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a URL.
   *
   * `<object>` needs the attribute data.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-object-data
   */
  data: Exclude<Url, Unset>;
  /**
   * Takes an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form
   */
  form?: string | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height
   */
  height?: number | Unset;
  /**
   * Takes a value of the type `NavigableTargetName`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-object-name
   */
  name?: string | Unset;
  /**
   * Takes a value of the type `MIMEType`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-object-type
   */
  type?: string | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width
   */
  width?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'application' | 'document' | 'image' | 'img'>;
}

/** The attributes of `<ol>`. Augment it to add your own. */
export interface OlAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/grouping-content.html#attr-ol-reversed
   */
  reversed?: boolean | Unset;
  /**
   * Takes an integer.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/grouping-content.html#attr-ol-start
   */
  start?: number | Unset;
  /**
   * Takes `1`, `a`, `A`, `i` or `I`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/grouping-content.html#attr-ol-type
   */
  type?: '1' | 'a' | 'A' | 'i' | 'I' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    | 'directory'
    | 'group'
    | 'list'
    | 'listbox'
    | 'menu'
    | 'menubar'
    | 'none'
    | 'presentation'
    | 'radiogroup'
    | 'tablist'
    | 'toolbar'
    | 'tree'
  >;
}

/** The attributes of `<optgroup>`. Augment it to add your own. */
export interface OptgroupAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-optgroup-disabled
   */
  disabled?: boolean | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-optgroup-label
   */
  label?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'group'>;
}

/** The attributes of `<option>`. Augment it to add your own. */
export interface OptionAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-option-disabled
   */
  disabled?: boolean | Unset;
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-option-label
   */
  label?: '' | OtherText | number | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-option-selected
   */
  selected?: boolean | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-option-value
   */
  value?: string | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'option'>;
}

/** The attributes of `<output>`. Augment it to add your own. */
export interface OutputAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a space-separated list, each item an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-output-for
   */
  for?: Tokens;
  /**
   * Takes an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form
   */
  form?: string | Unset;
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name
   */
  name?: '' | OtherText | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<p>`. Augment it to add your own. */
export interface PAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<picture>`. Augment it to add your own. */
export interface PictureAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<pre>`. Augment it to add your own. */
export interface PreAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<progress>`. Augment it to add your own. */
export interface ProgressAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a number above 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-progress-max
   */
  max?: number | Unset;
  /**
   * Takes a number from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-progress-value
   */
  value?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'progressbar'>;
}

/** The attributes of `<q>`. Augment it to add your own. */
export interface QAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#attr-q-cite
   */
  cite?: Url;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<rp>`. Augment it to add your own. */
export interface RpAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<rt>`. Augment it to add your own. */
export interface RtAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<ruby>`. Augment it to add your own. */
export interface RubyAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<s>`. Augment it to add your own. */
export interface SAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<samp>`. Augment it to add your own. */
export interface SampAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<script>`. Augment it to add your own. */
export interface ScriptAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Only when it has no type or type is empty, application/ecmascript, application/javascript, application/x-ecmascript, application/x-javascript, text/ecmascript, text/javascript, text/javascript1.0, text/javascript1.1, text/javascript1.2, text/javascript1.3, text/javascript1.4, text/javascript1.5, text/jscript, text/livescript, text/x-ecmascript or text/x-javascript and it has src or type is module.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-async
   */
  async?: boolean | Unset;
  /**
   * Takes a space-separated list, each item `render`.
   *
   * Only when it has no type or type is empty, module, application/ecmascript, application/javascript, application/x-ecmascript, application/x-javascript, text/ecmascript, text/javascript, text/javascript1.0, text/javascript1.1, text/javascript1.2, text/javascript1.3, text/javascript1.4, text/javascript1.5, text/jscript, text/livescript, text/x-ecmascript or text/x-javascript and it has src.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-blocking
   */
  blocking?: LinkBlockingKeyword;
  /**
   * Takes no value, `anonymous` or `use-credentials`.
   *
   * Only when it has no type or type is empty, module, application/ecmascript, application/javascript, application/x-ecmascript, application/x-javascript, text/ecmascript, text/javascript, text/javascript1.0, text/javascript1.1, text/javascript1.2, text/javascript1.3, text/javascript1.4, text/javascript1.5, text/jscript, text/livescript, text/x-ecmascript or text/x-javascript.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-crossorigin
   */
  crossorigin?: '' | 'anonymous' | 'use-credentials' | boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Only when it has no type or type is empty, application/ecmascript, application/javascript, application/x-ecmascript, application/x-javascript, text/ecmascript, text/javascript, text/javascript1.0, text/javascript1.1, text/javascript1.2, text/javascript1.3, text/javascript1.4, text/javascript1.5, text/jscript, text/livescript, text/x-ecmascript or text/x-javascript and it has src.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-defer
   */
  defer?: boolean | Unset;
  /**
   * Takes `high`, `low` or `auto`.
   *
   * Only when it has no type or type is empty, module, application/ecmascript, application/javascript, application/x-ecmascript, application/x-javascript, text/ecmascript, text/javascript, text/javascript1.0, text/javascript1.1, text/javascript1.2, text/javascript1.3, text/javascript1.4, text/javascript1.5, text/jscript, text/livescript, text/x-ecmascript or text/x-javascript and it has src.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-fetchpriority
   */
  fetchpriority?: 'high' | 'low' | 'auto' | Unset;
  /**
   * Takes a value of the type `SRIHash`.
   *
   * Only when it has no type or type is empty, module, application/ecmascript, application/javascript, application/x-ecmascript, application/x-javascript, text/ecmascript, text/javascript, text/javascript1.0, text/javascript1.1, text/javascript1.2, text/javascript1.3, text/javascript1.4, text/javascript1.5, text/jscript, text/livescript, text/x-ecmascript or text/x-javascript and it has src.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-integrity
   */
  integrity?: string | Unset;
  /**
   * Takes a boolean.
   *
   * Only when it has no type or type is empty, application/ecmascript, application/javascript, application/x-ecmascript, application/x-javascript, text/ecmascript, text/javascript, text/javascript1.0, text/javascript1.1, text/javascript1.2, text/javascript1.3, text/javascript1.4, text/javascript1.5, text/jscript, text/livescript, text/x-ecmascript or text/x-javascript.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-nomodule
   */
  nomodule?: boolean | Unset;
  /**
   * Takes no value, `no-referrer`, `no-referrer-when-downgrade`, `same-origin`, `origin`, `strict-origin`, `origin-when-cross-origin`, `strict-origin-when-cross-origin` or `unsafe-url`.
   *
   * Only when it has no type or type is empty, module, application/ecmascript, application/javascript, application/x-ecmascript, application/x-javascript, text/ecmascript, text/javascript, text/javascript1.0, text/javascript1.1, text/javascript1.2, text/javascript1.3, text/javascript1.4, text/javascript1.5, text/jscript, text/livescript, text/x-ecmascript or text/x-javascript.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-referrerpolicy
   */
  referrerpolicy?: AReferrerpolicyKeyword;
  /**
   * Takes a URL.
   *
   * Only when it has no type or type is empty, module, application/ecmascript, application/javascript, application/x-ecmascript, application/x-javascript, text/ecmascript, text/javascript, text/javascript1.0, text/javascript1.1, text/javascript1.2, text/javascript1.3, text/javascript1.4, text/javascript1.5, text/jscript, text/livescript, text/x-ecmascript or text/x-javascript.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-src
   */
  src?: Url;
  /**
   * Takes a value of the type `MIMEType`, or `module`, `importmap` or `speculationrules`, or no value.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-script-type
   */
  type?: '' | 'module' | OtherText | 'importmap' | 'speculationrules' | false | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<search>`. Augment it to add your own. */
export interface SearchAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'form' | 'group' | 'none' | 'presentation' | 'region' | 'search'>;
}

/** The attributes of `<section>`. Augment it to add your own. */
export interface SectionAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    | 'alert'
    | 'alertdialog'
    | 'application'
    | 'banner'
    | 'complementary'
    | 'contentinfo'
    | 'dialog'
    | 'doc-abstract'
    | 'doc-acknowledgments'
    | 'doc-afterword'
    | 'doc-appendix'
    | 'doc-bibliography'
    | 'doc-chapter'
    | 'doc-colophon'
    | 'doc-conclusion'
    | 'doc-credit'
    | 'doc-credits'
    | 'doc-dedication'
    | 'doc-endnotes'
    | 'doc-epigraph'
    | 'doc-epilogue'
    | 'doc-errata'
    | 'doc-example'
    | 'doc-foreword'
    | 'doc-glossary'
    | 'doc-index'
    | 'doc-introduction'
    | 'doc-notice'
    | 'doc-pagelist'
    | 'doc-part'
    | 'doc-preface'
    | 'doc-prologue'
    | 'doc-pullquote'
    | 'doc-qna'
    | 'doc-toc'
    | 'document'
    | 'feed'
    | 'group'
    | 'log'
    | 'main'
    | 'marquee'
    | 'navigation'
    | 'none'
    | 'note'
    | 'presentation'
    | 'region'
    | 'search'
    | 'status'
    | 'tabpanel'
  >;
}

/** The attributes of `<select>`. Augment it to add your own. */
export interface SelectAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `AutoCompleteNoWebauthn`.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-autocomplete
   */
  autocomplete?: SelectAutocompleteKeyword;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled
   */
  disabled?: boolean | Unset;
  /**
   * Takes an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form
   */
  form?: string | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-select-multiple
   */
  multiple?: boolean | Unset;
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name
   */
  name?: '' | OtherText | number | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-select-required
   */
  required?: boolean | Unset;
  /**
   * Takes an integer above 0.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-select-size
   */
  size?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'combobox' | 'listbox' | 'menu'>;
}

/** The attributes of `<selectedcontent>`. Augment it to add your own. */
export interface SelectedcontentAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<slot>`. Augment it to add your own. */
export interface SlotAttributes extends HtmlGlobalAttributes {
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-slot-name
   */
  name?: '' | OtherText | number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<small>`. Augment it to add your own. */
export interface SmallAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<source>`. Augment it to add your own. */
export interface SourceAttributes extends HtmlGlobalAttributes {
  /**
   * Takes an integer from 0.
   *
   * height is only allowed on `<source>` when it is inside `<picture>`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height
   */
  height?: number | Unset;
  /**
   * Takes a value of the type `MediaQueryList`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-media
   */
  media?: string | Unset;
  /**
   * Takes a value of the type `SourceSizeList`.
   *
   * sizes is only allowed on `<source>` when it is inside `<picture>` and it has srcset.
   *
   * with sizes, each image in srcset needs a width descriptor, such as 640w.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-sizes
   */
  sizes?: string | Unset;
  /**
   * Takes a URL.
   *
   * src is only allowed on `<source>` when it is inside `<video>` or `<audio>`.
   *
   * `<source>` needs the attribute src when it is inside `<video>` or `<audio>`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-src
   */
  src?: Url;
  /**
   * Takes a value of the type `Srcset`.
   *
   * srcset is only allowed on `<source>` when it is inside `<picture>`.
   *
   * `<source>` needs the attribute srcset when it is inside `<picture>`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-srcset
   */
  srcset?: `${number}x` | OtherText | Unset;
  /**
   * Takes a value of the type `MIMEType`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-type
   */
  type?: string | Unset;
  /**
   * Takes an integer from 0.
   *
   * width is only allowed on `<source>` when it is inside `<picture>`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width
   */
  width?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<span>`. Augment it to add your own. */
export interface SpanAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<strong>`. Augment it to add your own. */
export interface StrongAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<style>`. Augment it to add your own. */
export interface StyleAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a space-separated list, each item `render`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-style-blocking
   */
  blocking?: LinkBlockingKeyword;
  /**
   * Takes a value of the type `MediaQueryList`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/semantics.html#attr-style-media
   */
  media?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<sub>`. Augment it to add your own. */
export interface SubAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<summary>`. Augment it to add your own. */
export interface SummaryAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<sup>`. Augment it to add your own. */
export interface SupAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<table>`. Augment it to add your own. */
export interface TableAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<tbody>`. Augment it to add your own. */
export interface TbodyAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<td>`. Augment it to add your own. */
export interface TdAttributes extends HtmlGlobalAttributes {
  /**
   * Takes an integer above 0 up to 1000.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-colspan
   */
  colspan?: number | Unset;
  /**
   * Takes a space-separated list, each item an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-headers
   */
  headers?: Tokens;
  /**
   * Takes an integer from 0 up to 65534.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-rowspan
   */
  rowspan?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<template>`. Augment it to add your own. */
export interface TemplateAttributes extends HtmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-template-for
   */
  for?: string | number | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootclonable
   */
  shadowrootclonable?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootcustomelementregistry
   */
  shadowrootcustomelementregistry?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootdelegatesfocus
   */
  shadowrootdelegatesfocus?: boolean | Unset;
  /**
   * Takes `open` or `closed`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootmode
   */
  shadowrootmode?: 'open' | 'closed' | Unset;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootserializable
   */
  shadowrootserializable?: boolean | Unset;
  /**
   * Takes `named` or `manual`.
   *
   * @see https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootslotassignment
   */
  shadowrootslotassignment?: 'named' | 'manual' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<textarea>`. Augment it to add your own. */
export interface TextareaAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `AutoComplete`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-autocomplete
   */
  autocomplete?: SelectAutocompleteKeyword;
  /**
   * Takes an integer above 0.
   *
   * `<textarea>` needs the attribute cols when wrap is hard.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-cols
   */
  cols?: number | Unset;
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-dirname
   */
  dirname?: '' | OtherText | number | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled
   */
  disabled?: boolean | Unset;
  /**
   * Takes an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form
   */
  form?: string | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-maxlength
   */
  maxlength?: number | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-minlength
   */
  minlength?: number | Unset;
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name
   */
  name?: '' | OtherText | number | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-placeholder
   */
  placeholder?: string | number | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-readonly
   */
  readonly?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-required
   */
  required?: boolean | Unset;
  /**
   * Takes an integer above 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-rows
   */
  rows?: number | Unset;
  /**
   * Takes `soft` or `hard`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-wrap
   */
  wrap?: 'soft' | 'hard' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'textbox'>;
}

/** The attributes of `<tfoot>`. Augment it to add your own. */
export interface TfootAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<th>`. Augment it to add your own. */
export interface ThAttributes extends HtmlGlobalAttributes {
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-th-abbr
   */
  abbr?: string | number | Unset;
  /**
   * Takes an integer above 0 up to 1000.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-colspan
   */
  colspan?: number | Unset;
  /**
   * Takes a space-separated list, each item an id.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-headers
   */
  headers?: Tokens;
  /**
   * Takes an integer from 0 up to 65534.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-rowspan
   */
  rowspan?: number | Unset;
  /**
   * Takes `row`, `col`, `rowgroup` or `colgroup`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/tables.html#attr-th-scope
   */
  scope?: 'row' | 'col' | 'rowgroup' | 'colgroup' | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<thead>`. Augment it to add your own. */
export interface TheadAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<time>`. Augment it to add your own. */
export interface TimeAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `DateTime`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#attr-time-datetime
   */
  datetime?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<title>`. Augment it to add your own. */
export interface TitleAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<tr>`. Augment it to add your own. */
export interface TrAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<track>`. Augment it to add your own. */
export interface TrackAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-track-default
   */
  default?: boolean | Unset;
  /**
   * Takes `subtitles`, `captions`, `descriptions`, `chapters` or `metadata`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-track-kind
   */
  kind?: 'subtitles' | 'captions' | 'descriptions' | 'chapters' | 'metadata' | Unset;
  /**
   * Takes text that is not empty.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-track-label
   */
  label?: '' | OtherText | number | Unset;
  /**
   * Takes a URL.
   *
   * `<track>` needs the attribute src.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-track-src
   */
  src: Exclude<Url, Unset>;
  /**
   * Takes a language tag.
   *
   * `<track>` needs the attribute srclang when kind is subtitles.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-track-srclang
   */
  srclang?: string | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Unset;
}

/** The attributes of `<u>`. Augment it to add your own. */
export interface UAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<ul>`. Augment it to add your own. */
export interface UlAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<
    | 'directory'
    | 'group'
    | 'list'
    | 'listbox'
    | 'menu'
    | 'menubar'
    | 'none'
    | 'presentation'
    | 'radiogroup'
    | 'tablist'
    | 'toolbar'
    | 'tree'
  >;
}

/** The attributes of `<var>`. Augment it to add your own. */
export interface VarAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<Role>;
}

/** The attributes of `<video>`. Augment it to add your own. */
export interface VideoAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-autoplay
   */
  autoplay?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-controls
   */
  controls?: boolean | Unset;
  /**
   * Takes a space-separated list, each item `nodownload`, `nofullscreen` or `noremoteplayback`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://wicg.github.io/controls-list/#solution-outline
   */
  controlslist?: VideoControlslistKeyword;
  /**
   * Takes no value, `anonymous` or `use-credentials`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-crossorigin
   */
  crossorigin?: '' | 'anonymous' | 'use-credentials' | boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/picture-in-picture/#dom-htmlvideoelement-disablepictureinpicture
   */
  disablepictureinpicture?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/remote-playback/#the-disableremoteplayback-attribute
   */
  disableremoteplayback?: boolean | Unset;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height
   */
  height?: number | Unset;
  /**
   * Takes `lazy` or `eager`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-loading
   */
  loading?: 'lazy' | 'eager' | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-loop
   */
  loop?: boolean | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-muted
   */
  muted?: boolean | Unset;
  /**
   * Takes code from the `js` tag, or a function of a `MediaEncryptedEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#video
   */
  onencrypted?: Handler<'MediaEncryptedEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PictureInPictureEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#video
   */
  onenterpictureinpicture?: Handler<'PictureInPictureEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `PictureInPictureEvent` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#video
   */
  onleavepictureinpicture?: Handler<'PictureInPictureEvent'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#video
   */
  onwaitingforkey?: Handler<'Event'>;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-video-playsinline
   */
  playsinline?: boolean | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-video-poster
   */
  poster?: Url;
  /**
   * Takes `none`, `metadata`, `auto` or no value.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-preload
   */
  preload?: 'none' | 'metadata' | 'auto' | '' | boolean | Unset;
  /**
   * Takes a URL.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/media.html#attr-media-src
   */
  src?: Url;
  /**
   * Takes an integer from 0.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width
   */
  width?: number | Unset;
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'application'>;
}

/** The attributes of `<wbr>`. Augment it to add your own. */
export interface WbrAttributes extends HtmlGlobalAttributes {
  /**
   * Takes a value of the type `Role`.
   *
   * @see https://w3c.github.io/aria/#role_definitions
   */
  role?: Keywords<'none' | 'presentation'>;
}
