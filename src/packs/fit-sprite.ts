import type { Sprite } from '../assets/index.js';

/**
 * Gives a sprite the size of `box`, keeping its shape: a larger one shrinks, a much smaller one grows by a
 * whole factor, and it stands in the middle of the lower edge.
 */
export function fitSprite(sprite: Sprite, box: Sprite): Sprite {
  const room = Math.min(box.width / sprite.width, box.height / sprite.height);
  const scale = room >= 1 ? Math.floor(room) : room;
  const [width, height] = [Math.ceil(sprite.width * scale), Math.ceil(sprite.height * scale)];
  const [left, top] = [Math.floor((box.width - width) / 2), box.height - height];
  const source = (offset: number, size: number) => Math.min(size - 1, Math.floor((offset + 0.5) / scale));
  const pixels = box.pixels.map((_, index) => {
    const [x, y] = [(index % box.width) - left, Math.floor(index / box.width) - top];
    if (x < 0 || x >= width || y < 0) return null;
    return sprite.pixels[source(y, sprite.height) * sprite.width + source(x, sprite.width)] ?? null;
  });
  const ascii = sprite.ascii?.slice(-Math.ceil(box.height / 2)).map((line) => line.slice(0, box.width));
  return { width: box.width, height: box.height, pixels, ascii: ascii ?? box.ascii };
}
