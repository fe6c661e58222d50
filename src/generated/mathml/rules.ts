// Written by `npm run generate` from specs/. Do not edit.

import type { Test } from '../../types/check/spec.js';
import type { Content } from '../../types/content.js';
import type { Taken } from '../../types/taken.js';
import type { Flow, MathMLPresentation, Phrasing, Tracked } from '../kinds.js';
import type { AriaName, GlobalAria, Role } from '../roles.js';
import type {
  AAttributes,
  AnnotationAttributes,
  AnnotationXmlAttributes,
  MactionAttributes,
  MathAttributes,
  MencloseAttributes,
  MerrorAttributes,
  MfencedAttributes,
  MfracAttributes,
  MiAttributes,
  MmultiscriptsAttributes,
  MnAttributes,
  MoAttributes,
  MoverAttributes,
  MpaddedAttributes,
  MphantomAttributes,
  MprescriptsAttributes,
  MrootAttributes,
  MrowAttributes,
  MsAttributes,
  MspaceAttributes,
  MsqrtAttributes,
  MstyleAttributes,
  MsubAttributes,
  MsubsupAttributes,
  MsupAttributes,
  MtableAttributes,
  MtdAttributes,
  MtextAttributes,
  MtrAttributes,
  MunderAttributes,
  MunderoverAttributes,
  NoneAttributes,
  SemanticsAttributes,
} from './attributes.js';
export type SharedTested =
  | 'aria-checked'
  | 'aria-colcount'
  | 'aria-colindex'
  | 'aria-colspan'
  | 'aria-dropeffect'
  | 'aria-expanded'
  | 'aria-level'
  | 'aria-posinset'
  | 'aria-relevant'
  | 'aria-rowcount'
  | 'aria-rowindex'
  | 'aria-rowspan'
  | 'aria-setsize'
  | 'aria-valuenow'
  | 'role'
  | 'style'
  | 'tabindex';
export type SharedValued =
  | 'aria-checked'
  | 'aria-colcount'
  | 'aria-colindex'
  | 'aria-colspan'
  | 'aria-dropeffect'
  | 'aria-level'
  | 'aria-posinset'
  | 'aria-relevant'
  | 'aria-rowcount'
  | 'aria-rowindex'
  | 'aria-rowspan'
  | 'aria-setsize'
  | 'role'
  | 'tabindex';
export type SharedRefuses =
  | {
      name: 'aria-checked';
      when: Test<'all', Test<'is', 'role', 'switch'> | Test<'is', 'aria-checked', 'mixed'>>;
      says: 'aria-checked cannot be mixed on a switch';
    }
  | {
      name: 'aria-dropeffect';
      when: Test<
        'strays',
        'aria-dropeffect',
        'copy' | 'execute' | 'link' | 'move' | 'none' | 'popup' | '' | 'true'
      >;
      says: 'aria-dropeffect has a token that is not one of its keywords';
    }
  | {
      name: 'aria-relevant';
      when: Test<
        'strays',
        'aria-relevant',
        'additions' | 'all' | 'removals' | 'text' | '' | 'true'
      >;
      says: 'aria-relevant has a token that is not one of its keywords';
    }
  | {
      name: 'aria-colcount';
      when: Test<'lists', 'aria-colcount', 'negative' | 'fraction'>;
      says: 'aria-colcount must be an integer from -1';
    }
  | {
      name: 'aria-colindex';
      when: Test<'lists', 'aria-colindex', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-colindex must be an integer from 1';
    }
  | {
      name: 'aria-colspan';
      when: Test<'lists', 'aria-colspan', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-colspan must be an integer from 1';
    }
  | {
      name: 'aria-level';
      when: Test<'lists', 'aria-level', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-level must be an integer from 1';
    }
  | {
      name: 'aria-posinset';
      when: Test<'lists', 'aria-posinset', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-posinset must be an integer from 1';
    }
  | {
      name: 'aria-rowcount';
      when: Test<'lists', 'aria-rowcount', 'negative' | 'fraction'>;
      says: 'aria-rowcount must be an integer from -1';
    }
  | {
      name: 'aria-rowindex';
      when: Test<'lists', 'aria-rowindex', '-1' | '0' | 'negative' | 'fraction'>;
      says: 'aria-rowindex must be an integer from 1';
    }
  | {
      name: 'aria-rowspan';
      when: Test<'lists', 'aria-rowspan', '-1' | 'negative' | 'fraction'>;
      says: 'aria-rowspan must be an integer from 0';
    }
  | {
      name: 'aria-setsize';
      when: Test<'lists', 'aria-setsize', 'negative' | 'fraction'>;
      says: 'aria-setsize must be an integer from -1';
    }
  | {
      name: 'tabindex';
      when: Test<'lists', 'tabindex', 'fraction'>;
      says: 'tabindex must be an integer';
    };
export type SharedCounts =
  | ['aria-colcount', never]
  | ['aria-colindex', never]
  | ['aria-colspan', never]
  | ['aria-level', never]
  | ['aria-posinset', never]
  | ['aria-rowcount', never]
  | ['aria-rowindex', never]
  | ['aria-rowspan', never]
  | ['aria-setsize', never]
  | ['tabindex', never];
export type SharedNeeds = {
  names: 'aria-valuenow';
  when: Test<
    'all',
    Test<'is', 'role', 'separator'> | Test<'has', 'tabindex'> | Test<'isnt', 'tabindex', '-1'>
  >;
  says: 'a separator that can be focused needs aria-valuenow';
};
export type SharedBans = {
  when: true;
  flags: 'main';
  says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
};
export type SharedFlags = { when: Test<'has', 'tabindex'>; flag: '[tabindex]' };

export interface MathmlAElement {
  name: 'mathml:a';
  declared: AAttributes;
  attributes: Taken<AAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'link';
    roles: Role;
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, 'mathml:a'>;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Exclude<Tracked, 'mathml:a'>>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans:
    SharedBans | { when: true; flags: 'mathml:a'; says: ' cannot be inside <{}>, at any depth' };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'mathml:a' };
  clears: never;
}

export interface MathmlAnnotationElement {
  name: 'mathml:annotation';
  declared: AnnotationAttributes;
  attributes: Taken<AnnotationAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#text' | '#comment', this['holds']>;
  easy: Content<'#text' | '#comment', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#text' | '#comment'; order: never; says: 'text' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlAnnotationXmlElement {
  name: 'mathml:annotation-xml';
  declared: AnnotationXmlAttributes;
  attributes: Taken<AnnotationXmlAttributes>;
  tested: SharedTested | 'encoding';
  valued: SharedValued | 'encoding';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow | MathMLPresentation, this['holds']>;
  easy: Content<'mathml:math' | 'svg:svg' | '#comment', Tracked>;
  spaced: true;
  content:
    | {
        unless: Test<'isnt', 'encoding', 'text/html' | 'application/xhtml+xml'>;
        kinds: Flow;
        order: never;
        says: 'flow content when encoding is text/html or application/xhtml+xml';
      }
    | {
        unless: Test<'is', 'encoding', 'text/html' | 'application/xhtml+xml'>;
        kinds: MathMLPresentation | 'mathml:math' | 'svg:svg';
        order: never;
        says: 'MathML presentation elements, <math> or <svg>';
      };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMactionElement {
  name: 'mathml:maction';
  declared: MactionAttributes;
  attributes: Taken<MactionAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMathElement {
  name: 'mathml:math';
  declared: MathAttributes;
  attributes: Taken<MathAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'math';
    roles: 'math';
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | {
        when: Test<
          'is',
          'role',
          | 'alert'
          | 'alertdialog'
          | 'application'
          | 'dialog'
          | 'directory'
          | 'document'
          | 'feed'
          | 'listbox'
          | 'log'
          | 'marquee'
          | 'math'
          | 'note'
          | 'status'
          | 'tabpanel'
          | 'timer'
          | 'toolbar'
        >;
        flag: 'role that is not phrasing content';
      };
  clears: never;
}

export interface MathmlMencloseElement {
  name: 'mathml:menclose';
  declared: MencloseAttributes;
  attributes: Taken<MencloseAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMerrorElement {
  name: 'mathml:merror';
  declared: MerrorAttributes;
  attributes: Taken<MerrorAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMfencedElement {
  name: 'mathml:mfenced';
  declared: MfencedAttributes;
  attributes: Taken<MfencedAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMfracElement {
  name: 'mathml:mfrac';
  declared: MfracAttributes;
  attributes: Taken<MfracAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1, Exclude<MathMLPresentation, '#comment'>, 2];
      accepting: 2;
      free: '#comment';
      lacks: 'takes exactly 2 MathML presentation elements';
    };
    says: 'exactly 2 MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMiElement {
  name: 'mathml:mi';
  declared: MiAttributes;
  attributes: Taken<MiAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#text' | '#comment', this['holds']>;
  easy: Content<'#text' | '#comment', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#text' | '#comment'; order: never; says: 'text' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMmultiscriptsElement {
  name: 'mathml:mmultiscripts';
  declared: MmultiscriptsAttributes;
  attributes: Taken<MmultiscriptsAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation | 'mathml:none' | 'mathml:mprescripts', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation | 'mathml:none' | 'mathml:mprescripts';
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1 | 3, Exclude<MathMLPresentation | 'mathml:none', '#comment'>, 2]
        | [2, Exclude<MathMLPresentation | 'mathml:none', '#comment'>, 3]
        | [1 | 3, 'mathml:mprescripts', 4]
        | [4 | 6, Exclude<MathMLPresentation | 'mathml:none', '#comment'>, 5]
        | [5, Exclude<MathMLPresentation | 'mathml:none', '#comment'>, 6];
      accepting: 1 | 3 | 4 | 6;
      free: '#comment';
      lacks: 'needs MathML presentation elements or <none>';
    };
    says: 'MathML presentation elements, then exactly 2 MathML presentation elements or <none>, then an optional (<mprescripts>, then exactly 2 MathML presentation elements or <none>)';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMnElement {
  name: 'mathml:mn';
  declared: MnAttributes;
  attributes: Taken<MnAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#text' | '#comment', this['holds']>;
  easy: Content<'#text' | '#comment', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#text' | '#comment'; order: never; says: 'text' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMoElement {
  name: 'mathml:mo';
  declared: MoAttributes;
  attributes: Taken<MoAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#text' | '#comment', this['holds']>;
  easy: Content<'#text' | '#comment', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#text' | '#comment'; order: never; says: 'text' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMoverElement {
  name: 'mathml:mover';
  declared: MoverAttributes;
  attributes: Taken<MoverAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1, Exclude<MathMLPresentation, '#comment'>, 2];
      accepting: 2;
      free: '#comment';
      lacks: 'takes exactly 2 MathML presentation elements';
    };
    says: 'exactly 2 MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMpaddedElement {
  name: 'mathml:mpadded';
  declared: MpaddedAttributes;
  attributes: Taken<MpaddedAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMphantomElement {
  name: 'mathml:mphantom';
  declared: MphantomAttributes;
  attributes: Taken<MphantomAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMprescriptsElement {
  name: 'mathml:mprescripts';
  declared: MprescriptsAttributes;
  attributes: Taken<MprescriptsAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#comment', this['holds']>;
  easy: Content<'#comment', Tracked>;
  spaced: true;
  content: { unless: false; kinds: '#comment'; order: never; says: 'no children' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMrootElement {
  name: 'mathml:mroot';
  declared: MrootAttributes;
  attributes: Taken<MrootAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1, Exclude<MathMLPresentation, '#comment'>, 2];
      accepting: 2;
      free: '#comment';
      lacks: 'takes exactly 2 MathML presentation elements';
    };
    says: 'exactly 2 MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMrowElement {
  name: 'mathml:mrow';
  declared: MrowAttributes;
  attributes: Taken<MrowAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMsElement {
  name: 'mathml:ms';
  declared: MsAttributes;
  attributes: Taken<MsAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#text' | '#comment', this['holds']>;
  easy: Content<'#text' | '#comment', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#text' | '#comment'; order: never; says: 'text' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMspaceElement {
  name: 'mathml:mspace';
  declared: MspaceAttributes;
  attributes: Taken<MspaceAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#comment', this['holds']>;
  easy: Content<'#comment', Tracked>;
  spaced: true;
  content: { unless: false; kinds: '#comment'; order: never; says: 'no children' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMsqrtElement {
  name: 'mathml:msqrt';
  declared: MsqrtAttributes;
  attributes: Taken<MsqrtAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMstyleElement {
  name: 'mathml:mstyle';
  declared: MstyleAttributes;
  attributes: Taken<MstyleAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMsubElement {
  name: 'mathml:msub';
  declared: MsubAttributes;
  attributes: Taken<MsubAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1, Exclude<MathMLPresentation, '#comment'>, 2];
      accepting: 2;
      free: '#comment';
      lacks: 'takes exactly 2 MathML presentation elements';
    };
    says: 'exactly 2 MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMsubsupElement {
  name: 'mathml:msubsup';
  declared: MsubsupAttributes;
  attributes: Taken<MsubsupAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1, Exclude<MathMLPresentation, '#comment'>, 2]
        | [2, Exclude<MathMLPresentation, '#comment'>, 3];
      accepting: 3;
      free: '#comment';
      lacks: 'takes exactly 3 MathML presentation elements';
    };
    says: 'exactly 3 MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMsupElement {
  name: 'mathml:msup';
  declared: MsupAttributes;
  attributes: Taken<MsupAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1, Exclude<MathMLPresentation, '#comment'>, 2];
      accepting: 2;
      free: '#comment';
      lacks: 'takes exactly 2 MathML presentation elements';
    };
    says: 'exactly 2 MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMtableElement {
  name: 'mathml:mtable';
  declared: MtableAttributes;
  attributes: Taken<MtableAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'mathml:mtr' | '#comment', this['holds']>;
  easy: Content<'mathml:mtr' | '#comment', Tracked>;
  spaced: true;
  content: { unless: false; kinds: 'mathml:mtr' | '#comment'; order: never; says: '<mtr>' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMtdElement {
  name: 'mathml:mtd';
  declared: MtdAttributes;
  attributes: Taken<MtdAttributes>;
  tested: SharedTested | 'columnspan' | 'rowspan';
  valued: SharedValued | 'columnspan' | 'rowspan';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses:
    | SharedRefuses
    | {
        name: 'columnspan';
        when: Test<'lists', 'columnspan', '-1' | '0' | 'negative' | 'fraction'>;
        says: 'columnspan must be an integer above 0';
      }
    | {
        name: 'rowspan';
        when: Test<'lists', 'rowspan', '-1' | '0' | 'negative' | 'fraction'>;
        says: 'rowspan must be an integer above 0';
      };
  bare: never;
  counts: SharedCounts | ['columnspan', never] | ['rowspan', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: Content<MathMLPresentation, Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: never;
    says: 'MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMtextElement {
  name: 'mathml:mtext';
  declared: MtextAttributes;
  attributes: Taken<MtextAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMtrElement {
  name: 'mathml:mtr';
  declared: MtrAttributes;
  attributes: Taken<MtrAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'mathml:mtd' | '#comment', this['holds']>;
  easy: Content<'mathml:mtd' | '#comment', Tracked>;
  spaced: true;
  content: { unless: false; kinds: 'mathml:mtd' | '#comment'; order: never; says: '<mtd>' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMunderElement {
  name: 'mathml:munder';
  declared: MunderAttributes;
  attributes: Taken<MunderAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1, Exclude<MathMLPresentation, '#comment'>, 2];
      accepting: 2;
      free: '#comment';
      lacks: 'takes exactly 2 MathML presentation elements';
    };
    says: 'exactly 2 MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlMunderoverElement {
  name: 'mathml:munderover';
  declared: MunderoverAttributes;
  attributes: Taken<MunderoverAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation, this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation;
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1, Exclude<MathMLPresentation, '#comment'>, 2]
        | [2, Exclude<MathMLPresentation, '#comment'>, 3];
      accepting: 3;
      free: '#comment';
      lacks: 'takes exactly 3 MathML presentation elements';
    };
    says: 'exactly 3 MathML presentation elements';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlNoneElement {
  name: 'mathml:none';
  declared: NoneAttributes;
  attributes: Taken<NoneAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#comment', this['holds']>;
  easy: Content<'#comment', Tracked>;
  spaced: true;
  content: { unless: false; kinds: '#comment'; order: never; says: 'no children' };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MathmlSemanticsElement {
  name: 'mathml:semantics';
  declared: SemanticsAttributes;
  attributes: Taken<SemanticsAttributes>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria>;
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<MathMLPresentation | 'mathml:annotation' | 'mathml:annotation-xml', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: MathMLPresentation | 'mathml:annotation' | 'mathml:annotation-xml';
    order: {
      steps:
        | [0, Exclude<MathMLPresentation, '#comment'>, 1]
        | [1 | 2, 'mathml:annotation' | 'mathml:annotation-xml', 2];
      accepting: 1 | 2;
      free: '#comment';
      lacks: 'needs 1 MathML presentation element';
    };
    says: 'MathML presentation elements, then any <annotation> or <annotation-xml>';
  };
  contexts: never;
  bans: SharedBans;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}
