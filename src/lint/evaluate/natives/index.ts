// The functions and components of the language and of frameworks whose effect is known.
import type { Native } from '../values.js';
import { frameworkFunctions } from './frameworks.js';
import { languageFunctions } from './language.js';
import { matchFunctions } from './matching.js';
import { styledNamed } from './styled.js';

let table: ReadonlyMap<string, Native> | undefined;

/** By the name of an unknown: `react#memo`, or `#Array.from` for a global. */
export function nativeNamed(name: string | undefined): Native | undefined {
  if (name === undefined) return undefined;
  table ??= new Map([...languageFunctions(), ...frameworkFunctions(), ...matchFunctions()]);
  return table.get(name) ?? styledNamed(name);
}
