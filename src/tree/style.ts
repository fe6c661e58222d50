import { confine, isSelfContained } from './css-reader.js';
import { fail, kindOf } from './errors.js';
import { isLeafOf } from './leaf.js';

/** Writes a `style` object, in which no value can touch the declarations around it. */
export function styleText(element: string, style: object): string {
  const declarations: string[] = [];
  for (const [key, value] of Object.entries(style) as [string, unknown][]) {
    if (value === null || value === undefined || value === false || value === '') continue;
    if (!/^[-\w\x80-\uffff]+$/.test(key)) {
      fail(`<${element}> cannot have a style named ${JSON.stringify(key)}`);
    }
    declarations.push(`${propertyName(key)}:${valueText(element, key, value)}`);
  }
  return declarations.join(';');
}

/** The DOM's names give a vendor's prefix no capital, and spell `float` as `cssFloat`. */
function propertyName(key: string): string {
  if (key.startsWith('--')) return key;
  if (key === 'cssFloat') return 'float';
  return key.replace(/^(?:webkit|moz|ms|o)(?=[A-Z])|[A-Z]/g, '-$&').toLowerCase();
}

function valueText(element: string, key: string, value: unknown): string {
  if (isLeafOf(value, 'css')) return value.text;
  if (typeof value === 'number') return `${value}`;
  if (typeof value !== 'string') fail(`style ${key} of <${element}> cannot be ${kindOf(value)}`);
  // For speed: most values are a word or a length, and need no reading.
  if (/^[-\w#%., ]*$/.test(value)) return value;
  const isCustom = /^--./.test(key);
  return confine(
    value,
    (text) => isSelfContained(text, isCustom),
    (character) => `\\${character}`,
  );
}
