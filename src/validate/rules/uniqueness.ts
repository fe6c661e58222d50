// What a tree, or some part of it, may have only one of.
import type { Element, Tree } from '../../html/items.js';
import { ancestorSearch } from '../../html/query.js';
import type { Code } from '../../model/codes.js';
import { quote } from '../../model/quoting.js';
import type { Report } from '../report.js';

type Claim = (what: string, attribute?: string, scope?: Element) => void;

const isFocusScope = (element: Element): boolean =>
  element.key === 'dialog' || element.has('popover');
const focusScope = ancestorSearch(isFocusScope);
const detailsGroup = ancestorSearch(
  (element) => element.key === 'details' && !!element.get('name'),
);
const UNIQUE_NAMES = ['description', 'color-scheme'];

export function checkUniqueness(tree: Tree, report: Report): void {
  const scopes = new Map<Element | undefined, Map<string, Element>>();
  for (const element of tree.elements) {
    const repeat = (code: Code, message: string, first: Element, attribute?: string): void => {
      const line = first.place.inside ? undefined : first.place.startLine;
      const file = first.place.file === element.place.file ? '' : ` of ${first.place.file}`;
      const where =
        line === undefined ? `an earlier ${first.tag}` : `the ${first.tag} on line ${line}${file}`;
      report.error(code, `${message} ${where}`, element, attribute, first);
    };
    const id = element.get('id');
    if (id && tree.ids.get(id) !== element) {
      repeat(
        'duplicate-id',
        `An id must be unique, and ${quote(id)} is already that of`,
        tree.ids.get(id)!,
        'id',
      );
    }
    makeClaims(element, (what, attribute, scope) => {
      if (!scopes.has(scope)) scopes.set(scope, new Map());
      const first = scopes.get(scope)!.get(what);
      if (first)
        repeat(
          'duplicate-element',
          `There can be only one ${what}, and there is already`,
          first,
          attribute,
        );
      else scopes.get(scope)!.set(what, element);
    });
    if (element.key === 'details') checkNestedDetails(element, report);
  }
}

function makeClaims(element: Element, claim: Claim): void {
  if (element.has('autofocus')) {
    const scope = isFocusScope(element) ? element : focusScope(element);
    claim(
      `element with autofocus in ${scope ? 'a dialog or popover' : 'a page'}`,
      'autofocus',
      scope,
    );
  }
  const name = element.get('name');
  switch (element.key) {
    case 'main':
      if (!element.has('hidden')) claim('<main> that is not hidden');
      break;
    case 'map':
      if (name) claim(`<map> named ${JSON.stringify(name)}`, 'name');
      break;
    case 'form':
      if (name) claim(`<form> named ${JSON.stringify(name)}`, 'name');
      break;
    case 'details':
      if (name && element.has('open'))
        claim(`open <details> named ${JSON.stringify(name)}`, 'open');
      break;
    case 'track':
      if (element.has('default') && element.parent) {
        const kind = (element.keyword('kind') ?? 'subtitles').replace(
          /^(subtitles|captions)$/,
          'subtitles or captions',
        );
        if (kind !== 'metadata')
          claim(`default <track> of ${quote(kind)}`, 'default', element.parent);
      }
      break;
    case 'meta':
      claimMeta(element, claim);
  }
}

function claimMeta(meta: Element, claim: Claim): void {
  const pragma = meta.keyword('http-equiv');
  const name = meta.keyword('name') ?? '';
  if (meta.has('charset') || pragma === 'content-type') claim('declaration of the encoding');
  // Policies add up, and the Content Security Policy standard shows several side by side.
  else if (pragma && pragma !== 'content-security-policy')
    claim(`<meta http-equiv=${quote(pragma)}>`);
  if (UNIQUE_NAMES.includes(name)) claim(`<meta name="${name}">`);
  if (name === 'theme-color' || name === 'application-name') {
    const attribute = name === 'theme-color' ? 'media' : 'lang';
    const value = meta.keyword(attribute);
    claim(
      `<meta name="${name}"> with ${value ? `${attribute}=${JSON.stringify(value)}` : `no ${attribute}`}`,
    );
  }
}

function checkNestedDetails(details: Element, report: Report): void {
  const name = details.get('name');
  for (let outer = name && detailsGroup(details); outer; outer = detailsGroup(outer)) {
    if (outer.get('name') !== name) continue;
    const message = `<details> named ${quote(name!)} does not allow another of that name at any depth`;
    return report.error('invalid-descendant', message, details, 'name', outer);
  }
}
