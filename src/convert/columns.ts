const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\u{20000}-\u{3fffd}]/gu;
const WIDTHLESS = /[\p{Mn}\p{Me}\p{Cf}]/gu;

/** How wide a line of text is in a terminal or an editor. */
export function columnsOf(text: string): number {
  if (!/[^\0-\x7f]/.test(text)) return text.length;
  return [...text.replace(WIDTHLESS, '').replace(WIDE, '  ')].length;
}
