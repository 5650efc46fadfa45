import { Box, Text } from 'ink';
import { useUi } from '../app/ui-context.js';
import { Canvas } from '../paint/canvas.js';
import { drawSprite } from '../paint/draw-sprite.js';
import { Picture } from './picture.js';

const ROWS = 3;
const SPACE_WIDTH = 2;

interface BannerProps {
  text: string;
  /** The letters take these in turn. */
  colors: readonly string[];
  width: number;
}

/** Text in the pixel font, centred in three rows; plain text where that cannot be drawn or does not fit. */
export function Banner({ text, colors, width }: BannerProps) {
  const ui = useUi();
  const letters = Array.from(text.toUpperCase(), (character) => ui.art.letter(character));
  const length = letters.reduce((sum, letter) => sum + (letter ? letter.width + 1 : SPACE_WIDTH), -1);
  if (ui.ascii || length > width) {
    return (
      <Box width={width} height={ROWS} flexShrink={0} alignItems="center" justifyContent="center">
        <Text bold color={colors[0]} wrap="truncate">
          {text.toUpperCase()}
        </Text>
      </Box>
    );
  }
  const canvas = new Canvas(width, ROWS);
  let x = Math.floor((width - length) / 2);
  letters.forEach((letter, index) => {
    if (letter) drawSprite(canvas, ui, letter, { x, y: 1, tint: colors[index % colors.length] });
    x += letter ? letter.width + 1 : SPACE_WIDTH;
  });
  return <Picture canvas={canvas} />;
}
