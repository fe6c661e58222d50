// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#autofill
import type { Element } from '../../html/items.js';
import { lower, tokensOf } from '../../html/text.js';
import { quote } from '../../model/quoting.js';

/** Field names, by the input types beside hidden, text and search that they may be on. */
const GROUPS = {
  '': `name honorific-prefix given-name additional-name family-name honorific-suffix nickname
    organization-title organization address-line1 address-line2 address-line3 address-level1
    address-level2 address-level3 address-level4 country country-name postal-code cc-name
    cc-given-name cc-additional-name cc-family-name cc-number cc-csc cc-type transaction-currency
    language sex tel-country-code tel-national tel-area-code tel-local tel-local-prefix
    tel-local-suffix tel-extension`,
  multiline: 'street-address',
  email: 'username email',
  password: 'new-password current-password one-time-code',
  url: 'url photo impp',
  tel: 'tel',
  number: 'cc-exp-month cc-exp-year transaction-amount bday-day bday-month bday-year',
  month: 'cc-exp',
  date: 'bday',
};
const FIELDS = new Map(
  Object.entries(GROUPS).flatMap(([type, names]) => tokensOf(names).map((name) => [name, type])),
);
const CONTACT_KINDS = ['home', 'work', 'mobile', 'fax', 'pager'];

export function autocompleteFault(text: string, control: Element): string | undefined {
  const tokens = tokensOf(lower(text));
  const type = control.key === 'input' ? (control.keyword('type') ?? 'text') : undefined;
  if (tokens.length === 1 && (tokens[0] === 'on' || tokens[0] === 'off')) return undefined;
  if (tokens.at(-1) === 'webauthn') {
    if (control.key === 'select') return 'webauthn is for <input> and <textarea>';
    tokens.pop();
  }
  const field = tokens.pop();
  if (!field) return 'it needs a field name, such as email, or else on or off';
  const group = FIELDS.get(field);
  if (group === undefined) return `it must end in a field name, and ${quote(field)} is not one`;
  if (tokens[0]?.startsWith('section-')) tokens.shift();
  if (tokens[0] === 'shipping' || tokens[0] === 'billing') tokens.shift();
  if (/^(tel|email|impp)/.test(field) && CONTACT_KINDS.includes(tokens[0]!)) tokens.shift();
  if (tokens[0]) return `${quote(tokens[0])} cannot come before ${field} here`;
  const fits =
    !type ||
    type === 'hidden' ||
    type === group ||
    (group !== 'multiline' && (type === 'text' || type === 'search'));
  return fits ? undefined : `${field} is not for an input of the type ${quote(type)}`;
}
