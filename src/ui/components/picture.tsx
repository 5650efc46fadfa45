import { Box, Text } from 'ink';
import { memo } from 'react';
import { useUi } from '../app/ui-context.js';
import { Canvas } from '../paint/canvas.js';
import { drawSprite } from '../paint/draw-sprite.js';

const Line = memo(function Line({ text }: { text: string }) {
  return <Text wrap="truncate">{text}</Text>;
});

export function Picture({ canvas }: { canvas: Canvas }) {
  return (
    <Box width={canvas.columns} height={canvas.rows} flexDirection="column" flexShrink={0}>
      {canvas.lines().map((text, row) => (
        <Line key={row} text={text} />
      ))}
    </Box>
  );
}

export function SpritePicture({ name, scale = 1 }: { name: string; scale?: number }) {
  const ui = useUi();
  const sprite = ui.art.sprite(name);
  const canvas = new Canvas(sprite.width * scale, Math.ceil((sprite.height * scale) / 2));
  drawSprite(canvas, ui, sprite, { x: 0, y: 0, scale });
  return <Picture canvas={canvas} />;
}
