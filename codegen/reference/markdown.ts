export const code = (text: string): string => `\`${text}\``;

export const codes = (names: readonly string[]): string => names.map(code).join(', ');

/** A bare tag would vanish. */
export const quoteTags = (text: string): string => text.replace(/<([^>]+)>/g, '`$1`');
