// Written by `npm run generate` from specs/. Do not edit.

import { define } from '../../tree/builder.js';
import { restrictions } from '../../tree/restrictions.js';
import { htmlSyntax } from '../syntax.js';
import type { Builder } from '../../types/builder.js';
import type {
  AElement,
  AbbrElement,
  AddressElement,
  AreaElement,
  ArticleElement,
  AsideElement,
  AudioElement,
  BElement,
  BaseElement,
  BdiElement,
  BdoElement,
  BlockquoteElement,
  BodyElement,
  BrElement,
  ButtonElement,
  CanvasElement,
  CaptionElement,
  CiteElement,
  CodeElement,
  ColElement,
  ColgroupElement,
  DataElement,
  DatalistElement,
  DdElement,
  DelElement,
  DetailsElement,
  DfnElement,
  DialogElement,
  DivElement,
  DlElement,
  DtElement,
  EmElement,
  EmbedElement,
  FieldsetElement,
  FigcaptionElement,
  FigureElement,
  FooterElement,
  FormElement,
  H1Element,
  H2Element,
  H3Element,
  H4Element,
  H5Element,
  H6Element,
  HeadElement,
  HeaderElement,
  HgroupElement,
  HrElement,
  HtmlElement,
  IElement,
  IframeElement,
  ImgElement,
  InputElement,
  InsElement,
  KbdElement,
  LabelElement,
  LegendElement,
  LiElement,
  LinkElement,
  MainElement,
  MapElement,
  MarkElement,
  MenuElement,
  MetaElement,
  MeterElement,
  NavElement,
  NoscriptElement,
  ObjectElement,
  OlElement,
  OptgroupElement,
  OptionElement,
  OutputElement,
  PElement,
  PictureElement,
  PreElement,
  ProgressElement,
  QElement,
  RpElement,
  RtElement,
  RubyElement,
  SElement,
  SampElement,
  ScriptElement,
  SearchElement,
  SectionElement,
  SelectElement,
  SelectedcontentElement,
  SlotElement,
  SmallElement,
  SourceElement,
  SpanElement,
  StrongElement,
  StyleElement,
  SubElement,
  SummaryElement,
  SupElement,
  TableElement,
  TbodyElement,
  TdElement,
  TemplateElement,
  TextareaElement,
  TfootElement,
  ThElement,
  TheadElement,
  TimeElement,
  TitleElement,
  TrElement,
  TrackElement,
  UElement,
  UlElement,
  VarElement,
  VideoElement,
  WbrElement,
} from './rules.js';
/**
 * The `<a>` element. It takes what its parent takes.
 *
 * Not inside it, at any depth: interactive content, `a`, `[tabindex]`.
 *
 * Attributes: `download`, `href`, `hreflang`, `ping`, `referrerpolicy`, `rel`, `rev`, `target`, `type`, and the global ones.
 *
 * Implicit role: generic or link. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-a-element
 */
export const a: Builder<AElement> = /* @__PURE__ */ define('a', 'html', 0, htmlSyntax);
/**
 * The `<abbr>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-abbr-element
 */
export const abbr: Builder<AbbrElement> = /* @__PURE__ */ define('abbr', 'html', 0, htmlSyntax);
/**
 * The `<address>` element. It takes flow content.
 *
 * Not inside it, at any depth: `address`, heading content, sectioning content, `header`, `footer`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: group. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-address-element
 */
export const address: Builder<AddressElement> = /* @__PURE__ */ define(
  'address',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<area>` element. It takes no children.
 *
 * It must be inside `<map>`.
 *
 * Attributes: `alt`, `coords`, `download`, `href`, `hreflang`, `ping`, `referrerpolicy`, `rel`, `shape`, `target`, `type`, and the global ones.
 *
 * Implicit role: generic or link. Allowed roles: button, generic, link.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/image-maps.html#the-area-element
 */
export const area: Builder<AreaElement> = /* @__PURE__ */ define(
  'area',
  'html',
  1,
  htmlSyntax,
  restrictions,
);
/**
 * The `<article>` element. It takes flow content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: article. Allowed roles: application, article, document, feed, main, none, presentation, region.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-article-element
 */
export const article: Builder<ArticleElement> = /* @__PURE__ */ define(
  'article',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<aside>` element. It takes flow content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: complementary or generic. Allowed roles: complementary, doc-dedication, doc-example, doc-footnote, doc-glossary, doc-pullquote, doc-tip, feed, none, note, presentation, region, search, generic.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-aside-element
 */
export const aside: Builder<AsideElement> = /* @__PURE__ */ define('aside', 'html', 32, htmlSyntax);
/**
 * The `<audio>` element. It takes any `<source>`, then any `<track>`, then what its parent takes.
 *
 * Special cases: any `<track>`, then what its parent takes when it has src.
 *
 * Not inside it, at any depth: `audio`, `video`.
 *
 * Attributes: `autoplay`, `controls`, `controlslist`, `crossorigin`, `disableremoteplayback`, `loading`, `loop`, `muted`, `preload`, `src`, and the global ones.
 *
 * Implicit role: none. Allowed roles: application.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/media.html#audio
 */
export const audio: Builder<AudioElement> = /* @__PURE__ */ define('audio', 'html', 0, htmlSyntax);
/**
 * The `<b>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-b-element
 */
export const b: Builder<BElement> = /* @__PURE__ */ define('b', 'html', 0, htmlSyntax);
/**
 * The `<base>` element. It takes no children.
 *
 * Attributes: `href`, `target`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/semantics.html#the-base-element
 */
export const base: Builder<BaseElement> = /* @__PURE__ */ define(
  'base',
  'html',
  65,
  htmlSyntax,
  restrictions,
);
/**
 * The `<bdi>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-bdi-element
 */
export const bdi: Builder<BdiElement> = /* @__PURE__ */ define('bdi', 'html', 0, htmlSyntax);
/**
 * The `<bdo>` element. It takes phrasing content.
 *
 * Attributes: `dir`, and the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-bdo-element
 */
export const bdo: Builder<BdoElement> = /* @__PURE__ */ define('bdo', 'html', 0, htmlSyntax);
/**
 * The `<blockquote>` element. It takes flow content.
 *
 * Attributes: `cite`, and the global ones.
 *
 * Implicit role: blockquote. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-blockquote-element
 */
export const blockquote: Builder<BlockquoteElement> = /* @__PURE__ */ define(
  'blockquote',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<body>` element. It takes flow content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: generic.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-body-element
 */
export const body: Builder<BodyElement> = /* @__PURE__ */ define('body', 'html', 32, htmlSyntax);
/**
 * The `<br>` element. It takes no children.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none, presentation.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-br-element
 */
export const br: Builder<BrElement> = /* @__PURE__ */ define(
  'br',
  'html',
  1,
  htmlSyntax,
  restrictions,
);
/**
 * The `<button>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: interactive content, `[tabindex]`.
 *
 * Attributes: `command`, `commandfor`, `disabled`, `form`, `formaction`, `formenctype`, `formmethod`, `formnovalidate`, `formtarget`, `name`, `popovertarget`, `popovertargetaction`, `type`, `value`, and the global ones.
 *
 * Implicit role: button. Allowed roles: button, checkbox, combobox, gridcell, link, menuitem, menuitemcheckbox, menuitemradio, option, radio, separator, slider, switch, tab, treeitem.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-button-element
 */
export const button: Builder<ButtonElement> = /* @__PURE__ */ define(
  'button',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<canvas>` element. It takes what its parent takes.
 *
 * Not inside it, at any depth: `audio[controls]`, `details`, `embed`, `iframe`, `input for a value`, `label`, `drop-down select`, `textarea`, `video[controls]`, `img[controls]`.
 *
 * Attributes: `height`, `width`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/canvas.html#canvas
 */
export const canvas: Builder<CanvasElement> = /* @__PURE__ */ define(
  'canvas',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<caption>` element. It takes flow content.
 *
 * Not inside it, at any depth: `table`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: caption. Allowed roles: caption.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-caption-element
 */
export const caption: Builder<CaptionElement> = /* @__PURE__ */ define(
  'caption',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<cite>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-cite-element
 */
export const cite: Builder<CiteElement> = /* @__PURE__ */ define('cite', 'html', 0, htmlSyntax);
/**
 * The `<code>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: code. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-code-element
 */
export const code: Builder<CodeElement> = /* @__PURE__ */ define('code', 'html', 0, htmlSyntax);
/**
 * The `<col>` element. It takes no children.
 *
 * Attributes: `span`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-col-element
 */
export const col: Builder<ColElement> = /* @__PURE__ */ define(
  'col',
  'html',
  33,
  htmlSyntax,
  restrictions,
);
/**
 * The `<colgroup>` element. It takes `<col>` or `<template>`.
 *
 * Special cases: no children when it has span.
 *
 * Attributes: `span`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-colgroup-element
 */
export const colgroup: Builder<ColgroupElement> = /* @__PURE__ */ define(
  'colgroup',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<data>` element. It takes phrasing content.
 *
 * Attributes: `value`, and the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-data-element
 */
export const data: Builder<DataElement> = /* @__PURE__ */ define('data', 'html', 0, htmlSyntax);
/**
 * The `<datalist>` element. It takes phrasing content; or any `<option>` or script-supporting elements.
 *
 * Attributes: the global ones.
 *
 * Implicit role: listbox. Allowed roles: listbox.
 *
 * Not Baseline: limited availability.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-datalist-element
 */
export const datalist: Builder<DatalistElement> = /* @__PURE__ */ define(
  'datalist',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<dd>` element. It takes flow content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: definition.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-dd-element
 */
export const dd: Builder<DdElement> = /* @__PURE__ */ define('dd', 'html', 32, htmlSyntax);
/**
 * The `<del>` element. It takes what its parent takes.
 *
 * Attributes: `cite`, `datetime`, and the global ones.
 *
 * Implicit role: deletion. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/edits.html#the-del-element
 */
export const del: Builder<DelElement> = /* @__PURE__ */ define('del', 'html', 0, htmlSyntax);
/**
 * The `<details>` element. It takes `<summary>`, then flow content.
 *
 * Attributes: `name`, `open`, and the global ones.
 *
 * Implicit role: group. Allowed roles: group.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/interactive-elements.html#the-details-element
 */
export const details: Builder<DetailsElement> = /* @__PURE__ */ define(
  'details',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<dfn>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `dfn`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: term. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-dfn-element
 */
export const dfn: Builder<DfnElement> = /* @__PURE__ */ define('dfn', 'html', 0, htmlSyntax);
/**
 * The `<dialog>` element. It takes flow content.
 *
 * Attributes: `closedby`, `open`, `tabindex`, and the global ones.
 *
 * Implicit role: dialog. Allowed roles: alertdialog, dialog.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/interactive-elements.html#the-dialog-element
 */
export const dialog: Builder<DialogElement> = /* @__PURE__ */ define(
  'dialog',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<div>` element. It takes flow content.
 *
 * Special cases: one or more `<dt>`, then one or more `<dd>` inside `<dl>`; `<option>`, `<optgroup>`, `<hr>`, script-supporting elements, `<noscript>` or `<div>` inside `<select>`; `<option>`, script-supporting elements, `<noscript>` or `<div>` inside `<optgroup>`; `<div>` or phrasing content inside `<option>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-div-element
 */
export const div: Builder<DivElement> = /* @__PURE__ */ define('div', 'html', 32, htmlSyntax);
/**
 * The `<dl>` element. It takes any (one or more `<dt>`, then one or more `<dd>`); or one or more `<div>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: group, list, none, presentation.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-dl-element
 */
export const dl: Builder<DlElement> = /* @__PURE__ */ define('dl', 'html', 32, htmlSyntax);
/**
 * The `<dt>` element. It takes flow content.
 *
 * Not inside it, at any depth: `header`, `footer`, sectioning content, heading content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: listitem, term.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-dt-element
 */
export const dt: Builder<DtElement> = /* @__PURE__ */ define('dt', 'html', 32, htmlSyntax);
/**
 * The `<em>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: emphasis. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-em-element
 */
export const em: Builder<EmElement> = /* @__PURE__ */ define('em', 'html', 0, htmlSyntax);
/**
 * The `<embed>` element. It takes no children.
 *
 * Attributes: `height`, `src`, `type`, `width`, and the global ones.
 *
 * Implicit role: none. Allowed roles: application, document, image, img, none, presentation.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#the-embed-element
 */
export const embed: Builder<EmbedElement> = /* @__PURE__ */ define(
  'embed',
  'html',
  1,
  htmlSyntax,
  restrictions,
);
/**
 * The `<fieldset>` element. It takes an optional `<legend>`, then flow content.
 *
 * Attributes: `disabled`, `form`, `name`, and the global ones.
 *
 * Implicit role: group. Allowed roles: group, none, presentation, radiogroup.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-fieldset-element
 */
export const fieldset: Builder<FieldsetElement> = /* @__PURE__ */ define(
  'fieldset',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<figcaption>` element. It takes flow content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: group, none, presentation.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-figcaption-element
 */
export const figcaption: Builder<FigcaptionElement> = /* @__PURE__ */ define(
  'figcaption',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<figure>` element. It takes `<figcaption>`, then flow content; or flow content, then `<figcaption>`; or flow content.
 *
 * Special cases: flow content when it has role and role lacks figure or doc-example.
 *
 * Attributes: the global ones.
 *
 * Implicit role: figure. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-figure-element
 */
export const figure: Builder<FigureElement> = /* @__PURE__ */ define(
  'figure',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<footer>` element. It takes flow content.
 *
 * Not inside it, at any depth: `footer`, `header`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: sectionfooter or contentinfo. Allowed roles: contentinfo, doc-footnote, group, none, presentation, sectionfooter.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-footer-element
 */
export const footer: Builder<FooterElement> = /* @__PURE__ */ define(
  'footer',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<form>` element. It takes flow content.
 *
 * Not inside it, at any depth: `form`.
 *
 * Attributes: `accept-charset`, `action`, `autocomplete`, `enctype`, `method`, `name`, `novalidate`, `rel`, `target`, and the global ones.
 *
 * Implicit role: form. Allowed roles: form, none, presentation, search.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/forms.html#the-form-element
 */
export const form: Builder<FormElement> = /* @__PURE__ */ define('form', 'html', 32, htmlSyntax);
/**
 * The `<h1>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `role that is not phrasing content`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: heading. Allowed roles: doc-subtitle, heading, none, presentation, tab.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-h1-element
 */
export const h1: Builder<H1Element> = /* @__PURE__ */ define('h1', 'html', 32, htmlSyntax);
/**
 * The `<h2>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `role that is not phrasing content`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: heading. Allowed roles: doc-subtitle, heading, none, presentation, tab.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-h2-element
 */
export const h2: Builder<H2Element> = /* @__PURE__ */ define('h2', 'html', 32, htmlSyntax);
/**
 * The `<h3>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `role that is not phrasing content`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: heading. Allowed roles: doc-subtitle, heading, none, presentation, tab.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-h3-element
 */
export const h3: Builder<H3Element> = /* @__PURE__ */ define('h3', 'html', 32, htmlSyntax);
/**
 * The `<h4>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `role that is not phrasing content`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: heading. Allowed roles: doc-subtitle, heading, none, presentation, tab.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-h4-element
 */
export const h4: Builder<H4Element> = /* @__PURE__ */ define('h4', 'html', 32, htmlSyntax);
/**
 * The `<h5>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `role that is not phrasing content`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: heading. Allowed roles: doc-subtitle, heading, none, presentation, tab.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-h5-element
 */
export const h5: Builder<H5Element> = /* @__PURE__ */ define('h5', 'html', 32, htmlSyntax);
/**
 * The `<h6>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `role that is not phrasing content`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: heading. Allowed roles: doc-subtitle, heading, none, presentation, tab.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-h6-element
 */
export const h6: Builder<H6Element> = /* @__PURE__ */ define('h6', 'html', 32, htmlSyntax);
/**
 * The `<head>` element. It takes an optional `<base>`, then `<title>`; or `<title>`, then `<base>`, among metadata content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/semantics.html#the-head-element
 */
export const head: Builder<HeadElement> = /* @__PURE__ */ define('head', 'html', 32, htmlSyntax);
/**
 * The `<header>` element. It takes flow content.
 *
 * Not inside it, at any depth: `footer`, `header`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: sectionheader or banner. Allowed roles: banner, group, none, presentation, sectionheader.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-header-element
 */
export const header: Builder<HeaderElement> = /* @__PURE__ */ define(
  'header',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<hgroup>` element. It takes any `<p>`, then `<h1>`, `<h2>`, `<h3>`, `<h4>`, `<h5>` or `<h6>`, then any `<p>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: group. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-hgroup-element
 */
export const hgroup: Builder<HgroupElement> = /* @__PURE__ */ define(
  'hgroup',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<hr>` element. It takes no children.
 *
 * Attributes: the global ones.
 *
 * Implicit role: separator. Allowed roles: doc-pagebreak, none, presentation, separator.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-hr-element
 */
export const hr: Builder<HrElement> = /* @__PURE__ */ define(
  'hr',
  'html',
  33,
  htmlSyntax,
  restrictions,
);
/**
 * The `<html>` element. It takes `<head>`, then `<body>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: document, generic.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/semantics.html#the-html-element
 */
export const html: Builder<HtmlElement> = /* @__PURE__ */ define('html', 'html', 32, htmlSyntax);
/**
 * The `<i>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-i-element
 */
export const i: Builder<IElement> = /* @__PURE__ */ define('i', 'html', 0, htmlSyntax);
/**
 * The `<iframe>` element. It takes no children.
 *
 * Attributes: `allow`, `allowfullscreen`, `credentialless`, `csp`, `height`, `loading`, `name`, `referrerpolicy`, `sandbox`, `src`, `srcdoc`, `width`, and the global ones.
 *
 * Implicit role: none. Allowed roles: application, document, image, img, none, presentation.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#the-iframe-element
 */
export const iframe: Builder<IframeElement> = /* @__PURE__ */ define(
  'iframe',
  'html',
  8,
  htmlSyntax,
  restrictions,
);
/**
 * The `<img>` element. It takes no children.
 *
 * Attributes: `alt`, `controls`, `crossorigin`, `decoding`, `fetchpriority`, `height`, `ismap`, `loading`, `referrerpolicy`, `sizes`, `src`, `srcset`, `usemap`, `width`, and the global ones.
 *
 * Implicit role: img or presentation. Allowed roles: img, none, presentation, button, checkbox, doc-cover, image, link, math, menuitem, menuitemcheckbox, menuitemradio, meter, option, progressbar, radio, scrollbar, separator, slider, switch, tab, treeitem.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/embedded-content.html#the-img-element
 */
export const img: Builder<ImgElement> = /* @__PURE__ */ define(
  'img',
  'html',
  1,
  htmlSyntax,
  restrictions,
);
/**
 * The `<input>` element. It takes no children.
 *
 * Attributes: `accept`, `alpha`, `alt`, `autocomplete`, `capture`, `checked`, `colorspace`, `dirname`, `disabled`, `form`, `formaction`, `formenctype`, `formmethod`, `formnovalidate`, `formtarget`, `height`, `list`, `max`, `maxlength`, `min`, `minlength`, `multiple`, `name`, `pattern`, `placeholder`, `popovertarget`, `popovertargetaction`, `readonly`, `required`, `size`, `src`, `step`, `type`, `value`, `webkitdirectory`, `width`, and the global ones.
 *
 * Implicit role: textbox, combobox, button, searchbox, slider, radio, spinbutton or checkbox. Allowed roles: textbox, combobox, button, checkbox, gridcell, link, menuitem, menuitemcheckbox, menuitemradio, option, radio, separator, slider, switch, tab, treeitem, searchbox, spinbutton.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/input.html#the-input-element
 */
export const input: Builder<InputElement> = /* @__PURE__ */ define(
  'input',
  'html',
  1,
  htmlSyntax,
  restrictions,
);
/**
 * The `<ins>` element. It takes what its parent takes.
 *
 * Attributes: `cite`, `datetime`, and the global ones.
 *
 * Implicit role: insertion. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/edits.html#the-ins-element
 */
export const ins: Builder<InsElement> = /* @__PURE__ */ define('ins', 'html', 0, htmlSyntax);
/**
 * The `<kbd>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-kbd-element
 */
export const kbd: Builder<KbdElement> = /* @__PURE__ */ define('kbd', 'html', 0, htmlSyntax);
/**
 * The `<label>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `label`, `button`, `input`, `meter`, `output`, `progress`, `select`, `textarea`.
 *
 * Attributes: `for`, and the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/forms.html#the-label-element
 */
export const label: Builder<LabelElement> = /* @__PURE__ */ define('label', 'html', 0, htmlSyntax);
/**
 * The `<legend>` element. It takes phrasing content or heading content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-legend-element
 */
export const legend: Builder<LegendElement> = /* @__PURE__ */ define(
  'legend',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<li>` element. It takes flow content.
 *
 * Attributes: `value`, and the global ones.
 *
 * Implicit role: listitem. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-li-element
 */
export const li: Builder<LiElement> = /* @__PURE__ */ define('li', 'html', 32, htmlSyntax);
/**
 * The `<link>` element. It takes no children.
 *
 * Attributes: `as`, `blocking`, `color`, `crossorigin`, `disabled`, `fetchpriority`, `href`, `hreflang`, `imagesizes`, `imagesrcset`, `integrity`, `itemprop`, `media`, `referrerpolicy`, `rel`, `rev`, `sizes`, `title`, `type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/semantics.html#the-link-element
 */
export const link: Builder<LinkElement> = /* @__PURE__ */ define(
  'link',
  'html',
  65,
  htmlSyntax,
  restrictions,
);
/**
 * The `<main>` element. It takes flow content.
 *
 * It must be inside `<html>`, `<body>`, `<div>`, `<form>` or a custom element.
 *
 * Attributes: the global ones.
 *
 * Implicit role: main. Allowed roles: main.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-main-element
 */
export const main: Builder<MainElement> = /* @__PURE__ */ define('main', 'html', 32, htmlSyntax);
/**
 * The `<map>` element. It takes what its parent takes.
 *
 * Attributes: `name`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/image-maps.html#the-map-element
 */
export const map: Builder<MapElement> = /* @__PURE__ */ define('map', 'html', 0, htmlSyntax);
/**
 * The `<mark>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-mark-element
 */
export const mark: Builder<MarkElement> = /* @__PURE__ */ define('mark', 'html', 0, htmlSyntax);
/**
 * The `<menu>` element. It takes `<li>` or script-supporting elements.
 *
 * Attributes: the global ones.
 *
 * Implicit role: list. Allowed roles: directory, group, list, listbox, menu, menubar, none, presentation, radiogroup, tablist, toolbar, tree.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#menus
 */
export const menu: Builder<MenuElement> = /* @__PURE__ */ define('menu', 'html', 32, htmlSyntax);
/**
 * The `<meta>` element. It takes no children.
 *
 * Attributes: `charset`, `content`, `http-equiv`, `itemprop`, `media`, `name`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/semantics.html#meta
 */
export const meta: Builder<MetaElement> = /* @__PURE__ */ define(
  'meta',
  'html',
  65,
  htmlSyntax,
  restrictions,
);
/**
 * The `<meter>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `meter`.
 *
 * Attributes: `high`, `low`, `max`, `min`, `optimum`, `value`, and the global ones.
 *
 * Implicit role: meter. Allowed roles: meter.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-meter-element
 */
export const meter: Builder<MeterElement> = /* @__PURE__ */ define('meter', 'html', 0, htmlSyntax);
/**
 * The `<nav>` element. It takes flow content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: navigation. Allowed roles: doc-index, doc-pagelist, doc-toc, menu, menubar, navigation, none, presentation, tablist.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-nav-element
 */
export const nav: Builder<NavElement> = /* @__PURE__ */ define('nav', 'html', 32, htmlSyntax);
/**
 * The `<noscript>` element. It takes what its parent takes.
 *
 * Special cases: `<link>`, `<style>` or `<meta>` inside `<head>`; `<option>`, `<optgroup>`, `<hr>`, script-supporting elements, `<noscript>` or `<div>` inside `<select>`; `<option>`, script-supporting elements, `<noscript>` or `<div>` inside `<optgroup>`.
 *
 * Not inside it, at any depth: `noscript`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/scripting.html#the-noscript-element
 */
export const noscript: Builder<NoscriptElement> = /* @__PURE__ */ define(
  'noscript',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<object>` element. It takes what its parent takes.
 *
 * Attributes: `data`, `form`, `height`, `name`, `type`, `width`, and the global ones.
 *
 * Implicit role: none. Allowed roles: application, document, image, img.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/iframe-embed-object.html#the-object-element
 */
export const object: Builder<ObjectElement> = /* @__PURE__ */ define(
  'object',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<ol>` element. It takes `<li>` or script-supporting elements.
 *
 * Attributes: `reversed`, `start`, `type`, and the global ones.
 *
 * Implicit role: list. Allowed roles: directory, group, list, listbox, menu, menubar, none, presentation, radiogroup, tablist, toolbar, tree.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-ol-element
 */
export const ol: Builder<OlElement> = /* @__PURE__ */ define('ol', 'html', 32, htmlSyntax);
/**
 * The `<optgroup>` element. It takes an optional `<legend>`, then any `<option>`, script-supporting elements, `<noscript>` or `<div>`.
 *
 * Special cases: `<legend>`, then any `<option>`, script-supporting elements, `<noscript>` or `<div>` when it has no label.
 *
 * Attributes: `disabled`, `label`, and the global ones.
 *
 * Implicit role: group. Allowed roles: group.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-optgroup-element
 */
export const optgroup: Builder<OptgroupElement> = /* @__PURE__ */ define(
  'optgroup',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<option>` element. It takes `<div>` or phrasing content.
 *
 * Special cases: no children when it has label and value; text when it has label; text inside `<datalist>`.
 *
 * Not inside it, at any depth: interactive content, `datalist`, `object`, `[tabindex]`, `selectedcontent`.
 *
 * Attributes: `disabled`, `label`, `selected`, `value`, and the global ones.
 *
 * Implicit role: option. Allowed roles: option.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-option-element
 */
export const option: Builder<OptionElement> = /* @__PURE__ */ define(
  'option',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<output>` element. It takes phrasing content.
 *
 * Attributes: `for`, `form`, `name`, and the global ones.
 *
 * Implicit role: status. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-output-element
 */
export const output: Builder<OutputElement> = /* @__PURE__ */ define(
  'output',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<p>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: paragraph. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-p-element
 */
export const p: Builder<PElement> = /* @__PURE__ */ define('p', 'html', 32, htmlSyntax);
/**
 * The `<picture>` element. It takes any `<source>`, then `<img>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/embedded-content.html#the-picture-element
 */
export const picture: Builder<PictureElement> = /* @__PURE__ */ define(
  'picture',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<pre>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-pre-element
 */
export const pre: Builder<PreElement> = /* @__PURE__ */ define(
  'pre',
  'html',
  48,
  htmlSyntax,
  restrictions,
);
/**
 * The `<progress>` element. It takes phrasing content.
 *
 * Not inside it, at any depth: `progress`.
 *
 * Attributes: `max`, `value`, and the global ones.
 *
 * Implicit role: progressbar. Allowed roles: progressbar.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-progress-element
 */
export const progress: Builder<ProgressElement> = /* @__PURE__ */ define(
  'progress',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<q>` element. It takes phrasing content.
 *
 * Attributes: `cite`, and the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-q-element
 */
export const q: Builder<QElement> = /* @__PURE__ */ define('q', 'html', 0, htmlSyntax);
/**
 * The `<rp>` element. It takes text.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-rp-element
 */
export const rp: Builder<RpElement> = /* @__PURE__ */ define('rp', 'html', 0, htmlSyntax);
/**
 * The `<rt>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-rt-element
 */
export const rt: Builder<RtElement> = /* @__PURE__ */ define('rt', 'html', 0, htmlSyntax);
/**
 * The `<ruby>` element. It takes one or more (phrasing content or `<ruby>`, then (one or more `<rt>`; or `<rp>`, then one or more (`<rt>`, then `<rp>`))).
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-ruby-element
 */
export const ruby: Builder<RubyElement> = /* @__PURE__ */ define('ruby', 'html', 0, htmlSyntax);
/**
 * The `<s>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: deletion. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-s-element
 */
export const s: Builder<SElement> = /* @__PURE__ */ define('s', 'html', 0, htmlSyntax);
/**
 * The `<samp>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-samp-element
 */
export const samp: Builder<SampElement> = /* @__PURE__ */ define('samp', 'html', 0, htmlSyntax);
/**
 * The `<script>` element. It takes text.
 *
 * Special cases: no children when it has src.
 *
 * Attributes: `async`, `blocking`, `crossorigin`, `defer`, `fetchpriority`, `integrity`, `nomodule`, `referrerpolicy`, `src`, `type`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/scripting.html#script
 */
export const script: Builder<ScriptElement> = /* @__PURE__ */ define(
  'script',
  'html',
  66,
  htmlSyntax,
  restrictions,
);
/**
 * The `<search>` element. It takes flow content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: search. Allowed roles: form, group, none, presentation, region, search.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-search-element
 */
export const search: Builder<SearchElement> = /* @__PURE__ */ define(
  'search',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<section>` element. It takes flow content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: region. Allowed roles: alert, alertdialog, application, banner, complementary, contentinfo, dialog, doc-abstract, doc-acknowledgments, doc-afterword, doc-appendix, doc-bibliography, doc-chapter, doc-colophon, doc-conclusion, doc-credit, doc-credits, doc-dedication, doc-endnotes, doc-epigraph, doc-epilogue, doc-errata, doc-example, doc-foreword, doc-glossary, doc-index, doc-introduction, doc-notice, doc-pagelist, doc-part, doc-preface, doc-prologue, doc-pullquote, doc-qna, doc-toc, document, feed, group, log, main, marquee, navigation, none, note, presentation, region, search, status, tabpanel.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/sections.html#the-section-element
 */
export const section: Builder<SectionElement> = /* @__PURE__ */ define(
  'section',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<select>` element. It takes an optional `<button>`, then any `<option>`, `<optgroup>`, `<hr>`, script-supporting elements, `<noscript>` or `<div>`.
 *
 * Special cases: `<option>`, `<optgroup>`, `<hr>`, script-supporting elements, `<noscript>` or `<div>` when it has multiple or it has size and size is not 1.
 *
 * Attributes: `autocomplete`, `disabled`, `form`, `multiple`, `name`, `required`, `size`, and the global ones.
 *
 * Implicit role: listbox or combobox. Allowed roles: listbox, combobox, menu.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-select-element
 */
export const select: Builder<SelectElement> = /* @__PURE__ */ define(
  'select',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<selectedcontent>` element. It takes no children.
 *
 * It must be inside `<select>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Not Baseline: limited availability.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-selectedcontent-element
 */
export const selectedcontent: Builder<SelectedcontentElement> = /* @__PURE__ */ define(
  'selectedcontent',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<slot>` element. It takes what its parent takes.
 *
 * Attributes: `name`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/scripting.html#the-slot-element
 */
export const slot: Builder<SlotElement> = /* @__PURE__ */ define('slot', 'html', 0, htmlSyntax);
/**
 * The `<small>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-small-element
 */
export const small: Builder<SmallElement> = /* @__PURE__ */ define('small', 'html', 0, htmlSyntax);
/**
 * The `<source>` element. It takes no children.
 *
 * Attributes: `height`, `media`, `sizes`, `src`, `srcset`, `type`, `width`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/embedded-content.html#the-source-element
 */
export const source: Builder<SourceElement> = /* @__PURE__ */ define(
  'source',
  'html',
  1,
  htmlSyntax,
  restrictions,
);
/**
 * The `<span>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-span-element
 */
export const span: Builder<SpanElement> = /* @__PURE__ */ define('span', 'html', 0, htmlSyntax);
/**
 * The `<strong>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: strong. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-strong-element
 */
export const strong: Builder<StrongElement> = /* @__PURE__ */ define(
  'strong',
  'html',
  0,
  htmlSyntax,
);
/**
 * The `<style>` element. It takes text.
 *
 * Attributes: `blocking`, `media`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/semantics.html#the-style-element
 */
export const style: Builder<StyleElement> = /* @__PURE__ */ define(
  'style',
  'html',
  68,
  htmlSyntax,
  restrictions,
);
/**
 * The `<sub>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: subscript. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-sub-element
 */
export const sub: Builder<SubElement> = /* @__PURE__ */ define('sub', 'html', 0, htmlSyntax);
/**
 * The `<summary>` element. It takes phrasing content or heading content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/interactive-elements.html#the-summary-element
 */
export const summary: Builder<SummaryElement> = /* @__PURE__ */ define(
  'summary',
  'html',
  32,
  htmlSyntax,
);
/**
 * The `<sup>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: superscript. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-sup-element
 */
export const sup: Builder<SupElement> = /* @__PURE__ */ define('sup', 'html', 0, htmlSyntax);
/**
 * The `<table>` element. It takes an optional `<caption>`, then any `<colgroup>`, then an optional `<thead>`, then (any `<tbody>`; or one or more `<tr>`), then an optional `<tfoot>`.
 *
 * Not inside it, at any depth: `row or cell with another role`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: table. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-table-element
 */
export const table: Builder<TableElement> = /* @__PURE__ */ define('table', 'html', 32, htmlSyntax);
/**
 * The `<tbody>` element. It takes `<tr>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: rowgroup. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-tbody-element
 */
export const tbody: Builder<TbodyElement> = /* @__PURE__ */ define('tbody', 'html', 32, htmlSyntax);
/**
 * The `<td>` element. It takes flow content.
 *
 * Attributes: `colspan`, `headers`, `rowspan`, and the global ones.
 *
 * Implicit role: cell. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-td-element
 */
export const td: Builder<TdElement> = /* @__PURE__ */ define('td', 'html', 32, htmlSyntax);
/**
 * The `<template>` element. It takes anything.
 *
 * Attributes: `for`, `shadowrootclonable`, `shadowrootcustomelementregistry`, `shadowrootdelegatesfocus`, `shadowrootmode`, `shadowrootserializable`, `shadowrootslotassignment`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/scripting.html#the-template-element
 */
export const template: Builder<TemplateElement> = /* @__PURE__ */ define(
  'template',
  'html',
  64,
  htmlSyntax,
);
/**
 * The `<textarea>` element. It takes text.
 *
 * Attributes: `autocomplete`, `cols`, `dirname`, `disabled`, `form`, `maxlength`, `minlength`, `name`, `placeholder`, `readonly`, `required`, `rows`, `wrap`, and the global ones.
 *
 * Implicit role: textbox. Allowed roles: textbox.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/form-elements.html#the-textarea-element
 */
export const textarea: Builder<TextareaElement> = /* @__PURE__ */ define(
  'textarea',
  'html',
  24,
  htmlSyntax,
  restrictions,
);
/**
 * The `<tfoot>` element. It takes `<tr>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: rowgroup. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-tfoot-element
 */
export const tfoot: Builder<TfootElement> = /* @__PURE__ */ define('tfoot', 'html', 32, htmlSyntax);
/**
 * The `<th>` element. It takes flow content.
 *
 * Not inside it, at any depth: `header`, `footer`, sectioning content, heading content.
 *
 * Attributes: `abbr`, `colspan`, `headers`, `rowspan`, `scope`, and the global ones.
 *
 * Implicit role: columnheader. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-th-element
 */
export const th: Builder<ThElement> = /* @__PURE__ */ define('th', 'html', 32, htmlSyntax);
/**
 * The `<thead>` element. It takes `<tr>`.
 *
 * Attributes: the global ones.
 *
 * Implicit role: rowgroup. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-thead-element
 */
export const thead: Builder<TheadElement> = /* @__PURE__ */ define('thead', 'html', 32, htmlSyntax);
/**
 * The `<time>` element. It takes phrasing content.
 *
 * Special cases: text when it has no datetime.
 *
 * Attributes: `datetime`, and the global ones.
 *
 * Implicit role: time. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-time-element
 */
export const time: Builder<TimeElement> = /* @__PURE__ */ define('time', 'html', 0, htmlSyntax);
/**
 * The `<title>` element. It takes text.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/semantics.html#the-title-element
 */
export const title: Builder<TitleElement> = /* @__PURE__ */ define(
  'title',
  'html',
  72,
  htmlSyntax,
  restrictions,
);
/**
 * The `<tr>` element. It takes `<th>`, `<td>` or script-supporting elements.
 *
 * Attributes: the global ones.
 *
 * Implicit role: row. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/tables.html#the-tr-element
 */
export const tr: Builder<TrElement> = /* @__PURE__ */ define('tr', 'html', 32, htmlSyntax);
/**
 * The `<track>` element. It takes no children.
 *
 * Attributes: `default`, `kind`, `label`, `src`, `srclang`, and the global ones.
 *
 * Implicit role: none. Allowed roles: none.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/media.html#the-track-element
 */
export const track: Builder<TrackElement> = /* @__PURE__ */ define(
  'track',
  'html',
  1,
  htmlSyntax,
  restrictions,
);
/**
 * The `<u>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: generic. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-u-element
 */
export const u: Builder<UElement> = /* @__PURE__ */ define('u', 'html', 0, htmlSyntax);
/**
 * The `<ul>` element. It takes `<li>` or script-supporting elements.
 *
 * Attributes: the global ones.
 *
 * Implicit role: list. Allowed roles: directory, group, list, listbox, menu, menubar, none, presentation, radiogroup, tablist, toolbar, tree.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/grouping-content.html#the-ul-element
 */
export const ul: Builder<UlElement> = /* @__PURE__ */ define('ul', 'html', 32, htmlSyntax);
/**
 * The `<var>` element. It takes phrasing content.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: any.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-var-element
 */
export const var_: Builder<VarElement> = /* @__PURE__ */ define('var', 'html', 0, htmlSyntax);
/**
 * The `<video>` element. It takes any `<source>`, then any `<track>`, then what its parent takes.
 *
 * Special cases: any `<track>`, then what its parent takes when it has src.
 *
 * Not inside it, at any depth: `audio`, `video`.
 *
 * Attributes: `autoplay`, `controls`, `controlslist`, `crossorigin`, `disablepictureinpicture`, `disableremoteplayback`, `height`, `loading`, `loop`, `muted`, `playsinline`, `poster`, `preload`, `src`, `width`, and the global ones.
 *
 * Implicit role: none. Allowed roles: application.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/media.html#video
 */
export const video: Builder<VideoElement> = /* @__PURE__ */ define('video', 'html', 0, htmlSyntax);
/**
 * The `<wbr>` element. It takes no children.
 *
 * Attributes: the global ones.
 *
 * Implicit role: none. Allowed roles: none, presentation.
 *
 * Baseline: widely available.
 *
 * @see https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-wbr-element
 */
export const wbr: Builder<WbrElement> = /* @__PURE__ */ define(
  'wbr',
  'html',
  1,
  htmlSyntax,
  restrictions,
);
