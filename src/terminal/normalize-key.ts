/** Russian ЙЦУКЕН, then the Ukrainian and Belarusian letters that differ, over the keys they share. */
const CYRILLIC = 'ёйцукенгшщзхъфывапролджэячсмитьбюіїєґў';
const QWERTY = "`qwertyuiop[]asdfghjkl;'zxcvbnm,.s]'\\o";

/** The name of the key that typed `character`, whatever the Caps Lock and the layout. */
export function normalizeKey(character: string): string {
  if (character === ' ') return 'space';
  const lower = character.toLowerCase();
  return (lower.length === 1 && QWERTY[CYRILLIC.indexOf(lower)]) || lower;
}
