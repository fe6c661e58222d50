/** Users' text for a message: short, on one line, and with nothing that a terminal would obey. */
export function shown(text: string, most = 60): string {
  return (text.length > most ? `${text.slice(0, most - 1)}…` : text).replace(
    /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export const quote = (text: string): string => `"${shown(text)}"`;
