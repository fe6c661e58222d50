// What the frameworks do with an element, beyond writing it.
import { model } from '../../generated/model/index.js';
import { elementKey } from '../../model/lookup.js';
import { holdsHtml } from '../../model/parsing.js';
import type { Namespace } from '../../tree/tag.js';
import type { Made } from '../evaluate/values.js';
import { CONTENT_PROPS } from './jsx-names.js';
import type { Sketch } from './sketch.js';

/** As the frameworks decide it. A root that only SVG or MathML has is taken to be meant for there. */
export function namespaceIn(parent: Sketch | undefined, name: string): Namespace {
  if (name === 'svg' || name === 'math') return name === 'svg' ? 'svg' : 'mathml';
  if (parent) return holdsHtml(parent.key, parent.get('encoding')) ? 'html' : parent.namespace;
  const homes = ['html', 'svg', 'mathml'] as const;
  return homes.find((home) => Object.hasOwn(model.elements, elementKey(name, home))) ?? 'html';
}

/** React moves metadata into the head from wherever it is written. */
export function isHoisted(
  { name, syntax, attributes }: Made,
  namespace: Namespace,
  parent: Sketch | undefined,
): boolean {
  if (
    !parent ||
    parent.key === 'head' ||
    namespace !== 'html' ||
    (syntax !== 'react' && syntax !== 'hono')
  )
    return false;
  if (name === 'style')
    return ['precedence', 'jsx'].some((prop) => attributes.properties.has(prop));
  return name === 'title' || name === 'meta' || name === 'link';
}

/** Whether a framework adds to the children: the head and its title, or what a prop holds. */
export function isFilledIn({ name, attributes }: Made): boolean {
  return (
    name === 'html' ||
    name === 'head' ||
    CONTENT_PROPS.some((prop) => attributes.properties.has(prop))
  );
}

/** The root of another language, such as an Atom feed or a site map, which JSX can write too. */
export function isXml({ name, syntax, attributes }: Made): boolean {
  const isKnown = name === 'svg' || name === 'math' || Object.hasOwn(model.elements, name);
  return syntax !== 'builder' && !isKnown && (name === 'rss' || attributes.properties.has('xmlns'));
}
