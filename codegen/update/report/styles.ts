// CSS properties that came or went.
import type { Model } from '../../../src/model/types.js';
import { without, type Change } from './change.js';

export function compareStyles({ styleNames: old }: Model, { styleNames: now }: Model): Change[] {
  const gone = 'style keys that must now be written with hyphens: {}';
  return [
    ...without(now, old).map((subject): Change => ({
      section: 'added',
      says: 'style keys: {}',
      subject,
    })),
    ...without(old, now).map((subject): Change => ({ section: 'breaking', says: gone, subject })),
  ];
}
