// A web platform of a few elements, in the form in which each source publishes it.
import { extractMarkup } from '../../codegen/extract/markup.js';

export const IDL = `
interface Element { attribute DOMString id; };
interface mixin GlobalEventHandlers { attribute EventHandler onclick; };
interface mixin ARIAMixin {
  [Reflect] attribute DOMString? role;
  [Reflect="aria-label"] attribute DOMString? ariaLabel;
  [Reflect="aria-pressed"] attribute DOMString? ariaPressed;
  [Reflect="aria-grabbed"] attribute DOMString? ariaGrabbed;
};
interface HTMLElement : Element { [Reflect] attribute DOMString title; attribute DOMString dir; attribute boolean inert; };
interface SVGElement : Element {};
interface MathMLElement : Element {};
interface HTMLButtonElement : HTMLElement { [Reflect] attribute boolean disabled; attribute DOMString type; attribute DOMString name; attribute Element? form; };
`;

export function element(name, contents, rest = {}) {
  return {
    name,
    contentModel: { contents },
    aria: { implicitRole: false, permittedRoles: true },
    globalAttrs: { '#HTMLGlobalAttrs': true },
    attributes: {},
    ...rest,
  };
}

const any = (category) => [{ zeroOrMore: `:model(${category})` }];
export const termGroup = [{ oneOrMore: 'dt' }, { oneOrMore: 'dd' }];

function markuplint() {
  const prop = (name, value, isGlobal?) => ({ name, value, enum: [], isGlobal });
  return {
    def: {
      '#globalAttrs': {
        '#HTMLGlobalAttrs': { id: { type: 'DOMID' }, dir: { type: { enum: ['ltr', 'rtl'] } } },
        '#SVGPresentationAttrs': {},
      },
      '#contentModels': {
        '#flow': ['#text', 'div', 'p', 'dl', 'button', 'mark'],
        '#phrasing': ['#text', 'button', 'mark'],
      },
      '#aria': {
        '1.3': {
          roles: [
            { name: 'button', ownedProperties: [{ name: 'aria-pressed' }] },
            { name: 'switch' },
            { name: 'note' },
          ],
          props: [
            prop('aria-label', 'string', true),
            prop('aria-grabbed', 'true/false', true),
            prop('aria-pressed', 'tristate'),
          ],
        },
      },
    },
    specs: [
      element('div', [], {
        contentModel: {
          contents: any('flow'),
          conditional: [{ condition: 'dl > div', contents: [{ oneOrMore: termGroup }] }],
        },
      }),
      element('svg:svg', false, { globalAttrs: {} }),
      element('mml:mi', false, { globalAttrs: {} }),
      element('p', any('phrasing')),
      element('mark', any('phrasing')),
      element('dl', [{ zeroOrMore: 'div' }]),
      element('dt', any('flow')),
      element('dd', any('flow')),
      element('button', any('phrasing'), {
        aria: { implicitRole: 'button', permittedRoles: ['switch'] },
        attributes: {
          type: { type: { enum: ['submit', 'reset', 'menu'] } },
          name: { type: 'Any' },
        },
      }),
    ],
  };
}

/** The data of @markuplint/html-spec after `edit`, which also gets its elements by name. */
export function markup(edit?) {
  const data = markuplint();
  edit?.(data, Object.fromEntries(data.specs.map((each) => [each.name, each])));
  return data;
}

const json = (value) => JSON.stringify(value);
const listed = (...elements) => json({ elements });

/** The files of each package at 1.0.0. */
export const packages = {
  '@markuplint/html-spec': { 'index.json': json(markup()) },
  '@mdn/browser-compat-data': { 'data.json': json({ html: { elements: { p: {} } } }) },
  '@webref/css': { 'css.json': styles('color') },
  '@webref/elements': {
    'html.json': listed({ name: 'button', interface: 'HTMLButtonElement' }, { name: 'mark' }),
    'SVG2.json': listed(),
    'svg-animations.json': listed(),
    'filter-effects-1.json': listed(),
    'css-masking-1.json': listed(),
    'mathml-core.json': listed(),
  },
  '@webref/events': { 'events.json': json([]) },
  '@webref/idl': { 'html.idl': IDL },
  'web-features': { 'data.json': features('low') },
};

export function styles(...names) {
  return json({ properties: names.map((name) => ({ styleDeclaration: [name] })) });
}

export function features(baseline) {
  return json({
    features: { p: { status: { by_compat_key: { 'html.elements.p': { baseline } } } } },
  });
}

export function patch(...changes) {
  return json([{ reason: 'A reason.', cite: 'https://example.com/standard#section', changes }]);
}

/** A project that stands at 1.0.0 of each source, with nothing generated yet. */
export function projectFiles(integrityOf = (name) => `sha512-${name}`) {
  const names = Object.keys(packages);
  const installed = names
    .filter((name) => name.startsWith('@webref/'))
    .flatMap((name) =>
      Object.entries({ ...packages[name], 'package.json': json({ version: '1.0.0' }) }).map(
        ([file, text]) => [`node_modules/${name}/${file}`, text],
      ),
    );
  return {
    ...Object.fromEntries(installed),
    'package.json': json({ type: 'module', devDependencies: {} }),
    'package-lock.json': json({}),
    'specs/facts/markup.json': json(extractMarkup(markup())),
    'specs/facts/styles.json': json([]),
    'specs/facts/support.json': json({ 'html.elements.p': { baseline: 'low' } }),
    'specs/kept.json': '{}',
    'specs/syntax.json': '{}',
    'specs/sources.json': json(
      Object.fromEntries(
        names.map((name) => [name, { version: '1.0.0', integrity: integrityOf(name) }]),
      ),
    ),
  };
}
