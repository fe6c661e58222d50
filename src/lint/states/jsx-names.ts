// From the name of a JSX prop to that of its attribute.
import type { ElementModel } from '../../model/types.js';
import { attributeOf } from '../../validate/toolkit.js';
import type { Dialect } from '../project/project.js';

/** Props that give an element content, of which nothing is known. */
export const CONTENT_PROPS = ['dangerouslySetInnerHTML', 'innerHTML', 'innerText', 'textContent'];

/** These are for the framework or for a styling tool, and are not written. */
const NOT_WRITTEN =
  /^(?:children|key|ref|safe|css|sx|tw|suppress(?:Hydration|ContentEditable)Warning|on[A-Z:].*|oncapture:.*)$/;

const NOT_WRITTEN_IN: Readonly<Record<Dialect, RegExp>> = {
  react: /^(?:defaultValue|defaultChecked|precedence|jsx|global)$/,
  preact: /^(?:defaultValue|defaultChecked|indeterminate|on[a-z]+)$/,
  solid: /^(?:classList|indeterminate|on[a-z]+|\$ServerOnly|(?:use|prop|class|style):.*)$/,
  hono: /^(?:defaultValue|defaultChecked|precedence)$/,
  kita: /^(?:attrs|of)$/,
};

const RENAMED: Readonly<Record<string, string>> = { className: 'class', htmlFor: 'for' };

/** Nothing for a prop that writes no attribute. */
export function attributeNameOf(
  prop: string,
  element: ElementModel | undefined,
  dialect: Dialect,
): string | undefined {
  if (NOT_WRITTEN.test(prop) || NOT_WRITTEN_IN[dialect].test(prop) || CONTENT_PROPS.includes(prop))
    return undefined;
  // The frameworks select the option, or write the text. In a browser they set the property.
  if (prop === 'value' && (element?.name === 'select' || element?.name === 'textarea'))
    return undefined;
  // With `precedence`, it names the sheet.
  if (prop === 'href' && element?.name === 'style') return undefined;
  const name = Object.hasOwn(RENAMED, prop) ? RENAMED[prop]! : prop.replace(/^(?:attr|bool):/, '');
  if (!/[A-Z]/.test(name)) return name;
  const spellings = [
    name,
    name.toLowerCase(),
    ...['-', ':'].map((joint) => name.replace(/[A-Z]/g, (letter) => joint + letter.toLowerCase())),
  ];
  const isKnown = (each: string): boolean =>
    !!element && (!!attributeOf(element, each) || Object.hasOwn(element.refused, each));
  // A browser reads `ariaLabel` as an attribute of that name, and so it is one.
  const found = spellings.find(
    (each) => isKnown(each) && (!each.startsWith('aria-') || name.includes('-')),
  );
  return found ?? (element?.namespace === 'svg' ? name : name.toLowerCase());
}
