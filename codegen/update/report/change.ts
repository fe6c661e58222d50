import type { Model } from '../../../src/model/types.js';

export type Section = 'added' | 'removed' | 'deprecated' | 'content' | 'other' | 'breaking';

/** One line of the report. Changes that differ only in their subjects share a line. */
export interface Change {
  readonly section: Section;
  /** `{}` stands for the subjects. */
  readonly says: string;
  /** Words, or the key of an element in angle brackets. */
  readonly subject: string;
}

export type Compare = (before: Model, after: Model) => Change[];

export const tag = (key: string): string => `<${key}>`;

export const without = <T>(items: readonly T[], others: readonly T[]): T[] =>
  items.filter((item) => !others.includes(item));

/** The keys that both tables have, each with both values. */
export function pairs<T>(
  before: Readonly<Record<string, T>>,
  after: Readonly<Record<string, T>>,
): [key: string, before: T, after: T][] {
  return Object.keys(after)
    .filter((key) => Object.hasOwn(before, key))
    .map((key) => [key, before[key]!, after[key]!]);
}
