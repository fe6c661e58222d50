import { aria, ariaInHtml, html, ofKind, svg } from './entries.js';

/** The standards allow these, and the Nu checker does not. */
export const ONLY_NU = ofKind('only-nu', [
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
      /^Attribute "(about|content|datatype|inlist|rel|rev|resource|vocab|property|typeof|prefix|http-equiv|charset)" not allowed on element "(w?br|base|meta|link)"|^The "rev" attribute on the "selectedcontent"/,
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
  {
    reason: 'A custom element may be named, as its script may give it a role.',
    cite: ariaInHtml('el-autonomous-custom-element'),
    examples: ['my-element[aria-label=x]'],
    message: /^The "aria-\w+" attribute must not be specified on any "my-element"/,
  },
  {
    reason: 'A processing instruction may stand wherever a comment may.',
    cite: html('syntax.html#processing-instructions'),
    examples: ['<?marker name="a"?>'],
    message: /^Saw "<\?"/,
  },
  {
    reason: 'The value of a colour input may be any CSS colour.',
    cite: html('input.html#color-state-(type=color)'),
    examples: ['<input type=color value=red>'],
    message: /^Bad value "red" for attribute "value"/,
  },
  {
    reason: 'A row may be wider than its colgroup.',
    cite: html('tables.html#forming-a-table'),
    examples: ['<table><col><tr><td><td></table>'],
    message: /^A table row was \d+ columns wide/,
  },
]);
