// Written by `npm run generate` from specs/. Do not edit.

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
  CustomElement,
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
} from './html/rules.js';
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
} from './svg/rules.js';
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
} from './mathml/rules.js';

/** The rules of each element, by its key in the model. */
export interface Elements {
  '#custom': CustomElement;
  a: AElement;
  abbr: AbbrElement;
  address: AddressElement;
  area: AreaElement;
  article: ArticleElement;
  aside: AsideElement;
  audio: AudioElement;
  b: BElement;
  base: BaseElement;
  bdi: BdiElement;
  bdo: BdoElement;
  blockquote: BlockquoteElement;
  body: BodyElement;
  br: BrElement;
  button: ButtonElement;
  canvas: CanvasElement;
  caption: CaptionElement;
  cite: CiteElement;
  code: CodeElement;
  col: ColElement;
  colgroup: ColgroupElement;
  data: DataElement;
  datalist: DatalistElement;
  dd: DdElement;
  del: DelElement;
  details: DetailsElement;
  dfn: DfnElement;
  dialog: DialogElement;
  div: DivElement;
  dl: DlElement;
  dt: DtElement;
  em: EmElement;
  embed: EmbedElement;
  fieldset: FieldsetElement;
  figcaption: FigcaptionElement;
  figure: FigureElement;
  footer: FooterElement;
  form: FormElement;
  h1: H1Element;
  h2: H2Element;
  h3: H3Element;
  h4: H4Element;
  h5: H5Element;
  h6: H6Element;
  head: HeadElement;
  header: HeaderElement;
  hgroup: HgroupElement;
  hr: HrElement;
  html: HtmlElement;
  i: IElement;
  iframe: IframeElement;
  img: ImgElement;
  input: InputElement;
  ins: InsElement;
  kbd: KbdElement;
  label: LabelElement;
  legend: LegendElement;
  li: LiElement;
  link: LinkElement;
  main: MainElement;
  map: MapElement;
  mark: MarkElement;
  'mathml:a': MathmlAElement;
  'mathml:annotation': MathmlAnnotationElement;
  'mathml:annotation-xml': MathmlAnnotationXmlElement;
  'mathml:maction': MathmlMactionElement;
  'mathml:math': MathmlMathElement;
  'mathml:menclose': MathmlMencloseElement;
  'mathml:merror': MathmlMerrorElement;
  'mathml:mfenced': MathmlMfencedElement;
  'mathml:mfrac': MathmlMfracElement;
  'mathml:mi': MathmlMiElement;
  'mathml:mmultiscripts': MathmlMmultiscriptsElement;
  'mathml:mn': MathmlMnElement;
  'mathml:mo': MathmlMoElement;
  'mathml:mover': MathmlMoverElement;
  'mathml:mpadded': MathmlMpaddedElement;
  'mathml:mphantom': MathmlMphantomElement;
  'mathml:mprescripts': MathmlMprescriptsElement;
  'mathml:mroot': MathmlMrootElement;
  'mathml:mrow': MathmlMrowElement;
  'mathml:ms': MathmlMsElement;
  'mathml:mspace': MathmlMspaceElement;
  'mathml:msqrt': MathmlMsqrtElement;
  'mathml:mstyle': MathmlMstyleElement;
  'mathml:msub': MathmlMsubElement;
  'mathml:msubsup': MathmlMsubsupElement;
  'mathml:msup': MathmlMsupElement;
  'mathml:mtable': MathmlMtableElement;
  'mathml:mtd': MathmlMtdElement;
  'mathml:mtext': MathmlMtextElement;
  'mathml:mtr': MathmlMtrElement;
  'mathml:munder': MathmlMunderElement;
  'mathml:munderover': MathmlMunderoverElement;
  'mathml:none': MathmlNoneElement;
  'mathml:semantics': MathmlSemanticsElement;
  menu: MenuElement;
  meta: MetaElement;
  meter: MeterElement;
  nav: NavElement;
  noscript: NoscriptElement;
  object: ObjectElement;
  ol: OlElement;
  optgroup: OptgroupElement;
  option: OptionElement;
  output: OutputElement;
  p: PElement;
  picture: PictureElement;
  pre: PreElement;
  progress: ProgressElement;
  q: QElement;
  rp: RpElement;
  rt: RtElement;
  ruby: RubyElement;
  s: SElement;
  samp: SampElement;
  script: ScriptElement;
  search: SearchElement;
  section: SectionElement;
  select: SelectElement;
  selectedcontent: SelectedcontentElement;
  slot: SlotElement;
  small: SmallElement;
  source: SourceElement;
  span: SpanElement;
  strong: StrongElement;
  style: StyleElement;
  sub: SubElement;
  summary: SummaryElement;
  sup: SupElement;
  'svg:a': SvgAElement;
  'svg:animate': SvgAnimateElement;
  'svg:animateMotion': SvgAnimateMotionElement;
  'svg:animateTransform': SvgAnimateTransformElement;
  'svg:circle': SvgCircleElement;
  'svg:clipPath': SvgClipPathElement;
  'svg:defs': SvgDefsElement;
  'svg:desc': SvgDescElement;
  'svg:discard': SvgDiscardElement;
  'svg:ellipse': SvgEllipseElement;
  'svg:feBlend': SvgFeBlendElement;
  'svg:feColorMatrix': SvgFeColorMatrixElement;
  'svg:feComponentTransfer': SvgFeComponentTransferElement;
  'svg:feComposite': SvgFeCompositeElement;
  'svg:feConvolveMatrix': SvgFeConvolveMatrixElement;
  'svg:feDiffuseLighting': SvgFeDiffuseLightingElement;
  'svg:feDisplacementMap': SvgFeDisplacementMapElement;
  'svg:feDistantLight': SvgFeDistantLightElement;
  'svg:feDropShadow': SvgFeDropShadowElement;
  'svg:feFlood': SvgFeFloodElement;
  'svg:feFuncA': SvgFeFuncAElement;
  'svg:feFuncB': SvgFeFuncBElement;
  'svg:feFuncG': SvgFeFuncGElement;
  'svg:feFuncR': SvgFeFuncRElement;
  'svg:feGaussianBlur': SvgFeGaussianBlurElement;
  'svg:feImage': SvgFeImageElement;
  'svg:feMerge': SvgFeMergeElement;
  'svg:feMergeNode': SvgFeMergeNodeElement;
  'svg:feMorphology': SvgFeMorphologyElement;
  'svg:feOffset': SvgFeOffsetElement;
  'svg:fePointLight': SvgFePointLightElement;
  'svg:feSpecularLighting': SvgFeSpecularLightingElement;
  'svg:feSpotLight': SvgFeSpotLightElement;
  'svg:feTile': SvgFeTileElement;
  'svg:feTurbulence': SvgFeTurbulenceElement;
  'svg:filter': SvgFilterElement;
  'svg:foreignObject': SvgForeignObjectElement;
  'svg:g': SvgGElement;
  'svg:image': SvgImageElement;
  'svg:line': SvgLineElement;
  'svg:linearGradient': SvgLinearGradientElement;
  'svg:marker': SvgMarkerElement;
  'svg:mask': SvgMaskElement;
  'svg:metadata': SvgMetadataElement;
  'svg:mpath': SvgMpathElement;
  'svg:path': SvgPathElement;
  'svg:pattern': SvgPatternElement;
  'svg:polygon': SvgPolygonElement;
  'svg:polyline': SvgPolylineElement;
  'svg:radialGradient': SvgRadialGradientElement;
  'svg:rect': SvgRectElement;
  'svg:script': SvgScriptElement;
  'svg:set': SvgSetElement;
  'svg:stop': SvgStopElement;
  'svg:style': SvgStyleElement;
  'svg:svg': SvgSvgElement;
  'svg:switch': SvgSwitchElement;
  'svg:symbol': SvgSymbolElement;
  'svg:text': SvgTextElement;
  'svg:textPath': SvgTextPathElement;
  'svg:title': SvgTitleElement;
  'svg:tspan': SvgTspanElement;
  'svg:use': SvgUseElement;
  'svg:view': SvgViewElement;
  table: TableElement;
  tbody: TbodyElement;
  td: TdElement;
  template: TemplateElement;
  textarea: TextareaElement;
  tfoot: TfootElement;
  th: ThElement;
  thead: TheadElement;
  time: TimeElement;
  title: TitleElement;
  tr: TrElement;
  track: TrackElement;
  u: UElement;
  ul: UlElement;
  var: VarElement;
  video: VideoElement;
  wbr: WbrElement;
}
