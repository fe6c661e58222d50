// https://html.spec.whatwg.org/multipage/links.html#linkTypes. Anyone may register a further type,
// so an unknown one passes.
import { firstRepeat, lower, tokensOf, wordSet } from '../../html/text.js';
import { quote } from '../../model/quoting.js';

const LINK_ONLY = `canonical dns-prefetch expect icon manifest modulepreload pingback preconnect
  prefetch preload stylesheet`;

function relCheck(refused: string): (text: string) => string | undefined {
  const types = wordSet(refused);
  return (text) => {
    const tokens = tokensOf(lower(text));
    const twice = firstRepeat(tokens);
    if (twice) return `${quote(twice)} is repeated`;
    const misplaced = tokens.find((token) => types.has(token));
    return misplaced && `${misplaced} is not for this element`;
  };
}

export const anchorRelFault = relCheck(LINK_ONLY);
export const linkRelFault = relCheck('bookmark external nofollow noopener noreferrer opener tag');
export const formRelFault = relCheck(
  `${LINK_ONLY} alternate author bookmark privacy-policy tag terms-of-service`,
);
