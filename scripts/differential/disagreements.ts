// The one list of the rules on which the Nu checker, `validate` and the types differ.
// A difference that is not here fails the run, and so does an example that no longer differs.
import type { Entry, Kind } from './compare.js';

const html = (section: string): string => `https://html.spec.whatwg.org/multipage/${section}`;
const aria = (section: string): string => `https://w3c.github.io/aria/#${section}`;
const ariaInHtml = (section: string): string => `https://w3c.github.io/html-aria/#${section}`;
const svg = (section: string): string => `https://svgwg.org/svg2-draft/${section}`;

const ofKind = (kind: Kind, entries: readonly Omit<Entry, 'kind'>[]): Entry[] =>
  entries.map((entry) => ({ kind, ...entry }));

const OBSOLETE = `alink align allowtransparency archive axis background bgcolor border bordercolor
  bottommargin cellpadding cellspacing char charoff datafld dataformatas datapagesize datasrc
  framespacing height hspace ismap label manifest marginheight marginwidth methods name src type
  typemustmatch urn valign vspace`.replace(/\s+/g, '|');

/** The standards allow these, and the Nu checker does not. */
const ONLY_NU = ofKind('only-nu', [
  {
    reason: 'Script-supporting elements may come anywhere among the parts of a table.',
    cite: html('tables.html#the-table-element'),
    examples: ['table(template caption)'],
    message: /^Element "(template|caption|tbody|tr)" not allowed as child of element "table"/,
    page: /table\(.*template/,
  },
  {
    reason: 'A button bans interactive content, which an a without href is not.',
    cite: html('form-elements.html#the-button-element'),
    examples: ["button(a('x'))"],
    message: /^The element "a" must not appear as a descendant of the "button"/,
    page: /[( ]a[() ]/,
  },
  {
    reason: 'A dialog is not interactive content, so a link may hold one.',
    cite: html('dom.html#interactive-content'),
    examples: ['a[href=/a](dialog)'],
    message: /^The element "dialog" must not appear as a descendant of the "a"/,
  },
  {
    reason: 'A noscript in the head may hold any meta.',
    cite: html('scripting.html#the-noscript-element'),
    examples: ["html[lang=en](head(title('x') noscript(meta[name=author][content=x])) body)"],
    message: /on element "meta"|^Element "meta" is missing/,
    page: /noscript\(meta\[name/,
  },
  {
    reason:
      'parse5 does not keep the new content of select, so these cases go as XHTML, which has no noscript.',
    cite: html('scripting.html#the-noscript-element'),
    examples: ["select(option('x' noscript))"],
    message: /^Element "noscript" not allowed/,
    page: /select/,
  },
  {
    reason: 'The button of a select is part of that control, and not a second one in a label.',
    cite: html('form-elements.html#the-select-element'),
    examples: ["label(select(button option('x')))"],
    message: /^The "label" element may contain at most one/,
    page: /select\(button/,
  },
  {
    reason: 'The contents of a template have no conformance requirements.',
    cite: html('scripting.html#template-contents'),
    examples: ['template(rt)', 'template(meta[itemprop=x][content=x])'],
    message: /seen without a "ruby"|seen in "table"|^Stray end tag|not a property of any item/,
    page: /template\(/,
  },
  {
    reason: 'Style sheets are not checked here.',
    cite: html('semantics.html#the-style-element'),
    examples: ['^<style>x</style>'],
    message: /^CSS: /,
    page: /style(\('|>)x/,
  },
  {
    reason:
      'SVG 2 lets more elements hold script, style, descriptions, paint servers and the like than SVG 1.1 did.',
    cite: svg('eltindex.html#ElementIndex'),
    examples: ['svg:svg(svg:path(svg:marker))', 'svg:svg(svg:filter(svg:feFlood(svg:title)))'],
    message:
      /^Element "(script|style|title|desc|metadata|marker|pattern|(linear|radial)Gradient|clipPath|mask|defs|symbol|set|animate\w*)" not allowed as child of element "(use|metadata|view|path|rect|circle|ellipse|line|poly\w+|text\w*|tspan|image|\w+Gradient|clipPath|filter|stop|set|animate\w*|mpath|fe\w+)"/,
  },
  {
    reason: 'The encoding of an annotation is any name.',
    cite: 'https://www.w3.org/TR/MathML3/chapter5.html#mixing.annotation.attributes',
    examples: [
      '<math><semantics><mi>a</mi><annotation encoding=TeX>a</annotation><annotation-xml encoding=MathML-Content><ci>a</ci></annotation-xml></semantics></math>',
    ],
    message: /./,
    page: /encoding=TeX/,
  },
  {
    reason: 'part and exportparts are for every element.',
    cite: 'https://drafts.csswg.org/css-shadow-1/#part-attr',
    examples: ['div[part=x]', 'div[exportparts=x]'],
    message: /^Attribute "(part|exportparts)" not allowed/,
  },
  {
    reason: 'Other specifications add these attributes in their IDL.',
    cite: html('infrastructure.html#other-applicable-specifications'),
    examples: ['div[elementtiming=x]', 'iframe[credentialless]', 'video[controlslist=nodownload]'],
    message:
      /^Attribute "(containertiming(ignore)?|controlslist|credentialless|csp|disable(pictureinpicture|remoteplayback)|elementtiming|webkitdirectory)" not allowed/,
  },
  {
    reason: 'An a may have a name with no href, though that is obsolete.',
    cite: html('obsolete.html#obsolete-but-conforming-features'),
    examples: ['a[name=x]'],
    message: /^Element "a" is missing required attribute "href"/,
    page: /a\[name=x\]/,
  },
  {
    reason: 'onabort is a global event handler.',
    cite: html('webappapis.html#event-handlers-on-elements,-document-objects,-and-window-objects'),
    examples: ['div[onabort=x]'],
    message: /^Attribute "onabort" not allowed/,
  },
  {
    reason: 'Microdata is for every element.',
    cite: html('dom.html#global-attributes'),
    examples: ['br[itemscope]'],
    message: /^Attribute "itemscope" not allowed on element "w?br"/,
  },
  {
    reason: 'The attributes of RDFa are for every element, whatever else it has.',
    cite: 'https://www.w3.org/TR/html-rdfa/#extensions-to-the-html5-syntax',
    examples: [
      'br[typeof=dc:x]',
      "html[lang=en](head(title('x') meta[property=og:x][http-equiv=refresh][content='1']) body)",
    ],
    message:
      /^Attribute "(about|content|datatype|inlist|rel|rev|resource|vocab|property|typeof|prefix|http-equiv|charset)" not allowed on element "(w?br|meta|link)"/,
    page: /\[(about|content|datatype|inlist|rel|rev|resource|vocab|property|typeof|prefix)\b/,
  },
  {
    reason: 'An embed or a custom element may have attributes of any name.',
    cite: html('iframe-embed-object.html#the-embed-element'),
    examples: ['embed[src=/a][href=/a]', 'my-element[dropzone=copy]'],
    message:
      /^The "(contextmenu|dropzone)" attribute|^Attribute "href" not allowed on element "embed"|attribute "its-term"/,
    page: /(embed|my-element)\[/,
  },
  {
    reason: 'An area has a referrer policy.',
    cite: html('image-maps.html#the-area-element'),
    examples: ['map[name=m](area[href=/a][alt=x][shape=default][referrerpolicy=origin])'],
    message: /^Attribute "referrerpolicy" not allowed on element "area"/,
  },
  {
    reason: 'dirname applies to reset and plain buttons.',
    cite: html('dom.html#auto-directionality-form-associated-elements'),
    examples: ['input[type=reset][dirname=x]'],
    message: /^Attribute "dirname" not allowed on element "input"/,
    page: /type=(reset|button)/,
  },
  {
    reason: 'A link of the type expect may block rendering.',
    cite: html('links.html#link-type-expect'),
    examples: ["html[lang=en](head(title('x') link[rel=expect][href=/a][blocking=render]) body)"],
    message: /^A "link" element with a "blocking"/,
    page: /rel=expect/,
  },
  {
    reason: 'A set of tokens may be empty.',
    cite: html('common-microsyntaxes.html#space-separated-tokens'),
    examples: ["script[src=/a][blocking='']", "input[type=file][accept='']"],
    message: /^Bad value "" for attribute "(accept|blocking)"/,
  },
  {
    reason: 'capture with no value leaves the choice of camera open.',
    cite: 'https://w3c.github.io/html-media-capture/#the-capture-attribute',
    examples: ["input[type=file][capture='']"],
    message: /^Bad value "" for attribute "capture"/,
  },
  {
    reason: 'The URLs in ping may be relative.',
    cite: html('links.html#ping'),
    examples: ['a[href=/a][ping=b]'],
    message: /for attribute "ping".*Must contain only "http"/,
  },
  {
    reason: 'A button input needs no value.',
    cite: html('input.html#button-state-(type=button)'),
    examples: ['input[type=button]'],
    message: /"button" must have non-empty attribute "value"/,
  },
  {
    reason: 'Each kind of track may have a default.',
    cite: html('media.html#attr-track-default'),
    examples: ['<video><track src=a default><track src=b kind=chapters default></video>'],
    message: /"default" attribute/,
    page: /kind=chapters default/,
  },
  {
    reason:
      'The checker does not know the newest roles, nor generic, which authors should avoid but may use.',
    cite: aria('role_definitions'),
    examples: ['div[role=mark]', 'div[role=generic]', 'img[src=a.png][alt=x][role=image]'],
    message:
      /^Bad value "(comment|generic|image|mark|section(footer|header)|suggestion|doc-page(footer|header))" for attribute "role"/,
  },
  {
    reason: 'To state the role that an element has anyway is not recommended, but allowed.',
    cite: ariaInHtml('avoid-specifying-redundant-roles'),
    examples: [
      'meter[value=1][role=meter]',
      "table(tbody(tr[role=row](td('x'))))",
      'dl(div[role=generic](dt dd))',
    ],
    message:
      /^Attribute "role" not allowed on element "(html|meter|caption|datalist)"|^The "role" attribute must not be used on a "t[rdh]"|^A "div" child of a "dl"|^Attribute "aria-valuenow" not allowed on element "meter"/,
    page: /\[role=(document|generic|meter|caption|listbox|row|cell|gridcell|columnheader|rowheader)\]/,
  },
  {
    reason: 'An element supplies the states of its own role.',
    cite: ariaInHtml('docconformance-attr'),
    examples: ['<h1 role=heading>a</h1>', '<select role=combobox></select>'],
    message: /missing .*"aria-(level|expanded)"/,
    page: /<(h1 role=heading|select role=combobox)>/,
  },
  {
    reason: 'An li in a list may be a listitem, or one of its two kinds in DPUB.',
    cite: ariaInHtml('el-li'),
    examples: ['div[role=list](ul(li[role=listitem]))', 'ul(li[role=doc-endnote])'],
    message: /^An "li" element that is a descendant/,
    page: /li\[role=(listitem|doc-biblioentry|doc-endnote)\]/,
  },
  {
    reason: 'An image may be a meter, and with an empty alt may have the role none.',
    cite: ariaInHtml('el-img'),
    examples: [
      'img[src=a.png][alt=x][role=meter][aria-valuenow=1]',
      "img[src=a.png][alt=''][role=none]",
    ],
    message:
      /^Bad value "meter" for attribute "role" on element "img"|^An "img" element with a "role" attribute must not have an "alt"|"aria-valuenow" not allowed on element "img"/,
    page: /img\S*\[role=(meter|none|presentation)\]/,
  },
  {
    reason: 'A button may be a switch, and a submit or reset input a separator.',
    cite: ariaInHtml('el-button'),
    examples: ['button[role=switch][aria-checked=true]', 'input[type=submit][role=separator]'],
    message:
      /^Element "button" is missing .*"type"|^Bad value "(submit|reset)" for attribute "type"/,
    page: /role=(switch|separator)/,
  },
  {
    reason:
      'The children of these roles are presentational, which hides a heading but does not forbid one.',
    cite: aria('childrenArePresentational'),
    examples: ["div[role=button](h1('x'))"],
    message:
      /^(The element "h\d"|An element with the attribute "role=heading") must not appear as a descendant of an element with the attribute "role=(button|img|progressbar|separator|slider)"/,
  },
  {
    reason: 'A selected tab needs a panel, but need not name it.',
    cite: aria('tab'),
    examples: ['div(div[role=tablist](div[role=tab][aria-selected=true]) div[role=tabpanel])'],
    message: /^Every active "role=tab"/,
    page: /role=tabpanel/,
  },
  {
    reason: 'ARIA 1.3 adds the texts of row and column indexes.',
    cite: aria('aria-colindextext'),
    examples: ['table(tbody(tr(td[aria-colindextext=x])))'],
    message: /^Attribute "aria-(col|row)indextext" not allowed/,
  },
  {
    reason:
      'The roles of DPUB and Graphics ARIA inherit the states of link, listitem, separator and group.',
    cite: aria('inheritedattributes'),
    examples: ['div[role=doc-noteref][aria-expanded=true]'],
    message:
      /^Attribute "aria-(activedescendant|expanded|posinset|setsize|orientation|value\w+)" not allowed/,
    page: /role=(graphics-object|doc-(backlink|biblioref|glossref|noteref|biblioentry|endnote|pagebreak))/,
  },
  {
    reason:
      'An element takes the states of its implicit or nearest role, without a role attribute.',
    cite: ariaInHtml('docconformance'),
    examples: ['article[aria-posinset=1]', 'input[type=password][aria-autocomplete=list]'],
    message:
      /^Element "(article|address|hgroup|hr|dfn|video|audio|select|input)" is missing .*"(role|aria-\w+)"|^Attribute "aria-\w+" not allowed on element "(input|meter)"/,
    page: /^(?!.*\[role=).*\[aria-/,
  },
  {
    reason: 'A label or summary may have the global states and properties.',
    cite: ariaInHtml('el-label'),
    examples: ['label[aria-live=polite](input)', "details(summary[aria-description=x]('x'))"],
    message: /^The "aria-(?!label|hidden)\w+" attribute must not be used on any "(label|summary)"/,
  },
  {
    reason:
      'An empty value, or undefined where that is the default, is as if the attribute were not there.',
    cite: aria('state_property_processing'),
    examples: ["div[aria-owns='']", 'div[aria-hidden=undefined]'],
    message:
      /^Bad value "" for attribute "aria-(controls|describedby|details|errormessage|flowto|labelledby|owns|relevant)"|^Bad value "undefined" for attribute "aria-hidden"/,
  },
  {
    reason: 'aria-rowspan may be 0.',
    cite: aria('aria-rowspan'),
    examples: ['table(tbody(tr(td[aria-rowspan=0])))'],
    message: /^Bad value "0" for attribute "aria-rowspan"/,
  },
]);

/** The standards forbid these, and the Nu checker lets them pass. */
const NOT_NU = ofKind('not-nu', [
  {
    reason: 'Obsolete attributes must not be used. The checker only warns of them.',
    cite: html('obsolete.html#non-conforming-features'),
    examples: ['table[border=1]', 'div[datasrc=x]'],
    message: new RegExp(
      `^obsolete-attribute|^unknown-attribute: .* has no attribute (${OBSOLETE})\\.$`,
    ),
  },
  {
    reason: 'size applies only to inputs for text.',
    cite: html('input.html#input-type-attr-summary'),
    examples: ['input[type=checkbox][size=1]'],
    message: /^misplaced-attribute: size does not apply/,
  },
  {
    reason: 'An image button needs src.',
    cite: html('input.html#attr-input-src'),
    examples: ['input[type=image][alt=x]'],
    message: /^missing-attribute: <input> needs the attribute src/,
  },
  {
    reason: 'A dialog must not have tabindex.',
    cite: html('interactive-elements.html#the-dialog-element'),
    examples: ['dialog[tabindex=0]'],
    message: /^misplaced-attribute: tabindex is not allowed on <dialog>/,
  },
  {
    reason:
      'xml:lang needs lang on any HTML element. The checker misses it on custom elements and in XHTML.',
    cite: html('dom.html#the-lang-and-xml:lang-attributes'),
    examples: ['my-element[xml:lang=en]'],
    message: /needs the attribute lang when it has xml:lang/,
  },
  {
    reason: 'The prefixes data- and aria- keep their meaning on an embed or a custom element.',
    cite: html('dom.html#custom-data-attribute'),
    examples: ['my-element[data-=x]', 'embed[src=/a][aria-bogus=x]'],
    message: /^unknown-attribute: (A data-\*|aria-\w+ is not)/,
  },
  {
    reason: 'Only lang may be empty, not hreflang or srclang.',
    cite: html('links.html#attr-hyperlink-hreflang'),
    examples: ["a[href=/a][hreflang='']"],
    message: /^invalid-language: (href|src)lang=""/,
  },
  {
    reason: 'style is metadata content, and not flow content.',
    cite: html('semantics.html#the-style-element'),
    examples: ['div(style)'],
    message: /^invalid-child: .* so <style> is not allowed/,
  },
  {
    reason: 'An aside is sectioning content.',
    cite: html('dom.html#sectioning-content'),
    examples: ['address(aside)'],
    message: /^invalid-descendant: .* sectioning content, such as <aside>/,
  },
  {
    reason: 'main may only be inside html, body, div, a form with no name, and custom elements.',
    cite: html('grouping-content.html#hierarchically-correct-main-element'),
    examples: ['search(main)'],
    message: /^invalid-descendant: <(search|form|svg|foreignObject)> does not allow <main>/,
  },
  {
    reason: 'A media element has no media element inside it.',
    cite: html('media.html#the-video-element'),
    examples: ['video(audio)'],
    message: /^invalid-descendant: <(audio|video)> does not allow <(audio|video)>/,
  },
  {
    reason: 'A canvas takes only some interactive content.',
    cite: html('canvas.html#the-canvas-element'),
    examples: ['canvas(textarea)'],
    message: /^invalid-descendant: <canvas> does not allow/,
  },
  {
    reason: 'The base text of a ruby has no ruby deeper in it.',
    cite: html('text-level-semantics.html#the-ruby-element'),
    examples: ["ruby(span(ruby('x' rt)) rt)"],
    message: /^invalid-child: <ruby> takes/,
    page: /ruby\(.*ruby\(/,
  },
  {
    reason:
      'What an option may hold hangs on its label, its value and its parent, and is never interactive.',
    cite: html('form-elements.html#the-option-element'),
    examples: [
      "select(option('x' button))",
      'select(option[label=x](b))',
      "select(option('x' div(p)))",
    ],
    message:
      /^invalid-(child|descendant): <option> |^invalid-child: <div> takes .* inside <option>/,
  },
  {
    reason: 'The button of a select comes first, and so does the legend of an optgroup.',
    cite: html('form-elements.html#the-select-element'),
    examples: ["select(option('x') button)", "select(optgroup(option('x') legend('x')))"],
    message: /^child-order: <(select|optgroup)>/,
  },
  {
    reason: 'selectedcontent belongs in the button of a select.',
    cite: html('form-elements.html#the-selectedcontent-element'),
    examples: ['p(selectedcontent)'],
    message: /^missing-ancestor: <selectedcontent>/,
  },
  {
    reason: 'A datalist holds options or phrasing content, not both.',
    cite: html('form-elements.html#the-datalist-element'),
    examples: ["datalist(option[value=x] 'x')"],
    message: /^child-order: <datalist>/,
  },
  {
    reason: 'A colgroup takes template, but not script.',
    cite: html('tables.html#the-colgroup-element'),
    examples: ["table(colgroup(col script) tbody(tr(td('x'))))"],
    message: /^invalid-child: <colgroup> .* so <script>/,
  },
  {
    reason: 'script and style hold only text. In XHTML the checker does not look into them.',
    cite: html('syntax.html#raw-text-elements'),
    examples: ['script(b)'],
    message: /^builder: <(script|style)> takes/,
  },
  {
    reason:
      'A template is made to be put in a page, so its contents are checked as a fragment. The checker passes over them.',
    cite: html('scripting.html#template-contents'),
    examples: ['template(p(div))'],
    message:
      /^(invalid-(child|descendant|label)|child-order|duplicate-element|misplaced-attribute)/,
    page: /template\(/,
  },
  {
    reason: 'Details of one group must not nest.',
    cite: html('interactive-elements.html#attr-details-name'),
    examples: [
      '<details name=a><summary></summary><details name=a><summary></summary></details></details>',
    ],
    message: /^invalid-descendant/,
    page: /<details name=a>/,
  },
  {
    reason: 'The names of maps are unique.',
    cite: html('image-maps.html#attr-map-name'),
    examples: ['div(map[name=m] map[name=m])'],
    message: /^duplicate-element: There can be only one <map>/,
  },
  {
    reason: 'The names of meta are compared without case.',
    cite: html('semantics.html#standard-metadata-names'),
    examples: ['^<meta name=application-name content=a><meta name=APPLICATION-NAME content=a>'],
    message: /^duplicate-element: There can be only one <meta/,
  },
  {
    reason:
      'The title of an SVG holds phrasing content, and a page can hold only HTML in its desc and only SVG in its metadata.',
    cite: html('embedded-content-other.html#svg-0'),
    examples: ['svg:svg(svg:title(div))', 'svg:svg(svg:desc(svg:g))', 'svg:svg(svg:metadata(div))'],
    message: /^invalid-child: <(title|desc|metadata)> /,
    page: /svg:(title|desc|metadata)\(/,
  },
  {
    reason: 'An SVG link holds text only where its parent could.',
    cite: svg('linking.html#AElement'),
    examples: ["svg:svg(svg:a[href=/a]('x'))"],
    message: /^invalid-child: .* the text .* transparent <a>/,
    page: /svg:a\[/,
  },
  {
    reason: 'A lighting filter takes no animation elements.',
    cite: 'https://drafts.fxtf.org/filter-effects/#feDiffuseLightingElement',
    examples: [
      'svg:svg(svg:filter(svg:feDiffuseLighting(svg:feDistantLight svg:set[attributeName=x])))',
    ],
    message: /^invalid-child: <fe\w+Lighting> .* so <(animate|set)>/,
  },
  {
    reason: 'An annotation holds HTML only if its encoding says so, and SVG only in an svg.',
    cite: html('parsing.html#html-integration-point'),
    examples: [
      'mathml:math(mathml:semantics(mathml:mi mathml:annotation-xml[encoding=MathML-Presentation](div)))',
    ],
    message: /^invalid-child: <annotation-xml>/,
  },
  {
    reason: "The deprecated role directory is no exception to an element's list of roles.",
    cite: ariaInHtml('docconformance'),
    examples: ['nav[role=directory]'],
    message:
      /^invalid-role: .* cannot have role="directory"|^invalid-aria: .* with role="directory"/,
  },
  {
    reason: 'These elements do not allow these roles.',
    cite: ariaInHtml('docconformance'),
    examples: [
      'slot[role=alert]',
      'header[role=doc-footnote]',
      'input[list=to-list][role=textbox]',
    ],
    message:
      /^invalid-role: (<(body|link|slot)> |<header> .* role="doc-footnote"|<area> .* role="button"|<input> .* role="(combobox|searchbox|spinbutton|textbox)")/,
  },
  {
    reason: 'A custom element takes only real roles.',
    cite: ariaInHtml('el-autonomous-custom-element'),
    examples: ['my-element[role=bogus]'],
    message: /^unknown-role: .* on <my-element>/,
  },
  {
    reason: 'An li in a list has no other role, whatever is around the list.',
    cite: ariaInHtml('el-li'),
    examples: ['div[role=menu](ul(li[role=menuitem]))'],
    message: /^invalid-child: <ul> .* so <li> with role/,
  },
  {
    reason: 'The role link makes an element interactive content.',
    cite: ariaInHtml('allowed-descendants-of-aria-roles'),
    examples: ['button(span[role=link])'],
    message: /^invalid-descendant: .*\(\[role=link\]\)/,
  },
  {
    reason:
      'A caption needs its container, and a group does not stand in for a list, menu or tree.',
    cite: aria('scope'),
    examples: ['div[role=caption]', 'div[role=group](div[role=treeitem])'],
    message: /^role-context: .* role="(caption|listitem|menuitemradio|treeitem)" must be inside/,
  },
  {
    reason: 'Elements that are not rendered, and a few others, take no aria-* or only aria-hidden.',
    cite: ariaInHtml('docconformance'),
    examples: ['script[aria-busy=true]', 'picture[aria-busy=true](img[src=a.png][alt=x])'],
    message: /^invalid-aria: .* which takes (no aria-\*|only aria-hidden)/,
  },
  {
    reason: 'These roles cannot be named, and generic takes no role description.',
    cite: aria('prohibitedattributes'),
    examples: ['div[role=term][aria-label=x]', 'div[aria-roledescription=x]'],
    message:
      /^invalid-aria: aria-(label|labelledby|braillelabel) is not allowed on (<div> with role="(definition|none|term|time|tooltip)"|<(dd|dfn|aside)> without)|^invalid-aria: aria-(braille)?roledescription .* whose role is generic/,
  },
  {
    reason: 'A role takes only the states and properties that it supports.',
    cite: aria('supportedState'),
    examples: [
      'div[role=search][aria-orientation=vertical]',
      'input[type=number][aria-placeholder=x]',
      'embed[src=/a][aria-checked=true]',
    ],
    message:
      /^invalid-aria: (aria-\w+ is not allowed on <embed>|aria-orientation .* role="(combobox|search)"|aria-level .*(role="gridcell"|role is cell)|aria-expanded is not allowed on (<(body|aside|section|form|dt|select|header|footer)>|<div> with role="image")|aria-(placeholder|multiline|autocomplete|valuemax|valuemin) is not allowed on <(input|select)>)/,
  },
  {
    reason: 'Deprecated states still have their keywords.',
    cite: aria('aria-grabbed'),
    examples: ['div[aria-grabbed=bogus]'],
    message: /^invalid-value: aria-(grabbed|dropeffect)=/,
  },
  {
    reason: 'A switch is on or off.',
    cite: aria('switch'),
    examples: ['div[role=switch][aria-checked=mixed]'],
    message: /^invalid-aria: aria-checked cannot be mixed/,
  },
  {
    reason: 'An element has one owner, and does not own its ancestor.',
    cite: aria('aria-owns'),
    examples: [
      '<p aria-owns=a><p aria-owns=a><p id=a>',
      '<div id=a><p aria-owns=a></div>',
      '<p id=a aria-owns=a>',
    ],
    message: /^invalid-owns/,
  },
  {
    reason: 'popovertarget names a popover.',
    cite: html('popover.html#attr-popovertarget'),
    examples: ['<button popovertarget=a></button>', '<button popovertarget=a></button><p id=a>'],
    message: /^(dangling|wrong)-reference: popovertarget/,
  },
  {
    reason: 'The for of an output names elements.',
    cite: html('form-elements.html#attr-output-for'),
    examples: ['<output for=a></output>'],
    message: /^dangling-reference: for .*<output>/,
  },
  {
    reason: 'A pattern is a regular expression.',
    cite: html('input.html#attr-input-pattern'),
    examples: ['<input pattern="[">'],
    message: /^invalid-value: pattern=/,
  },
  {
    reason: 'The value of an e-mail input is an address.',
    cite: html('input.html#email-state-(type=email)'),
    examples: ['<input type=email value=a>'],
    message: /^invalid-value: value=/,
    page: /type=email/,
  },
  {
    reason: 'A viewBox is four numbers.',
    cite: svg('coords.html#ViewBoxAttribute'),
    examples: ['<svg viewBox="0 0 1"></svg>'],
    message: /^invalid-value: viewBox=/,
  },
  {
    reason: 'The content of a referrer meta is a policy.',
    cite: html('semantics.html#meta-referrer'),
    examples: ['^<meta name=referrer content=nope>'],
    message: /^invalid-value: .* must be a referrer policy/,
  },
  {
    reason: 'A lower bound is not above its upper bound.',
    cite: html('input.html#the-min-and-max-attributes'),
    examples: [
      '<input type=number min=2 max=1>',
      '<input minlength=2 maxlength=1>',
      '<input type=date min=2021-01-01 max=2020-01-01>',
    ],
    message: /^invalid-(number|date)/,
    page: /<input .*min.* max/,
  },
  {
    reason: 'Only some years have a week 53.',
    cite: html('common-microsyntaxes.html#weeks'),
    examples: ['<time datetime=2021-W53>a</time>'],
    message: /^invalid-date: datetime="\d+-W53"/,
  },
  {
    reason: 'An unknown character reference is a parse error.',
    cite: html('parsing.html#parse-error-unknown-named-character-reference'),
    examples: ['<p>&nope;'],
    message: /^character-reference/,
  },
  {
    reason: 'A language tag has each variant once.',
    cite: 'https://www.rfc-editor.org/rfc/rfc5646#section-2.2.5',
    examples: ['<p lang=de-1996-1996>a'],
    message: /^invalid-language: lang="de-1996-1996"/,
  },
  {
    reason: 'A media query names known features.',
    cite: 'https://drafts.csswg.org/mediaqueries/#error-handling',
    examples: ['^<link rel=stylesheet href=a media="(widht: 1px)">'],
    message: /^invalid-media-query/,
  },
  {
    reason: 'Each link type is for certain elements.',
    cite: html('links.html#linkTypes'),
    examples: ['<a href=a rel=stylesheet>a</a>', '^<link href=a rel=nofollow>'],
    message: /^invalid-rel/,
  },
  {
    reason: 'The features in allow are separated by semicolons.',
    cite: 'https://w3c.github.io/webappsec-permissions-policy/#ascii-serialization',
    examples: ['<iframe allow="camera, microphone"></iframe>'],
    message: /^invalid-policy: allow=/,
  },
  {
    reason: 'A policy in a meta has no frame-ancestors.',
    cite: html('semantics.html#attr-meta-http-equiv-content-security-policy'),
    examples: ['^<meta http-equiv=content-security-policy content="frame-ancestors \'self\'">'],
    message: /^invalid-policy: .*frame-ancestors/,
  },
]);

/** The types refuse these, and `validate` does not. docs/types.md gives the way out of each. */
const ONLY_TYPES = ofKind('only-types', [
  {
    reason: 'Obsolete features are refused even where they are still conforming.',
    cite: html('obsolete.html#obsolete-but-conforming-features'),
    examples: ['a[name=x]', 'img[src=a.png][alt=x][border=0]', "ruby(rb('x') rt('x'))"],
    message:
      /^(border|charset|language|name|type) is obsolete on <(a|img|script|style)>|^Property '(rb|rtc)' does not exist/,
  },
  {
    reason: 'An embed may have attributes of any name, but an unknown one is more often misspelt.',
    cite: html('iframe-embed-object.html#the-embed-element'),
    examples: ['embed[src=/a][bogus=x]'],
    message: /^<embed> has no attribute/,
  },
  {
    reason: 'A div gets its kind from its children, so one with no option counts as flow content.',
    cite: html('grouping-content.html#the-div-element'),
    examples: ['select(div)', 'select(div(hr))'],
    message: /^<div> takes .* inside <(select|optgroup)>/,
    page: /div(\[[^\]]*\])*([ )]|\((hr|script|template))/,
  },
  {
    reason:
      'A transparent element takes what some parent of it takes, and a template is not counted.',
    cite: html('dom.html#transparent-content-models'),
    examples: ['template(slot(li))'],
    message: /which takes what its parent takes/,
    page: /template\(/,
  },
  {
    reason: 'Browsers ignore the role none beside a name, so `validate` only warns of it.',
    cite: aria('conflict_resolution_presentation_none'),
    examples: ['section[role=none][aria-label=x]'],
    message: /^aria-label is not allowed on <\w+ role=(none|presentation)>/,
  },
]);

/** All that the types leave to `validate`. On every other rule they must agree with `validate`. */
const NOT_TYPES = ofKind('not-types', [
  {
    reason: 'Free text has a syntax, such as that of a URL, a date, a language tag or an id.',
    cite: html('common-microsyntaxes.html#common-microsyntaxes'),
    examples: ['div[lang=bogus]', "div[id='']", 'input[type=number][min=bogus]'],
    message:
      /^invalid-(autocomplete|css|date|language|media-query|mime-type|srcset|url):|^invalid-number: (coords of|(min|max|value)=.* on <input> must be a number)|^invalid-value: (The value of <input|(accesskey|aria-activedescendant|for|form|(form)?target|id|is|itemprop|list|name|usemap)=)/,
  },
  {
    reason: 'The names of data-* attributes, and those on a custom element, are open.',
    cite: html('dom.html#custom-data-attribute'),
    examples: ['div[data-=x]', 'my-element[aria-bogus=x]'],
    message: /^unknown-attribute: (A data-\*|aria-\w+ is not an ARIA)/,
    page: /\[data-=|my-element/,
  },
  {
    reason: 'Two values are compared.',
    cite: html('form-elements.html#the-meter-element'),
    examples: ['meter[value=9]', 'map[name=m][id=x]'],
    message: /^invalid-number: On <(meter|progress)>|^invalid-value: The id and the name/,
  },
  {
    reason: 'Ids and names are unique, and references lead to them.',
    cite: html('dom.html#the-id-attribute'),
    examples: ['label[for=bogus]', 'div(p[id=x] p[id=x])', 'div[itemprop=x]'],
    message: /^(dangling-reference|duplicate-id|invalid-microdata):|^duplicate-element: .* <map>/,
  },
  {
    reason: 'A label has one control, wherever in it that lies.',
    cite: html('forms.html#the-label-element'),
    examples: ['label(input span(input))', 'label[aria-hidden=true](input)'],
    message: /^invalid-label:|^invalid-aria: aria-hidden .* <label> that labels/,
  },
  {
    reason: 'A heading is judged by the one before it, anywhere on the page.',
    cite: html('sections.html#headings-and-outlines'),
    examples: ["div(h2('x') h4('x'))"],
    message: /^heading-level:/,
  },
  {
    reason: 'The cells of a table form a grid.',
    cite: html('tables.html#forming-a-table'),
    examples: ['table(tbody(tr(td[rowspan=9])))'],
    message: /^table-grid:/,
  },
  {
    reason: 'An option has text or a label, and the first of a required select is a placeholder.',
    cite: html('form-elements.html#the-option-element'),
    examples: ['select(option)', "select[required](option('x'))"],
    message: /^missing-child: <option> needs text|^invalid-select: A required/,
  },
  {
    reason:
      'A call with no arguments is also what an editor asks about, so no attribute counts as absent.',
    cite: html('form-elements.html#the-optgroup-element'),
    examples: ['select(optgroup)'],
    message: /^missing-child: <optgroup>/,
    page: /optgroup[ )]/,
  },
  {
    reason: 'A node is typed before its parent is known, and some parents narrow what it may hold.',
    cite: html('form-elements.html#the-option-element'),
    examples: [
      "select(option('x' div(p)))",
      "datalist(option[value=x](b('x')))",
      "ruby(span(ruby('x' rt)) rt)",
    ],
    message:
      /^invalid-child: (<div> takes .* inside <option>|<option> takes text inside <datalist>|<noscript> takes .* inside <head>, so <(script|template)>|<ruby> takes)/,
    page: /option|noscript|ruby\(.*ruby\(/,
  },
  {
    reason: 'A node is typed before its ancestors are known, and some narrow its roles and states.',
    cite: ariaInHtml('docconformance'),
    examples: [
      'dl(div[role=alert](dt dd))',
      "select(button[role=button] option('x'))",
      'article(aside[aria-roledescription=x])',
    ],
    message:
      /^invalid-role: <(aside|div|footer|header)> as it stands|^invalid-aria: .* on <(aside|footer|header)>|^invalid-(aria|role): .* on the <button> of a <select>/,
    page: /dl\(div\[role|select\(button\[|(aside|footer|header)\[/,
  },
  {
    reason:
      'What a role owns is found through wrappers and aria-owns, and stops at the first role.',
    cite: aria('mustContain'),
    examples: ['div[role=list](div[role=group])'],
    message: /^invalid-role: role="\w+" holds/,
  },
]);

export const DISAGREEMENTS: readonly Entry[] = [...ONLY_NU, ...NOT_NU, ...ONLY_TYPES, ...NOT_TYPES];
