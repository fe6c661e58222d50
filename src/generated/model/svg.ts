// Written by `npm run generate` from specs/. Do not edit.

import type { Model } from '../../model/types.js';
export const svg: Model['elements'] = {
  'svg:a': {
    name: 'a',
    namespace: 'svg',
    interface: 'SVGAElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-a',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [{ kind: 'transparent' }, { kind: 'category', name: 'SVGDescriptive' }],
            },
          },
        },
        says: 'what its parent takes or SVG descriptive elements',
      },
    ],
    bans: [{ descendant: { kind: 'element', name: 'svg:a' }, label: 'svg:a' }],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      download: {
        values: [
          { type: { kind: 'some', of: [{ kind: 'keyword', keywords: [''] }, { kind: 'text' }] } },
        ],
        from: 'SVGAElement',
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementDownloadAttribute',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementHrefAttribute',
      },
      hreflang: {
        values: [{ type: { kind: 'syntax', name: 'BCP47' } }],
        from: 'HyperlinkElementUtils',
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementHreflangAttribute',
      },
      interestfor: { values: [{ type: { kind: 'syntax', name: 'DOMID' } }], baseline: false },
      ping: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'HTTPSchemaURL' },
              separator: 'space',
            },
          },
        ],
        from: 'SVGAElement',
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementPingAttribute',
      },
      referrerpolicy: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: [
                '',
                'no-referrer',
                'no-referrer-when-downgrade',
                'same-origin',
                'origin',
                'strict-origin',
                'origin-when-cross-origin',
                'strict-origin-when-cross-origin',
                'unsafe-url',
              ],
            },
          },
        ],
        from: 'SVGAElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementReferrerpolicyAttribute',
      },
      rel: {
        values: [{ type: { kind: 'syntax', name: 'LinkTypeForAnchorAndAreaElement' } }],
        from: 'SVGAElement',
        suggestions: [
          'alternate',
          'author',
          'bookmark',
          'external',
          'help',
          'license',
          'me',
          'next',
          'nofollow',
          'noopener',
          'noreferrer',
          'opener',
          'prev',
          'privacy-policy',
          'search',
          'tag',
          'terms-of-service',
        ],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementRelAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      target: {
        values: [{ type: { kind: 'syntax', name: 'NavigableTargetNameOrKeyword' } }],
        from: 'SVGAElement',
        suggestions: ['_blank', '_parent', '_self', '_top'],
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementTargetAttribute',
      },
      type: {
        values: [{ type: { kind: 'syntax', name: 'MIMEType' } }],
        from: 'HyperlinkElementUtils',
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#AElementTypeAttribute',
      },
      'xlink:actuate': {
        values: [{ type: { kind: 'text' } }],
        baseline: false,
        href: 'https://www.w3.org/TR/SVG11/linking.html#XLinkActuateAttribute',
        deprecated: true,
        obsolete: true,
      },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': {
        values: [{ type: { kind: 'text' } }],
        baseline: false,
        href: 'https://www.w3.org/TR/SVG11/linking.html#XLinkShowAttribute',
        deprecated: true,
        obsolete: true,
      },
      'xlink:title': {
        values: [{ type: { kind: 'text' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkTitleAttribute',
        deprecated: true,
      },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xmlns:xlink': {
        values: [{ type: { kind: 'keyword', keywords: ['http://www.w3.org/1999/xlink'] } }],
      },
    },
    refused: {},
    rules: [
      {
        refuses: 'target',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'href' },
              { kind: 'attribute', name: 'xlink:href' },
            ],
          },
        },
        says: 'target is only allowed on <{}> when it has href or xlink:href',
      },
      {
        refuses: 'download',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'href' },
              { kind: 'attribute', name: 'xlink:href' },
            ],
          },
        },
        says: 'download is only allowed on <{}> when it has href or xlink:href',
      },
      {
        refuses: 'ping',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'href' },
              { kind: 'attribute', name: 'xlink:href' },
            ],
          },
        },
        says: 'ping is only allowed on <{}> when it has href or xlink:href',
      },
      {
        refuses: 'rel',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'href' },
              { kind: 'attribute', name: 'xlink:href' },
            ],
          },
        },
        says: 'rel is only allowed on <{}> when it has href or xlink:href',
      },
      {
        refuses: 'hreflang',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'href' },
              { kind: 'attribute', name: 'xlink:href' },
            ],
          },
        },
        says: 'hreflang is only allowed on <{}> when it has href or xlink:href',
      },
      {
        refuses: 'type',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'href' },
              { kind: 'attribute', name: 'xlink:href' },
            ],
          },
        },
        says: 'type is only allowed on <{}> when it has href or xlink:href',
      },
      {
        refuses: 'referrerpolicy',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'href' },
              { kind: 'attribute', name: 'xlink:href' },
            ],
          },
        },
        says: 'referrerpolicy is only allowed on <{}> when it has href or xlink:href',
      },
    ],
    aria: [
      {
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'href' },
            { kind: 'attribute', name: 'xlink:href' },
          ],
        },
        implicitRole: 'link',
        roles: 'any',
        like: ['link'],
      },
      { implicitRole: 'group', roles: 'any', like: ['group'] },
    ],
  },
  'svg:animate': {
    name: 'animate',
    namespace: 'svg',
    interface: 'SVGAnimateElement',
    flags: 128,
    baseline: 'high',
    href: 'https://svgwg.org/specs/animations/#elementdef-animate',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:script' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      accumulate: { values: [{ type: { kind: 'keyword', keywords: ['none', 'sum'] } }] },
      additive: { values: [{ type: { kind: 'keyword', keywords: ['replace', 'sum'] } }] },
      attributeName: {
        values: [{ type: { kind: 'syntax', name: 'XMLName' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#AttributeNameAttribute',
      },
      attributeType: {
        values: [{ type: { kind: 'keyword', keywords: ['CSS', 'XML', 'auto'] } }],
        baseline: 'high',
        href: 'https://www.w3.org/TR/SVG11/animate.html#AttributeTypeAttribute',
        deprecated: true,
        obsolete: true,
      },
      begin: { values: [{ type: { kind: 'syntax', name: '<begin-value-list>' } }] },
      by: { values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }] },
      calcMode: {
        values: [
          { type: { kind: 'keyword', keywords: ['discrete', 'linear', 'paced', 'spline'] } },
        ],
      },
      dur: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<clock-value>' },
                { kind: 'keyword', keywords: ['media', 'indefinite'] },
              ],
            },
          },
        ],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#DurAttribute',
      },
      end: { values: [{ type: { kind: 'syntax', name: '<end-value-list>' } }] },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      fill: {
        values: [{ type: { kind: 'keyword', keywords: ['freeze', 'remove'] } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#FillAttribute',
      },
      from: {
        values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#FromAttribute',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#HrefAttribute',
      },
      keySplines: { values: [{ type: { kind: 'syntax', name: '<key-splines>' } }] },
      keyTimes: { values: [{ type: { kind: 'syntax', name: '<key-times>' } }] },
      max: { values: [{ type: { kind: 'syntax', name: '<clock-value>' } }] },
      min: { values: [{ type: { kind: 'syntax', name: '<clock-value>' } }] },
      onbegin: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      onend: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      onrepeat: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      repeatCount: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<number>' },
                { kind: 'keyword', keywords: ['indefinite'] },
              ],
            },
          },
        ],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#RepeatCountAttribute',
      },
      repeatDur: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<clock-value>' },
                { kind: 'keyword', keywords: ['indefinite'] },
              ],
            },
          },
        ],
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      restart: {
        values: [{ type: { kind: 'keyword', keywords: ['always', 'whenNotActive', 'never'] } }],
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      to: {
        values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#ToAttribute',
      },
      values: { values: [{ type: { kind: 'syntax', name: '<list-of-value>' } }] },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': { values: [{ type: { kind: 'syntax', name: 'URL' } }], deprecated: true },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
    },
    refused: {},
    rules: [
      {
        refuses: 'aria-valuemax',
        when: { kind: 'attribute', name: 'max' },
        says: 'aria-valuemax is not allowed beside max',
      },
      {
        refuses: 'aria-valuemin',
        when: { kind: 'attribute', name: 'min' },
        says: 'aria-valuemin is not allowed beside min',
      },
    ],
    aria: [{ roles: [], like: [], only: [] }],
  },
  'svg:animateMotion': {
    name: 'animateMotion',
    namespace: 'svg',
    interface: 'SVGAnimateMotionElement',
    flags: 0,
    baseline: 'high',
    href: 'https://svgwg.org/specs/animations/#elementdef-animateMotion',
    content: [
      {
        grammar: {
          kind: 'optional',
          of: { kind: 'term', selector: { kind: 'element', name: 'svg:mpath' } },
        },
        intermixed: {
          kind: 'some',
          of: [
            { kind: 'category', name: 'SVGDescriptive' },
            { kind: 'element', name: 'svg:script' },
          ],
        },
        says: 'an optional <mpath>, among SVG descriptive elements or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      accumulate: { values: [{ type: { kind: 'keyword', keywords: ['none', 'sum'] } }] },
      additive: { values: [{ type: { kind: 'keyword', keywords: ['replace', 'sum'] } }] },
      begin: { values: [{ type: { kind: 'syntax', name: '<begin-value-list>' } }] },
      by: { values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }] },
      calcMode: {
        values: [
          { type: { kind: 'keyword', keywords: ['discrete', 'linear', 'paced', 'spline'] } },
        ],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#CalcModeAttribute',
      },
      dur: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<clock-value>' },
                { kind: 'keyword', keywords: ['media', 'indefinite'] },
              ],
            },
          },
        ],
      },
      end: { values: [{ type: { kind: 'syntax', name: '<end-value-list>' } }] },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      fill: {
        values: [{ type: { kind: 'keyword', keywords: ['freeze', 'remove'] } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#FillAttribute',
      },
      from: { values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }] },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#HrefAttribute',
      },
      keyPoints: {
        values: [{ type: { kind: 'syntax', name: '<key-points>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#KeyPointsAttribute',
      },
      keySplines: { values: [{ type: { kind: 'syntax', name: '<key-splines>' } }] },
      keyTimes: { values: [{ type: { kind: 'syntax', name: '<key-times>' } }] },
      max: { values: [{ type: { kind: 'syntax', name: '<clock-value>' } }] },
      min: { values: [{ type: { kind: 'syntax', name: '<clock-value>' } }] },
      onbegin: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      onend: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      onrepeat: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      origin: {
        values: [{ type: { kind: 'syntax', name: '<origin>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#OriginAttribute',
      },
      path: {
        values: [{ type: { kind: 'syntax', name: '<svg-path>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#AnimateMotionElementPathAttribute',
      },
      repeatCount: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<number>' },
                { kind: 'keyword', keywords: ['indefinite'] },
              ],
            },
          },
        ],
      },
      repeatDur: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<clock-value>' },
                { kind: 'keyword', keywords: ['indefinite'] },
              ],
            },
          },
        ],
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      restart: {
        values: [{ type: { kind: 'keyword', keywords: ['always', 'whenNotActive', 'never'] } }],
      },
      rotate: {
        values: [{ type: { kind: 'syntax', name: '<rotate>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#RotateAttribute',
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      to: { values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }] },
      values: { values: [{ type: { kind: 'syntax', name: '<list-of-value>' } }] },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': { values: [{ type: { kind: 'syntax', name: 'URL' } }], deprecated: true },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
    },
    refused: {},
    rules: [
      {
        refuses: 'aria-valuemax',
        when: { kind: 'attribute', name: 'max' },
        says: 'aria-valuemax is not allowed beside max',
      },
      {
        refuses: 'aria-valuemin',
        when: { kind: 'attribute', name: 'min' },
        says: 'aria-valuemin is not allowed beside min',
      },
    ],
    aria: [{ roles: [], like: [], only: [] }],
  },
  'svg:animateTransform': {
    name: 'animateTransform',
    namespace: 'svg',
    interface: 'SVGAnimateTransformElement',
    flags: 0,
    baseline: 'high',
    href: 'https://svgwg.org/specs/animations/#elementdef-animateTransform',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:script' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      accumulate: { values: [{ type: { kind: 'keyword', keywords: ['none', 'sum'] } }] },
      additive: { values: [{ type: { kind: 'keyword', keywords: ['replace', 'sum'] } }] },
      attributeName: { values: [{ type: { kind: 'syntax', name: 'XMLName' } }] },
      attributeType: {
        values: [{ type: { kind: 'keyword', keywords: ['CSS', 'XML', 'auto'] } }],
        deprecated: true,
        obsolete: true,
      },
      begin: { values: [{ type: { kind: 'syntax', name: '<begin-value-list>' } }] },
      by: {
        values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#ByAttribute',
      },
      calcMode: {
        values: [
          { type: { kind: 'keyword', keywords: ['discrete', 'linear', 'paced', 'spline'] } },
        ],
      },
      dur: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<clock-value>' },
                { kind: 'keyword', keywords: ['media', 'indefinite'] },
              ],
            },
          },
        ],
      },
      end: { values: [{ type: { kind: 'syntax', name: '<end-value-list>' } }] },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      fill: {
        values: [{ type: { kind: 'keyword', keywords: ['freeze', 'remove'] } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#FillAttribute',
      },
      from: {
        values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#FromAttribute',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#HrefAttribute',
      },
      keySplines: { values: [{ type: { kind: 'syntax', name: '<key-splines>' } }] },
      keyTimes: { values: [{ type: { kind: 'syntax', name: '<key-times>' } }] },
      max: { values: [{ type: { kind: 'syntax', name: '<clock-value>' } }] },
      min: { values: [{ type: { kind: 'syntax', name: '<clock-value>' } }] },
      onbegin: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      onend: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      onrepeat: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      repeatCount: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<number>' },
                { kind: 'keyword', keywords: ['indefinite'] },
              ],
            },
          },
        ],
      },
      repeatDur: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<clock-value>' },
                { kind: 'keyword', keywords: ['indefinite'] },
              ],
            },
          },
        ],
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      restart: {
        values: [{ type: { kind: 'keyword', keywords: ['always', 'whenNotActive', 'never'] } }],
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      to: {
        values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#ToAttribute',
      },
      type: {
        values: [
          {
            type: { kind: 'keyword', keywords: ['translate', 'scale', 'rotate', 'skewX', 'skewY'] },
          },
        ],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#AnimateTransformElementTypeAttribute',
      },
      values: { values: [{ type: { kind: 'syntax', name: '<list-of-value>' } }] },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': { values: [{ type: { kind: 'syntax', name: 'URL' } }], deprecated: true },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
    },
    refused: {},
    rules: [
      {
        refuses: 'aria-valuemax',
        when: { kind: 'attribute', name: 'max' },
        says: 'aria-valuemax is not allowed beside max',
      },
      {
        refuses: 'aria-valuemin',
        when: { kind: 'attribute', name: 'min' },
        says: 'aria-valuemin is not allowed beside min',
      },
    ],
    aria: [{ roles: [], like: [], only: [] }],
  },
  'svg:circle': {
    name: 'circle',
    namespace: 'svg',
    interface: 'SVGCircleElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-circle',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      cx: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGCircleElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#CxProperty',
      },
      cy: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGCircleElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#CyProperty',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      pathLength: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGGeometryElement',
        nonNegative: true,
        href: 'https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute',
      },
      r: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGCircleElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#RProperty',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-symbol', roles: 'any', like: ['graphics-symbol'] }],
  },
  'svg:clipPath': {
    name: 'clipPath',
    namespace: 'svg',
    interface: 'SVGClipPathElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/css-masking-1/#elementdef-clippath',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGShape' },
                { kind: 'element', name: 'svg:text' },
                { kind: 'element', name: 'svg:use' },
                { kind: 'element', name: 'svg:script' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG shape elements, <text>, <use> or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      clipPathUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'objectBoundingBox'] } }],
        from: 'SVGClipPathElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/css-masking/#element-attrdef-clippath-clippathunits',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
      },
      requiredFeatures: {
        values: [{ type: { kind: 'syntax', name: '<list-of-svg-feature-string>' } }],
        deprecated: true,
        obsolete: true,
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:defs': {
    name: 'defs',
    namespace: 'svg',
    interface: 'SVGDefsElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-defs',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'category', name: 'SVGShape' },
                { kind: 'category', name: 'SVGStructural' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:filter' },
                { kind: 'element', name: 'svg:foreignObject' },
                { kind: 'element', name: 'svg:image' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
                { kind: 'element', name: 'svg:switch' },
                { kind: 'element', name: 'svg:text' },
                { kind: 'element', name: 'svg:view' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, <a>, <clipPath>, <filter>, <foreignObject>, <image>, <marker>, <mask>, <script>, <style>, <switch>, <text> or <view>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      requiredExtensions: { values: [{ type: { kind: 'text' } }], from: 'SVGTests' },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [{ type: { kind: 'text' } }],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:desc': {
    name: 'desc',
    namespace: 'svg',
    interface: 'SVGDescElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-desc',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:discard': {
    name: 'discard',
    namespace: 'svg',
    interface: 'SVGElement',
    flags: 0,
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:script' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      begin: { values: [{ type: { kind: 'syntax', name: '<begin-value-list>' } }] },
      href: { values: [{ type: { kind: 'syntax', name: 'URL' } }] },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:ellipse': {
    name: 'ellipse',
    namespace: 'svg',
    interface: 'SVGEllipseElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-ellipse',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      cx: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGEllipseElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#CxProperty',
      },
      cy: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGEllipseElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#CyProperty',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      pathLength: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGGeometryElement',
        nonNegative: true,
        href: 'https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      rx: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'keyword', keywords: ['auto'] },
              ],
            },
          },
        ],
        from: 'SVGEllipseElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#RxProperty',
      },
      ry: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'keyword', keywords: ['auto'] },
              ],
            },
          },
        ],
        from: 'SVGEllipseElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#RyProperty',
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-symbol', roles: 'any', like: ['graphics-symbol'] }],
  },
  'svg:feBlend': {
    name: 'feBlend',
    namespace: 'svg',
    interface: 'SVGFEBlendElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-feblend',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEBlendElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      in2: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEBlendElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feblend-in2',
      },
      mode: {
        values: [{ type: { kind: 'syntax', name: '<blend-mode>' } }],
        from: 'SVGFEBlendElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feblend-mode',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feColorMatrix': {
    name: 'feColorMatrix',
    namespace: 'svg',
    interface: 'SVGFEColorMatrixElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fecolormatrix',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEColorMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      type: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['matrix', 'saturate', 'hueRotate', 'luminanceToAlpha'],
            },
          },
        ],
        from: 'SVGFEColorMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fecolormatrix-type',
      },
      values: {
        values: [{ type: { kind: 'syntax', name: '<color-matrix>' } }],
        from: 'SVGFEColorMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fecolormatrix-values',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feComponentTransfer': {
    name: 'feComponentTransfer',
    namespace: 'svg',
    interface: 'SVGFEComponentTransferElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fecomponenttransfer',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:feFuncA' },
                { kind: 'element', name: 'svg:feFuncR' },
                { kind: 'element', name: 'svg:feFuncB' },
                { kind: 'element', name: 'svg:feFuncG' },
                { kind: 'element', name: 'svg:script' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <feFuncA>, <feFuncR>, <feFuncB>, <feFuncG> or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEComponentTransferElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feComposite': {
    name: 'feComposite',
    namespace: 'svg',
    interface: 'SVGFECompositeElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fecomposite',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFECompositeElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      in2: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFECompositeElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-in2',
      },
      k1: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFECompositeElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-k1',
      },
      k2: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFECompositeElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-k2',
      },
      k3: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFECompositeElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-k3',
      },
      k4: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFECompositeElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-k4',
      },
      operator: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['over', 'in', 'out', 'atop', 'xor', 'lighter', 'arithmetic'],
            },
          },
        ],
        from: 'SVGFECompositeElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fecomposite-operator',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feConvolveMatrix': {
    name: 'feConvolveMatrix',
    namespace: 'svg',
    interface: 'SVGFEConvolveMatrixElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-feconvolvematrix',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      bias: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-bias',
      },
      divisor: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-divisor',
      },
      edgeMode: {
        values: [{ type: { kind: 'keyword', keywords: ['duplicate', 'wrap', 'none'] } }],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-edgemode',
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      kernelMatrix: {
        values: [{ type: { kind: 'syntax', name: '<list-of-numbers>' } }],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-kernelmatrix',
      },
      kernelUnitLength: {
        values: [{ type: { kind: 'syntax', name: '<number-optional-number>' } }],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-kernelunitlength',
        deprecated: true,
      },
      order: {
        values: [{ type: { kind: 'syntax', name: '<number-optional-number>' } }],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-order',
      },
      preserveAlpha: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-preservealpha',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      targetX: {
        values: [{ type: { kind: 'syntax', name: '<integer>' } }],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-targetx',
      },
      targetY: {
        values: [{ type: { kind: 'syntax', name: '<integer>' } }],
        from: 'SVGFEConvolveMatrixElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feconvolvematrix-targety',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feDiffuseLighting': {
    name: 'feDiffuseLighting',
    namespace: 'svg',
    interface: 'SVGFEDiffuseLightingElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fediffuselighting',
    content: [
      {
        grammar: { kind: 'term', selector: { kind: 'category', name: 'SVGLightSource' } },
        intermixed: {
          kind: 'some',
          of: [
            { kind: 'category', name: 'SVGDescriptive' },
            { kind: 'element', name: 'svg:script' },
          ],
        },
        says: 'SVG light source elements, among SVG descriptive elements or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      diffuseConstant: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEDiffuseLightingElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fediffuselighting-diffuseconstant',
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEDiffuseLightingElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      kernelUnitLength: {
        values: [{ type: { kind: 'syntax', name: '<number-optional-number>' } }],
        from: 'SVGFEDiffuseLightingElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fediffuselighting-kernelunitlength',
        deprecated: true,
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      surfaceScale: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEDiffuseLightingElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fediffuselighting-surfacescale',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feDisplacementMap': {
    name: 'feDisplacementMap',
    namespace: 'svg',
    interface: 'SVGFEDisplacementMapElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fedisplacementmap',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEDisplacementMapElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      in2: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEDisplacementMapElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fedisplacementmap-in2',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      scale: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEDisplacementMapElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fedisplacementmap-scale',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      xChannelSelector: {
        values: [{ type: { kind: 'keyword', keywords: ['R', 'G', 'B', 'A'] } }],
        from: 'SVGFEDisplacementMapElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fedisplacementmap-xchannelselector',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      yChannelSelector: {
        values: [{ type: { kind: 'keyword', keywords: ['R', 'G', 'B', 'A'] } }],
        from: 'SVGFEDisplacementMapElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fedisplacementmap-ychannelselector',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feDistantLight': {
    name: 'feDistantLight',
    namespace: 'svg',
    interface: 'SVGFEDistantLightElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fedistantlight',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      azimuth: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEDistantLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fedistantlight-azimuth',
      },
      elevation: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEDistantLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fedistantlight-elevation',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feDropShadow': {
    name: 'feDropShadow',
    namespace: 'svg',
    interface: 'SVGFEDropShadowElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fedropshadow',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      dx: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEDropShadowElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fedropshadow-dx',
      },
      dy: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEDropShadowElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fedropshadow-dy',
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEDropShadowElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      stdDeviation: {
        values: [{ type: { kind: 'syntax', name: '<number-optional-number>' } }],
        from: 'SVGFEDropShadowElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fedropshadow-stddeviation',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feFlood': {
    name: 'feFlood',
    namespace: 'svg',
    interface: 'SVGFEFloodElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-feflood',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      'flood-color': { values: [{ type: { kind: 'syntax', name: '<color>' } }] },
      'flood-opacity': { values: [{ type: { kind: 'syntax', name: '<alpha-value>' } }] },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feFuncA': {
    name: 'feFuncA',
    namespace: 'svg',
    interface: 'SVGFEFuncAElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fefunca',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      amplitude: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      exponent: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      intercept: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      offset: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      slope: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      tableValues: {
        values: [{ type: { kind: 'syntax', name: '<list-of-numbers>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      type: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['identity', 'table', 'discrete', 'linear', 'gamma'],
            },
          },
        ],
        from: 'SVGComponentTransferFunctionElement',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feFuncB': {
    name: 'feFuncB',
    namespace: 'svg',
    interface: 'SVGFEFuncBElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncb',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      amplitude: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      exponent: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      intercept: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      offset: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      slope: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      tableValues: {
        values: [{ type: { kind: 'syntax', name: '<list-of-numbers>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      type: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['identity', 'table', 'discrete', 'linear', 'gamma'],
            },
          },
        ],
        from: 'SVGComponentTransferFunctionElement',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feFuncG': {
    name: 'feFuncG',
    namespace: 'svg',
    interface: 'SVGFEFuncGElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncg',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      amplitude: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      exponent: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      intercept: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      offset: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      slope: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      tableValues: {
        values: [{ type: { kind: 'syntax', name: '<list-of-numbers>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      type: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['identity', 'table', 'discrete', 'linear', 'gamma'],
            },
          },
        ],
        from: 'SVGComponentTransferFunctionElement',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feFuncR': {
    name: 'feFuncR',
    namespace: 'svg',
    interface: 'SVGFEFuncRElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fefuncr',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      amplitude: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      exponent: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      intercept: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      offset: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      slope: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      tableValues: {
        values: [{ type: { kind: 'syntax', name: '<list-of-numbers>' } }],
        from: 'SVGComponentTransferFunctionElement',
      },
      type: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['identity', 'table', 'discrete', 'linear', 'gamma'],
            },
          },
        ],
        from: 'SVGComponentTransferFunctionElement',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feGaussianBlur': {
    name: 'feGaussianBlur',
    namespace: 'svg',
    interface: 'SVGFEGaussianBlurElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fegaussianblur',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      edgeMode: {
        values: [{ type: { kind: 'keyword', keywords: ['duplicate', 'wrap', 'none'] } }],
        from: 'SVGFEGaussianBlurElement',
        baseline: false,
        href: 'https://drafts.csswg.org/filter-effects/#feGaussianBlurElement',
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEGaussianBlurElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      stdDeviation: {
        values: [{ type: { kind: 'syntax', name: '<number-optional-number>' } }],
        from: 'SVGFEGaussianBlurElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fegaussianblur-stddeviation',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feImage': {
    name: 'feImage',
    namespace: 'svg',
    interface: 'SVGFEImageElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-feimage',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:animateTransform' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <animateTransform>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      crossorigin: {
        values: [{ type: { kind: 'keyword', keywords: ['anonymous', 'use-credentials'] } }],
        from: 'SVGFEImageElement',
        baseline: false,
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feimage-crossorigin',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feimage-href',
      },
      preserveAspectRatio: {
        values: [{ type: { kind: 'syntax', name: '<preserve-aspect-ratio>' } }],
        from: 'SVGFEImageElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feimage-preserveaspectratio',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feimage-xlinkhref',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feMerge': {
    name: 'feMerge',
    namespace: 'svg',
    interface: 'SVGFEMergeElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-femerge',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:feMergeNode' },
                { kind: 'element', name: 'svg:script' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <feMergeNode> or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feMergeNode': {
    name: 'feMergeNode',
    namespace: 'svg',
    interface: 'SVGFEMergeNodeElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-femergenode',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEMergeNodeElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feMorphology': {
    name: 'feMorphology',
    namespace: 'svg',
    interface: 'SVGFEMorphologyElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-femorphology',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEMorphologyElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      operator: {
        values: [{ type: { kind: 'keyword', keywords: ['erode', 'dilate'] } }],
        from: 'SVGFEMorphologyElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-femorphology-operator',
      },
      radius: {
        values: [{ type: { kind: 'syntax', name: '<number-optional-number>' } }],
        from: 'SVGFEMorphologyElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-femorphology-radius',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feOffset': {
    name: 'feOffset',
    namespace: 'svg',
    interface: 'SVGFEOffsetElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-feoffset',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      dx: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEOffsetElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feoffset-dx',
      },
      dy: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEOffsetElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feoffset-dy',
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFEOffsetElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:fePointLight': {
    name: 'fePointLight',
    namespace: 'svg',
    interface: 'SVGFEPointLightElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fepointlight',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      x: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEPointLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fepointlight-x',
      },
      y: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEPointLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fepointlight-y',
      },
      z: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFEPointLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fepointlight-z',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feSpecularLighting': {
    name: 'feSpecularLighting',
    namespace: 'svg',
    interface: 'SVGFESpecularLightingElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fespecularlighting',
    content: [
      {
        grammar: { kind: 'term', selector: { kind: 'category', name: 'SVGLightSource' } },
        intermixed: {
          kind: 'some',
          of: [
            { kind: 'category', name: 'SVGDescriptive' },
            { kind: 'element', name: 'svg:script' },
          ],
        },
        says: 'SVG light source elements, among SVG descriptive elements or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFESpecularLightingElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      kernelUnitLength: {
        values: [{ type: { kind: 'syntax', name: '<number-optional-number>' } }],
        from: 'SVGFESpecularLightingElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-kernelunitlength',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      specularConstant: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpecularLightingElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-specularconstant',
      },
      specularExponent: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpecularLightingElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-specularexponent',
      },
      surfaceScale: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpecularLightingElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-surfacescale',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feSpotLight': {
    name: 'feSpotLight',
    namespace: 'svg',
    interface: 'SVGFESpotLightElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fespotlight',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      limitingConeAngle: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpotLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-limitingconeangle',
      },
      pointsAtX: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpotLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-pointsatx',
      },
      pointsAtY: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpotLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-pointsaty',
      },
      pointsAtZ: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpotLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-pointsatz',
      },
      specularExponent: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpotLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespecularlighting-specularexponent',
      },
      x: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpotLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-x',
      },
      y: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpotLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-y',
      },
      z: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFESpotLightElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-fespotlight-z',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feTile': {
    name: 'feTile',
    namespace: 'svg',
    interface: 'SVGFETileElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-fetile',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      in: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'SourceGraphic',
                    'SourceAlpha',
                    'BackgroundImage',
                    'BackgroundAlpha',
                    'FillPaint',
                    'StrokePaint',
                  ],
                },
                { kind: 'syntax', name: '<custom-ident>' },
              ],
            },
          },
        ],
        from: 'SVGFETileElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitive-in',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:feTurbulence': {
    name: 'feTurbulence',
    namespace: 'svg',
    interface: 'SVGFETurbulenceElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-feturbulence',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      baseFrequency: {
        values: [{ type: { kind: 'syntax', name: '<number-optional-number>' } }],
        from: 'SVGFETurbulenceElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-basefrequency',
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      numOctaves: {
        values: [{ type: { kind: 'syntax', name: '<integer>' } }],
        from: 'SVGFETurbulenceElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-numoctaves',
      },
      result: {
        values: [{ type: { kind: 'syntax', name: '<custom-ident>' } }],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      seed: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGFETurbulenceElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-seed',
      },
      stitchTiles: {
        values: [{ type: { kind: 'keyword', keywords: ['noStitch', 'stitch'] } }],
        from: 'SVGFETurbulenceElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-stitchtiles',
      },
      type: {
        values: [{ type: { kind: 'keyword', keywords: ['fractalNoise', 'turbulence'] } }],
        from: 'SVGFETurbulenceElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-feturbulence-type',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterPrimitiveStandardAttributes',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:filter': {
    name: 'filter',
    namespace: 'svg',
    interface: 'SVGFilterElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/filter-effects-1/#elementdef-filter',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGFilterPrimitive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, SVG filter primitive elements, <animate>, <script> or <set>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      filterRes: {
        values: [{ type: { kind: 'syntax', name: '<number-optional-number>' } }],
        deprecated: true,
      },
      filterUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'objectBoundingBox'] } }],
        from: 'SVGFilterElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-filterunits',
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-height',
      },
      primitiveUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'objectBoundingBox'] } }],
        from: 'SVGFilterElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-primitiveunits',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-width',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-x',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://www.w3.org/TR/SVG11/filters.html#FilterElementHrefAttribute',
        deprecated: true,
        obsolete: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGFilterElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/filter-effects/#element-attrdef-filter-y',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:foreignObject': {
    name: 'foreignObject',
    namespace: 'svg',
    interface: 'SVGForeignObjectElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-foreignObject',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'height'>" },
              ],
            },
          },
        ],
        from: 'SVGForeignObjectElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'width'>" },
              ],
            },
          },
        ],
        from: 'SVGForeignObjectElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGForeignObjectElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#XProperty',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGForeignObjectElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#YProperty',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'group', roles: 'any', like: ['group'] }],
  },
  'svg:g': {
    name: 'g',
    namespace: 'svg',
    interface: 'SVGGElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-g',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'category', name: 'SVGShape' },
                { kind: 'category', name: 'SVGStructural' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:filter' },
                { kind: 'element', name: 'svg:foreignObject' },
                { kind: 'element', name: 'svg:image' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
                { kind: 'element', name: 'svg:switch' },
                { kind: 'element', name: 'svg:text' },
                { kind: 'element', name: 'svg:view' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, <a>, <clipPath>, <filter>, <foreignObject>, <image>, <marker>, <mask>, <script>, <style>, <switch>, <text> or <view>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'group', roles: 'any', like: ['group'] }],
  },
  'svg:image': {
    name: 'image',
    namespace: 'svg',
    interface: 'SVGImageElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/embedded.html#elementdef-image',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, <clipPath>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      crossorigin: {
        values: [{ type: { kind: 'keyword', keywords: ['', 'anonymous', 'use-credentials'] } }],
        from: 'SVGImageElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/embedded.html#ImageElementCrossoriginAttribute',
      },
      decoding: {
        values: [{ type: { kind: 'text' } }],
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#dom-img-decoding',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      fetchpriority: { values: [{ type: { kind: 'text' } }], baseline: false },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'height'>" },
              ],
            },
          },
        ],
        from: 'SVGImageElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/embedded.html#ImageElementHrefAttribute',
      },
      preserveAspectRatio: {
        values: [{ type: { kind: 'syntax', name: '<preserve-aspect-ratio>' } }],
        from: 'SVGImageElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/coords.html#PreserveAspectRatioAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'width'>" },
              ],
            },
          },
        ],
        from: 'SVGImageElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGImageElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#XProperty',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xmlns:xlink': {
        values: [{ type: { kind: 'keyword', keywords: ['http://www.w3.org/1999/xlink'] } }],
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGImageElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#YProperty',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'img', roles: 'any', like: ['img'] }],
  },
  'svg:line': {
    name: 'line',
    namespace: 'svg',
    interface: 'SVGLineElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-line',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      pathLength: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGGeometryElement',
        nonNegative: true,
        href: 'https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      x1: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
              ],
            },
          },
        ],
        from: 'SVGLineElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#LineElementX1Attribute',
      },
      x2: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
              ],
            },
          },
        ],
        from: 'SVGLineElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#LineElementX2Attribute',
      },
      y1: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
              ],
            },
          },
        ],
        from: 'SVGLineElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#LineElementY1Attribute',
      },
      y2: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
              ],
            },
          },
        ],
        from: 'SVGLineElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#LineElementY2Attribute',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-symbol', roles: 'any', like: ['graphics-symbol'] }],
  },
  'svg:linearGradient': {
    name: 'linearGradient',
    namespace: 'svg',
    interface: 'SVGLinearGradientElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-linearGradient',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:animateTransform' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
                { kind: 'element', name: 'svg:stop' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <animateTransform>, <script>, <set>, <stop> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      gradientTransform: {
        values: [{ type: { kind: 'syntax', name: '<transform-list>' } }],
        from: 'SVGGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementGradientTransformAttribute',
      },
      gradientUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'objectBoundingBox'] } }],
        from: 'SVGGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementGradientUnitsAttribute',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementHrefAttribute',
      },
      spreadMethod: {
        values: [{ type: { kind: 'keyword', keywords: ['pad', 'reflect', 'repeat'] } }],
        from: 'SVGGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementSpreadMethodAttribute',
      },
      x1: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGLinearGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementX1Attribute',
      },
      x2: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGLinearGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementX2Attribute',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      y1: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGLinearGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementY1Attribute',
      },
      y2: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGLinearGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#LinearGradientElementY2Attribute',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:marker': {
    name: 'marker',
    namespace: 'svg',
    interface: 'SVGMarkerElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/painting.html#elementdef-marker',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'category', name: 'SVGShape' },
                { kind: 'category', name: 'SVGStructural' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:filter' },
                { kind: 'element', name: 'svg:foreignObject' },
                { kind: 'element', name: 'svg:image' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
                { kind: 'element', name: 'svg:switch' },
                { kind: 'element', name: 'svg:text' },
                { kind: 'element', name: 'svg:view' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, <a>, <clipPath>, <filter>, <foreignObject>, <image>, <marker>, <mask>, <script>, <style>, <switch>, <text> or <view>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      markerHeight: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
              ],
            },
          },
        ],
        from: 'SVGMarkerElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerHeightAttribute',
      },
      markerUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'strokeWidth'] } }],
        from: 'SVGMarkerElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerUnitsAttribute',
      },
      markerWidth: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
              ],
            },
          },
        ],
        from: 'SVGMarkerElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerWidthAttribute',
      },
      orient: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'keyword', keywords: ['auto', 'auto-start-reverse'] },
                { kind: 'syntax', name: '<angle>' },
                { kind: 'syntax', name: '<number>' },
              ],
            },
          },
        ],
        from: 'SVGMarkerElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/painting.html#OrientAttribute',
      },
      preserveAspectRatio: {
        values: [{ type: { kind: 'syntax', name: '<preserve-aspect-ratio>' } }],
        from: 'SVGFitToViewBox',
      },
      refX: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
                { kind: 'keyword', keywords: ['left', 'center', 'right'] },
              ],
            },
          },
        ],
        from: 'SVGMarkerElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerElementRefXAttribute',
      },
      refY: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
                { kind: 'keyword', keywords: ['left', 'center', 'right'] },
              ],
            },
          },
        ],
        from: 'SVGMarkerElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/painting.html#MarkerElementRefYAttribute',
      },
      viewBox: {
        values: [{ type: { kind: 'syntax', name: '<view-box>' } }],
        from: 'SVGFitToViewBox',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/coords.html#ViewBoxAttribute',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:mask': {
    name: 'mask',
    namespace: 'svg',
    interface: 'SVGMaskElement',
    flags: 0,
    baseline: 'high',
    href: 'https://drafts.csswg.org/css-masking-1/#elementdef-mask',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGShape' },
                { kind: 'category', name: 'SVGStructural' },
                { kind: 'category', name: 'SVGGradient' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:filter' },
                { kind: 'element', name: 'svg:foreignObject' },
                { kind: 'element', name: 'svg:image' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:pattern' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
                { kind: 'element', name: 'svg:switch' },
                { kind: 'element', name: 'svg:text' },
                { kind: 'element', name: 'svg:view' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG shape elements, SVG structural elements, SVG gradient elements, <a>, <clipPath>, <filter>, <foreignObject>, <image>, <marker>, <mask>, <pattern>, <script>, <style>, <switch>, <text> or <view>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGMaskElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/css-masking/#element-attrdef-mask-height',
      },
      maskContentUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'objectBoundingBox'] } }],
        from: 'SVGMaskElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/css-masking/#element-attrdef-mask-maskcontentunits',
      },
      maskUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'objectBoundingBox'] } }],
        from: 'SVGMaskElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/css-masking/#element-attrdef-mask-maskunits',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
      },
      requiredFeatures: {
        values: [{ type: { kind: 'syntax', name: '<list-of-svg-feature-string>' } }],
        deprecated: true,
        obsolete: true,
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGMaskElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/css-masking/#element-attrdef-mask-width',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGMaskElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/css-masking/#element-attrdef-mask-x',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGMaskElement',
        baseline: 'high',
        href: 'https://drafts.csswg.org/css-masking/#element-attrdef-mask-y',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:metadata': {
    name: 'metadata',
    namespace: 'svg',
    interface: 'SVGMetadataElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-metadata',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGNeverRendered' },
                { kind: 'text' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, SVG never rendered elements or text',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:mpath': {
    name: 'mpath',
    namespace: 'svg',
    interface: 'SVGMPathElement',
    flags: 0,
    baseline: 'high',
    href: 'https://svgwg.org/specs/animations/#elementdef-mpath',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:script' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#MPathElementHrefAttribute',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkRefAttrs',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:path': {
    name: 'path',
    namespace: 'svg',
    interface: 'SVGPathElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/paths.html#elementdef-path',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      d: {
        values: [{ type: { kind: 'syntax', name: '<svg-path>' } }],
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/paths.html#DProperty',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      pathLength: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGPathElement',
        nonNegative: true,
        href: 'https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      'xlink:href': { values: [{ type: { kind: 'syntax', name: 'URL' } }], deprecated: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-symbol', roles: 'any', like: ['graphics-symbol'] }],
  },
  'svg:pattern': {
    name: 'pattern',
    namespace: 'svg',
    interface: 'SVGPatternElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-pattern',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'category', name: 'SVGShape' },
                { kind: 'category', name: 'SVGStructural' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:filter' },
                { kind: 'element', name: 'svg:foreignObject' },
                { kind: 'element', name: 'svg:image' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
                { kind: 'element', name: 'svg:switch' },
                { kind: 'element', name: 'svg:text' },
                { kind: 'element', name: 'svg:view' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, <a>, <clipPath>, <filter>, <foreignObject>, <image>, <marker>, <mask>, <script>, <style>, <switch>, <text> or <view>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGPatternElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementHeightAttribute',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementHrefAttribute',
      },
      patternContentUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'objectBoundingBox'] } }],
        from: 'SVGPatternElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementPatternContentUnitsAttribute',
      },
      patternTransform: {
        values: [{ type: { kind: 'syntax', name: '<transform-list>' } }],
        from: 'SVGPatternElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementPatternTransformAttribute',
      },
      patternUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'objectBoundingBox'] } }],
        from: 'SVGPatternElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementPatternUnitsAttribute',
      },
      preserveAspectRatio: {
        values: [{ type: { kind: 'syntax', name: '<preserve-aspect-ratio>' } }],
        from: 'SVGFitToViewBox',
      },
      requiredExtensions: {
        values: [{ type: { kind: 'text' } }],
        deprecated: true,
        obsolete: true,
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [{ type: { kind: 'text' } }],
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
        deprecated: true,
        obsolete: true,
      },
      viewBox: {
        values: [{ type: { kind: 'syntax', name: '<view-box>' } }],
        from: 'SVGFitToViewBox',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGPatternElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementWidthAttribute',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGPatternElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementXAttribute',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGPatternElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#PatternElementYAttribute',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:polygon': {
    name: 'polygon',
    namespace: 'svg',
    interface: 'SVGPolygonElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polygon',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      pathLength: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGGeometryElement',
        nonNegative: true,
        href: 'https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute',
      },
      points: {
        values: [{ type: { kind: 'syntax', name: '<points>' } }],
        from: 'SVGAnimatedPoints',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#PolygonElementPointsAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-symbol', roles: 'any', like: ['graphics-symbol'] }],
  },
  'svg:polyline': {
    name: 'polyline',
    namespace: 'svg',
    interface: 'SVGPolylineElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-polyline',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      pathLength: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGGeometryElement',
        nonNegative: true,
        href: 'https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute',
      },
      points: {
        values: [{ type: { kind: 'syntax', name: '<points>' } }],
        from: 'SVGAnimatedPoints',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#PolylineElementPointsAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-symbol', roles: 'any', like: ['graphics-symbol'] }],
  },
  'svg:radialGradient': {
    name: 'radialGradient',
    namespace: 'svg',
    interface: 'SVGRadialGradientElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-radialGradient',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:animateTransform' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
                { kind: 'element', name: 'svg:stop' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements, <animate>, <animateTransform>, <script>, <set>, <stop> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      cx: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGRadialGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementCXAttribute',
      },
      cy: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGRadialGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementCYAttribute',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      fr: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGRadialGradientElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementFRAttribute',
      },
      fx: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGRadialGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementFXAttribute',
      },
      fy: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGRadialGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementFYAttribute',
      },
      gradientTransform: {
        values: [{ type: { kind: 'syntax', name: '<transform-list>' } }],
        from: 'SVGGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementGradientTransformAttribute',
      },
      gradientUnits: {
        values: [{ type: { kind: 'keyword', keywords: ['userSpaceOnUse', 'objectBoundingBox'] } }],
        from: 'SVGGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementGradientUnitsAttribute',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementHrefAttribute',
      },
      r: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGRadialGradientElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementRAttribute',
      },
      spreadMethod: {
        values: [{ type: { kind: 'keyword', keywords: ['pad', 'reflect', 'repeat'] } }],
        from: 'SVGGradientElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#RadialGradientElementSpreadMethodAttribute',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:rect': {
    name: 'rect',
    namespace: 'svg',
    interface: 'SVGRectElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/shapes.html#elementdef-rect',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, <clipPath>, <marker>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'height'>" },
              ],
            },
          },
        ],
        from: 'SVGRectElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing',
      },
      pathLength: {
        values: [{ type: { kind: 'syntax', name: '<number>' } }],
        from: 'SVGGeometryElement',
        nonNegative: true,
        href: 'https://w3c.github.io/svgwg/svg2-draft/paths.html#PathLengthAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      rx: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'keyword', keywords: ['auto'] },
              ],
            },
          },
        ],
        from: 'SVGRectElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#RxProperty',
      },
      ry: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'keyword', keywords: ['auto'] },
              ],
            },
          },
        ],
        from: 'SVGRectElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#RyProperty',
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'width'>" },
              ],
            },
          },
        ],
        from: 'SVGRectElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGRectElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#XProperty',
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGRectElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#YProperty',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-symbol', roles: 'any', like: ['graphics-symbol'] }],
  },
  'svg:script': {
    name: 'script',
    namespace: 'svg',
    interface: 'SVGScriptElement',
    flags: 2,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/interact.html#elementdef-script',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      async: {
        values: [{ type: { kind: 'boolean' } }],
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-async',
      },
      crossorigin: {
        values: [{ type: { kind: 'keyword', keywords: ['anonymous', 'use-credentials', ''] } }],
        from: 'SVGScriptElement',
      },
      defer: {
        values: [{ type: { kind: 'boolean' } }],
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-defer',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      fetchpriority: { values: [{ type: { kind: 'text' } }], baseline: false },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/interact.html#ScriptElementHrefAttribute',
      },
      type: {
        values: [{ type: { kind: 'syntax', name: 'MIMEType' } }],
        from: 'SVGScriptElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/interact.html#ScriptElementTypeAttribute',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:set': {
    name: 'set',
    namespace: 'svg',
    interface: 'SVGSetElement',
    flags: 128,
    baseline: 'high',
    href: 'https://svgwg.org/specs/animations/#elementdef-set',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:script' },
              ],
            },
          },
        },
        says: 'SVG descriptive elements or <script>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      attributeName: { values: [{ type: { kind: 'syntax', name: 'XMLName' } }] },
      attributeType: {
        values: [{ type: { kind: 'keyword', keywords: ['CSS', 'XML', 'auto'] } }],
        deprecated: true,
        obsolete: true,
      },
      begin: { values: [{ type: { kind: 'syntax', name: '<begin-value-list>' } }] },
      dur: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<clock-value>' },
                { kind: 'keyword', keywords: ['media', 'indefinite'] },
              ],
            },
          },
        ],
      },
      end: { values: [{ type: { kind: 'syntax', name: '<end-value-list>' } }] },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      fill: {
        values: [{ type: { kind: 'keyword', keywords: ['freeze', 'remove'] } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#FillAttribute',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#HrefAttribute',
      },
      max: { values: [{ type: { kind: 'syntax', name: '<clock-value>' } }] },
      min: { values: [{ type: { kind: 'syntax', name: '<clock-value>' } }] },
      onbegin: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      onend: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      onrepeat: {
        values: [{ type: { kind: 'handler', event: 'TimeEvent' } }],
        from: 'SVGAnimationElement',
      },
      repeatCount: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<number>' },
                { kind: 'keyword', keywords: ['indefinite'] },
              ],
            },
          },
        ],
      },
      repeatDur: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<clock-value>' },
                { kind: 'keyword', keywords: ['indefinite'] },
              ],
            },
          },
        ],
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      restart: {
        values: [{ type: { kind: 'keyword', keywords: ['always', 'whenNotActive', 'never'] } }],
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      to: {
        values: [{ type: { kind: 'syntax', name: '<animatable-value>' } }],
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#SetElementToAttribute',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': { values: [{ type: { kind: 'syntax', name: 'URL' } }], deprecated: true },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
    },
    refused: {},
    rules: [
      {
        refuses: 'aria-valuemax',
        when: { kind: 'attribute', name: 'max' },
        says: 'aria-valuemax is not allowed beside max',
      },
      {
        refuses: 'aria-valuemin',
        when: { kind: 'attribute', name: 'min' },
        says: 'aria-valuemin is not allowed beside min',
      },
    ],
    aria: [{ roles: [], like: [] }],
  },
  'svg:stop': {
    name: 'stop',
    namespace: 'svg',
    interface: 'SVGStopElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#elementdef-stop',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: '<animate>, <script>, <set> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      offset: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<number>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGStopElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/pservers.html#StopElementOffsetAttribute',
      },
      'stop-color': { values: [{ type: { kind: 'syntax', name: '<color>' } }] },
      'stop-opacity': { values: [{ type: { kind: 'syntax', name: "<'opacity'>" } }] },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:style': {
    name: 'style',
    namespace: 'svg',
    interface: 'SVGStyleElement',
    flags: 4,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/styling.html#elementdef-style',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      media: {
        values: [{ type: { kind: 'syntax', name: 'MediaQueryList' } }],
        from: 'SVGStyleElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/styling.html#StyleElementMediaAttribute',
      },
      title: {
        values: [{ type: { kind: 'text' } }],
        from: 'SVGStyleElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/styling.html#StyleElementTitleAttribute',
      },
      type: {
        values: [{ type: { kind: 'syntax', name: 'MIMEType' } }],
        from: 'SVGStyleElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/styling.html#StyleElementTypeAttribute',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:svg': {
    name: 'svg',
    namespace: 'svg',
    interface: 'SVGSVGElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-svg',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'category', name: 'SVGShape' },
                { kind: 'category', name: 'SVGStructural' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:filter' },
                { kind: 'element', name: 'svg:foreignObject' },
                { kind: 'element', name: 'svg:image' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
                { kind: 'element', name: 'svg:switch' },
                { kind: 'element', name: 'svg:text' },
                { kind: 'element', name: 'svg:view' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, <a>, <clipPath>, <filter>, <foreignObject>, <image>, <marker>, <mask>, <script>, <style>, <switch>, <text> or <view>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      baseProfile: {
        values: [{ type: { kind: 'text' } }],
        baseline: false,
        href: 'https://www.w3.org/TR/SVG11/struct.html#SVGElementBaseProfileAttribute',
        deprecated: true,
      },
      contentScriptType: { values: [{ type: { kind: 'text' } }], deprecated: true },
      contentStyleType: { values: [{ type: { kind: 'text' } }], deprecated: true },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'height'>" },
              ],
            },
          },
        ],
        from: 'SVGSVGElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://www.w3.org/TR/SVG11/struct.html#SVGElementHeightAttribute',
      },
      onafterprint: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        from: 'WindowEventHandlers',
      },
      onbeforeprint: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        from: 'WindowEventHandlers',
      },
      onbeforeunload: {
        values: [{ type: { kind: 'handler', event: 'BeforeUnloadEvent' } }],
        from: 'WindowEventHandlers',
      },
      ongamepadconnected: {
        values: [{ type: { kind: 'handler', event: 'GamepadEvent' } }],
        from: 'WindowEventHandlers',
      },
      ongamepaddisconnected: {
        values: [{ type: { kind: 'handler', event: 'GamepadEvent' } }],
        from: 'WindowEventHandlers',
      },
      onhashchange: {
        values: [{ type: { kind: 'handler', event: 'HashChangeEvent' } }],
        from: 'WindowEventHandlers',
      },
      onlanguagechange: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        from: 'WindowEventHandlers',
      },
      onmessage: {
        values: [{ type: { kind: 'handler', event: 'MessageEvent' } }],
        from: 'WindowEventHandlers',
      },
      onmessageerror: {
        values: [{ type: { kind: 'handler', event: 'MessageEvent' } }],
        from: 'WindowEventHandlers',
      },
      onoffline: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        from: 'WindowEventHandlers',
      },
      ononline: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        from: 'WindowEventHandlers',
      },
      onpagehide: {
        values: [{ type: { kind: 'handler', event: 'PageTransitionEvent' } }],
        from: 'WindowEventHandlers',
      },
      onpagereveal: {
        values: [{ type: { kind: 'handler', event: 'PageRevealEvent' } }],
        from: 'WindowEventHandlers',
      },
      onpageshow: {
        values: [{ type: { kind: 'handler', event: 'PageTransitionEvent' } }],
        from: 'WindowEventHandlers',
      },
      onpageswap: {
        values: [{ type: { kind: 'handler', event: 'PageSwapEvent' } }],
        from: 'WindowEventHandlers',
      },
      onpopstate: {
        values: [{ type: { kind: 'handler', event: 'PopStateEvent' } }],
        from: 'WindowEventHandlers',
      },
      onportalactivate: {
        values: [{ type: { kind: 'handler', event: 'PortalActivateEvent' } }],
        from: 'WindowEventHandlers',
      },
      onrejectionhandled: {
        values: [{ type: { kind: 'handler', event: 'PromiseRejectionEvent' } }],
        from: 'WindowEventHandlers',
      },
      onstorage: {
        values: [{ type: { kind: 'handler', event: 'StorageEvent' } }],
        from: 'WindowEventHandlers',
      },
      onunhandledrejection: {
        values: [{ type: { kind: 'handler', event: 'PromiseRejectionEvent' } }],
        from: 'WindowEventHandlers',
      },
      onunload: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        from: 'WindowEventHandlers',
      },
      onzoom: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        deprecated: true,
        obsolete: true,
      },
      preserveAspectRatio: {
        values: [{ type: { kind: 'syntax', name: '<preserve-aspect-ratio>' } }],
        from: 'SVGFitToViewBox',
        baseline: 'high',
        href: 'https://www.w3.org/TR/SVG11/coords.html#PreserveAspectRatioAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      version: {
        values: [{ type: { kind: 'text' } }],
        baseline: false,
        href: 'https://www.w3.org/TR/SVG11/struct.html#SVGElementVersionAttribute',
        deprecated: true,
      },
      viewBox: {
        values: [{ type: { kind: 'syntax', name: '<view-box>' } }],
        from: 'SVGFitToViewBox',
        baseline: 'high',
        href: 'https://www.w3.org/TR/SVG11/coords.html#ViewBoxAttribute',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'width'>" },
              ],
            },
          },
        ],
        from: 'SVGSVGElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://www.w3.org/TR/SVG11/struct.html#SVGElementWidthAttribute',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGSVGElement',
        baseline: 'high',
        href: 'https://www.w3.org/TR/SVG11/struct.html#SVGElementXAttribute',
      },
      'xmlns:xlink': {
        values: [{ type: { kind: 'keyword', keywords: ['http://www.w3.org/1999/xlink'] } }],
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGSVGElement',
        baseline: 'high',
        href: 'https://www.w3.org/TR/SVG11/struct.html#SVGElementYAttribute',
      },
      zoomAndPan: {
        values: [{ type: { kind: 'keyword', keywords: ['disable', 'magnify'] } }],
        baseline: false,
        href: 'https://www.w3.org/TR/SVG11/interact.html#ZoomAndPanAttribute',
        deprecated: true,
        obsolete: true,
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-document', roles: 'any', like: ['graphics-document'] }],
  },
  'svg:switch': {
    name: 'switch',
    namespace: 'svg',
    interface: 'SVGSwitchElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-switch',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGShape' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:foreignObject' },
                { kind: 'element', name: 'svg:g' },
                { kind: 'element', name: 'svg:image' },
                { kind: 'element', name: 'svg:svg' },
                { kind: 'element', name: 'svg:switch' },
                { kind: 'element', name: 'svg:text' },
                { kind: 'element', name: 'svg:use' },
              ],
            },
          },
        },
        intermixed: { kind: 'category', name: 'SVGDescriptive' },
        says: 'SVG animation elements, SVG shape elements, <a>, <foreignObject>, <g>, <image>, <svg>, <switch>, <text> or <use>, among SVG descriptive elements',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:symbol': {
    name: 'symbol',
    namespace: 'svg',
    interface: 'SVGSymbolElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-symbol',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'category', name: 'SVGShape' },
                { kind: 'category', name: 'SVGStructural' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:filter' },
                { kind: 'element', name: 'svg:foreignObject' },
                { kind: 'element', name: 'svg:image' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
                { kind: 'element', name: 'svg:switch' },
                { kind: 'element', name: 'svg:text' },
                { kind: 'element', name: 'svg:view' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG shape elements, SVG structural elements, <a>, <clipPath>, <filter>, <foreignObject>, <image>, <marker>, <mask>, <script>, <style>, <switch>, <text> or <view>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'height'>" },
              ],
            },
          },
        ],
        nonNegative: true,
      },
      preserveAspectRatio: {
        values: [{ type: { kind: 'syntax', name: '<preserve-aspect-ratio>' } }],
        from: 'SVGFitToViewBox',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/coords.html#PreserveAspectRatioAttribute',
      },
      refX: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
                { kind: 'keyword', keywords: ['left', 'center', 'right'] },
              ],
            },
          },
        ],
      },
      refY: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
                { kind: 'syntax', name: '<number>' },
                { kind: 'keyword', keywords: ['top', 'center', 'bottom'] },
              ],
            },
          },
        ],
      },
      requiredExtensions: { values: [{ type: { kind: 'text' } }], from: 'SVGTests' },
      systemLanguage: { values: [{ type: { kind: 'text' } }], from: 'SVGTests' },
      viewBox: {
        values: [{ type: { kind: 'syntax', name: '<view-box>' } }],
        from: 'SVGFitToViewBox',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/coords.html#ViewBoxAttribute',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'width'>" },
              ],
            },
          },
        ],
        nonNegative: true,
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-object', roles: 'any', like: ['graphics-object'] }],
  },
  'svg:text': {
    name: 'text',
    namespace: 'svg',
    interface: 'SVGTextElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-text',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'text' },
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'category', name: 'SVGTextContentChild' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'text, SVG animation elements, SVG descriptive elements, SVG paint server elements, SVG text content child elements, <a>, <clipPath>, <marker>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      dx: {
        values: [{ type: { kind: 'syntax', name: '<text-coordinate>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementDXAttribute',
      },
      dy: {
        values: [{ type: { kind: 'syntax', name: '<text-coordinate>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementDYAttribute',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      lengthAdjust: {
        values: [{ type: { kind: 'keyword', keywords: ['spacing', 'spacingAndGlyphs'] } }],
        from: 'SVGTextContentElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementLengthAdjustAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      rotate: {
        values: [{ type: { kind: 'syntax', name: '<list-of-numbers>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://svgwg.org/specs/animations/#RotateAttribute',
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      textLength: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGTextContentElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementTextLengthAttribute',
      },
      x: {
        values: [{ type: { kind: 'syntax', name: '<text-coordinate>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementXAttribute',
      },
      y: {
        values: [{ type: { kind: 'syntax', name: '<text-coordinate>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementYAttribute',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'group', roles: 'any', like: ['group'] }],
  },
  'svg:textPath': {
    name: 'textPath',
    namespace: 'svg',
    interface: 'SVGTextPathElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-textPath',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'text' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:marker' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
                { kind: 'element', name: 'svg:style' },
                { kind: 'element', name: 'svg:tspan' },
              ],
            },
          },
        },
        says: 'text, SVG descriptive elements, SVG paint server elements, <a>, <animate>, <clipPath>, <marker>, <mask>, <script>, <set>, <style> or <tspan>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementHrefAttribute',
      },
      lengthAdjust: {
        values: [{ type: { kind: 'keyword', keywords: ['spacing', 'spacingAndGlyphs'] } }],
        from: 'SVGTextContentElement',
      },
      method: {
        values: [{ type: { kind: 'keyword', keywords: ['align', 'stretch'] } }],
        from: 'SVGTextPathElement',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementMethodAttribute',
      },
      path: {
        values: [{ type: { kind: 'syntax', name: '<svg-path>' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementPathAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      side: {
        values: [{ type: { kind: 'keyword', keywords: ['left', 'right'] } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementSideAttribute',
      },
      spacing: {
        values: [{ type: { kind: 'keyword', keywords: ['auto', 'exact'] } }],
        from: 'SVGTextPathElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementSpacingAttribute',
      },
      startOffset: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGTextPathElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextPathElementStartOffsetAttribute',
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      textLength: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGTextContentElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementTextLengthAttribute',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'group', roles: 'any', like: ['group'] }],
  },
  'svg:title': {
    name: 'title',
    namespace: 'svg',
    interface: 'SVGTitleElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-title',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
  'svg:tspan': {
    name: 'tspan',
    namespace: 'svg',
    interface: 'SVGTSpanElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#elementdef-tspan',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'text' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'category', name: 'SVGPaintServer' },
                { kind: 'element', name: 'svg:a' },
                { kind: 'element', name: 'svg:animate' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:set' },
                { kind: 'element', name: 'svg:style' },
                { kind: 'element', name: 'svg:tspan' },
              ],
            },
          },
        },
        says: 'text, SVG descriptive elements, SVG paint server elements, <a>, <animate>, <script>, <set>, <style> or <tspan>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      dx: {
        values: [{ type: { kind: 'syntax', name: '<text-coordinate>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementDXAttribute',
      },
      dy: {
        values: [{ type: { kind: 'syntax', name: '<text-coordinate>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementDYAttribute',
      },
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      lengthAdjust: {
        values: [{ type: { kind: 'keyword', keywords: ['spacing', 'spacingAndGlyphs'] } }],
        from: 'SVGTextContentElement',
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementLengthAdjustAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      rotate: {
        values: [{ type: { kind: 'syntax', name: '<list-of-numbers>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementRotateAttribute',
      },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      textLength: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGTextContentElement',
        nonNegative: true,
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementTextLengthAttribute',
      },
      x: {
        values: [{ type: { kind: 'syntax', name: '<text-coordinate>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementXAttribute',
      },
      y: {
        values: [{ type: { kind: 'syntax', name: '<text-coordinate>' } }],
        from: 'SVGTextPositioningElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/text.html#TextElementYAttribute',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'group', roles: 'any', like: ['group'] }],
  },
  'svg:use': {
    name: 'use',
    namespace: 'svg',
    interface: 'SVGUseElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#elementdef-use',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:clipPath' },
                { kind: 'element', name: 'svg:mask' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, <clipPath>, <mask>, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg', 'presentation'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      height: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'height'>" },
              ],
            },
          },
        ],
        from: 'SVGUseElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'SVGURIReference',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/struct.html#UseElementHrefAttribute',
      },
      requiredExtensions: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'URL' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
      },
      requiredFeatures: { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      systemLanguage: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'BCP47' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'SVGTests',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/types.html#__svg__SVGTests__systemLanguage',
      },
      width: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: "<'width'>" },
              ],
            },
          },
        ],
        from: 'SVGUseElement',
        nonNegative: true,
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#Sizing',
      },
      x: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGUseElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#XProperty',
      },
      'xlink:actuate': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:arcrole': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:href': {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        baseline: false,
        href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#XLinkHrefAttribute',
        deprecated: true,
      },
      'xlink:role': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:show': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xlink:title': { values: [{ type: { kind: 'text' } }], deprecated: true },
      'xlink:type': { values: [{ type: { kind: 'text' } }], deprecated: true, obsolete: true },
      'xmlns:xlink': {
        values: [{ type: { kind: 'keyword', keywords: ['http://www.w3.org/1999/xlink'] } }],
      },
      y: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: '<svg-length>' },
                { kind: 'syntax', name: '<percentage>' },
              ],
            },
          },
        ],
        from: 'SVGUseElement',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/geometry.html#YProperty',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'graphics-object', roles: 'any', like: ['graphics-object'] }],
  },
  'svg:view': {
    name: 'view',
    namespace: 'svg',
    interface: 'SVGViewElement',
    flags: 0,
    baseline: 'high',
    href: 'https://w3c.github.io/svgwg/svg2-draft/linking.html#elementdef-view',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'SVGAnimation' },
                { kind: 'category', name: 'SVGDescriptive' },
                { kind: 'element', name: 'svg:script' },
                { kind: 'element', name: 'svg:style' },
              ],
            },
          },
        },
        says: 'SVG animation elements, SVG descriptive elements, <script> or <style>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'svg'],
    attributes: {
      externalResourcesRequired: {
        values: [{ type: { kind: 'keyword', keywords: ['true', 'false'] } }],
        deprecated: true,
        obsolete: true,
      },
      preserveAspectRatio: {
        values: [{ type: { kind: 'syntax', name: '<preserve-aspect-ratio>' } }],
        from: 'SVGFitToViewBox',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/coords.html#PreserveAspectRatioAttribute',
      },
      viewBox: {
        values: [{ type: { kind: 'syntax', name: '<view-box>' } }],
        from: 'SVGFitToViewBox',
        baseline: 'high',
        href: 'https://w3c.github.io/svgwg/svg2-draft/coords.html#ViewBoxAttribute',
      },
      viewTarget: { values: [{ type: { kind: 'text' } }], deprecated: true },
      zoomAndPan: {
        values: [{ type: { kind: 'keyword', keywords: ['disable', 'magnify'] } }],
        baseline: false,
        href: 'https://www.w3.org/TR/SVG11/interact.html#ZoomAndPanAttribute',
        deprecated: true,
        obsolete: true,
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [] }],
  },
};
