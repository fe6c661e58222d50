import { namespaces } from '../generated/lists.js';
import { asParsed } from '../render/as-parsed.js';
import { attributeText } from '../render/serialize.js';
import { attributesOf, originOf, type ElementNode } from '../tree/nodes.js';
import type { EventHandler } from '../tree/tag.js';

/** The namespace that the HTML parser gives an attribute of an SVG or MathML element. */
function namespaceOf(name: string): string | null {
  if (/^xlink:(actuate|arcrole|href|role|show|title|type)$/.test(name)) return namespaces.xlink;
  if (/^xml:(lang|space)$/.test(name)) return namespaces.xml;
  return /^xmlns(:xlink)?$/.test(name) ? namespaces.xmlns : null;
}

export function setAttributes(element: Element, node: ElementNode, sourceMap: boolean): void {
  const attributes = attributesOf(node);
  for (let i = 0; i < attributes.length; i += 2) {
    const name = attributes[i] as string;
    const value = attributes[i + 1]!;
    if (typeof value === 'function') listen(element, name, value);
    else setAttribute(element, node, name, attributeText(node, name, value));
  }
  const origin = sourceMap ? originOf(node) : undefined;
  if (origin?.source) setAttribute(element, node, 'data-tagwright-source', origin.source);
  if (origin?.components) {
    setAttribute(element, node, 'data-tagwright-component', origin.components.join(' '));
  }
  if (node.namespace === 'html') matchParsedState(element);
}

function setAttribute(element: Element, node: ElementNode, given: string, text: string): void {
  const name = /^data-/i.test(given) ? given.replace(/[A-Z]/g, (c) => c.toLowerCase()) : given;
  const value = asParsed(text);
  const namespace = node.namespace === 'html' ? null : namespaceOf(name);
  try {
    if (namespace) element.setAttributeNS(namespace, name, value);
    else element.setAttribute(name, value);
  } catch (error) {
    if ((error as Error).name !== 'InvalidCharacterError') throw error;
    // Some browsers take a name such as `@click` only from their parser. Builders check the name.
    const template = element.ownerDocument.createElement('template');
    template.innerHTML = `<i ${name}></i>`;
    const attribute = template.content.firstElementChild!.attributes[0]!.cloneNode() as Attr;
    attribute.value = value;
    element.setAttributeNode(attribute);
  }
}

function listen(element: Element, name: string, handler: EventHandler): void {
  const lower = name.toLowerCase();
  // Many handlers of `body` are the window's, and only the property knows which.
  if (element.localName === 'body' && lower in element) Reflect.set(element, lower, handler);
  else element.addEventListener((lower in element ? lower : name).slice(2), handler as never);
}

/** The parser makes an element with all its attributes at once, which gives some another state. */
function matchParsedState(element: Element): void {
  const { localName } = element;
  if (localName === 'script' && !element.hasAttribute('async')) {
    (element as HTMLScriptElement).async = false;
  } else if ((localName === 'video' || localName === 'audio') && element.hasAttribute('muted')) {
    (element as HTMLMediaElement).muted = true;
  } else if (localName === 'input' && (element as HTMLInputElement).type === 'range') {
    // The value was fitted to the range before all of `min`, `max` and `step` were there.
    const value = element.getAttribute('value');
    element.setAttribute('value', value ?? '');
    if (value === null) element.removeAttribute('value');
  }
}
