// Written by `npm run generate` from specs/. Do not edit.

/** The kinds of node in the category "SVGDescriptive". */
export type SVGDescriptive = 'svg:desc' | 'svg:metadata' | 'svg:title' | '#comment';
/** The kinds of node in the category "SVGLightSource". */
export type SVGLightSource =
  'svg:feDistantLight' | 'svg:fePointLight' | 'svg:feSpotLight' | '#comment';
/** The kinds of node in the category "SVGPaintServer". */
export type SVGPaintServer =
  'svg:linearGradient' | 'svg:pattern' | 'svg:radialGradient' | '#comment';
/** The kinds of node in the category "SVGTextContent". */
export type SVGTextContent = 'svg:text' | 'svg:textPath' | 'svg:tspan' | '#comment';
/** The kinds of node in the category "SVGAnimation". */
export type SVGAnimation =
  | 'svg:animate'
  | 'svg:animateMotion'
  | 'svg:animateTransform'
  | 'svg:discard'
  | 'svg:set'
  | '#comment';
/** The kinds of node in the category "SVGStructural". */
export type SVGStructural =
  'svg:defs' | 'svg:g' | 'svg:svg' | 'svg:symbol' | 'svg:use' | '#comment';
/** The kinds of node in the category "SVGBasicShapes". */
export type SVGBasicShapes =
  | 'svg:circle'
  | 'svg:ellipse'
  | 'svg:line'
  | 'svg:polygon'
  | 'svg:polyline'
  | 'svg:rect'
  | '#comment';
/** The kinds of node in the category "heading". */
export type Heading = 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'hgroup' | '#comment';
/** The kinds of node in the category "SVGShape". */
export type SVGShape = SVGBasicShapes | 'svg:path';
/** The kinds of node in the category "SVGContainer". */
export type SVGContainer =
  | 'svg:a'
  | 'svg:defs'
  | 'svg:g'
  | 'svg:marker'
  | 'svg:mask'
  | 'svg:pattern'
  | 'svg:svg'
  | 'svg:switch'
  | 'svg:symbol'
  | '#comment';
/** The kinds of node in the category "metadata". */
export type Metadata =
  | 'base'
  | 'link'
  | 'link[rel]'
  | 'meta'
  | 'meta:not([itemprop], [property])'
  | 'noscript'
  | 'script'
  | 'style'
  | 'template'
  | 'title'
  | '#comment';
/** The kinds of node in the category "SVGGraphics". */
export type SVGGraphics = SVGShape | 'svg:image' | 'svg:text' | 'svg:use';
/** The kinds of node in the category "SVGNeverRendered". */
export type SVGNeverRendered =
  | SVGPaintServer
  | 'svg:clipPath'
  | 'svg:defs'
  | 'svg:marker'
  | 'svg:mask'
  | 'svg:metadata'
  | 'svg:script'
  | 'svg:style'
  | 'svg:symbol'
  | 'svg:title';
/** The kinds of node in the category "SVGFilterPrimitive". */
export type SVGFilterPrimitive =
  | 'svg:feBlend'
  | 'svg:feColorMatrix'
  | 'svg:feComponentTransfer'
  | 'svg:feComposite'
  | 'svg:feConvolveMatrix'
  | 'svg:feDiffuseLighting'
  | 'svg:feDisplacementMap'
  | 'svg:feDropShadow'
  | 'svg:feFlood'
  | 'svg:feGaussianBlur'
  | 'svg:feImage'
  | 'svg:feMerge'
  | 'svg:feMorphology'
  | 'svg:feOffset'
  | 'svg:feSpecularLighting'
  | 'svg:feTile'
  | 'svg:feTurbulence'
  | '#comment';
/** The kinds of node in the category "SVGRenderable". */
export type SVGRenderable =
  | SVGGraphics
  | SVGTextContent
  | 'svg:a'
  | 'svg:foreignObject'
  | 'svg:g'
  | 'svg:svg'
  | 'svg:switch'
  | 'svg:symbol';
/** The kinds of node in the category "MathMLPresentation". */
export type MathMLPresentation =
  | 'mathml:a'
  | 'mathml:maction'
  | 'mathml:menclose'
  | 'mathml:merror'
  | 'mathml:mfenced'
  | 'mathml:mfrac'
  | 'mathml:mi'
  | 'mathml:mmultiscripts'
  | 'mathml:mn'
  | 'mathml:mo'
  | 'mathml:mover'
  | 'mathml:mpadded'
  | 'mathml:mphantom'
  | 'mathml:mroot'
  | 'mathml:mrow'
  | 'mathml:ms'
  | 'mathml:mspace'
  | 'mathml:msqrt'
  | 'mathml:mstyle'
  | 'mathml:msub'
  | 'mathml:msubsup'
  | 'mathml:msup'
  | 'mathml:mtable'
  | 'mathml:mtext'
  | 'mathml:munder'
  | 'mathml:munderover'
  | 'mathml:semantics'
  | '#comment';
/** The kinds of node in the category "phrasing". */
export type Phrasing =
  | '#text'
  | '#custom'
  | 'a'
  | 'abbr'
  | 'area'
  | 'audio'
  | 'b'
  | 'bdi'
  | 'bdo'
  | 'br'
  | 'button'
  | 'canvas'
  | 'cite'
  | 'code'
  | 'data'
  | 'datalist'
  | 'del'
  | 'dfn'
  | 'em'
  | 'embed'
  | 'i'
  | 'iframe'
  | 'img'
  | 'input'
  | 'ins'
  | 'kbd'
  | 'label'
  | 'link'
  | 'map'
  | 'mark'
  | 'mathml:math'
  | 'meta'
  | 'meter'
  | 'noscript'
  | 'object'
  | 'output'
  | 'picture'
  | 'progress'
  | 'q'
  | 'ruby'
  | 's'
  | 'samp'
  | 'script'
  | 'select'
  | 'selectedcontent'
  | 'slot'
  | 'small'
  | 'span'
  | 'strong'
  | 'sub'
  | 'sup'
  | 'svg:svg'
  | 'template'
  | 'textarea'
  | 'time'
  | 'u'
  | 'var'
  | 'video'
  | 'wbr'
  | '#comment';
/** The kinds of node in the category "flow". */
export type Flow =
  | Phrasing
  | Heading
  | 'address'
  | 'article'
  | 'aside'
  | 'blockquote'
  | 'details'
  | 'dialog'
  | 'div'
  | 'dl'
  | 'fieldset'
  | 'figure'
  | 'footer'
  | 'form'
  | 'header'
  | 'hr'
  | 'main'
  | 'menu'
  | 'nav'
  | 'ol'
  | 'p'
  | 'pre'
  | 'search'
  | 'section'
  | 'table'
  | 'ul';
export type Orphan =
  | '[role=caption] outside figure'
  | '[role=cell] outside row'
  | '[role=columnheader] outside row'
  | '[role=gridcell] outside row'
  | '[role=listitem] outside directory'
  | '[role=menuitem] outside menu'
  | '[role=menuitemcheckbox] outside menu'
  | '[role=menuitemradio] outside menu'
  | '[role=option] outside listbox'
  | '[role=row] outside grid'
  | '[role=rowgroup] outside grid'
  | '[role=rowheader] outside row'
  | '[role=tab] outside tablist'
  | '[role=treeitem] outside tree'
  | 'area outside map'
  | 'img[ismap] outside a[href]'
  | 'selectedcontent outside select';
export type InteractiveContent =
  | 'a[href]'
  | 'audio[controls]'
  | 'button'
  | 'details'
  | 'embed'
  | 'iframe'
  | 'img[usemap]'
  | 'input'
  | 'label'
  | 'select'
  | 'textarea'
  | 'video[controls]'
  | '[role=button]'
  | '[role=checkbox]'
  | '[role=combobox]'
  | '[role=grid]'
  | '[role=gridcell]'
  | '[role=link]'
  | '[role=listbox]'
  | '[role=menu]'
  | '[role=menubar]'
  | '[role=menuitem]'
  | '[role=menuitemcheckbox]'
  | '[role=menuitemradio]'
  | '[role=option]'
  | '[role=radio]'
  | '[role=scrollbar]'
  | '[role=searchbox]'
  | '[role=slider]'
  | '[role=spinbutton]'
  | '[role=switch]'
  | '[role=tab]'
  | '[role=textbox]'
  | '[role=treeitem]'
  | 'img[controls]';
export type HeadingContent = 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'hgroup';
export type SectioningContent = 'article' | 'aside' | 'nav' | 'section';
/** Whatever content may hold that some ancestor could ban, bar `main`, which most do. */
export type Tracked =
  | InteractiveContent
  | Orphan
  | HeadingContent
  | SectioningContent
  | '[tabindex]'
  | 'a'
  | 'address'
  | 'audio'
  | 'datalist'
  | 'dfn'
  | 'drop-down select'
  | 'footer'
  | 'form'
  | 'header'
  | 'input for a value'
  | 'mathml:a'
  | 'meter'
  | 'noscript'
  | 'object'
  | 'output'
  | 'progress'
  | 'role that is not phrasing content'
  | 'row or cell with another role'
  | 'selectedcontent'
  | 'svg:a'
  | 'table'
  | 'video';
/** The kinds for one parent whose content may come in any order, or be absent. */
export type Unordered =
  | 'div for select'
  | 'div for optgroup'
  | 'noscript for head'
  | 'noscript for select'
  | 'noscript for optgroup';

export interface FlagWords {
  '[role=button]': 'an element with role=button';
  '[role=caption] outside figure': 'the role caption must be inside an element with the role figure, grid, group, radiogroup, table or treegrid';
  '[role=cell] outside row': 'the role cell must be inside an element with the role row';
  '[role=checkbox]': 'an element with role=checkbox';
  '[role=columnheader] outside row': 'the role columnheader must be inside an element with the role row';
  '[role=combobox]': 'an element with role=combobox';
  '[role=grid]': 'an element with role=grid';
  '[role=gridcell]': 'an element with role=gridcell';
  '[role=gridcell] outside row': 'the role gridcell must be inside an element with the role row';
  '[role=link]': 'an element with role=link';
  '[role=listbox]': 'an element with role=listbox';
  '[role=listitem] outside directory': 'the role listitem must be inside an element with the role directory or list';
  '[role=menu]': 'an element with role=menu';
  '[role=menubar]': 'an element with role=menubar';
  '[role=menuitem]': 'an element with role=menuitem';
  '[role=menuitem] outside menu': 'the role menuitem must be inside an element with the role menu or menubar';
  '[role=menuitemcheckbox]': 'an element with role=menuitemcheckbox';
  '[role=menuitemcheckbox] outside menu': 'the role menuitemcheckbox must be inside an element with the role menu or menubar';
  '[role=menuitemradio]': 'an element with role=menuitemradio';
  '[role=menuitemradio] outside menu': 'the role menuitemradio must be inside an element with the role menu or menubar';
  '[role=option]': 'an element with role=option';
  '[role=option] outside listbox': 'the role option must be inside an element with the role listbox';
  '[role=radio]': 'an element with role=radio';
  '[role=row] outside grid': 'the role row must be inside an element with the role grid, table, treegrid or rowgroup';
  '[role=rowgroup] outside grid': 'the role rowgroup must be inside an element with the role grid, table or treegrid';
  '[role=rowheader] outside row': 'the role rowheader must be inside an element with the role row';
  '[role=scrollbar]': 'an element with role=scrollbar';
  '[role=searchbox]': 'an element with role=searchbox';
  '[role=slider]': 'an element with role=slider';
  '[role=spinbutton]': 'an element with role=spinbutton';
  '[role=switch]': 'an element with role=switch';
  '[role=tab]': 'an element with role=tab';
  '[role=tab] outside tablist': 'the role tab must be inside an element with the role tablist';
  '[role=textbox]': 'an element with role=textbox';
  '[role=treeitem]': 'an element with role=treeitem';
  '[role=treeitem] outside tree': 'the role treeitem must be inside an element with the role tree or treeitem';
  '[tabindex]': 'an element with tabindex';
  a: '<a>';
  'a[href]': '<a href>';
  address: '<address>';
  'area outside map': '<area> must be inside <map>';
  article: '<article>';
  aside: '<aside>';
  audio: '<audio>';
  'audio[controls]': '<audio controls>';
  button: '<button>';
  datalist: '<datalist>';
  details: '<details>';
  dfn: '<dfn>';
  'drop-down select': 'a drop-down select';
  embed: '<embed>';
  footer: '<footer>';
  form: '<form>';
  h1: '<h1>';
  h2: '<h2>';
  h3: '<h3>';
  h4: '<h4>';
  h5: '<h5>';
  h6: '<h6>';
  header: '<header>';
  hgroup: '<hgroup>';
  iframe: '<iframe>';
  'img[controls]': '<img controls>';
  'img[ismap] outside a[href]': '<img> must be inside <a> when it has ismap';
  'img[usemap]': '<img usemap>';
  input: '<input>';
  'input for a value': 'an input for a value';
  label: '<label>';
  main: '<main>';
  'mathml:a': '<mathml:a>';
  meter: '<meter>';
  nav: '<nav>';
  noscript: '<noscript>';
  object: '<object>';
  output: '<output>';
  progress: '<progress>';
  'role that is not phrasing content': 'a role that is not phrasing content';
  'row or cell with another role': 'a row or cell with another role';
  section: '<section>';
  select: '<select>';
  selectedcontent: '<selectedcontent>';
  'selectedcontent outside select': '<selectedcontent> must be inside <select>';
  'svg:a': '<svg:a>';
  table: '<table>';
  textarea: '<textarea>';
  video: '<video>';
  'video[controls]': '<video controls>';
}

export interface KindReasons {
  'div for dl in address': 'a <div> with these children can only go in <dl>';
  'div for dl in article': 'a <div> with these children can only go in <dl>';
  'div for dl in aside': 'a <div> with these children can only go in <dl>';
  'div for dl in blockquote': 'a <div> with these children can only go in <dl>';
  'div for dl in body': 'a <div> with these children can only go in <dl>';
  'div for dl in caption': 'a <div> with these children can only go in <dl>';
  'div for dl in dd': 'a <div> with these children can only go in <dl>';
  'div for dl in details': 'a <div> with these children can only go in <dl>';
  'div for dl in dialog': 'a <div> with these children can only go in <dl>';
  'div for dl in div': 'a <div> with these children can only go in <dl>';
  'div for dl in dt': 'a <div> with these children can only go in <dl>';
  'div for dl in fieldset': 'a <div> with these children can only go in <dl>';
  'div for dl in figcaption': 'a <div> with these children can only go in <dl>';
  'div for dl in figure': 'a <div> with these children can only go in <dl>';
  'div for dl in footer': 'a <div> with these children can only go in <dl>';
  'div for dl in form': 'a <div> with these children can only go in <dl>';
  'div for dl in header': 'a <div> with these children can only go in <dl>';
  'div for dl in li': 'a <div> with these children can only go in <dl>';
  'div for dl in main': 'a <div> with these children can only go in <dl>';
  'div for dl in mathml:annotation-xml': 'a <div> with these children can only go in <dl>';
  'div for dl in nav': 'a <div> with these children can only go in <dl>';
  'div for dl in noscript': 'a <div> with these children can only go in <dl>';
  'div for dl in optgroup': 'a <div> with these children can only go in <dl>';
  'div for dl in option': 'a <div> with these children can only go in <dl>';
  'div for dl in search': 'a <div> with these children can only go in <dl>';
  'div for dl in section': 'a <div> with these children can only go in <dl>';
  'div for dl in select': 'a <div> with these children can only go in <dl>';
  'div for dl in svg:desc': 'a <div> with these children can only go in <dl>';
  'div for dl in svg:foreignObject': 'a <div> with these children can only go in <dl>';
  'div for dl in td': 'a <div> with these children can only go in <dl>';
  'div for dl in template': 'a <div> with these children can only go in <dl>';
  'div for dl in th': 'a <div> with these children can only go in <dl>';
  'div for optgroup in address': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in article': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in aside': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in blockquote': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in body': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in caption': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in dd': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in details': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in dialog': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in div': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in dl': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in dt': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in fieldset': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in figcaption': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in figure': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in footer': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in form': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in header': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in li': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in main': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in mathml:annotation-xml': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in nav': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in option': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in search': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in section': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in svg:desc': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in svg:foreignObject': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in td': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in template': 'a <div> with these children can only go in <optgroup>';
  'div for optgroup in th': 'a <div> with these children can only go in <optgroup>';
  'div for select in address': 'a <div> with these children can only go in <select>';
  'div for select in article': 'a <div> with these children can only go in <select>';
  'div for select in aside': 'a <div> with these children can only go in <select>';
  'div for select in blockquote': 'a <div> with these children can only go in <select>';
  'div for select in body': 'a <div> with these children can only go in <select>';
  'div for select in caption': 'a <div> with these children can only go in <select>';
  'div for select in dd': 'a <div> with these children can only go in <select>';
  'div for select in details': 'a <div> with these children can only go in <select>';
  'div for select in dialog': 'a <div> with these children can only go in <select>';
  'div for select in div': 'a <div> with these children can only go in <select>';
  'div for select in dl': 'a <div> with these children can only go in <select>';
  'div for select in dt': 'a <div> with these children can only go in <select>';
  'div for select in fieldset': 'a <div> with these children can only go in <select>';
  'div for select in figcaption': 'a <div> with these children can only go in <select>';
  'div for select in figure': 'a <div> with these children can only go in <select>';
  'div for select in footer': 'a <div> with these children can only go in <select>';
  'div for select in form': 'a <div> with these children can only go in <select>';
  'div for select in header': 'a <div> with these children can only go in <select>';
  'div for select in li': 'a <div> with these children can only go in <select>';
  'div for select in main': 'a <div> with these children can only go in <select>';
  'div for select in mathml:annotation-xml': 'a <div> with these children can only go in <select>';
  'div for select in nav': 'a <div> with these children can only go in <select>';
  'div for select in noscript': 'a <div> with these children can only go in <select>';
  'div for select in optgroup': 'a <div> with these children can only go in <select>';
  'div for select in option': 'a <div> with these children can only go in <select>';
  'div for select in search': 'a <div> with these children can only go in <select>';
  'div for select in section': 'a <div> with these children can only go in <select>';
  'div for select in svg:desc': 'a <div> with these children can only go in <select>';
  'div for select in svg:foreignObject': 'a <div> with these children can only go in <select>';
  'div for select in td': 'a <div> with these children can only go in <select>';
  'div for select in template': 'a <div> with these children can only go in <select>';
  'div for select in th': 'a <div> with these children can only go in <select>';
  'div in div': '<div> takes <option>, script-supporting elements, <noscript> or <div> inside <optgroup>';
  'div in dl': '<div> takes one or more <dt>, then one or more <dd> inside <dl>';
  'div in noscript': '<div> takes <option>, script-supporting elements, <noscript> or <div> inside <optgroup>';
  'div in optgroup': '<div> takes <option>, script-supporting elements, <noscript> or <div> inside <optgroup>';
  'div in select': '<div> takes <option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div> inside <select>';
  'li[role] in menu': '<li> can only go in this <menu> when it has no role or role is listitem, doc-biblioentry or doc-endnote';
  'li[role] in ol': '<li> can only go in this <ol> when it has no role or role is listitem, doc-biblioentry or doc-endnote';
  'li[role] in ul': '<li> can only go in this <ul> when it has no role or role is listitem, doc-biblioentry or doc-endnote';
  'li[value] in menu': 'value is only allowed on <li> when it is inside <ol>';
  'li[value] in template': 'value is only allowed on <li> when it is inside <ol>';
  'li[value] in ul': 'value is only allowed on <li> when it is inside <ol>';
  'link[rel] in abbr': '<link> can only go in this <abbr> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in address': '<link> can only go in this <address> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in article': '<link> can only go in this <article> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in aside': '<link> can only go in this <aside> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in b': '<link> can only go in this <b> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in bdi': '<link> can only go in this <bdi> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in bdo': '<link> can only go in this <bdo> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in blockquote': '<link> can only go in this <blockquote> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in body': '<link> can only go in this <body> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in button': '<link> can only go in this <button> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in caption': '<link> can only go in this <caption> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in cite': '<link> can only go in this <cite> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in code': '<link> can only go in this <code> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in data': '<link> can only go in this <data> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in datalist': '<link> can only go in this <datalist> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in dd': '<link> can only go in this <dd> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in details': '<link> can only go in this <details> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in dfn': '<link> can only go in this <dfn> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in dialog': '<link> can only go in this <dialog> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in div': '<link> can only go in this <div> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in dt': '<link> can only go in this <dt> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in em': '<link> can only go in this <em> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in fieldset': '<link> can only go in this <fieldset> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in figcaption': '<link> can only go in this <figcaption> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in figure': '<link> can only go in this <figure> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in footer': '<link> can only go in this <footer> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in form': '<link> can only go in this <form> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in h1': '<link> can only go in this <h1> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in h2': '<link> can only go in this <h2> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in h3': '<link> can only go in this <h3> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in h4': '<link> can only go in this <h4> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in h5': '<link> can only go in this <h5> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in h6': '<link> can only go in this <h6> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in header': '<link> can only go in this <header> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in i': '<link> can only go in this <i> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in kbd': '<link> can only go in this <kbd> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in label': '<link> can only go in this <label> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in legend': '<link> can only go in this <legend> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in li': '<link> can only go in this <li> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in main': '<link> can only go in this <main> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in mark': '<link> can only go in this <mark> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in mathml:annotation-xml': '<link> can only go in this <mathml:annotation-xml> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in mathml:mtext': '<link> can only go in this <mathml:mtext> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in meter': '<link> can only go in this <meter> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in nav': '<link> can only go in this <nav> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in option': '<link> can only go in this <option> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in output': '<link> can only go in this <output> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in p': '<link> can only go in this <p> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in pre': '<link> can only go in this <pre> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in progress': '<link> can only go in this <progress> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in q': '<link> can only go in this <q> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in rt': '<link> can only go in this <rt> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in ruby': '<link> can only go in this <ruby> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in s': '<link> can only go in this <s> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in samp': '<link> can only go in this <samp> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in search': '<link> can only go in this <search> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in section': '<link> can only go in this <section> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in small': '<link> can only go in this <small> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in span': '<link> can only go in this <span> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in strong': '<link> can only go in this <strong> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in sub': '<link> can only go in this <sub> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in summary': '<link> can only go in this <summary> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in sup': '<link> can only go in this <sup> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in svg:desc': '<link> can only go in this <svg:desc> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in svg:foreignObject': '<link> can only go in this <svg:foreignObject> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in svg:title': '<link> can only go in this <svg:title> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in td': '<link> can only go in this <td> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in th': '<link> can only go in this <th> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in time': '<link> can only go in this <time> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in u': '<link> can only go in this <u> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'link[rel] in var': '<link> can only go in this <var> when it has itemprop or rel has dns-prefetch, modulepreload, pingback, preconnect, prefetch, preload, prerender or stylesheet or it has property';
  'meta:not([itemprop], [property]) in abbr': '<meta> can only go in this <abbr> when it has itemprop or property';
  'meta:not([itemprop], [property]) in address': '<meta> can only go in this <address> when it has itemprop or property';
  'meta:not([itemprop], [property]) in article': '<meta> can only go in this <article> when it has itemprop or property';
  'meta:not([itemprop], [property]) in aside': '<meta> can only go in this <aside> when it has itemprop or property';
  'meta:not([itemprop], [property]) in b': '<meta> can only go in this <b> when it has itemprop or property';
  'meta:not([itemprop], [property]) in bdi': '<meta> can only go in this <bdi> when it has itemprop or property';
  'meta:not([itemprop], [property]) in bdo': '<meta> can only go in this <bdo> when it has itemprop or property';
  'meta:not([itemprop], [property]) in blockquote': '<meta> can only go in this <blockquote> when it has itemprop or property';
  'meta:not([itemprop], [property]) in body': '<meta> can only go in this <body> when it has itemprop or property';
  'meta:not([itemprop], [property]) in button': '<meta> can only go in this <button> when it has itemprop or property';
  'meta:not([itemprop], [property]) in caption': '<meta> can only go in this <caption> when it has itemprop or property';
  'meta:not([itemprop], [property]) in cite': '<meta> can only go in this <cite> when it has itemprop or property';
  'meta:not([itemprop], [property]) in code': '<meta> can only go in this <code> when it has itemprop or property';
  'meta:not([itemprop], [property]) in data': '<meta> can only go in this <data> when it has itemprop or property';
  'meta:not([itemprop], [property]) in datalist': '<meta> can only go in this <datalist> when it has itemprop or property';
  'meta:not([itemprop], [property]) in dd': '<meta> can only go in this <dd> when it has itemprop or property';
  'meta:not([itemprop], [property]) in details': '<meta> can only go in this <details> when it has itemprop or property';
  'meta:not([itemprop], [property]) in dfn': '<meta> can only go in this <dfn> when it has itemprop or property';
  'meta:not([itemprop], [property]) in dialog': '<meta> can only go in this <dialog> when it has itemprop or property';
  'meta:not([itemprop], [property]) in div': '<meta> can only go in this <div> when it has itemprop or property';
  'meta:not([itemprop], [property]) in dt': '<meta> can only go in this <dt> when it has itemprop or property';
  'meta:not([itemprop], [property]) in em': '<meta> can only go in this <em> when it has itemprop or property';
  'meta:not([itemprop], [property]) in fieldset': '<meta> can only go in this <fieldset> when it has itemprop or property';
  'meta:not([itemprop], [property]) in figcaption': '<meta> can only go in this <figcaption> when it has itemprop or property';
  'meta:not([itemprop], [property]) in figure': '<meta> can only go in this <figure> when it has itemprop or property';
  'meta:not([itemprop], [property]) in footer': '<meta> can only go in this <footer> when it has itemprop or property';
  'meta:not([itemprop], [property]) in form': '<meta> can only go in this <form> when it has itemprop or property';
  'meta:not([itemprop], [property]) in h1': '<meta> can only go in this <h1> when it has itemprop or property';
  'meta:not([itemprop], [property]) in h2': '<meta> can only go in this <h2> when it has itemprop or property';
  'meta:not([itemprop], [property]) in h3': '<meta> can only go in this <h3> when it has itemprop or property';
  'meta:not([itemprop], [property]) in h4': '<meta> can only go in this <h4> when it has itemprop or property';
  'meta:not([itemprop], [property]) in h5': '<meta> can only go in this <h5> when it has itemprop or property';
  'meta:not([itemprop], [property]) in h6': '<meta> can only go in this <h6> when it has itemprop or property';
  'meta:not([itemprop], [property]) in header': '<meta> can only go in this <header> when it has itemprop or property';
  'meta:not([itemprop], [property]) in i': '<meta> can only go in this <i> when it has itemprop or property';
  'meta:not([itemprop], [property]) in kbd': '<meta> can only go in this <kbd> when it has itemprop or property';
  'meta:not([itemprop], [property]) in label': '<meta> can only go in this <label> when it has itemprop or property';
  'meta:not([itemprop], [property]) in legend': '<meta> can only go in this <legend> when it has itemprop or property';
  'meta:not([itemprop], [property]) in li': '<meta> can only go in this <li> when it has itemprop or property';
  'meta:not([itemprop], [property]) in main': '<meta> can only go in this <main> when it has itemprop or property';
  'meta:not([itemprop], [property]) in mark': '<meta> can only go in this <mark> when it has itemprop or property';
  'meta:not([itemprop], [property]) in mathml:annotation-xml': '<meta> can only go in this <mathml:annotation-xml> when it has itemprop or property';
  'meta:not([itemprop], [property]) in mathml:mtext': '<meta> can only go in this <mathml:mtext> when it has itemprop or property';
  'meta:not([itemprop], [property]) in meter': '<meta> can only go in this <meter> when it has itemprop or property';
  'meta:not([itemprop], [property]) in nav': '<meta> can only go in this <nav> when it has itemprop or property';
  'meta:not([itemprop], [property]) in option': '<meta> can only go in this <option> when it has itemprop or property';
  'meta:not([itemprop], [property]) in output': '<meta> can only go in this <output> when it has itemprop or property';
  'meta:not([itemprop], [property]) in p': '<meta> can only go in this <p> when it has itemprop or property';
  'meta:not([itemprop], [property]) in pre': '<meta> can only go in this <pre> when it has itemprop or property';
  'meta:not([itemprop], [property]) in progress': '<meta> can only go in this <progress> when it has itemprop or property';
  'meta:not([itemprop], [property]) in q': '<meta> can only go in this <q> when it has itemprop or property';
  'meta:not([itemprop], [property]) in rt': '<meta> can only go in this <rt> when it has itemprop or property';
  'meta:not([itemprop], [property]) in ruby': '<meta> can only go in this <ruby> when it has itemprop or property';
  'meta:not([itemprop], [property]) in s': '<meta> can only go in this <s> when it has itemprop or property';
  'meta:not([itemprop], [property]) in samp': '<meta> can only go in this <samp> when it has itemprop or property';
  'meta:not([itemprop], [property]) in search': '<meta> can only go in this <search> when it has itemprop or property';
  'meta:not([itemprop], [property]) in section': '<meta> can only go in this <section> when it has itemprop or property';
  'meta:not([itemprop], [property]) in small': '<meta> can only go in this <small> when it has itemprop or property';
  'meta:not([itemprop], [property]) in span': '<meta> can only go in this <span> when it has itemprop or property';
  'meta:not([itemprop], [property]) in strong': '<meta> can only go in this <strong> when it has itemprop or property';
  'meta:not([itemprop], [property]) in sub': '<meta> can only go in this <sub> when it has itemprop or property';
  'meta:not([itemprop], [property]) in summary': '<meta> can only go in this <summary> when it has itemprop or property';
  'meta:not([itemprop], [property]) in sup': '<meta> can only go in this <sup> when it has itemprop or property';
  'meta:not([itemprop], [property]) in svg:desc': '<meta> can only go in this <svg:desc> when it has itemprop or property';
  'meta:not([itemprop], [property]) in svg:foreignObject': '<meta> can only go in this <svg:foreignObject> when it has itemprop or property';
  'meta:not([itemprop], [property]) in svg:title': '<meta> can only go in this <svg:title> when it has itemprop or property';
  'meta:not([itemprop], [property]) in td': '<meta> can only go in this <td> when it has itemprop or property';
  'meta:not([itemprop], [property]) in th': '<meta> can only go in this <th> when it has itemprop or property';
  'meta:not([itemprop], [property]) in time': '<meta> can only go in this <time> when it has itemprop or property';
  'meta:not([itemprop], [property]) in u': '<meta> can only go in this <u> when it has itemprop or property';
  'meta:not([itemprop], [property]) in var': '<meta> can only go in this <var> when it has itemprop or property';
  'noscript for head in abbr': 'a <noscript> with these children can only go in <head>';
  'noscript for head in address': 'a <noscript> with these children can only go in <head>';
  'noscript for head in article': 'a <noscript> with these children can only go in <head>';
  'noscript for head in aside': 'a <noscript> with these children can only go in <head>';
  'noscript for head in b': 'a <noscript> with these children can only go in <head>';
  'noscript for head in bdi': 'a <noscript> with these children can only go in <head>';
  'noscript for head in bdo': 'a <noscript> with these children can only go in <head>';
  'noscript for head in blockquote': 'a <noscript> with these children can only go in <head>';
  'noscript for head in body': 'a <noscript> with these children can only go in <head>';
  'noscript for head in button': 'a <noscript> with these children can only go in <head>';
  'noscript for head in caption': 'a <noscript> with these children can only go in <head>';
  'noscript for head in cite': 'a <noscript> with these children can only go in <head>';
  'noscript for head in code': 'a <noscript> with these children can only go in <head>';
  'noscript for head in data': 'a <noscript> with these children can only go in <head>';
  'noscript for head in datalist': 'a <noscript> with these children can only go in <head>';
  'noscript for head in dd': 'a <noscript> with these children can only go in <head>';
  'noscript for head in details': 'a <noscript> with these children can only go in <head>';
  'noscript for head in dfn': 'a <noscript> with these children can only go in <head>';
  'noscript for head in dialog': 'a <noscript> with these children can only go in <head>';
  'noscript for head in div': 'a <noscript> with these children can only go in <head>';
  'noscript for head in dt': 'a <noscript> with these children can only go in <head>';
  'noscript for head in em': 'a <noscript> with these children can only go in <head>';
  'noscript for head in fieldset': 'a <noscript> with these children can only go in <head>';
  'noscript for head in figcaption': 'a <noscript> with these children can only go in <head>';
  'noscript for head in figure': 'a <noscript> with these children can only go in <head>';
  'noscript for head in footer': 'a <noscript> with these children can only go in <head>';
  'noscript for head in form': 'a <noscript> with these children can only go in <head>';
  'noscript for head in h1': 'a <noscript> with these children can only go in <head>';
  'noscript for head in h2': 'a <noscript> with these children can only go in <head>';
  'noscript for head in h3': 'a <noscript> with these children can only go in <head>';
  'noscript for head in h4': 'a <noscript> with these children can only go in <head>';
  'noscript for head in h5': 'a <noscript> with these children can only go in <head>';
  'noscript for head in h6': 'a <noscript> with these children can only go in <head>';
  'noscript for head in header': 'a <noscript> with these children can only go in <head>';
  'noscript for head in i': 'a <noscript> with these children can only go in <head>';
  'noscript for head in kbd': 'a <noscript> with these children can only go in <head>';
  'noscript for head in label': 'a <noscript> with these children can only go in <head>';
  'noscript for head in legend': 'a <noscript> with these children can only go in <head>';
  'noscript for head in li': 'a <noscript> with these children can only go in <head>';
  'noscript for head in main': 'a <noscript> with these children can only go in <head>';
  'noscript for head in mark': 'a <noscript> with these children can only go in <head>';
  'noscript for head in mathml:annotation-xml': 'a <noscript> with these children can only go in <head>';
  'noscript for head in mathml:mtext': 'a <noscript> with these children can only go in <head>';
  'noscript for head in meter': 'a <noscript> with these children can only go in <head>';
  'noscript for head in nav': 'a <noscript> with these children can only go in <head>';
  'noscript for head in noscript': 'a <noscript> with these children can only go in <head>';
  'noscript for head in optgroup': 'a <noscript> with these children can only go in <head>';
  'noscript for head in option': 'a <noscript> with these children can only go in <head>';
  'noscript for head in output': 'a <noscript> with these children can only go in <head>';
  'noscript for head in p': 'a <noscript> with these children can only go in <head>';
  'noscript for head in pre': 'a <noscript> with these children can only go in <head>';
  'noscript for head in progress': 'a <noscript> with these children can only go in <head>';
  'noscript for head in q': 'a <noscript> with these children can only go in <head>';
  'noscript for head in rt': 'a <noscript> with these children can only go in <head>';
  'noscript for head in ruby': 'a <noscript> with these children can only go in <head>';
  'noscript for head in s': 'a <noscript> with these children can only go in <head>';
  'noscript for head in samp': 'a <noscript> with these children can only go in <head>';
  'noscript for head in search': 'a <noscript> with these children can only go in <head>';
  'noscript for head in section': 'a <noscript> with these children can only go in <head>';
  'noscript for head in select': 'a <noscript> with these children can only go in <head>';
  'noscript for head in small': 'a <noscript> with these children can only go in <head>';
  'noscript for head in span': 'a <noscript> with these children can only go in <head>';
  'noscript for head in strong': 'a <noscript> with these children can only go in <head>';
  'noscript for head in sub': 'a <noscript> with these children can only go in <head>';
  'noscript for head in summary': 'a <noscript> with these children can only go in <head>';
  'noscript for head in sup': 'a <noscript> with these children can only go in <head>';
  'noscript for head in svg:desc': 'a <noscript> with these children can only go in <head>';
  'noscript for head in svg:foreignObject': 'a <noscript> with these children can only go in <head>';
  'noscript for head in svg:title': 'a <noscript> with these children can only go in <head>';
  'noscript for head in td': 'a <noscript> with these children can only go in <head>';
  'noscript for head in template': 'a <noscript> with these children can only go in <head>';
  'noscript for head in th': 'a <noscript> with these children can only go in <head>';
  'noscript for head in time': 'a <noscript> with these children can only go in <head>';
  'noscript for head in u': 'a <noscript> with these children can only go in <head>';
  'noscript for head in var': 'a <noscript> with these children can only go in <head>';
  'noscript for optgroup in abbr': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in address': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in article': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in aside': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in b': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in bdi': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in bdo': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in blockquote': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in body': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in button': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in caption': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in cite': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in code': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in data': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in datalist': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in dd': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in details': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in dfn': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in dialog': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in div': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in dt': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in em': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in fieldset': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in figcaption': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in figure': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in footer': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in form': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in h1': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in h2': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in h3': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in h4': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in h5': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in h6': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in head': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in header': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in i': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in kbd': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in label': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in legend': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in li': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in main': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in mark': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in mathml:annotation-xml': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in mathml:mtext': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in meter': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in nav': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in option': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in output': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in p': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in pre': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in progress': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in q': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in rt': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in ruby': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in s': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in samp': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in search': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in section': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in small': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in span': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in strong': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in sub': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in summary': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in sup': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in svg:desc': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in svg:foreignObject': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in svg:title': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in td': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in template': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in th': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in time': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in u': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for optgroup in var': 'a <noscript> with these children can only go in <optgroup>';
  'noscript for select in abbr': 'a <noscript> with these children can only go in <select>';
  'noscript for select in address': 'a <noscript> with these children can only go in <select>';
  'noscript for select in article': 'a <noscript> with these children can only go in <select>';
  'noscript for select in aside': 'a <noscript> with these children can only go in <select>';
  'noscript for select in b': 'a <noscript> with these children can only go in <select>';
  'noscript for select in bdi': 'a <noscript> with these children can only go in <select>';
  'noscript for select in bdo': 'a <noscript> with these children can only go in <select>';
  'noscript for select in blockquote': 'a <noscript> with these children can only go in <select>';
  'noscript for select in body': 'a <noscript> with these children can only go in <select>';
  'noscript for select in button': 'a <noscript> with these children can only go in <select>';
  'noscript for select in caption': 'a <noscript> with these children can only go in <select>';
  'noscript for select in cite': 'a <noscript> with these children can only go in <select>';
  'noscript for select in code': 'a <noscript> with these children can only go in <select>';
  'noscript for select in data': 'a <noscript> with these children can only go in <select>';
  'noscript for select in datalist': 'a <noscript> with these children can only go in <select>';
  'noscript for select in dd': 'a <noscript> with these children can only go in <select>';
  'noscript for select in details': 'a <noscript> with these children can only go in <select>';
  'noscript for select in dfn': 'a <noscript> with these children can only go in <select>';
  'noscript for select in dialog': 'a <noscript> with these children can only go in <select>';
  'noscript for select in div': 'a <noscript> with these children can only go in <select>';
  'noscript for select in dt': 'a <noscript> with these children can only go in <select>';
  'noscript for select in em': 'a <noscript> with these children can only go in <select>';
  'noscript for select in fieldset': 'a <noscript> with these children can only go in <select>';
  'noscript for select in figcaption': 'a <noscript> with these children can only go in <select>';
  'noscript for select in figure': 'a <noscript> with these children can only go in <select>';
  'noscript for select in footer': 'a <noscript> with these children can only go in <select>';
  'noscript for select in form': 'a <noscript> with these children can only go in <select>';
  'noscript for select in h1': 'a <noscript> with these children can only go in <select>';
  'noscript for select in h2': 'a <noscript> with these children can only go in <select>';
  'noscript for select in h3': 'a <noscript> with these children can only go in <select>';
  'noscript for select in h4': 'a <noscript> with these children can only go in <select>';
  'noscript for select in h5': 'a <noscript> with these children can only go in <select>';
  'noscript for select in h6': 'a <noscript> with these children can only go in <select>';
  'noscript for select in head': 'a <noscript> with these children can only go in <select>';
  'noscript for select in header': 'a <noscript> with these children can only go in <select>';
  'noscript for select in i': 'a <noscript> with these children can only go in <select>';
  'noscript for select in kbd': 'a <noscript> with these children can only go in <select>';
  'noscript for select in label': 'a <noscript> with these children can only go in <select>';
  'noscript for select in legend': 'a <noscript> with these children can only go in <select>';
  'noscript for select in li': 'a <noscript> with these children can only go in <select>';
  'noscript for select in main': 'a <noscript> with these children can only go in <select>';
  'noscript for select in mark': 'a <noscript> with these children can only go in <select>';
  'noscript for select in mathml:annotation-xml': 'a <noscript> with these children can only go in <select>';
  'noscript for select in mathml:mtext': 'a <noscript> with these children can only go in <select>';
  'noscript for select in meter': 'a <noscript> with these children can only go in <select>';
  'noscript for select in nav': 'a <noscript> with these children can only go in <select>';
  'noscript for select in noscript': 'a <noscript> with these children can only go in <select>';
  'noscript for select in optgroup': 'a <noscript> with these children can only go in <select>';
  'noscript for select in option': 'a <noscript> with these children can only go in <select>';
  'noscript for select in output': 'a <noscript> with these children can only go in <select>';
  'noscript for select in p': 'a <noscript> with these children can only go in <select>';
  'noscript for select in pre': 'a <noscript> with these children can only go in <select>';
  'noscript for select in progress': 'a <noscript> with these children can only go in <select>';
  'noscript for select in q': 'a <noscript> with these children can only go in <select>';
  'noscript for select in rt': 'a <noscript> with these children can only go in <select>';
  'noscript for select in ruby': 'a <noscript> with these children can only go in <select>';
  'noscript for select in s': 'a <noscript> with these children can only go in <select>';
  'noscript for select in samp': 'a <noscript> with these children can only go in <select>';
  'noscript for select in search': 'a <noscript> with these children can only go in <select>';
  'noscript for select in section': 'a <noscript> with these children can only go in <select>';
  'noscript for select in small': 'a <noscript> with these children can only go in <select>';
  'noscript for select in span': 'a <noscript> with these children can only go in <select>';
  'noscript for select in strong': 'a <noscript> with these children can only go in <select>';
  'noscript for select in sub': 'a <noscript> with these children can only go in <select>';
  'noscript for select in summary': 'a <noscript> with these children can only go in <select>';
  'noscript for select in sup': 'a <noscript> with these children can only go in <select>';
  'noscript for select in svg:desc': 'a <noscript> with these children can only go in <select>';
  'noscript for select in svg:foreignObject': 'a <noscript> with these children can only go in <select>';
  'noscript for select in svg:title': 'a <noscript> with these children can only go in <select>';
  'noscript for select in td': 'a <noscript> with these children can only go in <select>';
  'noscript for select in template': 'a <noscript> with these children can only go in <select>';
  'noscript for select in th': 'a <noscript> with these children can only go in <select>';
  'noscript for select in time': 'a <noscript> with these children can only go in <select>';
  'noscript for select in u': 'a <noscript> with these children can only go in <select>';
  'noscript for select in var': 'a <noscript> with these children can only go in <select>';
  'noscript in div': '<noscript> takes <option>, script-supporting elements, <noscript> or <div> inside <optgroup>';
  'noscript in head': '<noscript> takes <link>, <style> or <meta> inside <head>';
  'noscript in noscript': '<noscript> takes <option>, script-supporting elements, <noscript> or <div> inside <optgroup>';
  'noscript in optgroup': '<noscript> takes <option>, script-supporting elements, <noscript> or <div> inside <optgroup>';
  'noscript in select': '<noscript> takes <option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div> inside <select>';
  'source:not([src]) in audio': '<source> needs the attribute src when it is inside <video> or <audio>';
  'source:not([src]) in video': '<source> needs the attribute src when it is inside <video> or <audio>';
  'source:not([srcset]) in picture': '<source> needs the attribute srcset when it is inside <picture>';
  'source[height] in audio': 'height is only allowed on <source> when it is inside <picture>';
  'source[height] in template': 'height is only allowed on <source> when it is inside <picture>';
  'source[height] in video': 'height is only allowed on <source> when it is inside <picture>';
  'source[sizes] in audio': 'sizes is only allowed on <source> when it is inside <picture> and it has srcset';
  'source[sizes] in template': 'sizes is only allowed on <source> when it is inside <picture> and it has srcset';
  'source[sizes] in video': 'sizes is only allowed on <source> when it is inside <picture> and it has srcset';
  'source[src] in picture': 'src is only allowed on <source> when it is inside <video> or <audio>';
  'source[src] in template': 'src is only allowed on <source> when it is inside <video> or <audio>';
  'source[srcset] in audio': 'srcset is only allowed on <source> when it is inside <picture>';
  'source[srcset] in template': 'srcset is only allowed on <source> when it is inside <picture>';
  'source[srcset] in video': 'srcset is only allowed on <source> when it is inside <picture>';
  'source[width] in audio': 'width is only allowed on <source> when it is inside <picture>';
  'source[width] in template': 'width is only allowed on <source> when it is inside <picture>';
  'source[width] in video': 'width is only allowed on <source> when it is inside <picture>';
}
