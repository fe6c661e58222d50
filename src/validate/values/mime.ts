import { strip } from '../../html/text.js';

const TOKEN = "[-!#$%&'*+.^`|~\\w]+";
const ESSENCE = new RegExp(`^${TOKEN}/${TOKEN}`);
const PARAMETER = new RegExp(
  String.raw`[ \t\n\r]*;[ \t\n\r]*${TOKEN}=(?:${TOKEN}|"[^"\0-\x08\x0a-\x1f\x7f]*")`,
  'y',
);

export function mimeTypeFault(text: string): string | undefined {
  const essence = ESSENCE.exec(text)?.[0];
  if (!essence) return 'it must be a type and a subtype, such as text/html';
  // An escape is allowed only inside quotes, and so are the brackets that stand in for it.
  const parameters = text.slice(essence.length).replace(/\\[^]/g, '()');
  for (PARAMETER.lastIndex = 0; PARAMETER.lastIndex < parameters.length;) {
    if (!PARAMETER.test(parameters)) return 'each parameter must be written ;name=value';
  }
  return undefined;
}

/** One item of `accept`. */
export function acceptFault(text: string): string | undefined {
  const item = strip(text);
  const isValid = /^\../.test(item) || ESSENCE.exec(item)?.[0] === item;
  return isValid ? undefined : 'write an extension such as .png, or a MIME type with no parameters';
}
