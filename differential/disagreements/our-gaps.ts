import { aria, html, ofKind } from './entries.js';

const OBSOLETE = `alink align allowtransparency archive axis background bgcolor border bordercolor
  bottommargin cellpadding cellspacing char charoff datafld dataformatas datapagesize datasrc
  framespacing height hspace ismap label manifest marginheight marginwidth methods name src type
  typemustmatch urn valign vspace`.replace(/\s+/g, '|');

/** Here it is `validate`, or this test, that falls short of the standard, and not the Nu checker. */
export const OUR_GAPS = [
  ...ofKind('only-nu', [
    {
      reason:
        'A role that its parent does not allow is only a warning, unless it takes the place of an item.',
      cite: aria('mustContain'),
      examples: ['div[role=list](div[role=group])'],
      message: /^An element with "role=group" must not be a child/,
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
        'parse5 does not keep the new content of select, so these cases go as XHTML, which has no noscript.',
      cite: html('scripting.html#the-noscript-element'),
      examples: ["select(option('x' noscript))"],
      message: /^Element "noscript" not allowed/,
      page: /select/,
    },
  ]),
  ...ofKind('not-nu', [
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
      reason: 'The model lacks these obsolete attributes, so they are refused as unknown ones.',
      cite: html('obsolete.html#non-conforming-features'),
      examples: ['div[datasrc=x]'],
      message: new RegExp(`^unknown-attribute: .* has no attribute (${OBSOLETE})\\.$`),
    },
  ]),
];
