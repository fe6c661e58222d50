// Content Security Policy, Permissions Policy and Subresource Integrity.
import { firstRepeat, lower, tokensOf, wordSet } from '../../html/text.js';
import { quote } from '../../model/quoting.js';
import { absoluteUrlFault } from './url.js';

const SOURCE_LISTS = wordSet(`base-uri child-src connect-src default-src fenced-frame-src font-src
  form-action frame-src img-src manifest-src media-src object-src prefetch-src script-src
  script-src-attr script-src-elem style-src style-src-attr style-src-elem worker-src`);
const OTHER_DIRECTIVES = wordSet(`block-all-mixed-content report-to require-trusted-types-for
  trusted-types upgrade-insecure-requests webrtc`);
const HEADER_ONLY = wordSet('frame-ancestors report-uri sandbox');
const KEYWORDS = wordSet(`inline-speculation-rules none report-sample report-sha256 report-sha384
  report-sha512 self strict-dynamic trusted-types-eval unsafe-allow-redirects unsafe-eval
  unsafe-hashes unsafe-inline wasm-unsafe-eval`);
const SOURCE =
  /^(?:'(?:nonce|sha256|sha384|sha512)-[-\w+/]+={0,2}'|[a-z][a-z\d+.-]*:|(?:[a-z][a-z\d+.-]*:\/\/)?(?:\*|(?:\*\.)?[a-z\d-][a-z\d.-]*)(?::(?:\d+|\*))?(?:\/[^,]*)?)$/i;

/** A policy in a `meta` element. */
export function contentSecurityPolicyFault(text: string): string | undefined {
  if (/[^\t\n\f\r -~]/.test(text)) return 'it must be ASCII';
  const directives = text
    .split(';')
    .map((each) => tokensOf(lower(each)))
    .filter((tokens) => tokens.length);
  for (const [name = '', ...values] of directives) {
    if (HEADER_ONLY.has(name)) return `${name} works only in a header`;
    if (OTHER_DIRECTIVES.has(name)) continue;
    if (!SOURCE_LISTS.has(name)) return `${quote(name)} is not a directive`;
    const bad = values.find(
      (value) => !SOURCE.test(value) && !KEYWORDS.has(/^'(.*)'$/.exec(value)?.[1] ?? ''),
    );
    if (bad) return `${quote(bad)} is not a source`;
    if (values.length > 1 && values.includes("'none'")) return `'none' must stand alone in ${name}`;
  }
  const twice = firstRepeat(directives.map(([name]) => name));
  return twice && `${twice} is repeated`;
}

export function permissionsPolicyFault(text: string): string | undefined {
  for (const [feature, ...origins] of text.split(';').map(tokensOf)) {
    if (feature && !/^[a-z\d-]+$/i.test(feature))
      return `${quote(feature)} is not the name of a feature`;
    const bad = origins.find(
      (origin) => !/^(\*|'(self|src|none)')$/i.test(origin) && absoluteUrlFault(origin),
    );
    if (bad) return `${quote(bad)} is not an origin: write ";" between features`;
  }
  return undefined;
}

export function integrityFault(text: string): string | undefined {
  const bad = tokensOf(text).find(
    (hash) => !/^sha(256|384|512)-[-\w+/]+={0,2}(\?[!-~]*)?$/.test(hash),
  );
  return bad && `${quote(bad)} is not sha256-, sha384- or sha512- and then base64`;
}
