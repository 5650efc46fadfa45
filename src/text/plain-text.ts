const SPACING = /[\t\n\v\f\r\u0085\u2028\u2029]+/g;
const INVISIBLE = /\p{Cf}/gu;
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/gu;

/**
 * Makes text from users safe to show on one line: it cannot move the cursor, recolour the terminal or
 * reorder what follows. `maxLength` counts code points, the closing ellipsis included.
 */
export function plainText(text: string, maxLength = Infinity): string {
  const plain = text.replace(SPACING, ' ').replace(INVISIBLE, '').replace(UNPRINTABLE, '?');
  if (plain.length <= maxLength) return plain;
  const characters = Array.from(plain);
  if (characters.length <= maxLength) return plain;
  const ellipsis = '...'.slice(0, maxLength);
  return characters.slice(0, maxLength - ellipsis.length).join('') + ellipsis;
}
