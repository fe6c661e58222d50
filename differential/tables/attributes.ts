// Attribute names with a valid value for each, from the index and the obsolete features of the HTML
// Standard. The event handlers come from its IDL.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { readAttributes, words, type Attributes, type Element, type Value } from '../tree.js';

const each = (names: string, value: Value): Attributes =>
  Object.fromEntries(words(names).map((name) => [name, value]));

/** The keywords of each enumerated attribute. The first is its sample. */
export const KEYWORDS: Readonly<Record<string, string>> = {
  as: 'script audio audioworklet document embed fetch font image json manifest object paintworklet serviceworker sharedworker style track video worker',
  autocapitalize: 'on off none sentences words characters',
  autocomplete: 'off on email',
  autocorrect: 'on off',
  blocking: 'render',
  capture: 'user environment',
  closedby: 'any closerequest none',
  colorspace: 'limited-srgb display-p3',
  command: 'show-popover hide-popover toggle-popover --own',
  contenteditable: 'true false plaintext-only',
  crossorigin: 'anonymous use-credentials',
  decoding: 'sync async auto',
  dir: 'ltr rtl auto',
  draggable: 'true false',
  enctype: 'text/plain multipart/form-data application/x-www-form-urlencoded',
  enterkeyhint: 'enter done go next previous search send',
  fetchpriority: 'high low auto',
  formenctype: 'text/plain multipart/form-data application/x-www-form-urlencoded',
  formmethod: 'get post dialog',
  hidden: 'until-found hidden',
  inputmode: 'none text tel url email numeric decimal search',
  kind: 'subtitles captions descriptions chapters metadata',
  loading: 'lazy eager',
  method: 'get post dialog',
  popover: 'auto manual hint',
  popovertargetaction: 'toggle show hide',
  preload: 'none metadata auto',
  referrerpolicy:
    'origin no-referrer no-referrer-when-downgrade same-origin strict-origin origin-when-cross-origin strict-origin-when-cross-origin unsafe-url',
  sandbox:
    'allow-forms allow-downloads allow-modals allow-orientation-lock allow-pointer-lock allow-popups allow-popups-to-escape-sandbox allow-presentation allow-same-origin allow-scripts allow-top-navigation allow-top-navigation-by-user-activation allow-top-navigation-to-custom-protocols',
  scope: 'row col rowgroup colgroup',
  shadowrootmode: 'open closed',
  shadowrootslotassignment: 'named manual',
  shape: 'default rect circle poly',
  spellcheck: 'true false',
  translate: 'yes no',
  wrap: 'soft hard',
  writingsuggestions: 'true false',
};

const STANDARD: Attributes = {
  ...Object.fromEntries(Object.entries(KEYWORDS).map(([name, list]) => [name, words(list)[0]!])),
  ...each(
    `allowfullscreen alpha async autofocus autoplay checked controls default defer disabled
    formnovalidate headingreset inert ismap itemscope loop multiple muted nomodule novalidate open
    playsinline readonly required reversed selected shadowrootclonable shadowrootdelegatesfocus
    shadowrootcustomelementregistry shadowrootserializable`,
    true,
  ),
  ...each(
    `cols colspan headingoffset height high max maxlength optimum rows rowspan size span start step
    width`,
    1,
  ),
  ...each('low min minlength tabindex', 0),
  ...each(
    `abbr accesskey alt class content data-x dirname download exportparts id itemprop label name
    nonce part pattern placeholder slot srcdoc title value`,
    'x',
  ),
  ...each('action cite data formaction href poster src srcset imagesrcset', '/a'),
  ...each('itemid itemtype ping', 'https://a.example/'),
  ...each('hreflang lang srclang xml:lang', 'en'),
  ...each('target formtarget', '_top'),
  ...each('commandfor popovertarget', 'to-popover'),
  ...readAttributes(`[accept=image/png][accept-charset=utf-8][allow=camera][charset=utf-8][color=red]
    [coords='0,0,1,1'][datetime='2020-01-01'][for=to-input][form=to-form][headers=to-header]
    [http-equiv=default-style][imagesizes=1px][is=my-button][itemref=to-any][list=to-list][media=print]
    [integrity=sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=][rel=help][sizes=1px]
    [style=color:red][type=text/css][usemap=#to-map]`),
};

const RDFA: Attributes = {
  ...each('about resource vocab', 'https://a.example/'),
  ...each('property typeof datatype rev', 'dc:x'),
  inlist: true,
  prefix: 'dc: https://a.example/',
};

const OBSOLETE: Attributes = {
  ...each('allowtransparency compact declare nohref noshade nowrap typemustmatch', true),
  ...each(
    `bottommargin cellpadding cellspacing charoff datapagesize frameborder framespacing hspace
    leftmargin marginheight marginwidth rightmargin topmargin vspace`,
    1,
  ),
  ...each('alink bgcolor bordercolor link text vlink', 'red'),
  ...each('archive background classid codebase longdesc lowsrc manifest profile urn', '/a'),
  ...each(
    `axis char code contextmenu datafld dataformatas datasrc event methods scheme standby summary
    version`,
    'x',
  ),
  ...readAttributes(`[align=left][border=0][clear=all][codetype=text/css][dropzone=copy][frame=box]
    [language=javascript][rules=all][scrolling=no][valign=top][valuetype=data]`),
};

/** From other specifications' IDL, and from the syntax of HTML. */
const EXTENSIONS: Attributes = {
  ...each(
    'containertimingignore credentialless disablepictureinpicture disableremoteplayback webkitdirectory',
    true,
  ),
  ...each('containertiming elementtiming', 'x'),
  controlslist: 'nodownload',
  csp: 'sandbox',
  xmlns: 'http://www.w3.org/1999/xhtml',
};

const OTHERS = each(
  'bogus classname data- its-term-info-ref onclick ononline onbogus aria-bogus',
  'x',
);

export const ATTRIBUTES: Attributes = {
  ...STANDARD,
  ...EXTENSIONS,
  ...RDFA,
  ...OBSOLETE,
  ...OTHERS,
};

export const STANDARD_NAMES = Object.keys(STANDARD);

const idl = readFileSync(createRequire(import.meta.url).resolve('@webref/idl/html.idl'), 'utf8');

const handlersOf = (mixin: string): string[] =>
  new RegExp(`interface mixin ${mixin} \\{[^}]*`).exec(idl)![0].match(/\bon\w+(?=;)/g)!;

// Those with a vendor's prefix are in the IDL only, and are not content attributes.
export const GLOBAL_HANDLERS = handlersOf('GlobalEventHandlers').filter(
  (name) => !name.startsWith('onwebkit'),
);
export const WINDOW_HANDLERS = handlersOf('WindowEventHandlers');

const LINKING = 'href target download ping rel hreflang type referrerpolicy itemprop';
const PLAYING = 'src crossorigin preload autoplay loop muted controls loading';

/** The attributes of an element that may hang on its others. */
export const RELATED: Readonly<Record<string, string>> = {
  a: LINKING,
  area: `${LINKING} alt coords shape`,
  audio: `${PLAYING} itemprop`,
  base: 'href target',
  button: `command commandfor disabled form formaction formenctype formmethod formnovalidate
    formtarget name popovertarget popovertargetaction type value`,
  iframe: 'src srcdoc name sandbox allow allowfullscreen referrerpolicy loading itemprop',
  img: 'src srcset sizes crossorigin usemap ismap controls referrerpolicy loading fetchpriority',
  link: `href crossorigin rel as media integrity hreflang type referrerpolicy sizes imagesrcset
    imagesizes blocking color disabled fetchpriority itemprop property`,
  meta: 'name http-equiv content charset media itemprop property',
  option: 'disabled label selected value',
  script: `src type nomodule async defer blocking crossorigin referrerpolicy integrity fetchpriority
    charset language`,
  select: 'autocomplete multiple required size',
  source: 'type media src srcset sizes width height',
  span: 'itemscope itemtype itemid itemref itemprop',
  template: `shadowrootmode shadowrootclonable shadowrootdelegatesfocus shadowrootserializable
    shadowrootcustomelementregistry shadowrootslotassignment`,
  track: 'kind srclang label default',
  video: `${PLAYING} poster playsinline itemprop`,
};

/** Where an attribute means something else on one element, or one type of input. */
const SPECIAL: Readonly<Record<string, string>> = {
  button: '[type=button]',
  input: '[type=text]',
  ol: '[type=a]',
  li: '[value=1]',
  link: '[sizes=any]',
  meter: '[value=1]',
  progress: '[value=1]',
  script: '[type=module]',
  meta: '[content=red]',
  'input color': '[value=#000000]',
  'input email': '[value=a@a.example]',
  'input url': '[value=https://a.example/]',
  'input number': '[value=1]',
  'input range': '[value=1]',
  ...Object.fromEntries(
    Object.entries({
      date: '2020-01-01',
      month: '2020-01',
      week: '2020-W01',
      time: '10:00',
      'datetime-local': '2020-01-01T10:00',
    }).map(([type, value]) => [`input ${type}`, `[value=${value}][min=${value}][max=${value}]`]),
  ),
};

export function sampleFor({ name: tag, attributes }: Element, name: string): Value {
  const special = (SPECIAL[tag] ?? '') + (SPECIAL[`${tag} ${attributes['type']}`] ?? '');
  return attributes[name] ?? readAttributes(special)[name] ?? ATTRIBUTES[name]!;
}

/** The attributes of which each value is tried, by an element that has them. */
export const OWNERS: Readonly<Record<string, string>> = {
  div: `accesskey autocapitalize autocorrect class contenteditable dir draggable enterkeyhint
    headingoffset hidden id inputmode is itemprop lang nonce popover slot spellcheck style tabindex
    title translate writingsuggestions`,
  'a[href=/a]': 'download href hreflang ping referrerpolicy rel target type',
  "map[name=m](area[href=/a][alt=x][coords='0,0,1,1'])": 'alt shape',
  'audio[src=/a]': 'crossorigin loading preload src',
  'bdo[dir=ltr]': 'dir',
  blockquote: 'cite',
  button: 'formaction formenctype formmethod formtarget name popovertargetaction type value',
  'button[commandfor=to-popover]': 'command',
  canvas: 'height width',
  dialog: 'closedby tabindex',
  "details(summary('x'))": 'name',
  'embed[src=/a]': 'height src type width',
  fieldset: 'name',
  form: 'accept-charset action autocomplete enctype method name rel target',
  iframe: 'allow height loading name referrerpolicy sandbox src width',
  'img[src=a.png][alt=x]':
    'crossorigin decoding fetchpriority height loading referrerpolicy src srcset usemap width',
  input: 'autocomplete dirname form list maxlength minlength name placeholder size type',
  'input[type=color]': 'colorspace',
  'input[type=file]': 'accept capture',
  'input[type=hidden]': 'autocomplete',
  'input[type=image][src=a.png][alt=x]': 'alt height src width',
  'input[type=number]': 'max min step value',
  'input[type=range]': 'max min step value',
  'input[type=button]': 'value',
  label: 'for',
  'link[rel=preload][href=/a][as=script]': 'as crossorigin fetchpriority href rel',
  'link[rel=modulepreload][href=/a]': 'as',
  'link[rel=stylesheet][href=/a]': 'blocking media',
  'map[name=m]': 'name',
  'meter[value=0]': 'high low max min optimum value',
  'object[data=/a]': 'data height name type width',
  ol: 'start type',
  'ol(li)': 'value',
  output: 'name',
  progress: 'max value',
  'script[src=/a]': 'blocking crossorigin fetchpriority src type',
  select: 'autocomplete name size',
  "select(option('x'))": 'label value',
  'select(optgroup)': 'label',
  'table(tbody(tr(th)))': 'abbr colspan rowspan scope',
  'table(tbody(tr(td)))': 'colspan rowspan',
  template: 'shadowrootmode shadowrootslotassignment',
  textarea: 'autocomplete cols dirname maxlength minlength name rows wrap',
  "time('x')": 'datetime',
  video: 'height poster preload width',
  'video(source[src=/a])': 'src type',
  'video(track[src=/a][srclang=en])': 'kind label src srclang',
};
