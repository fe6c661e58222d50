import { CODES, type Code } from '../model/codes.js';
import { suggestion } from './suggestion.js';

/** The codes of `validate`, and the one that only the commands give. */
export const ALL_CODES: Readonly<Record<Code | 'unused-disable', string>> = {
  ...CODES,
  'unused-disable': 'A disable comment excuses nothing.',
};

export const isCode = (word: string): boolean => Object.hasOwn(ALL_CODES, word);

/** The end of a message about a word that is not a code. */
export function adviceOnCode(word: string): string {
  const codes = Object.keys(ALL_CODES);
  return suggestion(word, codes) || `; the codes are ${codes.sort().join(', ')}`;
}
