export type Table<T> = Readonly<Record<string, T>>;

export function mapValues<T, U>(
  table: Table<T>,
  map: (value: T, key: string) => U,
): Record<string, U> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, map(value, key)]));
}

/** By code unit, so that the order does not hang on the machine's locale. */
export function sortKeys<T>(table: Table<T>): Record<string, T> {
  return Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function uniqueBy<T>(items: readonly T[], key: (item: T) => unknown = (item) => item): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(key(item)), item])).values()];
}

export function toArray<T>(value: T | readonly T[] | undefined): readonly T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? (value as readonly T[]) : [value as T];
}

/** A deep copy as JSON would hold it: fields that are `undefined` are left out. */
export function compact<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}
