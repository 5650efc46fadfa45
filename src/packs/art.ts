/** A picture. Two rows of pixels make one row of the terminal. */
export interface Sprite {
  readonly width: number;
  readonly height: number;
  /** `#rrggbb` row by row, or null where transparent. */
  readonly pixels: readonly (string | null)[];
  /** Stands in where the terminal has no block characters. */
  readonly ascii?: readonly string[];
}

export interface StarStyle {
  readonly color: string;
  readonly glyph: string;
  readonly ascii: string;
}

export interface Theme {
  readonly stars: readonly StarStyle[];
  readonly accent: string;
  readonly good: string;
  readonly bad: string;
  readonly muted: string;
  readonly border: string;
}

/** All that the screens know about how things look. */
export interface Art {
  readonly theme: Theme;
  sprite(name: string): Sprite;
  /** One character of the pixel font. */
  letter(character: string): Sprite | undefined;
  /** The frame that a clip shows this long after its start, or nothing once it has ended. */
  clip(name: string, ms: number): Sprite | undefined;
}
