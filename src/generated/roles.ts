// Written by `npm run generate` from specs/. Do not edit.

export type Role =
  | 'alert'
  | 'alertdialog'
  | 'application'
  | 'article'
  | 'banner'
  | 'blockquote'
  | 'button'
  | 'caption'
  | 'cell'
  | 'checkbox'
  | 'code'
  | 'columnheader'
  | 'combobox'
  | 'comment'
  | 'complementary'
  | 'contentinfo'
  | 'definition'
  | 'deletion'
  | 'dialog'
  | 'directory'
  | 'doc-abstract'
  | 'doc-acknowledgments'
  | 'doc-afterword'
  | 'doc-appendix'
  | 'doc-backlink'
  | 'doc-biblioentry'
  | 'doc-bibliography'
  | 'doc-biblioref'
  | 'doc-chapter'
  | 'doc-colophon'
  | 'doc-conclusion'
  | 'doc-cover'
  | 'doc-credit'
  | 'doc-credits'
  | 'doc-dedication'
  | 'doc-endnote'
  | 'doc-endnotes'
  | 'doc-epigraph'
  | 'doc-epilogue'
  | 'doc-errata'
  | 'doc-example'
  | 'doc-footnote'
  | 'doc-foreword'
  | 'doc-glossary'
  | 'doc-glossref'
  | 'doc-index'
  | 'doc-introduction'
  | 'doc-noteref'
  | 'doc-notice'
  | 'doc-pagebreak'
  | 'doc-pagefooter'
  | 'doc-pageheader'
  | 'doc-pagelist'
  | 'doc-part'
  | 'doc-preface'
  | 'doc-prologue'
  | 'doc-pullquote'
  | 'doc-qna'
  | 'doc-subtitle'
  | 'doc-tip'
  | 'doc-toc'
  | 'document'
  | 'emphasis'
  | 'feed'
  | 'figure'
  | 'form'
  | 'generic'
  | 'graphics-document'
  | 'graphics-object'
  | 'graphics-symbol'
  | 'grid'
  | 'gridcell'
  | 'group'
  | 'heading'
  | 'image'
  | 'img'
  | 'insertion'
  | 'link'
  | 'list'
  | 'listbox'
  | 'listitem'
  | 'log'
  | 'main'
  | 'mark'
  | 'marquee'
  | 'math'
  | 'menu'
  | 'menubar'
  | 'menuitem'
  | 'menuitemcheckbox'
  | 'menuitemradio'
  | 'meter'
  | 'navigation'
  | 'none'
  | 'note'
  | 'option'
  | 'paragraph'
  | 'presentation'
  | 'progressbar'
  | 'radio'
  | 'radiogroup'
  | 'region'
  | 'row'
  | 'rowgroup'
  | 'rowheader'
  | 'scrollbar'
  | 'search'
  | 'searchbox'
  | 'sectionfooter'
  | 'sectionheader'
  | 'separator'
  | 'slider'
  | 'spinbutton'
  | 'status'
  | 'strong'
  | 'subscript'
  | 'suggestion'
  | 'superscript'
  | 'switch'
  | 'tab'
  | 'table'
  | 'tablist'
  | 'tabpanel'
  | 'term'
  | 'textbox'
  | 'time'
  | 'timer'
  | 'toolbar'
  | 'tooltip'
  | 'tree'
  | 'treegrid'
  | 'treeitem';
export type UnnamedAria =
  | 'aria-atomic'
  | 'aria-busy'
  | 'aria-controls'
  | 'aria-current'
  | 'aria-describedby'
  | 'aria-description'
  | 'aria-details'
  | 'aria-disabled'
  | 'aria-dropeffect'
  | 'aria-errormessage'
  | 'aria-flowto'
  | 'aria-grabbed'
  | 'aria-haspopup'
  | 'aria-hidden'
  | 'aria-invalid'
  | 'aria-keyshortcuts'
  | 'aria-live'
  | 'aria-owns'
  | 'aria-relevant';
export type GlobalAria =
  | UnnamedAria
  | 'aria-braillelabel'
  | 'aria-brailleroledescription'
  | 'aria-label'
  | 'aria-labelledby'
  | 'aria-roledescription';
export type AriaName =
  | GlobalAria
  | 'aria-activedescendant'
  | 'aria-autocomplete'
  | 'aria-checked'
  | 'aria-colcount'
  | 'aria-colindex'
  | 'aria-colindextext'
  | 'aria-colspan'
  | 'aria-expanded'
  | 'aria-level'
  | 'aria-modal'
  | 'aria-multiline'
  | 'aria-multiselectable'
  | 'aria-orientation'
  | 'aria-placeholder'
  | 'aria-posinset'
  | 'aria-pressed'
  | 'aria-readonly'
  | 'aria-required'
  | 'aria-rowcount'
  | 'aria-rowindex'
  | 'aria-rowindextext'
  | 'aria-rowspan'
  | 'aria-selected'
  | 'aria-setsize'
  | 'aria-sort'
  | 'aria-valuemax'
  | 'aria-valuemin'
  | 'aria-valuenow'
  | 'aria-valuetext';

/** The `aria-*` that each role supports. */
export interface RoleTakes {
  alert: GlobalAria | 'aria-expanded';
  alertdialog: GlobalAria | 'aria-modal' | 'aria-expanded';
  application: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
  article: GlobalAria | 'aria-posinset' | 'aria-setsize' | 'aria-expanded';
  banner: GlobalAria | 'aria-expanded';
  blockquote: GlobalAria;
  button: GlobalAria | 'aria-expanded' | 'aria-pressed';
  caption: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  cell:
    | GlobalAria
    | 'aria-colindex'
    | 'aria-colindextext'
    | 'aria-colspan'
    | 'aria-rowindex'
    | 'aria-rowindextext'
    | 'aria-rowspan';
  checkbox: GlobalAria | 'aria-checked' | 'aria-expanded' | 'aria-readonly' | 'aria-required';
  code: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  columnheader:
    | GlobalAria
    | 'aria-colindex'
    | 'aria-colindextext'
    | 'aria-colspan'
    | 'aria-expanded'
    | 'aria-readonly'
    | 'aria-required'
    | 'aria-rowindex'
    | 'aria-rowindextext'
    | 'aria-rowspan'
    | 'aria-selected'
    | 'aria-sort';
  combobox:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-autocomplete'
    | 'aria-expanded'
    | 'aria-readonly'
    | 'aria-required';
  comment: GlobalAria | 'aria-level' | 'aria-posinset' | 'aria-setsize';
  complementary: GlobalAria | 'aria-expanded';
  contentinfo: GlobalAria | 'aria-expanded';
  definition:
    UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription' | 'aria-expanded';
  deletion: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  dialog: GlobalAria | 'aria-modal' | 'aria-expanded';
  directory: GlobalAria | 'aria-expanded';
  'doc-abstract': GlobalAria;
  'doc-acknowledgments': GlobalAria;
  'doc-afterword': GlobalAria;
  'doc-appendix': GlobalAria;
  'doc-backlink': GlobalAria | 'aria-expanded';
  'doc-biblioentry': GlobalAria | 'aria-posinset' | 'aria-setsize';
  'doc-bibliography': GlobalAria;
  'doc-biblioref': GlobalAria | 'aria-expanded';
  'doc-chapter': GlobalAria;
  'doc-colophon': GlobalAria;
  'doc-conclusion': GlobalAria;
  'doc-cover': GlobalAria;
  'doc-credit': GlobalAria;
  'doc-credits': GlobalAria;
  'doc-dedication': GlobalAria;
  'doc-endnote': GlobalAria | 'aria-posinset' | 'aria-setsize';
  'doc-endnotes': GlobalAria;
  'doc-epigraph': GlobalAria;
  'doc-epilogue': GlobalAria;
  'doc-errata': GlobalAria;
  'doc-example': GlobalAria;
  'doc-footnote': GlobalAria;
  'doc-foreword': GlobalAria;
  'doc-glossary': GlobalAria;
  'doc-glossref': GlobalAria | 'aria-expanded';
  'doc-index': GlobalAria;
  'doc-introduction': GlobalAria;
  'doc-noteref': GlobalAria | 'aria-expanded';
  'doc-notice': GlobalAria;
  'doc-pagebreak':
    | GlobalAria
    | 'aria-orientation'
    | 'aria-valuemax'
    | 'aria-valuemin'
    | 'aria-valuenow'
    | 'aria-valuetext';
  'doc-pagefooter': GlobalAria;
  'doc-pageheader': GlobalAria;
  'doc-pagelist': GlobalAria;
  'doc-part': GlobalAria;
  'doc-preface': GlobalAria;
  'doc-prologue': GlobalAria;
  'doc-pullquote': GlobalAria;
  'doc-qna': GlobalAria;
  'doc-subtitle': GlobalAria;
  'doc-tip': GlobalAria;
  'doc-toc': GlobalAria;
  document: GlobalAria | 'aria-expanded';
  emphasis: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  feed: GlobalAria | 'aria-expanded';
  figure: GlobalAria | 'aria-expanded';
  form: GlobalAria | 'aria-expanded';
  generic: UnnamedAria;
  'graphics-document': GlobalAria;
  'graphics-object': GlobalAria | 'aria-activedescendant';
  'graphics-symbol': GlobalAria;
  grid:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-colcount'
    | 'aria-multiselectable'
    | 'aria-readonly'
    | 'aria-rowcount'
    | 'aria-expanded'
    | 'aria-level';
  gridcell:
    | GlobalAria
    | 'aria-colindex'
    | 'aria-colindextext'
    | 'aria-colspan'
    | 'aria-expanded'
    | 'aria-readonly'
    | 'aria-required'
    | 'aria-rowindex'
    | 'aria-rowindextext'
    | 'aria-rowspan'
    | 'aria-selected';
  group: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
  heading: GlobalAria | 'aria-level' | 'aria-expanded';
  image: GlobalAria;
  img: GlobalAria | 'aria-expanded';
  insertion: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  link: GlobalAria | 'aria-expanded';
  list: GlobalAria | 'aria-expanded';
  listbox:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-multiselectable'
    | 'aria-orientation'
    | 'aria-readonly'
    | 'aria-required';
  listitem: GlobalAria | 'aria-posinset' | 'aria-setsize' | 'aria-expanded' | 'aria-level';
  log: GlobalAria | 'aria-expanded';
  main: GlobalAria | 'aria-expanded';
  mark: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  marquee: GlobalAria | 'aria-expanded';
  math: GlobalAria | 'aria-expanded';
  menu: GlobalAria | 'aria-activedescendant' | 'aria-orientation' | 'aria-expanded';
  menubar: GlobalAria | 'aria-activedescendant' | 'aria-orientation' | 'aria-expanded';
  menuitem: GlobalAria | 'aria-expanded' | 'aria-posinset' | 'aria-setsize';
  menuitemcheckbox:
    GlobalAria | 'aria-checked' | 'aria-expanded' | 'aria-posinset' | 'aria-setsize';
  menuitemradio:
    | GlobalAria
    | 'aria-checked'
    | 'aria-expanded'
    | 'aria-posinset'
    | 'aria-setsize'
    | 'aria-selected';
  meter: GlobalAria | 'aria-valuemax' | 'aria-valuemin' | 'aria-valuenow' | 'aria-valuetext';
  navigation: GlobalAria | 'aria-expanded';
  none: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  note: GlobalAria | 'aria-expanded';
  option: GlobalAria | 'aria-checked' | 'aria-posinset' | 'aria-selected' | 'aria-setsize';
  paragraph: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  presentation: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  progressbar: GlobalAria | 'aria-valuemax' | 'aria-valuemin' | 'aria-valuenow' | 'aria-valuetext';
  radio: GlobalAria | 'aria-checked' | 'aria-posinset' | 'aria-setsize' | 'aria-selected';
  radiogroup:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-orientation'
    | 'aria-readonly'
    | 'aria-required'
    | 'aria-expanded';
  region: GlobalAria | 'aria-expanded';
  row:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-colindex'
    | 'aria-expanded'
    | 'aria-level'
    | 'aria-posinset'
    | 'aria-rowindex'
    | 'aria-rowindextext'
    | 'aria-selected'
    | 'aria-setsize';
  rowgroup: GlobalAria | 'aria-expanded' | 'aria-activedescendant';
  rowheader:
    | GlobalAria
    | 'aria-colindex'
    | 'aria-colindextext'
    | 'aria-colspan'
    | 'aria-expanded'
    | 'aria-readonly'
    | 'aria-required'
    | 'aria-rowindex'
    | 'aria-rowindextext'
    | 'aria-rowspan'
    | 'aria-selected'
    | 'aria-sort';
  scrollbar:
    | GlobalAria
    | 'aria-orientation'
    | 'aria-valuemax'
    | 'aria-valuemin'
    | 'aria-valuenow'
    | 'aria-valuetext';
  search: GlobalAria | 'aria-expanded';
  searchbox:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-autocomplete'
    | 'aria-multiline'
    | 'aria-placeholder'
    | 'aria-readonly'
    | 'aria-required';
  sectionfooter: GlobalAria;
  sectionheader: GlobalAria;
  separator:
    | GlobalAria
    | 'aria-orientation'
    | 'aria-valuemax'
    | 'aria-valuemin'
    | 'aria-valuenow'
    | 'aria-valuetext'
    | 'aria-expanded';
  slider:
    | GlobalAria
    | 'aria-orientation'
    | 'aria-readonly'
    | 'aria-valuemax'
    | 'aria-valuemin'
    | 'aria-valuenow'
    | 'aria-valuetext';
  spinbutton:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-readonly'
    | 'aria-required'
    | 'aria-valuemax'
    | 'aria-valuemin'
    | 'aria-valuenow'
    | 'aria-valuetext';
  status: GlobalAria | 'aria-expanded';
  strong: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  subscript: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  suggestion: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  superscript: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  switch: GlobalAria | 'aria-checked' | 'aria-expanded' | 'aria-readonly' | 'aria-required';
  tab: GlobalAria | 'aria-expanded' | 'aria-posinset' | 'aria-selected' | 'aria-setsize';
  table: GlobalAria | 'aria-colcount' | 'aria-rowcount';
  tablist:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-multiselectable'
    | 'aria-orientation'
    | 'aria-expanded'
    | 'aria-level';
  tabpanel: GlobalAria | 'aria-expanded';
  term: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription' | 'aria-expanded';
  textbox:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-autocomplete'
    | 'aria-multiline'
    | 'aria-placeholder'
    | 'aria-readonly'
    | 'aria-required';
  time: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
  timer: GlobalAria | 'aria-expanded';
  toolbar: GlobalAria | 'aria-activedescendant' | 'aria-orientation' | 'aria-expanded';
  tooltip: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription' | 'aria-expanded';
  tree:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-multiselectable'
    | 'aria-orientation'
    | 'aria-required'
    | 'aria-expanded';
  treegrid:
    | GlobalAria
    | 'aria-activedescendant'
    | 'aria-colcount'
    | 'aria-multiselectable'
    | 'aria-orientation'
    | 'aria-readonly'
    | 'aria-required'
    | 'aria-rowcount'
    | 'aria-expanded'
    | 'aria-level';
  treeitem:
    | GlobalAria
    | 'aria-checked'
    | 'aria-expanded'
    | 'aria-level'
    | 'aria-posinset'
    | 'aria-selected'
    | 'aria-setsize';
}

/** Those that it requires. */
export interface RoleNeeds {
  alert: never;
  alertdialog: never;
  application: never;
  article: never;
  banner: never;
  blockquote: never;
  button: never;
  caption: never;
  cell: never;
  checkbox: 'aria-checked';
  code: never;
  columnheader: never;
  combobox: 'aria-expanded';
  comment: never;
  complementary: never;
  contentinfo: never;
  definition: never;
  deletion: never;
  dialog: never;
  directory: never;
  'doc-abstract': never;
  'doc-acknowledgments': never;
  'doc-afterword': never;
  'doc-appendix': never;
  'doc-backlink': never;
  'doc-biblioentry': never;
  'doc-bibliography': never;
  'doc-biblioref': never;
  'doc-chapter': never;
  'doc-colophon': never;
  'doc-conclusion': never;
  'doc-cover': never;
  'doc-credit': never;
  'doc-credits': never;
  'doc-dedication': never;
  'doc-endnote': never;
  'doc-endnotes': never;
  'doc-epigraph': never;
  'doc-epilogue': never;
  'doc-errata': never;
  'doc-example': never;
  'doc-footnote': never;
  'doc-foreword': never;
  'doc-glossary': never;
  'doc-glossref': never;
  'doc-index': never;
  'doc-introduction': never;
  'doc-noteref': never;
  'doc-notice': never;
  'doc-pagebreak': never;
  'doc-pagefooter': never;
  'doc-pageheader': never;
  'doc-pagelist': never;
  'doc-part': never;
  'doc-preface': never;
  'doc-prologue': never;
  'doc-pullquote': never;
  'doc-qna': never;
  'doc-subtitle': never;
  'doc-tip': never;
  'doc-toc': never;
  document: never;
  emphasis: never;
  feed: never;
  figure: never;
  form: never;
  generic: never;
  'graphics-document': never;
  'graphics-object': never;
  'graphics-symbol': never;
  grid: never;
  gridcell: never;
  group: never;
  heading: 'aria-level';
  image: never;
  img: never;
  insertion: never;
  link: never;
  list: never;
  listbox: never;
  listitem: never;
  log: never;
  main: never;
  mark: never;
  marquee: never;
  math: never;
  menu: never;
  menubar: never;
  menuitem: never;
  menuitemcheckbox: 'aria-checked';
  menuitemradio: 'aria-checked';
  meter: 'aria-valuenow';
  navigation: never;
  none: never;
  note: never;
  option: never;
  paragraph: never;
  presentation: never;
  progressbar: never;
  radio: 'aria-checked';
  radiogroup: never;
  region: never;
  row: never;
  rowgroup: never;
  rowheader: never;
  scrollbar: 'aria-valuenow';
  search: never;
  searchbox: never;
  sectionfooter: never;
  sectionheader: never;
  separator: never;
  slider: 'aria-valuenow';
  spinbutton: never;
  status: never;
  strong: never;
  subscript: never;
  suggestion: never;
  superscript: never;
  switch: 'aria-checked';
  tab: never;
  table: never;
  tablist: never;
  tabpanel: never;
  term: never;
  textbox: never;
  time: never;
  timer: never;
  toolbar: never;
  tooltip: never;
  tree: never;
  treegrid: never;
  treeitem: never;
}

/** What it adds to `Holds`. */
export interface RoleFlags {
  button: '[role=button]';
  checkbox: '[role=checkbox]';
  combobox: '[role=combobox]';
  grid: '[role=grid]';
  gridcell: '[role=gridcell]';
  link: '[role=link]';
  listbox: '[role=listbox]';
  menu: '[role=menu]';
  menubar: '[role=menubar]';
  menuitem: '[role=menuitem]';
  menuitemcheckbox: '[role=menuitemcheckbox]';
  menuitemradio: '[role=menuitemradio]';
  option: '[role=option]';
  radio: '[role=radio]';
  scrollbar: '[role=scrollbar]';
  searchbox: '[role=searchbox]';
  slider: '[role=slider]';
  spinbutton: '[role=spinbutton]';
  switch: '[role=switch]';
  tab: '[role=tab]';
  textbox: '[role=textbox]';
  treeitem: '[role=treeitem]';
}

/** What it adds until its context is found. */
export interface RoleContext {
  caption: '[role=caption] outside figure';
  cell: '[role=cell] outside row';
  columnheader: '[role=columnheader] outside row';
  gridcell: '[role=gridcell] outside row';
  listitem: '[role=listitem] outside directory';
  menuitem: '[role=menuitem] outside menu';
  menuitemcheckbox: '[role=menuitemcheckbox] outside menu';
  menuitemradio: '[role=menuitemradio] outside menu';
  option: '[role=option] outside listbox';
  row: '[role=row] outside grid';
  rowgroup: '[role=rowgroup] outside grid';
  rowheader: '[role=rowheader] outside row';
  tab: '[role=tab] outside tablist';
  treeitem: '[role=treeitem] outside tree';
}

/** What it is the context for. */
export interface RoleClears {
  directory: '[role=listitem] outside directory';
  figure: '[role=caption] outside figure';
  grid:
    '[role=caption] outside figure' | '[role=row] outside grid' | '[role=rowgroup] outside grid';
  group: '[role=caption] outside figure';
  list: '[role=listitem] outside directory';
  listbox: '[role=option] outside listbox';
  menu:
    | '[role=menuitem] outside menu'
    | '[role=menuitemcheckbox] outside menu'
    | '[role=menuitemradio] outside menu';
  menubar:
    | '[role=menuitem] outside menu'
    | '[role=menuitemcheckbox] outside menu'
    | '[role=menuitemradio] outside menu';
  radiogroup: '[role=caption] outside figure';
  row:
    | '[role=cell] outside row'
    | '[role=columnheader] outside row'
    | '[role=gridcell] outside row'
    | '[role=rowheader] outside row';
  rowgroup: '[role=row] outside grid';
  table:
    '[role=caption] outside figure' | '[role=row] outside grid' | '[role=rowgroup] outside grid';
  tablist: '[role=tab] outside tablist';
  tree: '[role=treeitem] outside tree';
  treegrid:
    '[role=caption] outside figure' | '[role=row] outside grid' | '[role=rowgroup] outside grid';
  treeitem: '[role=treeitem] outside tree';
}
