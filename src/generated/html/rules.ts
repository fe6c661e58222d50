// Written by `npm run generate` from specs/. Do not edit.

import type { Test } from '../../types/check/spec.js';
import type { Content } from '../../types/content.js';
import type { Plus, Taken } from '../../types/taken.js';
import type { HtmlUndeclaredAttributes } from '../global-attributes.js';
import type {
  Flow,
  Heading,
  HeadingContent,
  InteractiveContent,
  Metadata,
  Orphan,
  Phrasing,
  SectioningContent,
  Tracked,
} from '../kinds.js';
import type { AriaName, GlobalAria, Role, UnnamedAria } from '../roles.js';
import type {
  AAttributes,
  AbbrAttributes,
  AddressAttributes,
  AreaAttributes,
  ArticleAttributes,
  AsideAttributes,
  AudioAttributes,
  BAttributes,
  BaseAttributes,
  BdiAttributes,
  BdoAttributes,
  BlockquoteAttributes,
  BodyAttributes,
  BrAttributes,
  ButtonAttributes,
  CanvasAttributes,
  CaptionAttributes,
  CiteAttributes,
  CodeAttributes,
  ColAttributes,
  ColgroupAttributes,
  CustomAttributes,
  DataAttributes,
  DatalistAttributes,
  DdAttributes,
  DelAttributes,
  DetailsAttributes,
  DfnAttributes,
  DialogAttributes,
  DivAttributes,
  DlAttributes,
  DtAttributes,
  EmAttributes,
  EmbedAttributes,
  FieldsetAttributes,
  FigcaptionAttributes,
  FigureAttributes,
  FooterAttributes,
  FormAttributes,
  H1Attributes,
  H2Attributes,
  H3Attributes,
  H4Attributes,
  H5Attributes,
  H6Attributes,
  HeadAttributes,
  HeaderAttributes,
  HgroupAttributes,
  HrAttributes,
  HtmlAttributes,
  IAttributes,
  IframeAttributes,
  ImgAttributes,
  InputAttributes,
  InsAttributes,
  KbdAttributes,
  LabelAttributes,
  LegendAttributes,
  LiAttributes,
  LinkAttributes,
  MainAttributes,
  MapAttributes,
  MarkAttributes,
  MenuAttributes,
  MetaAttributes,
  MeterAttributes,
  NavAttributes,
  NoscriptAttributes,
  ObjectAttributes,
  OlAttributes,
  OptgroupAttributes,
  OptionAttributes,
  OutputAttributes,
  PAttributes,
  PictureAttributes,
  PreAttributes,
  ProgressAttributes,
  QAttributes,
  RpAttributes,
  RtAttributes,
  RubyAttributes,
  SAttributes,
  SampAttributes,
  ScriptAttributes,
  SearchAttributes,
  SectionAttributes,
  SelectAttributes,
  SelectedcontentAttributes,
  SlotAttributes,
  SmallAttributes,
  SourceAttributes,
  SpanAttributes,
  StrongAttributes,
  StyleAttributes,
  SubAttributes,
  SummaryAttributes,
  SupAttributes,
  TableAttributes,
  TbodyAttributes,
  TdAttributes,
  TemplateAttributes,
  TextareaAttributes,
  TfootAttributes,
  ThAttributes,
  TheadAttributes,
  TimeAttributes,
  TitleAttributes,
  TrAttributes,
  TrackAttributes,
  UAttributes,
  UlAttributes,
  VarAttributes,
  VideoAttributes,
  WbrAttributes,
} from './attributes.js';
export type SharedTested =
  | 'aria-checked'
  | 'aria-colcount'
  | 'aria-colindex'
  | 'aria-colspan'
  | 'aria-dropeffect'
  | 'aria-expanded'
  | 'aria-hidden'
  | 'aria-level'
  | 'aria-posinset'
  | 'aria-readonly'
  | 'aria-relevant'
  | 'aria-rowcount'
  | 'aria-rowindex'
  | 'aria-rowspan'
  | 'aria-setsize'
  | 'aria-valuenow'
  | 'contenteditable'
  | 'headingoffset'
  | 'hidden'
  | 'itemscope'
  | 'itemtype'
  | 'lang'
  | 'role'
  | 'style'
  | 'tabindex'
  | 'xml:lang';
export type SharedValued =
  | 'aria-checked'
  | 'aria-colcount'
  | 'aria-colindex'
  | 'aria-colspan'
  | 'aria-dropeffect'
  | 'aria-hidden'
  | 'aria-level'
  | 'aria-posinset'
  | 'aria-readonly'
  | 'aria-relevant'
  | 'aria-rowcount'
  | 'aria-rowindex'
  | 'aria-rowspan'
  | 'aria-setsize'
  | 'contenteditable'
  | 'headingoffset'
  | 'hidden'
  | 'role'
  | 'tabindex';
export type SharedRefuses =
  | {
      name: 'itemid';
      when: Test<'some', Test<'lacks', 'itemscope'> | Test<'lacks', 'itemtype'>>;
      says: 'itemid is only allowed on <{}> when it has itemscope and itemtype';
    }
  | {
      name: 'itemref';
      when: Test<'lacks', 'itemscope'>;
      says: 'itemref is only allowed on <{}> when it has itemscope';
    }
  | {
      name: 'itemtype';
      when: Test<'lacks', 'itemscope'>;
      says: 'itemtype is only allowed on <{}> when it has itemscope';
    }
  | {
      name: 'aria-checked';
      when: Test<'all', Test<'is', 'role', 'switch'> | Test<'is', 'aria-checked', 'mixed'>>;
      says: 'aria-checked cannot be mixed on a switch';
    }
  | {
      name: 'aria-hidden';
      when: Test<'all', Test<'has', 'hidden'> | Test<'is', 'aria-hidden', 'false'>>;
      says: 'aria-hidden cannot be false where hidden is set';
    }
  | {
      name: 'aria-readonly';
      when: Test<
        'all',
        Test<'is', 'contenteditable', 'true' | ''> | Test<'is', 'aria-readonly', 'true'>
      >;
      says: 'aria-readonly cannot be true where contenteditable is set';
    }
  | {
      name: 'aria-hidden';
      when: Test<'all', Test<'is', 'hidden', 'until-found'> | Test<'is', 'aria-hidden', 'true'>>;
      says: 'aria-hidden cannot be true where hidden is until-found';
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
      name: 'headingoffset';
      when: Test<'lists', 'headingoffset', '-1' | 'negative' | 'fraction' | 'large'>;
      says: 'headingoffset must be an integer from 0 up to 8';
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
  | ['headingoffset', 8]
  | ['tabindex', never];
export type SharedNeeds =
  | {
      names: 'lang';
      when: Test<'has', 'xml:lang'>;
      says: '<{}> needs the attribute lang when it has xml:lang';
    }
  | {
      names: 'aria-valuenow';
      when: Test<
        'all',
        Test<'is', 'role', 'separator'> | Test<'has', 'tabindex'> | Test<'isnt', 'tabindex', '-1'>
      >;
      says: 'a separator that can be focused needs aria-valuenow';
    };
export type SharedFlags = { when: Test<'has', 'tabindex'>; flag: '[tabindex]' };

export interface CustomElement {
  name: '#custom';
  declared: CustomAttributes;
  attributes: Taken<Plus<CustomAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, AriaName> | 'itemid' | 'itemref' | 'itemtype' | 'is';
  refuses:
    | SharedRefuses
    | { name: 'is'; when: true; says: 'an autonomous custom element cannot have the attribute is' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: AriaName;
    only: string;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'what its parent takes' };
  contexts: never;
  bans: never;
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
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
  clears:
    | { unless: Test<'has', 'role'>; flags: '[role=caption] outside figure' }
    | { unless: Test<'has', 'role'>; flags: '[role=cell] outside row' }
    | { unless: Test<'has', 'role'>; flags: '[role=columnheader] outside row' }
    | { unless: Test<'has', 'role'>; flags: '[role=gridcell] outside row' }
    | { unless: Test<'has', 'role'>; flags: '[role=listitem] outside directory' }
    | { unless: Test<'has', 'role'>; flags: '[role=menuitem] outside menu' }
    | { unless: Test<'has', 'role'>; flags: '[role=menuitemcheckbox] outside menu' }
    | { unless: Test<'has', 'role'>; flags: '[role=menuitemradio] outside menu' }
    | { unless: Test<'has', 'role'>; flags: '[role=option] outside listbox' }
    | { unless: Test<'has', 'role'>; flags: '[role=row] outside grid' }
    | { unless: Test<'has', 'role'>; flags: '[role=rowgroup] outside grid' }
    | { unless: Test<'has', 'role'>; flags: '[role=rowheader] outside row' }
    | { unless: Test<'has', 'role'>; flags: '[role=tab] outside tablist' }
    | { unless: Test<'has', 'role'>; flags: '[role=treeitem] outside tree' };
}

export interface AElement {
  name: 'a';
  declared: AAttributes;
  attributes: Taken<Plus<AAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'about' | 'href' | 'itemprop' | 'resource' | 'typeof';
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria>
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'target'
    | 'download'
    | 'ping'
    | 'rel'
    | 'hreflang'
    | 'type'
    | 'referrerpolicy';
  refuses:
    | SharedRefuses
    | {
        name: 'target';
        when: Test<'lacks', 'href'>;
        says: 'target is only allowed on <{}> when it has href';
      }
    | {
        name: 'download';
        when: Test<'lacks', 'href'>;
        says: 'download is only allowed on <{}> when it has href';
      }
    | {
        name: 'ping';
        when: Test<'lacks', 'href'>;
        says: 'ping is only allowed on <{}> when it has href';
      }
    | {
        name: 'rel';
        when: Test<
          'all',
          | Test<'lacks', 'href'>
          | Test<'lacks', 'about'>
          | Test<'lacks', 'resource'>
          | Test<'lacks', 'typeof'>
        >;
        says: 'rel is only allowed on <{}> when it has href, about, resource or typeof';
      }
    | {
        name: 'hreflang';
        when: Test<'lacks', 'href'>;
        says: 'hreflang is only allowed on <{}> when it has href';
      }
    | {
        name: 'type';
        when: Test<'lacks', 'href'>;
        says: 'type is only allowed on <{}> when it has href';
      }
    | {
        name: 'referrerpolicy';
        when: Test<'lacks', 'href'>;
        says: 'referrerpolicy is only allowed on <{}> when it has href';
      };
  bare: never;
  counts: SharedCounts;
  retired:
    | ['attributionsrc' | 'charset' | 'coords' | 'name' | 'shape', 'obsolete']
    | ['interestfor', 'non-standard'];
  needs:
    | SharedNeeds
    | {
        names: 'href';
        when: Test<'has', 'itemprop'>;
        says: '<{}> needs the attribute href when it has itemprop';
      };
  aria:
    | {
        unless: Test<'has', 'href'>;
        implicit: 'generic';
        roles: Role;
        takes: UnnamedAria;
        only: string;
        supplies: never;
      }
    | {
        unless: Test<'lacks', 'href'>;
        implicit: 'link';
        roles:
          | 'button'
          | 'checkbox'
          | 'doc-backlink'
          | 'doc-biblioref'
          | 'doc-glossref'
          | 'doc-noteref'
          | 'link'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'option'
          | 'radio'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      };
  holds: Exclude<Tracked, InteractiveContent | 'a' | '[tabindex]'>;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Exclude<Tracked, InteractiveContent | 'a' | '[tabindex]'>>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'what its parent takes' };
  contexts: never;
  bans:
    | {
        when: true;
        flags: InteractiveContent;
        says: ' cannot be inside <{}>, which bans interactive content at any depth';
      }
    | { when: true; flags: 'a' | '[tabindex]'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
  flags:
    | SharedFlags
    | { when: true; flag: 'a' }
    | { when: Test<'has', 'href'>; flag: 'a[href]' }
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
  clears: { unless: Test<'lacks', 'href'>; flags: 'img[ismap] outside a[href]' };
}

export interface AbbrElement {
  name: 'abbr';
  declared: AbbrAttributes;
  attributes: Taken<Plus<AbbrAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface AddressElement {
  name: 'address';
  declared: AddressAttributes;
  attributes: Taken<Plus<AddressAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: Role;
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, HeadingContent | SectioningContent | 'address' | 'header' | 'footer'>;
  child: Content<Flow, this['holds']>;
  easy: Content<
    Flow,
    Exclude<Tracked, HeadingContent | SectioningContent | 'address' | 'header' | 'footer'>
  >;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans:
    | {
        when: true;
        flags: 'address' | 'header' | 'footer';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: HeadingContent;
        says: ' cannot be inside <{}>, which bans heading content at any depth';
      }
    | {
        when: true;
        flags: SectioningContent;
        says: ' cannot be inside <{}>, which bans sectioning content at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'address' };
  clears: never;
}

export interface AreaElement {
  name: 'area';
  declared: AreaAttributes;
  attributes: Taken<Plus<AreaAttributes, HtmlUndeclaredAttributes>>;
  tested:
    | SharedTested
    | 'about'
    | 'alt'
    | 'coords'
    | 'href'
    | 'itemprop'
    | 'resource'
    | 'shape'
    | 'typeof';
  valued: SharedValued | 'shape';
  blank: never;
  conditional:
    | Exclude<
        AriaName,
        UnnamedAria | 'aria-brailleroledescription' | 'aria-expanded' | 'aria-roledescription'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'target'
    | 'download'
    | 'ping'
    | 'rel'
    | 'hreflang'
    | 'type'
    | 'referrerpolicy'
    | 'alt'
    | 'coords';
  refuses:
    | SharedRefuses
    | {
        name: 'target';
        when: Test<'lacks', 'href'>;
        says: 'target is only allowed on <{}> when it has href';
      }
    | {
        name: 'download';
        when: Test<'lacks', 'href'>;
        says: 'download is only allowed on <{}> when it has href';
      }
    | {
        name: 'ping';
        when: Test<'lacks', 'href'>;
        says: 'ping is only allowed on <{}> when it has href';
      }
    | {
        name: 'rel';
        when: Test<
          'all',
          | Test<'lacks', 'href'>
          | Test<'lacks', 'about'>
          | Test<'lacks', 'resource'>
          | Test<'lacks', 'typeof'>
        >;
        says: 'rel is only allowed on <{}> when it has href, about, resource or typeof';
      }
    | {
        name: 'hreflang';
        when: Test<'lacks', 'href'>;
        says: 'hreflang is only allowed on <{}> when it has href';
      }
    | {
        name: 'type';
        when: Test<'lacks', 'href'>;
        says: 'type is only allowed on <{}> when it has href';
      }
    | {
        name: 'referrerpolicy';
        when: Test<'lacks', 'href'>;
        says: 'referrerpolicy is only allowed on <{}> when it has href';
      }
    | {
        name: 'alt';
        when: Test<'lacks', 'href'>;
        says: 'alt is only allowed on <{}> when it has href';
      }
    | {
        name: 'coords';
        when: Test<'is', 'shape', 'default'>;
        says: 'coords is only allowed on <{}> when shape is not default';
      };
  bare: never;
  counts: SharedCounts;
  retired: ['nohref', 'obsolete'] | ['interestfor', 'non-standard'];
  needs:
    | SharedNeeds
    | {
        names: 'href';
        when: Test<'has', 'itemprop'>;
        says: '<{}> needs the attribute href when it has itemprop';
      }
    | {
        names: 'alt';
        when: Test<'has', 'href'>;
        says: '<{}> needs the attribute alt when it has href';
      }
    | {
        names: 'coords';
        when: Test<'is', 'shape', 'circle' | 'poly' | 'rect'>;
        says: '<{}> needs the attribute coords when shape is circle, poly or rect';
      };
  aria:
    | {
        unless: Test<'has', 'href'>;
        implicit: 'generic';
        roles: 'button' | 'generic' | 'link';
        takes:
          UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription' | 'aria-expanded';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<'lacks', 'href'>;
        implicit: 'link';
        roles: 'link';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'area outside map' }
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

export interface ArticleElement {
  name: 'article';
  declared: ArticleAttributes;
  attributes: Taken<Plus<ArticleAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-posinset' | 'aria-setsize'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'article';
    roles:
      'application' | 'article' | 'document' | 'feed' | 'main' | 'none' | 'presentation' | 'region';
    takes: GlobalAria | 'aria-posinset' | 'aria-setsize' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'article' };
  clears: never;
}

export interface AsideElement {
  name: 'aside';
  declared: AsideAttributes;
  attributes: Taken<Plus<AsideAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'aria-label' | 'aria-labelledby' | 'title';
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria:
    | {
        unless: Test<
          'all',
          Test<'lacks', 'aria-label'> | Test<'lacks', 'aria-labelledby'> | Test<'lacks', 'title'>
        >;
        implicit: 'complementary';
        roles:
          | 'complementary'
          | 'doc-dedication'
          | 'doc-example'
          | 'doc-footnote'
          | 'doc-glossary'
          | 'doc-pullquote'
          | 'doc-tip'
          | 'feed'
          | 'none'
          | 'note'
          | 'presentation'
          | 'region'
          | 'search';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      }
    | {
        unless: false;
        implicit: 'generic';
        roles:
          | 'complementary'
          | 'doc-dedication'
          | 'doc-example'
          | 'doc-footnote'
          | 'doc-glossary'
          | 'doc-pullquote'
          | 'doc-tip'
          | 'feed'
          | 'generic'
          | 'none'
          | 'note'
          | 'presentation'
          | 'region'
          | 'search';
        takes: UnnamedAria;
        only: string;
        supplies: never;
      }
    | {
        unless: false;
        implicit: 'complementary';
        roles:
          | 'complementary'
          | 'doc-dedication'
          | 'doc-example'
          | 'doc-footnote'
          | 'doc-glossary'
          | 'doc-pullquote'
          | 'doc-tip'
          | 'feed'
          | 'none'
          | 'note'
          | 'presentation'
          | 'region'
          | 'search';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'aside' };
  clears: never;
}

export interface AudioElement {
  name: 'audio';
  declared: AudioAttributes;
  attributes: Taken<Plus<AudioAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'controls' | 'src';
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: 'application';
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, 'audio' | 'video'>;
  child: Content<Flow | 'track' | 'source' | 'source:not([srcset])' | 'source[src]', this['holds']>;
  easy: never;
  spaced: true;
  content:
    | {
        unless: Test<'lacks', 'src'>;
        kinds: Flow | 'track';
        order: {
          steps: [0 | 1, 'track', 1] | [0 | 1 | 2, Exclude<Flow, '#comment'>, 2];
          accepting: 0 | 1 | 2;
          free: '#comment';
          lacks: 'needs nothing more';
        };
        says: 'any <track>, then what its parent takes when it has src';
      }
    | {
        unless: Test<'has', 'src'>;
        kinds: Flow | 'source' | 'source:not([srcset])' | 'source[src]' | 'track';
        order: {
          steps:
            | [0 | 1, 'source' | 'source:not([srcset])' | 'source[src]', 1]
            | [0 | 1 | 2, 'track', 2]
            | [0 | 1 | 2 | 3, Exclude<Flow, '#comment'>, 3];
          accepting: 0 | 1 | 2 | 3;
          free: '#comment';
          lacks: 'needs nothing more';
        };
        says: 'any <source>, then any <track>, then what its parent takes';
      };
  contexts: never;
  bans:
    | { when: true; flags: 'audio' | 'video'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
  flags:
    | SharedFlags
    | { when: true; flag: 'audio' }
    | { when: Test<'has', 'controls'>; flag: 'audio[controls]' }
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

export interface BElement {
  name: 'b';
  declared: BAttributes;
  attributes: Taken<Plus<BAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface BaseElement {
  name: 'base';
  declared: BaseAttributes;
  attributes: Taken<Plus<BaseAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'href' | 'target';
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs:
    | SharedNeeds
    | { names: 'href' | 'target'; when: true; says: '<{}> needs the attribute href or target' };
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface BdiElement {
  name: 'bdi';
  declared: BdiAttributes;
  attributes: Taken<Plus<BdiAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface BdoElement {
  name: 'bdo';
  declared: BdoAttributes;
  attributes: Taken<Plus<BdoAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'dir';
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds | { names: 'dir'; when: true; says: '<{}> needs the attribute dir' };
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface BlockquoteElement {
  name: 'blockquote';
  declared: BlockquoteAttributes;
  attributes: Taken<Plus<BlockquoteAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'blockquote';
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface BodyElement {
  name: 'body';
  declared: BodyAttributes;
  attributes: Taken<Plus<BodyAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-hidden';
        when: Test<'is', 'aria-hidden', 'true'>;
        says: 'aria-hidden cannot be true on <body>';
      };
  bare: never;
  counts: SharedCounts;
  retired: [
    (
      | 'alink'
      | 'background'
      | 'bgcolor'
      | 'bottommargin'
      | 'leftmargin'
      | 'link'
      | 'rightmargin'
      | 'text'
      | 'topmargin'
      | 'vlink'
    ),
    'obsolete',
  ];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: 'generic';
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked | 'main', Orphan>;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Exclude<Tracked | 'main', Orphan>>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: { when: true; flags: Orphan; says: '' };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface BrElement {
  name: 'br';
  declared: BrAttributes;
  attributes: Taken<Plus<BrAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, 'aria-hidden'> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['clear', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: 'none' | 'presentation';
    takes: 'aria-hidden';
    only: 'aria-hidden';
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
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

export interface ButtonElement {
  name: 'button';
  declared: ButtonAttributes;
  attributes: Taken<Plus<ButtonAttributes, HtmlUndeclaredAttributes>>;
  tested:
    | SharedTested
    | 'aria-disabled'
    | 'command'
    | 'commandfor'
    | 'disabled'
    | 'name'
    | 'popovertarget'
    | 'type';
  valued: SharedValued | 'aria-disabled' | 'name' | 'type';
  blank: 'name';
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-pressed'>
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'formaction'
    | 'formenctype'
    | 'formmethod'
    | 'formnovalidate'
    | 'formtarget'
    | 'aria-expanded';
  refuses:
    | SharedRefuses
    | {
        name: 'formaction';
        when: Test<'is', 'type', 'reset' | 'button'>;
        says: 'formaction is only allowed on <{}> when type is not reset or button';
      }
    | {
        name: 'formenctype';
        when: Test<'is', 'type', 'reset' | 'button'>;
        says: 'formenctype is only allowed on <{}> when type is not reset or button';
      }
    | {
        name: 'formmethod';
        when: Test<'is', 'type', 'reset' | 'button'>;
        says: 'formmethod is only allowed on <{}> when type is not reset or button';
      }
    | {
        name: 'formnovalidate';
        when: Test<'is', 'type', 'reset' | 'button'>;
        says: 'formnovalidate is only allowed on <{}> when type is not reset or button';
      }
    | {
        name: 'formtarget';
        when: Test<'is', 'type', 'reset' | 'button'>;
        says: 'formtarget is only allowed on <{}> when type is not reset or button';
      }
    | {
        name: 'aria-expanded';
        when: Test<'has', 'command'>;
        says: 'aria-expanded is not allowed on <{}> when it has command';
      }
    | {
        name: 'aria-expanded';
        when: Test<'has', 'commandfor'>;
        says: 'aria-expanded is not allowed on <{}> when it has commandfor';
      }
    | {
        name: 'aria-expanded';
        when: Test<'has', 'popovertarget'>;
        says: 'aria-expanded is not allowed on <{}> when it has popovertarget';
      }
    | {
        name: 'aria-disabled';
        when: Test<'all', Test<'has', 'disabled'> | Test<'is', 'aria-disabled', 'false'>>;
        says: 'aria-disabled cannot be false where disabled is set';
      }
    | { name: 'name'; when: Test<'is', 'name', ''>; says: 'name must not be empty' };
  bare: never;
  counts: SharedCounts;
  retired: ['interestfor', 'non-standard'];
  needs: SharedNeeds;
  aria:
    | {
        unless: Test<'lacks', 'command'>;
        implicit: 'button';
        roles:
          | 'button'
          | 'checkbox'
          | 'combobox'
          | 'gridcell'
          | 'link'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'option'
          | 'radio'
          | 'separator'
          | 'slider'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded' | 'aria-pressed';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<'some', Test<'lacks', 'commandfor'> | Test<'has', 'command'>>;
        implicit: 'button';
        roles:
          | 'button'
          | 'checkbox'
          | 'combobox'
          | 'gridcell'
          | 'link'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'option'
          | 'radio'
          | 'separator'
          | 'slider'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded' | 'aria-pressed';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          Test<'lacks', 'popovertarget'> | Test<'has', 'command'> | Test<'has', 'commandfor'>
        >;
        implicit: 'button';
        roles:
          | 'button'
          | 'checkbox'
          | 'combobox'
          | 'gridcell'
          | 'link'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'option'
          | 'radio'
          | 'separator'
          | 'slider'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded' | 'aria-pressed';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          Test<'has', 'command'> | Test<'has', 'commandfor'> | Test<'has', 'popovertarget'>
        >;
        implicit: 'button';
        roles:
          | 'button'
          | 'checkbox'
          | 'combobox'
          | 'gridcell'
          | 'link'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'option'
          | 'radio'
          | 'separator'
          | 'slider'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded' | 'aria-pressed';
        only: string;
        supplies: never;
      };
  holds: Exclude<Tracked, InteractiveContent | '[tabindex]'>;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, InteractiveContent | '[tabindex]'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | {
        when: true;
        flags: InteractiveContent;
        says: ' cannot be inside <{}>, which bans interactive content at any depth';
      }
    | { when: true; flags: '[tabindex]'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'button' }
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

export interface CanvasElement {
  name: 'canvas';
  declared: CanvasAttributes;
  attributes: Taken<Plus<CanvasAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'height' | 'width';
  valued: SharedValued | 'height' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative' | 'fraction'>;
        says: 'height must be an integer from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative' | 'fraction'>;
        says: 'width must be an integer from 0';
      };
  bare: never;
  counts: SharedCounts | ['height', never] | ['width', never];
  retired: ['moz-opaque', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Exclude<
    Tracked,
    | 'audio[controls]'
    | 'details'
    | 'embed'
    | 'iframe'
    | 'input for a value'
    | 'label'
    | 'drop-down select'
    | 'textarea'
    | 'video[controls]'
    | 'img[controls]'
  >;
  child: Content<Flow, this['holds']>;
  easy: Content<
    Flow,
    Exclude<
      Tracked,
      | 'audio[controls]'
      | 'details'
      | 'embed'
      | 'iframe'
      | 'input for a value'
      | 'label'
      | 'drop-down select'
      | 'textarea'
      | 'video[controls]'
      | 'img[controls]'
    >
  >;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'what its parent takes' };
  contexts: never;
  bans:
    | {
        when: true;
        flags:
          | 'audio[controls]'
          | 'details'
          | 'embed'
          | 'iframe'
          | 'input for a value'
          | 'label'
          | 'drop-down select'
          | 'textarea'
          | 'video[controls]'
          | 'img[controls]';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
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

export interface CaptionElement {
  name: 'caption';
  declared: CaptionAttributes;
  attributes: Taken<Plus<CaptionAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'caption';
    roles: 'caption';
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, 'table'>;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Exclude<Tracked, 'table'>>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans:
    | { when: true; flags: 'table'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface CiteElement {
  name: 'cite';
  declared: CiteAttributes;
  attributes: Taken<Plus<CiteAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface CodeElement {
  name: 'code';
  declared: CodeAttributes;
  attributes: Taken<Plus<CodeAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'code';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface ColElement {
  name: 'col';
  declared: ColAttributes;
  attributes: Taken<Plus<ColAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'span';
  valued: SharedValued | 'span';
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'span';
        when: Test<'lists', 'span', '-1' | '0' | 'negative' | 'fraction' | 'large'>;
        says: 'span must be an integer above 0 up to 1000';
      };
  bare: never;
  counts: SharedCounts | ['span', 1000];
  retired: ['align' | 'bgcolor' | 'char' | 'charoff' | 'valign' | 'width', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface ColgroupElement {
  name: 'colgroup';
  declared: ColgroupAttributes;
  attributes: Taken<Plus<ColgroupAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'span';
  valued: SharedValued | 'span';
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'span';
        when: Test<'lists', 'span', '-1' | '0' | 'negative' | 'fraction' | 'large'>;
        says: 'span must be an integer above 0 up to 1000';
      };
  bare: never;
  counts: SharedCounts | ['span', 1000];
  retired: ['align' | 'bgcolor' | 'char' | 'charoff' | 'valign' | 'width', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#comment' | 'col' | 'template', this['holds']>;
  easy: Content<'#comment', Tracked>;
  spaced: true;
  content:
    | {
        unless: Test<'lacks', 'span'>;
        kinds: '#comment';
        order: never;
        says: 'no children when it has span';
      }
    | {
        unless: Test<'has', 'span'>;
        kinds: 'col' | 'template' | '#comment';
        order: never;
        says: '<col> or <template>';
      };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface DataElement {
  name: 'data';
  declared: DataAttributes;
  attributes: Taken<Plus<DataAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'value';
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds | { names: 'value'; when: true; says: '<{}> needs the attribute value' };
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface DatalistElement {
  name: 'datalist';
  declared: DatalistAttributes;
  attributes: Taken<Plus<DatalistAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'listbox';
    roles: 'listbox';
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing | 'option', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: Phrasing | 'option';
    order: {
      steps:
        [0 | 1, Exclude<Phrasing, '#comment'>, 1] | [0 | 2, 'option' | 'script' | 'template', 2];
      accepting: 0 | 1 | 2;
      free: '#comment';
      lacks: 'needs nothing more';
    };
    says: 'phrasing content; or any <option> or script-supporting elements';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'datalist' }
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

export interface DdElement {
  name: 'dd';
  declared: DdAttributes;
  attributes: Taken<Plus<DdAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<
        AriaName,
        UnnamedAria | 'aria-brailleroledescription' | 'aria-expanded' | 'aria-roledescription'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: 'definition';
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface DelElement {
  name: 'del';
  declared: DelAttributes;
  attributes: Taken<Plus<DelAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'deletion';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'what its parent takes' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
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

export interface DetailsElement {
  name: 'details';
  declared: DetailsAttributes;
  attributes: Taken<Plus<DetailsAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'name';
  valued: SharedValued | 'name';
  blank: 'name';
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses:
    SharedRefuses | { name: 'name'; when: Test<'is', 'name', ''>; says: 'name must not be empty' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: 'group';
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow | 'summary', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: Flow | 'summary';
    order: {
      steps: [0, 'summary', 1] | [1 | 2, Exclude<Flow, '#comment'>, 2];
      accepting: 1 | 2;
      free: '#comment';
      lacks: 'needs <summary>';
    };
    says: '<summary>, then flow content';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'details' };
  clears: never;
}

export interface DfnElement {
  name: 'dfn';
  declared: DfnAttributes;
  attributes: Taken<Plus<DfnAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<
        AriaName,
        UnnamedAria | 'aria-brailleroledescription' | 'aria-expanded' | 'aria-roledescription'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'term';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, 'dfn'>;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, 'dfn'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | { when: true; flags: 'dfn'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'dfn' }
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

export interface DialogElement {
  name: 'dialog';
  declared: DialogAttributes;
  attributes: Taken<Plus<DialogAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-modal'>
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'tabindex';
  refuses:
    SharedRefuses | { name: 'tabindex'; when: true; says: 'tabindex is not allowed on <{}>' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'dialog';
    roles: 'alertdialog' | 'dialog';
    takes: GlobalAria | 'aria-modal' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface DivElement {
  name: 'div';
  declared: DivAttributes;
  attributes: Taken<Plus<DivAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria:
    | {
        unless: false;
        implicit: 'generic';
        roles: 'generic' | 'none' | 'presentation';
        takes: UnnamedAria;
        only: string;
        supplies: never;
      }
    | {
        unless: false;
        implicit: 'generic';
        roles: Role;
        takes: UnnamedAria;
        only: string;
        supplies: never;
      };
  holds: Tracked | 'main';
  child: Content<
    | Flow
    | 'dt'
    | 'dd'
    | 'div for select'
    | 'div for optgroup'
    | 'noscript for select'
    | 'noscript for optgroup'
    | 'optgroup'
    | 'option',
    this['holds']
  >;
  easy: Content<Flow, Tracked | 'main'>;
  spaced: true;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts:
    | {
        unless: false;
        kind: 'div for dl';
        narrower: [Flow];
        kinds: 'dt' | 'dd' | 'script' | 'template' | '#comment';
        order: {
          steps: [0 | 1, 'dt', 1] | [1 | 2, 'dd', 2];
          accepting: 2;
          free: 'script' | 'template' | '#comment';
          lacks: 'takes one or more <dt>, then one or more <dd> inside <dl>';
        };
        says: 'one or more <dt>, then one or more <dd> inside <dl>';
      }
    | {
        unless: false;
        kind: 'div for select';
        narrower:
          | [Flow]
          | ['dt' | 'dd' | 'script' | 'template' | '#comment']
          | [
              | 'div for optgroup'
              | 'noscript'
              | 'noscript for optgroup'
              | 'option'
              | 'script'
              | 'template'
              | '#comment',
            ];
        kinds:
          | 'div for select'
          | 'div for optgroup'
          | 'hr'
          | 'noscript'
          | 'noscript for select'
          | 'noscript for optgroup'
          | 'optgroup'
          | 'option'
          | 'script'
          | 'template'
          | '#comment';
        order: never;
        says: '<option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div> inside <select>';
      }
    | {
        unless: false;
        kind: 'div for optgroup';
        narrower: [Flow] | ['dt' | 'dd' | 'script' | 'template' | '#comment'];
        kinds:
          | 'div for optgroup'
          | 'noscript'
          | 'noscript for optgroup'
          | 'option'
          | 'script'
          | 'template'
          | '#comment';
        order: never;
        says: '<option>, script-supporting elements, <noscript> or <div> inside <optgroup>';
      };
  bans: never;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface DlElement {
  name: 'dl';
  declared: DlAttributes;
  attributes: Taken<Plus<DlAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['compact', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: 'group' | 'list' | 'none' | 'presentation';
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'dt' | 'dd' | 'div for dl' | 'script' | 'template' | '#comment', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: 'dt' | 'dd' | 'div for dl' | 'script' | 'template' | '#comment';
    order: {
      steps: [0 | 1 | 2, 'dt', 1] | [1 | 2, 'dd', 2] | [0 | 3, 'div for dl', 3];
      accepting: 0 | 2 | 3;
      free: 'script' | 'template' | '#comment';
      lacks: 'needs <dd>';
    };
    says: 'any (one or more <dt>, then one or more <dd>); or one or more <div>';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface DtElement {
  name: 'dt';
  declared: DtAttributes;
  attributes: Taken<Plus<DtAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: 'listitem' | 'term';
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, HeadingContent | SectioningContent | 'header' | 'footer'>;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Exclude<Tracked, HeadingContent | SectioningContent | 'header' | 'footer'>>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans:
    | { when: true; flags: 'header' | 'footer'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: SectioningContent;
        says: ' cannot be inside <{}>, which bans sectioning content at any depth';
      }
    | {
        when: true;
        flags: HeadingContent;
        says: ' cannot be inside <{}>, which bans heading content at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface EmElement {
  name: 'em';
  declared: EmAttributes;
  attributes: Taken<Plus<EmAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'emphasis';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface EmbedElement {
  name: 'embed';
  declared: EmbedAttributes;
  attributes: Taken<Plus<EmbedAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'height' | 'itemprop' | 'src' | 'width';
  valued: SharedValued | 'height' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative' | 'fraction'>;
        says: 'height must be an integer from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative' | 'fraction'>;
        says: 'width must be an integer from 0';
      };
  bare: never;
  counts: SharedCounts | ['height', never] | ['width', never];
  retired: ['align' | 'name', 'obsolete'];
  needs:
    | SharedNeeds
    | {
        names: 'src';
        when: Test<'has', 'itemprop'>;
        says: '<{}> needs the attribute src when it has itemprop';
      };
  aria: {
    unless: false;
    implicit: never;
    roles: 'application' | 'document' | 'image' | 'img' | 'none' | 'presentation';
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'embed' }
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

export interface FieldsetElement {
  name: 'fieldset';
  declared: FieldsetAttributes;
  attributes: Taken<Plus<FieldsetAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'aria-disabled' | 'disabled' | 'name';
  valued: SharedValued | 'aria-disabled' | 'name';
  blank: 'name';
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-disabled';
        when: Test<'all', Test<'has', 'disabled'> | Test<'is', 'aria-disabled', 'false'>>;
        says: 'aria-disabled cannot be false where disabled is set';
      }
    | { name: 'name'; when: Test<'is', 'name', ''>; says: 'name must not be empty' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: 'group' | 'none' | 'presentation' | 'radiogroup';
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow | 'legend', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: Flow | 'legend';
    order: {
      steps: [0, 'legend', 1] | [0 | 1 | 2, Exclude<Flow, '#comment'>, 2];
      accepting: 0 | 1 | 2;
      free: '#comment';
      lacks: 'needs nothing more';
    };
    says: 'an optional <legend>, then flow content';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface FigcaptionElement {
  name: 'figcaption';
  declared: FigcaptionAttributes;
  attributes: Taken<Plus<FigcaptionAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: 'group' | 'none' | 'presentation';
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface FigureElement {
  name: 'figure';
  declared: FigureAttributes;
  attributes: Taken<Plus<FigureAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'figure';
    roles: Role;
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow | 'figcaption', this['holds']>;
  easy: never;
  spaced: true;
  content:
    | {
        unless: Test<
          'some',
          Test<'lacks', 'role'> | Test<'lists', 'role', 'figure' | 'doc-example'>
        >;
        kinds: Flow;
        order: never;
        says: 'flow content when it has role and role lacks figure or doc-example';
      }
    | {
        unless: Test<'all', Test<'has', 'role'> | Test<'isnt', 'role', 'figure' | 'doc-example'>>;
        kinds: Flow | 'figcaption';
        order: {
          steps:
            | [0, 'figcaption', 1]
            | [1 | 2, Exclude<Flow, '#comment'>, 2]
            | [0 | 3, Exclude<Flow, '#comment'>, 3]
            | [0 | 3, 'figcaption', 4]
            | [0 | 5, Exclude<Flow, '#comment'>, 5];
          accepting: 0 | 1 | 2 | 4 | 5;
          free: '#comment';
          lacks: 'needs nothing more';
        };
        says: '<figcaption>, then flow content; or flow content, then <figcaption>; or flow content';
      };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface FooterElement {
  name: 'footer';
  declared: FooterAttributes;
  attributes: Taken<Plus<FooterAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria:
    | {
        unless: false;
        implicit: 'sectionfooter';
        roles: 'contentinfo' | 'doc-footnote' | 'group' | 'none' | 'presentation' | 'sectionfooter';
        takes: GlobalAria;
        only: string;
        supplies: never;
      }
    | {
        unless: false;
        implicit: 'contentinfo';
        roles: 'contentinfo' | 'doc-footnote' | 'group' | 'none' | 'presentation';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      };
  holds: Exclude<Tracked, 'footer' | 'header'>;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Exclude<Tracked, 'footer' | 'header'>>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans:
    | { when: true; flags: 'footer' | 'header'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'footer' };
  clears: never;
}

export interface FormElement {
  name: 'form';
  declared: FormAttributes;
  attributes: Taken<Plus<FormAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'aria-label' | 'aria-labelledby' | 'name' | 'title';
  valued: SharedValued | 'name';
  blank: 'name';
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    SharedRefuses | { name: 'name'; when: Test<'is', 'name', ''>; says: 'name must not be empty' };
  bare: never;
  counts: SharedCounts;
  retired: ['accept', 'obsolete'];
  needs: SharedNeeds;
  aria:
    | {
        unless: Test<
          'all',
          Test<'lacks', 'aria-label'> | Test<'lacks', 'aria-labelledby'> | Test<'lacks', 'title'>
        >;
        implicit: 'form';
        roles: 'form' | 'none' | 'presentation' | 'search';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          Test<'has', 'aria-label'> | Test<'has', 'aria-labelledby'> | Test<'has', 'title'>
        >;
        implicit: never;
        roles: 'form' | 'none' | 'presentation' | 'search';
        takes: GlobalAria;
        only: string;
        supplies: never;
      };
  holds: Exclude<Tracked | 'main', 'form'>;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Exclude<Tracked, 'form'>>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans:
    | { when: true; flags: 'form'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: Test<
          'some',
          Test<'has', 'aria-label'> | Test<'has', 'aria-labelledby'> | Test<'has', 'title'>
        >;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'form' };
  clears: never;
}

export interface H1Element {
  name: 'h1';
  declared: H1Attributes;
  attributes: Taken<Plus<H1Attributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-level'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'heading';
    roles: 'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab';
    takes: GlobalAria | 'aria-level' | 'aria-expanded';
    only: string;
    supplies: 'aria-level';
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, 'role that is not phrasing content'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | {
        when: Test<'some', Test<'lacks', 'role'> | Test<'is', 'role', 'heading'>>;
        flags: 'role that is not phrasing content';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'h1' };
  clears: never;
}

export interface H2Element {
  name: 'h2';
  declared: H2Attributes;
  attributes: Taken<Plus<H2Attributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-level'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'heading';
    roles: 'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab';
    takes: GlobalAria | 'aria-level' | 'aria-expanded';
    only: string;
    supplies: 'aria-level';
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, 'role that is not phrasing content'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | {
        when: Test<'some', Test<'lacks', 'role'> | Test<'is', 'role', 'heading'>>;
        flags: 'role that is not phrasing content';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'h2' };
  clears: never;
}

export interface H3Element {
  name: 'h3';
  declared: H3Attributes;
  attributes: Taken<Plus<H3Attributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-level'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'heading';
    roles: 'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab';
    takes: GlobalAria | 'aria-level' | 'aria-expanded';
    only: string;
    supplies: 'aria-level';
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, 'role that is not phrasing content'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | {
        when: Test<'some', Test<'lacks', 'role'> | Test<'is', 'role', 'heading'>>;
        flags: 'role that is not phrasing content';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'h3' };
  clears: never;
}

export interface H4Element {
  name: 'h4';
  declared: H4Attributes;
  attributes: Taken<Plus<H4Attributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-level'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'heading';
    roles: 'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab';
    takes: GlobalAria | 'aria-level' | 'aria-expanded';
    only: string;
    supplies: 'aria-level';
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, 'role that is not phrasing content'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | {
        when: Test<'some', Test<'lacks', 'role'> | Test<'is', 'role', 'heading'>>;
        flags: 'role that is not phrasing content';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'h4' };
  clears: never;
}

export interface H5Element {
  name: 'h5';
  declared: H5Attributes;
  attributes: Taken<Plus<H5Attributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-level'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'heading';
    roles: 'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab';
    takes: GlobalAria | 'aria-level' | 'aria-expanded';
    only: string;
    supplies: 'aria-level';
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, 'role that is not phrasing content'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | {
        when: Test<'some', Test<'lacks', 'role'> | Test<'is', 'role', 'heading'>>;
        flags: 'role that is not phrasing content';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'h5' };
  clears: never;
}

export interface H6Element {
  name: 'h6';
  declared: H6Attributes;
  attributes: Taken<Plus<H6Attributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-level'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'heading';
    roles: 'doc-subtitle' | 'heading' | 'none' | 'presentation' | 'tab';
    takes: GlobalAria | 'aria-level' | 'aria-expanded';
    only: string;
    supplies: 'aria-level';
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, 'role that is not phrasing content'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | {
        when: Test<'some', Test<'lacks', 'role'> | Test<'is', 'role', 'heading'>>;
        flags: 'role that is not phrasing content';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'h6' };
  clears: never;
}

export interface HeadElement {
  name: 'head';
  declared: HeadAttributes;
  attributes: Taken<Plus<HeadAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['profile', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Exclude<Tracked, Orphan>;
  child: Content<Metadata | 'noscript for head', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: Metadata | 'noscript for head';
    order: {
      steps: [0, 'base', 1] | [0 | 1, 'title', 2] | [0, 'title', 3] | [3, 'base', 4];
      accepting: 2 | 4;
      free:
        | 'link'
        | 'link[rel]'
        | 'meta'
        | 'meta:not([itemprop], [property])'
        | 'noscript'
        | 'noscript for head'
        | 'script'
        | 'style'
        | 'template'
        | '#comment';
      lacks: 'needs <title>';
    };
    says: 'an optional <base>, then <title>; or <title>, then <base>, among metadata content';
  };
  contexts: never;
  bans:
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      }
    | { when: true; flags: Orphan; says: '' };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface HeaderElement {
  name: 'header';
  declared: HeaderAttributes;
  attributes: Taken<Plus<HeaderAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria:
    | {
        unless: false;
        implicit: 'sectionheader';
        roles: 'banner' | 'group' | 'none' | 'presentation' | 'sectionheader';
        takes: GlobalAria;
        only: string;
        supplies: never;
      }
    | {
        unless: false;
        implicit: 'banner';
        roles: 'banner' | 'group' | 'none' | 'presentation';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      };
  holds: Exclude<Tracked, 'footer' | 'header'>;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Exclude<Tracked, 'footer' | 'header'>>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans:
    | { when: true; flags: 'footer' | 'header'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'header' };
  clears: never;
}

export interface HgroupElement {
  name: 'hgroup';
  declared: HgroupAttributes;
  attributes: Taken<Plus<HgroupAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: Role;
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    'p' | 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'script' | 'template' | '#comment',
    this['holds']
  >;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: 'p' | 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6' | 'script' | 'template' | '#comment';
    order: {
      steps:
        [0 | 1, 'p', 1] | [0 | 1, 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6', 2] | [2 | 3, 'p', 3];
      accepting: 2 | 3;
      free: 'script' | 'template' | '#comment';
      lacks: 'needs <h1>, <h2>, <h3>, <h4>, <h5> or <h6>';
    };
    says: 'any <p>, then <h1>, <h2>, <h3>, <h4>, <h5> or <h6>, then any <p>';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'hgroup' };
  clears: never;
}

export interface HrElement {
  name: 'hr';
  declared: HrAttributes;
  attributes: Taken<Plus<HrAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<
        AriaName,
        | GlobalAria
        | 'aria-expanded'
        | 'aria-orientation'
        | 'aria-valuemax'
        | 'aria-valuemin'
        | 'aria-valuenow'
        | 'aria-valuetext'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align' | 'color' | 'noshade' | 'size' | 'width', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'separator';
    roles: 'doc-pagebreak' | 'none' | 'presentation' | 'separator';
    takes:
      | GlobalAria
      | 'aria-orientation'
      | 'aria-valuemax'
      | 'aria-valuemin'
      | 'aria-valuenow'
      | 'aria-valuetext'
      | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface HtmlElement {
  name: 'html';
  declared: HtmlAttributes;
  attributes: Taken<Plus<HtmlAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['version', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: 'document' | 'generic';
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<'head' | 'body' | '#comment', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: 'head' | 'body' | '#comment';
    order: {
      steps: [0, 'head', 1] | [1, 'body', 2];
      accepting: 2;
      free: '#comment';
      lacks: 'takes <head>, then <body>';
    };
    says: '<head>, then <body>';
  };
  contexts: never;
  bans: never;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface IElement {
  name: 'i';
  declared: IAttributes;
  attributes: Taken<Plus<IAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface IframeElement {
  name: 'iframe';
  declared: IframeAttributes;
  attributes: Taken<Plus<IframeAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'height' | 'itemprop' | 'sandbox' | 'src' | 'width';
  valued: SharedValued | 'height' | 'sandbox' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'sandbox';
        when: Test<
          'all',
          | Test<'lists', 'sandbox', 'allow-top-navigation'>
          | Test<'lists', 'sandbox', 'allow-top-navigation-by-user-activation'>
        >;
        says: 'sandbox cannot have both allow-top-navigation and allow-top-navigation-by-user-activation';
      }
    | {
        name: 'sandbox';
        when: Test<
          'strays',
          'sandbox',
          | 'allow-forms'
          | 'allow-modals'
          | 'allow-orientation-lock'
          | 'allow-pointer-lock'
          | 'allow-popups'
          | 'allow-popups-to-escape-sandbox'
          | 'allow-presentation'
          | 'allow-same-origin'
          | 'allow-scripts'
          | 'allow-top-navigation'
          | 'allow-top-navigation-by-user-activation'
          | 'allow-downloads'
          | 'allow-top-navigation-to-custom-protocols'
          | 'allow-storage-access-by-user-activation'
          | ''
          | 'true'
        >;
        says: 'sandbox has a token that is not one of its keywords';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative' | 'fraction'>;
        says: 'height must be an integer from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative' | 'fraction'>;
        says: 'width must be an integer from 0';
      };
  bare: never;
  counts: SharedCounts | ['height', never] | ['width', never];
  retired:
    | [
        (
          | 'align'
          | 'allowpaymentrequest'
          | 'browsingtopics'
          | 'frameborder'
          | 'longdesc'
          | 'marginheight'
          | 'marginwidth'
          | 'scrolling'
        ),
        'obsolete',
      ]
    | ['privateToken', 'non-standard'];
  needs:
    | SharedNeeds
    | {
        names: 'src';
        when: Test<'has', 'itemprop'>;
        says: '<{}> needs the attribute src when it has itemprop';
      };
  aria: {
    unless: false;
    implicit: never;
    roles: 'application' | 'document' | 'image' | 'img' | 'none' | 'presentation';
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'iframe' }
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

export interface ImgElement {
  name: 'img';
  declared: ImgAttributes;
  attributes: Taken<Plus<ImgAttributes, HtmlUndeclaredAttributes>>;
  tested:
    | SharedTested
    | 'alt'
    | 'aria-label'
    | 'aria-labelledby'
    | 'controls'
    | 'height'
    | 'ismap'
    | 'loading'
    | 'sizes'
    | 'src'
    | 'srcset'
    | 'title'
    | 'usemap'
    | 'width';
  valued: SharedValued | 'alt' | 'height' | 'loading' | 'sizes' | 'srcset' | 'width';
  blank: 'alt';
  conditional:
    Exclude<AriaName, 'aria-hidden'> | 'itemid' | 'itemref' | 'itemtype' | 'sizes' | 'controls';
  refuses:
    | SharedRefuses
    | {
        name: 'sizes';
        when: Test<'lacks', 'srcset'>;
        says: 'sizes is only allowed on <{}> when it has srcset';
      }
    | {
        name: 'aria-hidden';
        when: Test<'all', Test<'is', 'alt', ''> | Test<'is', 'aria-hidden', 'false'>>;
        says: 'aria-hidden can only be true on an <img> with an empty alt';
      }
    | {
        name: 'controls';
        when: Test<'is', 'alt', ''>;
        says: 'controls is not allowed on <{}> when alt is empty';
      }
    | {
        name: 'sizes';
        when: Test<'lists', 'srcset', `${number}x`>;
        says: 'with sizes, each image in srcset needs a width descriptor, such as 640w';
      }
    | {
        name: 'sizes';
        when: Test<
          'all',
          Test<'lists', 'sizes', 'auto' | 'auto,'> | Test<'isnt', 'loading', 'lazy'>
        >;
        says: 'sizes can only start with auto when loading is lazy';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative' | 'fraction'>;
        says: 'height must be an integer from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative' | 'fraction'>;
        says: 'width must be an integer from 0';
      };
  bare: never;
  counts: SharedCounts | ['height', never] | ['width', never];
  retired: [
    'align' | 'attributionsrc' | 'border' | 'hspace' | 'longdesc' | 'lowsrc' | 'name' | 'vspace',
    'obsolete',
  ];
  needs:
    | SharedNeeds
    | { names: 'src' | 'srcset'; when: true; says: '<{}> needs the attribute src or srcset' }
    | { names: 'alt'; when: true; says: '<{}> needs the attribute alt' }
    | {
        names: 'sizes';
        when: Test<'lists', 'srcset', `${number}w`>;
        says: '<{}> needs sizes when srcset has width descriptors';
      };
  aria:
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'alt', ''>
          | Test<'has', 'role'>
          | Test<'all', Test<'lacks', 'aria-label'> | Test<'lacks', 'aria-labelledby'>>
        >;
        implicit: 'img';
        roles: 'img';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<
              'some',
              | Test<'has', 'alt'>
              | Test<
                  'some',
                  Test<'has', 'aria-label'> | Test<'has', 'aria-labelledby'> | Test<'has', 'title'>
                >
            >
          | Test<
              'all',
              | Test<'is', 'alt', ''>
              | Test<'lacks', 'role'>
              | Test<'some', Test<'has', 'aria-label'> | Test<'has', 'aria-labelledby'>>
            >
        >;
        implicit: 'img';
        roles: 'img';
        takes: 'aria-hidden';
        only: 'aria-hidden';
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'alt', ''>
          | Test<
              'all',
              | Test<'is', 'alt', ''>
              | Test<'lacks', 'role'>
              | Test<'some', Test<'has', 'aria-label'> | Test<'has', 'aria-labelledby'>>
            >
          | Test<
              'all',
              | Test<'lacks', 'alt'>
              | Test<
                  'all',
                  | Test<'lacks', 'aria-label'>
                  | Test<'lacks', 'aria-labelledby'>
                  | Test<'lacks', 'title'>
                >
            >
        >;
        implicit: 'presentation';
        roles: 'none' | 'presentation';
        takes: 'aria-hidden';
        only: 'aria-hidden';
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<
              'all',
              | Test<'is', 'alt', ''>
              | Test<'lacks', 'role'>
              | Test<'some', Test<'has', 'aria-label'> | Test<'has', 'aria-labelledby'>>
            >
          | Test<
              'all',
              | Test<'lacks', 'alt'>
              | Test<
                  'all',
                  | Test<'lacks', 'aria-label'>
                  | Test<'lacks', 'aria-labelledby'>
                  | Test<'lacks', 'title'>
                >
            >
          | Test<'is', 'alt', ''>
        >;
        implicit: 'img';
        roles:
          | 'button'
          | 'checkbox'
          | 'doc-cover'
          | 'image'
          | 'img'
          | 'link'
          | 'math'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'meter'
          | 'option'
          | 'progressbar'
          | 'radio'
          | 'scrollbar'
          | 'separator'
          | 'slider'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: Test<'has', 'controls'>; flag: 'img[controls]' }
    | { when: Test<'has', 'ismap'>; flag: 'img[ismap] outside a[href]' }
    | { when: Test<'has', 'usemap'>; flag: 'img[usemap]' }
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

export interface InputElement {
  name: 'input';
  declared: InputAttributes;
  attributes: Taken<
    Plus<InputAttributes, HtmlUndeclaredAttributes>,
    'autocomplete' | 'max' | 'min' | 'value'
  >;
  tested:
    | SharedTested
    | 'alt'
    | 'aria-disabled'
    | 'aria-pressed'
    | 'aria-required'
    | 'autocomplete'
    | 'dirname'
    | 'disabled'
    | 'height'
    | 'list'
    | 'max'
    | 'maxlength'
    | 'min'
    | 'minlength'
    | 'placeholder'
    | 'readonly'
    | 'required'
    | 'size'
    | 'src'
    | 'step'
    | 'type'
    | 'width';
  valued:
    | SharedValued
    | 'alt'
    | 'aria-disabled'
    | 'aria-required'
    | 'autocomplete'
    | 'dirname'
    | 'height'
    | 'maxlength'
    | 'minlength'
    | 'size'
    | 'step'
    | 'type'
    | 'width';
  blank: 'alt' | 'dirname';
  conditional:
    | AriaName
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'src'
    | 'height'
    | 'width'
    | 'autocomplete'
    | 'dirname'
    | 'formaction'
    | 'formenctype'
    | 'formmethod'
    | 'formnovalidate'
    | 'formtarget'
    | 'maxlength'
    | 'minlength'
    | 'readonly'
    | 'required'
    | 'accept'
    | 'alpha'
    | 'alt'
    | 'capture'
    | 'checked'
    | 'colorspace'
    | 'list'
    | 'max'
    | 'min'
    | 'multiple'
    | 'pattern'
    | 'placeholder'
    | 'popovertarget'
    | 'popovertargetaction'
    | 'size'
    | 'step'
    | 'value'
    | 'webkitdirectory'
    | 'aria-checked'
    | 'aria-activedescendant'
    | 'aria-orientation'
    | 'aria-readonly'
    | 'aria-expanded'
    | 'aria-placeholder'
    | 'aria-valuemax'
    | 'aria-valuemin';
  refuses:
    | SharedRefuses
    | {
        name: 'src';
        when: Test<'isnt', 'type', 'image'>;
        says: 'src is only allowed on <{}> when type is image';
      }
    | {
        name: 'height';
        when: Test<'isnt', 'type', 'image'>;
        says: 'height is only allowed on <{}> when type is image';
      }
    | {
        name: 'width';
        when: Test<'isnt', 'type', 'image'>;
        says: 'width is only allowed on <{}> when type is image';
      }
    | {
        name: 'autocomplete';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              | 'hidden'
              | 'text'
              | 'search'
              | 'url'
              | 'tel'
              | 'email'
              | 'password'
              | 'date'
              | 'month'
              | 'week'
              | 'time'
              | 'datetime-local'
              | 'number'
              | 'range'
              | 'color'
            >
        >;
        says: 'autocomplete does not apply to <{}{type}>';
      }
    | {
        name: 'dirname';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              | 'hidden'
              | 'text'
              | 'search'
              | 'tel'
              | 'url'
              | 'email'
              | 'password'
              | 'submit'
              | 'reset'
              | 'button'
            >
        >;
        says: 'dirname does not apply to <{}{type}>';
      }
    | {
        name: 'formaction';
        when: Test<'isnt', 'type', 'submit' | 'image'>;
        says: 'formaction is only allowed on <{}> when type is submit or image';
      }
    | {
        name: 'formenctype';
        when: Test<'isnt', 'type', 'submit' | 'image'>;
        says: 'formenctype is only allowed on <{}> when type is submit or image';
      }
    | {
        name: 'formmethod';
        when: Test<'isnt', 'type', 'submit' | 'image'>;
        says: 'formmethod is only allowed on <{}> when type is submit or image';
      }
    | {
        name: 'formnovalidate';
        when: Test<'isnt', 'type', 'submit' | 'image'>;
        says: 'formnovalidate is only allowed on <{}> when type is submit or image';
      }
    | {
        name: 'formtarget';
        when: Test<'isnt', 'type', 'submit' | 'image'>;
        says: 'formtarget is only allowed on <{}> when type is submit or image';
      }
    | {
        name: 'maxlength';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<'isnt', 'type', 'text' | 'search' | 'url' | 'tel' | 'email' | 'password'>
        >;
        says: 'maxlength does not apply to <{}{type}>';
      }
    | {
        name: 'minlength';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<'isnt', 'type', 'text' | 'search' | 'url' | 'tel' | 'email' | 'password'>
        >;
        says: 'minlength does not apply to <{}{type}>';
      }
    | {
        name: 'readonly';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              | 'text'
              | 'search'
              | 'url'
              | 'tel'
              | 'email'
              | 'password'
              | 'date'
              | 'month'
              | 'week'
              | 'time'
              | 'datetime-local'
              | 'number'
            >
        >;
        says: 'readonly does not apply to <{}{type}>';
      }
    | {
        name: 'required';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              | 'text'
              | 'search'
              | 'url'
              | 'tel'
              | 'email'
              | 'password'
              | 'date'
              | 'month'
              | 'week'
              | 'time'
              | 'datetime-local'
              | 'number'
              | 'checkbox'
              | 'radio'
              | 'file'
            >
        >;
        says: 'required does not apply to <{}{type}>';
      }
    | {
        name: 'accept';
        when: Test<'isnt', 'type', 'file'>;
        says: 'accept is only allowed on <{}> when type is file';
      }
    | {
        name: 'alpha';
        when: Test<'isnt', 'type', 'color'>;
        says: 'alpha is only allowed on <{}> when type is color';
      }
    | {
        name: 'alt';
        when: Test<'isnt', 'type', 'image'>;
        says: 'alt is only allowed on <{}> when type is image';
      }
    | {
        name: 'capture';
        when: Test<'isnt', 'type', 'file'>;
        says: 'capture is only allowed on <{}> when type is file';
      }
    | {
        name: 'checked';
        when: Test<'isnt', 'type', 'checkbox' | 'radio'>;
        says: 'checked is only allowed on <{}> when type is checkbox or radio';
      }
    | {
        name: 'colorspace';
        when: Test<'isnt', 'type', 'color'>;
        says: 'colorspace is only allowed on <{}> when type is color';
      }
    | {
        name: 'list';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              | 'text'
              | 'search'
              | 'url'
              | 'tel'
              | 'email'
              | 'date'
              | 'month'
              | 'week'
              | 'time'
              | 'datetime-local'
              | 'number'
              | 'range'
              | 'color'
            >
        >;
        says: 'list does not apply to <{}{type}>';
      }
    | {
        name: 'max';
        when: Test<
          'isnt',
          'type',
          'date' | 'month' | 'week' | 'time' | 'datetime-local' | 'number' | 'range'
        >;
        says: 'max does not apply to <{}{type}>';
      }
    | {
        name: 'min';
        when: Test<
          'isnt',
          'type',
          'date' | 'month' | 'week' | 'time' | 'datetime-local' | 'number' | 'range'
        >;
        says: 'min does not apply to <{}{type}>';
      }
    | {
        name: 'multiple';
        when: Test<'isnt', 'type', 'email' | 'file'>;
        says: 'multiple is only allowed on <{}> when type is email or file';
      }
    | {
        name: 'pattern';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<'isnt', 'type', 'text' | 'search' | 'url' | 'tel' | 'email' | 'password'>
        >;
        says: 'pattern does not apply to <{}{type}>';
      }
    | {
        name: 'placeholder';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              'text' | 'search' | 'url' | 'tel' | 'email' | 'password' | 'number'
            >
        >;
        says: 'placeholder does not apply to <{}{type}>';
      }
    | {
        name: 'popovertarget';
        when: Test<'isnt', 'type', 'button' | 'image' | 'reset' | 'submit'>;
        says: 'popovertarget is only allowed on <{}> when type is button, image, reset or submit';
      }
    | {
        name: 'popovertargetaction';
        when: Test<'isnt', 'type', 'button' | 'image' | 'reset' | 'submit'>;
        says: 'popovertargetaction is only allowed on <{}> when type is button, image, reset or submit';
      }
    | {
        name: 'size';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<'isnt', 'type', 'text' | 'search' | 'url' | 'tel' | 'email' | 'password'>
        >;
        says: 'size does not apply to <{}{type}>';
      }
    | {
        name: 'step';
        when: Test<
          'isnt',
          'type',
          'date' | 'month' | 'week' | 'time' | 'datetime-local' | 'number' | 'range'
        >;
        says: 'step does not apply to <{}{type}>';
      }
    | {
        name: 'value';
        when: Test<'is', 'type', 'file' | 'image'>;
        says: 'value is only allowed on <{}> when type is not file or image';
      }
    | {
        name: 'webkitdirectory';
        when: Test<'isnt', 'type', 'file'>;
        says: 'webkitdirectory is only allowed on <{}> when type is file';
      }
    | {
        name: 'autocomplete';
        when: Test<
          'all',
          Test<'is', 'type', 'hidden'> | Test<'lists', 'autocomplete', 'on' | 'off'>
        >;
        says: 'the autocomplete of a hidden input is a field name, not on or off';
      }
    | {
        name: 'aria-checked';
        when: Test<'is', 'type', 'radio'>;
        says: 'aria-checked is not allowed on <{}> when type is radio';
      }
    | {
        name: 'aria-activedescendant';
        when: Test<'is', 'type', 'radio'>;
        says: 'aria-activedescendant is not allowed on <{}> when type is radio';
      }
    | {
        name: 'aria-orientation';
        when: Test<'is', 'type', 'radio'>;
        says: 'aria-orientation is not allowed on <{}> when type is radio';
      }
    | {
        name: 'aria-readonly';
        when: Test<'is', 'type', 'radio'>;
        says: 'aria-readonly is not allowed on <{}> when type is radio';
      }
    | {
        name: 'aria-activedescendant';
        when: Test<'is', 'type', 'file'>;
        says: 'aria-activedescendant is not allowed on <{}> when type is file';
      }
    | {
        name: 'aria-expanded';
        when: Test<'is', 'type', 'file'>;
        says: 'aria-expanded is not allowed on <{}> when type is file';
      }
    | {
        name: 'aria-orientation';
        when: Test<'is', 'type', 'file'>;
        says: 'aria-orientation is not allowed on <{}> when type is file';
      }
    | {
        name: 'aria-readonly';
        when: Test<'is', 'type', 'file'>;
        says: 'aria-readonly is not allowed on <{}> when type is file';
      }
    | {
        name: 'aria-checked';
        when: Test<'all', Test<'is', 'type', 'checkbox'> | Test<'has', 'aria-pressed'>>;
        says: 'aria-checked is not allowed on <{}> when type is checkbox and it has aria-pressed';
      }
    | {
        name: 'aria-checked';
        when: Test<'is', 'type', 'checkbox'>;
        says: 'aria-checked is not allowed on <{}> when type is checkbox';
      }
    | {
        name: 'aria-disabled';
        when: Test<'all', Test<'has', 'disabled'> | Test<'is', 'aria-disabled', 'false'>>;
        says: 'aria-disabled cannot be false where disabled is set';
      }
    | {
        name: 'aria-readonly';
        when: Test<'all', Test<'has', 'readonly'> | Test<'is', 'aria-readonly', 'false'>>;
        says: 'aria-readonly cannot be false where readonly is set';
      }
    | {
        name: 'aria-required';
        when: Test<'all', Test<'has', 'required'> | Test<'is', 'aria-required', 'false'>>;
        says: 'aria-required cannot be false where required is set';
      }
    | {
        name: 'aria-placeholder';
        when: Test<'has', 'placeholder'>;
        says: 'aria-placeholder is not allowed beside placeholder';
      }
    | {
        name: 'aria-valuemax';
        when: Test<'has', 'max'>;
        says: 'aria-valuemax is not allowed beside max';
      }
    | {
        name: 'aria-valuemin';
        when: Test<'has', 'min'>;
        says: 'aria-valuemin is not allowed beside min';
      }
    | { name: 'alt'; when: Test<'is', 'alt', ''>; says: 'alt must not be empty' }
    | { name: 'dirname'; when: Test<'is', 'dirname', ''>; says: 'dirname must not be empty' }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative' | 'fraction'>;
        says: 'height must be an integer from 0';
      }
    | {
        name: 'maxlength';
        when: Test<'lists', 'maxlength', '-1' | 'negative' | 'fraction'>;
        says: 'maxlength must be an integer from 0';
      }
    | {
        name: 'minlength';
        when: Test<'lists', 'minlength', '-1' | 'negative' | 'fraction'>;
        says: 'minlength must be an integer from 0';
      }
    | {
        name: 'size';
        when: Test<'lists', 'size', '-1' | '0' | 'negative' | 'fraction'>;
        says: 'size must be an integer above 0';
      }
    | {
        name: 'step';
        when: Test<'lists', 'step', '-1' | '0' | 'negative'>;
        says: 'step must be a number above 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative' | 'fraction'>;
        says: 'width must be an integer from 0';
      };
  bare: {
    name: 'value';
    when: Test<
      'is',
      'type',
      'color' | 'email' | 'number' | 'date' | 'month' | 'week' | 'time' | 'datetime-local'
    >;
  };
  counts:
    | SharedCounts
    | ['height', never]
    | ['maxlength', never]
    | ['minlength', never]
    | ['size', never]
    | ['step', never]
    | ['width', never];
  retired:
    | ['align' | 'usemap', 'obsolete']
    | ['incremental' | 'orient' | 'results' | 'switch', 'non-standard'];
  needs:
    | SharedNeeds
    | {
        names: 'src';
        when: Test<'is', 'type', 'image'>;
        says: '<{}> needs the attribute src when type is image';
      }
    | {
        names: 'alt';
        when: Test<'is', 'type', 'image'>;
        says: '<{}> needs the attribute alt when type is image';
      };
  aria:
    | {
        unless: Test<'isnt', 'type', 'week'>;
        implicit: never;
        roles: never;
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'some', Test<'isnt', 'type', 'url'> | Test<'has', 'list'>>
          | Test<'is', 'type', 'week'>
        >;
        implicit: 'textbox';
        roles: 'textbox';
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'time'>
          | Test<'is', 'type', 'week'>
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
        >;
        implicit: never;
        roles: never;
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<
              'some',
              | Test<
                  'all',
                  | Test<'has', 'type'>
                  | Test<'isnt', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'lacks', 'list'>
            >
          | Test<'is', 'type', 'week' | 'time'>
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
        >;
        implicit: 'combobox';
        roles: 'combobox';
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-expanded'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'some', Test<'isnt', 'type', 'tel'> | Test<'has', 'list'>>
          | Test<'is', 'type', 'week' | 'time'>
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
        >;
        implicit: 'textbox';
        roles: 'textbox';
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'submit'>
          | Test<'is', 'type', 'week' | 'time'>
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
        >;
        implicit: 'button';
        roles:
          | 'button'
          | 'checkbox'
          | 'combobox'
          | 'gridcell'
          | 'link'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'option'
          | 'radio'
          | 'separator'
          | 'slider'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded' | 'aria-pressed';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'some', Test<'isnt', 'type', 'search'> | Test<'has', 'list'>>
          | Test<'is', 'type', 'week' | 'time' | 'submit'>
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
        >;
        implicit: 'searchbox';
        roles: 'searchbox';
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'reset'>
          | Test<'is', 'type', 'week' | 'time' | 'submit'>
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: 'button';
        roles:
          | 'button'
          | 'checkbox'
          | 'combobox'
          | 'gridcell'
          | 'link'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'option'
          | 'radio'
          | 'separator'
          | 'slider'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded' | 'aria-pressed';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'range'>
          | Test<'is', 'type', 'week' | 'time' | 'submit' | 'reset'>
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: 'slider';
        roles: 'slider';
        takes:
          | GlobalAria
          | 'aria-orientation'
          | 'aria-readonly'
          | 'aria-valuemax'
          | 'aria-valuemin'
          | 'aria-valuenow'
          | 'aria-valuetext';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'radio'>
          | Test<'is', 'type', 'week' | 'time' | 'submit' | 'reset' | 'range'>
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: 'radio';
        roles: 'menuitemradio' | 'radio';
        takes:
          | GlobalAria
          | 'aria-checked'
          | 'aria-posinset'
          | 'aria-setsize'
          | 'aria-selected'
          | 'aria-activedescendant'
          | 'aria-orientation'
          | 'aria-readonly'
          | 'aria-required'
          | 'aria-expanded';
        only: string;
        supplies: 'aria-checked';
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'password'>
          | Test<'is', 'type', 'week' | 'time' | 'submit' | 'reset' | 'range' | 'radio'>
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: never;
        roles: never;
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'number'>
          | Test<
              'is',
              'type',
              'week' | 'time' | 'submit' | 'reset' | 'range' | 'radio' | 'password'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: 'spinbutton';
        roles: 'spinbutton';
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-readonly'
          | 'aria-required'
          | 'aria-valuemax'
          | 'aria-valuemin'
          | 'aria-valuenow'
          | 'aria-valuetext';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'month'>
          | Test<
              'is',
              'type',
              'week' | 'time' | 'submit' | 'reset' | 'range' | 'radio' | 'password' | 'number'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: never;
        roles: never;
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'image'>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: 'button';
        roles:
          | 'button'
          | 'checkbox'
          | 'gridcell'
          | 'link'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'option'
          | 'radio'
          | 'separator'
          | 'slider'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded' | 'aria-pressed';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'hidden'>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: never;
        roles: never;
        takes: never;
        only: never;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'file'>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
              | 'hidden'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: never;
        roles: never;
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-orientation'
          | 'aria-readonly'
          | 'aria-required'
          | 'aria-expanded';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'some', Test<'isnt', 'type', 'email'> | Test<'has', 'list'>>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
              | 'hidden'
              | 'file'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
        >;
        implicit: 'textbox';
        roles: 'textbox';
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'datetime-local'>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
              | 'hidden'
              | 'file'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'email'> | Test<'lacks', 'list'>>
        >;
        implicit: never;
        roles: never;
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'date'>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
              | 'hidden'
              | 'file'
              | 'datetime-local'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'email'> | Test<'lacks', 'list'>>
        >;
        implicit: never;
        roles: never;
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'color'>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
              | 'hidden'
              | 'file'
              | 'datetime-local'
              | 'date'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'email'> | Test<'lacks', 'list'>>
        >;
        implicit: never;
        roles: never;
        takes: GlobalAria;
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<'some', Test<'isnt', 'type', 'checkbox'> | Test<'lacks', 'aria-pressed'>>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
              | 'hidden'
              | 'file'
              | 'datetime-local'
              | 'date'
              | 'color'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'email'> | Test<'lacks', 'list'>>
        >;
        implicit: 'checkbox';
        roles: 'button' | 'checkbox' | 'menuitemcheckbox' | 'option' | 'switch';
        takes: GlobalAria | 'aria-checked' | 'aria-expanded' | 'aria-readonly' | 'aria-required';
        only: string;
        supplies: 'aria-checked';
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'checkbox'>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
              | 'hidden'
              | 'file'
              | 'datetime-local'
              | 'date'
              | 'color'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'email'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'checkbox'> | Test<'has', 'aria-pressed'>>
        >;
        implicit: 'checkbox';
        roles: 'checkbox' | 'menuitemcheckbox' | 'option' | 'switch';
        takes: GlobalAria | 'aria-checked' | 'aria-expanded' | 'aria-readonly' | 'aria-required';
        only: string;
        supplies: 'aria-checked';
      }
    | {
        unless: Test<
          'some',
          | Test<'isnt', 'type', 'button'>
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
              | 'hidden'
              | 'file'
              | 'datetime-local'
              | 'date'
              | 'color'
              | 'checkbox'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'email'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'checkbox'> | Test<'has', 'aria-pressed'>>
        >;
        implicit: 'button';
        roles:
          | 'button'
          | 'checkbox'
          | 'combobox'
          | 'gridcell'
          | 'link'
          | 'menuitem'
          | 'menuitemcheckbox'
          | 'menuitemradio'
          | 'option'
          | 'radio'
          | 'separator'
          | 'slider'
          | 'switch'
          | 'tab'
          | 'treeitem';
        takes: GlobalAria | 'aria-expanded' | 'aria-pressed';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          | Test<
              'is',
              'type',
              | 'week'
              | 'time'
              | 'submit'
              | 'reset'
              | 'range'
              | 'radio'
              | 'password'
              | 'number'
              | 'month'
              | 'image'
              | 'hidden'
              | 'file'
              | 'datetime-local'
              | 'date'
              | 'color'
              | 'checkbox'
              | 'button'
            >
          | Test<'all', Test<'is', 'type', 'url'> | Test<'lacks', 'list'>>
          | Test<
              'all',
              | Test<
                  'some',
                  | Test<'lacks', 'type'>
                  | Test<'is', 'type', 'text' | 'search' | 'tel' | 'url' | 'email'>
                >
              | Test<'has', 'list'>
            >
          | Test<'all', Test<'is', 'type', 'tel'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'search'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'email'> | Test<'lacks', 'list'>>
          | Test<'all', Test<'is', 'type', 'checkbox'> | Test<'has', 'aria-pressed'>>
        >;
        implicit: 'textbox';
        roles: 'combobox' | 'searchbox' | 'spinbutton' | 'textbox';
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-multiline'
          | 'aria-placeholder'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: Test<'isnt', 'type', 'hidden'>; flag: 'input' }
    | {
        when: Test<
          'isnt',
          'type',
          'hidden' | 'checkbox' | 'radio' | 'submit' | 'reset' | 'image' | 'button'
        >;
        flag: 'input for a value';
      }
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

export interface InsElement {
  name: 'ins';
  declared: InsAttributes;
  attributes: Taken<Plus<InsAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'insertion';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'what its parent takes' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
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

export interface KbdElement {
  name: 'kbd';
  declared: KbdAttributes;
  attributes: Taken<Plus<KbdAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface LabelElement {
  name: 'label';
  declared: LabelAttributes;
  attributes: Taken<Plus<LabelAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'aria-label' | 'aria-labelledby' | 'for';
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria:
    | {
        unless: Test<'lacks', 'for'>;
        implicit: never;
        roles: never;
        takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<'has', 'for'>;
        implicit: never;
        roles: Role;
        takes: GlobalAria;
        only: string;
        supplies: never;
      };
  holds: Exclude<Tracked, 'label'>;
  child: Content<Phrasing, this['holds']>;
  easy: Content<
    Phrasing,
    Exclude<
      Tracked,
      'label' | 'button' | 'input' | 'meter' | 'output' | 'progress' | 'select' | 'textarea'
    >
  >;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | { when: true; flags: 'label'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: Test<
          'some',
          Test<'has', 'role'> | Test<'has', 'aria-label'> | Test<'has', 'aria-labelledby'>
        >;
        flags: 'button' | 'input' | 'meter' | 'output' | 'progress' | 'select' | 'textarea';
        says: ' cannot be inside <{}> when it has role, aria-label or aria-labelledby';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'label' }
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

export interface LegendElement {
  name: 'legend';
  declared: LegendAttributes;
  attributes: Taken<Plus<LegendAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing | Heading, this['holds']>;
  easy: Content<Phrasing | Heading, Tracked>;
  spaced: false;
  content: {
    unless: false;
    kinds: Phrasing | Heading;
    order: never;
    says: 'phrasing content or heading content';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface LiElement {
  name: 'li';
  declared: LiAttributes;
  attributes: Taken<Plus<LiAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'value';
  valued: SharedValued | 'value';
  blank: never;
  conditional:
    | Exclude<
        AriaName,
        GlobalAria | 'aria-expanded' | 'aria-level' | 'aria-posinset' | 'aria-setsize'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses:
    | SharedRefuses
    | { name: 'value'; when: Test<'lists', 'value', 'fraction'>; says: 'value must be an integer' };
  bare: never;
  counts: SharedCounts | ['value', never];
  retired: ['type', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'listitem';
    roles: Role;
    takes: GlobalAria | 'aria-posinset' | 'aria-setsize' | 'aria-expanded' | 'aria-level';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks:
    | {
        when: Test<
          'all',
          Test<'has', 'role'> | Test<'isnt', 'role', 'listitem' | 'doc-biblioentry' | 'doc-endnote'>
        >;
        kind: 'li[role]';
      }
    | { when: Test<'has', 'value'>; kind: 'li[value]' };
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface LinkElement {
  name: 'link';
  declared: LinkAttributes;
  attributes: Taken<Plus<LinkAttributes, HtmlUndeclaredAttributes>, 'title'>;
  tested:
    | SharedTested
    | 'aria-disabled'
    | 'as'
    | 'blocking'
    | 'disabled'
    | 'href'
    | 'imagesizes'
    | 'imagesrcset'
    | 'itemprop'
    | 'property'
    | 'rel'
    | 'resource'
    | 'title';
  valued: SharedValued | 'aria-disabled' | 'as' | 'blocking' | 'imagesrcset' | 'rel';
  blank: never;
  conditional:
    | AriaName
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'integrity'
    | 'as'
    | 'blocking'
    | 'color'
    | 'disabled'
    | 'imagesizes'
    | 'imagesrcset'
    | 'itemprop'
    | 'sizes';
  refuses:
    | SharedRefuses
    | {
        name: 'integrity';
        when: Test<'isnt', 'rel', 'stylesheet' | 'preload' | 'modulepreload'>;
        says: 'integrity is only allowed on <{}> when rel has stylesheet, preload or modulepreload';
      }
    | {
        name: 'as';
        when: Test<'isnt', 'rel', 'preload' | 'modulepreload'>;
        says: 'as is only allowed on <{}> when rel has preload or modulepreload';
      }
    | {
        name: 'blocking';
        when: Test<'isnt', 'rel', 'stylesheet' | 'expect'>;
        says: 'blocking is only allowed on <{}> when rel has stylesheet or expect';
      }
    | {
        name: 'color';
        when: Test<'isnt', 'rel', 'mask-icon'>;
        says: 'color is only allowed on <{}> when rel has mask-icon';
      }
    | {
        name: 'disabled';
        when: Test<'isnt', 'rel', 'stylesheet'>;
        says: 'disabled is only allowed on <{}> when rel has stylesheet';
      }
    | {
        name: 'imagesizes';
        when: Test<
          'some',
          | Test<'lacks', 'imagesrcset'>
          | Test<'isnt', 'rel', 'preload'>
          | Test<'isnt', 'as', 'image'>
        >;
        says: 'imagesizes is only allowed on <{}> when it has imagesrcset and rel has preload and as is image';
      }
    | {
        name: 'imagesrcset';
        when: Test<'some', Test<'isnt', 'rel', 'preload'> | Test<'isnt', 'as', 'image'>>;
        says: 'imagesrcset is only allowed on <{}> when rel has preload and as is image';
      }
    | {
        name: 'itemprop';
        when: Test<'has', 'rel'>;
        says: 'itemprop is only allowed on <{}> when it has no rel';
      }
    | {
        name: 'sizes';
        when: Test<'isnt', 'rel', 'icon' | 'apple-touch-icon' | 'apple-touch-icon-precomposed'>;
        says: 'sizes does not apply to <{}{rel}>';
      }
    | {
        name: 'imagesizes';
        when: Test<'lists', 'imagesrcset', `${number}x`>;
        says: 'with imagesizes, each image in imagesrcset needs a width descriptor, such as 640w';
      }
    | {
        name: 'aria-disabled';
        when: Test<'all', Test<'has', 'disabled'> | Test<'is', 'aria-disabled', 'false'>>;
        says: 'aria-disabled cannot be false where disabled is set';
      }
    | {
        name: 'as';
        when: Test<
          'all',
          | Test<'lists', 'rel', 'preload'>
          | Test<'strays', 'as', 'fetch' | 'font' | 'image' | 'script' | 'style' | 'track'>
        >;
        says: 'as must be fetch, font, image, script, style or track when rel has preload';
      }
    | {
        name: 'as';
        when: Test<
          'all',
          | Test<'lists', 'rel', 'modulepreload'>
          | Test<
              'strays',
              'as',
              | 'audioworklet'
              | 'json'
              | 'paintworklet'
              | 'script'
              | 'serviceworker'
              | 'sharedworker'
              | 'style'
              | 'worker'
            >
        >;
        says: 'as must be audioworklet, json, paintworklet, script, serviceworker, sharedworker, style or worker when rel has modulepreload';
      }
    | {
        name: 'blocking';
        when: Test<'strays', 'blocking', 'render' | '' | 'true'>;
        says: 'blocking has a token that is not one of its keywords';
      };
  bare: never;
  counts: SharedCounts;
  retired: ['charset' | 'target', 'obsolete'];
  needs:
    | SharedNeeds
    | {
        names: 'href' | 'imagesrcset' | 'resource';
        when: true;
        says: '<{}> needs the attribute href, imagesrcset or resource';
      }
    | {
        names: 'as';
        when: Test<'lists', 'rel', 'preload'>;
        says: '<{}> needs the attribute as when rel has preload';
      }
    | {
        names: 'itemprop' | 'property' | 'rel';
        when: true;
        says: '<{}> needs the attribute itemprop, property or rel';
      }
    | {
        names: 'title';
        when: Test<'all', Test<'lists', 'rel', 'alternate'> | Test<'lists', 'rel', 'stylesheet'>>;
        says: '<{}> needs the attribute title when rel has alternate and rel has stylesheet';
      }
    | {
        names: 'imagesizes';
        when: Test<'lists', 'imagesrcset', `${number}w`>;
        says: '<{}> needs imagesizes when imagesrcset has width descriptors';
      };
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: {
    when: Test<
      'all',
      | Test<'lacks', 'itemprop'>
      | Test<
          'isnt',
          'rel',
          | 'dns-prefetch'
          | 'modulepreload'
          | 'pingback'
          | 'preconnect'
          | 'prefetch'
          | 'preload'
          | 'prerender'
          | 'stylesheet'
        >
      | Test<'lacks', 'property'>
    >;
    kind: 'link[rel]';
  };
  passes: never;
  flags:
    | SharedFlags
    | {
        when: Test<
          'all',
          | Test<
              'some',
              | Test<'has', 'itemprop'>
              | Test<
                  'lists',
                  'rel',
                  | 'dns-prefetch'
                  | 'modulepreload'
                  | 'pingback'
                  | 'preconnect'
                  | 'prefetch'
                  | 'preload'
                  | 'prerender'
                  | 'stylesheet'
                >
              | Test<'has', 'property'>
            >
          | Test<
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
            >
        >;
        flag: 'role that is not phrasing content';
      };
  clears: never;
}

export interface MainElement {
  name: 'main';
  declared: MainAttributes;
  attributes: Taken<Plus<MainAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'main';
    roles: 'main';
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'main' };
  clears: never;
}

export interface MapElement {
  name: 'map';
  declared: MapAttributes;
  attributes: Taken<Plus<MapAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'name';
  valued: SharedValued | 'name';
  blank: 'name';
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    SharedRefuses | { name: 'name'; when: Test<'is', 'name', ''>; says: 'name must not be empty' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds | { names: 'name'; when: true; says: '<{}> needs the attribute name' };
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'what its parent takes' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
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
  clears: { unless: false; flags: 'area outside map' };
}

export interface MarkElement {
  name: 'mark';
  declared: MarkAttributes;
  attributes: Taken<Plus<MarkAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface MenuElement {
  name: 'menu';
  declared: MenuAttributes;
  attributes: Taken<Plus<MenuAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['compact', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'list';
    roles:
      | 'directory'
      | 'group'
      | 'list'
      | 'listbox'
      | 'menu'
      | 'menubar'
      | 'none'
      | 'presentation'
      | 'radiogroup'
      | 'tablist'
      | 'toolbar'
      | 'tree';
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'li' | 'script' | 'template' | '#comment' | 'li[role]', this['holds']>;
  easy: Content<'li' | 'script' | 'template' | '#comment', Tracked>;
  spaced: true;
  content:
    | {
        unless: Test<'all', Test<'has', 'role'> | Test<'isnt', 'role', 'list'>>;
        kinds: 'li' | 'script' | 'template' | '#comment';
        order: never;
        says: '<li> or script-supporting elements';
      }
    | {
        unless: Test<'some', Test<'lacks', 'role'> | Test<'is', 'role', 'list'>>;
        kinds: 'li' | 'li[role]' | 'script' | 'template' | '#comment';
        order: never;
        says: '<li> or script-supporting elements';
      };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface MetaElement {
  name: 'meta';
  declared: MetaAttributes;
  attributes: Taken<Plus<MetaAttributes, HtmlUndeclaredAttributes>, 'content'>;
  tested: SharedTested | 'charset' | 'content' | 'http-equiv' | 'itemprop' | 'name' | 'property';
  valued: SharedValued | 'content' | 'http-equiv' | 'name';
  blank: never;
  conditional:
    | AriaName
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'media'
    | 'charset'
    | 'content'
    | 'http-equiv'
    | 'itemprop'
    | 'name';
  refuses:
    | SharedRefuses
    | {
        name: 'media';
        when: Test<'isnt', 'name', 'theme-color'>;
        says: 'media is only allowed on <{}> when name is theme-color';
      }
    | {
        name: 'charset';
        when: Test<
          'some',
          Test<'has', 'http-equiv'> | Test<'has', 'itemprop'> | Test<'has', 'name'>
        >;
        says: 'charset is only allowed on <{}> when it has no http-equiv, no itemprop and no name';
      }
    | {
        name: 'content';
        when: Test<
          'all',
          | Test<'lacks', 'name'>
          | Test<'lacks', 'http-equiv'>
          | Test<'lacks', 'itemprop'>
          | Test<'lacks', 'property'>
        >;
        says: 'content is only allowed on <{}> when it has name, http-equiv, itemprop or property';
      }
    | {
        name: 'http-equiv';
        when: Test<'some', Test<'has', 'charset'> | Test<'has', 'itemprop'> | Test<'has', 'name'>>;
        says: 'http-equiv is only allowed on <{}> when it has no charset, no itemprop and no name';
      }
    | {
        name: 'itemprop';
        when: Test<
          'some',
          Test<'has', 'charset'> | Test<'has', 'http-equiv'> | Test<'has', 'name'>
        >;
        says: 'itemprop is only allowed on <{}> when it has no charset, no http-equiv and no name';
      }
    | {
        name: 'name';
        when: Test<
          'some',
          Test<'has', 'charset'> | Test<'has', 'http-equiv'> | Test<'has', 'itemprop'>
        >;
        says: 'name is only allowed on <{}> when it has no charset, no http-equiv and no itemprop';
      }
    | {
        name: 'content';
        when: Test<
          'all',
          Test<'is', 'http-equiv', 'x-ua-compatible'> | Test<'strays', 'content', 'ie=edge'>
        >;
        says: 'content must be IE=edge when http-equiv is x-ua-compatible';
      };
  bare: never;
  counts: SharedCounts;
  retired: ['scheme', 'obsolete'];
  needs:
    | SharedNeeds
    | {
        names: 'content';
        when: Test<
          'some',
          | Test<'has', 'name'>
          | Test<'has', 'http-equiv'>
          | Test<'has', 'itemprop'>
          | Test<'has', 'property'>
        >;
        says: '<{}> needs the attribute content when it has name, http-equiv, itemprop or property';
      }
    | {
        names: 'charset' | 'http-equiv' | 'itemprop' | 'name' | 'property';
        when: true;
        says: '<{}> needs the attribute charset, http-equiv, itemprop, name or property';
      };
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: {
    when: Test<'all', Test<'lacks', 'itemprop'> | Test<'lacks', 'property'>>;
    kind: 'meta:not([itemprop], [property])';
  };
  passes: never;
  flags:
    | SharedFlags
    | {
        when: Test<
          'all',
          | Test<'some', Test<'has', 'itemprop'> | Test<'has', 'property'>>
          | Test<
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
            >
        >;
        flag: 'role that is not phrasing content';
      };
  clears: never;
}

export interface MeterElement {
  name: 'meter';
  declared: MeterAttributes;
  attributes: Taken<Plus<MeterAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'max' | 'min' | 'value';
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<
        AriaName,
        GlobalAria | 'aria-valuemax' | 'aria-valuemin' | 'aria-valuenow' | 'aria-valuetext'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'aria-valuemax'
    | 'aria-valuemin';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-valuemax';
        when: Test<'has', 'max'>;
        says: 'aria-valuemax is not allowed beside max';
      }
    | {
        name: 'aria-valuemin';
        when: Test<'has', 'min'>;
        says: 'aria-valuemin is not allowed beside min';
      };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds | { names: 'value'; when: true; says: '<{}> needs the attribute value' };
  aria: {
    unless: false;
    implicit: 'meter';
    roles: 'meter';
    takes: GlobalAria | 'aria-valuemax' | 'aria-valuemin' | 'aria-valuenow' | 'aria-valuetext';
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, 'meter'>;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, 'meter'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | { when: true; flags: 'meter'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'meter' }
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

export interface NavElement {
  name: 'nav';
  declared: NavAttributes;
  attributes: Taken<Plus<NavAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'navigation';
    roles:
      | 'doc-index'
      | 'doc-pagelist'
      | 'doc-toc'
      | 'menu'
      | 'menubar'
      | 'navigation'
      | 'none'
      | 'presentation'
      | 'tablist';
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'nav' };
  clears: never;
}

export interface NoscriptElement {
  name: 'noscript';
  declared: NoscriptAttributes;
  attributes: Taken<Plus<NoscriptAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Exclude<Tracked, 'noscript'>;
  child: Content<
    | Flow
    | 'link[rel]'
    | 'meta:not([itemprop], [property])'
    | 'style'
    | 'div for select'
    | 'div for optgroup'
    | 'noscript for select'
    | 'noscript for optgroup'
    | 'optgroup'
    | 'option',
    this['holds']
  >;
  easy: Content<Flow, Exclude<Tracked, 'noscript'>>;
  spaced: true;
  content: { unless: false; kinds: Flow; order: never; says: 'what its parent takes' };
  contexts:
    | {
        unless: false;
        kind: 'noscript for head';
        narrower: [Flow];
        kinds:
          'link' | 'link[rel]' | 'meta' | 'meta:not([itemprop], [property])' | 'style' | '#comment';
        order: never;
        says: '<link>, <style> or <meta> inside <head>';
      }
    | {
        unless: false;
        kind: 'noscript for select';
        narrower:
          | [Flow]
          | [
              | 'link'
              | 'link[rel]'
              | 'meta'
              | 'meta:not([itemprop], [property])'
              | 'style'
              | '#comment',
            ]
          | [
              | 'div for optgroup'
              | 'noscript'
              | 'noscript for optgroup'
              | 'option'
              | 'script'
              | 'template'
              | '#comment',
            ];
        kinds:
          | 'div for select'
          | 'div for optgroup'
          | 'hr'
          | 'noscript'
          | 'noscript for select'
          | 'noscript for optgroup'
          | 'optgroup'
          | 'option'
          | 'script'
          | 'template'
          | '#comment';
        order: never;
        says: '<option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div> inside <select>';
      }
    | {
        unless: false;
        kind: 'noscript for optgroup';
        narrower:
          | [Flow]
          | [
              | 'link'
              | 'link[rel]'
              | 'meta'
              | 'meta:not([itemprop], [property])'
              | 'style'
              | '#comment',
            ];
        kinds:
          | 'div for optgroup'
          | 'noscript'
          | 'noscript for optgroup'
          | 'option'
          | 'script'
          | 'template'
          | '#comment';
        order: never;
        says: '<option>, script-supporting elements, <noscript> or <div> inside <optgroup>';
      };
  bans:
    | { when: true; flags: 'noscript'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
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
    | 'object'
    | 'output'
    | 'picture'
    | 'progress'
    | 'q'
    | 'ruby'
    | 's'
    | 'samp'
    | 'select'
    | 'selectedcontent'
    | 'slot'
    | 'small'
    | 'span'
    | 'strong'
    | 'sub'
    | 'sup'
    | 'svg:svg'
    | 'textarea'
    | 'time'
    | 'u'
    | 'var'
    | 'video'
    | 'wbr'
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
  flags:
    | SharedFlags
    | { when: true; flag: 'noscript' }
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

export interface ObjectElement {
  name: 'object';
  declared: ObjectAttributes;
  attributes: Taken<Plus<ObjectAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'data' | 'height' | 'width';
  valued: SharedValued | 'height' | 'width';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative' | 'fraction'>;
        says: 'height must be an integer from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative' | 'fraction'>;
        says: 'width must be an integer from 0';
      };
  bare: never;
  counts: SharedCounts | ['height', never] | ['width', never];
  retired: [
    (
      | 'align'
      | 'archive'
      | 'border'
      | 'classid'
      | 'code'
      | 'codebase'
      | 'codetype'
      | 'declare'
      | 'hspace'
      | 'standby'
      | 'usemap'
      | 'vspace'
    ),
    'obsolete',
  ];
  needs: SharedNeeds | { names: 'data'; when: true; says: '<{}> needs the attribute data' };
  aria: {
    unless: false;
    implicit: never;
    roles: 'application' | 'document' | 'image' | 'img';
    takes: GlobalAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'what its parent takes' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
  flags:
    | SharedFlags
    | { when: true; flag: 'object' }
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

export interface OlElement {
  name: 'ol';
  declared: OlAttributes;
  attributes: Taken<Plus<OlAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'start';
  valued: SharedValued | 'start';
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'> | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | { name: 'start'; when: Test<'lists', 'start', 'fraction'>; says: 'start must be an integer' };
  bare: never;
  counts: SharedCounts | ['start', never];
  retired: ['compact', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'list';
    roles:
      | 'directory'
      | 'group'
      | 'list'
      | 'listbox'
      | 'menu'
      | 'menubar'
      | 'none'
      | 'presentation'
      | 'radiogroup'
      | 'tablist'
      | 'toolbar'
      | 'tree';
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    'li' | 'li[value]' | 'script' | 'template' | '#comment' | 'li[role]',
    this['holds']
  >;
  easy: Content<'li' | 'li[value]' | 'script' | 'template' | '#comment', Tracked>;
  spaced: true;
  content:
    | {
        unless: Test<'all', Test<'has', 'role'> | Test<'isnt', 'role', 'list'>>;
        kinds: 'li' | 'li[value]' | 'script' | 'template' | '#comment';
        order: never;
        says: '<li> or script-supporting elements';
      }
    | {
        unless: Test<'some', Test<'lacks', 'role'> | Test<'is', 'role', 'list'>>;
        kinds: 'li' | 'li[role]' | 'li[value]' | 'script' | 'template' | '#comment';
        order: never;
        says: '<li> or script-supporting elements';
      };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface OptgroupElement {
  name: 'optgroup';
  declared: OptgroupAttributes;
  attributes: Taken<Plus<OptgroupAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'aria-disabled' | 'disabled' | 'label';
  valued: SharedValued | 'aria-disabled';
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-disabled';
        when: Test<'all', Test<'has', 'disabled'> | Test<'is', 'aria-disabled', 'false'>>;
        says: 'aria-disabled cannot be false where disabled is set';
      };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'group';
    roles: 'group';
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | 'legend'
    | 'div for optgroup'
    | 'noscript'
    | 'noscript for optgroup'
    | 'option'
    | 'script'
    | 'template'
    | '#comment',
    this['holds']
  >;
  easy: never;
  spaced: true;
  content:
    | {
        unless: Test<'has', 'label'>;
        kinds:
          | 'legend'
          | 'div for optgroup'
          | 'noscript'
          | 'noscript for optgroup'
          | 'option'
          | 'script'
          | 'template'
          | '#comment';
        order: {
          steps:
            | [0, 'legend', 1]
            | [
                1 | 2,
                (
                  | 'div for optgroup'
                  | 'noscript'
                  | 'noscript for optgroup'
                  | 'option'
                  | 'script'
                  | 'template'
                ),
                2,
              ];
          accepting: 1 | 2;
          free: '#comment';
          lacks: 'needs <legend>';
        };
        says: '<legend>, then any <option>, script-supporting elements, <noscript> or <div> when it has no label';
      }
    | {
        unless: Test<'lacks', 'label'>;
        kinds:
          | 'legend'
          | 'div for optgroup'
          | 'noscript'
          | 'noscript for optgroup'
          | 'option'
          | 'script'
          | 'template'
          | '#comment';
        order: {
          steps:
            | [0, 'legend', 1]
            | [
                0 | 1 | 2,
                (
                  | 'div for optgroup'
                  | 'noscript'
                  | 'noscript for optgroup'
                  | 'option'
                  | 'script'
                  | 'template'
                ),
                2,
              ];
          accepting: 0 | 1 | 2;
          free: '#comment';
          lacks: 'needs nothing more';
        };
        says: 'an optional <legend>, then any <option>, script-supporting elements, <noscript> or <div>';
      };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface OptionElement {
  name: 'option';
  declared: OptionAttributes;
  attributes: Taken<Plus<OptionAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'aria-disabled' | 'disabled' | 'label' | 'value';
  valued: SharedValued | 'aria-disabled' | 'label';
  blank: 'label';
  conditional:
    | Exclude<
        AriaName,
        GlobalAria | 'aria-checked' | 'aria-posinset' | 'aria-selected' | 'aria-setsize'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-disabled';
        when: Test<'all', Test<'has', 'disabled'> | Test<'is', 'aria-disabled', 'false'>>;
        says: 'aria-disabled cannot be false where disabled is set';
      }
    | { name: 'label'; when: Test<'is', 'label', ''>; says: 'label must not be empty' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'option';
    roles: 'option';
    takes: GlobalAria | 'aria-checked' | 'aria-posinset' | 'aria-selected' | 'aria-setsize';
    only: string;
    supplies: never;
  };
  holds: Exclude<
    Tracked,
    InteractiveContent | 'datalist' | 'object' | '[tabindex]' | 'selectedcontent'
  >;
  child: Content<Phrasing | 'div', this['holds']>;
  easy: Content<
    '#comment',
    Exclude<Tracked, InteractiveContent | 'datalist' | 'object' | '[tabindex]' | 'selectedcontent'>
  >;
  spaced: true;
  content:
    | {
        unless: Test<'some', Test<'lacks', 'label'> | Test<'lacks', 'value'>>;
        kinds: '#comment';
        order: never;
        says: 'no children when it has label and value';
      }
    | {
        unless: Test<
          'some',
          Test<'lacks', 'label'> | Test<'all', Test<'has', 'label'> | Test<'has', 'value'>>
        >;
        kinds: '#text' | '#comment';
        order: never;
        says: 'text when it has label';
      }
    | {
        unless: Test<
          'some',
          Test<'all', Test<'has', 'label'> | Test<'has', 'value'>> | Test<'has', 'label'>
        >;
        kinds: Phrasing | 'div';
        order: never;
        says: '<div> or phrasing content';
      };
  contexts: never;
  bans:
    | {
        when: true;
        flags: InteractiveContent;
        says: ' cannot be inside <{}>, which bans interactive content at any depth';
      }
    | {
        when: true;
        flags: 'datalist' | 'object' | '[tabindex]' | 'selectedcontent';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface OutputElement {
  name: 'output';
  declared: OutputAttributes;
  attributes: Taken<Plus<OutputAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'name';
  valued: SharedValued | 'name';
  blank: 'name';
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'> | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    SharedRefuses | { name: 'name'; when: Test<'is', 'name', ''>; says: 'name must not be empty' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'status';
    roles: Role;
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'output' }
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

export interface PElement {
  name: 'p';
  declared: PAttributes;
  attributes: Taken<Plus<PAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'paragraph';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface PictureElement {
  name: 'picture';
  declared: PictureAttributes;
  attributes: Taken<Plus<PictureAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, 'aria-hidden'> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: 'aria-hidden';
    only: 'aria-hidden';
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | 'source'
    | 'source[height]'
    | 'source[srcset]'
    | 'source[sizes]'
    | 'source[width]'
    | 'source:not([src])'
    | 'img'
    | 'script'
    | 'template'
    | '#comment',
    this['holds']
  >;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | 'source'
      | 'source[height]'
      | 'source[srcset]'
      | 'source[sizes]'
      | 'source[width]'
      | 'source:not([src])'
      | 'img'
      | 'script'
      | 'template'
      | '#comment';
    order: {
      steps:
        | [
            0 | 1,
            (
              | 'source'
              | 'source[height]'
              | 'source[srcset]'
              | 'source[sizes]'
              | 'source[width]'
              | 'source:not([src])'
            ),
            1,
          ]
        | [0 | 1, 'img', 2];
      accepting: 2;
      free: 'script' | 'template' | '#comment';
      lacks: 'needs <img>';
    };
    says: 'any <source>, then <img>';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface PreElement {
  name: 'pre';
  declared: PreAttributes;
  attributes: Taken<Plus<PreAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['width' | 'wrap', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface ProgressElement {
  name: 'progress';
  declared: ProgressAttributes;
  attributes: Taken<Plus<ProgressAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'max' | 'value';
  valued: SharedValued | 'max' | 'value';
  blank: never;
  conditional:
    | Exclude<
        AriaName,
        GlobalAria | 'aria-valuemax' | 'aria-valuemin' | 'aria-valuenow' | 'aria-valuetext'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'aria-valuemax';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-valuemax';
        when: Test<'has', 'max'>;
        says: 'aria-valuemax is not allowed beside max';
      }
    | {
        name: 'max';
        when: Test<'lists', 'max', '-1' | '0' | 'negative'>;
        says: 'max must be a number above 0';
      }
    | {
        name: 'value';
        when: Test<'lists', 'value', '-1' | 'negative'>;
        says: 'value must be a number from 0';
      };
  bare: never;
  counts: SharedCounts | ['max', never] | ['value', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'progressbar';
    roles: 'progressbar';
    takes: GlobalAria | 'aria-valuemax' | 'aria-valuemin' | 'aria-valuenow' | 'aria-valuetext';
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, 'progress'>;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Exclude<Tracked, 'progress'>>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans:
    | { when: true; flags: 'progress'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | { when: true; flag: 'progress' }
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

export interface QElement {
  name: 'q';
  declared: QAttributes;
  attributes: Taken<Plus<QAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface RpElement {
  name: 'rp';
  declared: RpAttributes;
  attributes: Taken<Plus<RpAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#text' | '#comment', this['holds']>;
  easy: Content<'#text' | '#comment', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#text' | '#comment'; order: never; says: 'text' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface RtElement {
  name: 'rt';
  declared: RtAttributes;
  attributes: Taken<Plus<RtAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface RubyElement {
  name: 'ruby';
  declared: RubyAttributes;
  attributes: Taken<Plus<RubyAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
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
  child: Content<Phrasing | 'rt' | 'rp', this['holds']>;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds: Phrasing | 'rt' | 'rp';
    order: {
      steps:
        | [0 | 1 | 2 | 5, Exclude<Phrasing, '#comment'>, 1]
        | [0 | 1 | 2 | 5, 'rt', 2]
        | [0 | 1 | 2 | 5, 'rp', 3]
        | [3 | 5, 'rt', 4]
        | [4, 'rp', 5];
      accepting: 2 | 5;
      free: '#comment';
      lacks: 'needs <rt> or <rp>';
    };
    says: 'one or more (phrasing content or <ruby>, then (one or more <rt>; or <rp>, then one or more (<rt>, then <rp>)))';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface SElement {
  name: 's';
  declared: SAttributes;
  attributes: Taken<Plus<SAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'deletion';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface SampElement {
  name: 'samp';
  declared: SampAttributes;
  attributes: Taken<Plus<SampAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface ScriptElement {
  name: 'script';
  declared: ScriptAttributes;
  attributes: Taken<Plus<ScriptAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'blocking' | 'src' | 'type';
  valued: SharedValued | 'blocking' | 'type';
  blank: never;
  conditional:
    | AriaName
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'crossorigin'
    | 'referrerpolicy'
    | 'integrity'
    | 'fetchpriority'
    | 'async'
    | 'blocking'
    | 'defer'
    | 'nomodule'
    | 'src';
  refuses:
    | SharedRefuses
    | {
        name: 'crossorigin';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              | ''
              | 'module'
              | 'application/ecmascript'
              | 'application/javascript'
              | 'application/x-ecmascript'
              | 'application/x-javascript'
              | 'text/ecmascript'
              | 'text/javascript'
              | 'text/javascript1.0'
              | 'text/javascript1.1'
              | 'text/javascript1.2'
              | 'text/javascript1.3'
              | 'text/javascript1.4'
              | 'text/javascript1.5'
              | 'text/jscript'
              | 'text/livescript'
              | 'text/x-ecmascript'
              | 'text/x-javascript'
            >
        >;
        says: 'crossorigin does not apply to <{}{type}>';
      }
    | {
        name: 'referrerpolicy';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              | ''
              | 'module'
              | 'application/ecmascript'
              | 'application/javascript'
              | 'application/x-ecmascript'
              | 'application/x-javascript'
              | 'text/ecmascript'
              | 'text/javascript'
              | 'text/javascript1.0'
              | 'text/javascript1.1'
              | 'text/javascript1.2'
              | 'text/javascript1.3'
              | 'text/javascript1.4'
              | 'text/javascript1.5'
              | 'text/jscript'
              | 'text/livescript'
              | 'text/x-ecmascript'
              | 'text/x-javascript'
            >
        >;
        says: 'referrerpolicy does not apply to <{}{type}>';
      }
    | {
        name: 'integrity';
        when: Test<
          'some',
          | Test<
              'all',
              | Test<'has', 'type'>
              | Test<
                  'isnt',
                  'type',
                  | ''
                  | 'module'
                  | 'application/ecmascript'
                  | 'application/javascript'
                  | 'application/x-ecmascript'
                  | 'application/x-javascript'
                  | 'text/ecmascript'
                  | 'text/javascript'
                  | 'text/javascript1.0'
                  | 'text/javascript1.1'
                  | 'text/javascript1.2'
                  | 'text/javascript1.3'
                  | 'text/javascript1.4'
                  | 'text/javascript1.5'
                  | 'text/jscript'
                  | 'text/livescript'
                  | 'text/x-ecmascript'
                  | 'text/x-javascript'
                >
            >
          | Test<'lacks', 'src'>
        >;
        says: 'integrity does not apply to <{}{type}{src}>';
      }
    | {
        name: 'fetchpriority';
        when: Test<
          'some',
          | Test<
              'all',
              | Test<'has', 'type'>
              | Test<
                  'isnt',
                  'type',
                  | ''
                  | 'module'
                  | 'application/ecmascript'
                  | 'application/javascript'
                  | 'application/x-ecmascript'
                  | 'application/x-javascript'
                  | 'text/ecmascript'
                  | 'text/javascript'
                  | 'text/javascript1.0'
                  | 'text/javascript1.1'
                  | 'text/javascript1.2'
                  | 'text/javascript1.3'
                  | 'text/javascript1.4'
                  | 'text/javascript1.5'
                  | 'text/jscript'
                  | 'text/livescript'
                  | 'text/x-ecmascript'
                  | 'text/x-javascript'
                >
            >
          | Test<'lacks', 'src'>
        >;
        says: 'fetchpriority does not apply to <{}{type}{src}>';
      }
    | {
        name: 'async';
        when: Test<
          'all',
          | Test<
              'some',
              | Test<
                  'all',
                  | Test<'has', 'type'>
                  | Test<
                      'isnt',
                      'type',
                      | ''
                      | 'application/ecmascript'
                      | 'application/javascript'
                      | 'application/x-ecmascript'
                      | 'application/x-javascript'
                      | 'text/ecmascript'
                      | 'text/javascript'
                      | 'text/javascript1.0'
                      | 'text/javascript1.1'
                      | 'text/javascript1.2'
                      | 'text/javascript1.3'
                      | 'text/javascript1.4'
                      | 'text/javascript1.5'
                      | 'text/jscript'
                      | 'text/livescript'
                      | 'text/x-ecmascript'
                      | 'text/x-javascript'
                    >
                >
              | Test<'lacks', 'src'>
            >
          | Test<'isnt', 'type', 'module'>
        >;
        says: 'async does not apply to <{}{type}{src}>';
      }
    | {
        name: 'blocking';
        when: Test<
          'some',
          | Test<
              'all',
              | Test<'has', 'type'>
              | Test<
                  'isnt',
                  'type',
                  | ''
                  | 'module'
                  | 'application/ecmascript'
                  | 'application/javascript'
                  | 'application/x-ecmascript'
                  | 'application/x-javascript'
                  | 'text/ecmascript'
                  | 'text/javascript'
                  | 'text/javascript1.0'
                  | 'text/javascript1.1'
                  | 'text/javascript1.2'
                  | 'text/javascript1.3'
                  | 'text/javascript1.4'
                  | 'text/javascript1.5'
                  | 'text/jscript'
                  | 'text/livescript'
                  | 'text/x-ecmascript'
                  | 'text/x-javascript'
                >
            >
          | Test<'lacks', 'src'>
        >;
        says: 'blocking does not apply to <{}{type}{src}>';
      }
    | {
        name: 'defer';
        when: Test<
          'some',
          | Test<
              'all',
              | Test<'has', 'type'>
              | Test<
                  'isnt',
                  'type',
                  | ''
                  | 'application/ecmascript'
                  | 'application/javascript'
                  | 'application/x-ecmascript'
                  | 'application/x-javascript'
                  | 'text/ecmascript'
                  | 'text/javascript'
                  | 'text/javascript1.0'
                  | 'text/javascript1.1'
                  | 'text/javascript1.2'
                  | 'text/javascript1.3'
                  | 'text/javascript1.4'
                  | 'text/javascript1.5'
                  | 'text/jscript'
                  | 'text/livescript'
                  | 'text/x-ecmascript'
                  | 'text/x-javascript'
                >
            >
          | Test<'lacks', 'src'>
        >;
        says: 'defer does not apply to <{}{type}{src}>';
      }
    | {
        name: 'nomodule';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              | ''
              | 'application/ecmascript'
              | 'application/javascript'
              | 'application/x-ecmascript'
              | 'application/x-javascript'
              | 'text/ecmascript'
              | 'text/javascript'
              | 'text/javascript1.0'
              | 'text/javascript1.1'
              | 'text/javascript1.2'
              | 'text/javascript1.3'
              | 'text/javascript1.4'
              | 'text/javascript1.5'
              | 'text/jscript'
              | 'text/livescript'
              | 'text/x-ecmascript'
              | 'text/x-javascript'
            >
        >;
        says: 'nomodule does not apply to <{}{type}>';
      }
    | {
        name: 'src';
        when: Test<
          'all',
          | Test<'has', 'type'>
          | Test<
              'isnt',
              'type',
              | ''
              | 'module'
              | 'application/ecmascript'
              | 'application/javascript'
              | 'application/x-ecmascript'
              | 'application/x-javascript'
              | 'text/ecmascript'
              | 'text/javascript'
              | 'text/javascript1.0'
              | 'text/javascript1.1'
              | 'text/javascript1.2'
              | 'text/javascript1.3'
              | 'text/javascript1.4'
              | 'text/javascript1.5'
              | 'text/jscript'
              | 'text/livescript'
              | 'text/x-ecmascript'
              | 'text/x-javascript'
            >
        >;
        says: 'src does not apply to <{}{type}>';
      }
    | {
        name: 'blocking';
        when: Test<'strays', 'blocking', 'render' | '' | 'true'>;
        says: 'blocking has a token that is not one of its keywords';
      };
  bare: never;
  counts: SharedCounts;
  retired: ['attributionsrc' | 'charset' | 'event' | 'for' | 'language', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#js' | '#json', this['holds']>;
  easy: Content<never, Tracked>;
  spaced: false;
  content:
    | {
        unless: Test<'lacks', 'src'>;
        kinds: never;
        order: never;
        says: 'no children when it has src';
      }
    | {
        unless: Test<'has', 'src'>;
        kinds: '#js' | '#json';
        order: never;
        says: 'js`...` or json()';
      };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface SearchElement {
  name: 'search';
  declared: SearchAttributes;
  attributes: Taken<Plus<SearchAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'search';
    roles: 'form' | 'group' | 'none' | 'presentation' | 'region' | 'search';
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SectionElement {
  name: 'section';
  declared: SectionAttributes;
  attributes: Taken<Plus<SectionAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'aria-label' | 'aria-labelledby' | 'title';
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria:
    | {
        unless: Test<
          'all',
          Test<'lacks', 'aria-label'> | Test<'lacks', 'aria-labelledby'> | Test<'lacks', 'title'>
        >;
        implicit: 'region';
        roles:
          | 'alert'
          | 'alertdialog'
          | 'application'
          | 'banner'
          | 'complementary'
          | 'contentinfo'
          | 'dialog'
          | 'doc-abstract'
          | 'doc-acknowledgments'
          | 'doc-afterword'
          | 'doc-appendix'
          | 'doc-bibliography'
          | 'doc-chapter'
          | 'doc-colophon'
          | 'doc-conclusion'
          | 'doc-credit'
          | 'doc-credits'
          | 'doc-dedication'
          | 'doc-endnotes'
          | 'doc-epigraph'
          | 'doc-epilogue'
          | 'doc-errata'
          | 'doc-example'
          | 'doc-foreword'
          | 'doc-glossary'
          | 'doc-index'
          | 'doc-introduction'
          | 'doc-notice'
          | 'doc-pagelist'
          | 'doc-part'
          | 'doc-preface'
          | 'doc-prologue'
          | 'doc-pullquote'
          | 'doc-qna'
          | 'doc-toc'
          | 'document'
          | 'feed'
          | 'group'
          | 'log'
          | 'main'
          | 'marquee'
          | 'navigation'
          | 'none'
          | 'note'
          | 'presentation'
          | 'region'
          | 'search'
          | 'status'
          | 'tabpanel';
        takes: GlobalAria | 'aria-expanded';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          Test<'has', 'aria-label'> | Test<'has', 'aria-labelledby'> | Test<'has', 'title'>
        >;
        implicit: never;
        roles:
          | 'alert'
          | 'alertdialog'
          | 'application'
          | 'banner'
          | 'complementary'
          | 'contentinfo'
          | 'dialog'
          | 'doc-abstract'
          | 'doc-acknowledgments'
          | 'doc-afterword'
          | 'doc-appendix'
          | 'doc-bibliography'
          | 'doc-chapter'
          | 'doc-colophon'
          | 'doc-conclusion'
          | 'doc-credit'
          | 'doc-credits'
          | 'doc-dedication'
          | 'doc-endnotes'
          | 'doc-epigraph'
          | 'doc-epilogue'
          | 'doc-errata'
          | 'doc-example'
          | 'doc-foreword'
          | 'doc-glossary'
          | 'doc-index'
          | 'doc-introduction'
          | 'doc-notice'
          | 'doc-pagelist'
          | 'doc-part'
          | 'doc-preface'
          | 'doc-prologue'
          | 'doc-pullquote'
          | 'doc-qna'
          | 'doc-toc'
          | 'document'
          | 'feed'
          | 'group'
          | 'log'
          | 'main'
          | 'marquee'
          | 'navigation'
          | 'none'
          | 'note'
          | 'presentation'
          | 'region'
          | 'search'
          | 'status'
          | 'tabpanel';
        takes: GlobalAria;
        only: string;
        supplies: never;
      };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'section' };
  clears: never;
}

export interface SelectElement {
  name: 'select';
  declared: SelectAttributes;
  attributes: Taken<Plus<SelectAttributes, HtmlUndeclaredAttributes>>;
  tested:
    | SharedTested
    | 'aria-disabled'
    | 'aria-required'
    | 'disabled'
    | 'multiple'
    | 'name'
    | 'required'
    | 'size';
  valued: SharedValued | 'aria-disabled' | 'aria-required' | 'name' | 'size';
  blank: 'name';
  conditional:
    | Exclude<
        AriaName,
        | GlobalAria
        | 'aria-activedescendant'
        | 'aria-multiselectable'
        | 'aria-orientation'
        | 'aria-readonly'
        | 'aria-required'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-disabled';
        when: Test<'all', Test<'has', 'disabled'> | Test<'is', 'aria-disabled', 'false'>>;
        says: 'aria-disabled cannot be false where disabled is set';
      }
    | {
        name: 'aria-required';
        when: Test<'all', Test<'has', 'required'> | Test<'is', 'aria-required', 'false'>>;
        says: 'aria-required cannot be false where required is set';
      }
    | { name: 'name'; when: Test<'is', 'name', ''>; says: 'name must not be empty' }
    | {
        name: 'size';
        when: Test<'lists', 'size', '-1' | '0' | 'negative' | 'fraction'>;
        says: 'size must be an integer above 0';
      };
  bare: never;
  counts: SharedCounts | ['size', never];
  retired: never;
  needs: SharedNeeds;
  aria:
    | {
        unless: Test<
          'all',
          Test<'lacks', 'multiple'> | Test<'some', Test<'lacks', 'size'> | Test<'is', 'size', '1'>>
        >;
        implicit: 'listbox';
        roles: 'listbox';
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-multiselectable'
          | 'aria-orientation'
          | 'aria-readonly'
          | 'aria-required';
        only: string;
        supplies: never;
      }
    | {
        unless: Test<
          'some',
          Test<'has', 'multiple'> | Test<'all', Test<'has', 'size'> | Test<'isnt', 'size', '1'>>
        >;
        implicit: 'combobox';
        roles: 'combobox' | 'menu';
        takes:
          | GlobalAria
          | 'aria-activedescendant'
          | 'aria-autocomplete'
          | 'aria-expanded'
          | 'aria-readonly'
          | 'aria-required'
          | 'aria-orientation'
          | 'aria-multiselectable';
        only: string;
        supplies: never;
      };
  holds: Tracked;
  child: Content<
    | 'div for select'
    | 'div for optgroup'
    | 'hr'
    | 'noscript'
    | 'noscript for select'
    | 'noscript for optgroup'
    | 'optgroup'
    | 'option'
    | 'script'
    | 'template'
    | '#comment'
    | 'button',
    this['holds']
  >;
  easy: never;
  spaced: true;
  content:
    | {
        unless: Test<
          'all',
          Test<'lacks', 'multiple'> | Test<'some', Test<'lacks', 'size'> | Test<'is', 'size', '1'>>
        >;
        kinds:
          | 'div for select'
          | 'div for optgroup'
          | 'hr'
          | 'noscript'
          | 'noscript for select'
          | 'noscript for optgroup'
          | 'optgroup'
          | 'option'
          | 'script'
          | 'template'
          | '#comment';
        order: never;
        says: '<option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div> when it has multiple or it has size and size is not 1';
      }
    | {
        unless: Test<
          'some',
          Test<'has', 'multiple'> | Test<'all', Test<'has', 'size'> | Test<'isnt', 'size', '1'>>
        >;
        kinds:
          | 'button'
          | 'div for select'
          | 'div for optgroup'
          | 'hr'
          | 'noscript'
          | 'noscript for select'
          | 'noscript for optgroup'
          | 'optgroup'
          | 'option'
          | 'script'
          | 'template'
          | '#comment';
        order: {
          steps:
            | [0, 'button', 1]
            | [
                0 | 1 | 2,
                (
                  | 'div for select'
                  | 'div for optgroup'
                  | 'hr'
                  | 'noscript'
                  | 'noscript for select'
                  | 'noscript for optgroup'
                  | 'optgroup'
                  | 'option'
                  | 'script'
                  | 'template'
                ),
                2,
              ];
          accepting: 0 | 1 | 2;
          free: '#comment';
          lacks: 'needs nothing more';
        };
        says: 'an optional <button>, then any <option>, <optgroup>, <hr>, script-supporting elements, <noscript> or <div>';
      };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | {
        when: Test<'all', Test<'lacks', 'multiple'> | Test<'lacks', 'size'>>;
        flag: 'drop-down select';
      }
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
      }
    | { when: true; flag: 'select' };
  clears: { unless: false; flags: 'selectedcontent outside select' };
}

export interface SelectedcontentElement {
  name: 'selectedcontent';
  declared: SelectedcontentAttributes;
  attributes: Taken<Plus<SelectedcontentAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#comment', this['holds']>;
  easy: Content<'#comment', Tracked>;
  spaced: true;
  content: { unless: false; kinds: '#comment'; order: never; says: 'no children' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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
      }
    | { when: true; flag: 'selectedcontent' }
    | { when: true; flag: 'selectedcontent outside select' };
  clears: never;
}

export interface SlotElement {
  name: 'slot';
  declared: SlotAttributes;
  attributes: Taken<Plus<SlotAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'name';
  valued: SharedValued | 'name';
  blank: 'name';
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    SharedRefuses | { name: 'name'; when: Test<'is', 'name', ''>; says: 'name must not be empty' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'what its parent takes' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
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

export interface SmallElement {
  name: 'small';
  declared: SmallAttributes;
  attributes: Taken<Plus<SmallAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface SourceElement {
  name: 'source';
  declared: SourceAttributes;
  attributes: Taken<Plus<SourceAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'height' | 'sizes' | 'src' | 'srcset' | 'width';
  valued: SharedValued | 'height' | 'srcset' | 'width';
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype' | 'sizes';
  refuses:
    | SharedRefuses
    | {
        name: 'sizes';
        when: Test<'lacks', 'srcset'>;
        says: 'sizes is only allowed on <{}> when it is inside <picture> and it has srcset';
      }
    | {
        name: 'sizes';
        when: Test<'lists', 'srcset', `${number}x`>;
        says: 'with sizes, each image in srcset needs a width descriptor, such as 640w';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative' | 'fraction'>;
        says: 'height must be an integer from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative' | 'fraction'>;
        says: 'width must be an integer from 0';
      };
  bare: never;
  counts: SharedCounts | ['height', never] | ['width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks:
    | { when: Test<'has', 'height'>; kind: 'source[height]' }
    | { when: Test<'has', 'srcset'>; kind: 'source[srcset]' }
    | { when: Test<'has', 'sizes'>; kind: 'source[sizes]' }
    | { when: Test<'has', 'width'>; kind: 'source[width]' }
    | { when: Test<'lacks', 'src'>; kind: 'source:not([src])' }
    | { when: Test<'lacks', 'srcset'>; kind: 'source:not([srcset])' }
    | { when: Test<'has', 'src'>; kind: 'source[src]' };
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SpanElement {
  name: 'span';
  declared: SpanAttributes;
  attributes: Taken<Plus<SpanAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface StrongElement {
  name: 'strong';
  declared: StrongAttributes;
  attributes: Taken<Plus<StrongAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'strong';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface StyleElement {
  name: 'style';
  declared: StyleAttributes;
  attributes: Taken<Plus<StyleAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'blocking';
  valued: SharedValued | 'blocking';
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'blocking';
        when: Test<'strays', 'blocking', 'render' | '' | 'true'>;
        says: 'blocking has a token that is not one of its keywords';
      };
  bare: never;
  counts: SharedCounts;
  retired: ['type', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#css', this['holds']>;
  easy: Content<'#css', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#css'; order: never; says: 'css`...`' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SubElement {
  name: 'sub';
  declared: SubAttributes;
  attributes: Taken<Plus<SubAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'subscript';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface SummaryElement {
  name: 'summary';
  declared: SummaryAttributes;
  attributes: Taken<Plus<SummaryAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-expanded' | 'aria-pressed'>
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'aria-expanded'
    | 'aria-pressed';
  refuses:
    | SharedRefuses
    | { name: 'aria-expanded'; when: true; says: 'aria-expanded is not allowed on <{}>' }
    | { name: 'aria-pressed'; when: true; says: 'aria-pressed is not allowed on <{}>' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: GlobalAria | 'aria-expanded' | 'aria-pressed';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing | Heading, this['holds']>;
  easy: Content<Phrasing | Heading, Tracked>;
  spaced: false;
  content: {
    unless: false;
    kinds: Phrasing | Heading;
    order: never;
    says: 'phrasing content or heading content';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface SupElement {
  name: 'sup';
  declared: SupAttributes;
  attributes: Taken<Plus<SupAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'superscript';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface TableElement {
  name: 'table';
  declared: TableAttributes;
  attributes: Taken<Plus<TableAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-colcount' | 'aria-rowcount'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: [
    (
      | 'align'
      | 'bgcolor'
      | 'border'
      | 'cellpadding'
      | 'cellspacing'
      | 'frame'
      | 'rules'
      | 'summary'
      | 'width'
    ),
    'obsolete',
  ];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'table';
    roles: Role;
    takes: GlobalAria | 'aria-colcount' | 'aria-rowcount';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<
    | 'caption'
    | 'colgroup'
    | 'thead'
    | 'tbody'
    | 'tr'
    | 'tfoot'
    | 'script'
    | 'template'
    | '#comment',
    this['holds']
  >;
  easy: never;
  spaced: true;
  content: {
    unless: false;
    kinds:
      | 'caption'
      | 'colgroup'
      | 'thead'
      | 'tbody'
      | 'tr'
      | 'tfoot'
      | 'script'
      | 'template'
      | '#comment';
    order: {
      steps:
        | [0, 'caption', 1]
        | [0 | 1 | 2, 'colgroup', 2]
        | [0 | 1 | 2, 'thead', 3]
        | [0 | 1 | 2 | 3 | 4, 'tbody', 4]
        | [0 | 1 | 2 | 3 | 5, 'tr', 5]
        | [0 | 1 | 2 | 3 | 4 | 5, 'tfoot', 6];
      accepting: 0 | 1 | 2 | 3 | 4 | 5 | 6;
      free: 'script' | 'template' | '#comment';
      lacks: 'needs nothing more';
    };
    says: 'an optional <caption>, then any <colgroup>, then an optional <thead>, then (any <tbody>; or one or more <tr>), then an optional <tfoot>';
  };
  contexts: never;
  bans:
    | {
        when: Test<
          'some',
          Test<'lacks', 'role'> | Test<'is', 'role', 'table' | 'grid' | 'treegrid'>
        >;
        flags: 'row or cell with another role';
        says: ' cannot be inside <{}>, at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags: SharedFlags | { when: true; flag: 'table' };
  clears: { unless: false; flags: 'row or cell with another role' };
}

export interface TbodyElement {
  name: 'tbody';
  declared: TbodyAttributes;
  attributes: Taken<Plus<TbodyAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align' | 'bgcolor' | 'char' | 'charoff' | 'valign', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'rowgroup';
    roles: Role;
    takes: GlobalAria | 'aria-expanded' | 'aria-activedescendant';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'tr' | 'script' | 'template' | '#comment', this['holds']>;
  easy: Content<'tr' | 'script' | 'template' | '#comment', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: 'tr' | 'script' | 'template' | '#comment';
    order: never;
    says: '<tr>';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface TdElement {
  name: 'td';
  declared: TdAttributes;
  attributes: Taken<Plus<TdAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'colspan' | 'rowspan';
  valued: SharedValued | 'colspan' | 'rowspan';
  blank: never;
  conditional:
    | Exclude<
        AriaName,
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
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'colspan';
        when: Test<'lists', 'colspan', '-1' | '0' | 'negative' | 'fraction' | 'large'>;
        says: 'colspan must be an integer above 0 up to 1000';
      }
    | {
        name: 'rowspan';
        when: Test<'lists', 'rowspan', '-1' | 'negative' | 'fraction' | 'large'>;
        says: 'rowspan must be an integer from 0 up to 65534';
      };
  bare: never;
  counts: SharedCounts | ['colspan', 1000] | ['rowspan', 65534];
  retired: [
    (
      | 'abbr'
      | 'align'
      | 'axis'
      | 'bgcolor'
      | 'char'
      | 'charoff'
      | 'height'
      | 'nowrap'
      | 'scope'
      | 'valign'
      | 'width'
    ),
    'obsolete',
  ];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'cell';
    roles: Role;
    takes:
      | GlobalAria
      | 'aria-colindex'
      | 'aria-colindextext'
      | 'aria-colspan'
      | 'aria-rowindex'
      | 'aria-rowindextext'
      | 'aria-rowspan'
      | 'aria-expanded'
      | 'aria-readonly'
      | 'aria-required'
      | 'aria-selected';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | {
        when: Test<'all', Test<'has', 'role'> | Test<'isnt', 'role', 'cell' | 'gridcell'>>;
        flag: 'row or cell with another role';
      };
  clears: never;
}

export interface TemplateElement {
  name: 'template';
  declared: TemplateAttributes;
  attributes: Taken<Plus<TemplateAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['shadowrootreferencetarget', 'non-standard'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<string, this['holds']>;
  easy: Content<string, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: string; order: never; says: 'anything' };
  contexts: never;
  bans: never;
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
  clears: { unless: false; flags: string };
}

export interface TextareaElement {
  name: 'textarea';
  declared: TextareaAttributes;
  attributes: Taken<Plus<TextareaAttributes, HtmlUndeclaredAttributes>>;
  tested:
    | SharedTested
    | 'aria-disabled'
    | 'aria-required'
    | 'cols'
    | 'dirname'
    | 'disabled'
    | 'maxlength'
    | 'minlength'
    | 'name'
    | 'placeholder'
    | 'readonly'
    | 'required'
    | 'rows'
    | 'wrap';
  valued:
    | SharedValued
    | 'aria-disabled'
    | 'aria-required'
    | 'cols'
    | 'dirname'
    | 'maxlength'
    | 'minlength'
    | 'name'
    | 'rows'
    | 'wrap';
  blank: 'dirname' | 'name';
  conditional:
    | Exclude<
        AriaName,
        | GlobalAria
        | 'aria-activedescendant'
        | 'aria-autocomplete'
        | 'aria-multiline'
        | 'aria-placeholder'
        | 'aria-readonly'
        | 'aria-required'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype'
    | 'aria-placeholder';
  refuses:
    | SharedRefuses
    | {
        name: 'aria-disabled';
        when: Test<'all', Test<'has', 'disabled'> | Test<'is', 'aria-disabled', 'false'>>;
        says: 'aria-disabled cannot be false where disabled is set';
      }
    | {
        name: 'aria-readonly';
        when: Test<'all', Test<'has', 'readonly'> | Test<'is', 'aria-readonly', 'false'>>;
        says: 'aria-readonly cannot be false where readonly is set';
      }
    | {
        name: 'aria-required';
        when: Test<'all', Test<'has', 'required'> | Test<'is', 'aria-required', 'false'>>;
        says: 'aria-required cannot be false where required is set';
      }
    | {
        name: 'aria-placeholder';
        when: Test<'has', 'placeholder'>;
        says: 'aria-placeholder is not allowed beside placeholder';
      }
    | { name: 'dirname'; when: Test<'is', 'dirname', ''>; says: 'dirname must not be empty' }
    | { name: 'name'; when: Test<'is', 'name', ''>; says: 'name must not be empty' }
    | {
        name: 'cols';
        when: Test<'lists', 'cols', '-1' | '0' | 'negative' | 'fraction'>;
        says: 'cols must be an integer above 0';
      }
    | {
        name: 'maxlength';
        when: Test<'lists', 'maxlength', '-1' | 'negative' | 'fraction'>;
        says: 'maxlength must be an integer from 0';
      }
    | {
        name: 'minlength';
        when: Test<'lists', 'minlength', '-1' | 'negative' | 'fraction'>;
        says: 'minlength must be an integer from 0';
      }
    | {
        name: 'rows';
        when: Test<'lists', 'rows', '-1' | '0' | 'negative' | 'fraction'>;
        says: 'rows must be an integer above 0';
      };
  bare: never;
  counts:
    SharedCounts | ['cols', never] | ['maxlength', never] | ['minlength', never] | ['rows', never];
  retired: never;
  needs:
    | SharedNeeds
    | {
        names: 'cols';
        when: Test<'is', 'wrap', 'hard'>;
        says: '<{}> needs the attribute cols when wrap is hard';
      };
  aria: {
    unless: false;
    implicit: 'textbox';
    roles: 'textbox';
    takes:
      | GlobalAria
      | 'aria-activedescendant'
      | 'aria-autocomplete'
      | 'aria-multiline'
      | 'aria-placeholder'
      | 'aria-readonly'
      | 'aria-required';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#text', this['holds']>;
  easy: Content<'#text', Tracked>;
  spaced: false;
  content: { unless: false; kinds: '#text'; order: never; says: 'text' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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
      }
    | { when: true; flag: 'textarea' };
  clears: never;
}

export interface TfootElement {
  name: 'tfoot';
  declared: TfootAttributes;
  attributes: Taken<Plus<TfootAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align' | 'bgcolor' | 'char' | 'charoff' | 'valign', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'rowgroup';
    roles: Role;
    takes: GlobalAria | 'aria-expanded' | 'aria-activedescendant';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'tr' | 'script' | 'template' | '#comment', this['holds']>;
  easy: Content<'tr' | 'script' | 'template' | '#comment', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: 'tr' | 'script' | 'template' | '#comment';
    order: never;
    says: '<tr>';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface ThElement {
  name: 'th';
  declared: ThAttributes;
  attributes: Taken<Plus<ThAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'colspan' | 'rowspan';
  valued: SharedValued | 'colspan' | 'rowspan';
  blank: never;
  conditional:
    | Exclude<
        AriaName,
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
        | 'aria-sort'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'colspan';
        when: Test<'lists', 'colspan', '-1' | '0' | 'negative' | 'fraction' | 'large'>;
        says: 'colspan must be an integer above 0 up to 1000';
      }
    | {
        name: 'rowspan';
        when: Test<'lists', 'rowspan', '-1' | 'negative' | 'fraction' | 'large'>;
        says: 'rowspan must be an integer from 0 up to 65534';
      };
  bare: never;
  counts: SharedCounts | ['colspan', 1000] | ['rowspan', 65534];
  retired: [
    'align' | 'axis' | 'bgcolor' | 'char' | 'charoff' | 'height' | 'nowrap' | 'valign' | 'width',
    'obsolete',
  ];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'columnheader';
    roles: Role;
    takes:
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
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, HeadingContent | SectioningContent | 'header' | 'footer'>;
  child: Content<Flow, this['holds']>;
  easy: Content<Flow, Exclude<Tracked, HeadingContent | SectioningContent | 'header' | 'footer'>>;
  spaced: false;
  content: { unless: false; kinds: Flow; order: never; says: 'flow content' };
  contexts: never;
  bans:
    | { when: true; flags: 'header' | 'footer'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: SectioningContent;
        says: ' cannot be inside <{}>, which bans sectioning content at any depth';
      }
    | {
        when: true;
        flags: HeadingContent;
        says: ' cannot be inside <{}>, which bans heading content at any depth';
      }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | {
        when: Test<
          'all',
          | Test<'has', 'role'>
          | Test<'isnt', 'role', 'cell' | 'gridcell' | 'columnheader' | 'rowheader'>
        >;
        flag: 'row or cell with another role';
      };
  clears: never;
}

export interface TheadElement {
  name: 'thead';
  declared: TheadAttributes;
  attributes: Taken<Plus<TheadAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align' | 'bgcolor' | 'char' | 'charoff' | 'valign', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'rowgroup';
    roles: Role;
    takes: GlobalAria | 'aria-expanded' | 'aria-activedescendant';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'tr' | 'script' | 'template' | '#comment', this['holds']>;
  easy: Content<'tr' | 'script' | 'template' | '#comment', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: 'tr' | 'script' | 'template' | '#comment';
    order: never;
    says: '<tr>';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface TimeElement {
  name: 'time';
  declared: TimeAttributes;
  attributes: Taken<Plus<TimeAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'datetime';
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'time';
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<'#text' | '#comment', Tracked>;
  spaced: false;
  content:
    | {
        unless: Test<'has', 'datetime'>;
        kinds: '#text' | '#comment';
        order: never;
        says: 'text when it has no datetime';
      }
    | {
        unless: Test<'lacks', 'datetime'>;
        kinds: Phrasing;
        order: never;
        says: 'phrasing content';
      };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface TitleElement {
  name: 'title';
  declared: TitleAttributes;
  attributes: Taken<Plus<TitleAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'#text', this['holds']>;
  easy: never;
  spaced: false;
  content: {
    unless: false;
    kinds: '#text';
    order: { steps: [0 | 1, '#text', 1]; accepting: 1; free: never; lacks: 'needs text' };
    says: 'text';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface TrElement {
  name: 'tr';
  declared: TrAttributes;
  attributes: Taken<Plus<TrAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<
        AriaName,
        | GlobalAria
        | 'aria-activedescendant'
        | 'aria-colindex'
        | 'aria-expanded'
        | 'aria-level'
        | 'aria-posinset'
        | 'aria-rowindex'
        | 'aria-rowindextext'
        | 'aria-selected'
        | 'aria-setsize'
      >
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['align' | 'bgcolor' | 'char' | 'charoff' | 'valign', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'row';
    roles: Role;
    takes:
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
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'script' | 'td' | 'template' | 'th' | '#comment', this['holds']>;
  easy: Content<'script' | 'td' | 'template' | 'th' | '#comment', Tracked>;
  spaced: true;
  content: {
    unless: false;
    kinds: 'script' | 'td' | 'template' | 'th' | '#comment';
    order: never;
    says: '<th>, <td> or script-supporting elements';
  };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags:
    | SharedFlags
    | {
        when: Test<'all', Test<'has', 'role'> | Test<'isnt', 'role', 'row'>>;
        flag: 'row or cell with another role';
      };
  clears: never;
}

export interface TrackElement {
  name: 'track';
  declared: TrackAttributes;
  attributes: Taken<Plus<TrackAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'kind' | 'label' | 'src' | 'srclang';
  valued: SharedValued | 'kind' | 'label';
  blank: 'label';
  conditional: AriaName | 'itemid' | 'itemref' | 'itemtype';
  refuses:
    | SharedRefuses
    | { name: 'label'; when: Test<'is', 'label', ''>; says: 'label must not be empty' };
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs:
    | SharedNeeds
    | { names: 'src'; when: true; says: '<{}> needs the attribute src' }
    | {
        names: 'srclang';
        when: Test<'is', 'kind', 'subtitles'>;
        says: '<{}> needs the attribute srclang when kind is subtitles';
      };
  aria: {
    unless: false;
    implicit: never;
    roles: never;
    takes: never;
    only: never;
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface UElement {
  name: 'u';
  declared: UAttributes;
  attributes: Taken<Plus<UAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, UnnamedAria> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'generic';
    roles: Role;
    takes: UnnamedAria;
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface UlElement {
  name: 'ul';
  declared: UlAttributes;
  attributes: Taken<Plus<UlAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, GlobalAria | 'aria-expanded'> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: ['compact' | 'type', 'obsolete'];
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: 'list';
    roles:
      | 'directory'
      | 'group'
      | 'list'
      | 'listbox'
      | 'menu'
      | 'menubar'
      | 'none'
      | 'presentation'
      | 'radiogroup'
      | 'tablist'
      | 'toolbar'
      | 'tree';
    takes: GlobalAria | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<'li' | 'script' | 'template' | '#comment' | 'li[role]', this['holds']>;
  easy: Content<'li' | 'script' | 'template' | '#comment', Tracked>;
  spaced: true;
  content:
    | {
        unless: Test<'all', Test<'has', 'role'> | Test<'isnt', 'role', 'list'>>;
        kinds: 'li' | 'script' | 'template' | '#comment';
        order: never;
        says: '<li> or script-supporting elements';
      }
    | {
        unless: Test<'some', Test<'lacks', 'role'> | Test<'is', 'role', 'list'>>;
        kinds: 'li' | 'li[role]' | 'script' | 'template' | '#comment';
        order: never;
        says: '<li> or script-supporting elements';
      };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
  marks: never;
  passes: never;
  flags: SharedFlags;
  clears: never;
}

export interface VarElement {
  name: 'var';
  declared: VarAttributes;
  attributes: Taken<Plus<VarAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional:
    | Exclude<AriaName, UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: Role;
    takes: UnnamedAria | 'aria-brailleroledescription' | 'aria-roledescription';
    only: string;
    supplies: never;
  };
  holds: Tracked;
  child: Content<Phrasing, this['holds']>;
  easy: Content<Phrasing, Tracked>;
  spaced: false;
  content: { unless: false; kinds: Phrasing; order: never; says: 'phrasing content' };
  contexts: never;
  bans: {
    when: true;
    flags: 'main';
    says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
  };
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

export interface VideoElement {
  name: 'video';
  declared: VideoAttributes;
  attributes: Taken<Plus<VideoAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested | 'controls' | 'controlslist' | 'height' | 'src' | 'width';
  valued: SharedValued | 'controlslist' | 'height' | 'width';
  blank: never;
  conditional:
    | Exclude<AriaName, GlobalAria | 'aria-activedescendant' | 'aria-expanded'>
    | 'itemid'
    | 'itemref'
    | 'itemtype';
  refuses:
    | SharedRefuses
    | {
        name: 'controlslist';
        when: Test<
          'strays',
          'controlslist',
          'nodownload' | 'nofullscreen' | 'noremoteplayback' | '' | 'true'
        >;
        says: 'controlslist has a token that is not one of its keywords';
      }
    | {
        name: 'height';
        when: Test<'lists', 'height', '-1' | 'negative' | 'fraction'>;
        says: 'height must be an integer from 0';
      }
    | {
        name: 'width';
        when: Test<'lists', 'width', '-1' | 'negative' | 'fraction'>;
        says: 'width must be an integer from 0';
      };
  bare: never;
  counts: SharedCounts | ['height', never] | ['width', never];
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: 'application';
    takes: GlobalAria | 'aria-activedescendant' | 'aria-expanded';
    only: string;
    supplies: never;
  };
  holds: Exclude<Tracked, 'audio' | 'video'>;
  child: Content<Flow | 'track' | 'source' | 'source:not([srcset])' | 'source[src]', this['holds']>;
  easy: never;
  spaced: true;
  content:
    | {
        unless: Test<'lacks', 'src'>;
        kinds: Flow | 'track';
        order: {
          steps: [0 | 1, 'track', 1] | [0 | 1 | 2, Exclude<Flow, '#comment'>, 2];
          accepting: 0 | 1 | 2;
          free: '#comment';
          lacks: 'needs nothing more';
        };
        says: 'any <track>, then what its parent takes when it has src';
      }
    | {
        unless: Test<'has', 'src'>;
        kinds: Flow | 'source' | 'source:not([srcset])' | 'source[src]' | 'track';
        order: {
          steps:
            | [0 | 1, 'source' | 'source:not([srcset])' | 'source[src]', 1]
            | [0 | 1 | 2, 'track', 2]
            | [0 | 1 | 2 | 3, Exclude<Flow, '#comment'>, 3];
          accepting: 0 | 1 | 2 | 3;
          free: '#comment';
          lacks: 'needs nothing more';
        };
        says: 'any <source>, then any <track>, then what its parent takes';
      };
  contexts: never;
  bans:
    | { when: true; flags: 'audio' | 'video'; says: ' cannot be inside <{}>, at any depth' }
    | {
        when: true;
        flags: 'main';
        says: ' cannot be inside this <{}>: only <html>, <body>, <div>, <form> or a custom element may be around it';
      };
  marks: never;
  passes:
    | HeadingContent
    | SectioningContent
    | 'address'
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
    | 'ol'
    | 'p'
    | 'pre'
    | 'search'
    | 'table'
    | 'ul';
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
      }
    | { when: true; flag: 'video' }
    | { when: Test<'has', 'controls'>; flag: 'video[controls]' };
  clears: never;
}

export interface WbrElement {
  name: 'wbr';
  declared: WbrAttributes;
  attributes: Taken<Plus<WbrAttributes, HtmlUndeclaredAttributes>>;
  tested: SharedTested;
  valued: SharedValued;
  blank: never;
  conditional: Exclude<AriaName, 'aria-hidden'> | 'itemid' | 'itemref' | 'itemtype';
  refuses: SharedRefuses;
  bare: never;
  counts: SharedCounts;
  retired: never;
  needs: SharedNeeds;
  aria: {
    unless: false;
    implicit: never;
    roles: 'none' | 'presentation';
    takes: 'aria-hidden';
    only: 'aria-hidden';
    supplies: never;
  };
  holds: Tracked | 'main';
  child: Content<never, this['holds']>;
  easy: Content<never, Tracked | 'main'>;
  spaced: false;
  content: { unless: false; kinds: never; order: never; says: 'no children: it is a void element' };
  contexts: never;
  bans: never;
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
