import { aria, ariaInHtml, html, ofKind, svg } from './entries.js';

/** The standards forbid these, and the Nu checker lets them pass. */
export const NOT_NU = ofKind('not-nu', [
  {
    reason: 'Obsolete attributes must not be used. The checker only warns of them.',
    cite: html('obsolete.html#non-conforming-features'),
    examples: ['table[border=1]'],
    message: /^obsolete-attribute/,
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
  {
    reason: 'A tree must be one that the HTML parser can make. The checker gets these as XHTML.',
    cite: html('syntax.html#element-restrictions'),
    examples: ["select(option('x' input[type=hidden]))"],
    message: /^invalid-child: .* cannot be written/,
  },
  {
    reason: 'An image with controls is interactive content.',
    cite: html('dom.html#interactive-content'),
    examples: ['button(img[src=a.png][alt=x][controls])'],
    message: /^invalid-descendant: .*\(img\[controls\]\)/,
  },
]);
