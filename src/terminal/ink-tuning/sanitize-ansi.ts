const SGR = /\x1b\[[\d;]*m/g;

/** A CSI sequence other than SGR, a control string, or a short escape. */
const OTHER_ESCAPES =
  /\x1b(?!\[[\d;]*m)(?:\[[0-?]*[ -/]*[@-~]?|[\]PX^_][^\x07\x1b]*\x07?|[ -/]*[0-~])?|[\x80-\x9f]/g;

export const stripSgr = (text: string): string => text.replace(SGR, '');

/** Replaces Ink's tokenising sanitiser. Hyperlinks go too, since no cell could hold one. */
export default function sanitizeAnsi(text: string): string {
  return text.replace(OTHER_ESCAPES, '');
}
