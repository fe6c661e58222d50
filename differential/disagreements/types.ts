import { aria, ariaInHtml, html, ofKind } from './entries.js';

/** The types refuse these, and `validate` does not. docs/types.md gives the way out of each. */
export const ONLY_TYPES = ofKind('only-types', [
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
export const NOT_TYPES = ofKind('not-types', [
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
    examples: ['div[role=tree](div[role=group](div[role=button]))'],
    message: /^invalid-role: role="\w+" holds/,
  },
  {
    reason: 'The content models allow some trees that the HTML parser cannot make.',
    cite: html('syntax.html#element-restrictions'),
    examples: ["select(option('x' input[type=hidden]))"],
    message: /^invalid-child: .* cannot be written/,
  },
]);
