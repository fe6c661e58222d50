export type JsonObject = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const strayKey = (object: JsonObject, known: readonly string[]): string | undefined =>
  Object.keys(object).find((key) => !known.includes(key));
