// The validation errors of https://url.spec.whatwg.org/#writing. The platform's `URL` forgives
// them, so it is asked only about hosts, which need IDNA.
import { lower, strip } from '../../html/text.js';
import { quote } from '../../model/quoting.js';

const SPECIAL = new Set(['file', 'ftp', 'http', 'https', 'ws', 'wss']);
const NOT_A_UNIT =
  /[^-\w!$&'()*+,./:;=?@~%\xa0-\u{10fffd}]|[\p{Cs}\p{Noncharacter_Code_Point}]|%(?![\da-fA-F]{2})/u;

export const schemeOf = (url: string): string | undefined =>
  /^[a-z][a-z\d+.-]*(?=:)/i.exec(url)?.[0].toLowerCase();

/** Why a text is not a valid URL, potentially surrounded by spaces. */
export function urlFault(text: string): string | undefined {
  const url = strip(text);
  const scheme = schemeOf(url);
  let rest = scheme ? url.slice(scheme.length + 1) : url;
  const isSpecial = !scheme || SPECIAL.has(scheme);
  if (rest.startsWith('//')) {
    const authority = /^[^/?#]*/.exec(rest.slice(2))![0];
    const fault = authorityFault(authority, scheme, isSpecial);
    if (fault) return fault;
    rest = rest.slice(authority.length + 2);
  } else if (scheme && isSpecial) {
    return `"${scheme}:" must be followed by "//"`;
  } else if (scheme === 'data') {
    const fault = dataFault(rest);
    if (fault) return fault;
  }
  return unitFault(rest.replace('#', '/'));
}

export function nonEmptyUrlFault(text: string): string | undefined {
  return strip(text) ? urlFault(text) : 'it is empty';
}

export function absoluteUrlFault(text: string): string | undefined {
  return schemeOf(strip(text)) ? urlFault(text) : 'it has no scheme, such as "https:"';
}

function dataFault(path: string): string | undefined {
  const [, type, data] = /^([^,#]*),([^#]*)/.exec(path) ?? [];
  if (type === undefined) return 'a data URL needs a comma before its data';
  if (!/^([^/;]+\/[^/;]+)?(;|$)/.test(type))
    return 'a data URL starts with a MIME type, or with none';
  return /;base64$/i.test(type) && /[^a-z\d+/=%]/i.test(data!)
    ? 'its data is not base64'
    : undefined;
}

function unitFault(text: string): string | undefined {
  const found = NOT_A_UNIT.exec(text)?.[0];
  if (found === undefined) return undefined;
  if (found === '%') return '"%" must be followed by two hexadecimal digits';
  if (found === '\\') return 'it has a backslash where "/" or %5C is meant';
  return `${found === ' ' ? 'a space' : quote(found)} must be percent-encoded`;
}

function authorityFault(
  authority: string,
  scheme: string | undefined,
  isSpecial: boolean,
): string | undefined {
  if (authority.includes('@')) return 'it must not hold a user name or password';
  const colon = authority.indexOf(':', authority.startsWith('[') ? authority.indexOf(']') : 0);
  const host = colon < 0 ? authority : authority.slice(0, colon);
  if (colon >= 0) {
    const port = authority.slice(colon + 1);
    if (scheme === 'file') return 'a file URL has no port, and its drive letter follows "///"';
    if (!/^\d*$/.test(port) || +port > 65535) return 'its port must be a number up to 65535';
  }
  if (!host) return colon < 0 && (scheme === 'file' || !isSpecial) ? undefined : 'it has no host';
  if (!host.startsWith('[')) {
    const fault = unitFault(host);
    if (fault || !isSpecial) return fault;
  }
  return hostFault(host);
}

function hostFault(host: string): string | undefined {
  if (/^(?:[a-z\d]{1,63}\.){0,3}[a-z]{2,63}$/.test(host)) return undefined;
  // Past this, IDNA takes more than linear time, and no such name can be looked up.
  if (host.length > 1000) return 'its host is too long';
  if (/[%\t\n\r]/.test(host) || !URL.canParse(`http://${host}`)) return 'its host is malformed';
  const { hostname } = new URL(`http://${host}`);
  if (/^[\d.]+$/.test(hostname)) {
    return hostname === lower(host) ? undefined : 'an IPv4 address must be four decimal numbers';
  }
  const labels = hostname.replace(/\.$/, '').split('.');
  const fits = hostname.length <= 254 && labels.every((label) => label && label.length <= 63);
  return fits ? undefined : 'its host has a part that is empty or too long';
}
