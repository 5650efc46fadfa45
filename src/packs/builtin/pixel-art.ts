/** A picture written as text, one character a pixel. Two rows of pixels make one row of the terminal. */
export interface PixelArt {
  /** `#rrggbb` by character. A `.` is transparent. */
  readonly palette: Readonly<Record<string, string>>;
  readonly rows: readonly string[];
  /** The same picture in plain ASCII, for terminals without block characters. */
  readonly ascii?: readonly string[];
}
