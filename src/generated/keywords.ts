// Written by `npm run generate` from specs/. Do not edit.

import type { Keywords, OtherText, Tokens, Unset } from '../types/values.js';
export type AriaCurrentKeyword =
  'page' | 'step' | 'location' | 'date' | 'time' | 'true' | 'false' | boolean | Unset;
export type AriaDropeffectKeyword = Keywords<
  'copy' | 'execute' | 'link' | 'move' | 'none' | 'popup'
>;
export type AriaHaspopupKeyword =
  'false' | 'true' | 'menu' | 'listbox' | 'tree' | 'grid' | 'dialog' | boolean | Unset;
export type AriaRelevantKeyword = Keywords<'additions' | 'all' | 'removals' | 'text'>;
export type HtmlAutocapitalizeKeyword =
  'off' | 'on' | 'none' | 'sentences' | 'words' | 'characters' | Unset;
export type HtmlEnterkeyhintKeyword =
  'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send' | Unset;
export type HtmlInputmodeKeyword =
  'none' | 'text' | 'tel' | 'url' | 'email' | 'numeric' | 'decimal' | 'search' | Unset;
export type PresentationClipRuleKeyword =
  | 'nonzero'
  | 'evenodd'
  | 'inherit'
  | 'initial'
  | 'revert'
  | 'revert-layer'
  | 'unset'
  | `var(--${string})`
  | Unset;
export type PresentationColorInterpolationKeyword =
  | 'auto'
  | 'sRGB'
  | 'linearRGB'
  | 'inherit'
  | 'initial'
  | 'revert'
  | 'revert-layer'
  | 'unset'
  | `var(--${string})`
  | Unset;
export type PresentationStrokeLinecapKeyword =
  | 'butt'
  | 'round'
  | 'square'
  | 'inherit'
  | 'initial'
  | 'revert'
  | 'revert-layer'
  | 'unset'
  | `var(--${string})`
  | Unset;
export type PresentationStrokeLinejoinKeyword =
  | 'miter'
  | 'miter-clip'
  | 'round'
  | 'bevel'
  | 'arcs'
  | 'inherit'
  | 'initial'
  | 'revert'
  | 'revert-layer'
  | 'unset'
  | `var(--${string})`
  | Unset;
export type PresentationTextAnchorKeyword =
  | 'start'
  | 'middle'
  | 'end'
  | 'inherit'
  | 'initial'
  | 'revert'
  | 'revert-layer'
  | 'unset'
  | `var(--${string})`
  | Unset;
export type PresentationVectorEffectKeyword =
  | 'none'
  | 'non-scaling-stroke'
  | 'non-scaling-size'
  | 'non-rotation'
  | 'fixed-position'
  | 'inherit'
  | 'initial'
  | 'revert'
  | 'revert-layer'
  | 'unset'
  | `var(--${string})`
  | Unset;
export type AReferrerpolicyKeyword =
  | ''
  | 'no-referrer'
  | 'no-referrer-when-downgrade'
  | 'same-origin'
  | 'origin'
  | 'strict-origin'
  | 'origin-when-cross-origin'
  | 'strict-origin-when-cross-origin'
  | 'unsafe-url'
  | boolean
  | Unset;
export type ARelKeyword =
  | 'alternate'
  | 'author'
  | 'bookmark'
  | 'external'
  | 'help'
  | 'license'
  | 'me'
  | 'next'
  | 'nofollow'
  | 'noopener'
  | 'noreferrer'
  | 'opener'
  | 'prev'
  | 'privacy-policy'
  | 'search'
  | 'tag'
  | 'terms-of-service'
  | OtherText
  | Exclude<Tokens, string>
  | Unset;
export type ButtonCommandKeyword =
  | 'toggle-popover'
  | 'show-popover'
  | 'hide-popover'
  | 'close'
  | 'request-close'
  | 'show-modal'
  | `--${string}`
  | Unset;
export type IframeSandboxKeyword =
  | Keywords<
      | 'allow-forms'
      | 'allow-modals'
      | 'allow-orientation-lock'
      | 'allow-pointer-lock'
      | 'allow-popups'
      | 'allow-popups-to-escape-sandbox'
      | 'allow-presentation'
      | 'allow-same-origin'
      | 'allow-scripts'
      | 'allow-top-navigation'
      | 'allow-top-navigation-by-user-activation'
      | 'allow-downloads'
      | 'allow-top-navigation-to-custom-protocols'
      | 'allow-storage-access-by-user-activation'
    >
  | ''
  | boolean;
export type InputAutocompleteKeyword =
  | 'on'
  | 'off'
  | 'name'
  | 'given-name'
  | 'family-name'
  | 'email'
  | 'username'
  | 'new-password'
  | 'current-password'
  | 'one-time-code'
  | 'organization'
  | 'street-address'
  | 'postal-code'
  | 'country'
  | 'tel'
  | 'url'
  | 'bday'
  | OtherText
  | Exclude<Tokens, string>
  | number
  | Unset;
export type InputTypeKeyword =
  | 'hidden'
  | 'text'
  | 'search'
  | 'tel'
  | 'url'
  | 'email'
  | 'password'
  | 'date'
  | 'month'
  | 'week'
  | 'time'
  | 'datetime-local'
  | 'number'
  | 'range'
  | 'color'
  | 'checkbox'
  | 'radio'
  | 'file'
  | 'submit'
  | 'image'
  | 'reset'
  | 'button'
  | Unset;
export type LinkAsKeyword =
  | 'fetch'
  | 'font'
  | 'image'
  | 'script'
  | 'style'
  | 'track'
  | 'audioworklet'
  | 'json'
  | 'paintworklet'
  | 'serviceworker'
  | 'sharedworker'
  | 'worker'
  | Unset;
export type LinkBlockingKeyword = Keywords<'render'> | '' | boolean;
export type LinkRelKeyword =
  | 'alternate'
  | 'apple-touch-icon'
  | 'author'
  | 'canonical'
  | 'dns-prefetch'
  | 'expect'
  | 'help'
  | 'icon'
  | 'license'
  | 'manifest'
  | 'me'
  | 'modulepreload'
  | 'next'
  | 'pingback'
  | 'preconnect'
  | 'prefetch'
  | 'preload'
  | 'prev'
  | 'privacy-policy'
  | 'search'
  | 'stylesheet'
  | 'terms-of-service'
  | 'mask-icon'
  | 'apple-touch-icon-precomposed'
  | 'prerender'
  | OtherText
  | Exclude<Tokens, string>
  | Unset;
export type MetaHttpEquivKeyword =
  | 'Content-Security-Policy'
  | 'Content-Type'
  | 'Refresh'
  | 'X-UA-Compatible'
  | 'content-type'
  | 'default-style'
  | 'refresh'
  | 'x-ua-compatible'
  | 'content-security-policy'
  | Unset;
export type MetaNameKeyword =
  | 'application-name'
  | 'author'
  | 'color-scheme'
  | 'description'
  | 'generator'
  | 'keywords'
  | 'referrer'
  | 'robots'
  | 'theme-color'
  | 'viewport'
  | OtherText
  | number
  | Unset;
export type SelectAutocompleteKeyword =
  | 'on'
  | 'off'
  | 'name'
  | 'given-name'
  | 'family-name'
  | 'email'
  | 'username'
  | 'new-password'
  | 'current-password'
  | 'one-time-code'
  | 'organization'
  | 'street-address'
  | 'postal-code'
  | 'country'
  | 'tel'
  | 'url'
  | 'bday'
  | OtherText
  | Exclude<Tokens, string>
  | Unset;
export type VideoControlslistKeyword =
  Keywords<'nodownload' | 'nofullscreen' | 'noremoteplayback'> | '' | boolean;
export type SvgFeBlendInKeyword =
  | 'SourceGraphic'
  | 'SourceAlpha'
  | 'BackgroundImage'
  | 'BackgroundAlpha'
  | 'FillPaint'
  | 'StrokePaint'
  | OtherText
  | number
  | Unset;
export type SvgFeCompositeOperatorKeyword =
  'over' | 'in' | 'out' | 'atop' | 'xor' | 'lighter' | 'arithmetic' | Unset;
export type MathmlMiMathvariantKeyword =
  | 'normal'
  | 'bold'
  | 'italic'
  | 'bold-italic'
  | 'double-struck'
  | 'bold-fraktur'
  | 'script'
  | 'bold-script'
  | 'fraktur'
  | 'sans-serif'
  | 'bold-sans-serif'
  | 'sans-serif-italic'
  | 'sans-serif-bold-italic'
  | 'monospace'
  | 'initial'
  | 'tailed'
  | 'looped'
  | 'stretched'
  | Unset;
