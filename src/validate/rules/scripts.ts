// The text of a script, where HTML has rules for it.
import type { Element } from '../../html/items.js';
import { strip } from '../../html/text.js';
import type { Report } from '../report.js';
import { importMapFault } from '../values/import-map.js';
import { speculationRulesFault } from '../values/speculation-rules.js';

const FORMATS = new Map([
  ['importmap', { code: 'invalid-import-map', name: 'The import map is', check: importMapFault }],
  [
    'speculationrules',
    {
      code: 'invalid-speculation-rules',
      name: 'The speculation rules are',
      check: speculationRulesFault,
    },
  ],
] as const);

export function checkScript(script: Element, report: Report): void {
  const format = FORMATS.get(strip(script.keyword('type') ?? '') as 'importmap');
  if (!format || script.has('src') || script.hasPending) return;
  let data: unknown;
  try {
    data = JSON.parse(script.text);
  } catch {
    return report.error(format.code, `${format.name} not valid JSON`, script);
  }
  const fault = format.check(data);
  if (fault) report.error(format.code, `${format.name} not valid: ${fault}`, script);
}

/** Whether a text is only comments, as that of a script with `src` must be. */
export function isDocumentation(text: string): boolean {
  const next = /[ \t\n\f\r]+|\/\/.*\n|\/\*[^]*?\*\//y;
  let end = 0;
  while (next.test(text)) end = next.lastIndex;
  return end === text.length;
}
