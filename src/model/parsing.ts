// What the HTML parser makes of a name or a place. It reads short lists, not the whole model.
import {
  htmlEncodings,
  integrationPoints,
  integrationPointsByEncoding,
  rawText,
  reservedNames,
} from '../generated/lists.js';

/** Whether tags inside an SVG or MathML element, by its key and `encoding`, are read as HTML. */
export function holdsHtml(key: string, encoding: unknown): boolean {
  if (!integrationPointsByEncoding.has(key)) return integrationPoints.has(key);
  return typeof encoding === 'string' && htmlEncodings.has(encoding.toLowerCase());
}

/** Whether an element's text is read with no character references, and so must not be escaped. */
export const holdsRawText = (key: string): boolean => rawText.has(key);

/** Whether a name has the form of a custom element's. It may still be reserved. */
export const hasCustomForm = (name: string): boolean =>
  /^[a-z][^A-Z\0\t\n\f\r />]*$/.test(name) && name.includes('-');

export const isCustomName = (name: string): boolean =>
  hasCustomForm(name) && !reservedNames.has(name);
