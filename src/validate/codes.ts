export const CODES = { 'parse-error': 'Markup that the parser has to repair.' } as const;

export type Code = keyof typeof CODES;
