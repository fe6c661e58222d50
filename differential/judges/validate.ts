import * as html from '../../src/index.js';
import * as mathml from '../../src/mathml.js';
import * as svg from '../../src/svg.js';
import type { Anything } from '../../src/types/content.js';
import { validate, validateHtml } from '../../src/validate/index.js';
import { isElement, type Element, type Value } from '../tree.js';
import { builderOf, isHandler, literalIn } from './source.js';

type Build = (attributes: object, ...children: Anything[]) => Anything;

const MODULES: Record<string, object> = { H: html, S: svg, M: mathml };
const custom = html.customElement('my-element');

/** An obsolete element has no builder, and is made as a user would have to make it. */
function builderFor(element: Element): Build {
  if (element.name === 'my-element') return custom as Build;
  const [module, name] = builderOf(element).split('.') as [string, string];
  return Reflect.get(MODULES[module]!, name) ?? html.uncheckedElement(name);
}

function valueOf(name: string, value: Value): unknown {
  if (name === 'srcdoc') return html.p(`${value}`);
  return isHandler(name) ? literal('js', `${value}`) : value;
}

const literal = (tag: 'js' | 'css', text: string): Anything =>
  html[tag](Object.freeze(Object.assign([text], { raw: Object.freeze([text]) })));

export function build(element: Element): Anything {
  const attributes = Object.entries(element.attributes).map(([name, value]) => [
    name,
    valueOf(name, value),
  ]);
  const tag = literalIn(element);
  const children = element.children.map((child) =>
    isElement(child) ? build(child) : tag ? literal(tag, child) : child,
  );
  return builderFor(element)(Object.fromEntries(attributes), ...children);
}

/** The errors in a page, each as `code: message`. */
export function validateErrors(page: Element | string): string[] {
  let node: Anything;
  try {
    node = typeof page === 'string' ? undefined : build(page);
  } catch (error) {
    // What cannot be written out, such as a child of `br`, never gets as far as `validate`.
    if (!(error instanceof Error) || !error.message.startsWith('<')) throw error;
    return [`builder: ${error.message}`];
  }
  return (typeof page === 'string' ? validateHtml(page) : validate(node))
    .filter(({ severity }) => severity === 'error')
    .map(({ code, message }) => `${code}: ${message}`);
}
