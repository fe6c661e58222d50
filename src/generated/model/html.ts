// Written by `npm run generate` from specs/. Do not edit.

import type { Model } from '../../model/types.js';
export const html: Model['elements'] = {
  '#custom': {
    name: '#custom',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
        says: 'what its parent takes',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [
      {
        refuses: 'is',
        when: { kind: 'any' },
        says: 'an autonomous custom element cannot have the attribute is',
      },
    ],
    aria: [
      {
        roles: 'any',
        like: ['button', 'columnheader', 'dialog', 'slider', 'textbox', 'treegrid', 'treeitem'],
      },
    ],
  },
  a: {
    name: 'a',
    namespace: 'html',
    interface: 'HTMLAnchorElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-a-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
        says: 'what its parent takes',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'a' },
            { kind: 'attribute', name: 'href' },
          ],
        },
        label: 'a[href]',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'audio' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'audio[controls]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'button' },
        label: 'button',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'details' },
        label: 'details',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'embed' },
        label: 'embed',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'iframe' },
        label: 'iframe',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'img' },
            { kind: 'attribute', name: 'usemap' },
          ],
        },
        label: 'img[usemap]',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'input' },
            { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['hidden'] } },
          ],
        },
        label: 'input',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'label' },
        label: 'label',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'select' },
        label: 'select',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'textarea' },
        label: 'textarea',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'video' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'video[controls]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['button'] },
        label: '[role=button]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['checkbox'] },
        label: '[role=checkbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['combobox'] },
        label: '[role=combobox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['grid'] },
        label: '[role=grid]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['gridcell'] },
        label: '[role=gridcell]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['link'] },
        label: '[role=link]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['listbox'] },
        label: '[role=listbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menu'] },
        label: '[role=menu]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menubar'] },
        label: '[role=menubar]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menuitem'] },
        label: '[role=menuitem]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menuitemcheckbox'] },
        label: '[role=menuitemcheckbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menuitemradio'] },
        label: '[role=menuitemradio]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['option'] },
        label: '[role=option]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['radio'] },
        label: '[role=radio]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['scrollbar'] },
        label: '[role=scrollbar]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['searchbox'] },
        label: '[role=searchbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['slider'] },
        label: '[role=slider]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['spinbutton'] },
        label: '[role=spinbutton]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['switch'] },
        label: '[role=switch]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['tab'] },
        label: '[role=tab]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['textbox'] },
        label: '[role=textbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['treeitem'] },
        label: '[role=treeitem]',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'img' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'img[controls]',
        group: 'interactive content',
      },
      { descendant: { kind: 'element', name: 'a' }, label: 'a' },
      { descendant: { kind: 'attribute', name: 'tabindex' }, label: '[tabindex]' },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      download: {
        values: [
          { type: { kind: 'some', of: [{ kind: 'keyword', keywords: [''] }, { kind: 'text' }] } },
        ],
        from: 'HTMLAnchorElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-download',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'HTMLHyperlinkElementUtils',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-href',
      },
      hreflang: {
        values: [{ type: { kind: 'syntax', name: 'BCP47' } }],
        from: 'HyperlinkElementUtils',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-hreflang',
      },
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
        from: 'HTMLAnchorElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/links.html#ping',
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
        from: 'HTMLAnchorElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-referrerpolicy',
      },
      rel: {
        values: [{ type: { kind: 'syntax', name: 'LinkTypeForAnchorAndAreaElement' } }],
        from: 'HTMLAnchorElement',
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
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-rel',
      },
      rev: {
        values: [{ type: { kind: 'list', item: { kind: 'text' }, separator: 'space' } }],
        href: 'https://html.spec.whatwg.org/multipage/obsolete.html#attr-a-rev',
      },
      target: {
        values: [{ type: { kind: 'syntax', name: 'NavigableTargetNameOrKeyword' } }],
        from: 'HTMLHyperlinkElementUtils',
        suggestions: ['_blank', '_parent', '_self', '_top'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-target',
      },
      type: {
        values: [{ type: { kind: 'syntax', name: 'MIMEType' } }],
        from: 'HyperlinkElementUtils',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-type',
      },
    },
    refused: {
      attributionsrc: 'obsolete',
      charset: 'obsolete',
      coords: 'obsolete',
      interestfor: 'non-standard',
      name: 'obsolete',
      shape: 'obsolete',
    },
    rules: [
      {
        needs: ['href'],
        when: { kind: 'attribute', name: 'itemprop' },
        says: '<{}> needs the attribute href when it has itemprop',
      },
      {
        refuses: 'target',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'target is only allowed on <{}> when it has href',
      },
      {
        refuses: 'download',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'download is only allowed on <{}> when it has href',
      },
      {
        refuses: 'ping',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'ping is only allowed on <{}> when it has href',
      },
      {
        refuses: 'rel',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'href' },
              { kind: 'attribute', name: 'about' },
              { kind: 'attribute', name: 'resource' },
              { kind: 'attribute', name: 'typeof' },
            ],
          },
        },
        says: 'rel is only allowed on <{}> when it has href, about, resource or typeof',
      },
      {
        refuses: 'hreflang',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'hreflang is only allowed on <{}> when it has href',
      },
      {
        refuses: 'type',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'type is only allowed on <{}> when it has href',
      },
      {
        refuses: 'referrerpolicy',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'referrerpolicy is only allowed on <{}> when it has href',
      },
    ],
    aria: [
      {
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        implicitRole: 'generic',
        roles: 'any',
        like: ['generic'],
        unnamed: true,
      },
      {
        implicitRole: 'link',
        roles: [
          'button',
          'checkbox',
          'doc-backlink',
          'doc-biblioref',
          'doc-glossref',
          'doc-noteref',
          'link',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'option',
          'radio',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['link'],
      },
    ],
  },
  abbr: {
    name: 'abbr',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-abbr-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: 'any', like: [], unnamed: true }],
  },
  address: {
    name: 'address',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-address-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content',
      },
    ],
    bans: [
      { descendant: { kind: 'element', name: 'address' }, label: 'address' },
      { descendant: { kind: 'element', name: 'h1' }, label: 'h1', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h2' }, label: 'h2', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h3' }, label: 'h3', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h4' }, label: 'h4', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h5' }, label: 'h5', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h6' }, label: 'h6', group: 'heading content' },
      {
        descendant: { kind: 'element', name: 'hgroup' },
        label: 'hgroup',
        group: 'heading content',
      },
      {
        descendant: { kind: 'element', name: 'article' },
        label: 'article',
        group: 'sectioning content',
      },
      {
        descendant: { kind: 'element', name: 'aside' },
        label: 'aside',
        group: 'sectioning content',
      },
      { descendant: { kind: 'element', name: 'nav' }, label: 'nav', group: 'sectioning content' },
      {
        descendant: { kind: 'element', name: 'section' },
        label: 'section',
        group: 'sectioning content',
      },
      { descendant: { kind: 'element', name: 'header' }, label: 'header' },
      { descendant: { kind: 'element', name: 'footer' }, label: 'footer' },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'group', roles: 'any', like: ['group'] }],
  },
  area: {
    name: 'area',
    namespace: 'html',
    interface: 'HTMLAreaElement',
    flags: 1,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/image-maps.html#the-area-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [{ ancestor: { kind: 'element', name: 'map' }, label: 'area outside map' }],
    groups: ['aria', 'events', 'html'],
    attributes: {
      alt: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/image-maps.html#attr-area-alt',
      },
      coords: {
        values: [{ type: { kind: 'list', item: { kind: 'number' }, separator: 'comma' } }],
        from: 'HTMLAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/image-maps.html#attr-area-coords',
      },
      download: {
        values: [
          { type: { kind: 'some', of: [{ kind: 'keyword', keywords: [''] }, { kind: 'text' }] } },
        ],
        from: 'HTMLAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-download',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'HTMLHyperlinkElementUtils',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-href',
      },
      hreflang: {
        values: [{ type: { kind: 'syntax', name: 'BCP47' } }],
        from: 'HyperlinkElementUtils',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-hreflang',
      },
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
        from: 'HTMLAreaElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/links.html#ping',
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
        from: 'HTMLAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-referrerpolicy',
      },
      rel: {
        values: [{ type: { kind: 'syntax', name: 'LinkTypeForAnchorAndAreaElement' } }],
        from: 'HTMLAreaElement',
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
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-rel',
      },
      shape: {
        values: [{ type: { kind: 'keyword', keywords: ['rect', 'circle', 'poly', 'default'] } }],
        from: 'HTMLAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/image-maps.html#attr-area-shape',
      },
      target: {
        values: [{ type: { kind: 'syntax', name: 'NavigableTargetNameOrKeyword' } }],
        from: 'HTMLHyperlinkElementUtils',
        suggestions: ['_blank', '_parent', '_self', '_top'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-target',
      },
      type: {
        values: [{ type: { kind: 'syntax', name: 'MIMEType' } }],
        from: 'HyperlinkElementUtils',
        href: 'https://html.spec.whatwg.org/multipage/links.html#attr-hyperlink-type',
      },
    },
    refused: { interestfor: 'non-standard', nohref: 'obsolete' },
    rules: [
      {
        needs: ['href'],
        when: { kind: 'attribute', name: 'itemprop' },
        says: '<{}> needs the attribute href when it has itemprop',
      },
      {
        refuses: 'target',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'target is only allowed on <{}> when it has href',
      },
      {
        refuses: 'download',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'download is only allowed on <{}> when it has href',
      },
      {
        refuses: 'ping',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'ping is only allowed on <{}> when it has href',
      },
      {
        refuses: 'rel',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'href' },
              { kind: 'attribute', name: 'about' },
              { kind: 'attribute', name: 'resource' },
              { kind: 'attribute', name: 'typeof' },
            ],
          },
        },
        says: 'rel is only allowed on <{}> when it has href, about, resource or typeof',
      },
      {
        refuses: 'hreflang',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'hreflang is only allowed on <{}> when it has href',
      },
      {
        refuses: 'type',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'type is only allowed on <{}> when it has href',
      },
      {
        refuses: 'referrerpolicy',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'referrerpolicy is only allowed on <{}> when it has href',
      },
      {
        refuses: 'alt',
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        says: 'alt is only allowed on <{}> when it has href',
      },
      {
        needs: ['alt'],
        when: { kind: 'attribute', name: 'href' },
        says: '<{}> needs the attribute alt when it has href',
      },
      {
        refuses: 'coords',
        when: { kind: 'attribute', name: 'shape', values: ['default'] },
        says: 'coords is only allowed on <{}> when shape is not default',
      },
      {
        needs: ['coords'],
        when: { kind: 'attribute', name: 'shape', values: ['circle', 'poly', 'rect'] },
        says: '<{}> needs the attribute coords when shape is circle, poly or rect',
      },
    ],
    aria: [
      {
        when: { kind: 'not', of: { kind: 'attribute', name: 'href' } },
        implicitRole: 'generic',
        roles: ['button', 'generic', 'link'],
        like: ['generic', 'link'],
        unnamed: true,
      },
      { implicitRole: 'link', roles: ['link'], like: ['link'] },
    ],
  },
  article: {
    name: 'article',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-article-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [
      {
        implicitRole: 'article',
        roles: [
          'application',
          'article',
          'document',
          'feed',
          'main',
          'none',
          'presentation',
          'region',
        ],
        like: ['article'],
      },
    ],
  },
  aside: {
    name: 'aside',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-aside-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [
      {
        when: {
          kind: 'all',
          of: [
            {
              kind: 'ancestor',
              of: {
                kind: 'some',
                of: [
                  { kind: 'element', name: 'article' },
                  { kind: 'element', name: 'aside' },
                  { kind: 'element', name: 'nav' },
                  { kind: 'element', name: 'section' },
                  { kind: 'element', name: 'blockquote' },
                  { kind: 'element', name: 'details' },
                  { kind: 'element', name: 'dialog' },
                  { kind: 'element', name: 'fieldset' },
                  { kind: 'element', name: 'figure' },
                  { kind: 'element', name: 'td' },
                ],
              },
            },
            {
              kind: 'some',
              of: [
                { kind: 'attribute', name: 'aria-label' },
                { kind: 'attribute', name: 'aria-labelledby' },
                { kind: 'attribute', name: 'title' },
              ],
            },
          ],
        },
        implicitRole: 'complementary',
        roles: [
          'complementary',
          'doc-dedication',
          'doc-example',
          'doc-footnote',
          'doc-glossary',
          'doc-pullquote',
          'doc-tip',
          'feed',
          'none',
          'note',
          'presentation',
          'region',
          'search',
        ],
        like: ['complementary'],
      },
      {
        when: {
          kind: 'ancestor',
          of: {
            kind: 'some',
            of: [
              { kind: 'element', name: 'article' },
              { kind: 'element', name: 'aside' },
              { kind: 'element', name: 'nav' },
              { kind: 'element', name: 'section' },
              { kind: 'element', name: 'blockquote' },
              { kind: 'element', name: 'details' },
              { kind: 'element', name: 'dialog' },
              { kind: 'element', name: 'fieldset' },
              { kind: 'element', name: 'figure' },
              { kind: 'element', name: 'td' },
            ],
          },
        },
        implicitRole: 'generic',
        roles: [
          'complementary',
          'doc-dedication',
          'doc-example',
          'doc-footnote',
          'doc-glossary',
          'doc-pullquote',
          'doc-tip',
          'feed',
          'generic',
          'none',
          'note',
          'presentation',
          'region',
          'search',
        ],
        like: ['generic'],
        unnamed: true,
      },
      {
        implicitRole: 'complementary',
        roles: [
          'complementary',
          'doc-dedication',
          'doc-example',
          'doc-footnote',
          'doc-glossary',
          'doc-pullquote',
          'doc-tip',
          'feed',
          'none',
          'note',
          'presentation',
          'region',
          'search',
        ],
        like: ['complementary'],
      },
    ],
  },
  audio: {
    name: 'audio',
    namespace: 'html',
    interface: 'HTMLAudioElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/media.html#audio',
    content: [
      {
        when: { kind: 'attribute', name: 'src' },
        grammar: {
          kind: 'sequence',
          of: [
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'element', name: 'track' } },
            },
            { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
          ],
        },
        says: 'any <track>, then what its parent takes when it has src',
      },
      {
        grammar: {
          kind: 'sequence',
          of: [
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'element', name: 'source' } },
            },
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'element', name: 'track' } },
            },
            { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
          ],
        },
        says: 'any <source>, then any <track>, then what its parent takes',
      },
    ],
    bans: [
      { descendant: { kind: 'element', name: 'audio' }, label: 'audio' },
      { descendant: { kind: 'element', name: 'video' }, label: 'video' },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      autoplay: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-autoplay',
      },
      controls: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-controls',
      },
      controlslist: {
        values: [{ type: { kind: 'text' } }],
        baseline: false,
        href: 'https://wicg.github.io/controls-list/#solution-outline',
      },
      crossorigin: {
        values: [{ type: { kind: 'keyword', keywords: ['', 'anonymous', 'use-credentials'] } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-crossorigin',
      },
      disableremoteplayback: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: false,
        href: 'https://w3c.github.io/remote-playback/#the-disableremoteplayback-attribute',
      },
      loading: {
        values: [{ type: { kind: 'keyword', keywords: ['lazy', 'eager'] } }],
        from: 'HTMLMediaElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-loading',
      },
      loop: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-loop',
      },
      muted: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-muted',
      },
      onencrypted: {
        values: [{ type: { kind: 'handler', event: 'MediaEncryptedEvent' } }],
        from: 'HTMLMediaElement',
      },
      onwaitingforkey: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        from: 'HTMLMediaElement',
      },
      preload: {
        values: [{ type: { kind: 'keyword', keywords: ['none', 'metadata', 'auto', ''] } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-preload',
      },
      src: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-src',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: ['application'], like: ['application'] }],
  },
  b: {
    name: 'b',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-b-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  base: {
    name: 'base',
    namespace: 'html',
    interface: 'HTMLBaseElement',
    flags: 65,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/semantics.html#the-base-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      href: {
        values: [{ type: { kind: 'syntax', name: 'BaseURL' } }],
        from: 'HTMLBaseElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-base-href',
      },
      target: {
        values: [{ type: { kind: 'syntax', name: 'NavigableTargetNameOrKeyword' } }],
        from: 'HTMLBaseElement',
        suggestions: ['_blank', '_parent', '_self', '_top'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-base-target',
      },
    },
    refused: {},
    rules: [
      {
        needs: ['href', 'target'],
        when: { kind: 'any' },
        says: '<{}> needs the attribute href or target',
      },
    ],
    aria: [{ roles: [], like: [], only: [] }],
  },
  bdi: {
    name: 'bdi',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-bdi-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  bdo: {
    name: 'bdo',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-bdo-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {
      dir: {
        values: [{ type: { kind: 'keyword', keywords: ['ltr', 'rtl'] } }],
        from: 'HTMLElement',
      },
    },
    refused: {},
    rules: [{ needs: ['dir'], when: { kind: 'any' }, says: '<{}> needs the attribute dir' }],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  blockquote: {
    name: 'blockquote',
    namespace: 'html',
    interface: 'HTMLQuoteElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-blockquote-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {
      cite: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'HTMLQuoteElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#attr-blockquote-cite',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'blockquote', roles: 'any', like: ['blockquote'] }],
  },
  body: {
    name: 'body',
    namespace: 'html',
    interface: 'HTMLBodyElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-body-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {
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
      onorientationchange: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        from: 'HTMLBodyElement',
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
    },
    refused: {
      alink: 'obsolete',
      background: 'obsolete',
      bgcolor: 'obsolete',
      bottommargin: 'obsolete',
      leftmargin: 'obsolete',
      link: 'obsolete',
      rightmargin: 'obsolete',
      text: 'obsolete',
      topmargin: 'obsolete',
      vlink: 'obsolete',
    },
    rules: [
      {
        refuses: 'aria-hidden',
        when: { kind: 'attribute', name: 'aria-hidden', values: ['true'] },
        says: 'aria-hidden cannot be true on <body>',
      },
    ],
    aria: [{ implicitRole: 'generic', roles: ['generic'], like: ['generic'], unnamed: true }],
  },
  br: {
    name: 'br',
    namespace: 'html',
    interface: 'HTMLBRElement',
    flags: 1,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-br-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { clear: 'obsolete' },
    rules: [],
    aria: [{ roles: ['none', 'presentation'], like: [], only: ['aria-hidden'] }],
  },
  button: {
    name: 'button',
    namespace: 'html',
    interface: 'HTMLButtonElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-button-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'a' },
            { kind: 'attribute', name: 'href' },
          ],
        },
        label: 'a[href]',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'audio' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'audio[controls]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'button' },
        label: 'button',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'details' },
        label: 'details',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'embed' },
        label: 'embed',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'iframe' },
        label: 'iframe',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'img' },
            { kind: 'attribute', name: 'usemap' },
          ],
        },
        label: 'img[usemap]',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'input' },
            { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['hidden'] } },
          ],
        },
        label: 'input',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'label' },
        label: 'label',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'select' },
        label: 'select',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'textarea' },
        label: 'textarea',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'video' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'video[controls]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['button'] },
        label: '[role=button]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['checkbox'] },
        label: '[role=checkbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['combobox'] },
        label: '[role=combobox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['grid'] },
        label: '[role=grid]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['gridcell'] },
        label: '[role=gridcell]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['link'] },
        label: '[role=link]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['listbox'] },
        label: '[role=listbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menu'] },
        label: '[role=menu]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menubar'] },
        label: '[role=menubar]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menuitem'] },
        label: '[role=menuitem]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menuitemcheckbox'] },
        label: '[role=menuitemcheckbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menuitemradio'] },
        label: '[role=menuitemradio]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['option'] },
        label: '[role=option]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['radio'] },
        label: '[role=radio]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['scrollbar'] },
        label: '[role=scrollbar]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['searchbox'] },
        label: '[role=searchbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['slider'] },
        label: '[role=slider]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['spinbutton'] },
        label: '[role=spinbutton]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['switch'] },
        label: '[role=switch]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['tab'] },
        label: '[role=tab]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['textbox'] },
        label: '[role=textbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['treeitem'] },
        label: '[role=treeitem]',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'img' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'img[controls]',
        group: 'interactive content',
      },
      { descendant: { kind: 'attribute', name: 'tabindex' }, label: '[tabindex]' },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      command: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                {
                  kind: 'keyword',
                  keywords: [
                    'toggle-popover',
                    'show-popover',
                    'hide-popover',
                    'close',
                    'request-close',
                    'show-modal',
                  ],
                },
                { kind: 'syntax', name: 'ValidCustomCommand' },
              ],
            },
          },
        ],
        from: 'HTMLButtonElement',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-button-command',
      },
      commandfor: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'HTMLButtonElement',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-button-commandfor',
      },
      disabled: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLButtonElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled',
      },
      form: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'HTMLButtonElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form',
      },
      formaction: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLButtonElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formaction',
      },
      formenctype: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['application/x-www-form-urlencoded', 'multipart/form-data', 'text/plain'],
            },
          },
        ],
        from: 'HTMLButtonElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formenctype',
      },
      formmethod: {
        values: [{ type: { kind: 'keyword', keywords: ['post', 'get', 'dialog'] } }],
        from: 'HTMLButtonElement',
        suggestions: ['GET', 'POST'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formmethod',
      },
      formnovalidate: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLButtonElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formnovalidate',
      },
      formtarget: {
        values: [{ type: { kind: 'syntax', name: 'NavigableTargetNameOrKeyword' } }],
        from: 'HTMLButtonElement',
        suggestions: ['_blank', '_parent', '_self', '_top'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formtarget',
      },
      name: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLButtonElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name',
      },
      popovertarget: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'PopoverTargetAttributes',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/popover.html#attr-popovertarget',
      },
      popovertargetaction: {
        values: [{ type: { kind: 'keyword', keywords: ['toggle', 'show', 'hide'] } }],
        from: 'PopoverTargetAttributes',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/popover.html#attr-popovertargetaction',
      },
      type: {
        values: [{ type: { kind: 'keyword', keywords: ['submit', 'reset', 'button'] } }],
        from: 'HTMLButtonElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-button-type',
      },
      value: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLButtonElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-button-value',
      },
    },
    refused: { interestfor: 'non-standard' },
    rules: [
      {
        refuses: 'formaction',
        when: { kind: 'attribute', name: 'type', values: ['reset', 'button'] },
        says: 'formaction is only allowed on <{}> when type is not reset or button',
      },
      {
        refuses: 'formenctype',
        when: { kind: 'attribute', name: 'type', values: ['reset', 'button'] },
        says: 'formenctype is only allowed on <{}> when type is not reset or button',
      },
      {
        refuses: 'formmethod',
        when: { kind: 'attribute', name: 'type', values: ['reset', 'button'] },
        says: 'formmethod is only allowed on <{}> when type is not reset or button',
      },
      {
        refuses: 'formnovalidate',
        when: { kind: 'attribute', name: 'type', values: ['reset', 'button'] },
        says: 'formnovalidate is only allowed on <{}> when type is not reset or button',
      },
      {
        refuses: 'formtarget',
        when: { kind: 'attribute', name: 'type', values: ['reset', 'button'] },
        says: 'formtarget is only allowed on <{}> when type is not reset or button',
      },
      {
        refuses: 'aria-expanded',
        when: { kind: 'attribute', name: 'command' },
        says: 'aria-expanded is not allowed on <{}> when it has command',
      },
      {
        refuses: 'aria-expanded',
        when: { kind: 'attribute', name: 'commandfor' },
        says: 'aria-expanded is not allowed on <{}> when it has commandfor',
      },
      {
        refuses: 'aria-expanded',
        when: { kind: 'attribute', name: 'popovertarget' },
        says: 'aria-expanded is not allowed on <{}> when it has popovertarget',
      },
      {
        refuses: 'aria-disabled',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'disabled' },
            { kind: 'attribute', name: 'aria-disabled', values: ['false'] },
          ],
        },
        says: 'aria-disabled cannot be false where disabled is set',
      },
    ],
    aria: [
      {
        when: { kind: 'attribute', name: 'command' },
        implicitRole: 'button',
        roles: [
          'button',
          'checkbox',
          'combobox',
          'gridcell',
          'link',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'option',
          'radio',
          'separator',
          'slider',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['button'],
      },
      {
        when: { kind: 'attribute', name: 'commandfor' },
        implicitRole: 'button',
        roles: [
          'button',
          'checkbox',
          'combobox',
          'gridcell',
          'link',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'option',
          'radio',
          'separator',
          'slider',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['button'],
      },
      {
        when: { kind: 'attribute', name: 'popovertarget' },
        implicitRole: 'button',
        roles: [
          'button',
          'checkbox',
          'combobox',
          'gridcell',
          'link',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'option',
          'radio',
          'separator',
          'slider',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['button'],
      },
      {
        implicitRole: 'button',
        roles: [
          'button',
          'checkbox',
          'combobox',
          'gridcell',
          'link',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'option',
          'radio',
          'separator',
          'slider',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['button'],
      },
    ],
  },
  canvas: {
    name: 'canvas',
    namespace: 'html',
    interface: 'HTMLCanvasElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/canvas.html#canvas',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
        says: 'what its parent takes',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'audio' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'audio[controls]',
      },
      { descendant: { kind: 'element', name: 'details' }, label: 'details' },
      { descendant: { kind: 'element', name: 'embed' }, label: 'embed' },
      { descendant: { kind: 'element', name: 'iframe' }, label: 'iframe' },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'input' },
            {
              kind: 'not',
              of: {
                kind: 'attribute',
                name: 'type',
                values: ['hidden', 'checkbox', 'radio', 'submit', 'reset', 'image', 'button'],
              },
            },
          ],
        },
        label: 'input for a value',
      },
      { descendant: { kind: 'element', name: 'label' }, label: 'label' },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'select' },
            {
              kind: 'not',
              of: {
                kind: 'some',
                of: [
                  { kind: 'attribute', name: 'multiple' },
                  { kind: 'attribute', name: 'size' },
                ],
              },
            },
          ],
        },
        label: 'drop-down select',
      },
      { descendant: { kind: 'element', name: 'textarea' }, label: 'textarea' },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'video' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'video[controls]',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'img' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'img[controls]',
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      height: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLCanvasElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/canvas.html#attr-canvas-height',
      },
      width: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLCanvasElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/canvas.html#attr-canvas-width',
      },
    },
    refused: { 'moz-opaque': 'obsolete' },
    rules: [],
    aria: [{ roles: 'any', like: [] }],
  },
  caption: {
    name: 'caption',
    namespace: 'html',
    interface: 'HTMLTableCaptionElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-caption-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content',
      },
    ],
    bans: [{ descendant: { kind: 'element', name: 'table' }, label: 'table' }],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [{ implicitRole: 'caption', roles: ['caption'], like: ['caption'], unnamed: true }],
  },
  cite: {
    name: 'cite',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-cite-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: 'any', like: [], unnamed: true }],
  },
  code: {
    name: 'code',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-code-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'code', roles: 'any', like: ['code'], unnamed: true }],
  },
  col: {
    name: 'col',
    namespace: 'html',
    interface: 'HTMLTableColElement',
    flags: 33,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-col-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      span: {
        values: [{ type: { kind: 'number', integer: true, max: 1000, above: 0 } }],
        from: 'HTMLTableColElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-col-span',
      },
    },
    refused: {
      align: 'obsolete',
      bgcolor: 'obsolete',
      char: 'obsolete',
      charoff: 'obsolete',
      valign: 'obsolete',
      width: 'obsolete',
    },
    rules: [],
    aria: [{ roles: [], like: [], only: [] }],
  },
  colgroup: {
    name: 'colgroup',
    namespace: 'html',
    interface: 'HTMLTableColElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-colgroup-element',
    content: [
      {
        when: { kind: 'attribute', name: 'span' },
        grammar: { kind: 'sequence', of: [] },
        says: 'no children when it has span',
      },
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'col' },
                { kind: 'element', name: 'template' },
              ],
            },
          },
        },
        says: '<col> or <template>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      span: {
        values: [{ type: { kind: 'number', integer: true, max: 1000, above: 0 } }],
        from: 'HTMLTableColElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-colgroup-span',
      },
    },
    refused: {
      align: 'obsolete',
      bgcolor: 'obsolete',
      char: 'obsolete',
      charoff: 'obsolete',
      valign: 'obsolete',
      width: 'obsolete',
    },
    rules: [],
    aria: [{ roles: [], like: [], only: [] }],
  },
  data: {
    name: 'data',
    namespace: 'html',
    interface: 'HTMLDataElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-data-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {
      value: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLDataElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#attr-data-value',
      },
    },
    refused: {},
    rules: [{ needs: ['value'], when: { kind: 'any' }, says: '<{}> needs the attribute value' }],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  datalist: {
    name: 'datalist',
    namespace: 'html',
    interface: 'HTMLDataListElement',
    flags: 0,
    baseline: false,
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-datalist-element',
    content: [
      {
        grammar: {
          kind: 'choice',
          of: [
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
            },
            {
              kind: 'zeroOrMore',
              of: {
                kind: 'term',
                selector: {
                  kind: 'some',
                  of: [
                    { kind: 'element', name: 'option' },
                    { kind: 'category', name: 'script-supporting' },
                  ],
                },
              },
            },
          ],
        },
        says: 'phrasing content; or any <option> or script-supporting elements',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'listbox', roles: ['listbox'], like: ['listbox'], only: [] }],
  },
  dd: {
    name: 'dd',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-dd-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: ['definition'], like: ['definition'] }],
  },
  del: {
    name: 'del',
    namespace: 'html',
    interface: 'HTMLModElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/edits.html#the-del-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
        says: 'what its parent takes',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      cite: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'HTMLModElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/edits.html#attr-mod-cite',
      },
      datetime: {
        values: [{ type: { kind: 'syntax', name: 'DateStringWithOptionalTime' } }],
        from: 'HTMLModElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/edits.html#attr-mod-datetime',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'deletion', roles: 'any', like: ['deletion'], unnamed: true }],
  },
  details: {
    name: 'details',
    namespace: 'html',
    interface: 'HTMLDetailsElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/interactive-elements.html#the-details-element',
    content: [
      {
        grammar: {
          kind: 'sequence',
          of: [
            { kind: 'term', selector: { kind: 'element', name: 'summary' } },
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
            },
          ],
        },
        says: '<summary>, then flow content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      name: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLDetailsElement',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/interactive-elements.html#attr-details-name',
      },
      open: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLDetailsElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/interactive-elements.html#attr-details-open',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'group', roles: ['group'], like: ['group'] }],
  },
  dfn: {
    name: 'dfn',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-dfn-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [{ descendant: { kind: 'element', name: 'dfn' }, label: 'dfn' }],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'term', roles: 'any', like: ['term'] }],
  },
  dialog: {
    name: 'dialog',
    namespace: 'html',
    interface: 'HTMLDialogElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/interactive-elements.html#the-dialog-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {
      closedby: {
        values: [{ type: { kind: 'keyword', keywords: ['any', 'closerequest', 'none'] } }],
        from: 'HTMLDialogElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/interactive-elements.html#attr-dialog-closedby',
      },
      open: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLDialogElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/interactive-elements.html#attr-dialog-open',
      },
      tabindex: {
        values: [{ type: { kind: 'number', integer: true } }],
        from: 'HTMLOrSVGOrMathMLElement',
      },
    },
    refused: {},
    rules: [
      { refuses: 'tabindex', when: { kind: 'any' }, says: 'tabindex is not allowed on <{}>' },
    ],
    aria: [{ implicitRole: 'dialog', roles: ['alertdialog', 'dialog'], like: ['dialog'] }],
  },
  div: {
    name: 'div',
    namespace: 'html',
    interface: 'HTMLDivElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-div-element',
    content: [
      {
        within: ['dl'],
        grammar: {
          kind: 'sequence',
          of: [
            { kind: 'oneOrMore', of: { kind: 'term', selector: { kind: 'element', name: 'dt' } } },
            { kind: 'oneOrMore', of: { kind: 'term', selector: { kind: 'element', name: 'dd' } } },
          ],
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: 'one or more <dt>, then one or more <dd> inside <dl>',
      },
      {
        within: ['select'],
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'option' },
                { kind: 'element', name: 'optgroup' },
                { kind: 'element', name: 'hr' },
                { kind: 'category', name: 'script-supporting' },
                { kind: 'element', name: 'noscript' },
                { kind: 'element', name: 'div' },
              ],
            },
          },
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: '<option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div> inside <select>',
      },
      {
        within: ['optgroup'],
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'option' },
                { kind: 'category', name: 'script-supporting' },
                { kind: 'element', name: 'noscript' },
                { kind: 'element', name: 'div' },
              ],
            },
          },
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: '<option>, script-supporting elements, <noscript> or <div> inside <optgroup>',
      },
      {
        within: ['option'],
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'div' },
                { kind: 'category', name: 'phrasing' },
              ],
            },
          },
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: '<div> or phrasing content inside <option>',
      },
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: 'flow content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'parent', of: { kind: 'element', name: 'dl' } },
            { kind: 'element', name: 'div' },
          ],
        },
        implicitRole: 'generic',
        roles: ['generic', 'none', 'presentation'],
        like: ['generic'],
        unnamed: true,
      },
      { implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true },
    ],
  },
  dl: {
    name: 'dl',
    namespace: 'html',
    interface: 'HTMLDListElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-dl-element',
    content: [
      {
        grammar: {
          kind: 'choice',
          of: [
            {
              kind: 'zeroOrMore',
              of: {
                kind: 'sequence',
                of: [
                  {
                    kind: 'oneOrMore',
                    of: { kind: 'term', selector: { kind: 'element', name: 'dt' } },
                  },
                  {
                    kind: 'oneOrMore',
                    of: { kind: 'term', selector: { kind: 'element', name: 'dd' } },
                  },
                ],
              },
            },
            { kind: 'oneOrMore', of: { kind: 'term', selector: { kind: 'element', name: 'div' } } },
          ],
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: 'any (one or more <dt>, then one or more <dd>); or one or more <div>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { compact: 'obsolete' },
    rules: [],
    aria: [{ roles: ['group', 'list', 'none', 'presentation'], like: [] }],
  },
  dt: {
    name: 'dt',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-dt-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content',
      },
    ],
    bans: [
      { descendant: { kind: 'element', name: 'header' }, label: 'header' },
      { descendant: { kind: 'element', name: 'footer' }, label: 'footer' },
      {
        descendant: { kind: 'element', name: 'article' },
        label: 'article',
        group: 'sectioning content',
      },
      {
        descendant: { kind: 'element', name: 'aside' },
        label: 'aside',
        group: 'sectioning content',
      },
      { descendant: { kind: 'element', name: 'nav' }, label: 'nav', group: 'sectioning content' },
      {
        descendant: { kind: 'element', name: 'section' },
        label: 'section',
        group: 'sectioning content',
      },
      { descendant: { kind: 'element', name: 'h1' }, label: 'h1', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h2' }, label: 'h2', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h3' }, label: 'h3', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h4' }, label: 'h4', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h5' }, label: 'h5', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h6' }, label: 'h6', group: 'heading content' },
      {
        descendant: { kind: 'element', name: 'hgroup' },
        label: 'hgroup',
        group: 'heading content',
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: ['listitem', 'term'], like: [] }],
  },
  em: {
    name: 'em',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-em-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'emphasis', roles: 'any', like: ['emphasis'], unnamed: true }],
  },
  embed: {
    name: 'embed',
    namespace: 'html',
    interface: 'HTMLEmbedElement',
    flags: 1,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#the-embed-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      height: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLEmbedElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height',
      },
      src: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLEmbedElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-embed-src',
      },
      type: {
        values: [{ type: { kind: 'syntax', name: 'MIMEType' } }],
        from: 'HTMLEmbedElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-embed-type',
      },
      width: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLEmbedElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width',
      },
    },
    refused: { align: 'obsolete', name: 'obsolete' },
    rules: [
      {
        needs: ['src'],
        when: { kind: 'attribute', name: 'itemprop' },
        says: '<{}> needs the attribute src when it has itemprop',
      },
    ],
    aria: [
      { roles: ['application', 'document', 'image', 'img', 'none', 'presentation'], like: [] },
    ],
  },
  fieldset: {
    name: 'fieldset',
    namespace: 'html',
    interface: 'HTMLFieldSetElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-fieldset-element',
    content: [
      {
        grammar: {
          kind: 'sequence',
          of: [
            {
              kind: 'optional',
              of: { kind: 'term', selector: { kind: 'element', name: 'legend' } },
            },
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
            },
          ],
        },
        says: 'an optional <legend>, then flow content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      disabled: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLFieldSetElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled',
      },
      form: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'HTMLFieldSetElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form',
      },
      name: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLFieldSetElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name',
      },
    },
    refused: {},
    rules: [
      {
        refuses: 'aria-disabled',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'disabled' },
            { kind: 'attribute', name: 'aria-disabled', values: ['false'] },
          ],
        },
        says: 'aria-disabled cannot be false where disabled is set',
      },
    ],
    aria: [
      {
        implicitRole: 'group',
        roles: ['group', 'none', 'presentation', 'radiogroup'],
        like: ['group'],
      },
    ],
  },
  figcaption: {
    name: 'figcaption',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-figcaption-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: ['group', 'none', 'presentation'], like: [], unnamed: true }],
  },
  figure: {
    name: 'figure',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-figure-element',
    content: [
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'role' },
            {
              kind: 'not',
              of: {
                kind: 'attribute',
                name: 'role',
                values: ['figure', 'doc-example'],
                token: true,
              },
            },
          ],
        },
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content when it has role and role lacks figure or doc-example',
      },
      {
        grammar: {
          kind: 'choice',
          of: [
            {
              kind: 'sequence',
              of: [
                { kind: 'term', selector: { kind: 'element', name: 'figcaption' } },
                {
                  kind: 'zeroOrMore',
                  of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
                },
              ],
            },
            {
              kind: 'sequence',
              of: [
                {
                  kind: 'zeroOrMore',
                  of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
                },
                { kind: 'term', selector: { kind: 'element', name: 'figcaption' } },
              ],
            },
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
            },
          ],
        },
        says: '<figcaption>, then flow content; or flow content, then <figcaption>; or flow content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'figure', roles: 'any', like: ['figure'] }],
  },
  footer: {
    name: 'footer',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-footer-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content',
      },
    ],
    bans: [
      { descendant: { kind: 'element', name: 'footer' }, label: 'footer' },
      { descendant: { kind: 'element', name: 'header' }, label: 'header' },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [
      {
        when: {
          kind: 'ancestor',
          of: {
            kind: 'some',
            of: [
              { kind: 'element', name: 'article' },
              { kind: 'element', name: 'aside' },
              { kind: 'element', name: 'main' },
              { kind: 'element', name: 'nav' },
              { kind: 'element', name: 'section' },
              {
                kind: 'attribute',
                name: 'role',
                values: ['article', 'complementary', 'main', 'navigation', 'region'],
              },
            ],
          },
        },
        implicitRole: 'sectionfooter',
        roles: ['contentinfo', 'doc-footnote', 'group', 'none', 'presentation', 'sectionfooter'],
        like: ['sectionfooter'],
      },
      {
        implicitRole: 'contentinfo',
        roles: ['contentinfo', 'doc-footnote', 'group', 'none', 'presentation'],
        like: ['contentinfo'],
      },
    ],
  },
  form: {
    name: 'form',
    namespace: 'html',
    interface: 'HTMLFormElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/forms.html#the-form-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content',
      },
    ],
    bans: [{ descendant: { kind: 'element', name: 'form' }, label: 'form' }],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      'accept-charset': {
        values: [{ type: { kind: 'keyword', keywords: ['utf-8'] } }],
        from: 'HTMLFormElement',
        suggestions: ['UTF-8'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/forms.html#attr-form-accept-charset',
      },
      action: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLFormElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-action',
      },
      autocomplete: {
        values: [{ type: { kind: 'keyword', keywords: ['on', 'off'] } }],
        from: 'HTMLFormElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/forms.html#attr-form-autocomplete',
      },
      enctype: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['application/x-www-form-urlencoded', 'multipart/form-data', 'text/plain'],
            },
          },
        ],
        from: 'HTMLFormElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-enctype',
      },
      method: {
        values: [{ type: { kind: 'keyword', keywords: ['post', 'get', 'dialog'] } }],
        from: 'HTMLFormElement',
        suggestions: ['GET', 'POST'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-method',
      },
      name: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLFormElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/forms.html#attr-form-name',
      },
      novalidate: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLFormElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-novalidate',
      },
      rel: {
        values: [{ type: { kind: 'syntax', name: 'LinkTypeForFormElement' } }],
        from: 'HTMLFormElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/forms.html#attr-form-rel',
      },
      target: {
        values: [{ type: { kind: 'syntax', name: 'NavigableTargetNameOrKeyword' } }],
        from: 'HTMLFormElement',
        suggestions: ['_blank', '_parent', '_self', '_top'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-target',
      },
    },
    refused: { accept: 'obsolete' },
    rules: [],
    aria: [
      {
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'aria-label' },
            { kind: 'attribute', name: 'aria-labelledby' },
            { kind: 'attribute', name: 'title' },
          ],
        },
        implicitRole: 'form',
        roles: ['form', 'none', 'presentation', 'search'],
        like: ['form'],
      },
      { roles: ['form', 'none', 'presentation', 'search'], like: [] },
    ],
  },
  h1: {
    name: 'h1',
    namespace: 'html',
    interface: 'HTMLHeadingElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-h1-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'category', name: 'phrasing' },
            {
              kind: 'attribute',
              name: 'role',
              values: [
                'alert',
                'alertdialog',
                'application',
                'dialog',
                'directory',
                'document',
                'feed',
                'listbox',
                'log',
                'marquee',
                'math',
                'note',
                'status',
                'tabpanel',
                'timer',
                'toolbar',
              ],
            },
          ],
        },
        label: 'role that is not phrasing content',
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['heading'] },
          ],
        },
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'heading',
        roles: ['doc-subtitle', 'heading', 'none', 'presentation', 'tab'],
        like: ['heading'],
        supplies: ['aria-level'],
      },
    ],
  },
  h2: {
    name: 'h2',
    namespace: 'html',
    interface: 'HTMLHeadingElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-h2-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'category', name: 'phrasing' },
            {
              kind: 'attribute',
              name: 'role',
              values: [
                'alert',
                'alertdialog',
                'application',
                'dialog',
                'directory',
                'document',
                'feed',
                'listbox',
                'log',
                'marquee',
                'math',
                'note',
                'status',
                'tabpanel',
                'timer',
                'toolbar',
              ],
            },
          ],
        },
        label: 'role that is not phrasing content',
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['heading'] },
          ],
        },
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'heading',
        roles: ['doc-subtitle', 'heading', 'none', 'presentation', 'tab'],
        like: ['heading'],
        supplies: ['aria-level'],
      },
    ],
  },
  h3: {
    name: 'h3',
    namespace: 'html',
    interface: 'HTMLHeadingElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-h3-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'category', name: 'phrasing' },
            {
              kind: 'attribute',
              name: 'role',
              values: [
                'alert',
                'alertdialog',
                'application',
                'dialog',
                'directory',
                'document',
                'feed',
                'listbox',
                'log',
                'marquee',
                'math',
                'note',
                'status',
                'tabpanel',
                'timer',
                'toolbar',
              ],
            },
          ],
        },
        label: 'role that is not phrasing content',
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['heading'] },
          ],
        },
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'heading',
        roles: ['doc-subtitle', 'heading', 'none', 'presentation', 'tab'],
        like: ['heading'],
        supplies: ['aria-level'],
      },
    ],
  },
  h4: {
    name: 'h4',
    namespace: 'html',
    interface: 'HTMLHeadingElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-h4-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'category', name: 'phrasing' },
            {
              kind: 'attribute',
              name: 'role',
              values: [
                'alert',
                'alertdialog',
                'application',
                'dialog',
                'directory',
                'document',
                'feed',
                'listbox',
                'log',
                'marquee',
                'math',
                'note',
                'status',
                'tabpanel',
                'timer',
                'toolbar',
              ],
            },
          ],
        },
        label: 'role that is not phrasing content',
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['heading'] },
          ],
        },
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'heading',
        roles: ['doc-subtitle', 'heading', 'none', 'presentation', 'tab'],
        like: ['heading'],
        supplies: ['aria-level'],
      },
    ],
  },
  h5: {
    name: 'h5',
    namespace: 'html',
    interface: 'HTMLHeadingElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-h5-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'category', name: 'phrasing' },
            {
              kind: 'attribute',
              name: 'role',
              values: [
                'alert',
                'alertdialog',
                'application',
                'dialog',
                'directory',
                'document',
                'feed',
                'listbox',
                'log',
                'marquee',
                'math',
                'note',
                'status',
                'tabpanel',
                'timer',
                'toolbar',
              ],
            },
          ],
        },
        label: 'role that is not phrasing content',
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['heading'] },
          ],
        },
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'heading',
        roles: ['doc-subtitle', 'heading', 'none', 'presentation', 'tab'],
        like: ['heading'],
        supplies: ['aria-level'],
      },
    ],
  },
  h6: {
    name: 'h6',
    namespace: 'html',
    interface: 'HTMLHeadingElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-h6-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'category', name: 'phrasing' },
            {
              kind: 'attribute',
              name: 'role',
              values: [
                'alert',
                'alertdialog',
                'application',
                'dialog',
                'directory',
                'document',
                'feed',
                'listbox',
                'log',
                'marquee',
                'math',
                'note',
                'status',
                'tabpanel',
                'timer',
                'toolbar',
              ],
            },
          ],
        },
        label: 'role that is not phrasing content',
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['heading'] },
          ],
        },
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'heading',
        roles: ['doc-subtitle', 'heading', 'none', 'presentation', 'tab'],
        like: ['heading'],
        supplies: ['aria-level'],
      },
    ],
  },
  head: {
    name: 'head',
    namespace: 'html',
    interface: 'HTMLHeadElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/semantics.html#the-head-element',
    content: [
      {
        grammar: {
          kind: 'choice',
          of: [
            {
              kind: 'sequence',
              of: [
                {
                  kind: 'optional',
                  of: { kind: 'term', selector: { kind: 'element', name: 'base' } },
                },
                { kind: 'term', selector: { kind: 'element', name: 'title' } },
              ],
            },
            {
              kind: 'sequence',
              of: [
                { kind: 'term', selector: { kind: 'element', name: 'title' } },
                { kind: 'term', selector: { kind: 'element', name: 'base' } },
              ],
            },
          ],
        },
        intermixed: {
          kind: 'all',
          of: [
            { kind: 'category', name: 'metadata' },
            {
              kind: 'not',
              of: {
                kind: 'some',
                of: [
                  { kind: 'element', name: 'title' },
                  { kind: 'element', name: 'base' },
                ],
              },
            },
          ],
        },
        says: 'an optional <base>, then <title>; or <title>, then <base>, among metadata content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { profile: 'obsolete' },
    rules: [],
    aria: [{ roles: [], like: [], only: [] }],
  },
  header: {
    name: 'header',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-header-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content',
      },
    ],
    bans: [
      { descendant: { kind: 'element', name: 'footer' }, label: 'footer' },
      { descendant: { kind: 'element', name: 'header' }, label: 'header' },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [
      {
        when: {
          kind: 'ancestor',
          of: {
            kind: 'some',
            of: [
              { kind: 'element', name: 'article' },
              { kind: 'element', name: 'aside' },
              { kind: 'element', name: 'main' },
              { kind: 'element', name: 'nav' },
              { kind: 'element', name: 'section' },
              {
                kind: 'attribute',
                name: 'role',
                values: ['article', 'complementary', 'main', 'navigation', 'region'],
              },
            ],
          },
        },
        implicitRole: 'sectionheader',
        roles: ['banner', 'group', 'none', 'presentation', 'sectionheader'],
        like: ['sectionheader'],
      },
      {
        implicitRole: 'banner',
        roles: ['banner', 'group', 'none', 'presentation'],
        like: ['banner'],
      },
    ],
  },
  hgroup: {
    name: 'hgroup',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-hgroup-element',
    content: [
      {
        grammar: {
          kind: 'sequence',
          of: [
            { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'element', name: 'p' } } },
            {
              kind: 'term',
              selector: {
                kind: 'some',
                of: [
                  { kind: 'element', name: 'h1' },
                  { kind: 'element', name: 'h2' },
                  { kind: 'element', name: 'h3' },
                  { kind: 'element', name: 'h4' },
                  { kind: 'element', name: 'h5' },
                  { kind: 'element', name: 'h6' },
                ],
              },
            },
            { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'element', name: 'p' } } },
          ],
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: 'any <p>, then <h1>, <h2>, <h3>, <h4>, <h5> or <h6>, then any <p>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'group', roles: 'any', like: ['group'] }],
  },
  hr: {
    name: 'hr',
    namespace: 'html',
    interface: 'HTMLHRElement',
    flags: 33,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-hr-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {
      align: 'obsolete',
      color: 'obsolete',
      noshade: 'obsolete',
      size: 'obsolete',
      width: 'obsolete',
    },
    rules: [],
    aria: [
      {
        implicitRole: 'separator',
        roles: ['doc-pagebreak', 'none', 'presentation', 'separator'],
        like: ['separator'],
      },
    ],
  },
  html: {
    name: 'html',
    namespace: 'html',
    interface: 'HTMLHtmlElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/semantics.html#the-html-element',
    content: [
      {
        grammar: {
          kind: 'sequence',
          of: [
            { kind: 'term', selector: { kind: 'element', name: 'head' } },
            { kind: 'term', selector: { kind: 'element', name: 'body' } },
          ],
        },
        says: '<head>, then <body>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { version: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'generic',
        roles: ['document', 'generic'],
        like: ['generic'],
        unnamed: true,
        only: [],
      },
    ],
  },
  i: {
    name: 'i',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-i-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  iframe: {
    name: 'iframe',
    namespace: 'html',
    interface: 'HTMLIFrameElement',
    flags: 8,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#the-iframe-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      allow: {
        values: [{ type: { kind: 'syntax', name: 'SerializedPermissionsPolicy' } }],
        from: 'HTMLIFrameElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-allow',
      },
      allowfullscreen: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLIFrameElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-allowfullscreen',
      },
      credentialless: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLIFrameElement',
        baseline: false,
        href: 'https://wicg.github.io/anonymous-iframe/#attr-iframe-credentialless',
      },
      csp: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLIFrameElement',
        baseline: false,
        href: 'https://w3c.github.io/webappsec-cspee/#element-attrdef-iframe-csp',
      },
      height: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLIFrameElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height',
      },
      loading: {
        values: [{ type: { kind: 'keyword', keywords: ['lazy', 'eager'] } }],
        from: 'HTMLIFrameElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-loading',
      },
      name: {
        values: [{ type: { kind: 'syntax', name: 'NavigableTargetName' } }],
        from: 'HTMLIFrameElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-name',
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
        from: 'HTMLIFrameElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-referrerpolicy',
      },
      sandbox: {
        values: [
          {
            type: {
              kind: 'list',
              item: {
                kind: 'keyword',
                keywords: [
                  'allow-forms',
                  'allow-modals',
                  'allow-orientation-lock',
                  'allow-pointer-lock',
                  'allow-popups',
                  'allow-popups-to-escape-sandbox',
                  'allow-presentation',
                  'allow-same-origin',
                  'allow-scripts',
                  'allow-top-navigation',
                  'allow-top-navigation-by-user-activation',
                  'allow-downloads',
                  'allow-top-navigation-to-custom-protocols',
                  'allow-storage-access-by-user-activation',
                ],
              },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'HTMLIFrameElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-sandbox',
      },
      src: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLIFrameElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-src',
      },
      srcdoc: {
        values: [{ type: { kind: 'document' } }],
        from: 'HTMLIFrameElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-iframe-srcdoc',
      },
      width: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLIFrameElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width',
      },
    },
    refused: {
      align: 'obsolete',
      allowpaymentrequest: 'obsolete',
      browsingtopics: 'obsolete',
      frameborder: 'obsolete',
      longdesc: 'obsolete',
      marginheight: 'obsolete',
      marginwidth: 'obsolete',
      privateToken: 'non-standard',
      scrolling: 'obsolete',
    },
    rules: [
      {
        needs: ['src'],
        when: { kind: 'attribute', name: 'itemprop' },
        says: '<{}> needs the attribute src when it has itemprop',
      },
      {
        refuses: 'sandbox',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'sandbox', values: ['allow-top-navigation'], token: true },
            {
              kind: 'attribute',
              name: 'sandbox',
              values: ['allow-top-navigation-by-user-activation'],
              token: true,
            },
          ],
        },
        says: 'sandbox cannot have both allow-top-navigation and allow-top-navigation-by-user-activation',
      },
    ],
    aria: [
      { roles: ['application', 'document', 'image', 'img', 'none', 'presentation'], like: [] },
    ],
  },
  img: {
    name: 'img',
    namespace: 'html',
    interface: 'HTMLImageElement',
    flags: 1,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#the-img-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [
      {
        when: { kind: 'attribute', name: 'ismap' },
        ancestor: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'a' },
            { kind: 'attribute', name: 'href' },
          ],
        },
        label: 'img[ismap] outside a[href]',
      },
    ],
    groups: ['aria', 'events', 'html'],
    attributes: {
      alt: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-alt',
      },
      controls: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLImageElement',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-controls',
      },
      crossorigin: {
        values: [{ type: { kind: 'keyword', keywords: ['', 'anonymous', 'use-credentials'] } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-crossorigin',
      },
      decoding: {
        values: [{ type: { kind: 'keyword', keywords: ['sync', 'async', 'auto'] } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-decoding',
      },
      fetchpriority: {
        values: [{ type: { kind: 'keyword', keywords: ['high', 'low', 'auto'] } }],
        from: 'HTMLImageElement',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-fetchpriority',
      },
      height: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height',
      },
      ismap: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-ismap',
      },
      loading: {
        values: [{ type: { kind: 'keyword', keywords: ['lazy', 'eager'] } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-loading',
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
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-referrerpolicy',
      },
      sizes: {
        values: [{ type: { kind: 'syntax', name: 'SourceSizeList' } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-sizes',
      },
      src: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-src',
      },
      srcset: {
        values: [{ type: { kind: 'syntax', name: 'Srcset' } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-img-srcset',
      },
      usemap: {
        values: [{ type: { kind: 'syntax', name: 'HashName' } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/image-maps.html#attr-hyperlink-usemap',
      },
      width: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLImageElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width',
      },
    },
    refused: {
      align: 'obsolete',
      attributionsrc: 'obsolete',
      border: 'obsolete',
      hspace: 'obsolete',
      longdesc: 'obsolete',
      lowsrc: 'obsolete',
      name: 'obsolete',
      vspace: 'obsolete',
    },
    rules: [
      {
        needs: ['src', 'srcset'],
        when: { kind: 'any' },
        says: '<{}> needs the attribute src or srcset',
      },
      {
        refuses: 'sizes',
        when: { kind: 'not', of: { kind: 'attribute', name: 'srcset' } },
        says: 'sizes is only allowed on <{}> when it has srcset',
      },
      { needs: ['alt'], when: { kind: 'any' }, says: '<{}> needs the attribute alt' },
      {
        refuses: 'aria-hidden',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'alt', values: [''] },
            { kind: 'attribute', name: 'aria-hidden', values: ['false'] },
          ],
        },
        says: 'aria-hidden can only be true on an <img> with an empty alt',
      },
      {
        refuses: 'controls',
        when: { kind: 'attribute', name: 'alt', values: [''] },
        says: 'controls is not allowed on <{}> when alt is empty',
      },
      {
        needs: ['sizes'],
        when: { kind: 'attribute', name: 'srcset', values: ['<number>w'], token: true },
        says: '<{}> needs sizes when srcset has width descriptors',
      },
      {
        refuses: 'sizes',
        when: { kind: 'attribute', name: 'srcset', values: ['<number>x'], token: true },
        says: 'with sizes, each image in srcset needs a width descriptor, such as 640w',
      },
      {
        refuses: 'sizes',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'sizes', values: ['auto', 'auto,'], token: true },
            { kind: 'not', of: { kind: 'attribute', name: 'loading', values: ['lazy'] } },
          ],
        },
        says: 'sizes can only start with auto when loading is lazy',
      },
    ],
    aria: [
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'alt', values: [''] },
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            {
              kind: 'some',
              of: [
                { kind: 'attribute', name: 'aria-label' },
                { kind: 'attribute', name: 'aria-labelledby' },
              ],
            },
          ],
        },
        implicitRole: 'img',
        roles: ['img'],
        like: ['img'],
      },
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'alt' } },
            {
              kind: 'not',
              of: {
                kind: 'some',
                of: [
                  { kind: 'attribute', name: 'aria-label' },
                  { kind: 'attribute', name: 'aria-labelledby' },
                  { kind: 'attribute', name: 'title' },
                ],
              },
            },
          ],
        },
        implicitRole: 'img',
        roles: ['img'],
        like: ['img'],
        only: ['aria-hidden'],
      },
      {
        when: { kind: 'attribute', name: 'alt', values: [''] },
        implicitRole: 'presentation',
        roles: ['none', 'presentation'],
        like: ['presentation'],
        only: ['aria-hidden'],
      },
      {
        implicitRole: 'img',
        roles: [
          'button',
          'checkbox',
          'doc-cover',
          'image',
          'img',
          'link',
          'math',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'meter',
          'option',
          'progressbar',
          'radio',
          'scrollbar',
          'separator',
          'slider',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['img'],
      },
    ],
  },
  input: {
    name: 'input',
    namespace: 'html',
    interface: 'HTMLInputElement',
    flags: 1,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/input.html#the-input-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      accept: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'Accept' },
              separator: 'comma',
              unique: true,
            },
          },
        ],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-accept',
      },
      alpha: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLInputElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-alpha',
      },
      alt: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-alt',
      },
      autocomplete: {
        values: [
          {
            when: { kind: 'attribute', name: 'type', values: ['hidden'] },
            type: { kind: 'syntax', name: 'AutoCompleteAnchorMantle' },
          },
          {
            when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['hidden'] } },
            type: { kind: 'syntax', name: 'AutoComplete' },
          },
        ],
        from: 'HTMLInputElement',
        suggestions: [
          'on',
          'off',
          'name',
          'given-name',
          'family-name',
          'email',
          'username',
          'new-password',
          'current-password',
          'one-time-code',
          'organization',
          'street-address',
          'postal-code',
          'country',
          'tel',
          'url',
          'bday',
        ],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-autocomplete',
      },
      capture: {
        values: [{ type: { kind: 'keyword', keywords: ['', 'user', 'environment'] } }],
        from: 'HTMLInputElement',
        baseline: false,
        href: 'https://w3c.github.io/html-media-capture/#dfn-capture',
      },
      checked: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-checked',
      },
      colorspace: {
        values: [{ type: { kind: 'keyword', keywords: ['limited-srgb', 'display-p3'] } }],
        from: 'HTMLInputElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-colorspace',
      },
      dirname: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-dirname',
      },
      disabled: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled',
      },
      form: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form',
      },
      formaction: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formaction',
      },
      formenctype: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['application/x-www-form-urlencoded', 'multipart/form-data', 'text/plain'],
            },
          },
        ],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formenctype',
      },
      formmethod: {
        values: [{ type: { kind: 'keyword', keywords: ['post', 'get', 'dialog'] } }],
        from: 'HTMLInputElement',
        suggestions: ['GET', 'POST'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formmethod',
      },
      formnovalidate: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formnovalidate',
      },
      formtarget: {
        values: [{ type: { kind: 'syntax', name: 'NavigableTargetNameOrKeyword' } }],
        from: 'HTMLInputElement',
        suggestions: ['_blank', '_parent', '_self', '_top'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fs-formtarget',
      },
      height: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLInputElement',
      },
      list: { values: [{ type: { kind: 'syntax', name: 'DOMID' } }], from: 'HTMLInputElement' },
      max: {
        values: [
          {
            when: { kind: 'attribute', name: 'type', values: ['date'] },
            type: { kind: 'syntax', name: 'DateString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['month'] },
            type: { kind: 'syntax', name: 'MonthString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['week'] },
            type: { kind: 'syntax', name: 'WeekString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['time'] },
            type: { kind: 'syntax', name: 'TimeString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['datetime-local'] },
            type: { kind: 'syntax', name: 'LocalDateTimeString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['number', 'range'] },
            type: { kind: 'number' },
          },
        ],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-max',
      },
      maxlength: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-maxlength',
      },
      min: {
        values: [
          {
            when: { kind: 'attribute', name: 'type', values: ['date'] },
            type: { kind: 'syntax', name: 'DateString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['month'] },
            type: { kind: 'syntax', name: 'MonthString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['week'] },
            type: { kind: 'syntax', name: 'WeekString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['time'] },
            type: { kind: 'syntax', name: 'TimeString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['datetime-local'] },
            type: { kind: 'syntax', name: 'LocalDateTimeString' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['number', 'range'] },
            type: { kind: 'number' },
          },
        ],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-min',
      },
      minlength: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-minlength',
      },
      multiple: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-multiple',
      },
      name: {
        values: [{ type: { kind: 'pattern', source: '^(?!isindex$).+' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name',
      },
      pattern: {
        values: [{ type: { kind: 'syntax', name: 'Pattern' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-pattern',
      },
      placeholder: {
        values: [{ type: { kind: 'syntax', name: 'OneLineAny' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-placeholder',
      },
      popovertarget: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'PopoverTargetAttributes',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/popover.html#attr-popovertarget',
      },
      popovertargetaction: {
        values: [{ type: { kind: 'keyword', keywords: ['toggle', 'show', 'hide'] } }],
        from: 'PopoverTargetAttributes',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/popover.html#attr-popovertargetaction',
      },
      readonly: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-readonly',
      },
      required: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-required',
      },
      size: {
        values: [{ type: { kind: 'number', integer: true, above: 0 } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-size',
      },
      src: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-src',
      },
      step: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'number', above: 0 },
                { kind: 'keyword', keywords: ['any'] },
              ],
            },
          },
        ],
        from: 'HTMLInputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/input.html#attr-input-step',
      },
      type: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: [
                'hidden',
                'text',
                'search',
                'tel',
                'url',
                'email',
                'password',
                'date',
                'month',
                'week',
                'time',
                'datetime-local',
                'number',
                'range',
                'color',
                'checkbox',
                'radio',
                'file',
                'submit',
                'image',
                'reset',
                'button',
              ],
            },
          },
        ],
        from: 'HTMLInputElement',
      },
      value: {
        values: [
          {
            when: { kind: 'attribute', name: 'type', values: ['color'] },
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: 'SimpleColor' },
                { kind: 'keyword', keywords: [''] },
              ],
            },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['url'] },
            type: { kind: 'syntax', name: 'AbsoluteURLOrEmpty' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['email'] },
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: 'Email' },
                { kind: 'keyword', keywords: [''] },
              ],
            },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['number'] },
            type: { kind: 'some', of: [{ kind: 'number' }, { kind: 'keyword', keywords: [''] }] },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['range'] },
            type: { kind: 'number' },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['date'] },
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: 'DateString' },
                { kind: 'keyword', keywords: [''] },
              ],
            },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['month'] },
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: 'MonthString' },
                { kind: 'keyword', keywords: [''] },
              ],
            },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['week'] },
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: 'WeekString' },
                { kind: 'keyword', keywords: [''] },
              ],
            },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['time'] },
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: 'TimeString' },
                { kind: 'keyword', keywords: [''] },
              ],
            },
          },
          {
            when: { kind: 'attribute', name: 'type', values: ['datetime-local'] },
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: 'LocalDateTimeString' },
                { kind: 'keyword', keywords: [''] },
              ],
            },
          },
        ],
        from: 'HTMLInputElement',
      },
      webkitdirectory: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLInputElement',
        baseline: 'low',
        href: 'https://wicg.github.io/entries-api/#dom-htmlinputelement-webkitdirectory',
      },
      width: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLInputElement',
      },
    },
    refused: {
      align: 'obsolete',
      incremental: 'non-standard',
      orient: 'non-standard',
      results: 'non-standard',
      switch: 'non-standard',
      usemap: 'obsolete',
    },
    rules: [
      {
        refuses: 'src',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['image'] } },
        says: 'src is only allowed on <{}> when type is image',
      },
      {
        needs: ['src'],
        when: { kind: 'attribute', name: 'type', values: ['image'] },
        says: '<{}> needs the attribute src when type is image',
      },
      {
        refuses: 'height',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['image'] } },
        says: 'height is only allowed on <{}> when type is image',
      },
      {
        refuses: 'width',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['image'] } },
        says: 'width is only allowed on <{}> when type is image',
      },
      {
        refuses: 'autocomplete',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: [
                  'hidden',
                  'text',
                  'search',
                  'url',
                  'tel',
                  'email',
                  'password',
                  'date',
                  'month',
                  'week',
                  'time',
                  'datetime-local',
                  'number',
                  'range',
                  'color',
                ],
              },
            ],
          },
        },
        says: 'autocomplete does not apply to <{}{type}>',
      },
      {
        refuses: 'dirname',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: [
                  'hidden',
                  'text',
                  'search',
                  'tel',
                  'url',
                  'email',
                  'password',
                  'submit',
                  'reset',
                  'button',
                ],
              },
            ],
          },
        },
        says: 'dirname does not apply to <{}{type}>',
      },
      {
        refuses: 'formaction',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['submit', 'image'] } },
        says: 'formaction is only allowed on <{}> when type is submit or image',
      },
      {
        refuses: 'formenctype',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['submit', 'image'] } },
        says: 'formenctype is only allowed on <{}> when type is submit or image',
      },
      {
        refuses: 'formmethod',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['submit', 'image'] } },
        says: 'formmethod is only allowed on <{}> when type is submit or image',
      },
      {
        refuses: 'formnovalidate',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['submit', 'image'] } },
        says: 'formnovalidate is only allowed on <{}> when type is submit or image',
      },
      {
        refuses: 'formtarget',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['submit', 'image'] } },
        says: 'formtarget is only allowed on <{}> when type is submit or image',
      },
      {
        refuses: 'maxlength',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: ['text', 'search', 'url', 'tel', 'email', 'password'],
              },
            ],
          },
        },
        says: 'maxlength does not apply to <{}{type}>',
      },
      {
        refuses: 'minlength',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: ['text', 'search', 'url', 'tel', 'email', 'password'],
              },
            ],
          },
        },
        says: 'minlength does not apply to <{}{type}>',
      },
      {
        refuses: 'readonly',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: [
                  'text',
                  'search',
                  'url',
                  'tel',
                  'email',
                  'password',
                  'date',
                  'month',
                  'week',
                  'time',
                  'datetime-local',
                  'number',
                ],
              },
            ],
          },
        },
        says: 'readonly does not apply to <{}{type}>',
      },
      {
        refuses: 'required',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: [
                  'text',
                  'search',
                  'url',
                  'tel',
                  'email',
                  'password',
                  'date',
                  'month',
                  'week',
                  'time',
                  'datetime-local',
                  'number',
                  'checkbox',
                  'radio',
                  'file',
                ],
              },
            ],
          },
        },
        says: 'required does not apply to <{}{type}>',
      },
      {
        refuses: 'accept',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['file'] } },
        says: 'accept is only allowed on <{}> when type is file',
      },
      {
        refuses: 'alpha',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['color'] } },
        says: 'alpha is only allowed on <{}> when type is color',
      },
      {
        refuses: 'alt',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['image'] } },
        says: 'alt is only allowed on <{}> when type is image',
      },
      {
        needs: ['alt'],
        when: { kind: 'attribute', name: 'type', values: ['image'] },
        says: '<{}> needs the attribute alt when type is image',
      },
      {
        refuses: 'capture',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['file'] } },
        says: 'capture is only allowed on <{}> when type is file',
      },
      {
        refuses: 'checked',
        when: {
          kind: 'not',
          of: { kind: 'attribute', name: 'type', values: ['checkbox', 'radio'] },
        },
        says: 'checked is only allowed on <{}> when type is checkbox or radio',
      },
      {
        refuses: 'colorspace',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['color'] } },
        says: 'colorspace is only allowed on <{}> when type is color',
      },
      {
        refuses: 'list',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: [
                  'text',
                  'search',
                  'url',
                  'tel',
                  'email',
                  'date',
                  'month',
                  'week',
                  'time',
                  'datetime-local',
                  'number',
                  'range',
                  'color',
                ],
              },
            ],
          },
        },
        says: 'list does not apply to <{}{type}>',
      },
      {
        refuses: 'max',
        when: {
          kind: 'not',
          of: {
            kind: 'attribute',
            name: 'type',
            values: ['date', 'month', 'week', 'time', 'datetime-local', 'number', 'range'],
          },
        },
        says: 'max does not apply to <{}{type}>',
      },
      {
        refuses: 'min',
        when: {
          kind: 'not',
          of: {
            kind: 'attribute',
            name: 'type',
            values: ['date', 'month', 'week', 'time', 'datetime-local', 'number', 'range'],
          },
        },
        says: 'min does not apply to <{}{type}>',
      },
      {
        refuses: 'multiple',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['email', 'file'] } },
        says: 'multiple is only allowed on <{}> when type is email or file',
      },
      {
        refuses: 'pattern',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: ['text', 'search', 'url', 'tel', 'email', 'password'],
              },
            ],
          },
        },
        says: 'pattern does not apply to <{}{type}>',
      },
      {
        refuses: 'placeholder',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: ['text', 'search', 'url', 'tel', 'email', 'password', 'number'],
              },
            ],
          },
        },
        says: 'placeholder does not apply to <{}{type}>',
      },
      {
        refuses: 'popovertarget',
        when: {
          kind: 'not',
          of: { kind: 'attribute', name: 'type', values: ['button', 'image', 'reset', 'submit'] },
        },
        says: 'popovertarget is only allowed on <{}> when type is button, image, reset or submit',
      },
      {
        refuses: 'popovertargetaction',
        when: {
          kind: 'not',
          of: { kind: 'attribute', name: 'type', values: ['button', 'image', 'reset', 'submit'] },
        },
        says: 'popovertargetaction is only allowed on <{}> when type is button, image, reset or submit',
      },
      {
        refuses: 'size',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: ['text', 'search', 'url', 'tel', 'email', 'password'],
              },
            ],
          },
        },
        says: 'size does not apply to <{}{type}>',
      },
      {
        refuses: 'step',
        when: {
          kind: 'not',
          of: {
            kind: 'attribute',
            name: 'type',
            values: ['date', 'month', 'week', 'time', 'datetime-local', 'number', 'range'],
          },
        },
        says: 'step does not apply to <{}{type}>',
      },
      {
        refuses: 'value',
        when: { kind: 'attribute', name: 'type', values: ['file', 'image'] },
        says: 'value is only allowed on <{}> when type is not file or image',
      },
      {
        refuses: 'webkitdirectory',
        when: { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['file'] } },
        says: 'webkitdirectory is only allowed on <{}> when type is file',
      },
      {
        refuses: 'autocomplete',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'type', values: ['hidden'] },
            { kind: 'attribute', name: 'autocomplete', values: ['on', 'off'], token: true },
          ],
        },
        says: 'the autocomplete of a hidden input is a field name, not on or off',
      },
      {
        refuses: 'aria-checked',
        when: { kind: 'attribute', name: 'type', values: ['radio'] },
        says: 'aria-checked is not allowed on <{}> when type is radio',
      },
      {
        refuses: 'aria-activedescendant',
        when: { kind: 'attribute', name: 'type', values: ['radio'] },
        says: 'aria-activedescendant is not allowed on <{}> when type is radio',
      },
      {
        refuses: 'aria-orientation',
        when: { kind: 'attribute', name: 'type', values: ['radio'] },
        says: 'aria-orientation is not allowed on <{}> when type is radio',
      },
      {
        refuses: 'aria-readonly',
        when: { kind: 'attribute', name: 'type', values: ['radio'] },
        says: 'aria-readonly is not allowed on <{}> when type is radio',
      },
      {
        refuses: 'aria-activedescendant',
        when: { kind: 'attribute', name: 'type', values: ['file'] },
        says: 'aria-activedescendant is not allowed on <{}> when type is file',
      },
      {
        refuses: 'aria-expanded',
        when: { kind: 'attribute', name: 'type', values: ['file'] },
        says: 'aria-expanded is not allowed on <{}> when type is file',
      },
      {
        refuses: 'aria-orientation',
        when: { kind: 'attribute', name: 'type', values: ['file'] },
        says: 'aria-orientation is not allowed on <{}> when type is file',
      },
      {
        refuses: 'aria-readonly',
        when: { kind: 'attribute', name: 'type', values: ['file'] },
        says: 'aria-readonly is not allowed on <{}> when type is file',
      },
      {
        refuses: 'aria-checked',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'type', values: ['checkbox'] },
            { kind: 'attribute', name: 'aria-pressed' },
          ],
        },
        says: 'aria-checked is not allowed on <{}> when type is checkbox and it has aria-pressed',
      },
      {
        refuses: 'aria-checked',
        when: { kind: 'attribute', name: 'type', values: ['checkbox'] },
        says: 'aria-checked is not allowed on <{}> when type is checkbox',
      },
      {
        refuses: 'aria-disabled',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'disabled' },
            { kind: 'attribute', name: 'aria-disabled', values: ['false'] },
          ],
        },
        says: 'aria-disabled cannot be false where disabled is set',
      },
      {
        refuses: 'aria-readonly',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'readonly' },
            { kind: 'attribute', name: 'aria-readonly', values: ['false'] },
          ],
        },
        says: 'aria-readonly cannot be false where readonly is set',
      },
      {
        refuses: 'aria-required',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'required' },
            { kind: 'attribute', name: 'aria-required', values: ['false'] },
          ],
        },
        says: 'aria-required cannot be false where required is set',
      },
      {
        refuses: 'aria-placeholder',
        when: { kind: 'attribute', name: 'placeholder' },
        says: 'aria-placeholder is not allowed beside placeholder',
      },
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
    aria: [
      { when: { kind: 'attribute', name: 'type', values: ['week'] }, roles: [], like: ['textbox'] },
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'type', values: ['url'] },
            { kind: 'not', of: { kind: 'attribute', name: 'list' } },
          ],
        },
        implicitRole: 'textbox',
        roles: ['textbox'],
        like: ['textbox'],
      },
      { when: { kind: 'attribute', name: 'type', values: ['time'] }, roles: [], like: ['textbox'] },
      {
        when: {
          kind: 'all',
          of: [
            {
              kind: 'some',
              of: [
                { kind: 'not', of: { kind: 'attribute', name: 'type' } },
                {
                  kind: 'attribute',
                  name: 'type',
                  values: ['text', 'search', 'tel', 'url', 'email'],
                },
              ],
            },
            { kind: 'attribute', name: 'list' },
          ],
        },
        implicitRole: 'combobox',
        roles: ['combobox'],
        like: ['combobox'],
      },
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'type', values: ['tel'] },
            { kind: 'not', of: { kind: 'attribute', name: 'list' } },
          ],
        },
        implicitRole: 'textbox',
        roles: ['textbox'],
        like: ['textbox'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['submit'] },
        implicitRole: 'button',
        roles: [
          'button',
          'checkbox',
          'combobox',
          'gridcell',
          'link',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'option',
          'radio',
          'separator',
          'slider',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['button'],
      },
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'type', values: ['search'] },
            { kind: 'not', of: { kind: 'attribute', name: 'list' } },
          ],
        },
        implicitRole: 'searchbox',
        roles: ['searchbox'],
        like: ['searchbox'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['reset'] },
        implicitRole: 'button',
        roles: [
          'button',
          'checkbox',
          'combobox',
          'gridcell',
          'link',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'option',
          'radio',
          'separator',
          'slider',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['button'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['range'] },
        implicitRole: 'slider',
        roles: ['slider'],
        like: ['slider'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['radio'] },
        implicitRole: 'radio',
        roles: ['menuitemradio', 'radio'],
        like: ['radio', 'radiogroup'],
        supplies: ['aria-checked'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['password'] },
        roles: [],
        like: ['textbox'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['number'] },
        implicitRole: 'spinbutton',
        roles: ['spinbutton'],
        like: ['spinbutton'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['month'] },
        roles: [],
        like: ['textbox'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['image'] },
        implicitRole: 'button',
        roles: [
          'button',
          'checkbox',
          'gridcell',
          'link',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'option',
          'radio',
          'separator',
          'slider',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['button'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['hidden'] },
        roles: [],
        like: [],
        only: [],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['file'] },
        roles: [],
        like: ['radiogroup'],
      },
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'type', values: ['email'] },
            { kind: 'not', of: { kind: 'attribute', name: 'list' } },
          ],
        },
        implicitRole: 'textbox',
        roles: ['textbox'],
        like: ['textbox'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['datetime-local'] },
        roles: [],
        like: ['textbox'],
      },
      { when: { kind: 'attribute', name: 'type', values: ['date'] }, roles: [], like: ['textbox'] },
      { when: { kind: 'attribute', name: 'type', values: ['color'] }, roles: [], like: [] },
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'type', values: ['checkbox'] },
            { kind: 'attribute', name: 'aria-pressed' },
          ],
        },
        implicitRole: 'checkbox',
        roles: ['button', 'checkbox', 'menuitemcheckbox', 'option', 'switch'],
        like: ['checkbox'],
        supplies: ['aria-checked'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['checkbox'] },
        implicitRole: 'checkbox',
        roles: ['checkbox', 'menuitemcheckbox', 'option', 'switch'],
        like: ['checkbox'],
        supplies: ['aria-checked'],
      },
      {
        when: { kind: 'attribute', name: 'type', values: ['button'] },
        implicitRole: 'button',
        roles: [
          'button',
          'checkbox',
          'combobox',
          'gridcell',
          'link',
          'menuitem',
          'menuitemcheckbox',
          'menuitemradio',
          'option',
          'radio',
          'separator',
          'slider',
          'switch',
          'tab',
          'treeitem',
        ],
        like: ['button'],
      },
      {
        implicitRole: 'textbox',
        roles: ['combobox', 'searchbox', 'spinbutton', 'textbox'],
        like: ['textbox'],
      },
    ],
  },
  ins: {
    name: 'ins',
    namespace: 'html',
    interface: 'HTMLModElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/edits.html#the-ins-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
        says: 'what its parent takes',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      cite: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'HTMLModElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/edits.html#attr-mod-cite',
      },
      datetime: {
        values: [{ type: { kind: 'syntax', name: 'DateStringWithOptionalTime' } }],
        from: 'HTMLModElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/edits.html#attr-mod-datetime',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'insertion', roles: 'any', like: ['insertion'], unnamed: true }],
  },
  kbd: {
    name: 'kbd',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-kbd-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: 'any', like: [], unnamed: true }],
  },
  label: {
    name: 'label',
    namespace: 'html',
    interface: 'HTMLLabelElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/forms.html#the-label-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [
      { descendant: { kind: 'element', name: 'label' }, label: 'label' },
      {
        descendant: { kind: 'element', name: 'button' },
        label: 'button',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'role' },
            { kind: 'attribute', name: 'aria-label' },
            { kind: 'attribute', name: 'aria-labelledby' },
          ],
        },
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'input' },
            { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['hidden'] } },
          ],
        },
        label: 'input',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'role' },
            { kind: 'attribute', name: 'aria-label' },
            { kind: 'attribute', name: 'aria-labelledby' },
          ],
        },
      },
      {
        descendant: { kind: 'element', name: 'meter' },
        label: 'meter',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'role' },
            { kind: 'attribute', name: 'aria-label' },
            { kind: 'attribute', name: 'aria-labelledby' },
          ],
        },
      },
      {
        descendant: { kind: 'element', name: 'output' },
        label: 'output',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'role' },
            { kind: 'attribute', name: 'aria-label' },
            { kind: 'attribute', name: 'aria-labelledby' },
          ],
        },
      },
      {
        descendant: { kind: 'element', name: 'progress' },
        label: 'progress',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'role' },
            { kind: 'attribute', name: 'aria-label' },
            { kind: 'attribute', name: 'aria-labelledby' },
          ],
        },
      },
      {
        descendant: { kind: 'element', name: 'select' },
        label: 'select',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'role' },
            { kind: 'attribute', name: 'aria-label' },
            { kind: 'attribute', name: 'aria-labelledby' },
          ],
        },
      },
      {
        descendant: { kind: 'element', name: 'textarea' },
        label: 'textarea',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'role' },
            { kind: 'attribute', name: 'aria-label' },
            { kind: 'attribute', name: 'aria-labelledby' },
          ],
        },
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      for: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'HTMLLabelElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/forms.html#attr-label-for',
      },
    },
    refused: {},
    rules: [],
    aria: [
      { when: { kind: 'attribute', name: 'for' }, roles: [], like: [], unnamed: true },
      { roles: 'any', like: [] },
    ],
  },
  legend: {
    name: 'legend',
    namespace: 'html',
    interface: 'HTMLLegendElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-legend-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'phrasing' },
                { kind: 'category', name: 'heading' },
              ],
            },
          },
        },
        says: 'phrasing content or heading content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [{ roles: [], like: [], unnamed: true }],
  },
  li: {
    name: 'li',
    namespace: 'html',
    interface: 'HTMLLIElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-li-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {
      value: {
        values: [{ type: { kind: 'number', integer: true } }],
        from: 'HTMLLIElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#attr-li-value',
      },
    },
    refused: { type: 'obsolete' },
    rules: [
      {
        refuses: 'value',
        when: { kind: 'not', of: { kind: 'parent', of: { kind: 'element', name: 'ol' } } },
        says: 'value is only allowed on <{}> when it is inside <ol>',
      },
    ],
    aria: [{ implicitRole: 'listitem', roles: 'any', like: ['listitem'] }],
  },
  link: {
    name: 'link',
    namespace: 'html',
    interface: 'HTMLLinkElement',
    flags: 65,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/semantics.html#the-link-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      as: {
        values: [
          {
            when: { kind: 'attribute', name: 'rel', values: ['preload'], token: true },
            type: {
              kind: 'keyword',
              keywords: ['fetch', 'font', 'image', 'script', 'style', 'track'],
            },
          },
          {
            when: { kind: 'attribute', name: 'rel', values: ['modulepreload'], token: true },
            type: {
              kind: 'keyword',
              keywords: [
                'audioworklet',
                'json',
                'paintworklet',
                'script',
                'serviceworker',
                'sharedworker',
                'style',
                'worker',
              ],
            },
          },
        ],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-as',
      },
      blocking: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'keyword', keywords: ['render'] },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'HTMLLinkElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-blocking',
      },
      color: { values: [{ type: { kind: 'syntax', name: '<color>' } }] },
      crossorigin: {
        values: [{ type: { kind: 'keyword', keywords: ['', 'anonymous', 'use-credentials'] } }],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-crossorigin',
      },
      disabled: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-disabled',
      },
      fetchpriority: {
        values: [{ type: { kind: 'keyword', keywords: ['high', 'low', 'auto'] } }],
        from: 'HTMLLinkElement',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-fetchpriority',
      },
      href: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-href',
      },
      hreflang: {
        values: [{ type: { kind: 'syntax', name: 'BCP47' } }],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-hreflang',
      },
      imagesizes: {
        values: [{ type: { kind: 'syntax', name: 'SourceSizeList' } }],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-imagesizes',
      },
      imagesrcset: {
        values: [{ type: { kind: 'syntax', name: 'Srcset' } }],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-imagesrcset',
      },
      integrity: {
        values: [{ type: { kind: 'syntax', name: 'SRIHash' } }],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-integrity',
      },
      itemprop: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'ItemProp' },
              separator: 'space',
              unique: true,
              nonEmpty: true,
            },
          },
        ],
      },
      media: {
        values: [{ type: { kind: 'syntax', name: 'MediaQueryList' } }],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-media',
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
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-referrerpolicy',
      },
      rel: {
        values: [{ type: { kind: 'syntax', name: 'LinkTypeForLinkElement' } }],
        from: 'HTMLLinkElement',
        suggestions: [
          'alternate',
          'apple-touch-icon',
          'author',
          'canonical',
          'dns-prefetch',
          'expect',
          'help',
          'icon',
          'license',
          'manifest',
          'me',
          'modulepreload',
          'next',
          'pingback',
          'preconnect',
          'prefetch',
          'preload',
          'prev',
          'privacy-policy',
          'search',
          'stylesheet',
          'terms-of-service',
        ],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/links.html#linkTypes',
      },
      rev: {
        values: [{ type: { kind: 'list', item: { kind: 'text' }, separator: 'space' } }],
        href: 'https://html.spec.whatwg.org/multipage/obsolete.html#attr-link-rev',
      },
      sizes: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'IconSize' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-sizes',
      },
      title: {
        values: [
          {
            when: {
              kind: 'all',
              of: [
                { kind: 'attribute', name: 'rel', values: ['alternate'], token: true },
                { kind: 'attribute', name: 'rel', values: ['stylesheet'], token: true },
              ],
            },
            type: { kind: 'syntax', name: 'NoEmptyAny' },
          },
        ],
        from: 'HTMLElement',
      },
      type: {
        values: [{ type: { kind: 'syntax', name: 'MIMEType' } }],
        from: 'HTMLLinkElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-link-type',
      },
    },
    refused: { charset: 'obsolete', target: 'obsolete' },
    rules: [
      {
        needs: ['href', 'imagesrcset', 'resource'],
        when: { kind: 'any' },
        says: '<{}> needs the attribute href, imagesrcset or resource',
      },
      {
        refuses: 'integrity',
        when: {
          kind: 'not',
          of: {
            kind: 'attribute',
            name: 'rel',
            values: ['stylesheet', 'preload', 'modulepreload'],
            token: true,
          },
        },
        says: 'integrity is only allowed on <{}> when rel has stylesheet, preload or modulepreload',
      },
      {
        refuses: 'as',
        when: {
          kind: 'not',
          of: { kind: 'attribute', name: 'rel', values: ['preload', 'modulepreload'], token: true },
        },
        says: 'as is only allowed on <{}> when rel has preload or modulepreload',
      },
      {
        needs: ['as'],
        when: { kind: 'attribute', name: 'rel', values: ['preload'], token: true },
        says: '<{}> needs the attribute as when rel has preload',
      },
      {
        refuses: 'blocking',
        when: {
          kind: 'not',
          of: { kind: 'attribute', name: 'rel', values: ['stylesheet', 'expect'], token: true },
        },
        says: 'blocking is only allowed on <{}> when rel has stylesheet or expect',
      },
      {
        refuses: 'color',
        when: {
          kind: 'not',
          of: { kind: 'attribute', name: 'rel', values: ['mask-icon'], token: true },
        },
        says: 'color is only allowed on <{}> when rel has mask-icon',
      },
      {
        refuses: 'disabled',
        when: {
          kind: 'not',
          of: { kind: 'attribute', name: 'rel', values: ['stylesheet'], token: true },
        },
        says: 'disabled is only allowed on <{}> when rel has stylesheet',
      },
      {
        refuses: 'imagesizes',
        when: {
          kind: 'not',
          of: {
            kind: 'all',
            of: [
              { kind: 'attribute', name: 'imagesrcset' },
              { kind: 'attribute', name: 'rel', values: ['preload'], token: true },
              { kind: 'attribute', name: 'as', values: ['image'] },
            ],
          },
        },
        says: 'imagesizes is only allowed on <{}> when it has imagesrcset and rel has preload and as is image',
      },
      {
        refuses: 'imagesrcset',
        when: {
          kind: 'not',
          of: {
            kind: 'all',
            of: [
              { kind: 'attribute', name: 'rel', values: ['preload'], token: true },
              { kind: 'attribute', name: 'as', values: ['image'] },
            ],
          },
        },
        says: 'imagesrcset is only allowed on <{}> when rel has preload and as is image',
      },
      {
        refuses: 'itemprop',
        when: { kind: 'attribute', name: 'rel' },
        says: 'itemprop is only allowed on <{}> when it has no rel',
      },
      {
        needs: ['itemprop', 'property', 'rel'],
        when: { kind: 'any' },
        says: '<{}> needs the attribute itemprop, property or rel',
      },
      {
        refuses: 'sizes',
        when: {
          kind: 'not',
          of: {
            kind: 'attribute',
            name: 'rel',
            values: ['icon', 'apple-touch-icon', 'apple-touch-icon-precomposed'],
            token: true,
          },
        },
        says: 'sizes does not apply to <{}{rel}>',
      },
      {
        needs: ['title'],
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'rel', values: ['alternate'], token: true },
            { kind: 'attribute', name: 'rel', values: ['stylesheet'], token: true },
          ],
        },
        says: '<{}> needs the attribute title when rel has alternate and rel has stylesheet',
      },
      {
        needs: ['imagesizes'],
        when: { kind: 'attribute', name: 'imagesrcset', values: ['<number>w'], token: true },
        says: '<{}> needs imagesizes when imagesrcset has width descriptors',
      },
      {
        refuses: 'imagesizes',
        when: { kind: 'attribute', name: 'imagesrcset', values: ['<number>x'], token: true },
        says: 'with imagesizes, each image in imagesrcset needs a width descriptor, such as 640w',
      },
      {
        refuses: 'aria-disabled',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'disabled' },
            { kind: 'attribute', name: 'aria-disabled', values: ['false'] },
          ],
        },
        says: 'aria-disabled cannot be false where disabled is set',
      },
    ],
    aria: [{ roles: [], like: [], only: [] }],
  },
  main: {
    name: 'main',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-main-element',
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
    onlyInside: {
      kind: 'some',
      of: [
        { kind: 'element', name: 'html' },
        { kind: 'element', name: 'body' },
        { kind: 'element', name: 'div' },
        {
          kind: 'all',
          of: [
            { kind: 'element', name: 'form' },
            {
              kind: 'not',
              of: {
                kind: 'some',
                of: [
                  { kind: 'attribute', name: 'aria-label' },
                  { kind: 'attribute', name: 'aria-labelledby' },
                  { kind: 'attribute', name: 'title' },
                ],
              },
            },
          ],
        },
        { kind: 'custom' },
      ],
    },
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'main', roles: ['main'], like: ['main'] }],
  },
  map: {
    name: 'map',
    namespace: 'html',
    interface: 'HTMLMapElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/image-maps.html#the-map-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
        says: 'what its parent takes',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      name: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLMapElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/image-maps.html#attr-map-name',
      },
    },
    refused: {},
    rules: [{ needs: ['name'], when: { kind: 'any' }, says: '<{}> needs the attribute name' }],
    aria: [{ roles: [], like: [], only: [] }],
  },
  mark: {
    name: 'mark',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-mark-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: 'any', like: [], unnamed: true }],
  },
  menu: {
    name: 'menu',
    namespace: 'html',
    interface: 'HTMLMenuElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#menus',
    content: [
      {
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['list'] },
          ],
        },
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                {
                  kind: 'all',
                  of: [
                    { kind: 'element', name: 'li' },
                    {
                      kind: 'some',
                      of: [
                        { kind: 'not', of: { kind: 'attribute', name: 'role' } },
                        {
                          kind: 'attribute',
                          name: 'role',
                          values: ['listitem', 'doc-biblioentry', 'doc-endnote'],
                        },
                      ],
                    },
                  ],
                },
                { kind: 'category', name: 'script-supporting' },
              ],
            },
          },
        },
        says: '<li> or script-supporting elements when it has no role or role is list',
      },
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'li' },
                { kind: 'category', name: 'script-supporting' },
              ],
            },
          },
        },
        says: '<li> or script-supporting elements',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { compact: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'list',
        roles: [
          'directory',
          'group',
          'list',
          'listbox',
          'menu',
          'menubar',
          'none',
          'presentation',
          'radiogroup',
          'tablist',
          'toolbar',
          'tree',
        ],
        like: ['list'],
      },
    ],
  },
  meta: {
    name: 'meta',
    namespace: 'html',
    interface: 'HTMLMetaElement',
    flags: 65,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/semantics.html#meta',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      charset: {
        values: [{ type: { kind: 'keyword', keywords: ['utf-8'] } }],
        suggestions: ['UTF-8'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-meta-charset',
      },
      content: {
        values: [
          {
            when: { kind: 'attribute', name: 'http-equiv', values: ['refresh'] },
            type: { kind: 'syntax', name: 'HTTPEquivRefresh' },
          },
          {
            when: { kind: 'attribute', name: 'http-equiv', values: ['content-type'] },
            type: { kind: 'syntax', name: 'HTTPEquivContentType' },
          },
          {
            when: { kind: 'attribute', name: 'http-equiv', values: ['x-ua-compatible'] },
            type: { kind: 'keyword', keywords: ['IE=edge'] },
          },
          {
            when: { kind: 'attribute', name: 'http-equiv', values: ['content-security-policy'] },
            type: { kind: 'syntax', name: 'ContentSecurityPolicy' },
          },
        ],
        from: 'HTMLMetaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-meta-content',
      },
      'http-equiv': {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: [
                'content-type',
                'default-style',
                'refresh',
                'x-ua-compatible',
                'content-security-policy',
              ],
            },
          },
        ],
        from: 'HTMLMetaElement',
        suggestions: ['Content-Security-Policy', 'Content-Type', 'Refresh', 'X-UA-Compatible'],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-meta-http-equiv',
      },
      itemprop: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'ItemProp' },
              separator: 'space',
              unique: true,
              nonEmpty: true,
            },
          },
        ],
      },
      media: {
        values: [{ type: { kind: 'syntax', name: 'MediaQueryList' } }],
        from: 'HTMLMetaElement',
      },
      name: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLMetaElement',
        suggestions: [
          'application-name',
          'author',
          'color-scheme',
          'description',
          'generator',
          'keywords',
          'referrer',
          'robots',
          'theme-color',
          'viewport',
        ],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#standard-metadata-names',
      },
    },
    refused: { scheme: 'obsolete' },
    rules: [
      {
        refuses: 'media',
        when: { kind: 'not', of: { kind: 'attribute', name: 'name', values: ['theme-color'] } },
        says: 'media is only allowed on <{}> when name is theme-color',
      },
      {
        refuses: 'charset',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'http-equiv' },
            { kind: 'attribute', name: 'itemprop' },
            { kind: 'attribute', name: 'name' },
          ],
        },
        says: 'charset is only allowed on <{}> when it has no http-equiv, no itemprop and no name',
      },
      {
        refuses: 'content',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'attribute', name: 'name' },
              { kind: 'attribute', name: 'http-equiv' },
              { kind: 'attribute', name: 'itemprop' },
              { kind: 'attribute', name: 'property' },
            ],
          },
        },
        says: 'content is only allowed on <{}> when it has name, http-equiv, itemprop or property',
      },
      {
        needs: ['content'],
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'name' },
            { kind: 'attribute', name: 'http-equiv' },
            { kind: 'attribute', name: 'itemprop' },
            { kind: 'attribute', name: 'property' },
          ],
        },
        says: '<{}> needs the attribute content when it has name, http-equiv, itemprop or property',
      },
      {
        refuses: 'http-equiv',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'charset' },
            { kind: 'attribute', name: 'itemprop' },
            { kind: 'attribute', name: 'name' },
          ],
        },
        says: 'http-equiv is only allowed on <{}> when it has no charset, no itemprop and no name',
      },
      {
        needs: ['charset', 'http-equiv', 'itemprop', 'name', 'property'],
        when: { kind: 'any' },
        says: '<{}> needs the attribute charset, http-equiv, itemprop, name or property',
      },
      {
        refuses: 'itemprop',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'charset' },
            { kind: 'attribute', name: 'http-equiv' },
            { kind: 'attribute', name: 'name' },
          ],
        },
        says: 'itemprop is only allowed on <{}> when it has no charset, no http-equiv and no name',
      },
      {
        refuses: 'name',
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'charset' },
            { kind: 'attribute', name: 'http-equiv' },
            { kind: 'attribute', name: 'itemprop' },
          ],
        },
        says: 'name is only allowed on <{}> when it has no charset, no http-equiv and no itemprop',
      },
    ],
    aria: [{ roles: [], like: [], only: [] }],
  },
  meter: {
    name: 'meter',
    namespace: 'html',
    interface: 'HTMLMeterElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-meter-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [{ descendant: { kind: 'element', name: 'meter' }, label: 'meter' }],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      high: {
        values: [{ type: { kind: 'number' } }],
        from: 'HTMLMeterElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-high',
      },
      low: {
        values: [{ type: { kind: 'number' } }],
        from: 'HTMLMeterElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-low',
      },
      max: {
        values: [{ type: { kind: 'number' } }],
        from: 'HTMLMeterElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-max',
      },
      min: {
        values: [{ type: { kind: 'number' } }],
        from: 'HTMLMeterElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-max',
      },
      optimum: {
        values: [{ type: { kind: 'number' } }],
        from: 'HTMLMeterElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-optimum',
      },
      value: {
        values: [{ type: { kind: 'number' } }],
        from: 'HTMLMeterElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-meter-value',
      },
    },
    refused: {},
    rules: [
      { needs: ['value'], when: { kind: 'any' }, says: '<{}> needs the attribute value' },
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
    aria: [{ implicitRole: 'meter', roles: ['meter'], like: ['meter'] }],
  },
  nav: {
    name: 'nav',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-nav-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [
      {
        implicitRole: 'navigation',
        roles: [
          'doc-index',
          'doc-pagelist',
          'doc-toc',
          'menu',
          'menubar',
          'navigation',
          'none',
          'presentation',
          'tablist',
        ],
        like: ['navigation'],
      },
    ],
  },
  noscript: {
    name: 'noscript',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/scripting.html#the-noscript-element',
    content: [
      {
        within: ['head'],
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'link' },
                { kind: 'element', name: 'style' },
                { kind: 'element', name: 'meta' },
              ],
            },
          },
        },
        says: '<link>, <style> or <meta> inside <head>',
      },
      {
        within: ['select'],
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'option' },
                { kind: 'element', name: 'optgroup' },
                { kind: 'element', name: 'hr' },
                { kind: 'category', name: 'script-supporting' },
                { kind: 'element', name: 'noscript' },
                { kind: 'element', name: 'div' },
              ],
            },
          },
        },
        says: '<option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div> inside <select>',
      },
      {
        within: ['optgroup'],
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'option' },
                { kind: 'category', name: 'script-supporting' },
                { kind: 'element', name: 'noscript' },
                { kind: 'element', name: 'div' },
              ],
            },
          },
        },
        says: '<option>, script-supporting elements, <noscript> or <div> inside <optgroup>',
      },
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
        says: 'what its parent takes',
      },
    ],
    bans: [{ descendant: { kind: 'element', name: 'noscript' }, label: 'noscript' }],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [], only: [] }],
  },
  object: {
    name: 'object',
    namespace: 'html',
    interface: 'HTMLObjectElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#the-object-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
        says: 'what its parent takes',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      data: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLObjectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-object-data',
      },
      form: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'HTMLObjectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form',
      },
      height: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLObjectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height',
      },
      name: {
        values: [{ type: { kind: 'syntax', name: 'NavigableTargetName' } }],
        from: 'HTMLObjectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-object-name',
      },
      type: {
        values: [{ type: { kind: 'syntax', name: 'MIMEType' } }],
        from: 'HTMLObjectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/iframe-embed-object.html#attr-object-type',
      },
      width: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLObjectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width',
      },
    },
    refused: {
      align: 'obsolete',
      archive: 'obsolete',
      border: 'obsolete',
      classid: 'obsolete',
      code: 'obsolete',
      codebase: 'obsolete',
      codetype: 'obsolete',
      declare: 'obsolete',
      hspace: 'obsolete',
      standby: 'obsolete',
      usemap: 'obsolete',
      vspace: 'obsolete',
    },
    rules: [{ needs: ['data'], when: { kind: 'any' }, says: '<{}> needs the attribute data' }],
    aria: [{ roles: ['application', 'document', 'image', 'img'], like: [] }],
  },
  ol: {
    name: 'ol',
    namespace: 'html',
    interface: 'HTMLOListElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-ol-element',
    content: [
      {
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['list'] },
          ],
        },
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                {
                  kind: 'all',
                  of: [
                    { kind: 'element', name: 'li' },
                    {
                      kind: 'some',
                      of: [
                        { kind: 'not', of: { kind: 'attribute', name: 'role' } },
                        {
                          kind: 'attribute',
                          name: 'role',
                          values: ['listitem', 'doc-biblioentry', 'doc-endnote'],
                        },
                      ],
                    },
                  ],
                },
                { kind: 'category', name: 'script-supporting' },
              ],
            },
          },
        },
        says: '<li> or script-supporting elements when it has no role or role is list',
      },
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'li' },
                { kind: 'category', name: 'script-supporting' },
              ],
            },
          },
        },
        says: '<li> or script-supporting elements',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      reversed: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLOListElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#attr-ol-reversed',
      },
      start: {
        values: [{ type: { kind: 'number', integer: true } }],
        from: 'HTMLOListElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#attr-ol-start',
      },
      type: {
        values: [
          { type: { kind: 'keyword', keywords: ['1', 'a', 'A', 'i', 'I'], caseSensitive: true } },
        ],
        from: 'HTMLOListElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#attr-ol-type',
      },
    },
    refused: { compact: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'list',
        roles: [
          'directory',
          'group',
          'list',
          'listbox',
          'menu',
          'menubar',
          'none',
          'presentation',
          'radiogroup',
          'tablist',
          'toolbar',
          'tree',
        ],
        like: ['list'],
      },
    ],
  },
  optgroup: {
    name: 'optgroup',
    namespace: 'html',
    interface: 'HTMLOptGroupElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-optgroup-element',
    content: [
      {
        when: { kind: 'not', of: { kind: 'attribute', name: 'label' } },
        grammar: {
          kind: 'sequence',
          of: [
            { kind: 'term', selector: { kind: 'element', name: 'legend' } },
            {
              kind: 'zeroOrMore',
              of: {
                kind: 'term',
                selector: {
                  kind: 'some',
                  of: [
                    { kind: 'element', name: 'option' },
                    { kind: 'category', name: 'script-supporting' },
                    { kind: 'element', name: 'noscript' },
                    { kind: 'element', name: 'div' },
                  ],
                },
              },
            },
          ],
        },
        says: '<legend>, then any <option>, script-supporting elements, <noscript> or <div> when it has no label',
      },
      {
        grammar: {
          kind: 'sequence',
          of: [
            {
              kind: 'optional',
              of: { kind: 'term', selector: { kind: 'element', name: 'legend' } },
            },
            {
              kind: 'zeroOrMore',
              of: {
                kind: 'term',
                selector: {
                  kind: 'some',
                  of: [
                    { kind: 'element', name: 'option' },
                    { kind: 'category', name: 'script-supporting' },
                    { kind: 'element', name: 'noscript' },
                    { kind: 'element', name: 'div' },
                  ],
                },
              },
            },
          ],
        },
        says: 'an optional <legend>, then any <option>, script-supporting elements, <noscript> or <div>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      disabled: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLOptGroupElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-optgroup-disabled',
      },
      label: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLOptGroupElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-optgroup-label',
      },
    },
    refused: {},
    rules: [
      {
        refuses: 'aria-disabled',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'disabled' },
            { kind: 'attribute', name: 'aria-disabled', values: ['false'] },
          ],
        },
        says: 'aria-disabled cannot be false where disabled is set',
      },
    ],
    aria: [{ implicitRole: 'group', roles: ['group'], like: ['group'] }],
  },
  option: {
    name: 'option',
    namespace: 'html',
    interface: 'HTMLOptionElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-option-element',
    content: [
      {
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'label' },
            { kind: 'attribute', name: 'value' },
          ],
        },
        grammar: { kind: 'sequence', of: [] },
        says: 'no children when it has label and value',
      },
      {
        when: { kind: 'attribute', name: 'label' },
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text when it has label',
      },
      {
        within: ['datalist'],
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text inside <datalist>',
      },
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'div' },
                { kind: 'category', name: 'phrasing' },
              ],
            },
          },
        },
        says: '<div> or phrasing content',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'a' },
            { kind: 'attribute', name: 'href' },
          ],
        },
        label: 'a[href]',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'audio' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'audio[controls]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'button' },
        label: 'button',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'details' },
        label: 'details',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'embed' },
        label: 'embed',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'iframe' },
        label: 'iframe',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'img' },
            { kind: 'attribute', name: 'usemap' },
          ],
        },
        label: 'img[usemap]',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'input' },
            { kind: 'not', of: { kind: 'attribute', name: 'type', values: ['hidden'] } },
          ],
        },
        label: 'input',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'label' },
        label: 'label',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'select' },
        label: 'select',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'element', name: 'textarea' },
        label: 'textarea',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'video' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'video[controls]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['button'] },
        label: '[role=button]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['checkbox'] },
        label: '[role=checkbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['combobox'] },
        label: '[role=combobox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['grid'] },
        label: '[role=grid]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['gridcell'] },
        label: '[role=gridcell]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['link'] },
        label: '[role=link]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['listbox'] },
        label: '[role=listbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menu'] },
        label: '[role=menu]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menubar'] },
        label: '[role=menubar]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menuitem'] },
        label: '[role=menuitem]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menuitemcheckbox'] },
        label: '[role=menuitemcheckbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['menuitemradio'] },
        label: '[role=menuitemradio]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['option'] },
        label: '[role=option]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['radio'] },
        label: '[role=radio]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['scrollbar'] },
        label: '[role=scrollbar]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['searchbox'] },
        label: '[role=searchbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['slider'] },
        label: '[role=slider]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['spinbutton'] },
        label: '[role=spinbutton]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['switch'] },
        label: '[role=switch]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['tab'] },
        label: '[role=tab]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['textbox'] },
        label: '[role=textbox]',
        group: 'interactive content',
      },
      {
        descendant: { kind: 'attribute', name: 'role', values: ['treeitem'] },
        label: '[role=treeitem]',
        group: 'interactive content',
      },
      {
        descendant: {
          kind: 'all',
          of: [
            { kind: 'element', name: 'img' },
            { kind: 'attribute', name: 'controls' },
          ],
        },
        label: 'img[controls]',
        group: 'interactive content',
      },
      { descendant: { kind: 'element', name: 'datalist' }, label: 'datalist' },
      { descendant: { kind: 'element', name: 'object' }, label: 'object' },
      { descendant: { kind: 'attribute', name: 'tabindex' }, label: '[tabindex]' },
      { descendant: { kind: 'element', name: 'selectedcontent' }, label: 'selectedcontent' },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      disabled: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLOptionElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-option-disabled',
      },
      label: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLOptionElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-option-label',
      },
      selected: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLOptionElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-option-selected',
      },
      value: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLOptionElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-option-value',
      },
    },
    refused: {},
    rules: [
      {
        refuses: 'aria-disabled',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'disabled' },
            { kind: 'attribute', name: 'aria-disabled', values: ['false'] },
          ],
        },
        says: 'aria-disabled cannot be false where disabled is set',
      },
    ],
    aria: [{ implicitRole: 'option', roles: ['option'], like: ['option'] }],
  },
  output: {
    name: 'output',
    namespace: 'html',
    interface: 'HTMLOutputElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-output-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {
      for: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'DOMID' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'HTMLOutputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-output-for',
      },
      form: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'HTMLOutputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form',
      },
      name: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLOutputElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'status', roles: 'any', like: ['status'] }],
  },
  p: {
    name: 'p',
    namespace: 'html',
    interface: 'HTMLParagraphElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-p-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { align: 'obsolete' },
    rules: [],
    aria: [{ implicitRole: 'paragraph', roles: 'any', like: ['paragraph'], unnamed: true }],
  },
  picture: {
    name: 'picture',
    namespace: 'html',
    interface: 'HTMLPictureElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#the-picture-element',
    content: [
      {
        grammar: {
          kind: 'sequence',
          of: [
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'element', name: 'source' } },
            },
            { kind: 'term', selector: { kind: 'element', name: 'img' } },
          ],
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: 'any <source>, then <img>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [], only: ['aria-hidden'] }],
  },
  pre: {
    name: 'pre',
    namespace: 'html',
    interface: 'HTMLPreElement',
    flags: 48,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-pre-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { width: 'obsolete', wrap: 'obsolete' },
    rules: [],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  progress: {
    name: 'progress',
    namespace: 'html',
    interface: 'HTMLProgressElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-progress-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'phrasing' } },
        },
        says: 'phrasing content',
      },
    ],
    bans: [{ descendant: { kind: 'element', name: 'progress' }, label: 'progress' }],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      max: {
        values: [{ type: { kind: 'number', above: 0 } }],
        from: 'HTMLProgressElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-progress-max',
      },
      value: {
        values: [{ type: { kind: 'number', min: 0 } }],
        from: 'HTMLProgressElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-progress-value',
      },
    },
    refused: {},
    rules: [
      {
        refuses: 'aria-valuemax',
        when: { kind: 'attribute', name: 'max' },
        says: 'aria-valuemax is not allowed beside max',
      },
    ],
    aria: [{ implicitRole: 'progressbar', roles: ['progressbar'], like: ['progressbar'] }],
  },
  q: {
    name: 'q',
    namespace: 'html',
    interface: 'HTMLQuoteElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-q-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {
      cite: {
        values: [{ type: { kind: 'syntax', name: 'URL' } }],
        from: 'HTMLQuoteElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#attr-q-cite',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  rp: {
    name: 'rp',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-rp-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: 'any', like: [], unnamed: true }],
  },
  rt: {
    name: 'rt',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-rt-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: 'any', like: [], unnamed: true }],
  },
  ruby: {
    name: 'ruby',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-ruby-element',
    content: [
      {
        grammar: {
          kind: 'oneOrMore',
          of: {
            kind: 'sequence',
            of: [
              {
                kind: 'zeroOrMore',
                of: {
                  kind: 'term',
                  selector: {
                    kind: 'some',
                    of: [
                      {
                        kind: 'all',
                        of: [
                          { kind: 'category', name: 'phrasing' },
                          {
                            kind: 'not',
                            of: {
                              kind: 'some',
                              of: [
                                { kind: 'element', name: 'ruby' },
                                { kind: 'descendant', of: { kind: 'element', name: 'ruby' } },
                              ],
                            },
                          },
                        ],
                      },
                      {
                        kind: 'all',
                        of: [
                          { kind: 'element', name: 'ruby' },
                          {
                            kind: 'not',
                            of: { kind: 'descendant', of: { kind: 'element', name: 'ruby' } },
                          },
                        ],
                      },
                    ],
                  },
                },
              },
              {
                kind: 'choice',
                of: [
                  {
                    kind: 'oneOrMore',
                    of: { kind: 'term', selector: { kind: 'element', name: 'rt' } },
                  },
                  {
                    kind: 'sequence',
                    of: [
                      { kind: 'term', selector: { kind: 'element', name: 'rp' } },
                      {
                        kind: 'oneOrMore',
                        of: {
                          kind: 'sequence',
                          of: [
                            { kind: 'term', selector: { kind: 'element', name: 'rt' } },
                            { kind: 'term', selector: { kind: 'element', name: 'rp' } },
                          ],
                        },
                      },
                    ],
                  },
                ],
              },
            ],
          },
        },
        says: 'one or more (phrasing content or <ruby>, then (one or more <rt>; or <rp>, then one or more (<rt>, then <rp>)))',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: 'any', like: [] }],
  },
  s: {
    name: 's',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-s-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'deletion', roles: 'any', like: ['deletion'], unnamed: true }],
  },
  samp: {
    name: 'samp',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-samp-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  script: {
    name: 'script',
    namespace: 'html',
    interface: 'HTMLScriptElement',
    flags: 66,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/scripting.html#script',
    content: [
      {
        when: { kind: 'attribute', name: 'src' },
        grammar: { kind: 'sequence', of: [] },
        says: 'no children when it has src',
      },
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      async: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLScriptElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-async',
      },
      blocking: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'keyword', keywords: ['render'] },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'HTMLScriptElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-blocking',
      },
      crossorigin: {
        values: [{ type: { kind: 'keyword', keywords: ['', 'anonymous', 'use-credentials'] } }],
        from: 'HTMLScriptElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-crossorigin',
      },
      defer: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLScriptElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-defer',
      },
      fetchpriority: {
        values: [{ type: { kind: 'keyword', keywords: ['high', 'low', 'auto'] } }],
        from: 'HTMLScriptElement',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-fetchpriority',
      },
      integrity: {
        values: [{ type: { kind: 'syntax', name: 'SRIHash' } }],
        from: 'HTMLScriptElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-integrity',
      },
      nomodule: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLScriptElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-nomodule',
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
        from: 'HTMLScriptElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-referrerpolicy',
      },
      src: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLScriptElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-src',
      },
      type: {
        values: [
          {
            type: {
              kind: 'some',
              of: [
                { kind: 'syntax', name: 'MIMEType' },
                { kind: 'keyword', keywords: ['module', 'importmap', 'speculationrules'] },
                { kind: 'keyword', keywords: [''] },
              ],
            },
          },
        ],
        from: 'HTMLScriptElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-script-type',
      },
    },
    refused: {
      attributionsrc: 'obsolete',
      charset: 'obsolete',
      event: 'obsolete',
      for: 'obsolete',
      language: 'obsolete',
    },
    rules: [
      {
        refuses: 'crossorigin',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: [
                  '',
                  'module',
                  'application/ecmascript',
                  'application/javascript',
                  'application/x-ecmascript',
                  'application/x-javascript',
                  'text/ecmascript',
                  'text/javascript',
                  'text/javascript1.0',
                  'text/javascript1.1',
                  'text/javascript1.2',
                  'text/javascript1.3',
                  'text/javascript1.4',
                  'text/javascript1.5',
                  'text/jscript',
                  'text/livescript',
                  'text/x-ecmascript',
                  'text/x-javascript',
                ],
              },
            ],
          },
        },
        says: 'crossorigin does not apply to <{}{type}>',
      },
      {
        refuses: 'referrerpolicy',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: [
                  '',
                  'module',
                  'application/ecmascript',
                  'application/javascript',
                  'application/x-ecmascript',
                  'application/x-javascript',
                  'text/ecmascript',
                  'text/javascript',
                  'text/javascript1.0',
                  'text/javascript1.1',
                  'text/javascript1.2',
                  'text/javascript1.3',
                  'text/javascript1.4',
                  'text/javascript1.5',
                  'text/jscript',
                  'text/livescript',
                  'text/x-ecmascript',
                  'text/x-javascript',
                ],
              },
            ],
          },
        },
        says: 'referrerpolicy does not apply to <{}{type}>',
      },
      {
        refuses: 'integrity',
        when: {
          kind: 'not',
          of: {
            kind: 'all',
            of: [
              {
                kind: 'some',
                of: [
                  { kind: 'not', of: { kind: 'attribute', name: 'type' } },
                  {
                    kind: 'attribute',
                    name: 'type',
                    values: [
                      '',
                      'module',
                      'application/ecmascript',
                      'application/javascript',
                      'application/x-ecmascript',
                      'application/x-javascript',
                      'text/ecmascript',
                      'text/javascript',
                      'text/javascript1.0',
                      'text/javascript1.1',
                      'text/javascript1.2',
                      'text/javascript1.3',
                      'text/javascript1.4',
                      'text/javascript1.5',
                      'text/jscript',
                      'text/livescript',
                      'text/x-ecmascript',
                      'text/x-javascript',
                    ],
                  },
                ],
              },
              { kind: 'attribute', name: 'src' },
            ],
          },
        },
        says: 'integrity does not apply to <{}{type}{src}>',
      },
      {
        refuses: 'fetchpriority',
        when: {
          kind: 'not',
          of: {
            kind: 'all',
            of: [
              {
                kind: 'some',
                of: [
                  { kind: 'not', of: { kind: 'attribute', name: 'type' } },
                  {
                    kind: 'attribute',
                    name: 'type',
                    values: [
                      '',
                      'module',
                      'application/ecmascript',
                      'application/javascript',
                      'application/x-ecmascript',
                      'application/x-javascript',
                      'text/ecmascript',
                      'text/javascript',
                      'text/javascript1.0',
                      'text/javascript1.1',
                      'text/javascript1.2',
                      'text/javascript1.3',
                      'text/javascript1.4',
                      'text/javascript1.5',
                      'text/jscript',
                      'text/livescript',
                      'text/x-ecmascript',
                      'text/x-javascript',
                    ],
                  },
                ],
              },
              { kind: 'attribute', name: 'src' },
            ],
          },
        },
        says: 'fetchpriority does not apply to <{}{type}{src}>',
      },
      {
        refuses: 'async',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              {
                kind: 'all',
                of: [
                  {
                    kind: 'some',
                    of: [
                      { kind: 'not', of: { kind: 'attribute', name: 'type' } },
                      {
                        kind: 'attribute',
                        name: 'type',
                        values: [
                          '',
                          'application/ecmascript',
                          'application/javascript',
                          'application/x-ecmascript',
                          'application/x-javascript',
                          'text/ecmascript',
                          'text/javascript',
                          'text/javascript1.0',
                          'text/javascript1.1',
                          'text/javascript1.2',
                          'text/javascript1.3',
                          'text/javascript1.4',
                          'text/javascript1.5',
                          'text/jscript',
                          'text/livescript',
                          'text/x-ecmascript',
                          'text/x-javascript',
                        ],
                      },
                    ],
                  },
                  { kind: 'attribute', name: 'src' },
                ],
              },
              { kind: 'attribute', name: 'type', values: ['module'] },
            ],
          },
        },
        says: 'async does not apply to <{}{type}{src}>',
      },
      {
        refuses: 'blocking',
        when: {
          kind: 'not',
          of: {
            kind: 'all',
            of: [
              {
                kind: 'some',
                of: [
                  { kind: 'not', of: { kind: 'attribute', name: 'type' } },
                  {
                    kind: 'attribute',
                    name: 'type',
                    values: [
                      '',
                      'module',
                      'application/ecmascript',
                      'application/javascript',
                      'application/x-ecmascript',
                      'application/x-javascript',
                      'text/ecmascript',
                      'text/javascript',
                      'text/javascript1.0',
                      'text/javascript1.1',
                      'text/javascript1.2',
                      'text/javascript1.3',
                      'text/javascript1.4',
                      'text/javascript1.5',
                      'text/jscript',
                      'text/livescript',
                      'text/x-ecmascript',
                      'text/x-javascript',
                    ],
                  },
                ],
              },
              { kind: 'attribute', name: 'src' },
            ],
          },
        },
        says: 'blocking does not apply to <{}{type}{src}>',
      },
      {
        refuses: 'defer',
        when: {
          kind: 'not',
          of: {
            kind: 'all',
            of: [
              {
                kind: 'some',
                of: [
                  { kind: 'not', of: { kind: 'attribute', name: 'type' } },
                  {
                    kind: 'attribute',
                    name: 'type',
                    values: [
                      '',
                      'application/ecmascript',
                      'application/javascript',
                      'application/x-ecmascript',
                      'application/x-javascript',
                      'text/ecmascript',
                      'text/javascript',
                      'text/javascript1.0',
                      'text/javascript1.1',
                      'text/javascript1.2',
                      'text/javascript1.3',
                      'text/javascript1.4',
                      'text/javascript1.5',
                      'text/jscript',
                      'text/livescript',
                      'text/x-ecmascript',
                      'text/x-javascript',
                    ],
                  },
                ],
              },
              { kind: 'attribute', name: 'src' },
            ],
          },
        },
        says: 'defer does not apply to <{}{type}{src}>',
      },
      {
        refuses: 'nomodule',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: [
                  '',
                  'application/ecmascript',
                  'application/javascript',
                  'application/x-ecmascript',
                  'application/x-javascript',
                  'text/ecmascript',
                  'text/javascript',
                  'text/javascript1.0',
                  'text/javascript1.1',
                  'text/javascript1.2',
                  'text/javascript1.3',
                  'text/javascript1.4',
                  'text/javascript1.5',
                  'text/jscript',
                  'text/livescript',
                  'text/x-ecmascript',
                  'text/x-javascript',
                ],
              },
            ],
          },
        },
        says: 'nomodule does not apply to <{}{type}>',
      },
      {
        refuses: 'src',
        when: {
          kind: 'not',
          of: {
            kind: 'some',
            of: [
              { kind: 'not', of: { kind: 'attribute', name: 'type' } },
              {
                kind: 'attribute',
                name: 'type',
                values: [
                  '',
                  'module',
                  'application/ecmascript',
                  'application/javascript',
                  'application/x-ecmascript',
                  'application/x-javascript',
                  'text/ecmascript',
                  'text/javascript',
                  'text/javascript1.0',
                  'text/javascript1.1',
                  'text/javascript1.2',
                  'text/javascript1.3',
                  'text/javascript1.4',
                  'text/javascript1.5',
                  'text/jscript',
                  'text/livescript',
                  'text/x-ecmascript',
                  'text/x-javascript',
                ],
              },
            ],
          },
        },
        says: 'src does not apply to <{}{type}>',
      },
    ],
    aria: [{ roles: [], like: [], only: [] }],
  },
  search: {
    name: 'search',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-search-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [
      {
        implicitRole: 'search',
        roles: ['form', 'group', 'none', 'presentation', 'region', 'search'],
        like: ['search'],
      },
    ],
  },
  section: {
    name: 'section',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/sections.html#the-section-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [
      {
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'aria-label' },
            { kind: 'attribute', name: 'aria-labelledby' },
            { kind: 'attribute', name: 'title' },
          ],
        },
        implicitRole: 'region',
        roles: [
          'alert',
          'alertdialog',
          'application',
          'banner',
          'complementary',
          'contentinfo',
          'dialog',
          'doc-abstract',
          'doc-acknowledgments',
          'doc-afterword',
          'doc-appendix',
          'doc-bibliography',
          'doc-chapter',
          'doc-colophon',
          'doc-conclusion',
          'doc-credit',
          'doc-credits',
          'doc-dedication',
          'doc-endnotes',
          'doc-epigraph',
          'doc-epilogue',
          'doc-errata',
          'doc-example',
          'doc-foreword',
          'doc-glossary',
          'doc-index',
          'doc-introduction',
          'doc-notice',
          'doc-pagelist',
          'doc-part',
          'doc-preface',
          'doc-prologue',
          'doc-pullquote',
          'doc-qna',
          'doc-toc',
          'document',
          'feed',
          'group',
          'log',
          'main',
          'marquee',
          'navigation',
          'none',
          'note',
          'presentation',
          'region',
          'search',
          'status',
          'tabpanel',
        ],
        like: ['region'],
      },
      {
        roles: [
          'alert',
          'alertdialog',
          'application',
          'banner',
          'complementary',
          'contentinfo',
          'dialog',
          'doc-abstract',
          'doc-acknowledgments',
          'doc-afterword',
          'doc-appendix',
          'doc-bibliography',
          'doc-chapter',
          'doc-colophon',
          'doc-conclusion',
          'doc-credit',
          'doc-credits',
          'doc-dedication',
          'doc-endnotes',
          'doc-epigraph',
          'doc-epilogue',
          'doc-errata',
          'doc-example',
          'doc-foreword',
          'doc-glossary',
          'doc-index',
          'doc-introduction',
          'doc-notice',
          'doc-pagelist',
          'doc-part',
          'doc-preface',
          'doc-prologue',
          'doc-pullquote',
          'doc-qna',
          'doc-toc',
          'document',
          'feed',
          'group',
          'log',
          'main',
          'marquee',
          'navigation',
          'none',
          'note',
          'presentation',
          'region',
          'search',
          'status',
          'tabpanel',
        ],
        like: [],
      },
    ],
  },
  select: {
    name: 'select',
    namespace: 'html',
    interface: 'HTMLSelectElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-select-element',
    content: [
      {
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'multiple' },
            {
              kind: 'all',
              of: [
                { kind: 'attribute', name: 'size' },
                { kind: 'not', of: { kind: 'attribute', name: 'size', values: ['1'] } },
              ],
            },
          ],
        },
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'option' },
                { kind: 'element', name: 'optgroup' },
                { kind: 'element', name: 'hr' },
                { kind: 'category', name: 'script-supporting' },
                { kind: 'element', name: 'noscript' },
                { kind: 'element', name: 'div' },
              ],
            },
          },
        },
        says: '<option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div> when it has multiple or it has size and size is not 1',
      },
      {
        grammar: {
          kind: 'sequence',
          of: [
            {
              kind: 'optional',
              of: { kind: 'term', selector: { kind: 'element', name: 'button' } },
            },
            {
              kind: 'zeroOrMore',
              of: {
                kind: 'term',
                selector: {
                  kind: 'some',
                  of: [
                    { kind: 'element', name: 'option' },
                    { kind: 'element', name: 'optgroup' },
                    { kind: 'element', name: 'hr' },
                    { kind: 'category', name: 'script-supporting' },
                    { kind: 'element', name: 'noscript' },
                    { kind: 'element', name: 'div' },
                  ],
                },
              },
            },
          ],
        },
        says: 'an optional <button>, then any <option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      autocomplete: {
        values: [{ type: { kind: 'syntax', name: 'AutoCompleteNoWebauthn' } }],
        from: 'HTMLSelectElement',
        suggestions: [
          'on',
          'off',
          'name',
          'given-name',
          'family-name',
          'email',
          'username',
          'new-password',
          'current-password',
          'one-time-code',
          'organization',
          'street-address',
          'postal-code',
          'country',
          'tel',
          'url',
          'bday',
        ],
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-autocomplete',
      },
      disabled: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLSelectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled',
      },
      form: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'HTMLSelectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form',
      },
      multiple: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLSelectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-select-multiple',
      },
      name: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLSelectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name',
      },
      required: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLSelectElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-select-required',
      },
      size: {
        values: [{ type: { kind: 'number', integer: true, above: 0 } }],
        from: 'HTMLSelectElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-select-size',
      },
    },
    refused: {},
    rules: [
      {
        refuses: 'aria-disabled',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'disabled' },
            { kind: 'attribute', name: 'aria-disabled', values: ['false'] },
          ],
        },
        says: 'aria-disabled cannot be false where disabled is set',
      },
      {
        refuses: 'aria-required',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'required' },
            { kind: 'attribute', name: 'aria-required', values: ['false'] },
          ],
        },
        says: 'aria-required cannot be false where required is set',
      },
    ],
    aria: [
      {
        when: {
          kind: 'some',
          of: [
            { kind: 'attribute', name: 'multiple' },
            {
              kind: 'all',
              of: [
                { kind: 'attribute', name: 'size' },
                { kind: 'not', of: { kind: 'attribute', name: 'size', values: ['1'] } },
              ],
            },
          ],
        },
        implicitRole: 'listbox',
        roles: ['listbox'],
        like: ['listbox'],
      },
      {
        implicitRole: 'combobox',
        roles: ['combobox', 'menu'],
        like: ['combobox', 'menu', 'listbox'],
      },
    ],
  },
  selectedcontent: {
    name: 'selectedcontent',
    namespace: 'html',
    interface: 'HTMLSelectedContentElement',
    flags: 0,
    baseline: false,
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-selectedcontent-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [
      { ancestor: { kind: 'element', name: 'select' }, label: 'selectedcontent outside select' },
    ],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [], only: [] }],
  },
  slot: {
    name: 'slot',
    namespace: 'html',
    interface: 'HTMLSlotElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/scripting.html#the-slot-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
        says: 'what its parent takes',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      name: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLSlotElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-slot-name',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [], only: [] }],
  },
  small: {
    name: 'small',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-small-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  source: {
    name: 'source',
    namespace: 'html',
    interface: 'HTMLSourceElement',
    flags: 1,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#the-source-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      height: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLSourceElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height',
      },
      media: {
        values: [{ type: { kind: 'syntax', name: 'MediaQueryList' } }],
        from: 'HTMLSourceElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-media',
      },
      sizes: {
        values: [{ type: { kind: 'syntax', name: 'SourceSizeList' } }],
        from: 'HTMLSourceElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-sizes',
      },
      src: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLSourceElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-src',
      },
      srcset: {
        values: [{ type: { kind: 'syntax', name: 'Srcset' } }],
        from: 'HTMLSourceElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-srcset',
      },
      type: {
        values: [{ type: { kind: 'syntax', name: 'MIMEType' } }],
        from: 'HTMLSourceElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content.html#attr-source-type',
      },
      width: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLSourceElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width',
      },
    },
    refused: {},
    rules: [
      {
        refuses: 'height',
        when: { kind: 'not', of: { kind: 'parent', of: { kind: 'element', name: 'picture' } } },
        says: 'height is only allowed on <{}> when it is inside <picture>',
      },
      {
        refuses: 'srcset',
        when: { kind: 'not', of: { kind: 'parent', of: { kind: 'element', name: 'picture' } } },
        says: 'srcset is only allowed on <{}> when it is inside <picture>',
      },
      {
        needs: ['srcset'],
        when: { kind: 'parent', of: { kind: 'element', name: 'picture' } },
        says: '<{}> needs the attribute srcset when it is inside <picture>',
      },
      {
        refuses: 'sizes',
        when: {
          kind: 'not',
          of: {
            kind: 'all',
            of: [
              { kind: 'parent', of: { kind: 'element', name: 'picture' } },
              { kind: 'attribute', name: 'srcset' },
            ],
          },
        },
        says: 'sizes is only allowed on <{}> when it is inside <picture> and it has srcset',
      },
      {
        refuses: 'width',
        when: { kind: 'not', of: { kind: 'parent', of: { kind: 'element', name: 'picture' } } },
        says: 'width is only allowed on <{}> when it is inside <picture>',
      },
      {
        refuses: 'src',
        when: {
          kind: 'not',
          of: {
            kind: 'parent',
            of: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'video' },
                { kind: 'element', name: 'audio' },
              ],
            },
          },
        },
        says: 'src is only allowed on <{}> when it is inside <video> or <audio>',
      },
      {
        needs: ['src'],
        when: {
          kind: 'parent',
          of: {
            kind: 'some',
            of: [
              { kind: 'element', name: 'video' },
              { kind: 'element', name: 'audio' },
            ],
          },
        },
        says: '<{}> needs the attribute src when it is inside <video> or <audio>',
      },
      {
        refuses: 'sizes',
        when: { kind: 'attribute', name: 'srcset', values: ['<number>x'], token: true },
        says: 'with sizes, each image in srcset needs a width descriptor, such as 640w',
      },
    ],
    aria: [{ roles: [], like: [], only: [] }],
  },
  span: {
    name: 'span',
    namespace: 'html',
    interface: 'HTMLSpanElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-span-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  strong: {
    name: 'strong',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-strong-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'strong', roles: 'any', like: ['strong'], unnamed: true }],
  },
  style: {
    name: 'style',
    namespace: 'html',
    interface: 'HTMLStyleElement',
    flags: 68,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/semantics.html#the-style-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      blocking: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'keyword', keywords: ['render'] },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'HTMLStyleElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-style-blocking',
      },
      media: {
        values: [{ type: { kind: 'syntax', name: 'MediaQueryList' } }],
        from: 'HTMLStyleElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/semantics.html#attr-style-media',
      },
    },
    refused: { type: 'obsolete' },
    rules: [],
    aria: [{ roles: [], like: [], only: [] }],
  },
  sub: {
    name: 'sub',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-sub-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'subscript', roles: 'any', like: ['subscript'], unnamed: true }],
  },
  summary: {
    name: 'summary',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/interactive-elements.html#the-summary-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'category', name: 'phrasing' },
                { kind: 'category', name: 'heading' },
              ],
            },
          },
        },
        says: 'phrasing content or heading content',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [
      {
        refuses: 'aria-expanded',
        when: { kind: 'any' },
        says: 'aria-expanded is not allowed on <{}>',
      },
      {
        refuses: 'aria-pressed',
        when: { kind: 'any' },
        says: 'aria-pressed is not allowed on <{}>',
      },
    ],
    aria: [{ roles: [], like: ['button'] }],
  },
  sup: {
    name: 'sup',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-sup-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'superscript', roles: 'any', like: ['superscript'], unnamed: true }],
  },
  table: {
    name: 'table',
    namespace: 'html',
    interface: 'HTMLTableElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-table-element',
    content: [
      {
        grammar: {
          kind: 'sequence',
          of: [
            {
              kind: 'optional',
              of: { kind: 'term', selector: { kind: 'element', name: 'caption' } },
            },
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'element', name: 'colgroup' } },
            },
            {
              kind: 'optional',
              of: { kind: 'term', selector: { kind: 'element', name: 'thead' } },
            },
            {
              kind: 'choice',
              of: [
                {
                  kind: 'zeroOrMore',
                  of: { kind: 'term', selector: { kind: 'element', name: 'tbody' } },
                },
                {
                  kind: 'oneOrMore',
                  of: { kind: 'term', selector: { kind: 'element', name: 'tr' } },
                },
              ],
            },
            {
              kind: 'optional',
              of: { kind: 'term', selector: { kind: 'element', name: 'tfoot' } },
            },
          ],
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: 'an optional <caption>, then any <colgroup>, then an optional <thead>, then (any <tbody>; or one or more <tr>), then an optional <tfoot>',
      },
    ],
    bans: [
      {
        descendant: {
          kind: 'some',
          of: [
            {
              kind: 'all',
              of: [
                { kind: 'element', name: 'tr' },
                { kind: 'attribute', name: 'role' },
                { kind: 'not', of: { kind: 'attribute', name: 'role', values: ['row'] } },
              ],
            },
            {
              kind: 'all',
              of: [
                { kind: 'element', name: 'td' },
                { kind: 'attribute', name: 'role' },
                {
                  kind: 'not',
                  of: { kind: 'attribute', name: 'role', values: ['cell', 'gridcell'] },
                },
              ],
            },
            {
              kind: 'all',
              of: [
                { kind: 'element', name: 'th' },
                { kind: 'attribute', name: 'role' },
                {
                  kind: 'not',
                  of: {
                    kind: 'attribute',
                    name: 'role',
                    values: ['cell', 'gridcell', 'columnheader', 'rowheader'],
                  },
                },
              ],
            },
          ],
        },
        label: 'row or cell with another role',
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['table', 'grid', 'treegrid'] },
          ],
        },
        nearest: true,
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {
      align: 'obsolete',
      bgcolor: 'obsolete',
      border: 'obsolete',
      cellpadding: 'obsolete',
      cellspacing: 'obsolete',
      frame: 'obsolete',
      rules: 'obsolete',
      summary: 'obsolete',
      width: 'obsolete',
    },
    rules: [],
    aria: [{ implicitRole: 'table', roles: 'any', like: ['table'] }],
  },
  tbody: {
    name: 'tbody',
    namespace: 'html',
    interface: 'HTMLTableSectionElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-tbody-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'element', name: 'tr' } },
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: '<tr>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {
      align: 'obsolete',
      bgcolor: 'obsolete',
      char: 'obsolete',
      charoff: 'obsolete',
      valign: 'obsolete',
    },
    rules: [],
    aria: [{ implicitRole: 'rowgroup', roles: 'any', like: ['rowgroup'] }],
  },
  td: {
    name: 'td',
    namespace: 'html',
    interface: 'HTMLTableCellElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-td-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {
      colspan: {
        values: [{ type: { kind: 'number', integer: true, max: 1000, above: 0 } }],
        from: 'HTMLTableCellElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-colspan',
      },
      headers: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'DOMID' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'HTMLTableCellElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-headers',
      },
      rowspan: {
        values: [{ type: { kind: 'number', integer: true, min: 0, max: 65534 } }],
        from: 'HTMLTableCellElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-rowspan',
      },
    },
    refused: {
      abbr: 'obsolete',
      align: 'obsolete',
      axis: 'obsolete',
      bgcolor: 'obsolete',
      char: 'obsolete',
      charoff: 'obsolete',
      height: 'obsolete',
      nowrap: 'obsolete',
      scope: 'obsolete',
      valign: 'obsolete',
      width: 'obsolete',
    },
    rules: [],
    aria: [{ implicitRole: 'cell', roles: 'any', like: ['cell', 'gridcell'] }],
  },
  template: {
    name: 'template',
    namespace: 'html',
    interface: 'HTMLTemplateElement',
    flags: 64,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/scripting.html#the-template-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'any' } } },
        says: 'anything',
      },
    ],
    bans: [],
    neededAncestors: [],
    apart: true,
    groups: ['aria', 'events', 'html'],
    attributes: {
      for: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLTemplateElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-template-for',
      },
      shadowrootclonable: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLTemplateElement',
        baseline: 'low',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootclonable',
      },
      shadowrootcustomelementregistry: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLTemplateElement',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootcustomelementregistry',
      },
      shadowrootdelegatesfocus: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLTemplateElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootdelegatesfocus',
      },
      shadowrootmode: {
        values: [{ type: { kind: 'keyword', keywords: ['open', 'closed'] } }],
        from: 'HTMLTemplateElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootmode',
      },
      shadowrootserializable: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLTemplateElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootserializable',
      },
      shadowrootslotassignment: {
        values: [{ type: { kind: 'keyword', keywords: ['named', 'manual'] } }],
        from: 'HTMLTemplateElement',
        href: 'https://html.spec.whatwg.org/multipage/scripting.html#attr-template-shadowrootslotassignment',
      },
    },
    refused: { shadowrootreferencetarget: 'non-standard' },
    rules: [],
    aria: [{ roles: [], like: [], only: [] }],
  },
  textarea: {
    name: 'textarea',
    namespace: 'html',
    interface: 'HTMLTextAreaElement',
    flags: 24,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/form-elements.html#the-textarea-element',
    content: [
      {
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      autocomplete: {
        values: [{ type: { kind: 'syntax', name: 'AutoComplete' } }],
        from: 'HTMLTextAreaElement',
        suggestions: [
          'on',
          'off',
          'name',
          'given-name',
          'family-name',
          'email',
          'username',
          'new-password',
          'current-password',
          'one-time-code',
          'organization',
          'street-address',
          'postal-code',
          'country',
          'tel',
          'url',
          'bday',
        ],
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-autocomplete',
      },
      cols: {
        values: [{ type: { kind: 'number', integer: true, above: 0 } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-cols',
      },
      dirname: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-dirname',
      },
      disabled: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-disabled',
      },
      form: {
        values: [{ type: { kind: 'syntax', name: 'DOMID' } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fae-form',
      },
      maxlength: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-maxlength',
      },
      minlength: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-minlength',
      },
      name: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#attr-fe-name',
      },
      placeholder: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-placeholder',
      },
      readonly: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-readonly',
      },
      required: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-required',
      },
      rows: {
        values: [{ type: { kind: 'number', integer: true, above: 0 } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-rows',
      },
      wrap: {
        values: [{ type: { kind: 'keyword', keywords: ['soft', 'hard'] } }],
        from: 'HTMLTextAreaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/form-elements.html#attr-textarea-wrap',
      },
    },
    refused: {},
    rules: [
      {
        needs: ['cols'],
        when: { kind: 'attribute', name: 'wrap', values: ['hard'] },
        says: '<{}> needs the attribute cols when wrap is hard',
      },
      {
        refuses: 'aria-disabled',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'disabled' },
            { kind: 'attribute', name: 'aria-disabled', values: ['false'] },
          ],
        },
        says: 'aria-disabled cannot be false where disabled is set',
      },
      {
        refuses: 'aria-readonly',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'readonly' },
            { kind: 'attribute', name: 'aria-readonly', values: ['false'] },
          ],
        },
        says: 'aria-readonly cannot be false where readonly is set',
      },
      {
        refuses: 'aria-required',
        when: {
          kind: 'all',
          of: [
            { kind: 'attribute', name: 'required' },
            { kind: 'attribute', name: 'aria-required', values: ['false'] },
          ],
        },
        says: 'aria-required cannot be false where required is set',
      },
      {
        refuses: 'aria-placeholder',
        when: { kind: 'attribute', name: 'placeholder' },
        says: 'aria-placeholder is not allowed beside placeholder',
      },
    ],
    aria: [{ implicitRole: 'textbox', roles: ['textbox'], like: ['textbox'] }],
  },
  tfoot: {
    name: 'tfoot',
    namespace: 'html',
    interface: 'HTMLTableSectionElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-tfoot-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'element', name: 'tr' } },
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: '<tr>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {
      align: 'obsolete',
      bgcolor: 'obsolete',
      char: 'obsolete',
      charoff: 'obsolete',
      valign: 'obsolete',
    },
    rules: [],
    aria: [{ implicitRole: 'rowgroup', roles: 'any', like: ['rowgroup'] }],
  },
  th: {
    name: 'th',
    namespace: 'html',
    interface: 'HTMLTableCellElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-th-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'category', name: 'flow' } },
        },
        says: 'flow content',
      },
    ],
    bans: [
      { descendant: { kind: 'element', name: 'header' }, label: 'header' },
      { descendant: { kind: 'element', name: 'footer' }, label: 'footer' },
      {
        descendant: { kind: 'element', name: 'article' },
        label: 'article',
        group: 'sectioning content',
      },
      {
        descendant: { kind: 'element', name: 'aside' },
        label: 'aside',
        group: 'sectioning content',
      },
      { descendant: { kind: 'element', name: 'nav' }, label: 'nav', group: 'sectioning content' },
      {
        descendant: { kind: 'element', name: 'section' },
        label: 'section',
        group: 'sectioning content',
      },
      { descendant: { kind: 'element', name: 'h1' }, label: 'h1', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h2' }, label: 'h2', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h3' }, label: 'h3', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h4' }, label: 'h4', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h5' }, label: 'h5', group: 'heading content' },
      { descendant: { kind: 'element', name: 'h6' }, label: 'h6', group: 'heading content' },
      {
        descendant: { kind: 'element', name: 'hgroup' },
        label: 'hgroup',
        group: 'heading content',
      },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      abbr: {
        values: [{ type: { kind: 'text' } }],
        from: 'HTMLTableCellElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-th-abbr',
      },
      colspan: {
        values: [{ type: { kind: 'number', integer: true, max: 1000, above: 0 } }],
        from: 'HTMLTableCellElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-colspan',
      },
      headers: {
        values: [
          {
            type: {
              kind: 'list',
              item: { kind: 'syntax', name: 'DOMID' },
              separator: 'space',
              unique: true,
            },
          },
        ],
        from: 'HTMLTableCellElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-headers',
      },
      rowspan: {
        values: [{ type: { kind: 'number', integer: true, min: 0, max: 65534 } }],
        from: 'HTMLTableCellElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-tdth-rowspan',
      },
      scope: {
        values: [{ type: { kind: 'keyword', keywords: ['row', 'col', 'rowgroup', 'colgroup'] } }],
        from: 'HTMLTableCellElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/tables.html#attr-th-scope',
      },
    },
    refused: {
      align: 'obsolete',
      axis: 'obsolete',
      bgcolor: 'obsolete',
      char: 'obsolete',
      charoff: 'obsolete',
      height: 'obsolete',
      nowrap: 'obsolete',
      valign: 'obsolete',
      width: 'obsolete',
    },
    rules: [],
    aria: [{ implicitRole: 'columnheader', roles: 'any', like: ['columnheader', 'rowheader'] }],
  },
  thead: {
    name: 'thead',
    namespace: 'html',
    interface: 'HTMLTableSectionElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-thead-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: { kind: 'term', selector: { kind: 'element', name: 'tr' } },
        },
        intermixed: { kind: 'category', name: 'script-supporting' },
        says: '<tr>',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {
      align: 'obsolete',
      bgcolor: 'obsolete',
      char: 'obsolete',
      charoff: 'obsolete',
      valign: 'obsolete',
    },
    rules: [],
    aria: [{ implicitRole: 'rowgroup', roles: 'any', like: ['rowgroup'] }],
  },
  time: {
    name: 'time',
    namespace: 'html',
    interface: 'HTMLTimeElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-time-element',
    content: [
      {
        when: { kind: 'not', of: { kind: 'attribute', name: 'datetime' } },
        grammar: { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text when it has no datetime',
      },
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
    groups: ['aria', 'events', 'html'],
    attributes: {
      datetime: {
        values: [{ type: { kind: 'syntax', name: 'DateTime' } }],
        from: 'HTMLTimeElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#attr-time-datetime',
      },
    },
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'time', roles: 'any', like: ['time'], unnamed: true }],
  },
  title: {
    name: 'title',
    namespace: 'html',
    interface: 'HTMLTitleElement',
    flags: 72,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/semantics.html#the-title-element',
    content: [
      {
        grammar: { kind: 'oneOrMore', of: { kind: 'term', selector: { kind: 'text' } } },
        says: 'text',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: [], like: [], only: [] }],
  },
  tr: {
    name: 'tr',
    namespace: 'html',
    interface: 'HTMLTableRowElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/tables.html#the-tr-element',
    content: [
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'th' },
                { kind: 'element', name: 'td' },
                { kind: 'category', name: 'script-supporting' },
              ],
            },
          },
        },
        says: '<th>, <td> or script-supporting elements',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {
      align: 'obsolete',
      bgcolor: 'obsolete',
      char: 'obsolete',
      charoff: 'obsolete',
      valign: 'obsolete',
    },
    rules: [],
    aria: [{ implicitRole: 'row', roles: 'any', like: ['row'] }],
  },
  track: {
    name: 'track',
    namespace: 'html',
    interface: 'HTMLTrackElement',
    flags: 1,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/media.html#the-track-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      default: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLTrackElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-track-default',
      },
      kind: {
        values: [
          {
            type: {
              kind: 'keyword',
              keywords: ['subtitles', 'captions', 'descriptions', 'chapters', 'metadata'],
            },
          },
        ],
        from: 'HTMLTrackElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-track-kind',
      },
      label: {
        values: [{ type: { kind: 'syntax', name: 'NoEmptyAny' } }],
        from: 'HTMLTrackElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-track-label',
      },
      src: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLTrackElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-track-src',
      },
      srclang: {
        values: [{ type: { kind: 'syntax', name: 'BCP47' } }],
        from: 'HTMLTrackElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-track-srclang',
      },
    },
    refused: {},
    rules: [
      { needs: ['src'], when: { kind: 'any' }, says: '<{}> needs the attribute src' },
      {
        needs: ['srclang'],
        when: { kind: 'attribute', name: 'kind', values: ['subtitles'] },
        says: '<{}> needs the attribute srclang when kind is subtitles',
      },
    ],
    aria: [{ roles: [], like: [], only: [] }],
  },
  u: {
    name: 'u',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-u-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ implicitRole: 'generic', roles: 'any', like: ['generic'], unnamed: true }],
  },
  ul: {
    name: 'ul',
    namespace: 'html',
    interface: 'HTMLUListElement',
    flags: 32,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/grouping-content.html#the-ul-element',
    content: [
      {
        when: {
          kind: 'some',
          of: [
            { kind: 'not', of: { kind: 'attribute', name: 'role' } },
            { kind: 'attribute', name: 'role', values: ['list'] },
          ],
        },
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                {
                  kind: 'all',
                  of: [
                    { kind: 'element', name: 'li' },
                    {
                      kind: 'some',
                      of: [
                        { kind: 'not', of: { kind: 'attribute', name: 'role' } },
                        {
                          kind: 'attribute',
                          name: 'role',
                          values: ['listitem', 'doc-biblioentry', 'doc-endnote'],
                        },
                      ],
                    },
                  ],
                },
                { kind: 'category', name: 'script-supporting' },
              ],
            },
          },
        },
        says: '<li> or script-supporting elements when it has no role or role is list',
      },
      {
        grammar: {
          kind: 'zeroOrMore',
          of: {
            kind: 'term',
            selector: {
              kind: 'some',
              of: [
                { kind: 'element', name: 'li' },
                { kind: 'category', name: 'script-supporting' },
              ],
            },
          },
        },
        says: '<li> or script-supporting elements',
      },
    ],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: { compact: 'obsolete', type: 'obsolete' },
    rules: [],
    aria: [
      {
        implicitRole: 'list',
        roles: [
          'directory',
          'group',
          'list',
          'listbox',
          'menu',
          'menubar',
          'none',
          'presentation',
          'radiogroup',
          'tablist',
          'toolbar',
          'tree',
        ],
        like: ['list'],
      },
    ],
  },
  var: {
    name: 'var',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-var-element',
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
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: 'any', like: [], unnamed: true }],
  },
  video: {
    name: 'video',
    namespace: 'html',
    interface: 'HTMLVideoElement',
    flags: 0,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/media.html#video',
    content: [
      {
        when: { kind: 'attribute', name: 'src' },
        grammar: {
          kind: 'sequence',
          of: [
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'element', name: 'track' } },
            },
            { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
          ],
        },
        says: 'any <track>, then what its parent takes when it has src',
      },
      {
        grammar: {
          kind: 'sequence',
          of: [
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'element', name: 'source' } },
            },
            {
              kind: 'zeroOrMore',
              of: { kind: 'term', selector: { kind: 'element', name: 'track' } },
            },
            { kind: 'zeroOrMore', of: { kind: 'term', selector: { kind: 'transparent' } } },
          ],
        },
        says: 'any <source>, then any <track>, then what its parent takes',
      },
    ],
    bans: [
      { descendant: { kind: 'element', name: 'audio' }, label: 'audio' },
      { descendant: { kind: 'element', name: 'video' }, label: 'video' },
    ],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {
      autoplay: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-autoplay',
      },
      controls: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-controls',
      },
      controlslist: {
        values: [
          {
            type: {
              kind: 'list',
              item: {
                kind: 'keyword',
                keywords: ['nodownload', 'nofullscreen', 'noremoteplayback'],
              },
              separator: 'space',
              unique: true,
            },
          },
        ],
        baseline: false,
        href: 'https://wicg.github.io/controls-list/#solution-outline',
      },
      crossorigin: {
        values: [{ type: { kind: 'keyword', keywords: ['', 'anonymous', 'use-credentials'] } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-crossorigin',
      },
      disablepictureinpicture: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLVideoElement',
        baseline: false,
        href: 'https://w3c.github.io/picture-in-picture/#dom-htmlvideoelement-disablepictureinpicture',
      },
      disableremoteplayback: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: false,
        href: 'https://w3c.github.io/remote-playback/#the-disableremoteplayback-attribute',
      },
      height: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLVideoElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-height',
      },
      loading: {
        values: [{ type: { kind: 'keyword', keywords: ['lazy', 'eager'] } }],
        from: 'HTMLMediaElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-loading',
      },
      loop: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-loop',
      },
      muted: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-muted',
      },
      onencrypted: {
        values: [{ type: { kind: 'handler', event: 'MediaEncryptedEvent' } }],
        from: 'HTMLMediaElement',
      },
      onenterpictureinpicture: {
        values: [{ type: { kind: 'handler', event: 'PictureInPictureEvent' } }],
        from: 'HTMLVideoElement',
      },
      onleavepictureinpicture: {
        values: [{ type: { kind: 'handler', event: 'PictureInPictureEvent' } }],
        from: 'HTMLVideoElement',
      },
      onwaitingforkey: {
        values: [{ type: { kind: 'handler', event: 'Event' } }],
        from: 'HTMLMediaElement',
      },
      playsinline: {
        values: [{ type: { kind: 'boolean' } }],
        from: 'HTMLVideoElement',
        baseline: false,
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-video-playsinline',
      },
      poster: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLVideoElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-video-poster',
      },
      preload: {
        values: [{ type: { kind: 'keyword', keywords: ['none', 'metadata', 'auto', ''] } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-preload',
      },
      src: {
        values: [{ type: { kind: 'syntax', name: 'NonEmptyURL' } }],
        from: 'HTMLMediaElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/media.html#attr-media-src',
      },
      width: {
        values: [{ type: { kind: 'number', integer: true, min: 0 } }],
        from: 'HTMLVideoElement',
        baseline: 'high',
        href: 'https://html.spec.whatwg.org/multipage/embedded-content-other.html#attr-dim-width',
      },
    },
    refused: {},
    rules: [],
    aria: [{ roles: ['application'], like: ['application'] }],
  },
  wbr: {
    name: 'wbr',
    namespace: 'html',
    interface: 'HTMLElement',
    flags: 1,
    baseline: 'high',
    href: 'https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-wbr-element',
    content: [{ grammar: { kind: 'sequence', of: [] }, says: 'no children' }],
    bans: [],
    neededAncestors: [],
    groups: ['aria', 'events', 'html'],
    attributes: {},
    refused: {},
    rules: [],
    aria: [{ roles: ['none', 'presentation'], like: [], only: ['aria-hidden'] }],
  },
};
