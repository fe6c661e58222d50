// Written by `npm run generate` from specs/. Do not edit.

import type { Handler } from '../types/handlers.js';
import type { Classes, Data, OtherText, Style, Tokens, Unset, Url } from '../types/values.js';
import type {
  AriaCurrentKeyword,
  AriaDropeffectKeyword,
  AriaHaspopupKeyword,
  AriaRelevantKeyword,
  HtmlAutocapitalizeKeyword,
  HtmlEnterkeyhintKeyword,
  HtmlInputmodeKeyword,
  PresentationClipRuleKeyword,
  PresentationColorInterpolationKeyword,
  PresentationStrokeLinecapKeyword,
  PresentationStrokeLinejoinKeyword,
  PresentationTextAnchorKeyword,
  PresentationVectorEffectKeyword,
} from './keywords.js';

/** The attributes of every element. Augment it to add your own. */
export interface GlobalAttributes extends AriaAttributes, EventAttributes {
  [name: `data-${string}`]: Data;
}

export interface AriaAttributes {
  /**
   * Takes an id.
   *
   * @see https://w3c.github.io/aria/#aria-activedescendant
   */
  'aria-activedescendant'?: string | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/aria/#aria-atomic
   */
  'aria-atomic'?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `inline`, `list`, `both` or `none`.
   *
   * @see https://w3c.github.io/aria/#aria-autocomplete
   */
  'aria-autocomplete'?: 'inline' | 'list' | 'both' | 'none' | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-braillelabel
   */
  'aria-braillelabel'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-brailleroledescription
   */
  'aria-brailleroledescription'?: string | number | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/aria/#aria-busy
   */
  'aria-busy'?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `true`, `false`, `mixed` or `undefined`.
   *
   * @see https://w3c.github.io/aria/#aria-checked
   */
  'aria-checked'?: 'true' | 'false' | 'mixed' | 'undefined' | boolean | Unset;
  /**
   * Takes an integer from -1.
   *
   * @see https://w3c.github.io/aria/#aria-colcount
   */
  'aria-colcount'?: number | Unset;
  /**
   * Takes an integer from 1.
   *
   * @see https://w3c.github.io/aria/#aria-colindex
   */
  'aria-colindex'?: number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-colindextext
   */
  'aria-colindextext'?: string | number | Unset;
  /**
   * Takes an integer from 1.
   *
   * @see https://w3c.github.io/aria/#aria-colspan
   */
  'aria-colspan'?: number | Unset;
  /**
   * Takes a space-separated list, each item an id.
   *
   * @see https://w3c.github.io/aria/#aria-controls
   */
  'aria-controls'?: Tokens;
  /**
   * Takes `page`, `step`, `location`, `date`, `time`, `true` or `false`.
   *
   * @see https://w3c.github.io/aria/#aria-current
   */
  'aria-current'?: AriaCurrentKeyword;
  /**
   * Takes a space-separated list, each item an id.
   *
   * @see https://w3c.github.io/aria/#aria-describedby
   */
  'aria-describedby'?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-description
   */
  'aria-description'?: string | number | Unset;
  /**
   * Takes a space-separated list, each item an id.
   *
   * @see https://w3c.github.io/aria/#aria-details
   */
  'aria-details'?: Tokens;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/aria/#aria-disabled
   */
  'aria-disabled'?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a space-separated list, each item `copy`, `execute`, `link`, `move`, `none` or `popup`.
   *
   * @see https://w3c.github.io/aria/#aria-dropeffect
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'aria-dropeffect'?: AriaDropeffectKeyword;
  /**
   * Takes a space-separated list, each item an id.
   *
   * @see https://w3c.github.io/aria/#aria-errormessage
   */
  'aria-errormessage'?: Tokens;
  /**
   * Takes `true`, `false` or `undefined`.
   *
   * @see https://w3c.github.io/aria/#aria-expanded
   */
  'aria-expanded'?: 'true' | 'false' | 'undefined' | boolean | Unset;
  /**
   * Takes a space-separated list, each item an id.
   *
   * @see https://w3c.github.io/aria/#aria-flowto
   */
  'aria-flowto'?: Tokens;
  /**
   * Takes `true`, `false` or `undefined`.
   *
   * @see https://w3c.github.io/aria/#aria-grabbed
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'aria-grabbed'?: 'true' | 'false' | 'undefined' | boolean | Unset;
  /**
   * Takes `false`, `true`, `menu`, `listbox`, `tree`, `grid` or `dialog`.
   *
   * @see https://w3c.github.io/aria/#aria-haspopup
   */
  'aria-haspopup'?: AriaHaspopupKeyword;
  /**
   * Takes `true`, `false` or `undefined`.
   *
   * @see https://w3c.github.io/aria/#aria-hidden
   */
  'aria-hidden'?: 'true' | 'false' | 'undefined' | boolean | Unset;
  /**
   * Takes `grammar`, `false`, `spelling` or `true`.
   *
   * @see https://w3c.github.io/aria/#aria-invalid
   */
  'aria-invalid'?: 'grammar' | 'false' | 'spelling' | 'true' | boolean | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-keyshortcuts
   */
  'aria-keyshortcuts'?: string | number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-label
   */
  'aria-label'?: string | number | Unset;
  /**
   * Takes a space-separated list, each item an id.
   *
   * @see https://w3c.github.io/aria/#aria-labelledby
   */
  'aria-labelledby'?: Tokens;
  /**
   * Takes an integer from 1.
   *
   * @see https://w3c.github.io/aria/#aria-level
   */
  'aria-level'?: number | Unset;
  /**
   * Takes `assertive`, `off` or `polite`.
   *
   * @see https://w3c.github.io/aria/#aria-live
   */
  'aria-live'?: 'assertive' | 'off' | 'polite' | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/aria/#aria-modal
   */
  'aria-modal'?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/aria/#aria-multiline
   */
  'aria-multiline'?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/aria/#aria-multiselectable
   */
  'aria-multiselectable'?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes `horizontal`, `undefined` or `vertical`.
   *
   * @see https://w3c.github.io/aria/#aria-orientation
   */
  'aria-orientation'?: 'horizontal' | 'undefined' | 'vertical' | Unset;
  /**
   * Takes a space-separated list, each item an id.
   *
   * @see https://w3c.github.io/aria/#aria-owns
   */
  'aria-owns'?: Tokens;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-placeholder
   */
  'aria-placeholder'?: string | number | Unset;
  /**
   * Takes an integer from 1.
   *
   * @see https://w3c.github.io/aria/#aria-posinset
   */
  'aria-posinset'?: number | Unset;
  /**
   * Takes `true`, `false`, `mixed` or `undefined`.
   *
   * @see https://w3c.github.io/aria/#aria-pressed
   */
  'aria-pressed'?: 'true' | 'false' | 'mixed' | 'undefined' | boolean | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/aria/#aria-readonly
   */
  'aria-readonly'?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes a space-separated list, each item `additions`, `all`, `removals` or `text`.
   *
   * @see https://w3c.github.io/aria/#aria-relevant
   */
  'aria-relevant'?: AriaRelevantKeyword;
  /**
   * Takes `true` or `false`.
   *
   * @see https://w3c.github.io/aria/#aria-required
   */
  'aria-required'?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-roledescription
   */
  'aria-roledescription'?: string | number | Unset;
  /**
   * Takes an integer from -1.
   *
   * @see https://w3c.github.io/aria/#aria-rowcount
   */
  'aria-rowcount'?: number | Unset;
  /**
   * Takes an integer from 1.
   *
   * @see https://w3c.github.io/aria/#aria-rowindex
   */
  'aria-rowindex'?: number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-rowindextext
   */
  'aria-rowindextext'?: string | number | Unset;
  /**
   * Takes an integer from 0.
   *
   * @see https://w3c.github.io/aria/#aria-rowspan
   */
  'aria-rowspan'?: number | Unset;
  /**
   * Takes `true`, `false` or `undefined`.
   *
   * @see https://w3c.github.io/aria/#aria-selected
   */
  'aria-selected'?: 'true' | 'false' | 'undefined' | boolean | Unset;
  /**
   * Takes an integer from -1.
   *
   * @see https://w3c.github.io/aria/#aria-setsize
   */
  'aria-setsize'?: number | Unset;
  /**
   * Takes `ascending`, `descending`, `none` or `other`.
   *
   * @see https://w3c.github.io/aria/#aria-sort
   */
  'aria-sort'?: 'ascending' | 'descending' | 'none' | 'other' | Unset;
  /**
   * Takes a number.
   *
   * @see https://w3c.github.io/aria/#aria-valuemax
   */
  'aria-valuemax'?: number | Unset;
  /**
   * Takes a number.
   *
   * @see https://w3c.github.io/aria/#aria-valuemin
   */
  'aria-valuemin'?: number | Unset;
  /**
   * Takes a number.
   *
   * @see https://w3c.github.io/aria/#aria-valuenow
   */
  'aria-valuenow'?: number | Unset;
  /**
   * Takes text.
   *
   * @see https://w3c.github.io/aria/#aria-valuetext
   */
  'aria-valuetext'?: string | number | Unset;
}

export interface EventAttributes {
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onabort?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `AnimationEvent` for `toDom`. */
  onanimationcancel?: Handler<'AnimationEvent'>;
  /** Takes code from the `js` tag, or a function of a `AnimationEvent` for `toDom`. */
  onanimationend?: Handler<'AnimationEvent'>;
  /** Takes code from the `js` tag, or a function of a `AnimationEvent` for `toDom`. */
  onanimationiteration?: Handler<'AnimationEvent'>;
  /** Takes code from the `js` tag, or a function of a `AnimationEvent` for `toDom`. */
  onanimationstart?: Handler<'AnimationEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onauxclick?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `InputEvent` for `toDom`. */
  onbeforeinput?: Handler<'InputEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onbeforematch?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `ToggleEvent` for `toDom`. */
  onbeforetoggle?: Handler<'ToggleEvent'>;
  /** Takes code from the `js` tag, or a function of a `XRSessionEvent` for `toDom`. */
  onbeforexrselect?: Handler<'XRSessionEvent'>;
  /** Takes code from the `js` tag, or a function of a `FocusEvent` for `toDom`. */
  onblur?: Handler<'FocusEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  oncancel?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  oncanplay?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  oncanplaythrough?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onchange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onclick?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onclose?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `CommandEvent` for `toDom`. */
  oncommand?: Handler<'CommandEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  oncontextlost?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  oncontextmenu?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  oncontextrestored?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `ClipboardEvent` for `toDom`. */
  oncopy?: Handler<'ClipboardEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  oncuechange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `ClipboardEvent` for `toDom`. */
  oncut?: Handler<'ClipboardEvent'>;
  /** Takes code from the `js` tag, or a function of a `MouseEvent` for `toDom`. */
  ondblclick?: Handler<'MouseEvent'>;
  /** Takes code from the `js` tag, or a function of a `DragEvent` for `toDom`. */
  ondrag?: Handler<'DragEvent'>;
  /** Takes code from the `js` tag, or a function of a `DragEvent` for `toDom`. */
  ondragend?: Handler<'DragEvent'>;
  /** Takes code from the `js` tag, or a function of a `DragEvent` for `toDom`. */
  ondragenter?: Handler<'DragEvent'>;
  /** Takes code from the `js` tag, or a function of a `DragEvent` for `toDom`. */
  ondragleave?: Handler<'DragEvent'>;
  /** Takes code from the `js` tag, or a function of a `DragEvent` for `toDom`. */
  ondragover?: Handler<'DragEvent'>;
  /** Takes code from the `js` tag, or a function of a `DragEvent` for `toDom`. */
  ondragstart?: Handler<'DragEvent'>;
  /** Takes code from the `js` tag, or a function of a `DragEvent` for `toDom`. */
  ondrop?: Handler<'DragEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  ondurationchange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onemptied?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onended?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onerror?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onfencedtreeclick?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `FocusEvent` for `toDom`. */
  onfocus?: Handler<'FocusEvent'>;
  /** Takes code from the `js` tag, or a function of a `FormDataEvent` for `toDom`. */
  onformdata?: Handler<'FormDataEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  ongotpointercapture?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `InputEvent` for `toDom`. */
  oninput?: Handler<'InputEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  oninvalid?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `KeyboardEvent` for `toDom`. */
  onkeydown?: Handler<'KeyboardEvent'>;
  /** Takes code from the `js` tag, or a function of a `KeyboardEvent` for `toDom`. */
  onkeypress?: Handler<'KeyboardEvent'>;
  /** Takes code from the `js` tag, or a function of a `KeyboardEvent` for `toDom`. */
  onkeyup?: Handler<'KeyboardEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onload?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onloadeddata?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onloadedmetadata?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onloadstart?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onlostpointercapture?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `MouseEvent` for `toDom`. */
  onmousedown?: Handler<'MouseEvent'>;
  /** Takes code from the `js` tag, or a function of a `MouseEvent` for `toDom`. */
  onmouseenter?: Handler<'MouseEvent'>;
  /** Takes code from the `js` tag, or a function of a `MouseEvent` for `toDom`. */
  onmouseleave?: Handler<'MouseEvent'>;
  /** Takes code from the `js` tag, or a function of a `MouseEvent` for `toDom`. */
  onmousemove?: Handler<'MouseEvent'>;
  /** Takes code from the `js` tag, or a function of a `MouseEvent` for `toDom`. */
  onmouseout?: Handler<'MouseEvent'>;
  /** Takes code from the `js` tag, or a function of a `MouseEvent` for `toDom`. */
  onmouseover?: Handler<'MouseEvent'>;
  /** Takes code from the `js` tag, or a function of a `MouseEvent` for `toDom`. */
  onmouseup?: Handler<'MouseEvent'>;
  /** Takes code from the `js` tag, or a function of a `ClipboardEvent` for `toDom`. */
  onpaste?: Handler<'ClipboardEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onpause?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onplay?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onplaying?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onpointercancel?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onpointerdown?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onpointerenter?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onpointerleave?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onpointermove?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onpointerout?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onpointerover?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onpointerrawupdate?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `PointerEvent` for `toDom`. */
  onpointerup?: Handler<'PointerEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onprogress?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onratechange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onreset?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onresize?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onscroll?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onscrollend?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `SecurityPolicyViolationEvent` for `toDom`. */
  onsecuritypolicyviolation?: Handler<'SecurityPolicyViolationEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onseeked?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onseeking?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onselect?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onselectionchange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onselectstart?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onslotchange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onsnapchanged?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onsnapchanging?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onstalled?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `SubmitEvent` for `toDom`. */
  onsubmit?: Handler<'SubmitEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onsuspend?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  ontimeupdate?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `ToggleEvent` for `toDom`. */
  ontoggle?: Handler<'ToggleEvent'>;
  /** Takes code from the `js` tag, or a function of a `TouchEvent` for `toDom`. */
  ontouchcancel?: Handler<'TouchEvent'>;
  /** Takes code from the `js` tag, or a function of a `TouchEvent` for `toDom`. */
  ontouchend?: Handler<'TouchEvent'>;
  /** Takes code from the `js` tag, or a function of a `TouchEvent` for `toDom`. */
  ontouchmove?: Handler<'TouchEvent'>;
  /** Takes code from the `js` tag, or a function of a `TouchEvent` for `toDom`. */
  ontouchstart?: Handler<'TouchEvent'>;
  /** Takes code from the `js` tag, or a function of a `TransitionEvent` for `toDom`. */
  ontransitioncancel?: Handler<'TransitionEvent'>;
  /** Takes code from the `js` tag, or a function of a `TransitionEvent` for `toDom`. */
  ontransitionend?: Handler<'TransitionEvent'>;
  /** Takes code from the `js` tag, or a function of a `TransitionEvent` for `toDom`. */
  ontransitionrun?: Handler<'TransitionEvent'>;
  /** Takes code from the `js` tag, or a function of a `TransitionEvent` for `toDom`. */
  ontransitionstart?: Handler<'TransitionEvent'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onvolumechange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onwaiting?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onwebkitanimationend?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onwebkitanimationiteration?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onwebkitanimationstart?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onwebkittransitionend?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `WheelEvent` for `toDom`. */
  onwheel?: Handler<'WheelEvent'>;
}

export interface HtmlGlobalAttributes extends GlobalAttributes {
  /**
   * Takes a space-separated list, each item a value of the type `OneCodePointChar`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#the-accesskey-attribute
   */
  accesskey?: Tokens;
  /**
   * Takes `off`, `on`, `none`, `sentences`, `words` or `characters`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#attr-autocapitalize
   */
  autocapitalize?: HtmlAutocapitalizeKeyword;
  /**
   * Takes no value, `on` or `off`.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#attr-autocorrect
   */
  autocorrect?: '' | 'on' | 'off' | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#the-autofocus-attribute
   */
  autofocus?: boolean | Unset;
  /**
   * Takes a space-separated list, each item text.
   *
   * @see https://html.spec.whatwg.org/multipage/dom.html#classes
   */
  class?: Classes;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/container-timing/#dom-htmlelement-containertiming
   */
  containertiming?: string | number | Unset;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/container-timing/#dom-htmlelement-containertimingignore
   */
  containertimingignore?: boolean | Unset;
  /**
   * Takes no value, `true`, `false` or `plaintext-only`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#attr-contenteditable
   */
  contenteditable?: '' | 'true' | 'false' | 'plaintext-only' | boolean | Unset;
  /**
   * Takes `ltr`, `rtl` or `auto`.
   *
   * @see https://html.spec.whatwg.org/multipage/dom.html#the-dir-attribute
   */
  dir?: 'ltr' | 'rtl' | 'auto' | Unset;
  /**
   * Takes `true` or `false`.
   *
   * @see https://html.spec.whatwg.org/multipage/dnd.html#the-draggable-attribute
   */
  draggable?: 'true' | 'false' | boolean | Unset;
  /**
   * Takes text that is not empty.
   *
   * @see https://w3c.github.io/element-timing/#dom-element-elementtiming
   */
  elementtiming?: string | number | Unset;
  /**
   * Takes `enter`, `done`, `go`, `next`, `previous`, `search` or `send`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#attr-enterkeyhint
   */
  enterkeyhint?: HtmlEnterkeyhintKeyword;
  /**
   * Takes a comma-separated list, each item text.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-shadow/#element-attrdef-html-global-exportparts
   */
  exportparts?: Tokens;
  /**
   * Takes an integer from 0 up to 8.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#heading-levels-&-offsets
   */
  headingoffset?: number | Unset;
  /**
   * Takes a boolean.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/sections.html#heading-levels-&-offsets
   */
  headingreset?: boolean | Unset;
  /**
   * Takes no value, `hidden` or `until-found`.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#the-hidden-attribute
   */
  hidden?: '' | 'hidden' | 'until-found' | boolean | Unset;
  /**
   * Takes an id.
   *
   * @see https://html.spec.whatwg.org/multipage/dom.html#the-id-attribute
   */
  id?: string | Unset;
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#the-inert-attribute
   */
  inert?: boolean | Unset;
  /**
   * Takes `none`, `text`, `tel`, `url`, `email`, `numeric`, `decimal` or `search`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#attr-inputmode
   */
  inputmode?: HtmlInputmodeKeyword;
  /**
   * Takes a value of the type `CustomElementName`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/custom-elements.html#attr-is
   */
  is?: string | Unset;
  /**
   * Takes a URL.
   *
   * itemid is only allowed on an element when it has itemscope and itemtype.
   */
  itemid?: Url;
  /** Takes a space-separated list, each item a value of the type `ItemProp`. */
  itemprop?: Tokens;
  /**
   * Takes a space-separated list, each item an id.
   *
   * itemref is only allowed on an element when it has itemscope.
   */
  itemref?: Tokens;
  /** Takes a boolean. */
  itemscope?: boolean | Unset;
  /**
   * Takes a space-separated list, each item a value of the type `AbsoluteURL`.
   *
   * itemtype is only allowed on an element when it has itemscope.
   */
  itemtype?: Tokens;
  /**
   * Takes a language tag.
   *
   * an element needs the attribute lang when it has xml:lang.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/dom.html#attr-lang
   */
  lang?: string | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/urls-and-fetching.html#attr-nonce
   */
  nonce?: string | number | Unset;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onfullscreenchange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onfullscreenerror?: Handler<'Event'>;
  /**
   * Takes a space-separated list, each item text.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-shadow/#part-attr
   */
  part?: Tokens;
  /**
   * Takes no value, `auto`, `manual` or `hint`.
   *
   * Baseline: newly available.
   *
   * @see https://html.spec.whatwg.org/multipage/popover.html#the-popover-attribute
   */
  popover?: '' | 'auto' | 'manual' | 'hint' | boolean | Unset;
  /** Takes text. */
  prefix?: string | number | Unset;
  /** Takes a space-separated list, each item text. */
  property?: Tokens;
  /** Takes text. */
  resource?: string | number | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/dom.html#attr-slot
   */
  slot?: string | number | Unset;
  /**
   * Takes no value, `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#attr-spellcheck
   */
  spellcheck?: '' | 'true' | 'false' | boolean | Unset;
  /**
   * Takes a value of the type `<css-declaration-list>`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/dom.html#the-style-attribute
   */
  style?: Style;
  /**
   * Takes an integer.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#attr-tabindex
   */
  tabindex?: number | Unset;
  /**
   * Takes text.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/dom.html#the-title-attribute
   */
  title?: string | number | Unset;
  /**
   * Takes no value, `yes` or `no`.
   *
   * Baseline: widely available.
   *
   * @see https://html.spec.whatwg.org/multipage/dom.html#attr-translate
   */
  translate?: '' | 'yes' | 'no' | Unset;
  /** Takes a space-separated list, each item text. */
  typeof?: Tokens;
  /** Takes text. */
  vocab?: string | number | Unset;
  /**
   * Takes no value, `true` or `false`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://html.spec.whatwg.org/multipage/interaction.html#writing-suggestions
   */
  writingsuggestions?: '' | 'true' | 'false' | boolean | Unset;
  /** Takes a language tag. */
  'xml:lang'?: string | Unset;
  /** Takes a URL. */
  xmlns?: Url;
}

export interface SvgGlobalAttributes extends GlobalAttributes {
  /**
   * Takes a boolean.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#autofocusattribute
   */
  autofocus?: boolean | Unset;
  /**
   * Takes a space-separated list, each item text.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/styling.html#ElementSpecificStyling
   */
  class?: Classes;
  /**
   * Takes text.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'color-profile'?: string | number | Unset;
  /** Takes text. */
  elementtiming?: string | number | Unset;
  /** Takes `true`, `false` or `auto`. */
  focusable?: 'true' | 'false' | 'auto' | boolean | Unset;
  /**
   * Takes an id.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#Core.attrib
   */
  id?: string | Unset;
  /**
   * Takes a language tag.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#LangSpaceAttrs
   */
  lang?: string | Unset;
  /** Takes text. */
  nonce?: string | number | Unset;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  onactivate?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  onfocusin?: Handler<'Event'>;
  /**
   * Takes code from the `js` tag, or a function of a `Event` for `toDom`.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  onfocusout?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onfullscreenchange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onfullscreenerror?: Handler<'Event'>;
  /** Takes a space-separated list, each item text. */
  part?: Tokens;
  /** Takes text. */
  slot?: string | number | Unset;
  /**
   * Takes a value of the type `<css-declaration-list>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/styling.html#ElementSpecificStyling
   */
  style?: Style;
  /**
   * Takes an integer.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/struct.html#tabindexattribute
   */
  tabindex?: number | Unset;
  /**
   * Takes a URL.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xml:base'?: Url;
  /**
   * Takes a language tag.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xml:lang'?: string | Unset;
  /**
   * Takes `default` or `preserve`.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'xml:space'?: 'default' | 'preserve' | Unset;
  /** Takes a URL. */
  xmlns?: Url;
}

export interface MathmlGlobalAttributes extends GlobalAttributes {
  /** Takes a boolean. */
  autofocus?: boolean | Unset;
  /** Takes a space-separated list, each item text. */
  class?: Classes;
  /**
   * Takes `ltr` or `rtl`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-dir
   */
  dir?: 'ltr' | 'rtl' | Unset;
  /**
   * Takes `true` or `false`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-displaystyle
   */
  displaystyle?: 'true' | 'false' | boolean | Unset;
  /** Takes text. */
  elementtiming?: string | number | Unset;
  /** Takes an id. */
  id?: string | Unset;
  /**
   * Takes a value of the type `<color>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mathbackground
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  mathbackground?: string | number | Unset;
  /**
   * Takes a value of the type `<color>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mathcolor
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  mathcolor?: string | number | Unset;
  /**
   * Takes a value of the type `<length-percentage>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-mathsize
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  mathsize?: string | number | Unset;
  /** Takes text. */
  nonce?: string | number | Unset;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onfullscreenchange?: Handler<'Event'>;
  /** Takes code from the `js` tag, or a function of a `Event` for `toDom`. */
  onfullscreenerror?: Handler<'Event'>;
  /** Takes a space-separated list, each item text. */
  part?: Tokens;
  /**
   * Takes text.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/mathml-core/#dfn-scriptlevel
   */
  scriptlevel?: string | number | Unset;
  /** Takes text. */
  slot?: string | number | Unset;
  /** Takes a value of the type `<css-declaration-list>`. */
  style?: Style;
  /** Takes an integer. */
  tabindex?: number | Unset;
  /** Takes text. */
  xmlns?: string | number | Unset;
  /** Takes text. */
  xref?: string | number | Unset;
}

export interface PresentationAttributes {
  /**
   * Takes a value of the type `<'alignment-baseline'>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://drafts.csswg.org/css-inline/#alignment-baseline-property
   */
  'alignment-baseline'?: string | number | Unset;
  /**
   * Takes a value of the type `<'baseline-shift'>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://drafts.csswg.org/css-inline/#baseline-shift-property
   */
  'baseline-shift'?: string | number | Unset;
  /**
   * Takes a value of the type `<'clip'>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://drafts.csswg.org/css-masking/#clip-property
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  clip?: string | number | Unset;
  /**
   * Takes a value of the type `<'clip-path'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#the-clip-path
   */
  'clip-path'?: string | number | Unset;
  /**
   * Takes `nonzero` or `evenodd`, or `inherit`, `initial`, `revert`, `revert-layer` or `unset`, or a `var()`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#the-clip-rule
   */
  'clip-rule'?: PresentationClipRuleKeyword;
  /**
   * Takes a value of the type `<color>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-color/#the-color-property
   */
  color?: string | number | Unset;
  /**
   * Takes `auto`, `sRGB` or `linearRGB`, or `inherit`, `initial`, `revert`, `revert-layer` or `unset`, or a `var()`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#ColorInterpolationProperty
   */
  'color-interpolation'?: PresentationColorInterpolationKeyword;
  /**
   * Takes `auto`, `sRGB` or `linearRGB`, or `inherit`, `initial`, `revert`, `revert-layer` or `unset`, or a `var()`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#ColorInterpolationFiltersProperty
   */
  'color-interpolation-filters'?: PresentationColorInterpolationKeyword;
  /**
   * Takes a value of the type `<'color-rendering'>`.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'color-rendering'?: string | number | Unset;
  /**
   * Takes a value of the type `<'cursor'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-ui/#cursor
   */
  cursor?: string | number | Unset;
  /**
   * Takes a value of the type `<'direction'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-writing-modes/#direction
   */
  direction?: string | number | Unset;
  /**
   * Takes a value of the type `<'display'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-display/#the-display-properties
   */
  display?: string | number | Unset;
  /**
   * Takes a value of the type `<'dominant-baseline'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-inline/#dominant-baseline-property
   */
  'dominant-baseline'?: string | number | Unset;
  /**
   * Takes a value of the type `<'enable-background'>`.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'enable-background'?: string | number | Unset;
  /** Takes a value of the type `<'fill'>`. */
  fill?: string | number | Unset;
  /**
   * Takes a value of the type `<'fill-opacity'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#FillOpacity
   */
  'fill-opacity'?: string | number | Unset;
  /**
   * Takes `nonzero` or `evenodd`, or `inherit`, `initial`, `revert`, `revert-layer` or `unset`, or a `var()`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#WindingRule
   */
  'fill-rule'?: PresentationClipRuleKeyword;
  /**
   * Takes a value of the type `<'filter'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#FilterProperty
   */
  filter?: string | number | Unset;
  /**
   * Takes a value of the type `<color>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#FloodColorProperty
   */
  'flood-color'?: string | number | Unset;
  /**
   * Takes a value of the type `<alpha-value>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#FloodOpacityProperty
   */
  'flood-opacity'?: string | number | Unset;
  /** Takes a value of the type `<'font'>`. */
  font?: string | number | Unset;
  /**
   * Takes a value of the type `<'font-family'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-fonts/#generic-font-families
   */
  'font-family'?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-font-size>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-fonts/#font-size-prop
   */
  'font-size'?: string | number | Unset;
  /**
   * Takes a value of the type `<svg-font-size-adjust>`.
   *
   * Baseline: newly available.
   *
   * @see https://drafts.csswg.org/css-fonts/#font-size-adjust-prop
   */
  'font-size-adjust'?: string | number | Unset;
  /**
   * Takes a value of the type `<'font-stretch'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-fonts/#font-stretch-prop
   */
  'font-stretch'?: string | number | Unset;
  /**
   * Takes a value of the type `<'font-style'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-fonts/#font-style-prop
   */
  'font-style'?: string | number | Unset;
  /**
   * Takes a value of the type `<'font-variant'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-fonts/#font-variant-prop
   */
  'font-variant'?: string | number | Unset;
  /**
   * Takes a value of the type `<'font-weight'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-fonts/#font-weight-prop
   */
  'font-weight'?: string | number | Unset;
  /**
   * Takes a value of the type `<'glyph-orientation-horizontal'>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#GlyphOrientationHorizontalProperty
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'glyph-orientation-horizontal'?: string | number | Unset;
  /**
   * Takes a value of the type `<'glyph-orientation-vertical'>`.
   *
   * Not Baseline: limited availability.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#GlyphOrientationVerticalProperty
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  'glyph-orientation-vertical'?: string | number | Unset;
  /**
   * Takes a value of the type `<'image-rendering'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-images/#the-image-rendering
   */
  'image-rendering'?: string | number | Unset;
  /** Takes a value of the type `<'isolation'>`. */
  isolation?: string | number | Unset;
  /**
   * Takes a value of the type `<'kerning'>`.
   *
   * @deprecated Its standard discourages or has dropped it.
   */
  kerning?: string | number | Unset;
  /**
   * Takes a value of the type `<'letter-spacing'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-text/#letter-spacing-property
   */
  'letter-spacing'?: string | number | Unset;
  /**
   * Takes a value of the type `<color>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/filter-effects/#LightingColorProperty
   */
  'lighting-color'?: string | number | Unset;
  /** Takes a value of the type `<'marker'>`. */
  marker?: string | number | Unset;
  /**
   * Takes a value of the type `<'marker-end'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerEndProperty
   */
  'marker-end'?: string | number | Unset;
  /**
   * Takes a value of the type `<'marker-mid'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerMidProperty
   */
  'marker-mid'?: string | number | Unset;
  /**
   * Takes a value of the type `<'marker-start'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerStartProperty
   */
  'marker-start'?: string | number | Unset;
  /**
   * Takes a value of the type `<'mask'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-masking/#the-mask
   */
  mask?: string | number | Unset;
  /** Takes a value of the type `<'mask-type'>`. */
  'mask-type'?: string | number | Unset;
  /**
   * Takes a value of the type `<alpha-value>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-color/#propdef-opacity
   */
  opacity?: string | number | Unset;
  /**
   * Takes a value of the type `<'overflow'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-overflow/#propdef-overflow
   */
  overflow?: string | number | Unset;
  /**
   * Takes a value of the type `<'paint-order'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#PaintOrderProperty
   */
  'paint-order'?: string | number | Unset;
  /**
   * Takes a value of the type `<'pointer-events'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/interact.html#PointerEventsProperty
   */
  'pointer-events'?: string | number | Unset;
  /**
   * Takes a value of the type `<'shape-rendering'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#ShapeRendering
   */
  'shape-rendering'?: string | number | Unset;
  /**
   * Takes a value of the type `<'color'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#StopColorProperty
   */
  'stop-color'?: string | number | Unset;
  /**
   * Takes a value of the type `<'opacity'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/pservers.html#StopOpacityProperty
   */
  'stop-opacity'?: string | number | Unset;
  /**
   * Takes a value of the type `<'stroke'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#SpecifyingStrokePaint
   */
  stroke?: string | number | Unset;
  /**
   * Takes a value of the type `<'stroke-dasharray'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#StrokeDashing
   */
  'stroke-dasharray'?: string | number | Unset;
  /**
   * Takes a value of the type `<'stroke-dashoffset'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#StrokeDashoffsetProperty
   */
  'stroke-dashoffset'?: string | number | Unset;
  /**
   * Takes `butt`, `round` or `square`, or `inherit`, `initial`, `revert`, `revert-layer` or `unset`, or a `var()`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#LineCaps
   */
  'stroke-linecap'?: PresentationStrokeLinecapKeyword;
  /**
   * Takes `miter`, `miter-clip`, `round`, `bevel` or `arcs`, or `inherit`, `initial`, `revert`, `revert-layer` or `unset`, or a `var()`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#LineJoin
   */
  'stroke-linejoin'?: PresentationStrokeLinejoinKeyword;
  /**
   * Takes a value of the type `<'stroke-miterlimit'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#StrokeMiterlimitProperty
   */
  'stroke-miterlimit'?: string | number | Unset;
  /**
   * Takes a value of the type `<'stroke-opacity'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#StrokeOpacity
   */
  'stroke-opacity'?: string | number | Unset;
  /**
   * Takes a value of the type `<'stroke-width'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#StrokeWidth
   */
  'stroke-width'?: string | number | Unset;
  /**
   * Takes `start`, `middle` or `end`, or `inherit`, `initial`, `revert`, `revert-layer` or `unset`, or a `var()`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/text.html#TextAnchorProperty
   */
  'text-anchor'?: PresentationTextAnchorKeyword;
  /**
   * Takes a value of the type `<'text-decoration'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-text-decor/#text-decoration-property
   */
  'text-decoration'?: string | number | Unset;
  /**
   * Takes a value of the type `<'text-overflow'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-overflow/#text-overflow
   */
  'text-overflow'?: string | number | Unset;
  /**
   * Takes a value of the type `<'text-rendering'>`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/painting.html#TextRenderingProperty
   */
  'text-rendering'?: string | number | Unset;
  /**
   * Takes a value of the type `<'transform'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-transforms/#svg-transform
   */
  transform?: string | number | Unset;
  /**
   * Takes a value of the type `<'transform-origin'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-transforms/#transform-origin-property
   */
  'transform-origin'?: string | number | Unset;
  /**
   * Takes a value of the type `<'unicode-bidi'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-writing-modes/#unicode-bidi
   */
  'unicode-bidi'?: string | number | Unset;
  /**
   * Takes `none`, `non-scaling-stroke`, `non-scaling-size`, `non-rotation` or `fixed-position`, or `inherit`, `initial`, `revert`, `revert-layer` or `unset`, or a `var()`.
   *
   * Baseline: widely available.
   *
   * @see https://w3c.github.io/svgwg/svg2-draft/coords.html#VectorEffectProperty
   */
  'vector-effect'?: PresentationVectorEffectKeyword;
  /**
   * Takes a value of the type `<'visibility'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-display/#visibility
   */
  visibility?: string | number | Unset;
  /**
   * Takes a value of the type `<'white-space'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-text-4/#white-space-property
   */
  'white-space'?: string | number | Unset;
  /**
   * Takes a value of the type `<'word-spacing'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-text/#word-spacing-property
   */
  'word-spacing'?: string | number | Unset;
  /**
   * Takes a value of the type `<'writing-mode'>`.
   *
   * Baseline: widely available.
   *
   * @see https://drafts.csswg.org/css-writing-modes/#block-flow
   */
  'writing-mode'?: string | number | Unset;
}

/** Builders take these too. Their names are left free for the props of components. */
export interface HtmlUndeclaredAttributes {
  /** Takes text. */
  about?: string | number | Unset;
  /** Takes text. */
  content?: string | number | Unset;
  /** Takes text. */
  datatype?: string | number | Unset;
  /** Takes no value, or text. */
  inlist?: '' | boolean | OtherText | number | Unset;
  /** Takes a space-separated list, each item text. */
  rel?: Tokens;
  /** Takes a space-separated list, each item text. */
  rev?: Tokens;
}
